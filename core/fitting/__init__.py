"""Fitting a transformation to common points."""
