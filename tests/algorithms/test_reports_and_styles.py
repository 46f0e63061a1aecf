"""What all reports share, and what a result shows on the map and in its table."""

import csv
import re
from datetime import date

import numpy as np
import pytest
from oracles import ROOT
from qgis.core import QgsExpression, QgsExpressionContext, QgsRenderContext
from support import by_qgis, crs_named, parameters_for, points, run, table

from gk_tools.algorithms.common.crs.datums import datum_of
from gk_tools.algorithms.common.crs.definitions import label_of
from gk_tools.algorithms.common.html.lengths import area_text
from gk_tools.core.messages import set_translator

COMMON_POINTS = ROOT / "samples" / "xian1980_common_points.csv"


@pytest.mark.parametrize("name", ["fittransformation", "localgrid", "splitalignment", "boundarypoints", "validate"])
def test_a_report_has_the_title_block_and_lines_to_sign(name, folder):
    run(name, **parameters_for(name, folder), REPORT=folder / "r.html", PROJECT="<Lake>", AUTHOR="测绘院")
    page = (folder / "r.html").read_text("utf-8")
    entries = dict(re.findall("<span><small>(.*?)</small> (.*?)</span>", page))
    assert entries.pop("Program").startswith("GK Tools 1.")
    assert entries.pop("Input").startswith(("in", "xian1980"))
    assert entries == {"Project": "&lt;Lake&gt;", "Author": "测绘院", "Date": str(date.today())}
    assert page.count("<span>Checked by</span>") == page.count("<h1>")
    assert page.count("<tr><th>") == page.count("<thead>")
    assert "CRS[" not in re.sub('<div class="screen-only">.*?</div>', "", page, flags=re.DOTALL)


def test_the_fit_s_report_has_the_points_as_given(folder):
    run("fittransformation", **parameters_for("fittransformation", folder), REPORT=folder / "r.html")
    given = (folder / "r.html").read_text("utf-8").split("as given</h2>")[1].split("</table>")[0]
    _, *rows = csv.reader(COMMON_POINTS.read_text("utf-8").splitlines())
    assert re.findall("<td>(.*?)</td>", given) == [
        cell for name, *numbers in rows for cell in (name, *(f"{number}0" for number in numbers))
    ]


def test_a_hectare_is_fifteen_mu_in_chinese():
    assert area_text(10_000) == "10000.00 m² = 1.0000 ha"
    set_translator(str, "zh")
    try:
        assert area_text(10_000).endswith("ha = 15.000 亩")
    finally:
        set_translator(str)


def test_a_datum_and_its_zone_are_named_in_the_user_s_language():
    crs, english = crs_named(2362), "Xian 1980 / 3-degree Gauss-Kruger zone 38 (EPSG:2362)"
    assert (label_of(crs), datum_of(crs).name) == (english, "Xian 1980 (EPSG:4610)")
    words = {"Xian 1980": "1980西安坐标系", "3-degree Gauss-Kruger zone {number}": "第 {number} 带"}
    set_translator(lambda text: words.get(text, text), "zh")
    try:
        assert label_of(crs) == "1980西安坐标系 / 第 38 带 (EPSG:2362)"
        assert datum_of(crs).name == "1980西安坐标系 (EPSG:4610)"
    finally:
        set_translator(str)


def rules_of(layer, feature):
    context = QgsRenderContext()
    context.expressionContext().setFeature(feature)
    rules = layer.renderer().rootRule().children()
    return [rule for rule in rules if QgsExpression(rule.filterExpression()).evaluate(context.expressionContext())]


@pytest.mark.parametrize(
    ("crs", "metric", "origin"),
    [(4547, 4547, (5e5, 3.4e6)), (4490, 4547, (5e5, 3.4e6)), (2263, 32118, (3e5, 6e4))],
    ids=["metres", "degrees", "feet"],
)
def test_an_arrow_is_the_residual_times_the_stated_factor(crs, metric, origin):
    """The check point is given 8 mm too far east and 6 mm too far south, and the blunder 1 m too far north."""
    site = np.array([(0, 0), (900, 0), (900, 800), (0, 800), (400, 100), (100, 500), (500, 500), (700, 300), (1, 9.0)])
    grid = site + origin
    grid[6:8] += (0.008, -0.006), (0, 1)
    target = by_qgis(metric, crs, *grid)
    columns = dict(zip(("e", "n", "te", "tn"), (*site.T.tolist(), *target.T.tolist())))
    layer = run(
        "fittransformation",
        table(name=list("ABCDEFGHI"), check=[0] * 6 + [1, 0, 0], **columns),
        NORTH_FIELD="n",
        EAST_FIELD="e",
        TARGET_NORTH_FIELD="tn",
        TARGET_EAST_FIELD="te",
        TARGET_CRS=f"EPSG:{crs}",
        CHECK_FIELD="check",
        LEAVE_OUT="I",
        DROP_BLUNDERS=True,
    ).layer
    features = list(layer.getFeatures())
    rules = [rules_of(layer, feature)[0] for feature in features[5:]]
    assert [rule.label() for rule in rules] == ["used", "check point", "blunder", "left out"]
    colours = [rule.symbol().symbolLayer(1).color().name() for rule in rules]
    assert (len(set(colours)), colours[2]) == (4, "#c62828")
    legend = layer.renderer().rootRule().children()[0].label()
    factor, cut = map(float, re.fullmatch(r"Arrows × (\d+), cut at (\d+) mm", legend).groups())
    for index, expected in ((1, (-0.008, 0.006)), (2, (0, -cut / 1000))):
        context = QgsExpressionContext()
        context.setFeature(features[5 + index])
        line = QgsExpression(rules[index].symbol().symbolLayer(0).geometryExpression()).evaluate(context)
        start, end = by_qgis(crs, metric, *((vertex.x(), vertex.y()) for vertex in line.vertices()))
        assert (end - start) / factor == pytest.approx(expected, abs=2e-4)
    assert layer.editorWidgetSetup(layer.fields().lookupField("fit_dn")).config()["Precision"] == 4


def test_a_feature_that_fails_validation_is_red():
    stored = points(4490, (116.068, 39.892), (116.068, 39.892), n=[4417953.22, 4417954.0], e=[20420287.052] * 2)
    layer = run("validate", stored, NORTH_FIELD="n", EAST_FIELD="e").layer
    colours = [rule.symbol().color().name() for feature in layer.getFeatures() for rule in rules_of(layer, feature)]
    assert colours == ["#0072b2", "#c62828"]


@pytest.mark.parametrize("name", ["addlinereductions", "splitalignment", "validate", "widezonetm"])
def test_no_new_number_is_shown_with_all_its_digits(name, folder):
    layer = run(name, **parameters_for(name, folder) | {"OUTPUT": "memory:"}).layer
    new = [index for index, field in enumerate(layer.fields()) if field.alias() and field.isNumeric()]
    shown = [layer.editorWidgetSetup(index).config() for index in new if layer.fields()[index].alias() != "Zone"]
    assert 3 <= max(config["Precision"] for config in shown) <= 9
