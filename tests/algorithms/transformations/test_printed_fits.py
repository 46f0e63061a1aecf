"""Surveyors type a report's numbers into controllers.

Each test reads them from the report as printed, gives them to PROJ or to the formula that the report states, and
must get what "Apply transformation" gives.
"""

import re
from xml.etree import ElementTree

import numpy as np
import pyproj
import pytest
from common_points import FIELDS, GNSS, HEIGHTS, SITE, apply, both, fit, in_beijing, on_grid, with_z, xyz_of
from osgeo import gdal
from pytest import approx
from support import by_qgis, crs_named, opened, points, run, saved, table, xy_of

from gk_tools.core.fitting.models import MODELS

MODEL = {model.key: number for number, model in enumerate(MODELS)}
DATUMS = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
# Several numbers are each rounded to 0.1 mm.
AS_PRINTED = {"abs": 0.0003, "rel": 0}
ABOUT_ZERO, ABOUT_CENTROID = "About (0, 0)", "About the centroid, with the same rotation and scale"
CONTROLLER, EXACT = "For a controller (small-angle formula)", "As applied here (exact rotation)"

NOISE = np.random.default_rng(2).normal(0, 0.004, (8, 3))
# Both sides have a zone prefix, where a lost digit of the scale or the rotation costs most.
OLD_GRID = np.c_[on_grid(SITE, 38_538_000 + 3_380_000j), 20 + SITE[:, 0] / 100]
NEW_GRID = np.c_[on_grid(SITE * (1.0002, 0.9999), 38_538_050 + 3_379_900j, 31.4), OLD_GRID[:, 2]] + NOISE


def tables_in(html):
    """Each row's cells, by the table's first title and the row's first cell."""
    tables = {}
    for text in re.findall("<table.*?</table>", html):
        elements = ElementTree.fromstring(text).iter("tr")
        (title, *_), *rows = [["".join(cell.itertext()) for cell in row] for row in elements]
        tables[title] = {label: cells for label, *cells in rows}
    return tables


class Printed:
    """A fit, and the text of its report."""

    def __init__(self, folder, source, target, layer=None, **parameters):
        self._source, self._crs = source, parameters.get("SOURCE_CRS")
        parameters["REPORT"] = folder / "report.html"
        self.made = (
            run("fittransformation", layer, **FIELDS, **parameters) if layer else fit(source, target, **parameters)
        )
        self.html = (folder / "report.html").read_text(encoding="utf-8")
        self.tables = tables_in(self.html)

    def numbers(self, title, *labels):
        return [float(self.tables[title][label][0]) for label in labels]

    def applied(self):
        return xyz_of(apply(with_z(self._crs, self._source), self.made).layer)


def rotations(printed):
    """In radians, from each of the three forms."""
    degrees, radians = printed.numbers(ABOUT_ZERO, "Rotation (degrees)", "The same in radians")
    text = printed.tables[ABOUT_ZERO]["The same in degrees, minutes and seconds"][0]
    sign, *parts = re.fullmatch(r"(-?)(\d+)°(\d+)′([\d.]+)″", text).groups()
    from_seconds = np.dot(np.array(parts, float), (1, 1 / 60, 1 / 3600)) * (-1 if sign else 1)
    return np.radians(degrees), radians, np.radians(from_seconds)


def scales(printed):
    factor, ppm = printed.numbers(ABOUT_ZERO, "Scale factor", "Scale difference (ppm)")
    return factor, 1 + ppm / 1e6


def in_both_forms(printed, source, a, b, c, d):
    """N′ = ΔN + a·N + b·E and E′ = ΔE + c·N + d·E: about (0, 0), and about the centroid."""
    centroid = printed.numbers(ABOUT_CENTROID, "Origin north, in the source (m)", "Origin east, in the source (m)")
    for title, (origin_north, origin_east) in ((ABOUT_ZERO, (0, 0)), (ABOUT_CENTROID, centroid)):
        shift_north, shift_east = printed.numbers(title, "Shift north (m)", "Shift east (m)")
        north, east = source[:, 1] - origin_north, source[:, 0] - origin_east
        yield np.c_[origin_east + shift_east + c * north + d * east, origin_north + shift_north + a * north + b * east]


def conformal(rotation, scale):
    return scale * np.cos(rotation), -scale * np.sin(rotation), scale * np.sin(rotation), scale * np.cos(rotation)


@pytest.mark.parametrize("key", ["similarity", "rigid", "shift"])
@pytest.mark.parametrize(("source", "target"), [(OLD_GRID, NEW_GRID), (NEW_GRID, OLD_GRID)], ids=["right", "left"])
def test_four_parameters_in_every_printed_form(folder, key, source, target):
    printed = Printed(folder, source, target, MODEL=MODEL[key])
    assert "N′ = ΔN + k (N cos θ − E sin θ),   E′ = ΔE + k (N sin θ + E cos θ)" in printed.html
    ours = printed.applied()[:, :2]
    for rotation in rotations(printed):
        for scale in scales(printed):
            for theirs in in_both_forms(printed, source, *conformal(rotation, scale)):
                assert theirs == approx(ours, **AS_PRINTED)


def test_the_affine_coefficients(folder):
    printed = Printed(folder, OLD_GRID, NEW_GRID, MODEL=MODEL["affine"])
    assert "N′ = ΔN + a·N + b·E,   E′ = ΔE + c·N + d·E" in printed.html
    for theirs in in_both_forms(printed, OLD_GRID, *printed.numbers(ABOUT_ZERO, *"abcd")):
        assert theirs == approx(printed.applied()[:, :2], **AS_PRINTED)


def test_the_plane_in_which_the_parameters_hold(folder):
    printed = Printed(folder, GNSS, in_beijing(GNSS), **DATUMS)
    note = (
        r"source was first projected on the meridian (\S+)°, with scale (\S+), false easting (\S+) m and false "
        r"northing (\S+) m at latitude (\S+)°"
    )
    plane = "+proj=tmerc +ellps=GRS80 +lon_0={} +k={} +x_0={} +y_0={} +lat_0={}"
    projected = np.column_stack(pyproj.Proj(plane.format(*re.search(note, printed.html).groups()))(*GNSS.T[:2]))
    for theirs in in_both_forms(printed, projected, *conformal(rotations(printed)[0], scales(printed)[0])):
        assert theirs == approx(printed.applied()[:, :2], **AS_PRINTED)


def by_helmert(printed, title, source, convention=None, exact=""):
    helmert = "+x={} +y={} +z={}".format(*printed.numbers(title, *(f"Shift {axis} (m)" for axis in "XYZ")))
    if convention:
        labels = [*(f"Rotation {axis} (″), {convention}" for axis in "XYZ"), "Scale difference (ppm)"]
        helmert += " +rx={} +ry={} +rz={} +s={}".format(*printed.numbers(title, *labels))
        helmert += f" +convention={convention.replace(' ', '_')} {exact}"
    pipeline = (
        f"+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert {helmert} +step +inv +proj=cart "
        "+ellps=krass +step +proj=tmerc +lon_0=114 +x_0=38500000 +ellps=krass"
    )
    return np.column_stack(pyproj.Transformer.from_pipeline(pipeline).transform(*source.T))


@pytest.mark.parametrize(
    ("title", "convention", "exact"),
    [(CONTROLLER, "coordinate frame", ""), (CONTROLLER, "position vector", ""), (EXACT, "coordinate frame", "+exact")],
)
def test_seven_parameters_in_every_printed_form(folder, title, convention, exact):
    printed = Printed(folder, GNSS, in_beijing(GNSS) + NOISE, MODEL=MODEL["seven"], **DATUMS)
    assert by_helmert(printed, title, GNSS, convention, exact) == approx(printed.applied(), **AS_PRINTED)


@pytest.mark.parametrize("source_has_heights", [False, True])
def test_seven_parameters_of_the_plan_say_at_which_height_they_hold(folder, source_has_heights):
    high = GNSS + np.array([0, 0, 1000])
    source = high if source_has_heights else high[:, :2]
    layer, height = both(source, in_beijing(high)[:, :2] + NOISE[:, :2]), {"HEIGHT_FIELD": "h"}
    printed = Printed(
        folder, high, None, layer, MODEL=MODEL["seven"], **DATUMS, **(height if source_has_heights else {})
    )
    ours = printed.applied()[:, :2]
    theirs = by_helmert(printed, CONTROLLER, high, "coordinate frame")[:, :2]
    if not source_has_heights:
        stated = re.search(r"at a height of (\S+) m.*by up to (\S+) mm for every 1000 m", printed.html).groups()
        stated_height, drift = map(float, stated)
        assert np.hypot(*(theirs - ours).T) == approx(drift * (high[:, 2] - stated_height) / 1e6, abs=0.002)
        theirs = by_helmert(printed, CONTROLLER, np.c_[high[:, :2], [stated_height] * 8], "coordinate frame")[:, :2]
    assert theirs == approx(ours, **AS_PRINTED)


def test_a_site_systems_axes_are_named(folder):
    xyz = np.column_stack(pyproj.Transformer.from_crs(4480, 4479, always_xy=True).transform(*GNSS.T))
    layer = table(**dict(zip("xyz", xyz.T.tolist())), **dict(zip("uvw", (xyz + np.array([10, 76, 30])).T.tolist())))
    fields = {"NORTH_FIELD": "x", "EAST_FIELD": "y", "HEIGHT_FIELD": "z"}
    fields |= {"TARGET_NORTH_FIELD": "u", "TARGET_EAST_FIELD": "v", "TARGET_HEIGHT_FIELD": "w"}
    made = run("fittransformation", layer, **fields, MODEL=MODEL["three"], REPORT=folder / "r.html")
    rows = tables_in((folder / "r.html").read_text(encoding="utf-8"))["Three parameters"]
    assert rows["Shift Y (m), axis given as northing"][0] == "10.0000"
    assert made.warned("look like geocentric", "field x")


@pytest.mark.parametrize(
    ("source", "target", "place"),
    [(2383, 4547, (114.3, 30.5)), (4490, 32650, (114.3, 30.5)), (4807, 2154, (2.3, 48.8)), (5513, 5514, (15, 50))],
)
def test_gdal_gets_our_positions_from_the_pipeline_that_is_meant_for_it(folder, source, target, place):
    one, other = (by_qgis(4326, code, *(SITE / 1e5 + place)) for code in (source, target))
    layer = saved(points(source, *one, name=list("abcdefgh")), folder / "in.gpkg")
    made = run(
        "fittransformation", layer, TARGET=points(target, *other, name=list("abcdefgh")), REPORT=folder / "r.html"
    )
    pipeline = re.search("use this form:</p><pre>(.*?)</pre>", (folder / "r.html").read_text(encoding="utf-8"))[1]
    options = ["-s_srs", f"EPSG:{source}", "-t_srs", f"EPSG:{target}", "-ct", pipeline]
    gdal.VectorTranslate(str(folder / "out.gpkg"), str(folder / "in.gpkg"), options=options)
    assert xy_of(opened(folder / "out.gpkg")) == approx(xy_of(apply(layer, made).layer), **AS_PRINTED)
    assert made.noted(pipeline)


@pytest.mark.parametrize("scale", [1, 1.00016])
def test_the_key_of_an_own_meridian(folder, scale):
    def projected(meridian, k, east, north):
        projection = pyproj.Proj(proj="tmerc", ellps="GRS80", lon_0=meridian, k=k, x_0=east, y_0=north)
        return np.column_stack(projection(*GNSS.T[:2]))

    city = projected(114.25, scale, 50_000, -3e6) + NOISE[:, :2]
    printed = Printed(folder, GNSS, city, SOURCE_CRS="EPSG:4490", MODEL=MODEL["meridian"])
    labels = "Central meridian (degrees from Greenwich)", "Scale factor", "False easting (m)", "False northing (m)"
    assert projected(*printed.numbers("Transverse Mercator", *labels)) == approx(printed.applied()[:, :2], **AS_PRINTED)
    assert printed.numbers("With a round meridian", *labels[::2]) == approx([114.25, 50_000], abs=0.01)
    assert projected(*printed.numbers("With a round meridian", *labels)) == approx(city, abs=0.02)
    row = printed.tables["Model"][MODELS[MODEL["meridian"]].title()]
    assert float(row[0]) == approx(printed.made["RMS"], abs=0.0001)


def test_three_parameters(folder):
    printed = Printed(folder, GNSS, in_beijing(GNSS), MODEL=MODEL["three"], **DATUMS)
    assert by_helmert(printed, "Three parameters", GNSS) == approx(printed.applied(), **AS_PRINTED)


@pytest.mark.parametrize("height_model", [1, 2, 3])
def test_the_height_models(folder, height_model):
    east_km, north_km = SITE.T / 1000
    rise = 11.2 + 0.3 * east_km - 0.07 * north_km + 0.02 * east_km**2 - 0.05 * east_km * north_km + 0.09 * north_km**2
    target = NEW_GRID + np.outer(rise, (0, 0, 1))
    printed = Printed(folder, OLD_GRID, target, HEIGHT_MODEL=height_model)
    ours, title = printed.applied(), "Height model"
    theirs = OLD_GRID[:, 2] + printed.numbers(title, "Constant (m)")
    if height_model > 1:
        assert "h′ = h + c + sₙ·n + sₑ·e" in printed.html
        origin = printed.numbers(title, "Origin east, in the target (m)", "Origin north, in the target (m)")
        e, n = (ours[:, :2] - origin).T / 1000
        slopes = printed.numbers(title, "Slope north (mm/km = ppm)", "Slope east (mm/km = ppm)")
        theirs += np.dot(slopes, [n, e]) / 1000
    if height_model > 2:
        assert "q₁·e² + q₂·e·n + q₃·n²" in printed.html
        theirs += np.dot(printed.numbers(title, *(f"q{i} (mm/km²)" for i in "₁₂₃")), [e * e, e * n, n * n]) / 1000
    assert theirs == approx(ours[:, 2], **AS_PRINTED)


def test_the_residuals_are_computed_minus_given(folder):
    printed = Printed(folder, OLD_GRID, NEW_GRID, HEIGHT_MODEL=1, TOLERANCE=1)
    north, east, height, in_plan = np.array([cells[:4] for cells in printed.tables["Point"].values()], float).T
    assert np.c_[east, north, height] == approx(printed.applied() - NEW_GRID, **AS_PRINTED)
    assert in_plan == approx(np.hypot(east, north), **AS_PRINTED)


def test_the_pipeline_and_the_crs(folder):
    site = np.c_[SITE, OLD_GRID[:, 2]]
    printed = Printed(folder, site, OLD_GRID + NOISE, TARGET_CRS="EPSG:4526")
    texts = [ElementTree.fromstring(block).text for block in re.findall("<pre>.*?</pre>", printed.html, re.DOTALL)]
    pipeline = next(text for text in texts if text.startswith("+proj=pipeline"))
    wkt = next(text for text in texts if "CRS[" in text)
    ours = printed.applied()
    assert np.column_stack(pyproj.Transformer.from_pipeline(pipeline).transform(*site.T)) == approx(ours, **AS_PRINTED)
    assert by_qgis(crs_named(f"WKT:{wkt}"), 4526, *SITE) == approx(ours[:, :2], **AS_PRINTED)


def test_a_rotation_that_a_controller_cannot_follow_is_withheld(folder):
    printed = Printed(folder, np.c_[SITE, OLD_GRID[:, 2]], OLD_GRID, MODEL=MODEL["seven"])
    assert (CONTROLLER in printed.tables, "too large for the small-angle formula" in printed.html) == (False, True)


def test_the_standard_deviations_are_those_of_the_closed_formulas(folder):
    printed = Printed(folder, OLD_GRID, OLD_GRID + 2.5 * NOISE)
    sigma0 = np.sqrt(np.sum((printed.applied() - OLD_GRID - 2.5 * NOISE)[:, :2] ** 2) / (2 * 8 - 4))
    radians = sigma0 / np.sqrt(8 * OLD_GRID[:, :2].var(axis=0).sum())
    assert f"Redundancy 12; standard deviation of unit weight σ₀ = {sigma0:.4f} m" in printed.html
    for title, label, expected in [
        (ABOUT_CENTROID, "Shift north (m)", sigma0 / np.sqrt(8)),
        (ABOUT_ZERO, "Scale difference (ppm)", 1e6 * radians),
        (ABOUT_ZERO, "Rotation (degrees)", np.degrees(radians)),
        (ABOUT_ZERO, "The same in degrees, minutes and seconds", 3600 * np.degrees(radians)),
    ]:
        assert float(printed.tables[title][label][1].strip("± ″")) == approx(expected, rel=0.05)


def test_the_comparison_has_what_each_model_reaches_when_it_is_chosen(folder):
    layer = both(OLD_GRID, NEW_GRID, check=[0] * 6 + [1] * 2)
    given = {**FIELDS, **HEIGHTS, "CHECK_FIELD": "check", "TOLERANCE": 20}
    run("fittransformation", layer, **given, REPORT=folder / "report.html")
    tables = tables_in((folder / "report.html").read_text(encoding="utf-8"))
    assert tables["Model"][MODELS[MODEL["meridian"]].title()] == ["–"] * 3  # neither side has a CRS
    for number, model in enumerate(MODELS[: MODEL["meridian"]]):
        made = run("fittransformation", layer, **given, MODEL=number)
        expected = [made["RMS"], np.sqrt(np.mean(made.column("fit_unseen")[:6] ** 2)), made["CHECK_RMS"]]
        assert list(map(float, tables["Model"][model.title()])) == approx(expected, **AS_PRINTED)
    rises = (NEW_GRID - OLD_GRID)[:, 2]
    errors = rises - rises[:6].mean()
    expected = [errors[:6].std(), errors[:6].std() * 6 / 5, np.sqrt(np.mean(errors[6:] ** 2))]
    assert list(map(float, tables["Height model"]["Constant"])) == approx(expected, abs=0.00005)


@pytest.mark.parametrize(("error", "is_red"), [(0.0198, False), (0.0202, True)])
def test_a_point_beyond_the_tolerance_is_red(folder, error, is_red):
    square = np.array([(0, 0), (400, 0), (400, 400), (0, 400.0)])
    printed = Printed(folder, square, square + np.outer([1, -1, 1, -1], (error, 0)))
    assert bool(re.search('<strong style="color[^>]*>P0<', printed.html)) == is_red


def test_every_model_is_read_back():
    """A new model needs a test above, and its key here."""
    assert set(MODEL) == {"similarity", "rigid", "shift", "affine", "seven", "three", "meridian"}
