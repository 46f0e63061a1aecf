"""Seeded common points, and short ways to fit and apply them."""

import numpy as np
import pyproj
from support import make_layer, run, table

TENTH = {"abs": 0.0001, "rel": 0}
SEVEN = {
    "SHIFT_X": -24,
    "SHIFT_Y": 123,
    "SHIFT_Z": 94,
    "ROTATION_X": -1.5,
    "ROTATION_Y": 2.5,
    "ROTATION_Z": 4,
    "SCALE_PPM": 3,
}
TO_BEIJING = (
    "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-24 +y=123 +z=94 +rx=-1.5 +ry=2.5 +rz=4 +s=3 "
    "+convention={} +step +inv +proj=cart +ellps=krass +step +proj=tmerc +lon_0=114 +x_0=38500000 +ellps=krass"
)
RANDOM = np.random.default_rng(1)
GNSS = (114.3, 30.5, 20) + RANDOM.uniform(0, 1, (8, 3)) * (0.1, 0.1, 300)
SITE = RANDOM.uniform(1000, 3000, (8, 2))
FIELDS = {"NORTH_FIELD": "n", "EAST_FIELD": "e", "TARGET_NORTH_FIELD": "tn", "TARGET_EAST_FIELD": "te"}
HEIGHTS = {"HEIGHT_FIELD": "h", "TARGET_HEIGHT_FIELD": "th"}


def in_beijing(rows, convention="coordinate_frame"):
    return np.column_stack(pyproj.Transformer.from_pipeline(TO_BEIJING.format(convention)).transform(*rows.T))


def on_grid(site, origin=538_000 + 3_380_000j, rotation=31):
    plane = np.asarray(site) @ (1, 1j) * 1.00003 * np.exp(-1j * np.radians(rotation)) + origin
    return np.column_stack([plane.real, plane.imag])


def both(source, target, **more):
    columns = dict(zip(("e", "n", "h"), source.T.tolist())) | dict(zip(("te", "tn", "th"), target.T.tolist()))
    return table(name=[f"P{number}" for number in range(len(source))], **columns, **more)


def fit(source, target, **parameters):
    heights = HEIGHTS if source.shape[1] == target.shape[1] == 3 else {}
    return run("fittransformation", both(source, target), **FIELDS, **heights, **parameters)


def apply(layer, made, **parameters):
    return run("applytransformation", layer, TRANSFORMATION=made["TRANSFORMATION"], **parameters)


def by_proj(made, rows):
    return np.column_stack(pyproj.Transformer.from_pipeline(made["PIPELINE"]).transform(*np.asarray(rows).T))


def xyz_of(layer):
    return np.array([(v.x(), v.y(), v.z()) for feature in layer.getFeatures() for v in feature.geometry().vertices()])


def with_z(crs, rows):
    return make_layer("PointZ", crs, ["PointZ({!r} {!r} {!r})".format(*row) for row in rows.tolist()])
