"""Seven parameters."""
