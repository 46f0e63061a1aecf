"""Add line reductions."""
