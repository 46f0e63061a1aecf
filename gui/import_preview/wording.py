"""A preview in words, and the system that it suggests."""

from __future__ import annotations

import re

from ...algorithms.files.import_points.preview import FilePreview, Landing
from ...core.files.points.number_kinds import NumberKind
from ...core.maths import METRES_PER_DEGREE
from ...core.messages import tr
from ..doubts_label import AMBER, RED
from ..place_wording import place_in_words
from ..system_chooser import SystemKind


def suggested_system(preview: FilePreview) -> tuple[SystemKind, str]:
    """With the reason. No CRS and no datum is ever suggested that the file does not state."""
    numbers = preview.numbers
    if preview.states_grid and numbers not in (NumberKind.ANGLES, NumberKind.GEOCENTRIC):
        return SystemKind.STATED, ""
    if numbers is NumberKind.WITH_ZONES:
        return SystemKind.STATED, ""
    if numbers is NumberKind.SMALL:
        return SystemKind.SITE, tr("The numbers are small, and the file names no grid: they are read as a site system.")
    if numbers is NumberKind.ANGLES:
        reason = tr('The numbers look like degrees. If 114.2005 means 114°20′05″, choose "Packed degrees DD.MMSS".')
        return SystemKind.DEGREES, reason
    if numbers is NumberKind.GEOCENTRIC:
        return SystemKind.GEOCENTRIC, tr("The numbers look like geocentric X, Y and Z.")
    if numbers is NumberKind.PREFIXED:
        reason = tr("The file names no grid. Its eastings have a zone prefix: choose Gauss-Krüger 3° or 6°, or a CRS.")
        return SystemKind.NOT_CHOSEN, reason
    return SystemKind.NOT_CHOSEN, tr("The file names no grid. Choose the system that its coordinates are in.")


def file_in_words(preview: FilePreview) -> str:
    if not preview.format_name:
        return ""
    parts = [tr("Format: {format}.").format(format=preview.format_name), *preview.notes]
    if preview.is_whole:
        parts.append(tr("Points: {count}.").format(count=preview.point_count))
        counts = {"LINES": tr("Lines: {count}."), "POLYGONS": tr("Polygons: {count}.")}
        parts += [counts[name].format(count=count) for name, count in preview.shape_counts.items()]
        if preview.failed:
            parts.append(tr("Without a position: {count}.").format(count=preview.failed))
        if preview.skipped_count:
            skipped = tr("Skipped: {count} line(s) or record(s) ({kinds}).")
            parts.append(skipped.format(count=preview.skipped_count, kinds=preview.skipped_kinds))
    return " ".join(parts)


def error_in_words(preview: FilePreview) -> tuple[str, str]:
    """With its colour. Unclear columns are a question here, which the importer can only ask about COLUMNS."""
    if preview.column_options is None:
        return RED, preview.error
    if preview.is_table:
        return AMBER, tr("It is not clear which column is north, and which is east. Choose their roles over them.")
    return AMBER, tr("It is not clear whether north or east comes first. Choose the axis order.")


def where_parameters_are(messages: list[str]) -> str:
    """The importer's messages name its own parameters."""
    if not re.search("GRID|COORDINATES|COLUMNS", " ".join(messages)):
        return ""
    return tr(
        'Here, "Grid" (GRID) and "Coordinates" (COORDINATES) are chosen under "System", and "Columns" (COLUMNS) over '
        "the columns."
    )


def landing_in_words(landing: Landing | None) -> str:
    if landing is None:
        return tr("No row gives a point.")
    if landing.area is None:
        (west, east), (south, north) = landing.box
        message = tr(
            "The points have no place on the Earth yet. North is from {south:.0f} to {north:.0f}, and east from "
            "{west:.0f} to {east:.0f}."
        )
        return message.format(south=south, north=north, west=west, east=east)
    kilometres = landing.area.size * METRES_PER_DEGREE / 1000
    message = tr("The points land near {place}, and span {size} km. The layer will be in {crs}.")
    size = f"{kilometres:.{2 if kilometres < 10 else 0}f}"
    return message.format(place=place_in_words(*landing.area.centre), size=size, crs=landing.crs_label)
