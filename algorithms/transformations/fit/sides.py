"""Reads the two sides of the common points, and pairs them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.fitting.mistakes import listed
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.number_text import normalised, to_float
from ....core.transformations.step import Step, through
from ....core.transformations.systems import SITE
from ...common.bridge.compat import text_of
from ...common.crs.definitions import label_of
from ...common.crs.frames import between, frame_of, from_geometry, kind_of
from ...common.crs.vertical import without_markers
from ...common.reading.batch import Batch, feature_batches
from ...common.running.run import Run
from ..coordinates import coordinate_fields, stored_points

MOST_ROWS = 200_000
_YES = {"true", "t", "yes", "y", "x", "check", "是", "检核", "да", "так", "ja"}
_NO = {"", "false", "f", "no", "n", "否", "нет", "ні", "nein", "nei"}


class Rows(NamedTuple):
    names: list[str]
    points: Array  # three rows
    extras: dict[str, list[Any]]


class Side:
    """`start` is what its parameters' names begin with."""

    def __init__(self, run: Run, start: str, source: Any) -> None:
        self._run, self._source = run, source
        self.name_field = run.field(f"{start}NAME_FIELD", source)
        self.fields, parameter = coordinate_fields(run, start, source), f"{start or 'SOURCE_'}CRS"
        given, own = run.crs(parameter), source.sourceCrs()
        self.crs = given if given is not None else QgsCoordinateReferenceSystem() if self.fields[0] else own
        self.frame = frame_of(self.crs)
        self._steps: list[Step] | None = []
        if not self.fields[0]:
            if QgsWkbTypes.geometryType(source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry:
                raise InputError(tr("Common points must be points. Choose a point layer, or its coordinate fields."))
            self._steps = (
                from_geometry(self.crs) if SITE in (kind_of(own), kind_of(self.crs)) else between(own, self.crs)
            )
        if self._steps is None:
            message = tr(
                "{parameter} is on another datum than its layer, which is in {crs}. Leave it empty, or set the "
                "layer's true CRS."
            )
            raise InputError(message.format(parameter=run.label(parameter), crs=label_of(own)))

    def read(self, extra_fields: Sequence[str] = ()) -> Rows:
        names: list[str] = []
        points: list[Array] = [np.empty((3, 0))]
        extras = {field: list[Any]() for field in extra_fields}
        for batch in feature_batches(self._source):
            self._run.stop_if_cancelled()
            if max(len(names), self._source.featureCount()) > MOST_ROWS:
                raise InputError(
                    tr("A layer of common points may have at most {limit} rows. Select those that you need.").format(
                        limit=MOST_ROWS
                    )
                )
            names += map(text_of, batch.values(self.name_field) if self.name_field else batch.ids.tolist())
            points.append(
                stored_points(batch, self.fields, self.frame.system) if self.fields[0] else self._located(batch)
            )
            for field, values in extras.items():
                values += batch.values(field)
        return Rows(names, without_markers(np.hstack(points)), extras)

    def _located(self, batch: Batch) -> Array:
        x, y, _ = batch.positions()
        return through(
            self._steps or [], np.array([x, y, batch.numbers(self.fields[2]) if self.fields[2] else batch.mean_z()])
        )


def paired(run: Run, source: Rows, target: Rows) -> tuple[list[str], Array, Array]:
    """The source's rows, then the target's that have no partner."""
    one, other = ([normalised(name).casefold() for name in side.names] for side in (source, target))
    counts = Counter(one), Counter(other)
    twice = {key for key in counts[0].keys() & counts[1].keys() if key and counts[0][key] + counts[1][key] > 2}
    if twice:
        message = tr("Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.")
        run.warn(message.format(names=listed(source.names, np.array([key in twice for key in one]))))
    places = {key: place for place, key in enumerate(other) if key and key in counts[0] and key not in twice}
    rest = [place for place, key in enumerate(other) if key not in places]
    padded = np.hstack([target.points, np.full((3, 1), np.nan)])
    return (
        source.names + [target.names[place] for place in rest],
        np.hstack([source.points, np.full((3, len(rest)), np.nan)]),
        padded[:, [places.get(key, -1) for key in one] + rest],
    )


def is_true(run: Run, value: Any) -> bool:
    text = text_of(value).casefold()
    if text in _YES or text in _NO:
        return text in _YES
    if math.isnan(to_float(text)):
        raise InputError(f"{run.label('CHECK_FIELD')}: " + tr("{value} is neither true nor false.").format(value=value))
    return to_float(text) != 0
