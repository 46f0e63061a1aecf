"""The rows of any point format as numbers, and the checks of what was read."""
