"""The ways in which a file's numbers become points: one class for each kind of COORDINATES."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.points.block import PointBlock
from ....core.files.column_titles import other_unit_in
from ....core.files.points.point_file import PointFile
from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ...common.crs.definitions import label_of
from ...common.crs.vertical import metres_in
from ...common.jobs.grid_choice import warn_of_unused_grid
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.fields import as_attributes
from .file_grid import stated_crs


class Placed(NamedTuple):
    x: Array
    y: Array
    z: Array
    height: Array
    values: list[list[Any]]  # of the reading's columns
    findings: list[Finding]


def as_lengths(*arrays: Array) -> list[list[Any]]:
    return [as_attributes(values, Kind.LENGTH) for values in arrays]


class Reading(ABC):
    """The constructor settles the file's columns, and the layer's CRS."""

    crs: QgsCoordinateReferenceSystem
    columns: list[Column]
    has_z = False

    def __init__(self, run: Run, file: PointFile) -> None:
        self._run, self._file, self._stated = run, file, stated_crs(run, file.reader.metadata)

    @abstractmethod
    def place(self, block: PointBlock) -> Placed: ...

    def finish(self) -> None:  # noqa: B027
        """For the log."""

    def _warn_of_units(self, understood: float = 1.0) -> None:
        for title in self._file.layout.titles_with_other_units():
            if not math.isclose(metres_in(other_unit_in(title)) or 0, understood, rel_tol=1e-5):
                self._warn_of_unit(title)

    def _warn_of_unit(self, title: str) -> None:
        message = tr('The column "{title}" names a unit, but its values were not converted. Check them.')
        self._run.warn(message.format(title=title))


def plane_columns() -> list[Column]:
    return [Column("north", tr("Northing")), Column("east", tr("Easting"))]


class SiteReading(Reading):
    def __init__(self, run: Run, file: PointFile) -> None:
        super().__init__(run, file)
        file.choose_layout(None)
        self.crs, self.columns = QgsCoordinateReferenceSystem(), plane_columns()
        self.has_z = file.layout.has("height")
        self._warn_of_units()
        if self._stated is not None:
            run.warn(
                tr("The file says that it is in {crs}, but was read as a site system.").format(
                    crs=label_of(self._stated)
                )
            )
        if file.reader.metadata.unit not in (None, 1):
            message = tr("The file's unit is {unit:.7g} m. Its coordinates and heights were left in that unit.")
            run.warn(message.format(unit=file.reader.metadata.unit))
        warn_of_unused_grid(run)

    def place(self, block: PointBlock) -> Placed:
        return Placed(block.east, block.north, block.height, block.height, as_lengths(block.north, block.east), [])
