"""Datums. Expected positions come from QGIS's own transform, or from pyproj."""

import numpy as np
import pyproj
import pytest
from pyproj.transformer import TransformerGroup
from pytest import approx
from qgis.core import QgsCoordinateTransformContext, QgsDatumTransform, QgsProcessingException
from support import by_qgis, crs_named, points, run

from gk_tools.algorithms.common.crs.datum_shift import DatumShift
from gk_tools.algorithms.common.crs.datums import datum_of
from gk_tools.core.area import Area


def add(layer, **parameters):
    return run("addgkcoordinates", layer, **parameters)


def coordinates(result):
    return np.column_stack([result.column("gk_east"), result.column("gk_north")])


@pytest.mark.parametrize(("crs", "geographic"), [(4547, 4490), (2383, 4610), (21419, 4214), (3857, 4326)])
def test_by_default_nothing_is_shifted(crs, geographic):
    result = add(points(crs, *by_qgis(geographic, crs, (113.5, 30))), GRID=0)
    assert coordinates(result) == approx(coordinates(add(points(geographic, (113.5, 30)))), abs=1e-6, rel=0)
    assert not result.log.warnings
    assert not result.noted("shift")


def test_a_missing_transformation_is_a_warning():
    result = add(points(4326, (116, 40)), DATUM="EPSG:4610")
    assert result.warned("No transformation", "Xian 1980", "taken as they are", "100 m")
    assert coordinates(result) == approx(by_qgis(4610, 2334, (116, 40)), abs=1e-6, rel=0)


def test_a_shift_that_covers_only_some_points_is_told_point_by_point():
    result = add(points(4326, (107, 38.5), (113.3, 23.1)), DATUM="EPSG:4214")
    shifts = np.hypot(*(coordinates(result) - coordinates(add(points(4214, (107, 38.5), (113.3, 23.1))))).T)
    assert shifts == approx([48, 0], abs=1)
    assert result.noted("Beijing 1954 to WGS 84", "accuracy 1 m", "id 1]")
    assert result.warned("No transformation", "id 2]")
    assert result.warned("different operations")


def test_the_operation_that_the_log_names_is_the_one_used():
    result = add(points(4326, (37.6, 55.75)), DATUM="EPSG:4284")
    assert coordinates(result) == approx(by_qgis(4326, 28407, (37.6, 55.75)), abs=1e-4, rel=0)
    named = [
        op for op in QgsDatumTransform.operations(crs_named(4326), crs_named(4284)) if result.noted(f'"{op.name}"')
    ]
    assert len(named) == 1
    assert result.noted(f"accuracy {named[0].accuracy:g} m")
    assert not result.log.warnings


@pytest.mark.parametrize("pair", [(4326, 4284), (4284, 4326), (4326, 28407)])
def test_an_operation_chosen_in_the_project_is_honoured(project, pair):
    default = coordinates(add(points(4326, (37.6, 55.75)), DATUM="EPSG:4284"))
    one, other = map(crs_named, pair)
    chosen = next(op for op in QgsDatumTransform.operations(one, other) if "WGS 84 (14)" in op.name)
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(one, other, chosen.proj)
    project.setTransformContext(context)
    expected = (
        by_qgis(4326, 28407, (37.6, 55.75))
        if 28407 in pair
        else by_qgis(4284, 28407, *by_qgis(4326, 4284, (37.6, 55.75)))
    )
    result = add(points(4326, (37.6, 55.75)), DATUM="EPSG:4284")
    assert coordinates(result) == approx(expected, abs=1e-4, rel=0)
    assert np.abs(expected - default).max() > 1
    assert result.warned("WGS 84 (14)", "5 m", "project's settings", "outside its area")


@pytest.mark.filterwarnings("ignore:Best transformation is not available")
@pytest.mark.parametrize("datum", [4214, 4284, 4230])
def test_each_point_gets_the_most_accurate_of_projs_operations_that_cover_it(datum):
    area = pyproj.CRS(datum).area_of_use
    random = np.random.default_rng(datum)
    positions = np.column_stack(
        [random.uniform(area.west, area.west + 50, 200), random.uniform(area.south, area.north, 200)]
    )
    x, y, _ = DatumShift(crs_named(4326), datum_of(crs_named(datum)), QgsCoordinateTransformContext()).apply(
        *positions.T
    )
    operations = TransformerGroup(4326, datum, always_xy=True).transformers
    for (lon, lat), ours in zip(positions, zip(x, y)):
        covering = [
            op for op in operations if op.accuracy >= 0 and Area(*op.area_of_use.bounds).degrees_outside(lon, lat) <= 0
        ]
        best = [op.transform(lon, lat) for op in covering if op.accuracy == min(other.accuracy for other in covering)]
        assert not best or any(ours == approx(theirs, abs=1e-10, rel=0) for theirs in best)


def test_a_better_shift_whose_grid_file_is_missing_is_named():
    operations = QgsDatumTransform.operations(crs_named(4326), crs_named(4277))
    if all(operation.isAvailable for operation in operations):
        pytest.skip("OSTN15 is installed")
    assert add(points(4326, (-1.2, 52.9)), GRID=5, GRID_CRS="EPSG:27700").warned("grid file is missing", "OSTN15")


def test_a_layer_without_crs_is_refused():
    for parameters in ({}, {"DATUM": "EPSG:4490"}):
        with pytest.raises(QgsProcessingException, match="no CRS"):
            add(points(None, (116, 40)), **parameters)


@pytest.mark.parametrize(
    ("crs", "position", "words", "failed"),
    [
        (4490, (20420287, 4417953), "look like metres", 1),
        (4490, (39.9, 116.1), "swapped", 1),
        (4490, (43.8, 87.6), "Outside the area", 0),
        (4547, (38520652, 2433813), "impossible", 1),
        (4526, (2433813, 38520652), "impossible", 1),
        (4547, (2433813, 520652), "Outside the area", 0),
        (3857, (116, 40), "look like degrees", 0),
    ],
)
def test_coordinates_that_do_not_suit_the_crs(crs, position, words, failed):
    result = add(points(crs, position))
    assert result.warned(words)
    assert result["FAILED"] == failed == (result.rows[0]["gk_north"] is None)
