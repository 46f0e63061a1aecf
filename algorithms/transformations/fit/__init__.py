"""Fit transformation."""
