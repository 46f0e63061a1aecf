"""Apply transformation."""
