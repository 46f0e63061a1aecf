"""A transformation between two systems: its steps, and its file."""
