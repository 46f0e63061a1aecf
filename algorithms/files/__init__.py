"""Toolbox group: survey files."""
