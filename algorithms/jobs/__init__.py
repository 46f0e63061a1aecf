"""The work of each algorithm. A job is imported when it first runs, so that QGIS starts without it."""
