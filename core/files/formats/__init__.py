"""One module for each point format. Each defines `FORMAT`, which `registry.py` lists."""
