"""Export land-boundary file."""
