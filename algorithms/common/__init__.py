"""What several tools share, in layers: see docs/development.md."""
