"""One module for each point format. Each has a record in `registry.py`."""
