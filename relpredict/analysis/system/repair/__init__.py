"""What repair during the mission, and periodic tests, do for a system."""
