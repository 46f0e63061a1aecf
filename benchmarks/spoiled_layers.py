"""Seeded layers whose CRS is lost, with the evidence that a user might have. Made with pyproj, not with the plugin."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

RADIUS = 20_000
GEOD = pyproj.Geod(ellps="WGS84")
TOWNS = {
    "China": [(116.4, 39.9), (114.3, 30.6), (87.6, 43.8), (113.3, 23.1), (104.1, 30.7), (126.6, 45.8), (102.7, 25.0)],
    "former USSR": [(37.6, 55.8), (30.5, 50.4), (60.6, 56.8), (82.9, 55.0), (69.3, 41.3), (135.1, 48.5), (27.6, 53.9)],
    "Germany": [(13.4, 52.5), (11.6, 48.3), (7.2, 50.9), (10.0, 53.5), (9.2, 48.8), (12.4, 51.3)],
    "Norway": [(10.7, 60.0), (5.6, 60.4), (10.4, 63.3), (19.0, 69.6), (8.0, 58.4), (25.0, 70.0)],
}
# EPSG codes of geographic CRSs, the modern one first, and the grids that are used on each.
GAUSS_KRUGER = ["3°", "3°", "6°", "own"]
GRIDS = {
    "China": {4490: [*GAUSS_KRUGER, "degrees"], 4610: GAUSS_KRUGER, 4214: GAUSS_KRUGER, 4326: ["UTM", "3°", "web"]},
    "former USSR": {4326: ["UTM", "degrees", "web"], 4284: [*GAUSS_KRUGER, "6°", "degrees"]},
    "Germany": {4258: ["UTM", "UTM", "degrees"], 4314: ["3°"], 4230: ["UTM"]},
    "Norway": {4258: ["UTM", "UTM 33", "NTM", "degrees"], 4230: ["UTM"], 4273: ["NGO"]},
}
# Geocentric shifts of about the true size, in metres, for datums whose shifts are not published.
SECRET_SHIFTS = {4610: (100.0, 50.0, 5.0), 4214: (15.0, -140.0, -70.0)}
NGO_AXES = np.array([-14 / 3, -7 / 3, 0, 2.5, 37 / 6, 61 / 6, 85 / 6, 55 / 3]) + 10.7229166667


@dataclass
class Case:
    layer: QgsVectorLayer
    evidence: dict[str, Any]
    story: str
    datum: int = 0
    truth: Any = None  # longitude + i latitude of the layer's first vertex, on `datum`
    tolerance: float = 0.01  # metres east and west within which the evidence can show the truth


def spoiled(seed: int, number: int) -> Case:
    """Even numbers get a rough place, odd ones a reference."""
    random = np.random.default_rng([seed, number])
    country, centre, kind, shapes = _scene(random, number)
    modern = next(iter(GRIDS[country]))
    datum = int(random.choice(list(GRIDS[country])))
    grid = str(random.choice(GRIDS[country][datum]))
    secret = np.add(SECRET_SHIFTS[datum], random.normal(0, 8, 3)) if datum in SECRET_SHIFTS else None

    def on_datum(positions: Any) -> Any:
        return _shifted(positions, modern, datum, secret)

    project, prefix = _projection(random, grid, datum, centre)
    spoil, story = _spoiling(random, prefix, is_angle=grid == "degrees")
    own, others = _parts(random, shapes)
    stated = str(random.choice(["", "", "EPSG:4326", "EPSG:3857", "EPSG:32650"]))
    layer = layer_of(kind, [spoil(project(on_datum(shape))) for shape in own], stated)
    case = Case(layer, {}, f"{country}, {kind}, EPSG:{datum}, {grid}{story}", datum, on_datum(own[0])[0])
    if number % 2 == 0:
        case.evidence, doubt = _rough_place(random, own), 1.5 * RADIUS
    else:
        is_same_datum = random.random() < 0.25
        code = datum if is_same_datum else int(random.choice([modern, 4326, 3857, 32631 + int(centre.real // 6)]))
        place = on_datum if is_same_datum else lambda positions: _shifted(positions, modern, code, None)
        bias = _bias(seed, number)
        reference, noise, story = _reference(random, kind, others, place, code, bias)
        case.evidence, case.story = {"REFERENCE": reference}, f"{case.story}; {story}"
        doubt = max(1, 3 * noise) + abs(bias)
        doubt += 0 if is_same_datum or datum == modern else 10 if secret is None else 500
    case.tolerance = doubt if grid == "own" else case.tolerance
    return case


def site_system(seed: int, number: int) -> Case:
    """Small origins, large false origins, and national coordinates that were turned a little and moved."""
    random = np.random.default_rng([seed, number, 1])
    country, centre, kind, shapes = _scene(random, number)
    modern = next(iter(GRIDS[country]))
    style = str(random.choice(["small origin", "large origin", "cut off", "like national"]))
    grid = "own" if "origin" in style else {"Germany": "UTM", "Norway": "NTM"}.get(country, "3°")
    project, _ = _projection(random, grid, modern, centre)
    middle = project(np.array([centre]))[0]
    small_turn = random.choice([-1, 1]) * 10 ** random.uniform(-2, 0.3)
    turn = random.choice([0, small_turn, small_turn, random.uniform(-180, 180)])
    if style == "small origin":
        origin = complex(*random.choice([0, 1000, 5000, 10_000, 50_000], 2))
    elif style == "large origin":
        origin = complex(random.choice([1e5, 2e5, 5e5, 1.25e6, 2.25e6]), random.choice([1e5, 3e5, 5e5, 1e6, 4e6]))
    elif style == "cut off":
        origin = complex(middle.real % 1e5, middle.imag % 1e5)
    else:
        origin, turn = middle + random.choice([0, 30, 1000]) * np.exp(7j * random.random()), small_turn
    factor = np.exp(1j * np.radians(turn)) * random.choice([1, 1, 1.0001])
    spoil, story = _spoiling(random, 0, is_angle=False)
    own, others = _parts(random, shapes)
    layer = layer_of(kind, [spoil((project(shape) - middle) * factor + origin) for shape in own], "")
    story = f"{country}, {kind}, {style}, turned {turn:.3f}°{story}"
    if number % 2 == 0:
        return Case(layer, _rough_place(random, own), story)
    reference, _, more = _reference(random, kind, others, lambda positions: positions, modern, _bias(seed, number))
    return Case(layer, {"REFERENCE": reference}, f"{story}; {more}")


def layer_of(kind: str, shapes: list[Any], crs: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(kind, "layer", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    features = [QgsFeature() for _ in shapes]
    for feature, shape in zip(features, shapes):
        text = ",".join(f"{point.real!r} {point.imag!r}" for point in shape.tolist())
        first = text.partition(",")[0]
        feature.setGeometry(
            QgsGeometry.fromWkt(f"{kind}(({text},{first}))" if kind == "Polygon" else f"{kind}({text})")
        )
    layer.dataProvider().addFeatures(features)
    return layer


def _scene(random: Any, number: int) -> tuple[str, complex, str, list[Any]]:
    """Shapes as longitude + i latitude, over 300 m to 20 km."""
    country = list(TOWNS)[number // 2 % 4]
    centre = complex(*random.choice(TOWNS[country])) + complex(*random.uniform(-0.2, 0.2, 2))
    kind, size = str(random.choice(["Point", "LineString", "Polygon"])), 10 ** random.uniform(2.5, 4.3)
    count = int(10 ** random.uniform(1.2, 2.5))
    shapes = []
    for middle in size * (random.random(count) + 1j * random.random(count) - 0.5 - 0.5j):
        corners, width = int(random.integers(6, 20)), size / count**0.5 * random.uniform(0.2, 0.5)
        if kind == "Point":
            outline = np.zeros(1)
        elif kind == "Polygon":
            angles = (np.arange(corners) + random.uniform(0, 0.8, corners)) / corners * 2 * np.pi
            outline = width * random.uniform(0.8, 1, corners) * np.exp(1j * angles)
        else:
            bearings = 7 * random.random() + np.cumsum(random.normal(0, 0.3, corners))
            outline = np.cumsum(3 * width / corners * random.uniform(0.5, 1.5, corners) * np.exp(1j * bearings))
        shapes.append(_moved(centre, middle + outline))
    return country, centre, kind, shapes


def _moved(positions: Any, metres: Any) -> Any:
    return positions + (metres.real / np.cos(np.radians(np.imag(positions))) + 1j * metres.imag) / 111_200


@cache
def _transformer(source: int, target: int) -> pyproj.Transformer:
    """ETRS89 is taken for WGS 84, from which PROJ has true shifts everywhere."""
    return pyproj.Transformer.from_crs(4326 if source == 4258 else source, target, always_xy=True)


def _ellipsoid(datum: int) -> str:
    ellipsoid = pyproj.CRS(datum).ellipsoid
    return f"+a={ellipsoid.semi_major_metre!r} +rf={ellipsoid.inverse_flattening!r}"


@lru_cache(maxsize=4)
def _secret_transformer(target: int, x: float, y: float, z: float) -> pyproj.Transformer:
    steps = [
        "+proj=cart +ellps=GRS80",
        f"+inv +proj=helmert +x={x} +y={y} +z={z}",
        f"+inv +proj=cart {_ellipsoid(target)}",
    ]
    return pyproj.Transformer.from_pipeline(" +step ".join(["+proj=pipeline", *steps]))


def _shifted(positions: Any, source: int, target: int, secret: Any) -> Any:
    transformer = _transformer(source, target) if secret is None else _secret_transformer(target, *secret)
    x, y = transformer.transform(positions.real.tolist(), positions.imag.tolist())
    return np.array(x) + 1j * np.array(y)


def _projection(random: Any, grid: str, datum: int, centre: complex) -> tuple[Any, int]:
    """Without a prefix; and the zone number that may serve as one."""
    if grid == "degrees":
        return (lambda positions: positions), 0
    lon, zone = centre.real + random.uniform(-0.5, 0.5), 0  # near an edge, the neighbouring zone is used too
    if grid in ("3°", "6°"):
        zone = round(lon / 3) if grid == "3°" else int(lon // 6) + 1
        text = f"tmerc +lon_0={3 * zone if grid == '3°' else 6 * zone - 3} +x_0=500000"
    elif grid.startswith("UTM"):
        zone = 33 if grid == "UTM 33" else int(lon // 6) + 31
        text = f"utm +zone={zone}"
    elif grid == "own":
        step = random.choice([1 / 4, 1 / 12, 1 / 60, 1 / 3600])
        text = f"tmerc +lon_0={round(lon / step) * step:.12f} +x_0=500000"
    elif grid == "NTM":
        text = f"tmerc +lat_0=58 +lon_0={max(int(lon), 5) + 0.5} +x_0=100000 +y_0=1000000"
    elif grid == "NGO":
        text = f"tmerc +lat_0=58 +lon_0={NGO_AXES[np.abs(NGO_AXES - lon).argmin()]:.12f}"
    else:
        text = "webmerc"
    projection = pyproj.Proj(f"+proj={text} {_ellipsoid(datum)}")

    def project(positions: Any) -> Any:
        x, y = projection(positions.real.tolist(), positions.imag.tolist())
        return np.array(x) + 1j * np.array(y)

    return project, zone


def _spoiling(random: Any, zone: int, is_angle: bool) -> tuple[Any, str]:
    prefix = int(random.choice([0, 0, zone, zone, zone % 10]))
    unit = 1.0 if is_angle else float(random.choice([1, 1, 1, 1, 0.001, 0.001, 0.3048, 1200 / 3937]))
    is_exchanged = random.random() < 0.35

    def spoil(points: Any) -> Any:
        points = (points + prefix * 1e6) / unit
        return 1j * points.conj() if is_exchanged else points

    return spoil, f", prefix {prefix}, unit {unit:.7g}" + (", exchanged" if is_exchanged else "")


def _parts(random: Any, shapes: list[Any]) -> tuple[list[Any], list[Any]]:
    """The layer's and the reference's: the same, a part of each other, or overlapping."""
    shapes = sorted(shapes, key=lambda shape: shape[0].real)
    third, scattered = len(shapes) // 3, [shapes[index] for index in random.permutation(len(shapes))]
    return [
        (shapes, scattered),
        (shapes, scattered[:third]),
        (shapes, shapes[:third]),
        (shapes[-third:], scattered),
        (shapes[:-third], shapes[third:]),
    ][random.integers(5)]


def _rough_place(random: Any, shapes: list[Any]) -> dict[str, Any]:
    middle = np.concatenate(shapes).mean()
    lon, lat, _ = GEOD.fwd(middle.real, middle.imag, random.uniform(0, 360), RADIUS * random.random() ** 0.5)
    return {"NEAR": f"{lon},{lat} [EPSG:4326]"}


def _bias(seed: int, number: int) -> complex:
    """A third of the references are up to 2 m off as a whole, as if traced from an orthophoto."""
    random = np.random.default_rng([seed, number, 2])
    return complex(random.uniform(0, 2) * np.exp(2j * np.pi * random.random())) if random.random() < 1 / 3 else 0j


def _reference(
    random: Any, kind: str, shapes: list[Any], place: Any, code: int, bias: complex
) -> tuple[QgsVectorLayer, float, str]:
    forms = {"Point": ["same"], "LineString": ["same", "thinned", "resampled", "corners"]}
    form = str(random.choice(forms.get(kind, ["same", "thinned", "resampled", "corners", "centroids", "outlines"])))
    if form == "thinned":
        shapes = [shape[::2] for shape in shapes]
    elif form == "resampled":
        shapes = [shape[:-1] + np.diff(shape) * random.random(len(shape) - 1) for shape in shapes]
    elif form == "corners":
        kind, shapes = "Point", [shape[[index]] for shape in shapes for index in (0, 3)]
    elif form == "centroids":
        middles = [one.geometry().centroid().asPoint() for one in layer_of(kind, shapes, "").getFeatures()]
        kind, shapes = "Point", [np.array([complex(middle.x(), middle.y())]) for middle in middles]
    elif form == "outlines":
        kind = "LineString"
    noise = float(random.choice([0, 0.02, 0.3, 1, 3]))
    errors = [noise * (random.normal(size=len(shape)) + 1j * random.normal(size=len(shape))) for shape in shapes]
    moved = [_moved(shape, error + bias) for shape, error in zip(shapes, errors)]
    layer = layer_of(kind, [place(shape) for shape in moved], f"EPSG:{code}")
    return layer, noise, f"reference of {len(shapes)} in EPSG:{code}, {form}, noise {noise} m, {abs(bias):.1f} m off"
