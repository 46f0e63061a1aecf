"""A file, or a table in a file or a database, and whether two of them are the same."""

from __future__ import annotations

import os
import re
import sys
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProviderRegistry

_ARCHIVE = re.compile(r"(/vsi(zip|gzip|tar|7z|rar)/\{?)+")
_JOURNALS = ("-journal", "-wal", "-shm")


class StorageLocation(NamedTuple):
    """`store` is a path, or a database's identity. An empty `table` stands for all that it holds."""

    store: str
    table: str = ""
    is_file: bool = True
    is_used: bool = True  # False for a sidecar that is not there, but would be read if it were

    def shares_store_with(self, other: StorageLocation) -> bool:
        if not (self.is_file and other.is_file):
            return self.store == other.store
        if not (self.is_used or other.is_used):
            return False
        return is_same_file(self.store, other.store)

    def overlaps(self, other: StorageLocation) -> bool:
        is_whole_store = not self.table or not other.table
        return self.shares_store_with(other) and (is_whole_store or self.table == other.table)


def is_same_file(one: str, other: str) -> bool:
    if _normalised_path(one) == _normalised_path(other):
        return True
    try:
        first, second = os.stat(one), os.stat(other)
    except (OSError, ValueError):
        return False
    if first.st_ino and second.st_ino:
        return os.path.samestat(first, second)
    # Some network drives number every file 0, and one file may still be reached by two paths.
    has_same_name = os.path.basename(one).lower() == os.path.basename(other).lower()
    return has_same_name and (first.st_size, first.st_mtime_ns) == (second.st_size, second.st_mtime_ns)


def file_locations(path: str, table: str = "") -> list[StorageLocation]:
    """The file with its sidecars, or the folder with its files."""
    path, table = archive_or_file(path), table.lower()
    locations = [StorageLocation(path, table)]
    files = {path}
    if os.path.islink(path):
        files.add(os.path.realpath(path))
    for file in files:
        locations += [StorageLocation(sidecar, table, is_used=os.path.exists(sidecar)) for sidecar in sidecars(file)]
    return locations + [StorageLocation(inner, table) for inner in contents(path)]


def sidecars(path: str) -> list[str]:
    """What belongs to a file of this name, whether it is there or not."""
    stem, suffix = os.path.splitext(path)
    if suffix.lower() == ".dbf" and os.path.exists(stem + ".shp"):
        return [stem + ".shp", *sidecars(stem + ".shp")]
    known = QgsProviderRegistry.instance().providerMetadata("ogr").sidecarFilesForUri("/x" + suffix.lower())
    endings = [os.path.basename(name)[1:] for name in known]
    # QGIS lists none for these. Beside a CSV file, they belong to the shapefile of that name if there is one.
    if suffix.lower() == ".dbf" or (suffix.lower() == ".csv" and not os.path.exists(stem + ".dbf")):
        endings += [ending for ending in (".prj", ".cpg") if os.path.exists(stem + ending)]
    return [stem + ending for ending in endings] + [path + journal for journal in _JOURNALS]


def raster_sidecars(path: str) -> list[str]:
    """What GDAL reads with a raster of this name, whether it is there or not."""
    endings = (".aux.xml", ".ovr", ".ovr.aux.xml", ".msk", ".msk.ovr", ".vat.dbf", ".vat.cpg", "w")
    return [*(path + ending for ending in endings), world_file(path)]


def world_file(path: str) -> str:
    """Such as a.tfw for a.tif."""
    stem, suffix = os.path.splitext(path)
    return stem + suffix[:2] + suffix[-1:] + ("W" if suffix.isupper() else "w")


def contents(folder: str) -> list[str]:
    return [os.path.join(root, name) for root, folders, files in os.walk(folder) for name in (*folders, *files)]


def archive_or_file(path: str) -> str:
    """The archive, for a path that leads into one."""
    prefix = _ARCHIVE.match(path)
    if not prefix:
        return path
    inner = Path(path[prefix.end() :].replace("}", ""))
    chain = [inner, *inner.parents]
    found = [one for one in chain if os.path.isfile(one)] or [one for one in chain if one.suffix.lower() == ".zip"]
    return str(found[-1] if found else inner)


def _normalised_path(path: str) -> str:
    """GDAL looks for a suffix in either case, also where the file system tells them apart."""
    stem, suffix = os.path.splitext(os.path.realpath(path))
    return (stem.lower() if sys.platform in ("win32", "darwin") else stem) + suffix.lower()
