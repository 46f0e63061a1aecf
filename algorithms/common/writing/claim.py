"""What a run has made at a destination, as against what it found there, and its removal."""

from __future__ import annotations

from typing import Any

from osgeo import gdal

from ..bridge.compat import gdal_errors, quiet_gdal
from .destination import Destination
from .leftovers import Snapshot
from .places import outermost, sidecars


class Claim:
    """To be made before the layer is."""

    def __init__(self, destination: Destination) -> None:
        self._destination, self._outer = destination, outermost(destination.file)
        self._in_archive = self._outer != destination.file
        files = [self._outer] if self._in_archive else [self._outer, *destination.parts, *sidecars(self._outer)]
        self._snapshot = Snapshot(files if destination.file else [])
        self._had_file = self._snapshot.had(self._outer)
        self._had_table, self._is_open = self._has_table(), False

    def opened(self) -> None:
        """From now on, what was there under this name is gone, unless it is added to."""
        self._is_open = True

    def remove(self) -> list[str]:
        """Names what stays."""
        place = self._destination
        name = place.server.name if place.server else f"{place.file} ({place.table})" if place.table else place.file
        if place.server or (self._had_file and (place.table or place.appends or self._in_archive)):
            if place.appends or self._in_archive:
                return [name] if self._is_open else []
            is_ours = self._is_open or (self._had_table is False and self._has_table())
            return [name] if is_ours and not self._drop_table() else []
        if self._is_open:
            self._snapshot.claim(self._outer)
        return self._snapshot.remove_written()

    def _has_table(self) -> bool | None:
        """None if that cannot be told, for a lock perhaps."""
        place = self._destination
        if place.server:
            return place.server.exists()
        if not (place.table and self._had_file):
            return False
        with gdal_errors(), quiet_gdal():
            dataset = gdal.OpenEx(place.file, gdal.OF_VECTOR | gdal.OF_UPDATE)  # else an empty one fails to open
            return None if dataset is None else dataset.GetLayerByName(place.table) is not None

    def _drop_table(self) -> bool:
        place = self._destination
        if place.server:
            return place.server.drop()
        with gdal_errors(), quiet_gdal():
            dataset: Any = gdal.OpenEx(place.file, gdal.OF_VECTOR | gdal.OF_UPDATE)
            if dataset is not None and (layer := dataset.GetLayerByName(place.table)) is not None:
                names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
                if layer.GetName() in names:
                    dataset.DeleteLayer(names.index(layer.GetName()))
            layer = dataset = None
        return self._has_table() is False
