"""Toolbox group: site grids."""
