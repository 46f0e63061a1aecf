"""Differences between the versions of QGIS, Qt and GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

from osgeo import gdal
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsField
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _TYPES.Double, int: _TYPES.Int, str: _TYPES.QString}
else:
    _TYPES = QtCore.QVariant
    _FIELD_TYPES = {float: _TYPES.Double, int: _TYPES.Int, str: _TYPES.String}


def make_field(name: str, kind: type, length: int = 0, precision: int = 0) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind], "", length, precision)


def holds(field: QgsField, kind: type) -> bool:
    return bool(field.type() == _FIELD_TYPES[kind])


def is_null(value: object) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def gdal_errors(module: Any = gdal) -> AbstractContextManager[Any]:
    """Makes GDAL 3.7 and later report by return value, as earlier ones do, without a global change."""
    return module.ExceptionMgr(useExceptions=False) if hasattr(module, "ExceptionMgr") else nullcontext()


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """For a call whose failure is an answer."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def text_of(value: object) -> str:
    """A field's value as a name: nothing for NULL, and 7 for 7.0."""
    if is_null(value):
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


def release_cached_crss() -> None:
    """When a thread ends, QGIS empties the CRSs that it first made, yet leaves them valid and in its caches."""
    if QtCore.QThread.currentThread() != QtCore.QCoreApplication.instance().thread():
        QgsCoordinateTransform.invalidateCache()
        QgsCoordinateReferenceSystem.invalidateCache()
