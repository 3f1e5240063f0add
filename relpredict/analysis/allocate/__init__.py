"""A reliability target shared among the blocks of a system."""
