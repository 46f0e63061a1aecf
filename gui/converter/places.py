"""What a text in the locator bar may mean."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ...algorithms.common.crs.datums import wgs84
from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.crs.frames import kind_of
from ...core.grids.zones import PREFIX
from ...core.messages import InputError, tr
from ...core.transformations.systems import PROJECTED
from ..place_wording import place_in_words
from ..system_chooser import SystemChoice, SystemKind, datum_crs_of
from .conversion import ConvertedPosition, convert, system_title
from .sheet_numbers import FoundSheet, sheet_numbered
from .typed_position import read_position


class FoundPlace(NamedTuple):
    title: str
    description: str
    text: str  # for the converter
    system: SystemChoice
    sheet: FoundSheet | None = None


def places_for(text: str) -> list[FoundPlace]:
    """The least doubtful first. If it means none, one entry says why."""
    datum = datum_crs_of(QgsProject.instance().crs())
    if datum is None:
        datum, on_datum = wgs84(), tr("On {datum}, since the project has no datum.")
    else:
        on_datum = tr("On the project's datum, {datum}.")
    on_datum, degrees = on_datum.format(datum=label_of(datum)), SystemChoice(SystemKind.DEGREES, datum)
    if (sheet := sheet_numbered(text)) is not None:
        lon, lat = sheet.box.centre
        title = tr("Sheet {name}, 1:{scale}").format(name=sheet.name, scale=sheet.scale)
        return [FoundPlace(f"{title}: {place_in_words(lon, lat)}", on_datum, f"{lat:.9f} {lon:.9f}", degrees, sheet)]

    conversions = [convert(text, system, degrees) for system in _systems_for(text, datum)]
    places: dict[str, FoundPlace] = {}  # by where they land: the project's CRS may be one of the zones
    for one in sorted(conversions, key=lambda one: len(one.warnings)):
        if one.result is not None:
            where = place_in_words(one.result.east, one.result.north, 4)
            title = f"{'⚠ ' if one.warnings else ''}{_title_of(one)}: {where}"
            places.setdefault(where, FoundPlace(title, " ".join([on_datum, *one.warnings]), text, one.source))
    if places:
        return list(places.values())
    if conversions:
        failed = conversions[0]
        return [FoundPlace(tr("No result"), failed.error, text, failed.source)]
    hint = tr("Type a northing and an easting with its zone prefix, degrees, or a sheet number.")
    return [FoundPlace(tr("Open the converter"), hint, text, degrees)]


def _title_of(conversion: ConvertedPosition) -> str:
    """Short, since the bar cuts what follows."""
    source, facts = conversion.source, conversion.facts
    if source.kind is SystemKind.CRS:
        return tr("Project's CRS")
    if facts is None:
        return system_title(source)
    return tr("{width}° zone {zone}").format(width=3 if source.kind is SystemKind.GK3 else 6, zone=facts.zone)


def _systems_for(text: str, datum: QgsCoordinateReferenceSystem) -> list[SystemChoice]:
    try:
        read_position(text, are_angles=True)
    except InputError:
        pass
    else:
        return [SystemChoice(SystemKind.DEGREES, datum)]
    try:
        typed = read_position(text, are_angles=False)
    except InputError:
        return []
    project_crs = QgsProject.instance().crs()
    systems = [SystemChoice(SystemKind.CRS, project_crs)] if kind_of(project_crs) == PROJECTED else []
    if min(typed.east, abs(typed.north)) >= PREFIX or max(typed.east, typed.north) >= 10 * PREFIX:
        systems += [SystemChoice(SystemKind.GK6, datum), SystemChoice(SystemKind.GK3, datum)]
    return systems
