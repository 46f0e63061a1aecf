"""Features as arrays."""
