"""The larger jobs. They are imported when they first run, so that QGIS starts sooner."""
