"""Bytes into lines of text, and back."""
