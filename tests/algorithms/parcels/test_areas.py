"""Areas, against GeographicLib's Planimeter on the outline as pyproj densifies it, and against closed formulas."""

import math

import numpy as np
import pyproj
import pytest
from oracles import planimeter
from qgis.core import QgsProcessingException
from support import make_layer, points, run

from gk_tools.core import Ellipsoid

PLACES = [
    (4526, 38_640_000, 3_321_000, 1),
    (4490, 115.4, 45, 1e-5),
    (4214, 100, 5, 1e-5),
    (3857, 1.2e6, 8.4e6, 2),
    (2263, 1e6, 2e5, 3.28),
    (25833, 9e5, 7.8e6, 1),
    (4326, 179.9999, -17, 1e-5),
]


def polygon(*rings):
    return "Polygon(" + ",".join("(" + ",".join(f"{x!r} {y!r}" for x, y in [*one, one[0]]) + ")" for one in rings) + ")"


def square(x, y, side):
    return [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]


@pytest.mark.parametrize(("code", "x", "y", "metre"), PLACES)
@pytest.mark.parametrize(("radius", "limit"), [(70, 0.001), (7000, 1)])
def test_the_ellipsoid_area_is_planimeters(code, x, y, metre, radius, limit):
    random, crs = np.random.default_rng(code), pyproj.CRS(code)
    z = radius * metre * random.uniform(0.7, 1.2, 6) * np.exp(1j * np.arange(6)) + complex(x, y)
    result = run(
        "addareas", make_layer("Polygon", code, [polygon([(one.real, one.imag) for one in z.tolist()])]), GRID=1
    )
    steps = 20 if radius < 100 else 2000
    dense = np.concatenate([np.linspace(a, b, steps, endpoint=False) for a, b in zip(z, np.roll(z, -1))])
    lon, lat = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(dense.real, dense.imag)
    shape = Ellipsoid(crs.ellipsoid.semi_major_metre, crs.ellipsoid.inverse_flattening)
    assert result.column("ar_ellips")[0] == pytest.approx(planimeter(shape, lon, lat), abs=limit, rel=0)


def test_grid_and_ground_as_the_help_says():
    edge = square(38_644_000, 3_321_000, 100)  # 1.49° from the meridian
    hole = square(38_644_040, 3_321_040, 20)
    layer = make_layer("Polygon", 4526, [polygon(edge), polygon(edge, hole)])
    whole, holed = run("addareas", layer, GRID=1, HEIGHT=1000).rows
    assert (whole["ar_grid"], holed["ar_grid"]) == pytest.approx((10_000, 9600), abs=1e-4, rel=0)
    radius = 6_367_409  # Gauss's mean radius at 30°
    assert whole["ar_grid"] / whole["ar_ellips"] == pytest.approx(1 + (144_050 / radius) ** 2, abs=2e-7)
    assert whole["ar_ground"] / whole["ar_ellips"] == pytest.approx((1 + 1000 / radius) ** 2, abs=1e-8)
    assert (round(whole["ar_grid"] - whole["ar_ellips"]), round(whole["ar_ground"] - whole["ar_ellips"])) == (5, 3)


def test_a_circle():
    layer = make_layer("CurvePolygon", 4547, ["CurvePolygon(CircularString(500000 3e6,500100 3e6,500000 3e6))"])
    assert run("addareas", layer, GRID=1).column("ar_grid")[0] == pytest.approx(math.pi * 2500, abs=0.001)


def test_what_has_no_area_is_kept_and_named():
    bow = polygon([(114, 30), (114.1, 30.1), (114.1, 30), (114, 30.1)])
    result = run(
        "addareas", make_layer("Polygon", 4490, [bow, None, polygon(square(114, 95, 1)), polygon(square(114, 30, 1))])
    )
    assert [row["ar_ellips"] is None for row in result.rows] == [True, True, True, False]
    assert result.warned("Invalid polygon")
    assert result["FAILED"] == 3
    with pytest.raises(QgsProcessingException, match="must hold polygons"):
        run("addareas", points(4490, (114, 30)))


@pytest.mark.parametrize(
    ("other", "area"),
    [
        (square(38_500_100, 3_321_000, 100), 20_000),
        (square(38_500_099, 3_321_000, 100), None),
        ([(38_500_200, 3_321_000), (38_500_300, 3_321_100), (38_500_300, 3_321_000), (38_500_200, 3_321_050)], None),
    ],
)
def test_the_members_of_a_collection_may_touch_but_not_overlap(other, area):
    members = f"{polygon(square(38_500_000, 3_321_000, 100))},{polygon(other)},Point(38500000 3321000)"
    result = run("addareas", make_layer("GeometryCollection", 4526, [f"GeometryCollection({members})"]), GRID=1)
    assert next(iter(result.rows[0].values())) == (area and pytest.approx(area))
    assert bool(result.warned("Invalid polygon")) == (area is None)


def test_the_area_in_a_grid_in_feet_is_in_square_metres():
    result = run("addareas", make_layer("Polygon", 2263, [polygon(square(1e6, 2e5, 100))]), GRID=6)
    assert result.column("ar_grid")[0] == pytest.approx((100 * 1200 / 3937) ** 2, abs=1e-4)  # US survey feet
