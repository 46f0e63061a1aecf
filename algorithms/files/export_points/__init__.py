"""Export survey points."""
