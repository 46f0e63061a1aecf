"""The tools for lines and polygons against QGIS's own."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import processing
from bench_layers import in_memory, output_of, same_fields, same_geometries
from qgis.core import QgsProcessingContext
from timing import compare
from workloads import shape_file

ROUNDS = 5


def _measured(layer: Any) -> Any:
    context = QgsProcessingContext()
    context.setEllipsoid("EPSG:1024")
    parameters = {"INPUT": layer, "CALC_METHOD": 2, "METHOD": 2, "OUTPUT": "memory:"}
    return processing.run("qgis:exportaddgeometrycolumns", parameters, context=context)["OUTPUT"]


def _projected(layer: Any) -> Any:
    parameters = {"CENTRAL_MERIDIAN": 117, "FALSE_EASTING": 20_500_000, "OUTPUT": "memory:", "PROJECTED": "memory:"}
    return processing.run("gk:widezonetm", {"INPUT": layer, **parameters})["PROJECTED"]


def run(folder: Path) -> None:
    lines, parcels = (
        in_memory(shape_file(folder, 20_000, "LineString")),
        in_memory(shape_file(folder, 100_000, "Polygon")),
    )
    compare(
        "line reductions, 20,000 lines of 17 vertices → memory",
        "`exportaddgeometrycolumns`, ellipsoidal",
        partial(output_of, "gk:addlinereductions", lines, "memory:"),
        partial(_measured, lines),
        partial(same_fields, ["ln_ellips"], ["length"]),
        ROUNDS,
    )
    compare(
        "wide-zone `PROJECTED`, 100,000 small polygons → memory",
        "`reprojectlayer`",
        partial(_projected, parcels),
        partial(output_of, "native:reprojectlayer", parcels, "memory:", TARGET_CRS="EPSG:4498"),
        same_geometries,
        ROUNDS,
    )
    compare(
        "boundary points, 100,000 parcels → memory",
        "`extractvertices`",
        partial(output_of, "gk:boundarypoints", parcels, "memory:"),
        partial(output_of, "native:extractvertices", parcels, "memory:"),
        # The peer repeats each ring's first vertex.
        lambda ours, theirs: bool(ours.featureCount() == theirs.featureCount() - parcels.featureCount()),
        ROUNDS,
    )
