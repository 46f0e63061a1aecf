"""Tells a geoid from the other rasters that may be chosen in its place."""

from __future__ import annotations

import re
from itertools import product
from typing import Any

import numpy as np

from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ..running.run import Run
from .geoid_nodes import GeoidNodes

_GEOID_TYPE = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"  # in PROJ's GeoTIFF
_SHIFT_FORMATS = ("NTv1", "NTv2", "CTable2", "LOSLAS")
_HIGHEST = 110  # metres above or below the ellipsoid
_FINEST = 50  # metres between nodes; published geoids have hundreds or thousands
_PATCH, _PATCH_SPACING = 8, 250  # nodes each way, and the metres between them in a finer raster
_PATCHES = (5, 20)  # each way; the second number if the first finds no data
# In three quarters of a geoid, a step from node to node is below this slope, and differs from the next by less than
# this bend, both times the spacing. Land is rougher, even where it is flat.
_SLOPE, _BEND = 5e-4, 2e-4
_ROUNDING = 0.021  # metres, for values in whole centimetres


def refuse_other_grids(run: Run, dataset: Any) -> None:
    """By what the file says of itself."""
    kind = dataset.GetMetadataItem("TYPE") or ""
    if kind == "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL":
        message = tr(
            "{parameter} holds the differences between two systems of levelled heights. Choose a geoid grid, which "
            "leads from the ellipsoid to one of them."
        )
        raise InputError(message.format(parameter=run.label("GEOID")))
    is_other_type = kind != _GEOID_TYPE and re.search("OFFSET|TRANSLATION|VELOCITY|DEFORMATION", kind)
    if is_other_type or dataset.GetDriver().ShortName in _SHIFT_FORMATS:
        message = tr("{parameter} is a grid of datum shifts or of velocities, not a geoid. Choose a geoid grid.")
        raise InputError(message.format(parameter=run.label("GEOID")))
    if dataset.GetRasterBand(1).GetDescription() == "hydroid_height":
        message = tr("{parameter} leads to a chart datum for depths at sea, not to the levelled heights on land.")
        run.warn(message.format(parameter=run.label("GEOID")))


def refuse_terrain(run: Run, nodes: GeoidNodes) -> None:
    """By patches from all over the raster."""
    strides = [
        max(1, min(round(_PATCH_SPACING / spacing), (size - 1) // 2))
        for spacing, size in zip(nodes.spacing, (nodes.band.width, nodes.band.height))
    ]
    patches = _patches(nodes, strides)
    values = patches[np.isfinite(patches)]
    if len(values) and np.percentile(np.abs(values), 90) > _HIGHEST:
        message = tr(
            "{parameter} has values such as {value:.0f} m, but the geoid lies within 110 m of the ellipsoid. If it is "
            "a DEM, choose a geoid grid instead. If it is in feet or millimetres, convert it to metres with the "
            "Raster Calculator."
        )
        raise InputError(message.format(parameter=run.label("GEOID"), value=values[np.argmax(np.abs(values))]))
    is_fine = max(nodes.spacing) < _FINEST
    is_in_whole_metres = len(np.unique(values)) > 1 and not (values % 1).any() and max(nodes.spacing) < _PATCH_SPACING
    is_rough = any(
        _is_rough(patches, axis, stride * spacing) for axis, stride, spacing in zip((2, 1), strides, nodes.spacing)
    )
    if is_rough or is_in_whole_metres:
        message = tr(
            "{parameter} is too rough for a geoid: it looks like a DEM, which has the heights of the ground. Choose a "
            "geoid grid."
        )
        raise InputError(message.format(parameter=run.label("GEOID")))
    if is_fine:
        message = tr("{parameter} has cells of {size:.2g} m, far finer than a geoid's. Check that it is not a DEM.")
        run.warn(message.format(parameter=run.label("GEOID"), size=max(nodes.spacing)))


def _patches(nodes: GeoidNodes, strides: list[int]) -> Array:
    """By patch, row and column. NaN for 0 too, which is the sea in a DEM and a filler in some geoids."""
    for count in _PATCHES:
        places = product(_lines(nodes.band.height, strides[1], count), _lines(nodes.band.width, strides[0], count))
        patches = np.array([nodes.stored(*np.meshgrid(columns, rows)) for rows, columns in places])
        patches[patches == 0] = np.nan
        if np.isfinite(patches).sum() >= min(_PATCH**2, patches.size / 2):
            break
    return patches


def _lines(size: int, stride: int, count: int) -> list[Integers]:
    """The columns, or the rows, of up to `count` patches."""
    lines = np.arange(0, min(size, _PATCH * stride), stride)
    starts = np.unique(np.linspace(0, size - 1 - lines[-1], count).astype(int))
    return [start + lines for start in starts]


def _is_rough(patches: Array, axis: int, spacing: float) -> bool:
    for order, limit in ((1, _SLOPE), (2, _BEND)):
        differences = np.abs(np.diff(patches, order, axis))
        differences = differences[np.isfinite(differences)]
        if len(differences) and np.percentile(differences, 75) > _ROUNDING + limit * spacing:
            return True
    return False
