"""What kind of coordinates a file's numbers look like, before any grid is known."""

from __future__ import annotations

from enum import Enum, auto

import numpy as np

from ...grids.zones import PREFIX
from ...messages import InputError
from ..base.coordinates import Coordinates
from ..base.reader import Reader
from ..majority import is_majority
from ..tables.geocentric import geocentric_start
from ..tables.layout import UnclearColumns
from .point_file import PointFile
from .position_columns import looks_like_a_site, looks_like_degrees


class NumberKind(Enum):
    ANGLES = auto()
    GEOCENTRIC = auto()
    SMALL = auto()  # as on a site
    WITH_ZONES = auto()  # the rows state their zone, or their own degrees
    PREFIXED = auto()  # one coordinate has eight digits, which only a zone prefix gives it
    SEVEN_DIGITS = auto()  # both: there may be a prefix of one digit
    OTHER = auto()


def number_kind(reader: Reader, columns: str) -> NumberKind:
    if reader.table is not None and geocentric_start(reader.table) is not None:
        return NumberKind.GEOCENTRIC
    file = _as_lengths(reader, columns)
    if file is None or looks_like_degrees(file.first_rows()):
        return NumberKind.ANGLES
    block = file.first_rows()
    if looks_like_a_site(block):
        return NumberKind.SMALL
    smaller, larger = np.sort(np.abs([block.east, block.north]), axis=0)
    if is_majority(larger > 10 * PREFIX):
        return NumberKind.PREFIXED
    if file.layout.has("zone") or file.layout.lon_lat_columns() is not None:
        return NumberKind.WITH_ZONES
    return NumberKind.SEVEN_DIGITS if is_majority(smaller > PREFIX) else NumberKind.OTHER


def has_unit_signs(reader: Reader) -> bool:
    """Angles such as 22°40′30″ are the same, whether plain numbers are taken as decimal or as packed."""
    return is_majority(any(sign in row.text for sign in "°º度:") for row in reader.first_rows())


def _as_lengths(reader: Reader, columns: str) -> PointFile | None:
    """Read as lengths, in either order. None if they cannot be, as under the titles latitude and longitude."""
    try:
        return PointFile(reader.unread_copy(), Coordinates.GRID, columns)
    except UnclearColumns as error:
        return _as_lengths(reader, error.options[0]) if error.options and not columns else None
    except InputError:
        return None
