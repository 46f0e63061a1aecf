"""An older output is replaced whole or not at all. GDAL would delete those of its files that it can, and then fail."""

from __future__ import annotations

import os
from collections.abc import Iterable

from ....core.messages import InputError, tr
from ..bridge.open_layers import close_readers_of_dropped_layers
from ..running.run import Run
from .destination import Destination, destination_text


def refuse_unreplaceable_outputs(run: Run) -> None:
    """All of them, before the first is written."""
    for definition in run.algorithm.destinationParameterDefinitions():
        name = definition.name()
        is_layer = definition.type() in ("sink", "vectorDestination")
        refuse_unreplaceable(Destination.of(run, name).replaced_files() if is_layer else [destination_text(run, name)])


def refuse_unreplaceable(paths: Iterable[str]) -> None:
    for path in filter(os.path.isfile, paths):
        if not os.access(path, os.W_OK):
            message = tr("{path} is read-only, so it cannot be replaced. Choose another name.")
            raise InputError(message.format(path=path))
        if _is_in_use(path):
            close_readers_of_dropped_layers()
        if _is_in_use(path):
            message = tr(
                "{path} is in use, so it cannot be replaced. Remove its layer from the QGIS project, and close it in "
                "other programs, such as a spreadsheet. Or choose another name."
            )
            raise InputError(message.format(path=path))


def _is_in_use(path: str) -> bool:
    """Giving a file the name that it has changes nothing, but Windows refuses it while the file is open."""
    try:
        os.rename(path, path)
    except OSError as error:
        return isinstance(error, PermissionError)
    return False
