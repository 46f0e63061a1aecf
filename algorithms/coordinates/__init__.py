"""Toolbox group: coordinates on grids."""
