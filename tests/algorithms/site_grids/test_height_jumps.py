"""Heights that jump are named by both tools; heights that are merely steep are not."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from railways import RAILWAYS, as_layer, chainage, in_crs, railway
from support import Log, make_layer, points, run

from gk_tools.core.site.height_jumps import jumps_along

TOOLS = pytest.mark.parametrize("tool", ["localgrid", "splitalignment"])
STEPS = np.arange(60)


def road(heights, spacing=200):
    """Northwards from 99° W, 31° N."""
    return np.array([-99 + 0 * heights, 31 + np.arange(len(heights)) * spacing / 110_870, heights], float)


JUMPING = road(400 + 2 * STEPS + 292 * (STEPS >= 30))


def jumps(tool, layer, **parameters):
    result = run(tool, layer, **{"USE_Z": "HEIGHT_FIELD" not in parameters, "LIMIT": 300, **parameters})
    return [warning for warning in result.log.warnings if "jump" in warning]


@TOOLS
@pytest.mark.parametrize("crs", [4326, 32614, 3857])
def test_where_and_how_much_and_what_to_do(folder, tool, crs):
    line = in_crs(JUMPING, crs)
    (warning,) = jumps(tool, as_layer(line, crs=crs), GEOID_HEIGHT=-25, REPORT=folder / "r.html")
    assert f"by 294 m, from 458 to 752 m, at km 6.00: {line[0, 30]:.10g}, {line[1, 30]:.10g} (feature 1)" in warning
    assert ("different sources" in warning, "Correct the heights" in warning) == (True, True)
    report = (folder / "r.html").read_text("utf-8")
    assert ("by 294 m" in report, "FAILED" in report) == (True, True)


@TOOLS
def test_in_feet(tool):
    line = in_crs(JUMPING, 2277) / [[1], [1], [0.3048006096]]
    (warning,) = jumps(tool, as_layer(line, crs=8781))  # the same, with heights in US feet
    assert "by 294 m, from 458 to 752 m, at km 6.00" in warning


@TOOLS
def test_between_vertices_that_are_kilometres_apart(tool):
    line = railway("sample")
    line[2, 40:] += 294 - (line[2, 40] - line[2, 39])
    (warning,) = jumps(tool, as_layer(line))
    assert ("by 294 m" in warning, f"km {chainage(line)[40] / 1000:.2f}" in warning) == (True, True)


@TOOLS
def test_however_the_line_is_stored(tool):
    at_joint = JUMPING[:, 29:].copy()
    at_joint[2, 0] = 752
    segments = [JUMPING[:, start : start + 2] for start in range(59)]
    stepped = make_layer(
        "LineString",
        4326,
        [f"LineString(-99 {31 + n / 10},-99 {31 + (n + 1) / 10})" for n in range(4)],
        h=[450.0, 458.0, 752.0, 760.0],
    )
    for layer, parameters in [
        (as_layer(JUMPING[:, :30], at_joint[:, ::-1]), {}),
        (as_layer(*segments[::2], *segments[1::2]), {}),
        (stepped, {"HEIGHT_FIELD": "h"}),
        (points(4326, *JUMPING[:2].T, h=JUMPING[2].tolist()), {"HEIGHT_FIELD": "h"}),
    ]:
        shape = {"SHAPE": 5} if tool == "localgrid" and layer.geometryType() == 0 else {}
        (warning,) = jumps(tool, layer, **parameters, **shape)
        assert "by 294 m, from 458 to 752 m" in warning


def test_in_a_network():
    spur = np.array([[-99, -98.99], [JUMPING[1, 10]] * 2, [620, 621]])
    (warning,) = jumps("localgrid", as_layer(JUMPING[:, :11], JUMPING[:, 10:25], spur))
    assert ("by 200 m" in warning, "km" in warning) == (True, False)


def test_in_a_polygon_but_not_in_a_plot_on_a_hillside():
    def polygon(x, y, z):
        ring = [f"{500_000 + east} {3_320_000 + north} {height}" for east, north, height in zip(x, y, z)]
        return make_layer("PolygonZ", 4547, [f"PolygonZ(({','.join([*ring, ring[0]])}))"])

    x, y = 2000 * np.cos(STEPS * np.pi / 30), 2000 * np.sin(STEPS * np.pi / 30)
    assert ["by 294 m" in one for one in jumps("localgrid", polygon(x, y, 400 + 294 * (x < -1)))] == [True, True]
    assert jumps("localgrid", polygon([0, 200, 200, 0], [0, 0, 200, 200], [400, 400, 540, 540])) == []


@TOOLS
@pytest.mark.parametrize(("factor", "words"), [(0, "missing one"), (1 / 0.3048, "in feet")])
def test_the_likely_cause(tool, factor, words):
    (warning,) = jumps(tool, as_layer(road(np.where(STEPS < 30, 400, 400 * factor))), GEOID_HEIGHT=20)
    assert words in warning


def test_many_jumps_are_counted():
    *named, count = jumps("localgrid", as_layer(road(400 + 200 * (STEPS % 10 == 5))))
    assert (len(named), "at 12 places" in count) == (5, True)


def test_a_jump_is_named_before_it_stops_a_split():
    log = Log()
    with pytest.raises(QgsProcessingException, match="No zone can hold"):
        run("splitalignment", as_layer(JUMPING), log, USE_Z=True)
    assert any("by 294 m" in warning for warning in log.warnings)


@TOOLS
@pytest.mark.parametrize(
    ("grades", "spacing"),
    [
        ([0] * 5 + [0.35] * 2 + [0] * 5, 150),  # as steep as any street
        ([0] * 5 + [0.12] * 10 + [-0.12] * 10, 1000),  # a pass
        ([0, 0, 0.48, 0.3, 0.48, 0.42, 0.48, 0, 0], 500),  # as steep as any rack railway
        ([0.02, 0.5, 1.1, 1.1, 0.6, 0.02], 150),  # a funicular
        ([0.38], 4300),
        ([0, 0, 0, 0.08, 0, 0, 0], 3000),
    ],
)
def test_a_steep_line_is_no_jump(tool, grades, spacing):
    assert jumps(tool, as_layer(road(400 + spacing * np.cumsum([0, *grades]), spacing))) == []


def test_a_rack_section_that_is_drawn_as_one_long_edge_is_no_jump():
    assert not len(jumps_along(np.array([100, 100, 2000, 100, 100.0]), np.array([0, 0, 1, 501, 502, 502.0])))


@pytest.mark.parametrize("name", RAILWAYS)
def test_real_railways_have_none(name):
    line = railway(name)
    assert not len(jumps_along(np.diff(chainage(line)), line[2]))


@pytest.mark.parametrize("stride", [1, 3, 10])
def test_nor_have_profiles_of_real_mountains(stride):
    cbook = pytest.importorskip("matplotlib.cbook")
    with np.load(cbook.get_sample_data("jacksboro_fault_dem.npz", asfileobj=False)) as data:
        heights = data["elevation"].astype(float)
    # Pixels of 3″ are 74 m wide and 92 m high there.
    for profiles, pixel in ((heights[:, ::stride], 74), (heights.T[:, ::stride], 92)):
        lengths = np.full(profiles.shape[1] - 1, pixel * stride)
        assert sum(len(jumps_along(lengths, profile)) for profile in profiles) == 0


@TOOLS
def test_a_cliff_in_a_dem_is_real(folder, tool):
    rows = "\n".join(["700 700"] * 100 + ["400 400"] * 100)
    header = "ncols 2\nnrows 200\nxllcorner 499970\nyllcorner 3320000\ncellsize 30\n"
    (folder / "dem.asc").write_text(header + rows)
    line = as_layer(np.array([[500_000] * 100, 3_320_100 + 50 * np.arange(100), [0] * 100], float), crs=4547)
    (folder / "dem.prj").write_text(line.crs().toWkt())
    assert jumps(tool, line, USE_Z=False, DEM=folder / "dem.asc") == []
