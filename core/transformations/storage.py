"""The transformation file: JSON that mirrors the classes. docs/transformations.md describes it.

Renaming a field of a step changes the format: raise VERSION then, and keep reading the old one.
"""

from __future__ import annotations

import json
import re
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, Union, get_args, get_origin, get_type_hints

from ..messages import InputError, tr
from .conversions import Geocentric, OtherProjection, Projection, Units
from .geoid import GeoidGrid
from .helmert import Helmert
from .plane import HeightSurface, Plane
from .spline import Spline
from .step import Inverted, Step, bare
from .transformation import Transformation

FORMAT, VERSION = "gk-tools-transformation", 2
LARGEST = 10_000_000  # bytes; the largest fit needs half
_STEPS: dict[str, type] = {
    "units": Units,
    "transverse_mercator": Projection,
    "proj": OtherProjection,
    "geocentric": Geocentric,
    "plane": Plane,
    "helmert": Helmert,
    "height_surface": HeightSurface,
    "spline": Spline,
    "geoid": GeoidGrid,
}
_NAMES = {kind: name for name, kind in _STEPS.items()}
_ROW = re.compile(r"\[\n[-+.\deEnul,\s]+\]")


def transformation_text(transformation: Transformation) -> str:
    content = _as_json(transformation)
    first = {key: content.pop(key) for key in ("description", "warning", "source", "target")}
    # The oldest version that can hold it, so that a colleague's older release can read it.
    version = 2 if any(isinstance(bare(step), GeoidGrid) for step in transformation.steps) else 1
    text = json.dumps({"format": FORMAT, "version": version, **first, **content}, indent=2, ensure_ascii=False)
    return _ROW.sub(lambda row: "[" + " ".join(row[0][1:-1].split()) + "]", text) + "\n"


def save_transformation(transformation: Transformation, path: str | Path) -> None:
    """Writes a transformation file, which the plugin's tools take as TRANSFORMATION.

    Args:
        transformation: What is to be saved.
        path: The file's name, usually with the ending .json. An existing file is replaced.

    Raises:
        OSError: If the file cannot be written.
    """
    Path(path).write_text(transformation_text(transformation), encoding="utf-8")


def load_transformation(path: str | Path) -> Transformation:
    """Reads a transformation file of this or any earlier release.

    Args:
        path: The file's name.

    Returns:
        The transformation.

    Raises:
        InputError: If the file cannot be read, is damaged, is of another kind, or needs a newer release.
    """
    content = _content(Path(path))
    version = content.pop("version", None)
    if type(version) is int and version > VERSION:
        message = tr("{path} has format version {version}, and this GK Tools reads up to {known}. Update the plugin.")
        raise InputError(message.format(path=path, version=version, known=VERSION))
    try:
        if type(version) is not int or version < 1:
            raise _bad_entry("version")
        # Without its systems, a file would pass for one between two sites.
        for key in ("source", "target", "steps"):
            if not content.get(key):
                raise _bad_entry(key)
        return _from_json(content, Transformation, "")
    except InputError as error:
        message = tr("{path} is damaged: {reason} Restore it from a copy, or make the transformation again.")
        raise InputError(message.format(path=path, reason=error)) from error


def _content(path: Path) -> dict[str, Any]:
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST + 1)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}.").format(path=path, reason=error.strerror)) from error
    try:
        content = json.loads(data) if len(data) <= LARGEST else None
    except (ValueError, RecursionError) as error:
        if FORMAT.encode() in data.replace(b"\0", b""):
            message = tr("{path} is damaged: {reason} Restore it from a copy, or make the transformation again.")
            reason = tr("it is cut short, or is not JSON in UTF-8 ({detail}).").format(detail=error)
            raise InputError(message.format(path=path, reason=reason)) from error
        content = None
    if not isinstance(content, dict) or content.pop("format", None) != FORMAT:
        message = tr('{path} is no transformation file of GK Tools. "Fit transformation" makes one.')
        raise InputError(message.format(path=path))
    return content


def _as_json(value: Any) -> Any:
    if isinstance(value, Inverted):
        step = _as_json(value.step)
        return {"step": step["step"], "inverse": True, **step}
    if is_dataclass(value):
        names: dict[str, Any] = {"step": _NAMES[type(value)]} if isinstance(value, Step) else {}
        return names | {field.name: _as_json(getattr(value, field.name)) for field in fields(value)}
    return [_as_json(item) for item in value] if isinstance(value, tuple) else value


def _from_json(value: Any, kind: Any, entry: str) -> Any:
    """The value as that type. Nothing may be missing, unknown or of another type: a default would be a guess."""
    parts = get_args(kind)
    if get_origin(kind) is Union:
        return None if value is None else _from_json(value, parts[0], entry)
    if get_origin(kind) is tuple and isinstance(value, list):
        kinds = [parts[0]] * len(value) if parts[-1] is Ellipsis else parts
        if len(kinds) == len(value):
            return tuple(_from_json(item, one, f"{entry}[{n}]") for n, (item, one) in enumerate(zip(value, kinds)))
    elif kind is Step and isinstance(value, dict) and str(value.get("step")) in _STEPS:
        rest = {key: item for key, item in value.items() if key not in ("step", "inverse")}
        step = _from_json(rest, _STEPS[value["step"]], entry)
        return Inverted(step) if _from_json(value.get("inverse", False), bool, f"{entry}.inverse") else step
    elif is_dataclass(kind) and isinstance(kind, type) and isinstance(value, dict):
        hints = get_type_hints(kind)
        if missing_or_unknown := set(hints) ^ set(value):
            raise _bad_entry(f"{entry}.{min(missing_or_unknown)}")
        return kind(**{key: _from_json(item, hints[key], f"{entry}.{key}") for key, item in value.items()})
    elif kind is float and type(value) in (int, float) and abs(value) < 1e100:
        return float(value)
    elif kind in (str, bool) and type(value) is kind:
        return value
    raise _bad_entry(entry)


def _bad_entry(entry: str) -> InputError:
    return InputError(tr('"{entry}" is missing, unknown or not of its kind.').format(entry=entry.lstrip(".")[:80]))
