"""One run: its parameter values, problems and progress."""
