"""Boundary points and table."""
