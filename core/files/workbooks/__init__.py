"""Workbooks. GDAL would hold every cell of an XLSX or ODS file, and does not tell a cell's format."""
