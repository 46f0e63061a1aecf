"""The outputs LINES and POLYGONS. True curves are those of landxml_samples.py, and true degrees PROJ's."""

import math

import numpy as np
import pytest
from landxml_samples import FEET, ORIGIN, XmlRoute, alignment, document, nearest_on, outline, parabola, railway
from pyproj import Transformer
from pytest import approx
from qgis.core import QgsProcessingException, QgsWkbTypes
from support import Log, opened, rows_of, run

from gk_tools.algorithms.files.import_points import shape_outputs

BOTH = {"LINES": "memory:", "POLYGONS": "memory:"}
PROFILE = '<PVI>0 600</PVI><ParaCurve length="400">500 615</ParaCurve><PVI>1150 602</PVI>'
CORNERS = [(6650000, 500000, 10), (6650040, 500000, 11), (6650040, 500030, 12.5)]
KOF_POINTS = "".join(f" 05 P{n} 7002 {north:.3f} {east:.3f} {z:.3f}\n" for n, (north, east, z) in enumerate(CORNERS))
KOF = f" 09 91\n{KOF_POINTS} 09 99\n 09 91\n{KOF_POINTS} 09 96\n"
CHAIN = "<CoordGeom><Chain>P0 P1 P2</Chain></CoordGeom>"
XML = "".join(f'<CgPoint name="P{n}">{north} {east} {z}</CgPoint>' for n, (north, east, z) in enumerate(CORNERS))
XML += f'<PlanFeature name="P0" desc="7002">{CHAIN}</PlanFeature><Parcel name="P0" code="7002">{CHAIN}</Parcel>'
UTM32 = {"GRID": 3, "ZONE": 32, "DATUM": "EPSG:4258"}


@pytest.fixture
def imported(folder):
    def imported(text, **parameters):
        path = folder / ("in.xml" if text.startswith("<") else "in.kof")
        path.write_text(text)
        return run("importpoints", FILE=path, **parameters)

    return imported


def vertices(layer):
    return np.array([(v.x(), v.y(), v.z()) for one in opened(layer).getFeatures() for v in one.geometry().vertices()])


@pytest.mark.parametrize("text", [KOF, document(XML, epsg=None), document(XML, FEET, None)], ids=["KOF", "XML", "feet"])
@pytest.mark.parametrize(
    "parameters",
    [UTM32, {**UTM32, "PLACE": 1}, {"COORDINATES": 3}, {"GRID": 5, "GRID_CRS": "EPSG:32632", "PLACE": 1}],
    ids=["degrees", "grid", "site", "CRS"],
)
def test_shapes_are_placed_as_their_points(imported, text, parameters):
    if "foot" in text and parameters.get("GRID") == 3:
        parameters = {**parameters, "DATUM": "EPSG:4326"}
    result = imported(text, **parameters, **BOTH)
    points = vertices(result.layer)[:3]
    if np.isnan(points[:, 2]).all():
        points[:, 2] = result.column("height")[:3]
    assert vertices(result["LINES"]) == approx(points, abs=1e-12, rel=0)
    assert vertices(result["POLYGONS"]) == approx(points[[0, 1, 2, 0]], abs=1e-12, rel=0)
    for name in BOTH:
        assert result[name].crs() == result.layer.crs()
        assert [(row["name"], row["code"], row["problem"]) for row in rows_of(result[name])] == [("P0", "7002", None)]
    assert result["FAILED"] == 0


@pytest.mark.parametrize("place", [0, 1])
def test_an_alignment_without_points_is_within_a_millimetre(imported, place):
    route = railway()
    result = imported(document(alignment(route.xml, PROFILE)), PLACE=place, LINES="memory:")
    x, y, z = vertices(result["LINES"]).T
    if place == 0:
        x, y = Transformer.from_crs(4258, 25832, always_xy=True).transform(x, y)
    distances, heights = nearest_on(x + 1j * y, z, route.positions)
    assert distances.max() < 0.001
    assert heights == approx(parabola(route.stations, 500, 615, 400, (0.03, -0.02)), abs=0.001)
    assert result["LINES"].crs().authid() == ("EPSG:4258", "EPSG:25832")[place]
    assert (result.rows, result["FAILED"], result.log.warnings) == ([], 0, [])


def test_a_long_straight_stays_straight_in_degrees_in_the_far_north(imported):
    start = complex(500_000, 8_300_000)
    result = imported(document(alignment(XmlRoute(start, 0.5).straight(5000).xml)), LINES="memory:")
    lon, lat, _ = vertices(result["LINES"]).T
    middles = (lon[1:] + lon[:-1]) / 2, (lat[1:] + lat[:-1]) / 2
    east, north = Transformer.from_crs(4258, 25832, always_xy=True).transform(*middles)
    assert np.abs(((east + 1j * north - start) * np.exp(-0.5j)).imag).max() < 0.0003
    assert result["LINES"].wkbType() == QgsWkbTypes.Type.LineString


@pytest.mark.parametrize("place", [0, 1])
def test_an_alignment_goes_straight_into_the_site_grid_tools(imported, folder, place):
    text = document(alignment(railway().xml, PROFILE))
    lines = imported(text, PLACE=place, LINES=folder / "lines.gpkg")["LINES"]
    zones = run("splitalignment", lines, USE_Z=True)
    grid = run("localgrid", lines, USE_Z=True, ORIGIN_EAST=5000, ORIGIN_NORTH=5000)
    assert (zones["ZONES"], zones.log.warnings, grid.log.warnings) == (1, [], [])
    # The heights run from 600 to 612.6 m. Each 6.4 m of them is 1 ppm, so without them the grids would be 95 ppm off.
    assert zones.rows[0]["proj_h"] == approx(606, abs=10)
    assert 0.1 < grid["MAX_PPM"] < 2
    assert run("splitalignment", lines).warned("have Z values")


def test_the_grid_is_found_and_checked_from_the_vertices(imported):
    def text(start):
        return document(alignment(XmlRoute(start).straight(100).xml), epsg=None)

    prefixed = imported(text(20_420_287 + 4_417_953j), DATUM="EPSG:4490", PLACE=1, LINES="memory:")
    assert prefixed["LINES"].crs().authid() == "EPSG:4498"
    assert vertices(prefixed["LINES"])[0, :2].tolist() == [20_420_287, 4_417_953]
    with pytest.raises(QgsProcessingException, match="site system"):
        imported(text(1000 + 2000j), LINES="memory:")
    assert imported(document(alignment(outline(0, 100))), **{**UTM32, "ZONE": 33}).warned("file says", "25832")


def test_vertices_are_never_taken_for_common_points(folder):
    (folder / "in.xml").write_text(document(alignment(outline(0, 100, 100j))))
    with pytest.raises(QgsProcessingException, match="only lines or polygons"):
        run("fittransformation", FILE=folder / "in.xml")


def test_holes_islands_and_arcs_of_parcels(imported):
    def square(corner, size):
        return outline(*(corner + size * step for step in (0, 1, 1 + 1j, 1j, 0)))

    circle = XmlRoute(ORIGIN + 500).arc(20 * math.tau, 20, 1).xml
    geometry = f"<CoordGeom>{square(10 + 10j, 50)}{square(0, 100)}</CoordGeom>"
    geometry += f"<CoordGeom>{square(20 + 20j, 10)}</CoordGeom><CoordGeom>{circle}</CoordGeom>"
    result = imported(document(f"<Parcel>{geometry}</Parcel>"), PLACE=1, POLYGONS="memory:")
    (feature,) = result["POLYGONS"].getFeatures()
    assert [len(rings) for rings in feature.geometry().asMultiPolygon()] == [2, 1, 1]
    assert feature.geometry().area() == approx(100**2 - 50**2 + 10**2 + math.pi * 20**2, abs=0.0005 * 20 * math.tau)
    assert result.log.warnings == []


def test_a_bad_shape_is_kept_with_its_problem(imported):
    crossed, far = outline(0, 10 + 10j, 10, 10j, 0), outline(0, 10, 9e9j, 0)
    body = "\n".join(f"<Parcel><CoordGeom>{one}</CoordGeom></Parcel>" for one in (crossed, "<Line/>", far))
    result = imported(document(XML.partition("<Plan")[0] + body), POLYGONS="memory:")
    problems = [row["problem"] for row in rows_of(result["POLYGONS"])]
    assert ["crosses" in problems[0], "cannot be read" in problems[1], bool(problems[2])] == [True] * 3
    assert [feature.hasGeometry() for feature in result["POLYGONS"].getFeatures()] == [True, False, False]
    assert (result["FAILED"], result.warned("crosses", "line 3")) == (2, True)


def test_shapes_that_are_not_asked_for_and_outputs_that_stay_empty(imported):
    result = imported(KOF, **UTM32, LINES="memory:")
    assert (result.warned("not imported", "POLYGONS"), len(result.log.warnings)) == (True, 1)
    result = imported(KOF_POINTS, **UTM32, **BOTH)
    assert (result.warned("LINES", "is empty"), result["LINES"].featureCount()) == (True, 0)
    assert imported(document(XML + "<Surface/>"), **BOTH).warned("surfaces")


def test_missing_heights_in_a_shapefile(imported, folder):
    result = imported(document(alignment(outline(0, 90), "<PVI>0 5</PVI><PVI>9 5</PVI>")), LINES=folder / "a.shp")
    assert (result.warned("covers stations"), result.warned("Z is 0")) == (True, True)


def test_a_refusal_or_a_cancellation_leaves_no_output(imported, folder, monkeypatch):
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", *BOTH)}
    log = Log()
    log.progressChanged.connect(lambda percent: (folder / "LINES.gpkg").exists() and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        imported(KOF, **UTM32, **outputs, log=log)
    monkeypatch.setattr(shape_outputs, "_MOST_VERTICES", 3)
    with pytest.raises(QgsProcessingException, match=r"POLYGONS.*more than 3 vertices"):
        imported(KOF, **UTM32, **outputs)
    assert [path.name for path in folder.iterdir()] == ["in.kof"]
