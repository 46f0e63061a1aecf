"""A column of EPSG codes, compared row by row with how the file was read."""

from __future__ import annotations

import re
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.points.block import PointBlock
from ....core.findings import Finding
from ....core.maths import Mask
from ....core.messages import tr
from ....core.transformations.systems import SITE
from ...common.crs.frames import kind_of

_CODE = re.compile(r"(?:EPSG\W{0,3})?(\d{4,5})(?:\.0*)?", re.IGNORECASE)
_MOST_CODES = 200  # more than there are zones


class StatedCodes:
    def __init__(self, place: int | None) -> None:
        self._place = place
        self._known: dict[str, QgsCoordinateReferenceSystem] = {}

    def findings(self, block: PointBlock, differs: Callable[[QgsCoordinateReferenceSystem, Mask], Mask]) -> list[Finding]:
        """`differs` tells which of some rows were not read as they are in a CRS."""
        if self._place is None:
            return []
        cells, wrong = np.array(block.extras[self._place], object), np.zeros(len(block.line), bool)
        for cell in set(cells):
            if (crs := self._crs(cell)) is not None:
                rows = (cells == cell) & ~np.isnan(block.north)
                wrong[rows] = differs(crs, rows)
        message = tr("The row names another CRS than it was read in, {code}. Check the grid, the zone and the datum.")
        return [Finding(wrong, message.format(code=cells[wrong.argmax()]), key="stated code")]

    def _crs(self, cell: str) -> QgsCoordinateReferenceSystem | None:
        match = _CODE.fullmatch(cell)
        if match and match[1] not in self._known and len(self._known) < _MOST_CODES:
            self._known[match[1]] = QgsCoordinateReferenceSystem(f"EPSG:{match[1]}")
        crs = self._known.get(match[1]) if match else None
        return None if crs is None or kind_of(crs) == SITE else crs
