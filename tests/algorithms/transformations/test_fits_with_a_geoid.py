"""A fit that takes a geoid out. Levelled heights are made with PROJ's vgridshift, on a made-up grid."""

import json
import struct
from pathlib import Path

import numpy as np
import pyproj
import pytest
from common_points import FIELDS, apply, both, fit, in_beijing, with_z, xyz_of
from geoids import published_grid
from oracles import published
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from support import by_qgis, points, run, table, xy_of
from test_printed_fits import tables_in

RANDOM = np.random.default_rng(3)
GNSS, OTHERS = (np.array([114.2, 30.4, 20]) + RANDOM.uniform(0, 1, (12, 3)) * (0.3, 0.3, 300) for _ in range(2))
TO_BEIJING = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
TENTH = {"abs": 0.0001, "rel": 0}


def write_gtx(path, level):
    """From 113° to 116° and 29° to 32°, with waves of 3 dm, and no data in its north-east."""
    lon, lat = np.meshgrid(np.linspace(113, 116, 121), np.linspace(29, 32, 121))
    values = level + 2 * (lon - 114.3) + 0.3 * np.sin(25 * lon) * np.cos(20 * lat)
    values[(lon > 114.6) & (lat > 30.8)] = -88.8888
    path.write_bytes(struct.pack(">4d2i", 29, 113, 0.025, 0.025, 121, 121) + values.astype(">f4").tobytes())
    return path


@pytest.fixture(scope="module")
def geoid(tmp_path_factory):
    return write_gtx(tmp_path_factory.mktemp("geoid") / "made_up.gtx", -14)


def levelled(geoid, rows, offset=0.0):
    """In the plane of Beijing 1954."""
    heights = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={geoid}").transform(*rows.T)[2]
    return np.c_[in_beijing(rows * (1, 1, 0))[:, :2], heights + offset]


@pytest.mark.parametrize("spread", [False, True])
@pytest.mark.parametrize("model", [0, 4, 5])
def test_other_points_get_their_levelled_heights_and_come_back(geoid, model, spread):
    made = fit(GNSS, levelled(geoid, GNSS, 0.35), **TO_BEIJING, MODEL=model, HEIGHT_MODEL=2, GEOID=geoid, SPREAD=spread)
    assert made.noted("The source has ellipsoidal heights", "made_up")
    moved = apply(with_z(4490, OTHERS), made)
    # A datum shift in space bends heights a little, which a plane cannot undo.
    assert xyz_of(moved.layer)[:, 2] == approx(levelled(geoid, OTHERS, 0.35)[:, 2], abs=0.003 if model else 0.0001)
    back = xyz_of(apply(moved.layer, made, INVERSE=True).layer)
    assert (back - OTHERS) * (1e5, 1e5, 1) == approx(0 * OTHERS, **TENTH)
    assert made["PIPELINE"] == ""


def test_the_target_can_be_the_ellipsoidal_side(geoid):
    made = fit(levelled(geoid, GNSS), GNSS, SOURCE_CRS="EPSG:2414", TARGET_CRS="EPSG:4490", GEOID=geoid)
    assert (made["PASSED"], made.noted("The target has ellipsoidal heights"), made.log.warnings) == (True, True, [])
    assert xyz_of(apply(with_z(2414, levelled(geoid, OTHERS)), made).layer)[:, 2] == approx(OTHERS[:, 2], **TENTH)


def test_geocentric_coordinates_and_a_site_in_feet_with_a_level_of_its_own(geoid):
    to_xyz = pyproj.Transformer.from_crs(4480, 4479, always_xy=True)
    xyz, other_xyz = (np.column_stack(to_xyz.transform(*rows.T)) for rows in (GNSS, OTHERS))
    site, other_site = ((levelled(geoid, rows) - (38_500_000, 3_360_000, 28)) / 0.3048 for rows in (GNSS, OTHERS))
    made = fit(xyz, site, SOURCE_CRS="EPSG:4479", TARGET_UNIT=2, HEIGHT_MODEL=1, GEOID=geoid, TOLERANCE=0.1)
    assert (made["PASSED"], made.log.warnings) == (True, [])
    assert xyz_of(apply(with_z(4479, other_xyz), made).layer)[:, 2] == approx(other_site[:, 2], abs=0.0003)


def test_the_slope_shows_the_side_where_the_level_does_not(geoid):
    """The site's heights count from so low that they look ellipsoidal too."""
    site = levelled(geoid, GNSS, -14) - (38_500_000, 3_360_000, 0)
    made = fit(GNSS, site, SOURCE_CRS="EPSG:4490", HEIGHT_MODEL=1, GEOID=geoid, TOLERANCE=0.1)
    assert (made.noted("The source has ellipsoidal"), made.log.warnings) == (True, [])


def test_a_guess_is_a_warning_and_can_be_settled(geoid):
    given = {"SOURCE_CRS": "EPSG:4490", "HEIGHT_MODEL": 1, "GEOID": geoid}
    site = levelled(geoid, GNSS[:3], 100)
    assert fit(GNSS[:3], site, **given).warned("do not show for certain", "the source was taken")
    assert not fit(GNSS[:3], site, **given, ELLIPSOIDAL_SIDE=1).warned("do not show")
    assert not fit(GNSS[:3], site, **given, ELLIPSOIDAL_SIDE=2)["PASSED"]


def test_heights_of_one_kind_and_two_sites_are_refused(geoid):
    with pytest.raises(QgsProcessingException, match="same kind of height"):
        fit(GNSS, np.c_[in_beijing(GNSS)[:, :2], GNSS[:, 2]], **TO_BEIJING, GEOID=geoid)
    with pytest.raises(QgsProcessingException, match="place on the Earth"):
        fit(in_beijing(GNSS), levelled(geoid, GNSS), GEOID=geoid)


def test_the_geoid_alone_is_judged_and_unchecked_heights_do_not_pass(geoid):
    assert fit(GNSS, levelled(geoid, GNSS), **TO_BEIJING, GEOID=geoid)["PASSED"]
    assert not fit(GNSS, levelled(geoid, GNSS, 0.35), **TO_BEIJING, GEOID=geoid)["PASSED"]
    layer = both(GNSS, levelled(geoid, GNSS)[:, :2])
    made = run("fittransformation", layer, **FIELDS, HEIGHT_FIELD="h", **TO_BEIJING, GEOID=geoid, ELLIPSOIDAL_SIDE=1)
    assert (made["PASSED"], made.warned("Nothing was checked in height")) == (False, True)


def test_the_report_compares_with_and_without_it(geoid, folder):
    target = levelled(geoid, GNSS, 0.35)
    fit(GNSS, target, **TO_BEIJING, HEIGHT_MODEL=1, GEOID=geoid, REPORT=folder / "r.html")
    rows = tables_in((folder / "r.html").read_text(encoding="utf-8"))["Height model"]
    html = (folder / "r.html").read_text(encoding="utf-8")
    scores = next(one for one in map(tables_in, html.split("<h2")) if "Model" in one)["Height model"]
    # Left out in turn, each of n points misses the mean of the others by n / (n − 1) times its residual.
    assert float(scores["Constant"][1]) == approx(np.std(target[:, 2] - GNSS[:, 2]) * 12 / 11, **TENTH)
    assert [float(scores[title][1]) for title in ("Geoid", "Geoid + Constant")] == approx([0.35, 0], **TENTH)
    assert float(rows["Constant (m)"][0]) == approx(0.35, **TENTH)


def test_the_file_is_whole_in_itself_and_of_version_2_only_with_a_geoid(tmp_path):
    geoid = write_gtx(tmp_path / "gone.gtx", -14)
    target = levelled(geoid, GNSS)
    made, plain = fit(GNSS, target, **TO_BEIJING, GEOID=geoid), fit(GNSS, target, **TO_BEIJING, HEIGHT_MODEL=3)
    geoid.write_bytes(b"")
    assert xyz_of(apply(with_z(4490, GNSS), made).layer)[:, 2] == approx(target[:, 2], **TENTH)
    versions = [json.loads(Path(one["TRANSFORMATION"]).read_text("utf-8"))["version"] for one in (made, plain)]
    assert versions == [2, 1]


def test_a_height_without_a_geoid_is_never_passed_on(geoid):
    made = fit(GNSS, levelled(geoid, GNSS), **TO_BEIJING, GEOID=geoid)
    rows = np.array([GNSS[0], (114.65, 30.85, 50), (115.9, 30.5, 50)])  # good; no data; beyond the piece
    moved = apply(with_z(4490, rows), made)
    assert [feature.hasGeometry() for feature in moved.layer.getFeatures()] == [True, False, False]
    assert (moved["FAILED"], moved.warned("no geoid there", "2 feature")) == (2, True)
    layer = table(**dict(zip("enh", rows.T.tolist())))
    in_fields = apply(layer, made, EAST_FIELD="e", NORTH_FIELD="n", HEIGHT_FIELD="h")
    assert (np.isnan(in_fields.column("new_height")).tolist(), in_fields["FAILED"]) == ([False, True, True], 2)
    assert apply(points(4490, *rows[:, :2]), made)["FAILED"] == 0


def test_a_common_point_without_a_geoid_still_serves_in_plan(geoid):
    source = np.vstack([GNSS, (114.65, 30.85, 50)])
    target = np.vstack([levelled(geoid, GNSS), (*in_beijing(source * (1, 1, 0))[-1, :2], 64)])
    made = fit(source, target, **TO_BEIJING, GEOID=geoid, HEIGHT_MODEL=1)
    assert made.warned("no value at these points", "P12")
    assert (made.rows[-1]["fit_status"], made.rows[-1]["fit_dh"]) == ("used", None)


def test_its_crs_holds_in_plan(geoid):
    source = levelled(geoid, GNSS)
    made = fit(source, GNSS, SOURCE_CRS="EPSG:2414", TARGET_CRS="EPSG:4490", GEOID=geoid)
    crs = QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"])
    assert by_qgis(crs, 4490, *source[:, :2]) == approx(
        xy_of(apply(points(2414, *source[:, :2]), made).layer), abs=1e-8, rel=0
    )


def test_crss_that_speak_against_it_are_warned_of(geoid):
    source = np.c_[in_beijing(GNSS * (1, 1, 0))[:, :2], GNSS[:, 2]]
    assert fit(source, levelled(geoid, GNSS), SOURCE_CRS="EPSG:2414", GEOID=geoid).warned(
        "The positions are on Beijing"
    )
    target = np.c_[GNSS[:, :2], levelled(geoid, GNSS)[:, 2]]
    assert fit(GNSS, target, SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:4480", GEOID=geoid).warned("say otherwise")


def test_ordnance_surveys_heights(tmp_path):
    rows = published("fits/ostn15_40.csv")
    source, target = (
        np.array([[float(row[key]) for key in keys] for row in rows]) for keys in (("lon", "lat", "h"), "ENH")
    )
    near = np.hypot(*(target[:, :2] - (400_000, 300_000)).T) < 200_000
    given = {"SOURCE_CRS": "EPSG:4258", "TARGET_CRS": "EPSG:27700", "TOLERANCE": 5}
    made = fit(source[near], target[near], **given, GEOID=published_grid("uk_os_OSGM15_GB", tmp_path))
    assert made.column("fit_dh") == approx(np.zeros(near.sum()), abs=0.002)


def test_taking_the_geoid_off_twice_is_warned_of(geoid, tmp_path):
    rows = [f"P{number},{lat!r},{lon!r},{height!r}" for number, (lon, lat, height) in enumerate(GNSS.tolist())]
    (tmp_path / "gnss.csv").write_text("\n".join(["name,lat,lon,height", *rows]))
    imported = run("importpoints", FILE=tmp_path / "gnss.csv", COORDINATES=1, DATUM="EPSG:4490").layer
    made = fit(GNSS, levelled(geoid, GNSS, 100), **TO_BEIJING, HEIGHT_MODEL=1, GEOID=geoid)
    converted = run("convertheights", imported, GEOID=geoid).layer
    assert not apply(imported, made).log.warnings
    assert apply(converted, made).warned("converted twice")
    assert run("convertheights", converted, GEOID=write_gtx(tmp_path / "other.gtx", -14.4)).warned("converted twice")
    assert not run("convertheights", converted, GEOID=geoid, DIRECTION=1).log.warnings
    heights_alone = fit(GNSS, np.add(GNSS, (0, 0, 0.4)), SOURCE_CRS="EPSG:4490", TARGET_CRS="EPSG:4490", HEIGHT_MODEL=1)
    assert apply(apply(imported, heights_alone).layer, heights_alone).warned("converted twice")


def test_a_crs_with_the_other_kind_of_height_is_warned_of(geoid):
    made = fit(GNSS, levelled(geoid, GNSS), SOURCE_CRS="EPSG:4326", HEIGHT_MODEL=1, GEOID=geoid, TOLERANCE=0.1)
    assert apply(with_z(9518, GNSS), made).warned("levelled already")
    assert not apply(with_z(4326, GNSS), made).log.warnings
    made = fit(levelled(geoid, GNSS), GNSS, TARGET_CRS="EPSG:4326", HEIGHT_MODEL=1, GEOID=geoid)
    assert apply(with_z(9518, GNSS), made, INVERSE=True).warned("levelled already")
    assert run("addgkcoordinates", with_z(9518, GNSS), USE_Z=True, EXTRAS=[4]).warned("taken as ellipsoidal")


def test_the_band_that_is_named_as_the_geoid_is_read(tmp_path):
    dataset = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "two.tif"), 3, 3, 2, gdal.GDT_Float32)
    dataset.SetGeoTransform((113, 1, 0, 32, 0, -1))
    dataset.GetRasterBand(2).Fill(11.5)
    dataset.GetRasterBand(2).SetDescription("geoid_undulation")
    del dataset
    converted = run("convertheights", with_z(4326, GNSS), GEOID=tmp_path / "two.tif").layer
    assert xyz_of(converted)[:, 2] == approx(GNSS[:, 2] - 11.5, **TENTH)
