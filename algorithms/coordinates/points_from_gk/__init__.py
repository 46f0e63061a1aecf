"""Points from GK coordinates."""
