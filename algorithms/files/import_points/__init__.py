"""Import survey points."""
