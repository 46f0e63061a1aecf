"""From the run's layers or its file to common points."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple, Union

import numpy as np
from qgis.core import QgsProcessingFeatureSourceDefinition

from ....core.fitting.common_points import CommonPoints, listed
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.number_text import to_float
from ...common.jobs.point_files import open_point_file
from ...common.running.run import Run
from .choices import is_true, left_out, name_key
from .file_sides import FileSide, columns_of_both_sides
from .sides import LayerSide, SidePoints

Side = Union[LayerSide, FileSide]
_FIELDS = ("NAME_FIELD", "NORTH_FIELD", "EAST_FIELD", "HEIGHT_FIELD")


class Paired(NamedTuple):
    points: CommonPoints
    source: Side
    target: Side


class FromLayers:
    """One table with both sides, or two layers."""

    def __init__(self, run: Run) -> None:
        self._run, second_layer = run, run.features("TARGET")
        self._source = LayerSide(run, "SOURCE", "", run.source)
        self._target = LayerSide(run, "TARGET", "TARGET_", run.source if second_layer is None else second_layer)
        self._is_one_table = second_layer is None or self._is_same_layer()
        if self._is_one_table:
            self._prepare_one_table()
        else:
            # A side without a name field takes the other side's.
            chosen = self._source.name_field, self._target.name_field
            self._source.find_name_field(*chosen)
            self._target.find_name_field(*chosen)
        self._sigma_field, self._check_field = run.field("SIGMA_FIELD"), run.field("CHECK_FIELD")
        _warn_of_unused(run, ("COLUMNS", "ENCODING", "SHEET"), "INPUT")

    def paired(self) -> Paired:
        return _paired(self._run, self._source, self._target, self._is_one_table, self._sigma_field, self._check_field)

    def _prepare_one_table(self) -> None:
        run, source, target = self._run, self._source, self._target
        # With heights, the same positions serve a fit of the heights alone.
        if source.fields == target.fields and not source.fields.height:
            message = tr("Source and target are the same coordinates. Choose {north} and {east}, or a second layer.")
            raise InputError(message.format(north=run.label("TARGET_NORTH_FIELD"), east=run.label("TARGET_EAST_FIELD")))
        if not source.name_field and source.has_field("name"):
            source.name_field = target.name_field or "name"

    def _is_same_layer(self) -> bool:
        """Then each row has both sides, unless each side is a selection of its own."""
        run, names = self._run, ("INPUT", "TARGET")
        if any(isinstance(run.parameters[name], QgsProcessingFeatureSourceDefinition) for name in names):
            return False
        one, other = (run.algorithm.parameterAsVectorLayer(run.parameters, name, run.context) for name in names)
        return one is not None and one is other


class FromFile:
    """A file with both sides, or with the source's side for a layer of the target."""

    def __init__(self, run: Run) -> None:
        self._run, self._path, target_layer = run, run.file("FILE"), run.features("TARGET")
        self._target = None if target_layer is None else LayerSide(run, "TARGET", "TARGET_", target_layer)
        if self._target is not None:
            self._target.find_name_field()
        else:
            _warn_of_unused(run, tuple(f"TARGET_{name}" for name in _FIELDS), "FILE")
        _warn_of_unused(run, _FIELDS, "FILE")
        # The file is read in another thread, and a CRS may be given as a layer.
        for name in ("SOURCE_CRS", "TARGET_CRS"):
            run.assume(name, run.crs(name))
        run.problems.ids_are_lines = True

    def paired(self) -> Paired:
        run = self._run
        reader, fields = open_point_file(run, self._path), (run.text("SIGMA_FIELD"), run.text("CHECK_FIELD"))
        if not reader.has_points:
            raise InputError(tr("The file holds only lines or polygons. Choose one with the common points."))
        if self._target is not None:
            source = FileSide(run, "SOURCE", reader, run.text("COLUMNS"), is_alone=True)
            return _paired(run, source, self._target, False, *fields)
        source_columns, target_columns = columns_of_both_sides(reader, run.text("COLUMNS"))
        source = FileSide(run, "SOURCE", reader, source_columns, is_alone=False)
        target = FileSide(run, "TARGET", reader, target_columns, is_alone=False)
        return _paired(run, source, target, True, *fields)


def common_points_input(run: Run) -> FromLayers | FromFile:
    if run.given("INPUT") == run.given("FILE"):
        message = tr("Give either {layer} or {file}, and leave the other empty.")
        raise InputError(message.format(layer=run.label("INPUT"), file=run.label("FILE")))
    return FromFile(run) if run.given("FILE") else FromLayers(run)


def _warn_of_unused(run: Run, names: tuple[str, ...], used: str) -> None:
    for name in filter(run.given, names):
        run.warn(tr("{parameter} is not used with {other}.").format(parameter=run.label(name), other=run.label(used)))


def _paired(
    run: Run, source_side: Side, target_side: Side, is_one_table: bool, sigma_field: str | None, check_field: str | None
) -> Paired:
    source, target = source_side.read([field for field in (sigma_field, check_field) if field]), target_side.read()
    if is_one_table:
        names, source_points, target_points = source.names, source.points, _by_row(source, target)
    else:
        names, source_points, target_points = _by_name(run, source, target)
    padding = [None] * (len(names) - len(source.names))  # for the points that only the target has
    sigmas = [to_float(value) for value in source.extras[sigma_field] + padding] if sigma_field else None
    checks = [is_true(run, value) for value in source.extras[check_field] + padding] if check_field else None
    points = CommonPoints(source_points.T, target_points.T, names, sigmas, checks, left_out(run, names))
    _tell_of_unmatched(run, points, len(source.names) if is_one_table else min(len(source.names), len(target.names)))
    return Paired(points, source_side, target_side)


def _tell_of_unmatched(run: Run, points: CommonPoints, expected_count: int) -> None:
    """A survey has more points than its control. That is no fault, as long as the shorter list is used whole."""
    if not points.matched.all():
        message = tr("Not used, for want of a partner or of a readable coordinate: {names}.")
        tell = run.warn if np.count_nonzero(points.matched) < expected_count else run.feedback.pushInfo
        tell(message.format(names=listed(points.names, ~points.matched)))


def _by_row(source: SidePoints, target: SidePoints) -> Array:
    """The target's three rows. A file's line that has nothing of one side is missing on that side."""
    if source.lines == target.lines:
        return target.points
    index_of = {line: index for index, line in enumerate(target.lines)}
    return _picked(target.points, [index_of.get(line, -1) for line in source.lines])


def _picked(points: Array, indices: list[int]) -> Array:
    """A column for each index; NaN for -1."""
    return np.hstack([points, np.full((3, 1), np.nan)])[:, indices]


def partners_by_name(run: Run, source_names: list[str], target_names: list[str]) -> list[int]:
    """For each of the source's points, the index of its partner in the target, or -1."""
    source_keys, target_keys = ([name_key(name) for name in names] for names in (source_names, target_names))
    source_counts, target_counts = Counter(source_keys), Counter(target_keys)
    shared = (source_counts.keys() & target_counts.keys()) - {""}
    duplicates = {key for key in shared if source_counts[key] > 1 or target_counts[key] > 1}
    if duplicates:
        message = tr("Duplicate names, which cannot be matched: {names}. Rename or remove the extra points.")
        run.warn(message.format(names=listed(source_names, np.array([key in duplicates for key in source_keys]))))
    index_of = {key: index for index, key in enumerate(target_keys) if key in shared and key not in duplicates}
    return [index_of.get(key, -1) for key in source_keys]


def _by_name(run: Run, source: SidePoints, target: SidePoints) -> tuple[list[str], Array, Array]:
    """Names, and three rows of each side: the source's points, then those of the target that have no partner."""
    partners = partners_by_name(run, source.names, target.names)
    unpaired = sorted(set(range(len(target.names))) - set(partners))
    return (
        source.names + [target.names[index] for index in unpaired],
        np.hstack([source.points, np.full((3, len(unpaired)), np.nan)]),
        _picked(target.points, partners + unpaired),
    )
