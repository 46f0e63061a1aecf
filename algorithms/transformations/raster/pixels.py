"""Blocks of pixels. They go to and from GDAL as bytes: its array module is often built for another numpy."""

from __future__ import annotations

import errno
from collections.abc import Iterator
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal

from ....core.maths import Array, Mask
from ...common.bridge.compat import or_none

# By GDAL's names.
DATA_TYPES = {
    "Byte": "uint8",
    "UInt16": "uint16",
    "Int16": "int16",
    "UInt32": "uint32",
    "Int32": "int32",
    "Float32": "float32",
    "Float64": "float64",
    "Int8": "int8",
    "UInt64": "uint64",
    "Int64": "int64",
    "Float16": "float32",
}


class PixelWindow(NamedTuple):
    column: int
    row: int
    width: int
    height: int

    def tiles(self, side: int) -> Iterator[PixelWindow]:
        right, bottom = self.column + self.width, self.row + self.height
        for row in range(self.row, bottom, side):
            for column in range(self.column, right, side):
                yield PixelWindow(column, row, min(side, right - column), min(side, bottom - row))

    def points(self, shares: Array) -> Array:
        """Two rows, of column and row. `shares` run from 0 at its upper left corner to 1 at the lower right."""
        return shares * [[self.width], [self.height]] + [[self.column], [self.row]]


class PixelBlock(NamedTuple):
    values: Any  # by band, row and column
    void: Mask | None = None  # of that shape, or with one band for all; None if every pixel has data


def gdal_type(dtype: Any) -> int:
    """Before GDAL 3.7 a signed byte is a byte with a label."""
    name = next(name for name, ours in DATA_TYPES.items() if ours == dtype.name)
    return int(gdal.GetDataTypeByName(name) or gdal.GDT_Byte)


def checked(call: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    """The result of a GDAL call that writes. If it fails, an OSError with GDAL's reason."""

    def attempt() -> tuple[Any] | None:
        gdal.ErrorReset()
        result = call(*arguments, **keywords)
        return None if gdal.GetLastErrorType() >= gdal.CE_Failure else (result,)

    outcome = or_none(attempt)
    if outcome is None:
        raise OSError(errno.EIO, gdal.GetLastErrorMsg().strip().rstrip("."))
    return outcome[0]


def write_pixels(target: Any, column: int, row: int, values: Any) -> None:
    """To a dataset, or to one band."""
    height, width = values.shape[-2:]
    checked(target.WriteRaster, column, row, width, height, values.tobytes(), buf_type=gdal_type(values.dtype))


def mask_bytes(void: Mask) -> Any:
    """As GDAL has a mask: 0 where no band has data, else 255."""
    return (~void.all(axis=0)).view(np.uint8) * np.uint8(255)
