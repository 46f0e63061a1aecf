"""The toolbox's groups. Each is a folder of `algorithms`, which holds its tools."""

from __future__ import annotations

from ....core.messages import tr


def group_id(tool: object) -> str:
    return type(tool).__module__.split(".")[-3]


def group_name(tool: object) -> str:
    names = {
        "coordinates": tr("Coordinates and zones"),
        "files": tr("Survey files"),
        "transformations": tr("Transformations"),
        "site_grids": tr("Site grids"),
        "parcels": tr("Parcels and map sheets"),
        "checks": tr("Checks and examples"),
    }
    return names[group_id(tool)]
