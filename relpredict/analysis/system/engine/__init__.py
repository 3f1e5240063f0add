"""The exact engine: blocks become gates, gates fall into modules, and each module gets a decision diagram."""
