"""Grids and zones. Unless a test says otherwise, expected values are PROJ 9.1.1's."""

import numpy as np
import pytest
from osgeo import osr
from pytest import approx
from qgis.core import QgsProcessingException
from support import by_qgis, crs_named, points, run

from gk_tools.algorithms.common.crs.datums import datum_of
from gk_tools.algorithms.common.crs.definitions import reference_from

ALL_EXTRAS = [0, 1, 2, 3, 4]


def add(layer, **parameters):
    return run("addgkcoordinates", layer, **parameters)


@pytest.mark.parametrize(
    ("crs", "position", "parameters", "expected"),
    [
        (4490, (114.2, 22), {"GRID": 1}, {"zone": 38, "north": 2433813.9806, "east": 38520652.4603, "epsg": 4526}),
        (4490, (114.2, 22), {"GRID": 1, "EASTING": 1}, {"east": 520652.4603, "epsg": 4547}),
        (4490, (114.2, 22), {"GRID": 1, "EASTING": 2}, {"east": 20652.4603, "epsg": None}),
        (
            4490,
            (114, 30),
            {},
            {"zone": 20, "north": 3323905.4665, "east": 20210474.5366, "scale": 1.001033931, "conv": -1.5010445},
        ),
        (4490, (115.5, 30), {"GRID": 1}, {"zone": 39, "north": 3321060.8409, "east": 39355262.2509}),
        (4490, (117, 30), {"EASTING": 1}, {"epsg": 4509}),
        (4490, (117, 30), {"GRID": 1, "EASTING": 1}, {"epsg": 4548}),
        (
            4490,
            (114.5, 30.5),
            {"GRID": 4, "CENTRAL_MERIDIAN": 114 + 1 / 3},
            {"north": 3375553.5437, "east": 515999.8322, "zone": None, "epsg": None},
        ),
        (4284, (-177.5, 65), {}, {"zone": 31, "cm": -177, "north": 7211558.0102, "east": 31476412.0368}),
        (4284, (180, 65), {}, {"zone": 31, "east": 31358512.6365}),
        (4284, (-180, 65), {}, {"zone": 31, "east": 31358512.6365}),
        (4284, (182.5, 65), {}, {"zone": 31, "east": 31476412.0368}),
        (4284, (180, 65), {"GRID": 1}, {"zone": 60, "cm": 180, "east": 60500000, "epsg": 3389}),
        (4284, (-180, 65), {"GRID": 1}, {"zone": 60, "cm": 180, "east": 60500000, "epsg": 3389}),
        (4258, (-1, 51), {"GRID": 1}, {"zone": 120, "cm": 0, "north": 5652561.8112, "east": 120429803.0597}),
        (4258, (10.75, 59.91), {"GRID": 2}, {"zone": 10, "north": 1212789.5148, "east": 113987.8508, "epsg": 5110}),
        (4258, (31.11, 70.37), {"GRID": 2}, {"zone": 30, "north": 2379091.5848, "east": 122880.0015}),
        (4258, (4.9, 61), {"GRID": 2}, {"zone": 5, "cm": 5.5}),
        (
            4326,
            (-70, -39),
            {"GRID": 3},
            {"zone": -19, "north": 5682747.8354, "east": 413407.3220, "conv": 0.6293595, "epsg": 32719},
        ),
        (4326, (9, 50), {"GRID": 3}, {"epsg": 32632}),
        (4326, (117, 30), {"GRID": 1}, {"epsg": None}),
        (4314, (9, 50), {"GRID": 1}, {"epsg": 31467}),
        (
            5561,
            (30.52, 50.45),
            {"GRID": 5, "GRID_CRS": "EPSG:6384"},
            {"north": 5591129.5801, "east": 336933.1657, "epsg": 6384},
        ),
        (4273, (10.75, 59.91), {"GRID": 5, "GRID_CRS": "EPSG:27393"}, {"north": 212741.4805, "east": 1515.1882}),
        (4269, (-80.5, 27), {"GRID": 5, "GRID_CRS": "EPSG:2236"}, {"north": 969493.9786, "east": 818977.6890}),
        (
            4490,
            (114.2, 22),
            {"GRID": 5, "GRID_CRS": "EPSG:4526", "EASTING": 1},
            {"zone": 38, "east": 520652.4603, "epsg": 4547},
        ),
    ],
)
def test_cases_that_trip_up_other_tools(crs, position, parameters, expected):
    result = add(points(crs, position), EXTRAS=ALL_EXTRAS, **parameters)
    for key, value in expected.items():
        tolerance = {"scale": 1e-9, "conv": 1e-7}.get(key, 1e-4)
        assert result.rows[0][f"gk_{key}"] == (None if value is None else approx(value, abs=tolerance, rel=0)), key
    assert (result["FAILED"], result.log.warnings) == (0, [])


def live_epsg_grids():
    names = ("CGCS2000 /", "Xian 1980 /", "Beijing 1954 /", "Pulkovo 1942 /", "Pulkovo 1995 /", "UCS-2000 /", "DHDN /")
    return [
        info
        for info in osr.GetCRSInfoListFromDatabase("EPSG")
        if not info.deprecated
        and ((info.name.startswith(names) and "Gauss-Kruger" in info.name) or "NTM zone" in info.name)
        if info.projection_method == "Transverse Mercator"
    ]


def test_every_live_epsg_gauss_kruger_and_ntm_crs_agrees_with_qgis_to_a_micrometre():
    grids = live_epsg_grids()
    assert len(grids) > 500
    for info in grids:
        crs = crs_named(int(info.code))
        datum, definition = datum_of(crs).crs, reference_from(f"EPSG:{info.code}")
        meridian, false_easting = (definition.GetNormProjParm(name) for name in ("central_meridian", "false_easting"))
        positions = [(meridian - 0.49, info.south_lat_degree), (meridian + 0.49, info.north_lat_degree)]
        if "NTM" in info.name:
            zoned = {"GRID": 2}
        else:
            narrow = "3-degree" in info.name or meridian % 6 != 3 or false_easting // 1e6 == meridian % 360 / 3
            zoned = {"GRID": int(narrow), "EASTING": int(false_easting < 1e6)}
        expected = by_qgis(datum, crs, *positions)
        for parameters in (zoned, {"GRID": 5, "GRID_CRS": crs}):
            result = add(points(datum, *positions), EXTRAS=[3], **parameters)
            ours = np.column_stack([result.column("gk_east"), result.column("gk_north")])
            assert np.abs(ours - expected).max() < 1e-6, info.name
            assert np.abs(by_qgis(datum, result.rows[0]["gk_epsg"], *positions) - ours).max() < 1e-6, info.name


@pytest.mark.parametrize(
    ("source", "grid", "position"),
    [
        (4148, 2053, (28.2, -26.1)),  # westing and southing
        (4277, 27700, (-1.2, 52.9)),  # an origin off the equator
        (4265, 3003, (9.2, 45.5)),  # a false easting of 1500 km that is no prefix
        (4805, 31282, (31.5, 47.5)),  # longitudes from Ferro
        (4807, "PROJ:+proj=tmerc +lon_0=1 +ellps=clrk80ign +pm=paris +x_0=1000 +units=ft", (0.5, 52.0)),
        (4258, 5972, (10.0, 60.0)),  # compound
        (
            "PROJ:+proj=longlat +ellps=krass +towgs84=24,-123,-94",
            "PROJ:+proj=tmerc +lon_0=30 +ellps=krass +towgs84=24,-123,-94",
            (31, 50),
        ),
    ],
)
def test_unusual_grid_crss_agree_with_qgis(source, grid, position):
    result = add(points(source, position), GRID=5, GRID_CRS=crs_named(grid))
    ours = [result.rows[0]["gk_east"], result.rows[0]["gk_north"]]
    assert ours == approx(by_qgis(source, grid, position)[0], abs=1e-5, rel=0)
    assert result.warned("westings") == (grid == 2053)


def test_a_forced_zone_warns_that_the_prefix_reads_as_another():
    result = add(points(4490, (87, 44)), GRID=1, ZONE=38)
    assert [result.rows[0]["gk_north"], result.rows[0]["gk_east"]] == approx(
        [5242251.9864, 36334280.1798], abs=1e-4, rel=0
    )
    assert result.warned("zone 36")


def test_outside_ntm_gives_nulls():
    result = add(points(4258, (116, 40), (10, 60), (32, 70)), GRID=2)
    assert [row["gk_zone"] for row in result.rows] == [None, 10, None]
    assert result["FAILED"] == 2
    assert result.warned("Outside NTM", "2 feature(s); id 1, 3")


def test_a_series_past_its_range_warns_and_a_diverging_one_fails():
    result = add(points(4326, (117, 40), (87.6, 43.8), (30, 0)), ZONE=20, METHOD=2, EASTING=2)
    assert result.warned("good to 1 mm", "id 2]")
    assert result.warned("Too far", "id 3]")
    assert result["FAILED"] == 1


def test_utm_zone_of_the_other_hemisphere_warns():
    assert add(points(4326, (-70, -39)), GRID=3, ZONE=19).warned("hemisphere")


@pytest.mark.parametrize(("longitudes", "zone"), [((110, 113, 122), 20), ((172, 179, -176), 30)])
def test_one_zone_is_that_of_the_layers_centre(longitudes, zone):
    result = add(points(4326, *((lon, 60) for lon in longitudes), None), ONE_ZONE=True)
    assert [row["gk_zone"] for row in result.rows] == [zone, zone, zone, None]
    assert result.warned("No geometry", "1 feature")


def test_surveyors_naming_and_the_log():
    result = add(points(4490, (116.068, 39.892), (110, 30)), NAMING=1)
    assert [round(result.rows[0][name], 3) for name in ("gk_x", "gk_y")] == [4417953.220, 20420287.052]
    assert result.noted("Gauss-Krüger 6°", "EPSG:4490")
    assert result.noted("19 (111°), 20 (117°)")
    assert result.layer.fields().field("gk_x").alias() == "Northing"


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"GRID": 5, "GRID_CRS": "EPSG:4326"}, "WGS 84.*not a projected CRS"),
        ({"GRID": 5}, "GRID_CRS"),
        ({"GRID": 4}, "CENTRAL_MERIDIAN"),
        ({"GRID": 4, "CENTRAL_MERIDIAN": 11420}, "central meridian must be in degrees"),
        ({"ZONE": 61}, "ZONE.*1 to 60"),
        ({"ZONE": 0}, "ZONE"),
        ({"GRID": 2, "ZONE": 32}, "5 to 30"),
        ({"DATUM": "EPSG:4547"}, "DATUM.*geographic.*EPSG:4490"),
        ({"DATUM": "EPSG:999999"}, "DATUM"),
        ({"USE_Z": True}, "no Z values"),
        ({"HEIGHT_FIELD": "nothing"}, "HEIGHT_FIELD"),
    ],
)
def test_a_parameter_that_cannot_work_stops_the_run_before_anything_is_written(parameters, words, folder):
    with pytest.raises(QgsProcessingException, match=words):
        add(points(4490, (116, 40)), OUTPUT=folder / "out.gpkg", **parameters)
    assert not list(folder.iterdir())


@pytest.mark.parametrize(
    "unused", [{"CENTRAL_MERIDIAN": 114}, {"GRID_CRS": "EPSG:4547"}, {"GRID": 2, "DATUM": "EPSG:4326"}]
)
def test_a_parameter_without_effect_is_pointed_out(unused):
    assert add(points(4258, (10, 60)), **unused).warned("is not used")
