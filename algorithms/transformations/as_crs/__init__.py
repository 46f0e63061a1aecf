"""Transformation as a CRS."""
