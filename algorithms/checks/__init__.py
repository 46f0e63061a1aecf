"""Toolbox group: checks and examples."""
