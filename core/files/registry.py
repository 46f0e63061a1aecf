"""The point formats that are read and written: one record for each.

A format's code is a module in formats/. The dialogs need only the records, so QGIS starts without that code.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from ..lazy import lazy_function
from ..messages import tr

if TYPE_CHECKING:
    from .base.input_file import InputFile
    from .base.reader import Reader
    from .base.writer import Writer


@dataclass(frozen=True)
class ExportOption:
    """One choice of the parameter FORMAT in "Export survey points"."""

    number: int  # saved models and scripts have it: take the next free one, and never change it
    extension: str  # with its dot
    label: Callable[[], str]  # a function, since the language is not known when this module is imported
    writer: Callable[..., Writer]  # takes the number of decimals


@dataclass(frozen=True)
class PointFormat:
    name: str  # as docs/point-files.md has it
    extensions: tuple[str, ...]  # with their dots; those that the import dialog shows
    module: str  # in formats/
    signature_name: str  # of its function that tells whether a file has this format
    reader_name: str  # of its `Reader`
    exports: tuple[ExportOption, ...] = ()

    def fits(self, file: InputFile) -> bool:
        return bool(_in_format(self.module, self.signature_name)(file))

    def reader(self, file: InputFile) -> Reader:
        return _in_format(self.module, self.reader_name)(file)


def _in_format(module: str, name: str) -> Callable[..., Any]:
    return lazy_function(f"files.formats.{module}", name)


_PNEZD = ExportOption(
    0,
    ".csv",
    lambda: tr("PNEZD: point, north, east, height, description (.csv)"),
    _in_format("delimited", "PnezdWriter"),
)
_CASS = ExportOption(
    1, ".dat", lambda: tr("CASS: name, code, east, north, height (.dat)"), _in_format("cass", "CassWriter")
)
_KOF = ExportOption(2, ".kof", lambda: tr("KOF, fixed columns (.kof)"), _in_format("kof", "KofWriter"))
_LANDXML = ExportOption(3, ".xml", lambda: tr("LandXML points (.xml)"), _in_format("landxml", "LandXmlWriter"))
_DEGREES = ExportOption(4, ".csv", lambda: tr("Decimal degrees (.csv)"), _in_format("delimited", "DegreesWriter"))
_PACKED = ExportOption(
    5, ".csv", lambda: tr("Packed degrees DD.MMSS (.csv)"), _in_format("delimited", "PackedDegreesWriter")
)

# A file has the first format whose signature it fits. XML goes first: it names its own encoding, and may be one long
# line. The last two take whatever text is left.
FORMATS = (
    PointFormat("JobXML", (".jxl",), "jobxml", "is_jobxml", "JobXmlReader"),
    PointFormat("LandXML", (".xml",), "landxml", "is_xml", "LandXmlReader", (_LANDXML,)),
    PointFormat("SDR", (".sdr",), "sdr", "is_sdr", "SdrReader"),
    PointFormat("GSI", (".gsi",), "gsi", "is_gsi", "GsiReader"),
    PointFormat("RW5", (".rw5",), "rw5", "is_rw5", "Rw5Reader"),
    PointFormat("Nikon RAW", (".raw",), "nikon", "is_nikon", "NikonReader"),
    PointFormat("South RAW", (".dat",), "south", "is_south", "SouthReader"),
    PointFormat("M5, R4, R5", (".m5", ".dat"), "zeiss", "is_zeiss", "ZeissReader"),
    PointFormat("REC 500", (".dat",), "rec500", "is_rec500", "Rec500Reader"),
    PointFormat("ARE", (".are",), "are", "is_are", "AreReader"),
    PointFormat("KOF", (".kof",), "kof", "is_kof", "KofReader", (_KOF,)),
    PointFormat("CASS", (".dat",), "cass", "is_cass", "CassReader", (_CASS,)),
    PointFormat("CSV", (".csv", ".txt"), "delimited", "is_any_text", "DelimitedReader", (_PNEZD, _DEGREES, _PACKED)),
)
# The endings of workbooks, with their drivers in GDAL.
WORKBOOK_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".xls": "XLS", ".ods": "ODS"}


def format_of(file: InputFile) -> PointFormat:
    return next(point_format for point_format in FORMATS if point_format.fits(file))


def open_reader(path: Path, encoding: str = "", check_cancelled: Callable[[], None] = lambda: None) -> Reader:
    """An empty `encoding` is detected. `check_cancelled` is called now and then, and raises to stop the work."""
    from .base.input_file import InputFile

    file = InputFile(path, encoding, check_cancelled)
    return format_of(file).reader(file)


def import_extensions() -> list[str]:
    return sorted({*WORKBOOK_DRIVERS, *(extension for one in FORMATS for extension in one.extensions)})


def exports() -> list[tuple[PointFormat, ExportOption]]:
    """By their option numbers, which run from 0 without a gap."""
    pairs = [(point_format, option) for point_format in FORMATS for option in point_format.exports]
    return sorted(pairs, key=lambda pair: pair[1].number)


def export_option(number: int) -> ExportOption:
    return next(option for _, option in exports() if option.number == number)
