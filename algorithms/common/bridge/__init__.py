"""Between QGIS and numpy, and between QGIS's versions."""
