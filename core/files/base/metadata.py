"""What a point file states about itself."""

from __future__ import annotations

import math
from typing import NamedTuple

FOOT = 0.3048  # metres
US_SURVEY_FOOT = 1200 / 3937


def is_nearly_same_unit(one: float, other: float) -> bool:
    """Each is given in metres. The two feet, which are 2 ppm apart, count as the same."""
    return math.isclose(one, other, rel_tol=1e-5)


class FileMetadata(NamedTuple):
    """Each value is empty if the file does not state it."""

    crs: str = ""  # "EPSG:25832", or WKT
    unit: float | None = None  # of its coordinates, in metres
    preamble: str = ""  # free text above the data, which may name a datum, a zone or a central meridian
    height_title: str = ""  # a title above the data that speaks of heights
