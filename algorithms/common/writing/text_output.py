"""An optional text file among a run's outputs, such as a report."""

from __future__ import annotations

from pathlib import Path

from ....core.messages import InputError, tr
from ..running.run import Run
from .destination import Destination


def text_destination(run: Run, name: str) -> str:
    """For the main thread. Empty if that file is not wanted."""
    if not run.given(name):
        return ""
    path = str(run.algorithm.parameterAsFileOutput(run.parameters, name, run.context))
    if Destination(path, appends=False, has_options=False).holds(run.input_layer()):
        raise run.overwrites_input(name)
    return path


def write_text(path: str, text: str) -> str:
    """Writes beside the file and renames, so that no half of it is ever left."""
    partial = Path(path + ".part")
    try:
        partial.parent.mkdir(parents=True, exist_ok=True)
        partial.write_text(text, encoding="utf-8")
        partial.replace(path)
    except OSError as error:
        if partial.is_file():
            partial.unlink()
        message = tr("{path} could not be written: {reason}. Choose another place.")
        raise InputError(message.format(path=path, reason=error.strerror)) from error
    return path
