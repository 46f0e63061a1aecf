"""Four parameters."""
