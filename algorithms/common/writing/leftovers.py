"""What a run has written so far, so that all of it can be taken back if the run fails."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Callable

from osgeo import gdal

from ..bridge.compat import or_none
from .storage_locations import contents

# Removes one output, and names what stays of it.
Removal = Callable[[], list[str]]
_REMOVALS: ContextVar[list[Removal]] = ContextVar("removals")


@contextmanager
def recording(removals: list[Removal]) -> Iterator[None]:
    """Collects the removals of all that this thread writes meanwhile."""
    token = _REMOVALS.set(removals)
    try:
        yield
    finally:
        _REMOVALS.reset(token)


def on_failure(removal: Removal) -> None:
    _REMOVALS.get([]).append(removal)


def take_back(removals: list[Removal]) -> list[str]:
    """Names what stays."""
    return [name for removal in reversed(removals) for name in removal()]


class Snapshot:
    """Tells the files that were written since from those that were only there."""

    def __init__(self, paths: Iterable[str]) -> None:
        self._paths = set(paths)
        self._before = self._stamps()

    def had(self, path: str) -> bool:
        return path in self._before

    def claim(self, path: str) -> None:
        """For a file known to be written: a coarse clock may not show it."""
        if not os.path.isdir(path):
            self._before.pop(path, None)

    def remove_written(self) -> list[str]:
        written = [path for path, stamp in self._stamps().items() if self._before.get(path) != stamp]
        # A folder's files come before it.
        return [path for path in sorted(written, reverse=True) if not remove_file(path)]

    def _stamps(self) -> dict[str, tuple[int, ...]]:
        paths = [path for top in self._paths for path in (top, *contents(top))]
        return {path: stamp for path in paths if (stamp := _stamp(path))}


def remove_file(path: str) -> bool:
    """Or an empty folder. False if it stays."""
    if path.startswith("/vsi"):
        status = or_none(gdal.VSIStatL, path)
        or_none(gdal.RmdirRecursive if status and status.IsDirectory() else gdal.Unlink, path)
    else:
        with suppress(OSError):
            if os.path.isdir(path):
                os.rmdir(path)
            else:
                os.remove(path)
    return not _stamp(path)


def _stamp(path: str) -> tuple[int, ...]:
    """Empty if there is no such file. A folder's does not change."""
    if path.startswith("/vsi"):
        virtual = or_none(gdal.VSIStatL, path)
        if virtual is None:
            return ()
        return (0,) if virtual.IsDirectory() else (virtual.size, virtual.mtime)
    try:
        status = os.stat(path)
    except OSError:
        return ()
    return (status.st_ino, status.st_size, status.st_mtime_ns) if os.path.isfile(path) else (0,)
