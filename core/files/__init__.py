"""Survey files: reading and writing."""
