"""Toolbox group: transformations."""
