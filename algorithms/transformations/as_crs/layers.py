"""The layers that are to get the CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject

from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import SITE
from ...common.crs.definitions import is_own_crs, label_of, wkt_of
from ...common.crs.file_shift import TransformationFile
from ...common.crs.frames import Plausibility, between, from_geometry, kind_of
from ...common.crs.site_units import is_same_unit, stated_site_unit
from ...common.running.run import Run


class ChosenLayers:
    """For the main thread. It keeps the layers' ids alone, so that it can wait for the end of the run."""

    def __init__(self, run: Run, file: TransformationFile, is_target: bool) -> None:
        self._run, self._transformation, self._is_target = run, file.transformation, is_target
        self._crs, self._frame = file.crss[is_target], file.frames[is_target]
        self._project = run.context.project() or QgsProject.instance()
        layers = (
            run.algorithm.parameterAsLayerList(run.parameters, "LAYERS", run.context) if run.given("LAYERS") else []
        )
        self._doubts: dict[str, str] = {}  # for when a layer's CRS does change
        for layer in layers:
            self._check(layer)
        self._ids = [layer.id() for layer in layers]

    def assign(self, crs: QgsCoordinateReferenceSystem) -> None:
        for layer in filter(None, map(self._project.mapLayer, self._ids)):
            if layer.id() in self._doubts and wkt_of(layer.crs()) != wkt_of(crs):
                self._run.warn(self._doubts[layer.id()])
            layer.setCrs(crs)
            layer.triggerRepaint()
            self._project.setDirty(True)
            self._run.feedback.pushInfo(tr("The layer {layer} now has this CRS.").format(layer=layer.name()))

    def _check(self, layer: QgsMapLayer) -> None:
        names = {"layer": layer.name(), "parameter": self._run.label("LAYERS"), "old": self._frame.system.title}
        if self._project.mapLayer(layer.id()) is None:
            message = tr("{parameter}: {layer} is not in the project, and its file is never changed. Open it first.")
            raise InputError(message.format(**names))
        if not layer.isSpatial():
            raise InputError(tr("{parameter}: {layer} has no geometry. Leave it out.").format(**names))
        edges = _edges(layer)
        if not self._is_in_old_system(layer.crs()):
            names["crs"] = label_of(layer.crs())
            if self._has_its_true_crs(layer.crs(), edges.mean(axis=1, keepdims=True)):
                message = tr(
                    "{parameter}: {layer} is in {crs}, but the new CRS is for coordinates in {old}. Leave the layer "
                    "out, or first set its true CRS."
                )
                raise InputError(message.format(**names))
            message = tr("{layer} had the CRS {crs}. Its coordinates are now taken to be in {old}.")
            self._doubts[layer.id()] = message.format(**names)
        # The corners of an extent may be empty, but each edge touches a feature.
        if self._is_far_outside(edges).reshape(4, -1).all(axis=1).any():
            message = tr(
                "{layer} reaches well outside the common points of the transformation, where its error is unknown and "
                "can grow fast. Check the layer's coordinates, or fit again with points around it."
            )
            self._run.warn(message.format(**names))

    def _is_far_outside(self, points: Array) -> Mask:
        points = through(from_geometry(self._crs), points)
        in_source = through(inverted(self._transformation.steps), points) if self._is_target else points
        return self._transformation.is_far_outside(in_source)

    def _is_in_old_system(self, crs: QgsCoordinateReferenceSystem) -> bool:
        if kind_of(crs) == SITE:
            unit = stated_site_unit(crs)
            return unit is None or is_same_unit(unit, abs(self._frame.metres[0]))
        return self._frame.system.kind != SITE and between(crs, self._crs) == from_geometry(self._crs)

    def _has_its_true_crs(self, crs: QgsCoordinateReferenceSystem, middle: Array) -> bool:
        """QGIS gives a CRS to a layer that has none, and a CRS of one's own may be from an earlier fit."""
        if kind_of(crs) == SITE:
            return True
        is_among_points = not self._is_far_outside(middle)[0]
        if self._transformation.area and is_among_points and self._frame.system.kind == SITE:
            return False
        if is_own_crs(crs):
            return not is_among_points
        return not Plausibility(crs).finding(through(from_geometry(crs), middle)).where[0]


def _edges(layer: QgsMapLayer) -> Array:
    """Points along the four edges of its extent, one edge after the other. NaN for an empty layer."""
    box = layer.extent()
    if box.isNull() or not box.xMinimum() <= box.xMaximum():
        return np.full((3, 4), np.nan)
    x, y = np.linspace(box.xMinimum(), box.xMaximum(), 33), np.linspace(box.yMinimum(), box.yMaximum(), 33)
    edges = [np.broadcast_arrays(east, north, 0.0) for east, north in ((x, y[0]), (x, y[-1]), (x[0], y), (x[-1], y))]
    return np.hstack(edges)
