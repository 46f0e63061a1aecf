"""The expression functions. They must give the algorithms' numbers, which other tests check."""

import subprocess
import sys

import numpy as np
import pytest
from oracles import ROOT
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsDefaultValue,
    QgsExpression,
    QgsGeometry,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsPalLayerSettings,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QSize
from support import by_qgis, crs_named, evaluate, make_layer, points, rows_of, run

from gk_tools.algorithms.common.bridge.compat import is_null, make_field
from gk_tools.algorithms.expressions.catalogue import entries

BEIJING = (116.068, 39.892)
FUNCTIONS = {
    "north": "northing",
    "east": "easting",
    "zone": "zone",
    "cm": "central_meridian",
    "scale": "scale",
    "conv": "convergence",
}


def values(layer, text):
    found, ok = QgsVectorLayerUtils.getValues(layer, text)
    assert ok
    return np.array([None if is_null(value) else value for value in found], float)


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.name)
def test_every_example_in_the_help(entry):
    function = QgsExpression.Functions()[QgsExpression.functionIndex(entry.name)]
    assert function.group() == "GK Tools"
    assert entry.examples
    for text, result in entry.examples:
        assert text in function.helpText()
        assert evaluate(text) == evaluate(result)


@pytest.mark.parametrize("crs", [4326, 4258, 25833, 4807, "PROJ:+proj=laea +lat_0=60 +lon_0=12 +ellps=GRS80"])
@pytest.mark.parametrize(
    ("arguments", "parameters"),
    [
        ("", {}),
        (", 'gk3', 4", {"GRID": 1, "ZONE": 4}),
        (", grid:='NTM'", {"GRID": 2}),
        (", 'utm', NULL", {"GRID": 3}),
        (", 0", {"GRID": 4, "CENTRAL_MERIDIAN": 0}),
        (", 'EPSG:2236'", {"GRID": 5, "GRID_CRS": "EPSG:2236"}),
    ],
)
def test_the_functions_give_the_algorithms_numbers(crs, arguments, parameters):
    layer = points(crs, *by_qgis(4326, crs, (12, 60), (12.001, 60.001), (3.9, 58), (20.7, 69.9)), None, (1e9, 1e9))
    result = run("addgkcoordinates", layer, EXTRAS=[0, 1, 2], **parameters)
    for field, name in FUNCTIONS.items():
        expected = result.column(f"gk_{field}")
        assert values(layer, f"gk_{name}($geometry{arguments})") == approx(expected, abs=1e-7, rel=0, nan_ok=True), name


def test_centroids_styles_and_the_wide_zone():
    layer = make_layer(
        "Polygon", 4326, ["Polygon((179 64,-178 64,-178 66,179 66,179 64))", "Polygon((84 -1,86 -1,86 2,84 2,84 -1))"]
    )
    for number, style in enumerate(["grid", "no_prefix", "natural"]):
        expected = run("addgkcoordinates", layer, EASTING=number).column("gk_east")
        assert values(layer, f"gk_easting($geometry, style:='{style}')") == approx(expected, abs=1e-7, rel=0)
    wide = run("widezonetm", layer)
    for name in ("north", "east"):
        assert values(layer, f"tm_{name}ing($geometry, 0)") == approx(wide.column(f"tm_{name}"), abs=1e-7, rel=0)


@pytest.mark.parametrize(("crs", "grid"), [(4490, "'gk3'"), (4547, "'utm', 50"), (4326, "'EPSG:21420'")])
def test_gk_point_is_the_way_back(crs, grid):
    layer = points(crs, *by_qgis(4326, crs, (116, 22)))
    text = f"distance($geometry, gk_point(gk_northing($geometry, {grid}), gk_easting($geometry, {grid}), {grid}))"
    assert evaluate(text, layer) < (1e-8 if crs != 4547 else 1e-6)


def test_each_layer_has_its_own_crs_and_it_may_change():
    layer = points(4490, BEIJING)
    before = evaluate("gk_northing($geometry)", layer)
    layer.setCrs(crs_named(4214))
    assert evaluate("gk_northing($geometry)", layer) == approx(by_qgis(4214, 21420, BEIJING)[0, 1], abs=1e-6, rel=0)
    assert evaluate("gk_northing($geometry, crs:='EPSG:4490')", layer) == before


def test_the_projects_datum_shift_is_honoured(project):
    layer, one, other = points(4326, (37.6, 55.75)), crs_named(4326), crs_named(28407)
    before = evaluate("gk_easting($geometry, 'EPSG:28407')", layer)
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(
        one, other, next(op.proj for op in QgsDatumTransform.operations(one, other) if "(14)" in op.name)
    )
    project.setTransformContext(context)
    after = evaluate("gk_easting($geometry, 'EPSG:28407')", layer)
    assert after == approx(by_qgis(4326, 28407, (37.6, 55.75))[0, 0], abs=1e-4, rel=0)
    assert abs(after - before) > 1


def test_a_doubtful_result_goes_to_qgiss_log_once():
    messages = []

    def listen(text, tag, level):
        messages.append(text)

    QgsApplication.messageLog().messageReceived.connect(listen)
    values(points(4326, (117, 40), (117, 41)), "gk_easting($geometry, 'EPSG:2334')")
    QgsApplication.messageLog().messageReceived.disconnect(listen)
    assert len([text for text in messages if "No transformation" in text]) == 1


@pytest.mark.parametrize(
    "text",
    [
        "gk_easting(NULL)",
        "gk_easting($geometry, NULL)",
        'gk_easting($geometry, "empty")',
        "gk_easting($geometry, crs:=NULL)",
        "gk_zone(geom_from_wkt('Point EMPTY'))",
        "gk_zone($geometry, 'ntm')",
        "gk_point(NULL, 1)",
        "tm_easting($geometry, NULL)",
        "ddmmss_to_degrees(NULL)",
        "degrees_to_ddmmss(1, NULL)",
    ],
)
def test_null_in_gives_null_out(text):
    layer = points(4490, BEIJING, BEIJING, empty=[None, "x"])
    evaluate("gk_easting($geometry)", layer)
    assert evaluate(text, layer) is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("gk_easting(5)", "must be a geometry"),
        ("gk_easting($geometry, 'gk9')", "Unknown grid gk9"),
        ("gk_easting($geometry, 'EPSG:999999')", "Unknown grid"),
        ("gk_easting($geometry, 'EPSG:4326')", "not a projected CRS"),
        ("gk_easting($geometry, 4547)", "central meridian must be in degrees"),
        ("gk_easting($geometry, zone:=61)", "no zone 61"),
        ("gk_easting($geometry, zone:=20.5)", "no zone 20.5"),
        ("gk_easting($geometry, 114, 20)", "has no zones"),
        ("gk_easting($geometry, array(1))", "text or a number"),
        ("gk_easting($geometry, style:='short')", "Unknown style"),
        ("gk_easting($geometry, crs:='EPSG:999999')", "not a known CRS"),
        ("gk_point(20420287.052, 4417953.220)", "swapped"),
        ("gk_point('north', 1)", "must be a number"),
        ("tm_easting($geometry, 'x')", "must be a number"),
        ("ddmmss_to_degrees(36.456890)", "68.9 seconds"),
        ("degrees_to_ddmmss(1, -1)", "decimals"),
    ],
)
def test_a_bad_argument_names_its_cause(text, words):
    with pytest.raises(ValueError, match=words):
        evaluate(text, points(4490, BEIJING))


def test_without_a_layer_the_crs_is_asked_for():
    with pytest.raises(ValueError, match="crs:="):
        evaluate("gk_zone(make_point(116, 40))")


def test_virtual_fields_and_default_values_follow_a_moved_point():
    layer = points(4490, BEIJING, zone=[0])
    layer.addExpressionField("gk_zone($geometry, 'gk3')", make_field("virtual", int))
    layer.setDefaultValueDefinition(0, QgsDefaultValue("gk_zone($geometry)", True))
    assert rows_of(layer) == [{"zone": 0, "virtual": 39}]
    layer.startEditing()
    layer.changeGeometry(1, QgsGeometry.fromWkt("Point(87.6 43.8)"))
    assert layer.commitChanges()
    assert rows_of(layer) == [{"zone": 15, "virtual": 29}]


def test_labels_are_drawn_in_render_threads():
    layers = [points(4547, *((400_000 + 20_000 * i, 3_000_000 + 50_000 * row) for i in range(5))) for row in range(4)]
    for layer in layers:
        label = QgsPalLayerSettings()
        label.fieldName, label.isExpression, label.displayAll = "round(gk_easting($geometry, 'gk3'))", True, True
        layer.setLabeling(QgsVectorLayerSimpleLabeling(label))
        layer.setLabelsEnabled(True)
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs_named(4547))
    settings.setExtent(layers[1].extent().buffered(150_000))
    settings.setOutputSize(QSize(900, 900))
    job = QgsMapRendererParallelJob(settings)
    job.start()
    job.waitForFinished()
    drawn = job.takeLabelingResults()
    texts = [label.labelText for label in drawn.labelsWithinRect(settings.extent())]
    assert sorted(texts) == sorted(str(38_400_000 + 20_000 * i) for i in range(5) for _ in range(4))


RELOAD = """
import gc, os, sys
from headless import register_package, start_qgis
application, plugin = start_qgis()
from qgis.core import QgsVectorLayerUtils
from support import points, rows_of
from gk_tools.algorithms.common.bridge.compat import make_field
layer = points(4490, *[(116, 40)] * 9)
layer.addExpressionField("gk_zone($geometry)", make_field("zone", int))
reading = layer.getFeatures()
for _ in range(3):
    next(reading)
    plugin.unload()
    for name in [name for name in sys.modules if name.startswith("gk_tools")]:
        del sys.modules[name]
    del plugin
    gc.collect()
    rows_of(layer)
    next(reading)
    plugin = register_package().classFactory(None)
    plugin.initProcessing()
    print(next(reading)["zone"], rows_of(layer)[0]["zone"], flush=True)
os._exit(0)
"""


def test_reloading_with_a_virtual_field_in_use_does_not_crash():
    code = f"import sys; sys.path[:0] = {[str(ROOT / 'tests'), str(ROOT / 'tools')]!r}\n{RELOAD}"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.split()) == (0, ["20"] * 6), done.stderr
