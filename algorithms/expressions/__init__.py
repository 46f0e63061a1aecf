"""The expression functions. They also run in render threads, so they touch neither layers nor the project."""
