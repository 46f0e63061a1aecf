"""What the readers of all workbooks share."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Callable, NamedTuple

from ...messages import InputError, tr
from ..tables.rows import MOST_COLUMNS
from ..text.text_file import LONGEST_LINE

MOST_CELLS = 5_000_000
_MOST_SHEETS = 1000
MOST_UNPACKED_BYTES = 300_000_000
LAST_ROW = 2**31 - 1  # that a field can hold
# The numbers of Excel's built-in formats, with those for East Asia (ECMA-376 part 1, 18.8.30).
_BUILT_IN_TIMES = frozenset((18, 19, 20, 21, 32, 33, 45, 46, 47))
_BUILT_IN_DATES = frozenset((*range(14, 18), 22, *range(27, 32), 34, 35, 36, *range(50, 59)))
_NO_FORMAT_CODE = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]', re.IGNORECASE)  # literal text, and colours
_LONGEST_FORMAT = 255  # characters, as in Excel
_LARGEST_ANGLE = 360  # degrees
_MICROSECONDS = 10**6


class Sheet(NamedTuple):
    name: str
    row_count: int  # roughly, for the progress bar
    rows: Callable[[], Iterator[tuple[int, list[str]]]]  # the cells of each, with its number

    def checked_rows(self, check_cancelled: Callable[[], None]) -> Iterator[tuple[int, list[str]]]:
        """A small file can repeat one long text in any number of cells."""
        size = 0
        for number, cells in self.rows():
            characters = sum(map(len, cells))
            if len(cells) > MOST_COLUMNS or characters > LONGEST_LINE:
                message = tr("Row {row} has over {columns} columns or {limit} characters. Delete what is not needed.")
                raise InputError(message.format(row=number, columns=MOST_COLUMNS, limit=LONGEST_LINE))
            size += characters + len(cells)
            if size > MOST_UNPACKED_BYTES:
                raise too_large_error()
            if number % 100 == 0:
                check_cancelled()
            yield number, cells


class WorkbookError(InputError):
    """Of the whole file, rather than of one sheet's contents."""


def unreadable_error() -> WorkbookError:
    return WorkbookError(
        tr("The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV.")
    )


def too_large_error() -> WorkbookError:
    message = tr("A workbook may have at most {limit} MB when it is unpacked. Save the sheet as CSV.")
    return WorkbookError(message.format(limit=MOST_UNPACKED_BYTES // 10**6))


def too_many_cells_error() -> WorkbookError:
    message = tr("A workbook may have about {limit} million cells. Save the sheet as CSV.")
    return WorkbookError(message.format(limit=MOST_CELLS // 10**6))


def check_sheet_count(count: int) -> None:
    if count > _MOST_SHEETS:
        message = tr("A workbook may have at most {limit} sheets. Save the sheet as CSV.")
        raise WorkbookError(message.format(limit=_MOST_SHEETS))


def is_time_format(number: int, codes: dict[int, str]) -> bool:
    """For a time without a date. `codes` has the workbook's own formats, such as [h]°mm′ss″."""
    if number not in codes:
        return number in _BUILT_IN_TIMES
    return not _letters_of(codes[number]).isdisjoint("hs") and not is_date_format(number, codes)


def is_date_format(number: int, codes: dict[int, str]) -> bool:
    if number not in codes:
        return number in _BUILT_IN_DATES
    return not _letters_of(codes[number]).isdisjoint("dy")


def _letters_of(code: str) -> set[str]:
    return set(_NO_FORMAT_CODE.sub("", code[:_LONGEST_FORMAT]).lower())


def date_text(days: float, epoch: datetime) -> str:
    """As GDAL writes it. Empty for what is no date."""
    try:
        moment = epoch + timedelta(seconds=round(days * 86_400))
    except (ValueError, OverflowError):
        return ""
    return f"{moment:%Y/%m/%d %H:%M:%S}".removesuffix(" 00:00:00")


def time_text(hours: float) -> str:
    """As "55:45:00", which is how surveyors keep angles in a spreadsheet. Empty for what is too large for an angle."""
    if not abs(hours) <= _LARGEST_ANGLE:
        return ""
    minutes, microseconds = divmod(round(abs(hours) * 3600 * _MICROSECONDS), 60 * _MICROSECONDS)
    seconds = f"{microseconds / _MICROSECONDS:09.6f}".rstrip("0").rstrip(".")
    return f"{'-' if hours < 0 else ''}{minutes // 60}:{minutes % 60:02}:{seconds}"


def number_text(cell: str) -> str:
    """Spreadsheets store 114.1 as 114.09999999999999, which as DD.MMSS would be another angle."""
    is_float = len(cell) > 16 and re.fullmatch(r"-?\d+\.\d+([Ee]-?\d+)?", cell)
    return f"{float(cell):.15g}" if is_float else cell
