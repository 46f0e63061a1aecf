"""What every point format is built from."""
