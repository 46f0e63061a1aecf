"""Differences between the versions of QGIS, Qt and GDAL."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from threading import RLock
from typing import Any, Callable

from osgeo import gdal, ogr, osr
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsField
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _TYPES.Double, int: _TYPES.Int, str: _TYPES.QString}
else:
    _TYPES = QtCore.QVariant
    _FIELD_TYPES = {float: _TYPES.Double, int: _TYPES.Int, str: _TYPES.String}
_GLOBAL_OPTIONS = RLock()


def make_field(name: str, kind: type, length: int = 0, precision: int = 0) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind], "", length, precision)


def holds(field: QgsField, kind: type) -> bool:
    return bool(field.type() == _FIELD_TYPES[kind])


def is_null(value: object) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def gdal_errors(module: Any = gdal) -> AbstractContextManager[Any]:
    """Makes GDAL 3.7 and later report by return value. Earlier ones may raise: a call that can fail needs `or_none`."""
    return module.ExceptionMgr(useExceptions=False) if hasattr(module, "ExceptionMgr") else nullcontext()


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """For a call whose failure is an answer."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def or_none(call: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
    """The result of a GDAL call. None if it fails, also after another plugin has called `UseExceptions`.

    Before GDAL 3.7 that switch is one for all threads and plugins, so it is not ours to turn off.
    """
    with gdal_errors(), gdal_errors(ogr), gdal_errors(osr), quiet_gdal():
        try:
            return call(*arguments, **keywords)
        except RuntimeError:
            return None


@contextmanager
def gdal_options(options: dict[str, str]) -> Iterator[None]:
    """Configuration options for this thread. GDAL 3.3 can set them only for all, so there our threads take turns."""
    lock: AbstractContextManager[Any]
    if hasattr(gdal, "SetThreadLocalConfigOption") and hasattr(gdal, "GetThreadLocalConfigOption"):
        read, write, lock = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption, nullcontext()
    else:
        read, write, lock = gdal.GetConfigOption, gdal.SetConfigOption, _GLOBAL_OPTIONS
    with lock:
        before = {key: read(key, None) for key in options}
        try:
            for key, value in options.items():
                write(key, value)
            yield
        finally:
            for key, value in before.items():
                write(key, value)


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
