"""The algorithms and expression functions against QGIS's own."""

from __future__ import annotations

from functools import partial
from itertools import count, islice
from pathlib import Path
from typing import Any

import numpy as np
import processing
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from timing import compare
from workloads import point_file

ROUNDS = 3
SHORT_ROUNDS = 9  # a run of two seconds feels the machine's noise more
_NUMBERS = count()


def opened(source: Any) -> Any:
    return QgsVectorLayer(source, "points") if isinstance(source, str) else source


def in_memory(path: str) -> Any:
    layer = opened(path)
    return layer.materialize(QgsFeatureRequest())


def output_of(algorithm: str, source: Any, place: str, **parameters: Any) -> Any:
    return processing.run(algorithm, {"INPUT": source, "OUTPUT": place.format(next(_NUMBERS)), **parameters})["OUTPUT"]


def same_fields(own_fields: list[str], other_fields: list[str], ours: Any, theirs: Any) -> bool:
    one, other = opened(ours), opened(theirs)
    columns = [
        np.array([[feature[name] for name in names] for feature in layer.getFeatures()], float)
        for layer, names in ((one, own_fields), (other, other_fields))
    ]
    return bool(columns[0].shape == columns[1].shape and np.abs(columns[0] - columns[1]).max() < 1e-6)


def same_geometries(ours: Any, theirs: Any, tolerance: float = 1e-6) -> bool:
    one, other = opened(ours), opened(theirs)
    pairs = islice(zip(one.getFeatures(), other.getFeatures()), 10_000)
    apart = max(first.geometry().hausdorffDistance(second.geometry()) for first, second in pairs)
    return bool(one.featureCount() == other.featureCount() and apart < tolerance)


def calculated(source: Any, name: str, formula: str) -> Any:
    return output_of(
        "native:fieldcalculator",
        source,
        "memory:",
        FIELD_NAME=name,
        FIELD_TYPE=0,
        FIELD_PRECISION=9,
        FIELD_LENGTH=20,
        FORMULA=formula,
    )


def _by_field_calculator(source: Any, all_zones: bool) -> Any:
    # There is no EPSG code for every Gauss-Krüger zone on one datum, so round the Earth it is UTM.
    zone, codes = (
        ("floor($x / 6) + 31", "'EPSG:4326', 'EPSG:' || to_int(32600")
        if all_zones
        else ("floor($x / 6) + 1", "'EPSG:4490', 'EPSG:' || to_int(4478")
    )
    layer = calculated(source, "zone", zone)
    for axis in "yx":
        layer = calculated(layer, axis, f"{axis}(transform($geometry, {codes} + zone)))")
    return layer


def run_layers(folder: Path) -> None:
    ours = partial(output_of, "gk:addgkcoordinates")
    for all_zones, label in ((False, "all in one zone"), (True, "over 60 zones")):
        layer = in_memory(point_file(folder, 300_000, all_zones))
        compare(
            f"own zone, {label}, 300,000 → memory",
            "3 field calculator runs",
            partial(ours, layer, "memory:", GRID=3 * all_zones),
            partial(_by_field_calculator, layer, all_zones),
            partial(same_fields, ["gk_zone", "gk_north", "gk_east"], ["zone", "y", "x"]),
            ROUNDS,
        )
    routes = [
        ("1 million, GeoPackage → GeoPackage", point_file(folder, 1_000_000), f"{folder}/out{{}}.gpkg"),
        ("300,000, memory → memory", in_memory(point_file(folder, 300_000)), "memory:"),
        ("300,000, GeoPackage → memory", point_file(folder, 300_000), "memory:"),
        ("300,000, shapefile → shapefile", point_file(folder, 300_000, suffix=".shp"), f"{folder}/out{{}}.shp"),
    ]
    native = partial(output_of, "native:addxyfields", CRS="EPSG:4498")
    for label, source, place in routes:
        agree = partial(same_fields, ["gk_east", "gk_north"], ["x", "y"])
        compare(
            f"one zone, {label}",
            "`addxyfields`",
            partial(ours, source, place, ZONE=20),
            partial(native, source, place),
            agree,
            SHORT_ROUNDS if place == "memory:" else ROUNDS,
        )
    # The peer cannot change zones, so it is timed on the one-zone file, and only the counts are compared.
    label, source, place = routes[0]
    compare(
        f"over 60 zones, {label}",
        "`addxyfields`, one zone",
        partial(ours, point_file(folder, 1_000_000, all_zones=True), place),
        partial(native, source, place),
        lambda one, other: bool(opened(one).featureCount() == opened(other).featureCount()),
        ROUNDS,
    )
