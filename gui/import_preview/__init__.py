"""The window that shows how a point file is read, before it is imported."""
