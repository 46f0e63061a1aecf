"""Convert heights with a geoid."""
