"""The project's layers that a transformation may be meant for, and a drawing as new ones."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...algorithms.common.crs.frames import datum_below, kind_of
from ...core.messages import InputError
from ...core.transformations.systems import SITE


def layers_by_suitability(crs: QgsCoordinateReferenceSystem) -> tuple[list[QgsMapLayer], list[QgsMapLayer]]:
    """Those that may hold coordinates of that system, and the others. Both are in the legend's order."""
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    movable = [layer for layer in layers if _is_movable(layer)]
    suitable = [layer for layer in movable if _may_be_in(layer, crs)]
    return suitable, [layer for layer in movable if layer not in suitable]


def add_drawing(path: str, name: str, crs: QgsCoordinateReferenceSystem) -> None:
    """A layer for each kind of geometry that it has."""
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    for kind in ("Polygon", "LineString", "Point"):
        layer = QgsVectorLayer(f"{path}|layername=entities|geometrytype={kind}", name, "ogr", options)
        if layer.isValid() and layer.featureCount():
            layer.setCrs(crs)
            QgsProject.instance().addMapLayer(layer)


def _is_movable(layer: QgsMapLayer | None) -> bool:
    if isinstance(layer, QgsRasterLayer):
        return bool(layer.isValid() and layer.providerType() == "gdal")
    return isinstance(layer, QgsVectorLayer) and layer.isValid() and layer.isSpatial()


def _may_be_in(layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem) -> bool:
    if kind_of(layer.crs()) == SITE:
        return True
    try:
        return kind_of(crs) != SITE and datum_below(layer.crs()).is_like(datum_below(crs))
    except InputError:
        return False
