"""The work as an entry of the QGIS project: JSON under gk_tools/calibration. docs/calibration.md describes it."""

from __future__ import annotations

import json
import math
from itertools import count
from typing import Any

from qgis.core import QgsProject

from ...core.fitting.models import height_model_named, model_named
from ...core.messages import InputError, tr
from .work import Cells, PointPair, Work, WorkSide

SCOPE, KEY = "gk_tools", "calibration"
_VERSION = 1


def read_work(project: QgsProject) -> Work:
    """Raises InputError if the entry is damaged, or from a later release."""
    text, _ = project.readEntry(SCOPE, KEY)
    if not text:
        return Work()
    try:
        entry = json.loads(text)
        if _typed(entry["version"], int) <= _VERSION:
            return _work_from(entry)
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError, InputError) as error:
        raise InputError(tr("The calibration in this project is damaged, and cannot be shown.")) from error
    raise InputError(tr("The calibration in this project is from a later GK Tools. Update the plugin to see it."))


def write_work(project: QgsProject, work: Work) -> None:
    if work == Work():
        project.removeEntry(SCOPE, KEY)
    else:
        entry = {"version": _VERSION, **work._asdict()}
        entry["source"], entry["target"] = work.source._asdict(), work.target._asdict()
        project.writeEntry(SCOPE, KEY, json.dumps(entry))
    project.setDirty(True)


def set_entry_aside(project: QgsProject) -> str:
    """Copies it to a key that is free, and returns that."""
    keys = (f"{KEY}_kept_{number}" for number in count(1))
    key = next(key for key in keys if not project.readEntry(SCOPE, key)[0])
    project.writeEntry(SCOPE, key, project.readEntry(SCOPE, KEY)[0])
    return f"{SCOPE}/{key}"


def _work_from(entry: dict[str, Any]) -> Work:
    tolerance = float(entry["tolerance"])
    if not 0 < tolerance < math.inf or entry["ellipsoidal_side"] not in range(3):
        raise ValueError
    return Work(
        name=_typed(entry["name"], str),
        pairs=tuple(map(_pair_from, _typed(entry["pairs"], list))),
        source=_side_from(entry["source"]),
        target=_side_from(entry["target"]),
        model=model_named(entry["model"]).key,
        height_model=height_model_named(entry["height_model"]).key,
        tolerance=tolerance,
        spreads=_typed(entry["spreads"], bool),
        geoid=_typed(entry["geoid"], str),
        ellipsoidal_side=int(entry["ellipsoidal_side"]),
        reading_warnings=tuple(_typed(text, str) for text in entry["reading_warnings"]),
    )


def _pair_from(values: Any) -> PointPair:
    name, source, target, is_used, is_check = values
    return PointPair(_typed(name, str), _cells(source), _cells(target), _typed(is_used, bool), _typed(is_check, bool))


def _side_from(values: dict[str, Any]) -> WorkSide:
    epoch = None if values["epoch"] is None else float(values["epoch"])
    side = WorkSide(_typed(values["definition"], str), epoch, _cells(values["titles"]))
    if side.definition and not side.crs.isValid():  # it must not pass for a site system
        raise ValueError
    return side


def _cells(values: Any) -> Cells:
    north, east, height = (_typed(value, str) for value in _typed(values, list))
    return north, east, height


def _typed(value: Any, kind: type) -> Any:
    if not isinstance(value, kind):
        raise TypeError
    return value
