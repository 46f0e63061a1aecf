"""A raster among a run's outputs. Its files are made in a folder of their own, and get their place only when whole."""

from __future__ import annotations

import errno
import glob
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from traceback import clear_frames
from uuid import uuid4

from osgeo import gdal

from ....core.messages import InputError, tr
from ..bridge.compat import or_none
from ..running.run import Run
from .clashes import files_read
from .leftovers import on_failure, remove_file
from .naming import name_after_input
from .replacing import refuse_unreplaceable
from .storage_locations import StorageLocation, is_same_file, raster_sidecars, world_file

# Rasters of one name in different formats share these, so a new one would change how the input is read.
_SHARED_ENDINGS = (".prj", ".hdr", ".wld")
_READ_SHARED_FILES = (".shp", ".csv", ".asc", ".bil", ".bip", ".bsq", ".flt", ".dat", ".sdat")
_PICTURES = (".jpg", ".jpeg", ".tif", ".tiff")  # each pair has one name for its world file


class RasterOutput:
    """To be made in the main thread."""

    def __init__(self, run: Run) -> None:
        self._run, self._read = run, files_read(run)

    def path(self) -> Path:
        """Also has the layer loaded afterwards, if the user asked for that."""
        run = self._run
        path = run.algorithm.parameterAsOutputLayer(run.parameters, "OUTPUT", run.context)
        _refuse_other_layers(run, Path(path))
        name_after_input(run, "OUTPUT", path)
        return Path(path)

    @contextmanager
    def staging(self, path: Path) -> Iterator[Path]:
        """The file to write. All in its folder goes beside `path`, and the folder above is for scratch files.

        Every dataset must be closed by the end.
        """
        scratch = path.with_name(f"{uuid4().hex}.part")
        folder = scratch / "whole"
        made: list[str] = []
        on_failure(lambda: [*_remove_folder(scratch), *(file for file in made if not remove_file(file))])
        try:
            if path.exists() and not path.is_file():
                raise OSError(errno.EEXIST, os.strerror(errno.EEXIST))
            folder.mkdir(parents=True)
            yield folder / path.name
            self._run.stop_if_cancelled()
            self._publish(folder, path, made)
        except OSError as error:
            clear_frames(error.__traceback__)  # they hold the datasets open
            message = tr("{path} could not be written: {reason}. Choose another place.")
            raise InputError(message.format(path=path, reason=error.strerror)) from None
        _remove_folder(scratch)

    def _publish(self, folder: Path, path: Path, made: list[str]) -> None:
        new = [str(path.with_name(file.name)) for file in sorted(folder.iterdir())]
        for file in new:
            if self._belongs_to_input(file):
                message = tr(
                    "{parameter} would overwrite the input {input}, or its side file {file}. Choose another name."
                )
                labels = {"parameter": self._run.label("OUTPUT"), "input": self._run.label("INPUT")}
                raise InputError(message.format(file=Path(file).name, **labels))
            if other := _other_owner(Path(file), path):
                message = tr(
                    "{parameter} needs the side file {file}, which {other} would read too. Choose another name."
                )
                raise InputError(message.format(parameter=self._run.label("OUTPUT"), file=Path(file).name, other=other))
        # An older output's statistics, overviews or world file would pass for the new one's.
        old = [file for file in _files_of(path) if os.path.isfile(file) and not self._belongs_to_input(file)]
        old = [file for file in old if not _other_owner(Path(file), path)]
        refuse_unreplaceable([*old, *new])
        for file in set(old) - set(new):
            os.remove(file)
        for file in new:
            os.replace(folder / Path(file).name, file)
            made.append(file)

    def _belongs_to_input(self, file: str) -> bool:
        stem, ending = os.path.splitext(file)
        names = [file]
        if ending.lower() in _SHARED_ENDINGS:
            suffixes = {os.path.splitext(read.store)[1] for read in self._read} - {".json"}  # not the transformation
            names += [stem + suffix for suffix in suffixes]
        return any(StorageLocation(name).overlaps(read) for name in names for read in self._read)


def _other_owner(side_file: Path, output: Path) -> str:
    """The name of another dataset beside the output that reads this file; empty if there is none."""
    is_shared = side_file.suffix.lower() in _SHARED_ENDINGS
    for other in output.parent.glob(f"{glob.escape(output.stem)}.*"):
        if other.stem == output.stem and not is_same_file(str(other), str(output)):
            reads_it = is_shared and other.suffix.lower() in _READ_SHARED_FILES
            if reads_it or (other.suffix.lower() in _PICTURES and is_same_file(world_file(str(other)), str(side_file))):
                return other.name
    return ""


def _refuse_other_layers(run: Run, path: Path) -> None:
    """GDAL would replace the whole GeoPackage."""
    dataset = or_none(gdal.OpenEx, str(path)) if path.suffix.lower() == ".gpkg" and path.is_file() else None
    if dataset is not None and (dataset.GetLayerCount() or len(dataset.GetSubDatasets()) > 1):
        message = tr("{parameter}: {file} holds other layers, which would be lost. Choose a new file.")
        raise InputError(message.format(parameter=run.label("OUTPUT"), file=path.name))


def _files_of(path: Path) -> set[str]:
    dataset = or_none(gdal.OpenEx, str(path), gdal.OF_RASTER) if path.is_file() else None
    listed: list[Path] = []
    if dataset is not None and dataset.GetDriver().ShortName != "VRT":  # a VRT lists its sources
        listed += map(Path, or_none(dataset.GetFileList) or [])
    beside = [str(file) for file in listed if file.parent == path.parent and file.name.startswith(f"{path.stem}.")]
    return {*beside, *raster_sidecars(str(path))}


def _remove_folder(folder: Path) -> list[str]:
    """Names it if it stays."""
    shutil.rmtree(folder, ignore_errors=True)
    return [str(folder)] if folder.exists() else []
