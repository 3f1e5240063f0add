"""The stock of spares that a fleet needs."""
