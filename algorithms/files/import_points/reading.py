"""The ways in which a file's numbers become points: one class for each kind of COORDINATES."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.column_titles import other_unit_in, says_metres
from ....core.files.points.block import PointBlock
from ....core.files.points.point_file import PointFile
from ....core.files.tables.layout import Layout
from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ...common.crs.definitions import label_of
from ...common.crs.site_units import site_crs, unit_name
from ...common.crs.vertical import like_markers, metres_in, unmarked
from ...common.jobs.grid_choice import warn_of_unused_grid
from ...common.jobs.point_files import stated_crs
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from .units import warn_of_title_units


class ImportedPoints(NamedTuple):
    """Of one block of rows."""

    x: Array  # the geometries, in the layer's CRS
    y: Array
    z: Array
    height: Array  # the field
    values: list[list[Any]]  # of the reading's columns
    findings: list[Finding]


def as_lengths(*arrays: Array) -> list[list[Any]]:
    return [as_attributes(values, Kind.LENGTH) for values in arrays]


def as_texts(texts: Iterable[str]) -> list[str | None]:
    """An empty text becomes NULL."""
    return [text or None for text in texts]


class Reading(ABC):
    """The constructor chooses the file's columns, and the layer's CRS."""

    crs: QgsCoordinateReferenceSystem
    columns: list[Column]
    has_z = False
    is_grid_doubtful = False  # as a whole, though each row has its place in it

    def __init__(self, run: Run, file: PointFile) -> None:
        self._run = run
        self._file = file
        self._stated_crs = stated_crs(run, file.reader.metadata)

    @abstractmethod
    def points(self, block: PointBlock) -> ImportedPoints: ...

    def odd_heights(self, block: PointBlock, points: ImportedPoints) -> Finding:
        """A marker for "no height", such as -9999, is looked for both as written and in metres."""
        return like_markers(np.where(np.isnan(unmarked(block.height)), block.height, points.height))

    def may_advise_swapping(self) -> bool:
        """Whether the other order of the axes may be proposed, should this one not fit."""
        return not self._file.layout.is_order_stated

    def finish(self) -> None:  # noqa: B027
        """For the log."""


def plane_columns() -> list[Column]:
    return [Column("north", tr("Northing")), Column("east", tr("Easting"))]


class SiteReading(Reading):
    """The numbers stay as they are. A unit that the file states goes with them, as the layer's CRS."""

    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        file.choose_layout(None)
        self._unit = file.reader.metadata.unit or _unit_in_titles(file.layout, "north", "east") or 1.0
        # Building plans often have millimetres in plan, and heights in metres.
        self._height_unit = 1.0 if _unit_in_titles(file.layout, "height") == 1 else self._unit
        self.crs = site_crs(self._unit)
        self.columns = plane_columns()
        self.has_z = file.layout.has("height")
        warn_of_title_units(run, file.layout, self._unit)
        if self._stated_crs is not None:
            message = tr("The file says that it is in {crs}, but was read as a site system.")
            run.warn(message.format(crs=label_of(self._stated_crs)))
        if self._unit != 1:
            message = tr("The layer keeps the file's unit: {unit}. The field height is in metres.")
            run.feedback.pushInfo(message.format(unit=unit_name(self._unit)))
        warn_of_unused_grid(run)

    def points(self, block: PointBlock) -> ImportedPoints:
        is_marker = np.isnan(unmarked(block.height))
        z = np.where(is_marker, block.height, block.height * (self._height_unit / self._unit))
        metres = np.where(is_marker, block.height, block.height * self._height_unit)
        return ImportedPoints(block.east, block.north, z, metres, as_lengths(block.north, block.east), [])

    def odd_heights(self, block: PointBlock, points: ImportedPoints) -> Finding:
        """Without a stated unit, 120000 may be an ordinary height in millimetres."""
        finding = super().odd_heights(block, points)
        if self.crs.isValid():
            return finding
        is_marker = np.isnan(unmarked(-np.abs(block.height))) | (block.height == -999)  # 99999 is one too
        return finding._replace(where=finding.where & is_marker)


def _unit_in_titles(layout: Layout, *roles: str) -> float | None:
    """In metres, if the titles of all those columns name the same one."""
    titles = [title for role in roles if layout.has(role) for title in layout.titles_of(role)]
    units = {1.0 if says_metres(title) else metres_in(other_unit_in(title)) for title in titles}
    return units.pop() if len(units) == 1 else None
