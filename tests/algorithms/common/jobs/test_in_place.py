"""Editing in place, through the executor that QGIS's toolbox uses."""

import pytest
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingContext, QgsVectorLayer, QgsVectorLayerJoinInfo
from support import Log, algorithm_named, opened, points, rows_of, run, saved, table

from gk_tools.algorithms.common.bridge.compat import make_field

POSITIONS = [(116.068, 39.892), (87.6, 43.8), None, (121, 31)]


@pytest.fixture(params=["memory", "gpkg"])
def layer(request, project, folder):
    made = points(4490, *POSITIONS, n=[0.0] * 4, e=[0.0] * 4, z=[0] * 4, s=[0.0] * 4)
    return project.addMapLayer(made if request.param == "memory" else saved(made, folder / "in.gpkg"))


def in_place(name, layer, project, **parameters):
    from processing.gui.AlgorithmExecutor import execute_in_place_run

    log, context = Log(), QgsProcessingContext()
    context.setProject(project)
    algorithm = algorithm_named(name, {"IN_PLACE": True})
    assert algorithm.flags() & algorithm.Flag.FlagSupportsInPlaceEdits
    assert execute_in_place_run(algorithm, {"INPUT": layer, **parameters}, context, log, raise_exceptions=True)[0]
    return log


def test_the_whole_layer_keeps_its_ids_and_one_undo_takes_it_back(layer, project):
    before, ids = rows_of(layer), layer.allFeatureIds()
    expected = run("addgkcoordinates", layer, GRID=1, EXTRAS=[1]).rows
    log = in_place("addgkcoordinates", layer, project, GRID=1, TO_NORTH="n", TO_EAST="e", TO_ZONE="z", TO_SCALE="s")
    for row, other in zip(rows_of(layer), expected):
        assert [row[name] for name in "nezs"] == [other[f"gk_{name}"] for name in ("north", "east", "zone", "scale")]
    assert sorted(layer.allFeatureIds()) == sorted(ids)
    assert len(log.warnings) == 1
    assert "No geometry" in log.warnings[0]
    layer.undoStack().undo()
    assert rows_of(layer) == before


def test_only_the_selection_is_filled(layer, project):
    layer.selectByIds([1])
    in_place("widezonetm", layer, project, CENTRAL_MERIDIAN=117, TO_EAST="e")
    assert [row["e"] for row in rows_of(layer)] == approx([-79712.948, 0, 0, 0], abs=0.0005)  # the lecture's example


@pytest.mark.parametrize(
    ("targets", "words"),
    [({}, "Pick at least one"), ({"TO_NORTH": "z"}, "round or cut"), ({"TO_NORTH": "n", "TO_EAST": "n"}, "twice")],
)
def test_a_wrong_pick_changes_nothing_and_keeps_unsaved_edits(layer, project, targets, words):
    layer.startEditing()
    layer.changeAttributeValue(1, layer.fields().lookupField("s"), 7.0)
    before = rows_of(layer)
    assert words in in_place("addgkcoordinates", layer, project, **targets).errors[0]
    assert rows_of(layer) == before


def test_a_field_with_too_few_decimals_is_refused(project):
    layer = project.addMapLayer(points(4490, POSITIONS[0]))
    layer.dataProvider().addAttributes([make_field("short", float, 10, 1)])
    layer.updateFields()
    assert "round or cut" in in_place("addgkcoordinates", layer, project, TO_EAST="short").errors[0]


def test_the_automatic_grid_in_place(project):
    layer = project.addMapLayer(points(4523, (35520000, 3000100), e=[0.0]))
    assert in_place("addgkcoordinates", layer, project, GRID=7, TO_EAST="e").warnings == []
    assert rows_of(layer)[0]["e"] == approx(35520000, abs=1e-6, rel=0)


def test_a_32_bit_field_is_refused(project, folder):
    """IEEE 754 gives it 24 bits, so steps of 2 m at an easting of 20 million."""
    saved(points(4490, POSITIONS[0]), folder / "in.gpkg", "a")
    gdal.OpenEx(str(folder / "in.gpkg"), gdal.OF_UPDATE).ExecuteSQL("ALTER TABLE a ADD COLUMN e FLOAT")
    layer = project.addMapLayer(opened(folder / "in.gpkg"))
    assert "32 bits" in in_place("addgkcoordinates", layer, project, TO_EAST="e").errors[0]


def test_a_postgis_real_is_refused(project, postgis):
    postgis.sql(
        "CREATE TABLE edited (id serial PRIMARY KEY, e real, d float8, geom geometry(Point, 4490));"
        "INSERT INTO edited (geom) VALUES ('SRID=4490;POINT(116.068 39.892)')"
    )
    layer = project.addMapLayer(QgsVectorLayer(postgis.uri('"public"."edited"'), "in", "postgres"))
    assert "32 bits" in in_place("addgkcoordinates", layer, project, TO_EAST="e").errors[0]
    in_place("addgkcoordinates", layer, project, TO_EAST="d")
    assert rows_of(layer)[0]["d"] == approx(20420287.052, abs=5e-4, rel=0)  # the lecture's example


def test_a_joined_field_is_refused(layer, project):
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(table(z=[0], east=[0.0])))
    join.setJoinFieldName("z")
    join.setTargetFieldName("z")
    join.setPrefix("j_")
    layer.addJoin(join)
    assert "joined" in in_place("addgkcoordinates", layer, project, TO_EAST="j_east").errors[0]
