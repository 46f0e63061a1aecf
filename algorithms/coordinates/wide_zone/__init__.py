"""Analytic wide-zone TM."""
