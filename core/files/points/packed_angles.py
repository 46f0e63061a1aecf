"""Whether a file's angles are of the kind that the user chose: decimal degrees, or packed DD.MMSS."""

from __future__ import annotations

import re

from ...messages import InputError, tr
from ..column_titles import says_decimal, says_packed
from ..majority import is_majority
from ..tables.layout import Layout

_MAY_BE_PACKED = re.compile(r"[+-]?\d{1,3}[.,][0-5]\d(?P<seconds>[0-5]\d?)\d*")
_CANNOT_BE_PACKED = re.compile(r"[+-]?\d{1,3}[.,]([6-9]|\d\d[6-9])\d*")
# Decimal degrees pass for DD.MMSS one time in three, so ten in a row are no chance.
_SURELY_PACKED = 10
_SHARE_OF_TYPING_ERRORS = 0.1


def check_decimal_degrees(angles: set[str], layout: Layout) -> list[str]:
    """Returns warnings. Raises InputError if the angles are surely packed."""
    matches = [_MAY_BE_PACKED.fullmatch(angle) for angle in angles]
    if any(map(says_packed, layout.titles)) and is_majority(matches):
        raise InputError(
            tr('The header says that the angles are packed DD.MMSS. Set "Coordinates" (COORDINATES) to that.')
        )
    # Neighbouring points share their minutes, so the seconds are the evidence.
    seconds = {match["seconds"] for match in matches if match}
    if len(seconds) < _SURELY_PACKED or not all(matches):
        return []
    message = tr(
        "The angles were read as decimal degrees, but none has 60 or more in the places of minutes and seconds. If "
        'they are packed DD.MMSS, set "Coordinates" (COORDINATES) to that.'
    )
    return [message]


def check_packed_degrees(angles: set[str], layout: Layout) -> None:
    """Raises InputError if the angles are surely decimal."""
    if says_decimal(layout.title_of("north")):
        raise InputError(
            tr('The header says that the angles are decimal degrees. Set "Coordinates" (COORDINATES) to that.')
        )
    impossible = [angle for angle in angles if _CANNOT_BE_PACKED.fullmatch(angle)]
    if len(impossible) > max(1, _SHARE_OF_TYPING_ERRORS * len(angles)):
        message = tr(
            "Many angles, such as {value}, have 60 or more minutes or seconds, so the file is in decimal degrees and "
            'not in DD.MMSS. Set "Coordinates" (COORDINATES) to degrees.'
        )
        raise InputError(message.format(value=min(impossible)))
