"""The expression functions against QGIS's `transform`, in the field calculator."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from bench_layers import calculated, in_memory, output_of, same_fields
from qgis.core import QgsCoordinateReferenceSystem
from timing import compare
from workloads import point_file


def run(folder: Path) -> None:
    geographic = in_memory(point_file(folder, 10_000))
    projected = output_of("native:reprojectlayer", geographic, "memory:", TARGET_CRS="EPSG:4548")
    stored = output_of("gk:addgkcoordinates", geographic, "memory:")
    # Moved to Norway, where EPSG has shifts from WGS 84 to NGO 1948.
    scaled = {"SCALE_X": 0.3, "SCALE_Y": 0.05, "DELTA_X": -24.5, "DELTA_Y": 58.5}
    norway = output_of("native:affinetransform", geographic, "memory:", **scaled)
    norway.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    rows = [
        ("`gk_easting`, geographic layer", geographic, "gk_easting($geometry)", "$geometry", 4490, 4498),
        ("`gk_easting`, projected layer", projected, "gk_easting($geometry)", "$geometry", 4548, 4498),
        ("`gk_easting` with a datum shift", norway, "gk_easting($geometry, 'EPSG:27393')", "$geometry", 4326, 27393),
        ("`gk_point`", stored, "x(gk_point(gk_north, gk_east))", "make_point(gk_east, gk_north)", 4498, 4490),
        ("`tm_easting`, within 15°", geographic, "tm_easting($geometry, 105) + 18500000", "$geometry", 4490, 4496),
    ]
    for work, layer, formula, point, source, target in rows:
        compare(
            f"{work}, 10,000 rows",
            "`x(transform())`",
            partial(calculated, layer, "east", formula),
            partial(calculated, layer, "east", f"x(transform({point}, 'EPSG:{source}', 'EPSG:{target}'))"),
            partial(same_fields, ["east"], ["east"]),
            15,
        )
