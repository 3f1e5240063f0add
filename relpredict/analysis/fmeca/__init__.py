"""A piece-part FMECA: modes from the BOM, and the judgements of an effects file."""
