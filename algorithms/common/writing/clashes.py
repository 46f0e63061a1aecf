"""No output may go where an input is, or another output. This holds for any algorithm's parameters."""

from __future__ import annotations

from itertools import combinations, product

from qgis.core import QgsProcessingParameterDefinition

from ....core.messages import InputError, tr
from ..running.run import Run
from .destination import Destination, destination_text
from .places import Place
from .sources import Sources


def refuse_clashes(run: Run) -> None:
    """For the main thread, before anything is written."""
    definitions = run.algorithm.parameterDefinitions()
    outputs = {one.name(): _written_by(run, one) for one in definitions if one.isDestination()}
    written = [(name, place) for name, places in outputs.items() for place in places]
    if not written:
        return
    sources = Sources(run, ask_servers=not all(place.is_file for _, place in written))
    for definition in (one for one in definitions if not one.isDestination()):
        for read, (name, place) in product(set(sources.of_parameter(definition)), written):
            if place.overlaps(read):
                message = tr("{parameter} would overwrite the input {input}. Choose another file or layer name.")
                raise InputError(message.format(parameter=run.label(name), input=run.label(definition.name())))
    for (one, place), (other, other_place) in combinations(written, 2):
        # Two tables of one file would wait for each other's lock.
        if one != other and (place.shares_store_with if place.is_file else place.overlaps)(other_place):
            if place.is_file:
                message, where = (
                    tr("{one} and {other} would both write to {place}. Give them separate files."),
                    place.store,
                )
            else:
                message, where = (
                    tr("{one} and {other} would both write to {place}. Give them separate tables."),
                    place.table,
                )
            raise InputError(message.format(one=run.label(one), other=run.label(other), place=where))


def reads_file(run: Run, path: str) -> bool:
    """For the main thread."""
    sources, file = Sources(run, ask_servers=False), Place(path)
    inputs = (one for one in run.algorithm.parameterDefinitions() if not one.isDestination())
    return any(file.overlaps(place) for one in inputs for place in sources.of_parameter(one))


def _written_by(run: Run, definition: QgsProcessingParameterDefinition) -> list[Place]:
    name = definition.name()
    if definition.type() in ("sink", "vectorDestination"):
        return Destination.of(run, name).places()
    path = destination_text(run, name)
    return [Place(path)] if path and definition.type() != "folderDestination" else []
