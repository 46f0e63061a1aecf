"""A conversion as text."""

from __future__ import annotations

from ...core.angles import degrees_to_ddmmss
from ...core.messages import tr
from ...core.parcels.sheets import SheetSeries
from ..system_chooser import ANGLES, SystemKind
from .conversion import ConvertedPosition
from .typed_position import TypedPosition


def cells_of(position: TypedPosition, kind: SystemKind) -> list[str]:
    """North, east and perhaps the height, as plain numbers that keep the millimetre."""
    north, east = position.north, position.east
    if kind is SystemKind.PACKED:
        cells = [degrees_to_ddmmss(north, 5), degrees_to_ddmmss(east, 5)]
    elif kind is SystemKind.DEGREES:
        cells = [_fixed(north, 9), _fixed(east, 9)]
    else:
        cells = [_fixed(north, 3), _fixed(east, 3)]
    return cells if position.height is None else [*cells, _fixed(position.height, 3)]


def result_cells(conversion: ConvertedPosition) -> list[str]:
    if conversion.result is None:
        return []
    cells = cells_of(conversion.result, conversion.target.kind)
    return [cells[1], cells[0], *cells[2:]] if conversion.target.kind is SystemKind.GEOCENTRIC else cells


def axis_titles(kind: SystemKind) -> tuple[str, str, str]:
    if kind is SystemKind.GEOCENTRIC:
        return "X", "Y", "Z"
    north, east = (tr("Latitude"), tr("Longitude")) if kind in ANGLES else (tr("Northing"), tr("Easting"))
    return north, east, tr("Height")


def understanding_of(conversion: ConvertedPosition) -> str:
    typed, kind = conversion.typed, conversion.source.kind
    if typed is None:
        return ""
    cells = cells_of(typed, kind)
    if kind in ANGLES:
        cells[:2] = _with_hemispheres(typed)
    values = ", ".join(f"{title}\u00a0{cell}" for title, cell in zip(axis_titles(kind), cells))
    return tr("Read as: {values}").format(values=values)


def facts_of(conversion: ConvertedPosition) -> list[tuple[str, str]]:
    """Titles and values."""
    rows, facts = [], conversion.facts
    if conversion.result is None:
        return []
    if conversion.target.kind in ANGLES:
        rows.append((tr("Degrees"), " ".join(_with_hemispheres(conversion.result))))
    if conversion.datum is not None and conversion.target.kind is not SystemKind.SITE:
        rows.append((tr("Datum"), conversion.datum.name))
    if facts is None:
        return rows
    zone = tr("{grid}, zone {zone}").format(grid=facts.grid, zone=facts.zone)
    rows.append((tr("Grid"), facts.grid if facts.zone is None else zone))
    if facts.meridian is not None:
        rows.append((tr("Central meridian"), f"{facts.meridian:.10g}°"))
    if facts.scale is not None:
        rows.append((tr("Scale factor"), f"{facts.scale:.9f}"))
    if facts.convergence is not None:
        rows.append((tr("Convergence"), _dms(facts.convergence, 2)))
    return rows


def sheet_of(conversion: ConvertedPosition, system: str, scale: int) -> str:
    if conversion.result is None or conversion.lon_lat is None:
        return ""
    return SheetSeries(system, scale).name_at(*conversion.lon_lat) or "–"


def _with_hemispheres(position: TypedPosition) -> list[str]:
    north, east = "S" if position.north < 0 else "N", "W" if position.east < 0 else "E"
    return [_dms(abs(position.north), 5) + north, _dms(abs(position.east), 5) + east]


def _dms(degrees: float, decimals: int) -> str:
    whole, _, digits = degrees_to_ddmmss(degrees, decimals).partition(".")
    return f"{whole}°{digits[:2]}′{digits[2:4]}.{digits[4:]}″"


def _fixed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}"  # adding zero removes a zero's sign
