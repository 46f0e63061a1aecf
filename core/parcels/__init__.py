"""Parcels: their corners, areas and files; and map sheets."""
