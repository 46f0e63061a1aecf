"""The numpy parts of "Which CRS is this?". Plane points are complex numbers here: x + iy."""
