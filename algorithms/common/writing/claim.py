"""What a run has made at a destination, as against what it found there, and its removal."""

from __future__ import annotations

from osgeo import gdal

from ..bridge.compat import or_none
from .destination import Destination
from .leftovers import Snapshot
from .storage_locations import archive_or_file, sidecars


class Claim:
    """To be made before the layer is."""

    def __init__(self, destination: Destination) -> None:
        self._destination, self._outer = destination, archive_or_file(destination.file)
        self._in_archive = self._outer != destination.file
        files = [self._outer] if self._in_archive else [self._outer, *destination.parts, *sidecars(self._outer)]
        self._snapshot = Snapshot(files if destination.file else [])
        self._had_file = self._snapshot.had(self._outer)
        self._had_table, self._is_open = self._has_table(), False

    def opened(self) -> None:
        """From now on, what was there under this name is gone, unless it is added to."""
        self._is_open = True

    def remove(self) -> list[str]:
        """Removes what the run has made, and names what stays."""
        destination = self._destination
        shares_file = destination.table or destination.appends or self._in_archive
        if destination.server or (self._had_file and shares_file):
            return self._remove_from_shared_store()
        if self._is_open:
            self._snapshot.claim(self._outer)
        return self._snapshot.remove_written()

    def _remove_from_shared_store(self) -> list[str]:
        """The database, file or archive holds other data too, so only a whole table of ours can go."""
        if self._destination.appends or self._in_archive:
            return [self._name()] if self._is_open else []
        is_ours = self._is_open or (self._had_table is False and self._has_table())
        if not is_ours or self._drop_table():
            return []
        return [self._name()]

    def _name(self) -> str:
        destination = self._destination
        if destination.server:
            return destination.server.name
        if destination.table:
            return f"{destination.file} ({destination.table})"
        return destination.file

    def _has_table(self) -> bool | None:
        """None if that cannot be told, for a lock perhaps."""
        destination = self._destination
        if destination.server:
            return destination.server.exists()
        if not (destination.table and self._had_file):
            return False
        # Read-only, an empty one would fail to open.
        dataset = or_none(gdal.OpenEx, destination.file, gdal.OF_VECTOR | gdal.OF_UPDATE)
        return None if dataset is None else or_none(dataset.GetLayerByName, destination.table) is not None

    def _drop_table(self) -> bool:
        destination = self._destination
        if destination.server:
            return destination.server.drop()
        or_none(_delete_table, destination.file, destination.table)
        return self._has_table() is False


def _delete_table(file: str, table: str) -> None:
    dataset = gdal.OpenEx(file, gdal.OF_VECTOR | gdal.OF_UPDATE)
    if dataset is not None and (layer := dataset.GetLayerByName(table)) is not None:
        names = [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]
        if layer.GetName() in names:
            dataset.DeleteLayer(names.index(layer.GetName()))
