"""Add areas."""
