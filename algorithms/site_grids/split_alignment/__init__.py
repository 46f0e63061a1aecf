"""Split alignment into zones."""
