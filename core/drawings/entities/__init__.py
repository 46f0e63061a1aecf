"""One module for each family of entities. `registry` lists them. Group codes are those of the DXF reference."""
