"""Import land-boundary file."""
