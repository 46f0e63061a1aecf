"""The name under which a result opens."""

from __future__ import annotations

from ..running.run import Run

_SEPARATOR = " – "


def first_name(name: str) -> str:
    """Of the layer with which the job began, so that names do not grow with each tool."""
    return name.partition(_SEPARATOR)[0]


def name_after_input(run: Run, parameter: str, layer_id: str, title: str = "") -> None:
    """Unless the user or a model has chosen a name. QGIS gives a file that is not temporary its own name."""
    label, input_name = run.algorithm.parameterDefinition(parameter).description(), run.feedback.input_name
    if (title or input_name) and run.context.willLoadLayerOnCompletion(layer_id):
        details = run.context.layerToLoadOnCompletionDetails(layer_id)
        if details.name == label:
            details.name = title or f"{first_name(input_name)}{_SEPARATOR}{label}"
