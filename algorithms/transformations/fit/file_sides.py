"""The sides of the common points in a file, which is read as "Import survey points" reads it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.base.coordinates import Coordinates
from ....core.files.base.reader import Reader
from ....core.files.column_titles import has_east_first, says_metres
from ....core.files.points.point_file import PointFile
from ....core.files.tables.column_detection import decimal_columns
from ....core.files.tables.given_columns import given_roles, words_of
from ....core.files.tables.rows import padded
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.systems import GEOGRAPHIC, SITE
from ...common.crs.definitions import label_of
from ...common.crs.frames import kind_of
from ...common.crs.site_units import is_same_unit, site_crs, unit_name
from ...common.crs.vertical import unmarked
from ...common.jobs.point_files import log_reading, stated_crs
from ...common.running.run import Run
from ..units import frame_in_unit
from .sides import MOST_ROWS, SidePoints, too_many_rows_error
from .titled_sides import words_by_titles

_OF_TARGET = "target_"
_UNUSED = "-"


class FileSide:
    """`name` is SOURCE or TARGET. What the file states of its CRS and unit is taken for the source's."""

    def __init__(self, run: Run, name: str, reader: Reader, columns: str, is_alone: bool) -> None:
        self._run, self._reader = run, reader.unread_copy()
        self.crs = self._chosen_crs(name, is_alone)
        self.frame = frame_in_unit(run, self.crs, f"{name}_UNIT")
        coordinates = Coordinates.DEGREES if kind_of(self.crs) == GEOGRAPHIC else Coordinates.SITE
        self._file = PointFile(self._reader, coordinates, columns)
        self._file.choose_layout(None)
        self.layout = self._file.layout
        self.north_title = self.layout.title_of("north")
        self._warn_of_units()
        # Building plans often have millimetres in plan, and heights in metres.
        are_heights_in_metres = any(map(says_metres, self._file.layout.titles_of("height")))
        self._height_factor = 1 / abs(self.frame.metres[2]) if are_heights_in_metres else 1.0

    def _chosen_crs(self, name: str, is_alone: bool) -> QgsCoordinateReferenceSystem:
        """Of a file with both sides, nothing tells which side its CRS is meant for."""
        run, metadata = self._run, self._reader.metadata
        given, stated = run.crs(f"{name}_CRS"), stated_crs(run, metadata) if is_alone else None
        if given is not None and stated is not None and given != stated:
            message = tr("The file says that it is in {crs}, but {parameter} was used. Check it.")
            run.warn(message.format(crs=label_of(stated), parameter=run.label(f"{name}_CRS")))
        return next(crs for crs in (given, stated, site_crs(metadata.unit or 1)) if crs is not None)

    def _warn_of_units(self) -> None:
        unit, file_unit = abs(self.frame.metres[0]), self._reader.metadata.unit
        if file_unit is not None and self.frame.is_plane and not is_same_unit(file_unit, unit):
            message = tr("The file's unit is {stated}, but its numbers were taken to be in this one: {unit}. Check it.")
            self._run.warn(message.format(stated=unit_name(file_unit), unit=unit_name(unit)))
        if self.frame.system.kind == SITE and unit == 1:
            for title in self._file.layout.titles_with_other_units():
                message = tr(
                    'The column "{title}" names a unit. Choose it in "Source: unit of a site system" (SOURCE_UNIT) or '
                    '"Target: unit of a site system" (TARGET_UNIT).'
                )
                self._run.warn(message.format(title=title))

    def read(self, extra_fields: Sequence[str] = ()) -> SidePoints:
        names: list[str] = []
        lines: list[int] = []
        texts: list[tuple[str, str, str]] = []
        points: list[Array] = [np.empty((3, 0))]
        extras: dict[str, list[Any]] = {field: [] for field in extra_fields}
        indices = {field: self._extra_index(field) for field in extra_fields}
        for block in self._file.blocks():
            if len(names) + len(block) > MOST_ROWS:
                raise too_many_rows_error()
            names += [name or str(line) for name, line in zip(block.name, block.line.tolist())]
            lines += block.line.tolist()
            texts += zip(block.east_text, block.north_text, block.height_text)
            points.append(np.array([block.east, block.north, unmarked(block.height) * self._height_factor]))
            for field, values in extras.items():
                values += block.extras[indices[field]]
            self._run.problems.record(block.line, block.findings())
        log_reading(self._run, self._reader)
        return SidePoints(names, np.hstack(points), extras, lines, texts)

    def _extra_index(self, field: str) -> int:
        titles = self._file.layout.extra_titles()
        if field not in titles:
            message = tr('The file has no column {field}. Give one that name in "Columns" (COLUMNS).')
            raise InputError(message.format(field=field))
        return titles.index(field)


def columns_of_both_sides(reader: Reader, columns: str) -> tuple[str, str]:
    """COLUMNS for the source, and for the target. Without COLUMNS, the header may say which is which."""
    titles = reader.table.titles if reader.table is not None else []
    titles = words_by_titles(titles) or titles
    words = [word.removeprefix("source_") for word in (words_of(columns) if columns.strip() else titles)]
    is_of_target = [word.lower().startswith(_OF_TARGET) for word in words]
    if reader.table is None or not any(is_of_target):
        raise _one_side_error(reader)
    source = [_UNUSED if of_target else word for word, of_target in zip(words, is_of_target)]
    target = [word[len(_OF_TARGET) :] if of_target else _UNUSED for word, of_target in zip(words, is_of_target)]
    for index, role in enumerate(given_roles(source, are_angles=True)):
        if role == "name":
            target[index] = role
    return ",".join(source), ",".join(target)


def likely_words(reader: Reader) -> list[str]:
    """A guess at COLUMNS, for the user to check. Empty unless the numbers look like two sides."""
    table = reader.table
    numbers = [] if table is None else decimal_columns(table)
    if table is None or len(numbers) not in (4, 6):
        return []
    axes = ("north", "east", "height")[: len(numbers) // 2]
    named = {0: "name", **dict(zip(numbers, [*axes, *(_OF_TARGET + axis for axis in axes)]))}
    words = [named.get(index, _UNUSED) for index in range(table.width)]
    titles = padded(table.titles, table.width)
    for first, second in (numbers[:2], numbers[len(axes) :][:2]):
        if has_east_first(titles[first], titles[second]):
            words[first], words[second] = words[second], words[first]
    return words


def _one_side_error(reader: Reader) -> InputError:
    if not (words := likely_words(reader)):
        message = tr(
            'The file must hold both sides, named in "Columns" (COLUMNS) as in '
            "name,north,east,target_north,target_east. If it holds only the source, choose the target points as a "
            "layer."
        )
        return InputError(message)
    message = tr(
        "Say which columns are the source and which the target, and which are northings. Check this, and then set "
        '"Columns" (COLUMNS) to {columns}.'
    )
    return InputError(message.format(columns=",".join(words)))
