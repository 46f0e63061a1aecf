"""The sheet of a workbook that holds the points. XLS files are read by GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr

from ....core.files.base.table_reader import SheetReader
from ....core.files.registry import WORKBOOK_DRIVERS
from ....core.files.text.text_file import first_bytes
from ....core.files.workbooks.archive import Archive
from ....core.files.workbooks.ods import CONTENT, ods_sheets
from ....core.files.workbooks.sheet import Sheet, WorkbookError, number_text, unreadable_error
from ....core.files.workbooks.xls import TimeCells, xls_time_cells
from ....core.files.workbooks.xlsx import xlsx_sheets
from ....core.messages import InputError, tr
from ..bridge.compat import gdal_errors, gdal_options, quiet_gdal

_MOST_MEGABYTES = 30


def is_workbook(path: Path) -> bool:
    """Programs also write plain text under these names."""
    return path.suffix.lower() in WORKBOOK_DRIVERS and first_bytes(path).startswith((b"PK", b"\xd0\xcf"))


class SeveralSheets(InputError):
    """`names` are those of the sheets with points."""

    def __init__(self, message: str, names: list[str]) -> None:
        super().__init__(message)
        self.names = names


class Workbook:
    def __init__(self, path: Path, check_cancelled: Callable[[], None]) -> None:
        if path.stat().st_size > _MOST_MEGABYTES * 10**6:
            message = tr("A workbook may have at most {limit} MB. Save the sheet as CSV.")
            raise InputError(message.format(limit=_MOST_MEGABYTES))
        self._check_cancelled = check_cancelled
        if first_bytes(path).startswith(b"PK"):
            archive = Archive(path, check_cancelled)
            sheets = ods_sheets(archive) if archive.has(CONTENT) else xlsx_sheets(archive)
        else:
            sheets = _XlsFile(path, check_cancelled).sheets()
        if not sheets:
            raise unreadable_error()
        self._sheets = {sheet.name: sheet for sheet in sheets}

    def sheet_names(self) -> list[str]:
        return list(self._sheets)

    def sheet(self, wanted: str) -> SheetReader:
        """By its name or number; if none is wanted, the only one with points."""
        if wanted:
            return self._reader(self._name_of(wanted))
        with_points, errors = {}, []
        for name in self._sheets:
            try:
                with_points[name] = self._reader(name)
            except WorkbookError:
                raise
            except InputError as error:
                self._check_cancelled()
                errors.append(str(error))
        if not with_points:
            raise InputError(errors[0])
        if len(with_points) > 1:
            message = tr('Several sheets hold points. Set "Sheet" (SHEET) to one of: {sheets}.')
            raise SeveralSheets(message.format(sheets=", ".join(with_points)), list(with_points))
        (sheet,) = with_points.values()
        return sheet

    def _name_of(self, wanted: str) -> str:
        """A sheet that is called 2 goes before the second sheet."""
        by_name = {name.casefold(): name for name in self._sheets}
        by_number = {str(number): name for number, name in enumerate(self._sheets, 1)}
        name = by_name.get(wanted.casefold()) or by_number.get(wanted)
        if name is None:
            message = tr('The workbook has no sheet {sheet}. Set "Sheet" (SHEET) to one of: {sheets}.')
            raise InputError(message.format(sheet=wanted, sheets=", ".join(self._sheets)))
        return name

    def _reader(self, name: str) -> SheetReader:
        sheet = self._sheets[name]
        reader = SheetReader(partial(sheet.checked_rows, self._check_cancelled), sheet.row_count)
        reader.notes.append(tr("Sheet: {name}.").format(name=name))
        return reader


class _XlsFile:
    def __init__(self, path: Path, check_cancelled: Callable[[], None]) -> None:
        self._time_cells = xls_time_cells(path, check_cancelled)
        self._driver = WORKBOOK_DRIVERS[".xls"]
        with self._as_text():
            self._dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, [self._driver])

    def sheets(self) -> list[Sheet]:
        sheets = []
        with self._as_text():
            for number in range(self._dataset.GetLayerCount() if self._dataset else 0):
                layer = self._dataset.GetLayer(number)
                width = layer.GetLayerDefn().GetFieldCount()  # this is where the driver reads its options
                rows = partial(self._rows, layer, width, self._time_cells.get(layer.GetName(), {}))
                sheets.append(Sheet(layer.GetName(), layer.GetFeatureCount(), rows))
        return sheets

    def _rows(self, layer: Any, width: int, time_cells: TimeCells) -> Iterator[tuple[int, list[str]]]:
        layer.ResetReading()
        while feature := layer.GetNextFeature():
            number = feature.GetFID()
            texts = (number_text(feature.GetFieldAsString(column)) for column in range(width))
            yield number, [time_cells.get((number - 1, column), text) for column, text in enumerate(texts)]

    @contextmanager
    def _as_text(self) -> Iterator[None]:
        """GDAL would guess a header and types, and make 7 of the name 007."""
        options = {f"OGR_{self._driver}_HEADERS": "DISABLE", f"OGR_{self._driver}_FIELD_TYPES": "STRING"}
        try:
            with gdal_options(options), gdal_errors(), gdal_errors(ogr), quiet_gdal():
                gdal.ErrorReset()
                yield
                if gdal.GetLastErrorType() >= gdal.CE_Failure:  # it would go on with the rows before the damage
                    raise unreadable_error()
        except RuntimeError:  # another plugin has turned GDAL's exceptions on
            raise unreadable_error() from None
