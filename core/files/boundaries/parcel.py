"""One parcel of a land-boundary file: its corners as rings, and the signs of typing errors in them."""

from __future__ import annotations

from typing import NamedTuple

from ...messages import tr

VALUE_COUNT = 8  # in a parcel's line
FIGURE_INDEX = 4  # of the value that says "polygon" or "line"
POLYGON_FIGURE, LINE_FIGURE = "面", "线"


class CornerRow(NamedTuple):
    line: int
    name: str
    ring: str  # its number
    corner: tuple[float, float]  # northing and easting, unless the file has them exchanged
    easting_length: int  # in characters
    has_fifth_value: bool


class Parcel(NamedTuple):
    line: int
    values: list[str]  # count, area, id, name, figure, sheet, use, land class, and any more
    rings: list[list[tuple[float, float]]]
    warnings: dict[str, str]  # by their kind
    damage: str = ""  # why it can have no geometry

    @property
    def stated_count(self) -> str:
        return self.values[0]

    @property
    def stated_area(self) -> str:
        return self.values[1]

    @property
    def is_open_line(self) -> bool:
        return self.values[FIGURE_INDEX] == LINE_FIGURE and any(ring[0] != ring[-1] for ring in self.rings)


def with_corners(parcel: Parcel, rows: list[CornerRow], ends_the_file: bool = False) -> Parcel:
    rings = _rings_of(rows)
    warnings = {
        "closing": _moved_closing_corner(rings),
        "fifth": _stray_fifth_value(rows),
        "again": _restarted_ring(rings),
        "cut": _cut_end(rings) if ends_the_file else "",
    }
    return parcel._replace(
        rings=[[row.corner for row in ring] for ring in rings],
        warnings={**parcel.warnings, **{kind: text for kind, text in warnings.items() if text}},
    )


def _rings_of(rows: list[CornerRow]) -> list[list[CornerRow]]:
    rings: list[list[CornerRow]] = []
    for row in rows:
        if rings and _continues(rings[-1], row):
            rings[-1].append(row)
        else:
            rings.append([row])
    return rings


def _continues(ring: list[CornerRow], row: CornerRow) -> bool:
    """Some programs give all rings the same number, so a ring also ends where it closes."""
    if row.ring != ring[0].ring:
        return False
    is_complete = len(ring) > 3 and _is_closed(ring)
    return not is_complete or row.corner == ring[-1].corner


def _is_closed(ring: list[CornerRow]) -> bool:
    return ring[0].corner == ring[-1].corner


def _moved_closing_corner(rings: list[list[CornerRow]]) -> str:
    for ring in rings:
        if _is_closed(ring):
            continue
        first, second, last = ring[0], ring[1], ring[-1]
        has_own_names = first.name != second.name
        if has_own_names and last.name == first.name:
            message = tr("Line {line} repeats the name of its ring's first corner, with other coordinates. Check it.")
            return message.format(line=last.line)
    return ""


def _stray_fifth_value(rows: list[CornerRow]) -> str:
    """If all rows have one, it is a height."""
    longer = [row for row in rows if row.has_fifth_value]
    if not longer or len(longer) == len(rows):
        return ""
    message = tr("Line {line} has a fifth value, which was not read. Check it for a decimal comma.")
    return message.format(line=longer[0].line)


def _restarted_ring(rings: list[list[CornerRow]]) -> str:
    starts = [ring[0] for ring in rings]
    for previous, start in zip(starts, starts[1:]):
        if start.ring == starts[0].ring and start.ring != previous.ring:
            message = tr("Line {line} starts ring 1 again. Check for a missing parcel line before it.")
            return message.format(line=start.line)
    return ""


def _cut_end(rings: list[list[CornerRow]]) -> str:
    if not rings or _is_closed(rings[-1]):
        return ""
    *others, last = (row for ring in rings for row in ring)
    has_lost_digits = last.easting_length < min(row.easting_length for row in others)
    is_only_open_ring = len(rings) > 1 and all(map(_is_closed, rings[:-1]))
    if has_lost_digits or is_only_open_ring:
        return tr("The file may be cut short in line {line}. Check its end.").format(line=last.line)
    return ""
