"""The point formats that are read and written."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from .base.input_file import InputFile
from .base.point_format import ExportOption, PointFormat
from .base.reader import Reader
from .formats import cass, delimited, gsi, kof, landxml, sdr

# A file has the first format whose signature it fits. XML goes first: it names its own encoding, and may be one long
# line. The last two take whatever text is left.
FORMATS = (
    landxml.FORMAT,
    sdr.FORMAT,
    gsi.FORMAT,
    kof.FORMAT,
    cass.FORMAT,
    delimited.FORMAT,
)


def format_of(file: InputFile) -> PointFormat:
    return next(point_format for point_format in FORMATS if point_format.signature(file))


def open_reader(path: Path, encoding: str = "", check_cancelled: Callable[[], None] = lambda: None) -> Reader:
    """An empty `encoding` is detected. `check_cancelled` is called now and then, and raises to stop the work."""
    file = InputFile(path, encoding, check_cancelled)
    return format_of(file).reader(file)


def import_extensions() -> list[str]:
    return sorted({extension for point_format in FORMATS for extension in point_format.extensions})


def exports() -> list[tuple[PointFormat, ExportOption]]:
    """By their option numbers, which run from 0 without a gap."""
    pairs = [(point_format, option) for point_format in FORMATS for option in point_format.exports]
    return sorted(pairs, key=lambda pair: pair[1].number)


def export_option(number: int) -> ExportOption:
    return next(option for _, option in exports() if option.number == number)
