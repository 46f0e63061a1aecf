"""The work as the input of "Fit transformation"."""

from __future__ import annotations

import csv
from collections import Counter
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingUtils, QgsProject

from ...algorithms.common.running.run import Run
from ...algorithms.transformations.coordinates import position_in
from ...algorithms.transformations.fit.choices import NAME_SEPARATOR, name_key
from ...core.fitting.models import HEIGHT_MODELS, MODELS, height_model_named, model_named
from ...core.maths import Array
from ...core.messages import InputError, tr
from ...core.number_text import parse_number
from ..file_names import as_file_name
from .work import Work

FIT_TOOL = "gk:fittransformation"
_FIELDS = {
    "NAME_FIELD": "name",
    "NORTH_FIELD": "source_north",
    "EAST_FIELD": "source_east",
    "HEIGHT_FIELD": "source_height",
    "TARGET_NORTH_FIELD": "target_north",
    "TARGET_EAST_FIELD": "target_east",
    "TARGET_HEIGHT_FIELD": "target_height",
    "CHECK_FIELD": "check",
}


def new_run(parameters: dict[str, Any]) -> Run:
    """For the parts of the tool that the panel calls itself. Its log keeps the warnings."""
    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    context.setTransformContext(project.transformContext())
    tool = QgsApplication.processingRegistry().createAlgorithmById(FIT_TOOL)
    return Run(tool, parameters, context, QgsProcessingFeedback(False))


def warnings_of(run: Run) -> list[str]:
    return list(dict.fromkeys(warning.text for warning in run.feedback.warnings))


def title_of(work: Work) -> str:
    return work.name or tr("Calibration")


def crs_parameters(work: Work) -> dict[str, Any]:
    sides = {"SOURCE_CRS": work.source, "TARGET_CRS": work.target}
    return {name: side.crs for name, side in sides.items() if side.definition}


def fit_settings(work: Work) -> dict[str, Any]:
    """All parameters but the points and the outputs."""
    settings = {
        **crs_parameters(work),
        "MODEL": MODELS.index(model_named(work.model)),
        "HEIGHT_MODEL": HEIGHT_MODELS.index(height_model_named(work.height_model)),
        "TOLERANCE": work.tolerance,
        "SPREAD": work.spreads,
        "DROP_BLUNDERS": False,
    }
    return {**settings, "GEOID": work.geoid, "ELLIPSOIDAL_SIDE": work.ellipsoidal_side} if work.geoid else settings


def coordinates_of(work: Work, side: int, kind: str) -> Array:
    """Rows of east, north and height, read as the tool reads text fields. NaN for what is empty or no number."""
    cells = (pair.cells(side) for pair in work.pairs)
    rows = [(*position_in(east, north, kind), parse_number(height)) for north, east, height in cells]
    return np.array(rows, float).reshape(-1, 3).T


def point_names(work: Work) -> list[str]:
    """LEAVE_OUT goes by name, so a point that is left out needs one of its own, without commas."""
    names = [pair.name.strip() or str(row) for row, pair in enumerate(work.pairs, 1)]
    counts = Counter(map(name_key, names))
    for row, pair in enumerate(work.pairs):
        if not pair.is_used and (counts[name_key(names[row])] > 1 or NAME_SEPARATOR.search(names[row])):
            name = f"{NAME_SEPARATOR.sub(' ', names[row]).strip()} #{row + 1}".strip()
            while counts[name_key(name)]:
                name += "′"
            names[row] = name
    return names


def fit_parameters(work: Work) -> dict[str, Any]:
    """With the points in a temporary table, so that the run can be repeated from the history."""
    path = QgsProcessingUtils.generateTempFilename("points.csv").removesuffix("points.csv")
    path += f"{as_file_name(title_of(work))}.csv"
    named = [(name, pair) for name, pair in zip(point_names(work), work.pairs) if pair.has_both_sides]
    try:
        with open(path, "w", encoding="utf-8-sig", errors="replace", newline="") as file:
            writer = csv.writer(file, quoting=csv.QUOTE_ALL)
            writer.writerow(_FIELDS.values())
            writer.writerows([name, *pair.source, *pair.target, int(pair.is_check)] for name, pair in named)
    except OSError as error:
        raise not_written_error(path, error) from error
    left_out = ", ".join(name for name, pair in named if not pair.is_used)
    return {"INPUT": path, **_FIELDS, **fit_settings(work), "LEAVE_OUT": left_out, "OUTPUT": "TEMPORARY_OUTPUT"}


def not_written_error(path: object, error: OSError) -> InputError:
    message = tr("{path} could not be written: {reason}. Check the free space and your rights there.")
    return InputError(message.format(path=path, reason=error.strerror))
