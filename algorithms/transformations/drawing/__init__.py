"""The tool "Transform drawing (DXF)"."""
