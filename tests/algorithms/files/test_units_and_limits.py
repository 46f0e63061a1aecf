"""Units, axes and limits in point files. A foot is 0.3048 m and a US survey foot 1200/3937 m, by definition."""

import pytest
from pytest import approx
from support import by_qgis, make_layer, points, run

FOOT, US_SURVEY_FOOT = 0.3048, 1200 / 3937
UTM32 = {"GRID": 5, "GRID_CRS": "EPSG:25832", "PLACE": 1}


def read(folder, name, text, **parameters):
    (folder / name).write_text(text, "utf-8")
    return run("importpoints", FILE=folder / name, **parameters)


def north_east_height(result):
    return [(row["north"], row["east"], row["height"]) for row in result.rows]


def sdr(first, second, height, unit=1, order=1):
    header = f"00NMSDR33 V04-04.02     01-May-26 10:00 1{unit}11{order}1"
    return f"{header}\n08TP{'A':>16}{first:<16.4f}{second:<16.4f}{height:<16.4f}KERB\n"


@pytest.mark.parametrize(("digit", "metres"), [(1, 1.0), (2, FOOT), (3, US_SURVEY_FOOT)])
def test_an_sdr_file_is_read_in_the_unit_of_its_header(digit, metres, folder):
    result = read(folder, "a.sdr", sdr(5_800_000 / metres, 400_000 / metres, 100 / metres, unit=digit), **UTM32)
    assert north_east_height(result) == [approx((5_800_000, 400_000, 100), abs=0.0001, rel=0)]


@pytest.mark.parametrize(("columns", "expected"), [("north,east", (1000, 2000, 5)), ("east,north", (2000, 1000, 5))])
def test_columns_give_the_axes_of_an_sdr_file(columns, expected, folder):
    result = read(folder, "a.sdr", sdr(1000, 2000, 5, order=2), COORDINATES=3, COLUMNS=columns)
    assert north_east_height(result) == [expected]


def test_gsi_words_in_feet_among_words_in_metres(folder):
    text = "110001+0000000A 81..00+01000000 82..00+02000000 83..01+00100000\n"
    assert north_east_height(read(folder, "a.gsi", text, COORDINATES=3)) == [approx((2000, 1000, 100 * FOOT))]


@pytest.mark.parametrize(
    ("system", "name"),
    [
        (1, "NGO 1948 (Oslo) / NGO zone I"),
        (8, "NGO 1948 (Oslo) / NGO zone VIII"),
        (19, "UTM zone 29N"),
        (26, "UTM zone 36N"),
        (31, "ED50 / UTM zone 31N"),
        (36, "ED50 / UTM zone 36N"),
        (59, "WGS 84 / UTM zone 29N"),
        (66, "WGS 84 / UTM zone 36N"),
        (205, "NTM zone 5"),
        (230, "NTM zone 30"),
    ],
)
def test_the_first_and_last_of_each_run_of_kof_systems(system, name, folder):
    """The numbers are those of the table in kof-parser, and the names EPSG's."""
    header = f" 01 JOB          01052026   2 {system:7} 0000 $11100000000"
    result = read(folder, "a.kof", f"{header}\n 05 A 6600000.000 100000.000 5.000\n", COORDINATES=3)
    assert result.warned(f"{name} (EPSG:")


def test_degrees_placed_in_a_grid_in_feet_get_their_z_in_feet(folder):
    result = read(
        folder, "a.csv", "name,lat,lon,h\nA,34,-118,100", COORDINATES=1, GRID=5, GRID_CRS="EPSG:2229", PLACE=1
    )
    (feature,) = result.layer.getFeatures()
    assert (feature.geometry().constGet().z(), feature["height"]) == approx((100 / US_SURVEY_FOOT, 100), rel=1e-12)


def test_heights_are_exported_in_the_grids_feet(folder):
    in_a_field = points(2229, (6486000, 1847000), height=[100.0])
    in_z = make_layer("PointZ", 2229, [f"PointZ(6486000 1847000 {100 / US_SURVEY_FOOT})"])
    for layer in (in_a_field, in_z):
        run("exportpoints", layer, FORMAT=0, GRID=6, OUTPUT=folder / "a.csv")
        assert (folder / "a.csv").read_text() == "1,1847000.000,6486000.000,328.083,\n"


def test_numbers_are_rounded_and_never_to_minus_zero(folder):
    run("exportpoints", points(None, (-0.0004, 1.0006), height=[-0.0006]), FORMAT=0, OUTPUT=folder / "a.csv")
    assert (folder / "a.csv").read_text() == "1,1.001,0.000,-0.001,\n"


@pytest.mark.parametrize(("count", "is_warned"), [(9, False), (10, True)])
def test_ten_different_seconds_look_like_packed_angles(count, is_warned, folder):
    rows = "".join(f"P,22.40{second:02}1,114.10{second:02}7\n" for second in range(count))
    result = read(folder, "a.csv", f"name,lat,lon\n{rows}", COORDINATES=1, DATUM="EPSG:4490")
    assert result.warned("DD.MMSS") == is_warned


@pytest.mark.parametrize(("metres", "is_warned"), [(0.95, False), (1.05, True)])
def test_a_rows_own_degrees_may_be_a_metre_from_its_point(metres, is_warned, folder):
    """The degrees are QGIS's."""
    lon, lat = by_qgis(25832, 4258, (400_000, 5_800_000 + metres))[0]
    result = read(folder, "a.csv", f"name,north,east,lat,lon\nA,5800000,400000,{lat:.9f},{lon:.9f}\n", **UTM32)
    assert result.warned("own longitude and latitude") == is_warned
