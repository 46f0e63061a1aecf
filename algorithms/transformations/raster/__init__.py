"""Transform raster."""
