"""Validate GK coordinates."""
