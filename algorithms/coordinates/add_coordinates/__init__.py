"""Add GK coordinates."""
