"""Lines into cells, and the detection of the header and the columns."""
