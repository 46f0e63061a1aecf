"""Reads the two sides of the common points, and pairs them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.fitting.common_points import listed
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.number_text import normalised, to_float
from ....core.transformations.step import Step, through
from ....core.transformations.systems import SITE
from ...common.bridge.compat import text_of
from ...common.crs.definitions import label_of
from ...common.crs.frames import between, from_geometry, kind_of
from ...common.crs.vertical import without_markers, z_unit
from ...common.jobs.imported_fields import StaleFields, imported_heights, is_imported
from ...common.jobs.stale_heights import StaleHeights
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ..coordinates import coordinate_fields, stored_points
from ..units import frame_in_unit

MOST_ROWS = 200_000
_SEPARATOR = re.compile("[,;，；、\\n]")
_YES = {"true", "t", "yes", "y", "x", "check", "是", "检核", "да", "так", "ja"}
_NO = {"", "false", "f", "no", "n", "否", "нет", "ні", "nein", "nei"}


class SidePoints(NamedTuple):
    names: list[str]
    points: Array  # three rows
    extras: dict[str, list[Any]]  # the values of further fields


class Side:
    """`name` is SOURCE or TARGET. `prefix` is what the parameters of its fields begin with."""

    def __init__(self, run: Run, name: str, prefix: str, source: Any) -> None:
        self._run, self._source = run, source
        self.name_field = run.field(f"{prefix}NAME_FIELD", source)
        self.fields = coordinate_fields(run, prefix, source)
        self.crs = self._chosen_crs(f"{name}_CRS")
        self.frame = frame_in_unit(run, self.crs, f"{name}_UNIT")
        self._from_geometry = [] if self.fields.east else self._steps_from_geometry(f"{name}_CRS")
        self._stale = StaleFields(source, self.fields.east, self.fields.north, self.crs)
        self._is_imported = is_imported(source)

    def _chosen_crs(self, parameter: str) -> QgsCoordinateReferenceSystem:
        if (given := self._run.crs(parameter)) is not None:
            return given
        layer_crs = self._source.sourceCrs()
        # A site layer's own north and east have its unit.
        are_its_own = self.fields.east == "east" and kind_of(layer_crs) == SITE
        return layer_crs if are_its_own or not self.fields.east else QgsCoordinateReferenceSystem()

    def _steps_from_geometry(self, crs_parameter: str) -> list[Step]:
        if QgsWkbTypes.geometryType(self._source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
            raise InputError(tr("Common points must be points. Choose a point layer, or its coordinate fields."))
        layer_crs = self._source.sourceCrs()
        if SITE in (kind_of(layer_crs), kind_of(self.crs)):
            return from_geometry(self.crs)
        steps = between(layer_crs, self.crs)
        if steps is None:
            message = tr(
                "{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the "
                "layer's true CRS."
            )
            raise InputError(message.format(parameter=self._run.label(crs_parameter), crs=label_of(layer_crs)))
        return steps

    def has_field(self, name: str) -> bool:
        return bool(self._source.fields().lookupField(name) >= 0)

    def read(self, extra_fields: Sequence[str] = ()) -> SidePoints:
        names: list[str] = []
        points: list[Array] = [np.empty((3, 0))]
        extras: dict[str, list[Any]] = {field: [] for field in extra_fields}
        for batch in feature_batches(self._source):
            self._run.stop_if_cancelled()
            if max(len(names), self._source.featureCount()) > MOST_ROWS:
                message = tr("A layer of common points may have at most {limit} rows. Select those that you need.")
                raise InputError(message.format(limit=MOST_ROWS))
            names += map(text_of, batch.values(self.name_field) if self.name_field else batch.ids.tolist())
            points.append(self._coordinates(batch))
            for field, values in extras.items():
                values += batch.values(field)
        return SidePoints(names, without_markers(np.hstack(points)), extras)

    def _coordinates(self, batch: Batch) -> Array:
        if self.fields.east:
            points = stored_points(batch, self.fields, self.frame.system)
            if self._is_imported and self.fields.height == "height":
                points[2] = imported_heights(batch) / z_unit(self.crs)
            self._run.problems.record(batch.ids, [self._stale.finding(batch, points[0], points[1])])
        else:
            x, y, _ = batch.positions()
            points = through(self._from_geometry, np.array([x, y, self._heights_in_layer_unit(batch)]))
        return points

    def _heights_in_layer_unit(self, batch: Batch) -> Array:
        has_z = QgsWkbTypes.hasZ(self._source.wkbType())
        if self._is_imported and (self.fields.height == "height" or not (self.fields.height or has_z)):
            stale = StaleHeights(self._source, "height").findings(batch, np.arange(len(batch.ids)), batch.mean_z())
            self._run.problems.record(batch.ids, stale)
            return imported_heights(batch) / z_unit(self._source.sourceCrs())
        return batch.numbers(self.fields.height) if self.fields.height else batch.mean_z()


def _key(name: str) -> str:
    """Names are compared by this."""
    return normalised(name).casefold()


def left_out(run: Run, names: list[str]) -> list[bool]:
    """For each point, whether LEAVE_OUT names it."""
    keys, value = [_key(name) for name in names], run.parameters.get("LEAVE_OUT")
    known = set(keys)
    wanted: list[str] = []
    for item in map(str, value) if isinstance(value, (list, tuple)) else _SEPARATOR.split(run.text("LEAVE_OUT")):
        wanted += [item] if _key(item) in known else item.split()  # a name may have spaces
    if unknown := [name for name in wanted if _key(name) not in known]:
        message = tr("{parameter}: no common point is called {names}. Check the spelling, and the field of the names.")
        raise InputError(message.format(parameter=run.label("LEAVE_OUT"), names=", ".join(unknown)))
    wanted_keys = set(map(_key, wanted)) - {""}
    return [key in wanted_keys for key in keys]


def paired_by_name(run: Run, source: SidePoints, target: SidePoints) -> tuple[list[str], Array, Array]:
    """Names, and three rows of each side: the source's points, then those of the target that have no partner."""
    source_keys, target_keys = ([_key(name) for name in side.names] for side in (source, target))
    source_counts, target_counts = Counter(source_keys), Counter(target_keys)
    shared = (source_counts.keys() & target_counts.keys()) - {""}
    duplicates = {key for key in shared if source_counts[key] > 1 or target_counts[key] > 1}
    if duplicates:
        message = tr("Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.")
        run.warn(message.format(names=listed(source.names, np.array([key in duplicates for key in source_keys]))))
    partners = {key: index for index, key in enumerate(target_keys) if key in shared and key not in duplicates}
    unpaired = [index for index, key in enumerate(target_keys) if key not in partners]
    missing = len(target_keys)  # the index of a column of NaN
    target_points = np.hstack([target.points, np.full((3, 1), np.nan)])
    return (
        source.names + [target.names[index] for index in unpaired],
        np.hstack([source.points, np.full((3, len(unpaired)), np.nan)]),
        target_points[:, [partners.get(key, missing) for key in source_keys] + unpaired],
    )


def is_true(run: Run, value: Any) -> bool:
    text = text_of(value).casefold()
    if text in _YES or text in _NO:
        return text in _YES
    if math.isnan(to_float(text)):
        raise InputError(f"{run.label('CHECK_FIELD')}: " + tr("{value} is neither true nor false.").format(value=value))
    return to_float(text) != 0
