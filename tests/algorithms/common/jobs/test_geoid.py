"""Reading geoid grids. Expected values are PROJ's vgridshift, or the closed formula that a grid was made from."""

import struct

import numpy as np
import pytest
from geoids import STEP, gtx, nodes, published_grid, raster, slope, vgridshift
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingContext
from support import Log, algorithm_named, by_qgis, crs_named, make_layer, points, run

from gk_tools.algorithms.common.crs.datums import datum_of
from gk_tools.algorithms.common.jobs.geoid import Geoid
from gk_tools.algorithms.common.running.run import Run
from gk_tools.core.area import Area
from gk_tools.core.messages import InputError

RADIUS = 6374383.4  # Gaussian, of CGCS2000 at 40°
LON, LAT = np.random.default_rng(1).uniform(-1, 1, (2, 200)) + np.array([[117], [40]])


def geoid_of(path, log=None):
    return Geoid(Run(algorithm_named("convertheights"), {"GEOID": str(path)}, QgsProcessingContext(), log or Log()))


def at(geoid, *positions):
    return geoid.sample(*np.array(positions, float).T)


def in_piece(piece, lon, lat):
    west, south, step_lon, step_lat, heights = piece
    across, up = (lon - west) % 360 / step_lon, (lat - south) / step_lat
    i, j = across.astype(int), up.astype(int)
    u, v = across - i, up - j
    lower, upper = (heights[row, i] * (1 - u) + heights[row, i + 1] * u for row in (j, j + 1))
    return lower * (1 - v) + upper * v


def waves(lon, lat):
    return 20 * np.sin(np.radians(3 * lon)) + 30 * np.cos(np.radians(2 * lat))


def isg(path):
    header = {"model name": "made up", "lat min": 39 - STEP / 2, "lat max": 41 + STEP / 2, "lon min": 116 - STEP / 2}
    header |= {"lon max": 118 + STEP / 2, "delta lat": STEP, "delta lon": STEP, "nrows": 17, "ncols": 17}
    header |= {"nodata": -9999.0, "ISG format": 1.0}
    lines = [f"{key:15}{':' if key == 'model name' else '='} {value}" for key, value in header.items()]
    rows = [" ".join(f"{value:.6f}" for value in row) for row in nodes()[::-1]]
    path.write_text("\n".join(["begin_of_head ======", *lines, "end_of_head ======", *rows, ""]))
    return path


def byn(path):
    """Natural Resources Canada's layout: bounds and steps in seconds, then integers and their factor."""
    seconds = [round(3600 * degrees) for degrees in (39, 41, 116, 118, STEP, STEP)]
    header = struct.pack("<4i4hdh", *seconds, 0, 1, 100_000, 4).ljust(48, b"\0") + struct.pack("<h", 1)
    path.write_bytes(header.ljust(80, b"\0") + np.rint(nodes()[::-1] * 100_000).astype("<i4").tobytes())
    return path


def scaled(path):
    return raster(path, np.rint((nodes() - 30) * 1e5), kind=gdal.GDT_Int32, scale=1e-5, offset=30)


def without_crs(path):
    return raster(path, crs=None)


@pytest.mark.parametrize(
    ("make", "name"), [(gtx, "g.gtx"), (isg, "g.isg"), (byn, "g.byn"), (scaled, "g.tif"), (without_crs, "g.tif")]
)
def test_each_format_gives_the_surface_up_to_its_corners(folder, make, name):
    log = Log()
    geoid = geoid_of(make(folder / name), log)
    lon, lat = np.r_[LON, 116, 118, 118], np.r_[LAT, 39, 41, 39]
    assert geoid.sample(lon, lat) == approx(slope(lon, lat), abs=2e-5)
    assert np.isnan(at(geoid, (115.999, 40), (118.001, 40), (117, 38.999), (117, 41.001), (np.nan, 40))).all()
    assert log.warnings == []


@pytest.mark.parametrize(("west", "columns"), [(0, 180), (-180, 180), (0, 181), (-179, 180)])
def test_a_world_grid_has_no_seam(tmp_path, west, columns):
    path = gtx(tmp_path / "world.gtx", nodes(waves, west, -90, 2, columns, 91), west, -90, 2)
    lon = np.array([-180, 180, 179.3, -179.3, -0.7, 0, 0.7, 359.3, 33, 33])
    lat = np.array([5.5] * 8 + [90, -90])
    geoid = geoid_of(path)
    # PROJ is a column out, west of Greenwich, if the first column is repeated at the end.
    path = gtx(tmp_path / "for_proj.gtx", nodes(waves, west, -90, 2, 180, 91), west, -90, 2)
    assert geoid.sample(lon, lat) == approx(vgridshift(path, lon, lat), abs=1e-6)
    for area, middle in ((Area(177, 3, -177, 8), 180), (Area(-3, 3, 3, 8), 0)):
        lon, lat = middle + 3 * (LON - 117), LAT - 35
        assert in_piece(geoid.piece(area), lon, lat) == approx(vgridshift(path, lon, lat), abs=1e-6)


def test_a_regional_grid_with_longitudes_past_180(folder):
    geoid = geoid_of(gtx(folder / "america.gtx", west=260))
    assert geoid.sample(LON - 216, LAT) == approx(slope(LON, LAT), abs=1e-5)
    assert geoid.piece(Area(-120, 0, -80, 80))[:4] == (-100, 39, STEP, STEP)


@pytest.mark.parametrize(
    ("name", "lon", "lat"),
    [("uk_os_OSGM15_GB", -2, 54), ("no_kv_HREF2018B_NN2000_EUREF89", 9, 61), ("lv_lgia_lv14", 25.5, 57)],
)
def test_national_grids_agree_with_proj(tmp_path, name, lon, lat):
    path, log = published_grid(name, tmp_path), Log()
    lon, lat = lon + (LON - 117), lat + (LAT - 40) / 3
    assert geoid_of(path, log).sample(lon, lat) == approx(vgridshift(path, lon, lat), abs=1e-6)
    assert log.warnings == []


@pytest.mark.parametrize("filler", [-88.8888, 9999, -32768, 0, np.nan])
@pytest.mark.parametrize("make", [gtx, raster])
def test_no_height_beside_a_node_without_data_declared_or_not(folder, make, filler):
    values = nodes()
    values[8, 8] = filler
    geoid = geoid_of(make(folder / ("g.gtx" if make is gtx else "g.tif"), values))
    found = at(geoid, (117.1, 40.1), (116.9, 39.9), (117.2, 40.1))
    assert found == approx([np.nan, np.nan, slope(117.2, 40.1)], abs=1e-5, nan_ok=True)
    assert np.isnan(in_piece(geoid.piece(Area(116, 39, 118, 41)), np.array([117.1]), np.array([40.1])))


def test_the_finest_subgrid_is_used_as_in_proj(tmp_path):
    path = raster(tmp_path / "nested.tif", grid_name="all")
    finer = nodes(west=117, south=40, step=STEP / 2, columns=9, rows=9)
    finer[1:-1, 1:-1] += 0.05
    raster(path, finer, 117, 40, STEP / 2, options=["APPEND_SUBDATASET=YES"], grid_name="town", parent_grid_name="all")
    geoid = geoid_of(path)
    assert at(geoid, (117.25, 40.25)) == approx(slope(117.25, 40.25) + 0.05, abs=1e-5)
    assert geoid.sample(LON, LAT) == approx(vgridshift(path, LON, LAT), abs=1e-6)
    assert in_piece(geoid.piece(Area(116, 39, 118, 41)), LON, LAT) == approx(geoid.sample(LON, LAT), abs=1e-5)


def test_a_projected_grid_and_its_piece(folder):
    def surface(east, north):
        return 30 + 3e-5 * (east - 20_500_000) + 0.1 * np.sin(north / 9000)

    west, south = 20_470_000, 4_400_000
    values = nodes(surface, west, south, 2000, 31, 31)
    geoid = geoid_of(raster(folder / "g.tif", values, west, south, 2000, crs=4498))
    node = west + 14_000, south + 22_000
    assert at(geoid, *by_qgis(4498, 4490, node)) == approx(surface(*node), abs=1e-5)
    lon, lat, area = 117 + (LON - 117) / 10, 40 + (LAT - 40) / 10, Area(116.9, 39.9, 117.1, 40.1)
    assert in_piece(geoid.piece(area), lon, lat) == approx(geoid.sample(lon, lat), abs=0.0005)
    with pytest.raises(InputError, match="100 is the most"):
        geoid.piece(area, 100)


def test_a_piece_is_clipped_and_limited(folder):
    geoid = geoid_of(gtx(folder / "g.gtx"))
    *layout, heights = geoid.piece(Area(117.3, 38, 119, 39.2))
    assert layout == [117.25, 39, STEP, STEP]
    assert heights == approx(nodes()[:3, 10:], abs=1e-5)
    with pytest.raises(InputError, match="needs 21 of its nodes"):
        geoid.piece(Area(117.3, 38, 119, 39.2), most_nodes=20)
    with pytest.raises(InputError, match="no data in the area"):
        geoid.piece(Area(10, 50, 11, 51))


@pytest.mark.parametrize(("unit", "metres"), [("ft", 0.3048), ("mm", 0.001), ("fathom", 1)])
def test_another_unit_is_converted_with_a_warning(folder, unit, metres):
    log = Log()
    geoid = geoid_of(raster(folder / "g.tif", nodes() / metres, unit=unit), log)
    assert geoid.sample(LON, LAT) == approx(slope(LON, LAT), abs=1e-5)
    assert [unit in warning for warning in log.warnings] == [True]


def test_an_isg_file_in_feet(folder):
    path, log = isg(folder / "g.isg"), Log()
    path.write_text(path.read_text().replace("lat min", "data units     : feet\nlat min"))
    assert at(geoid_of(path, log), (117, 40)) == approx(30 * 0.3048)
    assert ["feet" in warning for warning in log.warnings] == [True]


def polder(noise):
    return 3 + np.random.default_rng(2).normal(0, noise, (200, 200))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"values": nodes() * 20}, "If it is a DEM"),
        ({"values": nodes() * 1000}, "feet or millimetres"),
        ({"values": polder(0.3), "step": 1 / 3600}, "too rough"),
        ({"values": polder(0.3), "step": 30 / 3600}, "too rough"),
        ({"values": np.rint(polder(0.2)), "step": 3 / 3600}, "too rough"),
        ({"values": polder(0.3) * (np.arange(200) > 170), "step": 3 / 3600}, "too rough"),  # mostly sea
        ({"values": polder(0) + np.arange(200) / 5, "step": 3 / 3600}, "too rough"),  # an even slope of 0.2 %
        ({"TYPE": "HORIZONTAL_OFFSET"}, "datum shifts"),
        ({"TYPE": "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"}, "two systems of levelled heights"),
        ({"crs": None, "west": 500_000, "step": 1000}, "has no CRS"),
        ({"values": nodes(rows=1)}, "cannot be read as a grid"),
    ],
)
def test_what_is_no_geoid_is_refused(folder, arguments, words):
    with pytest.raises(InputError, match=words):
        geoid_of(raster(folder / "g.tif", **arguments))


def test_a_geoid_resampled_like_a_dem_is_taken_with_a_warning(folder):
    log, step = Log(), 1 / 3600
    geoid_of(raster(folder / "g.tif", nodes(step=step, columns=200, rows=200), step=step), log)
    assert ["far finer" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(("crs", "is_far"), [(4326, False), (4490, False), (4610, True), (4214, True), (4121, True)])
def test_a_far_datum_is_doubted(folder, crs, is_far):
    """The Greek datum, 4121, has the ellipsoid GRS 80, but lies 300 m from WGS 84."""
    geoid = geoid_of(gtx(folder / "g.gtx"))
    assert bool(geoid.datum_doubt(datum_of(crs_named(crs)), np.array([23.0]), np.array([38.0]))) == is_far


def test_the_scale_tools_add_the_grid_to_levelled_heights(folder):
    """On the central meridian the combined factor is R / (R + h)."""
    layer = points(4490, (117, 40), (117, 45))
    result = run("addgkcoordinates", layer, EXTRAS=[1, 4], HEIGHT=500, GEOID=gtx(folder / "g.gtx"))
    heights = RADIUS * (result.column("gk_scale") / result.column("gk_comb") - 1)
    assert heights == approx([530, np.nan], abs=0.01, nan_ok=True)
    assert result["FAILED"] == 1
    assert result.warned("outside", "GEOID")
    assert result.noted('the grid "g')


def test_a_grid_and_a_geoid_height_are_never_both_added(folder):
    with pytest.raises(Exception, match="Give only one"):
        run("addgkcoordinates", points(4490, (117, 40)), GEOID=gtx(folder / "g.gtx"), GEOID_HEIGHT=30)


def test_the_scale_tools_doubt_a_geoid_under_ellipsoidal_z(folder):
    layer = make_layer("PointZ", 4480, ["PointZ(117 40 500)"])
    result = run("addgkcoordinates", layer, EXTRAS=[4], USE_Z=True, GEOID=gtx(folder / "g.gtx"))
    assert result.warned("ellipsoidal already")


@pytest.mark.parametrize("tool", ["addlinereductions", "addareas", "localgrid", "splitalignment"])
def test_a_level_grid_does_what_one_geoid_height_does(folder, tool):
    ring = "117 40 500,117.1 40.05 520,117.2 40 510"
    shape = (
        ("PolygonZ", f"PolygonZ(({ring},117 40 500))")
        if tool == "addareas"
        else ("LineStringZ", f"LineStringZ({ring})")
    )
    layer, grid = make_layer(shape[0], 4490, [shape[1]]), gtx(folder / "g.gtx", np.full((17, 17), 64.0))
    by_grid, by_number, without = (
        run(tool, layer, USE_Z=True, **more) for more in ({"GEOID": grid}, {"GEOID_HEIGHT": 64}, {})
    )
    assert by_grid.rows == by_number.rows != without.rows
    assert by_grid.log.warnings == by_number.log.warnings
