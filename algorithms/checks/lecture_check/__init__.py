"""Example model: the lecture's check."""
