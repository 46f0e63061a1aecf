"""The tool "Which CRS is this?". The layers are projected with pyproj, so their true CRSs are known."""

import sys

import numpy as np
import pyproj
import pytest
from oracles import ROOT
from qgis.core import QgsProcessingException
from support import make_layer, opened, points, rows_of, run, saved, table, wkts_of, xy_of

from gk_tools.algorithms.coordinates.identify_crs import job

sys.path.append(str(ROOT / "benchmarks"))
from bench_identify import outcome_of
from spoiled_layers import site_system, spoiled

WUHAN, NEAR_WUHAN = (114.3, 30.6), "114.35,30.55 [EPSG:4326]"


def scatter(place, count=40, size=0.02, seed=1):
    return np.add(place, np.random.default_rng(seed).uniform(-size, size, (count, 2)))


def projected(positions, source, target):
    return np.column_stack(pyproj.Transformer.from_crs(source, target, always_xy=True).transform(*positions.T))


def on_meridian(positions, meridian, shape="+ellps=GRS80"):
    return np.column_stack(pyproj.Proj(f"+proj=tmerc +lon_0={meridian} +x_0=500000 {shape}")(*positions.T))


def identify(xy, stated=None, **parameters):
    return run("identifycrs", points(stated, *xy), **parameters)


def group(result):
    return [row for row in result.rows if row["fits"]]


def codes(result):
    return [pyproj.CRS(row["crs_wkt"]).to_epsg(100) for row in group(result)]


def text_of(xy):
    return ",".join(f"{x!r} {y!r}" for x, y in xy.tolist())


def test_the_manuals_example():
    layer, parcels = (str(ROOT / "samples" / name) for name in ("unknown_crs.csv", "xian1980_parcels.geojson"))
    rough = run("identifycrs", layer, NEAR="114.3,30.6 [EPSG:4326]")
    assert (codes(rough)[0], rough["DECIDED"]) == (4547, False)
    assert 2383 in codes(rough)
    result = run("identifycrs", layer, REFERENCE=parcels, REPAIRED="memory:")
    assert (codes(result), result["DECIDED"], result.log.warnings) == ([2383], True, [])
    assert result.rows[0]["repair"] == "exchange the axes; from millimetres: multiply x, y and any Z by 0.001"
    corner = next(result["REPAIRED"].getFeatures()).geometry().vertexAt(0)
    assert (corner.x(), corner.y()) == pytest.approx((538200.131, 3386519.668), abs=1e-6, rel=0)


def test_a_rough_place_shows_the_zone_but_not_the_datum():
    result = identify(projected(scatter(WUHAN), 4490, 4526), "EPSG:4547", NEAR=NEAR_WUHAN, REPAIRED="memory:")
    assert codes(result)[0] == 4526
    assert {2362, 2414} <= set(codes(result))  # Xian 1980 and Beijing 1954
    assert 4547 not in codes(result)  # its twin without the prefix
    assert [row["rank"] for row in result.rows] == list(range(1, len(result.rows) + 1))
    assert not result["DECIDED"]
    assert result.warned("Not decided", "apart", "datum shifts that are not known", "REFERENCE")
    assert result.warned("REPAIRED", "not certain")
    assert result.noted("EPSG:4547", "does not fit")


def test_choice_takes_another_row():
    xy = projected(scatter(WUHAN), 4490, 4526)
    rank = codes(identify(xy, NEAR=NEAR_WUHAN)).index(2362) + 1
    assert identify(xy, NEAR=NEAR_WUHAN, CHOICE=rank, REPAIRED="memory:")["REPAIRED"].crs().authid() == "EPSG:2362"


def test_a_shortened_prefix():
    true = projected(scatter((13.4, 52.5)), 4258, 25833)
    xy = true + np.array([3e6, 0])
    rank = codes(identify(xy, NEAR="13.4,52.5")).index(25833) + 1  # Gauss-Krüger zone 3 on Pulkovo 1942 fits too
    result = identify(xy, NEAR="13.4,52.5", CHOICE=rank, REPAIRED="memory:")
    assert result.rows[rank - 1]["repair"] == "drop the zone prefix 3"
    assert xy_of(result["REPAIRED"]) == pytest.approx(true, abs=1e-6, rel=0)


def test_a_reference_on_the_same_datum_rules_out_the_others():
    positions = scatter(WUHAN)
    result = identify(projected(positions, 4490, 4547), "EPSG:4547", REFERENCE=points(4490, *positions[::-2]))
    assert (codes(result)[0], result["DECIDED"], result.log.warnings) == (4547, True, [])
    assert result.noted("EPSG:4547", "fits")
    misses = {
        row["name"].split(" / ")[0]: row["miss"] for row in result.rows if "114E" in row["name"] and not row["fits"]
    }
    for name, code in (("Xian 1980", 2383), ("Beijing 1954", 2435)):
        apart = projected(positions, pyproj.CRS(code).geodetic_crs, code) - projected(positions, 4490, 4547)
        assert misses[name] == pytest.approx(np.hypot(*apart.T).mean(), abs=0.05)


@pytest.mark.parametrize("shift", [(-117, 3), (0, 0)])
def test_an_unknown_datum_shift_neither_rules_out_nor_proves(shift):
    positions = scatter(WUHAN)
    result = identify(projected(positions, 4610, 2383) + shift, REFERENCE=points(4490, *positions))
    assert {2383, 2435} <= set(codes(result))
    assert codes(result)[0] != 4547
    assert not result["DECIDED"]
    assert result.warned("No shift is known", "Xian 1980")


def test_a_reference_that_is_some_metres_off_decides_nothing():
    positions = scatter((10, 51))
    result = identify(projected(positions, 4258, 25832) + 3, REFERENCE=points(4258, *positions))
    assert (codes(result)[0], result["DECIDED"]) == (25832, False)
    assert result.warned("a few metres off")


@pytest.mark.parametrize(
    ("code", "place", "offset"), [(28407, (37.6, 55.7), (2, 0)), (32637, (37.6, 55.7), (10, 5))], ids=["1995", "WGS 72"]
)
def test_a_references_offset_is_not_taken_for_a_datum_shift(code, place, offset):
    xy = projected(scatter(place), 4326, code)
    result = identify(xy, REFERENCE=points(code, *(xy + offset)))
    assert (code in codes(result), result["DECIDED"]) == (True, False)
    assert all(row["fits"] for row in result.rows if row["miss"] <= max(one["miss"] for one in group(result)))


def test_a_miss_that_only_the_shifts_accuracy_allows_is_no_proof():
    positions = scatter((139.7, 35.7))
    result = identify(projected(positions, 4326, 30169) + 4, REFERENCE=points(4326, *positions))
    assert (codes(result), result["DECIDED"]) == ([30169], False)
    assert result.warned("The whole layer lies")


def test_datums_that_both_pass_for_wgs_84_are_not_one_answer():
    positions = scatter((151.2, -33.9))
    xy = projected(positions, 7844, 7856)
    result = identify(xy, REFERENCE=points(4326, *positions))
    assert {7856, 28356} <= set(codes(result))
    assert not result["DECIDED"]
    apart = np.hypot(*(projected(xy, 7856, 28356) - xy).T).max()
    assert max(row["apart"] for row in group(result)) == pytest.approx(apart, abs=0.02)


def test_the_references_datum_wins_a_tie():
    xy = projected(scatter((141, 38.3)), 6668, 6678)
    assert codes(identify(xy, REFERENCE=points(6678, *xy)))[0] == 6678


def test_it_warns_if_qgis_reprojects_by_another_shift():
    positions = scatter((-3.7, 40.4))
    result = identify(projected(positions, 4326, 23030), REFERENCE=points(4326, *positions), REPAIRED="memory:")
    assert codes(result)[0] == 23030
    assert result.noted("datum shift", "ED50 to WGS 84")
    drawn = xy_of(run("native:reprojectlayer", result["REPAIRED"], TARGET_CRS="EPSG:4326").layer)
    off = pyproj.Geod(ellps="WGS84").inv(*drawn.T, *positions.T)[2].max()
    assert result.warned("ED50 to WGS 84", "Project Properties > Transformations") == (off > 1)


def test_an_unknown_shift_varies_across_a_country():
    positions = scatter((-2.5, 54.5), size=np.array([2, 4]))
    assert 27700 in codes(identify(projected(positions, 4326, 27700), REFERENCE=points(4258, *positions)))


def test_many_points_over_a_whole_country_match_in_one_place():
    positions = scatter((26, 65), 767, np.array([4, 4.5]))
    xy = projected(positions, 4258, 2393) + np.random.default_rng(3).normal(0, 0.6, positions.shape)
    result = identify(xy, REFERENCE=points(4258, *positions))
    assert (codes(result), result["DECIDED"]) == ([2393], True)


def test_south_african_lo_with_both_signs_reversed():
    positions = scatter((28.1, -26.2))
    true = projected(positions, 4148, 2053)
    result = identify(-true, REFERENCE=points(4148, *positions), REPAIRED="memory:")
    code = codes(result)[0]  # newer EPSG has a twin that counts east and north, and needs no repair
    assert (code, result.rows[0]["repair"]) in [(2053, "reverse the signs of x and y"), (11304, "")]
    assert projected(xy_of(result["REPAIRED"]), code, 2053) == pytest.approx(true, abs=1e-5, rel=0)


def test_apart_is_in_true_metres_near_the_poles():
    """EPSG's shift from WGS 72 is 0.554″ and 4.5 m, which makes 17.7 m at the equator."""
    result = identify([(-170, -89), (10, 0), (170, 85), (20, 50)], NEAR="10,50")
    assert next(row["apart"] for row in result.rows if "EPSG:4322" in row["name"]) == pytest.approx(17.7, abs=0.6)


def test_a_known_datum_shift_tells_datums_apart():
    positions = scatter((10.7, 60))
    reference = points(3857, *projected(positions, 4326, 3857))
    result = identify(projected(positions, 4326, 23032), REFERENCE=reference)
    assert (codes(result), result["DECIDED"]) == ([23032], True)


@pytest.mark.parametrize(("meridian", "noise", "within"), [(114 + 1 / 3, 0.5, 1e-9), (114.327123, 0, 1e-7)])
def test_an_own_meridian_from_a_much_larger_reference(meridian, noise, within):
    positions = scatter(WUHAN, 600, 0.2)
    own = positions[positions[:, 0] > 114.45]
    xy = on_meridian(own, meridian) + np.random.default_rng(2).normal(0, noise, own.shape)
    result = identify(xy[:, ::-1], REFERENCE=points(4490, *positions))
    crs = pyproj.CRS(result.rows[0]["crs_wkt"])
    assert crs.coordinate_operation.params[1].value == pytest.approx(meridian, abs=within, rel=0)
    assert (crs.geodetic_crs.to_epsg(), result.rows[0]["repair"]) == (4490, "exchange the axes")
    assert result["DECIDED"] or noise


def test_a_rough_place_only_guesses_an_own_meridian():
    result = identify(on_meridian(scatter((115.4, 30.6)), 115.25), NEAR="115.45,30.6")
    assert all("guessed as 115°1" in row["name"] for row in result.rows)
    assert result.warned("own central meridian fits almost any easting")


def test_the_references_own_crs_is_tried():
    msk = "PROJ:+proj=tmerc +lon_0=38.48333333333 +x_0=2250000 +y_0=-5712900.566 +ellps=krass +towgs84=24,-141,-80"
    xy = np.array([2_220_000, 460_000]) + scatter((0, 0), size=900)
    result = identify(xy[:, ::-1], REFERENCE=points(msk, *xy), REPAIRED="memory:")
    assert result["DECIDED"]
    assert xy_of(result["REPAIRED"]) == pytest.approx(xy, abs=1e-6, rel=0)


@pytest.mark.parametrize("evidence", ["NEAR", "REFERENCE"])
def test_a_site_system(evidence):
    positions = scatter(WUHAN)
    xy = projected(positions, 4490, 4547) - (520_000, 3_380_000)
    given = {"NEAR": NEAR_WUHAN, "REFERENCE": points(4490, *positions)}
    result = identify(xy, REPAIRED="memory:", **{evidence: given[evidence]})
    assert (result.rows, result["DECIDED"], result.outputs.get("REPAIRED")) == ([], False, None)
    assert result.warned("Nothing fits: use common points")


def test_national_coordinates_that_were_turned_a_little_do_not_fit():
    positions = scatter(WUHAN)
    true = projected(positions, 4490, 4547) @ [1, 1j]
    turned = true.mean() + (true - true.mean()) * np.exp(1j * np.radians(0.03))
    result = identify(np.c_[turned.real, turned.imag], REFERENCE=points(4490, *positions), REPAIRED="memory:")
    assert (group(result), result["DECIDED"]) == ([], False)
    assert result.warned("Nothing fits")
    assert result.warned("REPAIRED", "does not fit")


def test_a_regular_grid_decides_nothing():
    """Beijing 1954 would move this part of the grid onto other points of it."""
    grid = np.array([(530_000 + 20.0 * i, 3_386_000 + 20.0 * j) for i in range(30) for j in range(30)])
    part = grid[(np.abs(grid - grid.mean(axis=0)) < 60).all(axis=1)]
    result = identify(part, REFERENCE=points(4547, *grid))
    assert 4547 in codes(result)
    assert not result["DECIDED"]
    assert result.warned("more than one place")


def test_a_straight_line_decides_nothing():
    def line(start, end):
        return [f"LineString({text_of(np.c_[np.linspace(start, end, 30), np.full(30, 3_386_000.0)])})"]

    layer, reference = make_layer("LineString", None, line(530_500, 531_400)), line(530_000, 533_000)
    result = run("identifycrs", layer, REFERENCE=make_layer("LineString", 4547, reference))
    assert 4547 in codes(result)
    assert not result["DECIDED"]


def test_a_reference_of_other_things_is_only_a_rough_place():
    result = identify(projected(scatter(WUHAN), 4490, 4547), REFERENCE=points(4490, *scatter(WUHAN, seed=5)))
    assert (codes(result)[0], result["DECIDED"]) == (4547, False)
    assert result.warned("not found in the reference")


def test_a_large_layer_is_sampled_and_repaired_whole(monkeypatch, folder):
    monkeypatch.setattr(job, "_FOR_A_REFERENCE", (20, 500))
    positions = scatter(WUHAN, 3000)
    xy = np.vstack([projected(positions, 4490, 4547), [[0, 0]]])
    layer = saved(points(None, *xy[:, ::-1]), folder / "large.gpkg")
    result = run("identifycrs", layer, REFERENCE=points(4490, *positions[:2900]), REPAIRED=folder / "out.gpkg")
    assert (codes(result)[0], result["DECIDED"]) == (4547, True)
    assert xy_of(opened(result["REPAIRED"])).tolist() == xy.tolist()


def test_the_repair_keeps_features_attributes_curves_and_m():
    def arc(x, y, unit):
        corners = [(x, y, 20, 1), (x + 10, y + 10, 21, 2), (x + 20, y, 22, 3)]
        return "CompoundCurveZM(CircularStringZM({}))".format(
            ",".join(f"{a * unit} {b * unit} {z * unit} {m}" for a, b, z, m in corners)
        )

    def layer(unit):
        wkts = [arc(529_000, 3_386_000, unit), None, arc(529_100, 3_386_050, unit)]
        return make_layer("CompoundCurveZM", None, wkts, name=["a", "b", None])

    given = layer(1000)
    result = run("identifycrs", given, NEAR=NEAR_WUHAN, REPAIRED="memory:")
    assert wkts_of(result["REPAIRED"]) == wkts_of(layer(1))
    assert rows_of(result["REPAIRED"]) == rows_of(given)
    assert wkts_of(given) == wkts_of(layer(1000))
    assert result["FAILED"] == 1
    assert result.warned("Z was taken", "0.001")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "Say where the layer is"),
        ({"NEAR": "529000,3386000"}, "no place on the Earth"),
        ({"NEAR": NEAR_WUHAN, "RADIUS": 0}, "greater than 0"),
        ({"NEAR": NEAR_WUHAN, "CHOICE": 99, "REPAIRED": "memory:"}, "there are only"),
        ({"REFERENCE": lambda: points(None, (1, 2))}, "has no CRS"),
        ({"REFERENCE": lambda: points(4490, (529_000, 3_386_000))}, "impossible in its CRS"),
        ({"REFERENCE": lambda: points(4490, None)}, "has no geometries"),
        ({"NEAR": NEAR_WUHAN, "INPUT": lambda: table(a=[1])}, "has no geometries"),
    ],
)
def test_bad_input(parameters, words):
    values = {name: value() if callable(value) else value for name, value in parameters.items()}
    with pytest.raises(QgsProcessingException, match=words):
        identify([(529_000, 3_386_000)], **values)


def test_other_tools_point_here():
    with pytest.raises(QgsProcessingException, match="Which CRS is this"):
        run("addgkcoordinates", points(None, (529_000, 3_386_000)))
    assert run("addgkcoordinates", points(4490, (529_000, 3_386_000))).warned("Which CRS is this?")


@pytest.mark.parametrize("number", [45, 119], ids=["a few corners of large polygons", "a prefix on a negative easting"])
def test_hard_cases_of_the_benchmark(number):
    assert outcome_of(spoiled(2718, number)).rank == 1


@pytest.mark.parametrize("number", range(8))
def test_the_start_of_the_benchmarks_sets(number):
    outcome = outcome_of(spoiled(1, number))
    assert outcome.rank > 0
    assert not outcome.is_wrongly_decided
    assert not outcome_of(site_system(1, number)).is_decided
