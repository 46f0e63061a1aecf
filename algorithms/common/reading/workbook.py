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
from ....core.files.registry import WORKBOOK_DRIVERS
from ....core.files.text.text_file import first_bytes
from ....core.messages import InputError, tr
from ..bridge.compat import gdal_errors, quiet_gdal

_MOST_MEGABYTES = 30  # GDAL holds a whole workbook in memory


def is_workbook(path: Path) -> bool:
    """Programs also write plain text under these names."""
    return path.suffix.lower() in WORKBOOK_DRIVERS and first_bytes(path).startswith((b"PK", b"\xd0\xcf"))


class Workbook:
    def __init__(self, path: Path, check_cancelled: Callable[[], None]) -> None:
        if path.stat().st_size > _MOST_MEGABYTES * 10**6:
            message = tr("A workbook may have at most {limit} MB. Save the sheet as CSV.")
            raise InputError(message.format(limit=_MOST_MEGABYTES))
        self._check_cancelled = check_cancelled
        self._driver = WORKBOOK_DRIVERS[path.suffix.lower()]
        with self._as_text():
            self._dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, [self._driver])
            count = self._dataset.GetLayerCount() if self._dataset else 0
            self._names = [self._dataset.GetLayer(number).GetName() for number in range(count)]
        if not count:
            raise _unreadable_error()

    def sheet(self, wanted: str) -> SheetReader:
        """By its name or number; if none is wanted, the only one with points."""
        if wanted:
            return self._sheet(*self._loaded(self._name_of(wanted)))
        with_points, errors = {}, []
        for name in self._names:
            layer, row_count = self._loaded(name)
            try:
                with_points[name] = self._sheet(layer, row_count)
            except InputError as error:
                self._check_cancelled()
                errors.append(str(error))
        if not with_points:
            raise InputError(errors[0])
        if len(with_points) > 1:
            message = tr("Several sheets hold points. Set SHEET to one of: {sheets}.")
            raise InputError(message.format(sheets=", ".join(with_points)))
        (sheet,) = with_points.values()
        return sheet

    def _name_of(self, wanted: str) -> str:
        """A sheet that is called 2 goes before the second sheet."""
        by_name = {name.casefold(): name for name in self._names}
        by_number = {str(number): name for number, name in enumerate(self._names, 1)}
        name = by_name.get(wanted.casefold()) or by_number.get(wanted)
        if name is None:
            message = tr("The workbook has no sheet {sheet}. Set SHEET to one of: {sheets}.")
            raise InputError(message.format(sheet=wanted, sheets=", ".join(self._names)))
        return name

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
                self._check_cancelled()
            yield feature.GetFID(), [_text(feature.GetFieldAsString(index)) for index in range(width)]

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
                    raise _unreadable_error()
        finally:
            for key, value in before.items():
                gdal.SetThreadLocalConfigOption(key, value)


def _unreadable_error() -> InputError:
    return InputError(tr("The workbook cannot be read. It may be damaged or have a password: save the sheet as CSV."))


def _text(cell: str) -> str:
    """Spreadsheets store 114.1 as 114.09999999999999, which as DD.MMSS would be another angle."""
    is_float = len(cell) > 16 and re.fullmatch(r"-?\d+\.\d+(E-?\d+)?", cell)
    return f"{float(cell):.15g}" if is_float else cell
