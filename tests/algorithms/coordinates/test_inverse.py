"""The way back. Expected values are PROJ 9.1.1's, the lecture's, or the positions that were started from."""

import numpy as np
import pytest
from oracles import ground_distance
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, opened, points, run, saved, table, wkts_of, xy_of

CGCS = "EPSG:4490"


def back(north, east, algorithm="pointsfromgk", **parameters):
    rows = table(n=[north], e=[east])
    return run(algorithm, rows, NORTH_FIELD="n", EAST_FIELD="e", **{"DATUM": CGCS, **parameters})


@pytest.mark.parametrize(
    ("north", "east"),
    [
        (4417953.220, 20420287.052),
        ("4417953,220", " 20 420 287,052 "),
        ("4,417,953.220", "２０４２０２８７．０５２"),
        (4417953.22, "20420287.052"),
    ],
)
def test_numbers_and_text(north, east):
    result = back(north, east)
    assert xy_of(result.layer)[0] == approx([116.068, 39.892], abs=1e-8, rel=0)
    assert [result.rows[0]["gk_lon"], result.rows[0]["gk_lat"]] == xy_of(result.layer)[0].tolist()
    assert (result.layer.crs().authid(), result.log.warnings) == (CGCS, [])


@pytest.mark.parametrize(
    ("north", "east", "parameters", "words"),
    [
        (20420287.052, 4417953.220, {}, "swapped"),
        (420287.052, 4417953.220, {"ZONE": 20}, "swapped"),
        (38520652.46, 2433813.98, {}, "swapped"),
        (2433813.981, 38520652.460, {}, "3° zones"),
        (4400000.0, 25500000.0, {}, "3° zones"),
        (4417953.220, 20420287.052, {"GRID": 1}, "6° zones"),
        (2433813.981, 520652.460, {}, "no zone prefix"),
        (2433813.981, 38520652.460, {"ZONE": 20}, "prefix of Gauss-Krüger 3°"),
        (2433813.981, 38520652.460, {"GRID": 5, "GRID_CRS": "EPSG:4547"}, "prefix"),
        (4417953.220, 20420287.052, {"ZONE": 20, "EASTING": 1}, "prefix"),
        (39.892, 116.068, {}, "degrees"),
        (39.892, 116.068, {"GRID": 3, "ZONE": 50, "DATUM": "EPSG:4326"}, "degrees"),
        (4417953.220, 50420287.052, {}, "far from where"),
        (4417953.220, 99420287.052, {}, "not one of"),
        (113987.851, 1212789.515, {"GRID": 2, "ZONE": 10, "DATUM": None}, "swapped"),
        (4417953.220, 420287.052, {"DATUM": "EPSG:4326"}, "no zone prefix"),
        (5682747.835, 32413407.322, {"GRID": 3, "ZONE": 32, "DATUM": "EPSG:4258"}, "its UTM zone as a prefix"),
        ("none", 20420287.052, {}, "not a number"),
    ],
)
def test_an_impossible_row_is_kept_and_explained(north, east, parameters, words):
    result = back(north, east, **parameters)
    assert (result["FAILED"], result.rows[0]["gk_lat"], wkts_of(result.layer)) == (1, None, [""])
    assert len(result.log.warnings) == 1
    assert result.warned(words)


def test_a_given_zone_wins_with_a_warning():
    result = back(5290345.0, 18131098.0, ZONE=20)
    assert xy_of(result.layer)[0] == approx([87.57610, 43.78177], abs=1e-5, rel=0)
    assert result.warned("given zone was used")


@pytest.mark.parametrize("position", [(112.9, 9.5), (126, 54)])
def test_a_point_just_outside_the_area_is_computed(position):
    east, north = by_qgis(4490, 4497 if position[1] < 20 else 4500, position)[0].tolist()
    result = back(north, east)
    assert xy_of(result.layer)[0] == approx(position, abs=1e-9, rel=0)
    assert result.warned("outside the area") == (position[1] > 20 or result.layer.crs().bounds().yMinimum() > 9.5)


@pytest.mark.parametrize(("grid", "lon"), [(0, 75), (1, 39)])
def test_prefix_13_on_pulkovo_is_read_as_chosen_and_the_log_says_so(grid, lon):
    result = back(6100000.0, 13500000.0, DATUM="EPSG:4284", GRID=grid)
    assert result.rows[0]["gk_lon"] == approx(lon)
    assert result.noted("valid in", "too")
    assert not result.log.warnings


def test_a_point_well_beyond_its_zone_is_doubted():
    assert back(7413000.0, 6181000.0, DATUM="EPSG:4284").warned("doubtful", "swapped")  # Moscow, swapped
    assert back(4417953.22, 420287.052, ZONE=20, EASTING=2).warned("beyond the edge of its zone")


def test_utm_zones_with_a_letter():
    def read(north):
        rows = table(n=[north] * 2, e=[413407.322] * 2, z=["33N", "33S"])
        return run("pointsfromgk", rows, NORTH_FIELD="n", EAST_FIELD="e", ZONE_FIELD="z", GRID=3, DATUM="EPSG:4326")

    expected = [by_qgis(code, 4326, (413407.322, 5682747.835))[0, 1] for code in (32633, 32733)]
    assert read(5682747.835).column("gk_lat") == approx(expected)  # no northing of the band S
    assert read(4e6).warned("negative for the south", "id 2]")
    assert read(4e6)["FAILED"] == 1


def test_a_wrong_utm_order_on_a_worldwide_datum_is_at_least_doubted():
    assert back(413407.3, 5682747.8, GRID=3, ZONE=32, DATUM="EPSG:4326").warned("swapped")


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize("style", range(3))
@pytest.mark.parametrize(
    ("crs", "box", "grid"),
    [
        (4490, (75, 20, 134, 53), {"GRID": 0}),
        (4326, (-180, -89, 180, 89), {"GRID": 0}),
        (4326, (-180, -89, 180, 89), {"GRID": 1}),
        (4258, (4.1, 58, 31.9, 71), {"GRID": 2}),
        (4326, (-180, -80, 180, 84), {"GRID": 3}),
        (4214, (112, 20, 117, 50), {"GRID": 4, "CENTRAL_MERIDIAN": 114.25}),
        (4269, (-83, 25, -80, 30), {"GRID": 5, "GRID_CRS": "EPSG:2236"}),
        (4148, (28, -30, 30, -23), {"GRID": 5, "GRID_CRS": "EPSG:2053"}),
        (4490, (112, 22, 116, 42), {"GRID": 5, "GRID_CRS": "EPSG:4526"}),
    ],
)
def test_it_undoes_add_gk_coordinates_to_a_micrometre(crs, box, grid, style, method):
    positions = np.random.default_rng(crs).uniform(box[:2], box[2:], (60, 2))
    choice = {**grid, "EASTING": style, "METHOD": method}
    there = run("addgkcoordinates", points(crs, *positions), **choice).layer
    zones = {"ZONE_FIELD": "gk_zone"} if grid["GRID"] in (2, 3) or (grid["GRID"] < 2 and style) else {}
    result = run("pointsfromgk", there, NORTH_FIELD="gk_north", EAST_FIELD="gk_east", **zones, **choice)
    assert ground_distance(*positions.T, *xy_of(result.layer).T).max() < 1e-6


def test_a_zone_field_may_be_empty_or_wrong_in_some_rows():
    rows = table(
        n=[4417953.22] * 4, e=[420287.052, 20420287.052, 420287.052, 20420287.052], z=["20", None, None, "twenty"]
    )
    result = run("pointsfromgk", rows, NORTH_FIELD="n", EAST_FIELD="e", ZONE_FIELD="z", DATUM=CGCS)
    assert result.column("gk_lon") == approx([116.068, 116.068, np.nan, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    ("parameters", "words"), [({"DATUM": None}, "DATUM"), ({"GRID": 3}, "ZONE"), ({"EASTING": 2}, "ZONE")]
)
def test_what_a_table_cannot_tell_is_asked_for(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        back(4417953.22, 420287.052, **parameters)


def test_a_spreadsheet_through_qgiss_own_reader(folder):
    saved(table(点名=["007", "K2"], X=[4417953.220, 2433813.9806], Y=["20420287,052", "?"]), folder / "points.xlsx")
    result = run("pointsfromgk", opened(folder / "points.xlsx"), NORTH_FIELD="X", EAST_FIELD="Y", DATUM=CGCS)
    assert [(row["点名"], row["gk_lat"]) for row in result.rows] == [("007", approx(39.892)), ("K2", None)]


@pytest.mark.parametrize("datum", ["EPSG:4214", "EPSG:4024"])
def test_change_from_3_to_6_degrees(datum):
    row = back(3924588.054, 38604193.075, "changezone", GRID=1, TARGET_GRID=0, DATUM=datum).rows[0]
    assert [row["new_zone"], row["new_north"], row["new_east"]] == approx(
        [20, 3925560.035, 20331801.422], abs=0.001, rel=0
    )


@pytest.mark.parametrize(
    ("target", "crs"),
    [
        ({"TARGET_GRID": 1, "TARGET_ZONE": 38}, 4526),
        ({"TARGET_GRID": 0, "TARGET_EASTING": 1}, 4509),
        ({"TARGET_GRID": 4, "TARGET_CENTRAL_MERIDIAN": 114}, 4547),
        ({"TARGET_GRID": 5, "TARGET_GRID_CRS": "EPSG:4549"}, 4549),
    ],
)
def test_a_zone_change_keeps_the_geometry(target, crs):
    layer = points(4490, (1, 2), n=[4417953.220], e=[20420287.052])
    result = run("changezone", layer, NORTH_FIELD="n", EAST_FIELD="e", **target)
    assert [result.rows[0]["new_east"], result.rows[0]["new_north"]] == approx(
        by_qgis(4498, crs, (20420287.052, 4417953.220))[0], abs=1e-6, rel=0
    )
    assert wkts_of(result.layer) == wkts_of(layer)


def test_a_zone_change_never_shifts_the_datum():
    with pytest.raises(QgsProcessingException, match="never shifts"):
        back(4417953.22, 20420287.052, "changezone", TARGET_GRID=5, TARGET_GRID_CRS="EPSG:2383")


@pytest.mark.parametrize("first", ["35T", "34S"])
def test_one_odd_northing_does_not_send_the_band_s_south(first):
    rows = table(
        n=[4_500_000 if first == "35T" else 4_205_000, 4_205_000, 420_500], e=[700_000] * 3, z=[first, "34S", "34S"]
    )
    result = run("pointsfromgk", rows, NORTH_FIELD="n", EAST_FIELD="e", ZONE_FIELD="z", GRID=3, DATUM="EPSG:4326")
    if first == "35T":
        assert result.column("gk_lat")[1] == approx(by_qgis(32634, 4326, (700_000, 4_205_000))[0, 1])
        assert result.warned("latitude band", "id 3]")
    else:
        assert result["FAILED"] == 3
        assert result.warned("negative for the south")


@pytest.mark.parametrize("suffix", [".shp", ".geojson"])
def test_a_row_without_a_height_keeps_its_point(suffix, folder):
    rows = table(n=[4417953.22] * 2, e=[20420287.052] * 2, h=[-9999.0, None])
    fields = {"NORTH_FIELD": "n", "EAST_FIELD": "e", "HEIGHT_FIELD": "h"}
    result = run("pointsfromgk", rows, DATUM="EPSG:4490", OUTPUT=folder / f"a{suffix}", **fields)
    layer = result.layer
    assert [feature.geometry().vertexAt(0).z() for feature in layer.getFeatures()] == [-9999, 0]
    assert result.warned("marker", "id 1]")
    assert result.warned("so Z is 0", "id 2]")
