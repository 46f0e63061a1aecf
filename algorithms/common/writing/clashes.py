"""No output may go where an input is, or another output. This holds for any algorithm's parameters."""

from __future__ import annotations

from itertools import combinations, product
from typing import NamedTuple

from qgis.core import QgsProcessingParameterDefinition

from ....core.messages import InputError, tr
from ..running.run import Run
from .destination import Destination, destination_text
from .sources import Sources
from .storage_locations import StorageLocation, raster_sidecars


class _Written(NamedTuple):
    parameter: str
    location: StorageLocation


def refuse_clashes(run: Run) -> None:
    """For the main thread, before anything is written."""
    written = [
        _Written(definition.name(), location)
        for definition in run.algorithm.parameterDefinitions()
        if definition.isDestination()
        for location in _written_by(run, definition)
    ]
    if written:
        _refuse_overwriting_inputs(run, written)
        _refuse_shared_destinations(run, written)


def _refuse_overwriting_inputs(run: Run, written: list[_Written]) -> None:
    sources = Sources(run, ask_servers=not all(output.location.is_file for output in written))
    for definition in _inputs(run):
        for read, output in product(set(sources.of_parameter(definition)), written):
            if output.location.overlaps(read):
                message = tr("{parameter} would overwrite the input {input}. Choose another file or layer name.")
                raise InputError(
                    message.format(parameter=run.label(output.parameter), input=run.label(definition.name()))
                )


def _refuse_shared_destinations(run: Run, written: list[_Written]) -> None:
    for one, other in combinations(written, 2):
        if one.parameter == other.parameter:
            continue
        labels = {"one": run.label(one.parameter), "other": run.label(other.parameter)}
        # Even two tables of one file clash: they would wait for each other's lock.
        if one.location.is_file and one.location.shares_store_with(other.location):
            message = tr("{one} and {other} would both write to {place}. Give them separate files.")
            raise InputError(message.format(place=one.location.store, **labels))
        if not one.location.is_file and one.location.overlaps(other.location):
            message = tr("{one} and {other} would both write to {place}. Give them separate tables.")
            raise InputError(message.format(place=one.location.table, **labels))


def _inputs(run: Run) -> list[QgsProcessingParameterDefinition]:
    return [definition for definition in run.algorithm.parameterDefinitions() if not definition.isDestination()]


def reads_file(run: Run, path: str) -> bool:
    """For the main thread."""
    return any(map(StorageLocation(path).overlaps, files_read(run)))


def files_read(run: Run) -> list[StorageLocation]:
    """For the main thread."""
    sources = Sources(run, ask_servers=False)
    return [read for definition in _inputs(run) for read in sources.of_parameter(definition)]


def _written_by(run: Run, definition: QgsProcessingParameterDefinition) -> list[StorageLocation]:
    name = definition.name()
    if definition.type() in ("sink", "vectorDestination"):
        return Destination.of(run, name).locations()
    path = destination_text(run, name)
    if path and definition.type() == "rasterDestination":
        return [StorageLocation(file) for file in (path, *raster_sidecars(path))]
    return [StorageLocation(path)] if path and definition.type() != "folderDestination" else []
