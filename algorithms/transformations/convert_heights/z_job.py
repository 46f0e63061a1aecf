"""The work of "Convert heights with a geoid" on the Z of every vertex."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Mask
from ....core.messages import InputError, tr
from ...common.bridge.calls import call_on_each
from ...common.bridge.vertices import Vertices
from ...common.crs.definitions import label_of
from ...common.crs.height_kinds import states_heights, with_ellipsoidal_heights, with_levelled_heights
from ...common.crs.site_units import is_same_unit, unit_name
from ...common.crs.vertical import height_unit, z_unit
from ...common.jobs.imported_fields import imported_heights, is_imported
from ...common.jobs.job import Job
from ...common.jobs.stale_heights import converted_before
from ...common.reading.batch import FeatureBatch, feature_batches, is_single_point, no_geometry
from ...common.running.run import Run
from ...common.writing.output import Output
from .conversion import Conversion, in_metres

_HOLDS_NAN = ("", ".gpkg", ".fgb")  # no ending: in memory, or on a server
_NO_HEIGHT = -9999  # in the other formats, where NaN would be lost or become 0


class ZJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._conversion = Conversion(run)
        kind, crs = run.source.wkbType(), run.source.sourceCrs()
        self._is_imported = is_imported(run.source)
        are_points = QgsWkbTypes.geometryType(kind) == QgsWkbTypes.GeometryType.PointGeometry
        # As in "Apply transformation": the next tool then takes Z, and not the old heights in the field.
        self._adds_z = self._is_imported and are_points and not QgsWkbTypes.hasZ(kind)
        self._kind = QgsWkbTypes.addZ(kind) if self._adds_z else kind
        if not QgsWkbTypes.hasZ(self._kind) and self._kind != QgsWkbTypes.Type.Unknown:
            message = tr("The layer has no Z values. Choose the field with its heights in {parameter}.")
            raise InputError(message.format(parameter=run.label("HEIGHT_FIELD")))
        self._output = Output(run)
        self._output.is_geometry_the_result = True
        self._no_height = math.nan if self._output.destination.suffix in _HOLDS_NAN else _NO_HEIGHT
        self._crs = self._new_crs(crs)
        self._unit, self._new_unit = z_unit(crs), z_unit(self._crs)
        self._tell_of_units(crs)

    def _new_crs(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        if not states_heights(crs):
            return crs
        grid = self._conversion.geoid.grid
        if self._conversion.to_levelled:
            new = with_levelled_heights(crs, grid.vertical_code, grid.name)
        else:
            new = with_ellipsoidal_heights(crs)
        message = tr("The layer's CRS names the old kind of height, so the result has another: {crs}.")
        self.run.feedback.pushInfo(message.format(crs=label_of(new)))
        return new

    def _tell_of_units(self, crs: QgsCoordinateReferenceSystem) -> None:
        if height_unit(crs) is None and not self._is_imported:
            message = tr(
                "The layer's CRS does not give the unit of Z, so it was taken to be that of the coordinates: {unit}. "
                "If Z is in metres, the result is wrong: first reproject the layer to a CRS in metres."
            )
            self.run.warn(message.format(unit=unit_name(self._unit)))
        if self._unit < 0:
            self.run.warn(tr("Z was a depth, counted downwards. In the result it is a height, counted upwards."))
        if not is_same_unit(abs(self._unit), abs(self._new_unit)):
            message = tr("The unit of Z changes with the CRS, from {unit} to {new_unit}.")
            self.run.warn(message.format(unit=unit_name(abs(self._unit)), new_unit=unit_name(abs(self._new_unit))))

    def execute(self) -> dict[str, Any]:
        run, failed = self.run, 0
        with self._output.writing(run.source.fields(), self._kind, self._crs):
            for batch in run.paced(feature_batches(run.source), 0, 100):
                failed += int(np.count_nonzero(self._convert(batch)))
                self._output.add(batch.features)
        self._conversion.log()
        if run.source.fields().lookupField("height") >= 0:
            run.feedback.pushInfo(tr("The new heights are in Z. The field height still has the old heights."))
        run.problems.report(run.feedback)
        return {"OUTPUT": self._output.id, "FAILED": failed}

    def _convert(self, batch: FeatureBatch) -> Mask:
        """Gives the features that are left without heights."""
        for geometry in batch.geometries if self._adds_z else ():
            if not geometry.isNull():
                geometry.get().addZValue(math.nan)
        vertices = Vertices(batch.geometries, is_single_point(self._kind))
        (x, y, z), owner = vertices.points(), vertices.owner
        ids = batch.ids[owner]

        def in_any_vertex(where: Mask) -> Mask:
            return np.bincount(owner[where], minlength=len(batch.ids)) > 0

        metres, changes = in_metres(z, self._unit), self._conversion.changes(ids, x, y)
        if self._is_imported:
            original = imported_heights(batch)[owner]
            if self._adds_z:
                metres = in_metres(original, 1)
            metres[(z == 0) & np.isnan(original)] = np.nan  # a shapefile has Z 0 where the file had no height
            self.run.problems.record(ids, [converted_before(metres, original, changes)])
        is_there, has_height = np.isfinite(x + y), np.isfinite(metres)
        is_outside = in_any_vertex(has_height & np.isnan(changes))
        new_z = np.where(is_outside[owner], np.nan, (metres + changes) / self._new_unit)
        is_converted = np.isfinite(new_z)
        new_z[~is_converted & is_there] = self._no_height
        call_on_each(QgsFeature.setGeometry, batch.features, vertices.moved_to(np.array([x, y, new_z])))

        lost = tr("The feature keeps its shape, but all its Z values are set to {marker}, for no height.")
        missing = tr("A vertex has no height, or a marker such as -9999. Its Z is set to {marker}, for no height.")
        zero = tr(
            "Z is 0, as in a drawing without heights, but it was converted like a true height. If it is none, do not "
            "use the result there."
        )
        marker = "NaN" if math.isnan(self._no_height) else self._no_height
        findings = [
            Finding(~in_any_vertex(is_there), no_geometry()),
            Finding(is_outside & in_any_vertex(is_there), lost.format(marker=marker)),
            Finding(in_any_vertex(is_there & ~has_height), missing.format(marker=marker)),
            Finding(in_any_vertex(is_converted & (z == 0)), zero),
        ]
        self.run.problems.record(batch.ids, findings)
        return ~in_any_vertex(is_converted)
