"""Toolbox group: parcels and map sheets."""
