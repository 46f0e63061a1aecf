"""Zones and grids, and the checks on their coordinates."""
