"""The pictures of the pages on coordinates and on site grids."""

from __future__ import annotations

from qgis.core import QgsProject
from studio import Studio


def railway_zones(studio: Studio) -> None:
    railway = studio.add("railway.geojson")
    dialog = studio.dialog("splitalignment", INPUT=railway.id(), USE_Z=True)
    zones = QgsProject.instance().mapLayer(studio.run(dialog)["OUTPUT"])
    studio.picture("railway-dialog", dialog)
    studio.zoom_to(zones)
    studio.picture("railway-zones")
    studio.picture("railway-table", studio.table(zones))
