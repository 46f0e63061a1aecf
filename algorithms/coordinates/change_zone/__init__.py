"""Change GK zone."""
