"""The lines and polygons of the point formats that have any."""
