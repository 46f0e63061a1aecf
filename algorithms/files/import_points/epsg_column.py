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


class EpsgColumn:
    """`index` is among the extra columns; None if the file has no such column."""

    def __init__(self, index: int | None) -> None:
        self._index = index
        self._crs_of_code: dict[str, QgsCoordinateReferenceSystem] = {}

    def findings(
        self, block: PointBlock, differs: Callable[[QgsCoordinateReferenceSystem, Mask], Mask | bool]
    ) -> list[Finding]:
        """`differs` tells whether the chosen rows were read otherwise than in a CRS: for each, or for all at once."""
        if self._index is None:
            return []
        cells = np.array(block.extras[self._index], object)
        is_wrong = np.zeros(len(block), bool)
        for cell in set(cells):
            crs = self._crs(cell)
            if crs is not None:
                rows = (cells == cell) & ~np.isnan(block.north)
                is_wrong[rows] = differs(crs, rows)
        message = tr("The row names another CRS than it was read in, {code}. Check the grid, the zone and the datum.")
        return [Finding(is_wrong, message.format(code=cells[is_wrong.argmax()]), key="stated code")]

    def _crs(self, cell: str) -> QgsCoordinateReferenceSystem | None:
        match = _CODE.fullmatch(cell)
        if match is None:
            return None
        code = match[1]
        if code not in self._crs_of_code and len(self._crs_of_code) < _MOST_CODES:
            self._crs_of_code[code] = QgsCoordinateReferenceSystem(f"EPSG:{code}")
        crs = self._crs_of_code.get(code)
        return None if crs is None or kind_of(crs) == SITE else crs
