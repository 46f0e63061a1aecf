"""What GDAL does not tell of an XLS file ([MS-XLS]): its size before it is loaded, and its cells that are times."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Callable

from ...messages import InputError
from .compound_file import stream_in
from .sheet import MOST_CELLS, check_sheet_count, is_time_format, time_text, too_many_cells_error, unreadable_error

_FORMULA, _END, _PASSWORD, _SHEET, _MANY_SHORT_NUMBERS, _STYLE = 0x06, 0x0A, 0x2F, 0x85, 0xBD, 0xE0
_DIMENSIONS, _NUMBER, _SHORT_NUMBER, _FORMAT, _BEGINNING = 0x200, 0x203, 0x27E, 0x41E, 0x809
_CODE_PAGE = 0x42
_EXCEL_97 = b"\x00\x06"  # the version in the first record; Excel 5 has narrower values
_WORKSHEET = 0

TimeCells = dict[tuple[int, int], str]  # by their row and column, counted from 0


def xls_time_cells(path: Path, check_cancelled: Callable[[], None]) -> dict[str, TimeCells]:
    """For each worksheet, by its name. Raises if together they have too many cells."""
    try:
        return _Scan(stream_in(path.read_bytes(), ("workbook", "book")), check_cancelled).time_cells
    except InputError:  # which is a ValueError
        raise
    except (ValueError, LookupError, struct.error) as error:
        raise unreadable_error() from error


class _Scan:
    def __init__(self, stream: bytes, check_cancelled: Callable[[], None]) -> None:
        self._stream, self._check_cancelled = stream, check_cancelled
        self._is_excel_97 = stream[4:6] == _EXCEL_97
        self._cell_count, self._code_page = 0, "cp1252"
        codes, formats_of_styles, sheet_starts = {}, [], {}
        for kind, data in self._records(0):
            if kind == _PASSWORD:
                raise unreadable_error()
            if kind == _CODE_PAGE and 874 <= (page := struct.unpack_from("<H", data)[0]) <= 1258:
                self._code_page = f"cp{page}"
            elif kind == _FORMAT:
                codes[struct.unpack_from("<H", data)[0]] = self._text(data, 4 if self._is_excel_97 else 3)
            elif kind == _STYLE:
                formats_of_styles.append(struct.unpack_from("<H", data, 2)[0])
            elif kind == _SHEET and data[5] == _WORKSHEET:
                sheet_starts[self._text(data, 7)] = struct.unpack_from("<I", data)[0]
        check_sheet_count(len(sheet_starts))
        self._time_styles = {style for style, number in enumerate(formats_of_styles) if is_time_format(number, codes)}
        self.time_cells = {name: self._sheet(start) for name, start in sheet_starts.items()}

    def _text(self, data: bytes, offset: int) -> str:
        """The one that ends a record, from just after its length."""
        if not self._is_excel_97:
            return data[offset:].decode(self._code_page, "replace")
        return data[offset + 1 :].decode("utf-16-le" if data[offset] & 1 else "latin-1", "replace")

    def _sheet(self, start: int) -> TimeCells:
        cells = {}
        for kind, data in self._records(start):
            if kind == _DIMENSIONS:  # GDAL makes room for all of these, filled or not
                _, rows, _, columns = struct.unpack_from("<IIHH" if self._is_excel_97 else "<4H", data)
                self._cell_count += rows * columns
                if self._cell_count > MOST_CELLS:
                    raise too_many_cells_error()
            elif self._time_styles:
                for row, column, style, days in _numbers_in(kind, data):
                    if style in self._time_styles and (text := time_text(24 * days)):
                        cells[row, column] = text
        return cells

    def _records(self, offset: int) -> Iterator[tuple[int, bytes]]:
        """From a beginning to its end, without the charts within."""
        depth = 0
        for count in itertools.count():
            if count % 10_000 == 0:
                self._check_cancelled()
            kind, size = struct.unpack_from("<HH", self._stream, offset)
            depth += {_BEGINNING: 1, _END: -1}.get(kind, 0)
            if depth <= 0:
                return
            if depth == 1:
                yield kind, self._stream[offset + 4 : offset + 4 + size]
            offset += 4 + size


def _numbers_in(kind: int, data: bytes) -> Iterator[tuple[int, int, int, float]]:
    """Row, column, style and value. A formula's result that is no number comes as NaN."""
    if kind in (_NUMBER, _FORMULA):
        yield struct.unpack_from("<HHHd", data)
    elif kind in (_SHORT_NUMBER, _MANY_SHORT_NUMBERS):
        row, first_column = struct.unpack_from("<HH", data)
        for index in range((len(data) - 4) // 6):
            style, packed = struct.unpack_from("<Hi", data, 4 + 6 * index)
            yield row, first_column + index, style, _unpacked(packed)


def _unpacked(packed: int) -> float:
    """An RkNumber: 30 bits of an integer or of a double, and two flags."""
    is_hundredfold, is_integer = packed & 1, packed & 2
    value = packed >> 2 if is_integer else struct.unpack("<d", struct.pack("<ii", 0, packed & ~3))[0]
    return float(value / 100 if is_hundredfold else value)
