"""What a surveyor types into a controller. Each value is read from the HTML, and given to PROJ or to its formula."""

import cmath
import math
import re
from html import unescape

import numpy as np
import pyproj
import pytest
from pytest import approx
from railways import as_layer, railway
from support import points, run

LINE = railway("made up")
SLOPE = [(101.5, 36.4, 2200), (101.7, 36.55, 2290), (101.9, 36.8, 2330), (101.6, 36.5, 2260)]
ALONG_A_PARALLEL = [(20 + step / 10, -30, 900) for step in range(21)]


def sections(path):
    page = path.read_text("utf-8")
    return dict(re.findall(r"<section><h2>(.*?)</h2>(.*?)</section>", page, re.DOTALL))


def rows(section):
    return [
        list(map(unescape, re.findall(r"<td>(.*?)</td>", row))) for row in re.findall("<tr>(<td>.*?)</tr>", section)
    ]


def numbers(text):
    return [float(value) for value in re.findall(r"= (-?[\d.]+(?:e[-+]\d+)?)", text)]


def from_dms(text):
    sign, degrees, minutes, seconds = re.search(r"(-?)(\d+)°(\d+)′([\d.]+)″", text).groups()
    return (-1 if sign else 1) * (int(degrees) + int(minutes) / 60 + float(seconds) / 3600)


def angle(text):
    """It is printed twice, and both must agree."""
    degrees = float(text.split("°")[0])
    assert from_dms(text) == approx(degrees, abs=2e-10, rel=0)
    return degrees


def ellipsoid(printed):
    return dict(zip(("a", "rf"), numbers(printed["Ellipsoid"])))


def standard_projection(printed):
    lon, lat = angle(printed["Longitude of origin (central meridian)"]), angle(printed["Latitude of origin"])
    common = {
        "lat_0": lat,
        "k_0": float(printed["Scale factor"]),
        "x_0": float(printed["False easting (m)"]),
        "y_0": float(printed["False northing (m)"]),
        **ellipsoid(printed),
    }
    if printed["Projection"].startswith("Hotine oblique Mercator, variant B"):
        alpha, gamma = angle(printed["Azimuth of the central line"]), angle(printed["Rectified grid angle"])
        return pyproj.Proj(proj="omerc", lonc=lon, alpha=alpha, gamma=gamma, **common)
    if printed["Projection"] == "Lambert conformal conic, one parallel":
        return pyproj.Proj(proj="lcc", lon_0=lon, lat_1=lat, **common)
    name = {"Transverse Mercator": "tmerc", "Oblique stereographic": "sterea"}[printed["Projection"]]
    return pyproj.Proj(proj=name, lon_0=lon, **common)


def base_projection(printed):
    values = dict(zip(("lon_0", "lat_0", "k_0", "x_0", "y_0"), numbers(printed["Base grid"])))
    return pyproj.Proj(proj="tmerc", **values, **ellipsoid(printed))


def printed_crs(section):
    """From degrees, counted from Greenwich, on its own datum."""
    crs = pyproj.CRS(unescape(re.search("<pre>(.*?)</pre>", section, re.DOTALL)[1]))
    geographic = crs.geodetic_crs
    per_degree = math.radians(1) / geographic.axis_info[0].unit_conversion_factor
    meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
    transformer = pyproj.Transformer.from_crs(geographic, crs, always_xy=True)
    return lambda lon, lat: transformer.transform((lon - meridian) * per_degree, lat * per_degree)


def farthest(one, other):
    return np.hypot(*(np.array(one) - np.array(other))).max()


def assert_height_gives_scale(printed, lat):
    """R is Gauss's mean radius at that latitude, and the scale factor is rounded to nine decimals."""
    height, (radius,) = float(printed["Projection height"].split()[0]), numbers(printed["Projection height"])
    geod = pyproj.Geod(**ellipsoid(printed))
    assert radius == approx(geod.b / (1 - geod.es * math.sin(math.radians(lat)) ** 2), abs=1, rel=0)
    assert 1 + height / radius == approx(float(printed["Scale factor"]), abs=6e-10, rel=0)


def designed(folder, crs, site, **parameters):
    """The report's sections, the site's positions, and the output's coordinates."""
    lon, lat, height = np.array(site, float).T
    if crs == 4807:  # grads from Paris
        drawn = (lon - 2.33722917) / 0.9, lat / 0.9
    else:
        drawn = pyproj.Transformer.from_crs(pyproj.CRS(crs).geodetic_crs, crs, always_xy=True).transform(lon, lat)
    layer = points(crs, *zip(*drawn), h=height.tolist())
    result = run("localgrid", layer, HEIGHT_FIELD="h", REPORT=folder / "r.html", **parameters)
    return sections(folder / "r.html"), (lon, lat), (result.column("loc_east"), result.column("loc_north"))


@pytest.mark.parametrize(
    ("crs", "site", "parameters", "kind"),
    [
        (4490, SLOPE, {"SHAPE": 2}, "Transverse"),
        (4214, SLOPE, {"SHAPE": 2, "OBJECTIVE": 1, "ORIGIN_EAST": 50_000, "ORIGIN_NORTH": 30_000}, "Transverse"),
        (4807, [(3.1, 45.2, 700), (3.2, 45.4, 720)], {"SHAPE": 2}, "Transverse"),
        (2263, [(-73.9, 40.7, 20), (-73.8, 40.8, 40)], {"SHAPE": 2}, "Transverse"),
        (4326, ALONG_A_PARALLEL, {"SHAPE": 3}, "Lambert"),
        (4610, LINE.T[::20], {"SHAPE": 3}, "Hotine"),
        (4490, SLOPE, {"SHAPE": 3, "ROTATION": -37.5}, "Hotine"),
    ],
)
def test_a_standard_projection(folder, crs, site, parameters, kind):
    report, positions, ours = designed(folder, crs, site, **parameters)
    printed = dict(rows(report["Definition"]))
    projection = standard_projection(printed)
    assert printed["Projection"].startswith(kind)
    assert farthest(projection(*positions), ours) < 0.0001
    assert farthest(printed_crs(report["The grid as a CRS"])(*positions), ours) < 0.001
    lat, lon, north, east = np.array(rows(report["Check points"]), float).T
    assert farthest(projection(lon, lat), (east, north)) < 0.0001
    if parameters["SHAPE"] == 2:
        assert_height_gives_scale(printed, (positions[1].min() + positions[1].max()) / 2)


@pytest.mark.parametrize(
    ("crs", "site", "parameters"),
    [
        (4490, SLOPE, {"SHAPE": 0, "ROTATION": 20}),
        (4522, SLOPE, {"SHAPE": 1, "ORIGIN_EAST": 70_000, "ORIGIN_NORTH": 90_000}),  # eastings with a zone number
        (27700, [(-1.2, 52.1, 80), (-0.7, 52.3, 150), (-1.0, 52.5, 95)], {"SHAPE": 4, "ROTATION": -8}),
        (4326, ALONG_A_PARALLEL, {"SHAPE": 4}),
    ],
)
def test_a_polynomial_by_its_printed_formula(folder, crs, site, parameters):
    report, positions, ours = designed(folder, crs, site, **parameters)
    printed = dict(rows(report["Definition"]))
    assert printed["Formula"].startswith("e + i·n = (e₀ + i·n₀) + m · exp(iθ) · (z + c₂z² + c₃z³)")
    east, north = base_projection(printed)(*positions)
    z = east + 1j * north - complex(*numbers(printed["Centre in the base grid (m)"]))
    c2, c3 = (complex(printed[name].replace(" ", "").replace("i", "j")) for name in ("c₂ (1/m)", "c₃ (1/m²)"))
    (m,), (theta,) = numbers(printed["Scale factor"]), numbers(printed["Rotation (degrees)"])
    origin = complex(*numbers(printed["Centre in the local grid (m)"]))
    local = origin + cmath.rect(m, math.radians(theta)) * (z + c2 * z**2 + c3 * z**3)
    assert farthest((local.real, local.imag), ours) < 0.0001
    assert farthest(printed_crs(report["The grid as a CRS"])(*positions), ours) < 0.001


@pytest.mark.parametrize(
    ("site", "parameters", "kind"),
    [
        ([(9, 50, 300), (9, 50.1, 300)], {"SHAPE": 0}, "Transverse"),
        ([(11.2, 54.5, 0), (11.3, 54.65, 0)], {"SHAPE": 0, "ROTATION": 25}, "Hotine"),
        ([(8.8, 45, 100), (9.2, 45.2, 100)], {"SHAPE": 1}, "Oblique stereographic"),
    ],
)
def test_the_standard_projection_that_stands_for_a_polynomial(folder, site, parameters, kind):
    report, positions, ours = designed(folder, 25832, site, **parameters)
    printed = dict(rows(report["Definition"]) + rows(report["The same grid as a standard projection"]))
    assert printed["Projection"].startswith(kind)
    assert farthest(standard_projection(printed)(*positions), ours) < 0.001


def test_a_corridor(folder):
    report, positions, ours = designed(folder, 4490, LINE.T[:60:2], SHAPE=5, ROTATION=12)
    printed, crs = dict(rows(report["Definition"])), printed_crs(report["The grid as a CRS"])
    assert farthest(crs(*positions), ours) < 0.001
    lon, lat = base_projection(printed)(*numbers(printed["Centre in the base grid (m)"]), inverse=True)
    assert farthest(crs(lon, lat), numbers(printed["Centre in the local grid (m)"])) < 0.0001
    assert (
        re.search(r"degree (\d+)", printed["Formula"])[1] == re.findall(r"deg=(\d+)", report["The grid as a CRS"])[-1]
    )
    # The local north axis is 12° clockwise from the base grid's, whose north therefore has the bearing -12°.
    centre_east, centre_north = numbers(printed["Centre in the base grid (m)"])
    ahead = crs(*base_projection(printed)(centre_east, centre_north + 10, inverse=True))
    assert math.degrees(math.atan2(*np.subtract(ahead, crs(lon, lat)))) == approx(-12, abs=0.001)
    lat, lon, north, east = np.array(rows(report["Check points"]), float).T
    assert farthest(crs(lon, lat), (east, north)) < 0.001


def test_the_printed_distortions(folder):
    report, (lon, lat), _ = designed(folder, 4490, SLOPE, SHAPE=2, LIMIT=3)
    printed = dict(rows(report["Definition"]))
    geod = pyproj.Geod(**ellipsoid(printed))
    radius = geod.b / (1 - geod.es * np.sin(np.radians(lat)) ** 2)
    before, after, statistics = rows(report["Before and after"])
    for row, projection in ((before, pyproj.Proj(32647)), (after, standard_projection(printed))):
        scale = np.array(projection.get_factors(lon, lat).meridional_scale)
        ppm = 1e6 * (scale * radius / (radius + np.array(SLOPE)[:, 2]) - 1)
        assert list(map(float, row[1:])) == approx([ppm.min(), ppm.max(), np.abs(ppm).max()], abs=0.006)
    expected = [ppm.mean(), np.sqrt(np.mean(ppm**2)), 100 * np.mean(np.abs(ppm) <= 3)]
    assert [float(cell.rstrip(" %")) for cell in statistics] == approx(expected, abs=0.006)


@pytest.mark.parametrize(
    ("crs", "line", "family", "kind"),
    [
        (4214, LINE, 0, "Transverse"),
        (4490, LINE, 1, "Hotine"),
        (4326, np.array([[-70, -68.5], [-30, -30], [500, 520.0]]), 0, "Transverse"),
        (4326, np.array([[20, 22], [-30, -30], [900, 900.0]]), 1, "Lambert"),
    ],
)
def test_zones(folder, crs, line, family, kind):
    result = run("splitalignment", as_layer(line, crs=crs), USE_Z=True, FAMILY=family, REPORT=folder / "r.html")
    report, projections = sections(folder / "r.html"), {}
    assert kind in report["Zones"]
    for feature, row in zip(result.layer.getFeatures(), rows(report["Zones"])):
        section = report[f"Zone {feature['zone']}"]
        printed = dict(rows(section))
        projection = projections[row[0]] = standard_projection(printed)
        lon, lat, height = np.array([(p.x(), p.y(), p.z()) for p in feature.geometry().vertices()]).T
        delivered = pyproj.Transformer.from_crs(crs, feature["crs_wkt"], always_xy=True).transform(lon, lat)
        assert farthest(projection(lon, lat), delivered) < 0.0001
        assert farthest(printed_crs(section)(lon, lat), delivered) < 0.0001
        assert min(map(np.min, delivered)) > 0
        assert_height_gives_scale(printed, (lat.min() + lat.max()) / 2)

        meridian = angle(printed["Longitude of origin (central meridian)"])
        assert (from_dms(row[4]), feature["meridian"]) == approx((meridian, meridian), abs=1e-9, rel=0)
        assert float(row[5]) == feature["proj_h"] == float(printed["Projection height"].split()[0])
        assert (float(row[1]), float(row[2])) == approx((feature["from_km"], feature["to_km"]), abs=0.00051)
        geod = pyproj.Geod(**ellipsoid(printed))
        radius = geod.b / (1 - geod.es * np.sin(np.radians(lat)) ** 2)
        scale = np.array(projection.get_factors(lon, lat).meridional_scale)
        assert float(row[6]) == approx(1e6 * np.abs(scale * radius / (radius + height) - 1).max(), abs=0.006)
    ties = rows(report.get("Tie points", ""))
    assert (len(projections), len(ties)) == (result["ZONES"], 3 * (result["ZONES"] - 1))
    for _, lat, lon, *both in ties:
        for number, north, east in (both[:3], both[3:]):
            assert farthest(projections[number](float(lon), float(lat)), (float(east), float(north))) < 0.0001
