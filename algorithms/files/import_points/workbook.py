"""A sheet of a workbook, read by GDAL."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr

from ....core.files.base.table_reader import SheetReader
from ....core.files.text.text_file import first_bytes
from ....core.messages import InputError, tr
from ...common.bridge.compat import gdal_errors, quiet_gdal

WORKBOOK_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".xls": "XLS", ".ods": "ODS"}
LARGEST = 30_000_000  # bytes: GDAL holds a whole workbook in memory


def is_workbook(path: Path) -> bool:
    """Programs also write plain text under these names."""
    return path.suffix.lower() in WORKBOOK_DRIVERS and first_bytes(path).startswith((b"PK", b"\xd0\xcf"))


class Workbook:
    def __init__(self, path: Path, poll: Callable[[], None]) -> None:
        if path.stat().st_size > LARGEST:
            raise InputError(
                tr("A workbook may have at most {limit} MB. Save the sheet as CSV.").format(limit=LARGEST // 10**6)
            )
        self._poll, self._driver = poll, WORKBOOK_DRIVERS[path.suffix.lower()]
        with self._as_text():
            self._dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, [self._driver])
            count = self._dataset.GetLayerCount() if self._dataset else 0
            self._names = [self._dataset.GetLayer(number).GetName() for number in range(count)]
        if not count:
            raise _unreadable()

    def sheet(self, wanted: str) -> SheetReader:
        """By its name or number; if none is wanted, the only one with points."""
        names = {"sheets": ", ".join(self._names), "sheet": wanted}
        if wanted:
            numbered = {str(number): name for number, name in enumerate(self._names, 1)}
            name = ({name.casefold(): name for name in self._names}).get(wanted.casefold()) or numbered.get(wanted)
            if name is None:
                raise InputError(
                    tr("The workbook has no sheet {sheet}. Set SHEET to one of: {sheets}.").format(**names)
                )
            return self._sheet(*self._loaded(name))
        sheets, errors = {}, []
        for name in self._names:
            loaded = self._loaded(name)
            try:
                sheets[name] = self._sheet(*loaded)
            except InputError as error:
                self._poll()
                errors.append(str(error))
        if len(sheets) != 1:
            message = tr("Several sheets hold points. Set SHEET to one of: {sheets}.").format(sheets=", ".join(sheets))
            raise InputError(message if sheets else errors[0])
        return sheets.popitem()[1]

    def _loaded(self, name: str) -> tuple[Any, int]:
        with self._as_text():
            layer = self._dataset.GetLayerByName(name)
            return layer, layer.GetFeatureCount()

    def _sheet(self, layer: Any, count: int) -> SheetReader:
        sheet = SheetReader(partial(self._cells, layer), count)
        sheet.notes.append(tr("Sheet: {name}.").format(name=layer.GetName()))
        return sheet

    def _cells(self, layer: Any) -> Iterator[tuple[int, list[str]]]:
        layer.ResetReading()
        width = layer.GetLayerDefn().GetFieldCount()
        while feature := layer.GetNextFeature():
            if feature.GetFID() % 1000 == 0:
                self._poll()
            yield feature.GetFID(), [_text(feature.GetFieldAsString(place)) for place in range(width)]

    @contextmanager
    def _as_text(self) -> Iterator[None]:
        """GDAL would guess a header and types, and make 7 of the name 007."""
        options = {f"OGR_{self._driver}_HEADERS": "DISABLE", f"OGR_{self._driver}_FIELD_TYPES": "STRING"}
        before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
        try:
            for key, value in options.items():
                gdal.SetThreadLocalConfigOption(key, value)
            gdal.ErrorReset()
            with gdal_errors(), gdal_errors(ogr), quiet_gdal():
                yield
                if gdal.GetLastErrorType() >= gdal.CE_Failure:  # it would go on with the rows before the damage
                    raise _unreadable()
        finally:
            for key, value in before.items():
                gdal.SetThreadLocalConfigOption(key, value)


def _unreadable() -> InputError:
    return InputError(tr("The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV."))


def _text(cell: str) -> str:
    """Spreadsheets store 114.1 as 114.09999999999999, which as DD.MMSS would be another angle."""
    is_float = len(cell) > 16 and re.fullmatch(r"-?\d+\.\d+(E-?\d+)?", cell)
    return f"{float(cell):.15g}" if is_float else cell
