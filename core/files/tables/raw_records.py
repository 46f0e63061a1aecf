"""Signs that a file's lines are an instrument's records, though they line up like a table."""

from __future__ import annotations

import re
from statistics import median

from ...messages import InputError, tr
from ..majority import is_majority
from .sample import TableSample

_NMEA_SENTENCE = re.compile(r"\$[A-Z]{5},")
_PACKED_ANGLE = re.compile(r"\d{1,3}\.[0-5]\d(?P<seconds>[0-5]\d)")
# Four decimals of a length pass for minutes and seconds one time in three, so this many different ones are no chance.
_FEWEST_SECONDS = 6
_FEWEST_ANGLES = 10
_WIDE_TURN = 90  # degrees between the directions of one set-up
_NEAR_HORIZON = 20  # degrees


def refuse_nmea(table: TableSample) -> None:
    if is_majority(_NMEA_SENTENCE.search(row.text) for row in table.data):
        message = tr(
            "This is a GNSS receiver's log (NMEA), and no list of points. Have your GNSS program export the points "
            "as CSV."
        )
        raise InputError(message)


def has_directions_and_zeniths(table: TableSample) -> bool:
    """Two columns of DD.MMSS: one that goes round, and one that stays near the horizon."""
    columns = [angles for index in range(table.width) if (angles := _packed_angles(table.column(index)))]
    zeniths = [angles for angles in columns if abs(median(angle % 180 for angle in angles) - 90) < _NEAR_HORIZON]
    directions = [angles for angles in columns if max(angles) - min(angles) > _WIDE_TURN]
    return any(one is not other for one in zeniths for other in directions)


def _packed_angles(cells: list[str]) -> list[float]:
    """Empty unless nearly all cells are such angles. The others may be those of a station's record."""
    matches = [match for match in map(_PACKED_ANGLE.fullmatch, cells) if match and float(match[0]) <= 360]
    is_nearly_all = len(matches) >= max(0.8 * len(cells), _FEWEST_ANGLES)
    has_varied_seconds = len({match["seconds"] for match in matches}) >= _FEWEST_SECONDS
    return [float(match[0]) for match in matches] if is_nearly_all and has_varied_seconds else []
