"""What a format cannot hold is warned of or refused. The oracle is the file, as QGIS opens it again."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingOutputLayerDefinition
from qgis.core import QgsVectorFileWriter as Writer
from support import Log, make_layer, opened, points, rows_of, run

from gk_tools.algorithms.common.crs.site_units import FOOT, MILLIMETRE, US_SURVEY_FOOT, site_crs, stated_site_unit

SAMI, ANGLE = "Čáhcesuolu", "70°04′25″"


def applied(layer, output, folder, **target):
    """Through a transformation that moves nothing."""
    file = run("fourparameters", **target, TRANSFORMATION=folder / "t.json")["TRANSFORMATION"]
    return run("applytransformation", layer, TRANSFORMATION=file, OUTPUT=output)


def on_grid(output, folder, **columns):
    layer = points(4547, (500000, 3000000), **columns)
    return applied(layer, output, folder, SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4547")


def on_site(output, folder, unit):
    crs = site_crs(unit)
    return applied(points(crs, (10, 20), name=["A"]), output, folder, SOURCE_CRS=crs, TARGET_CRS=crs)


def encoded(path, encoding):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return output


@pytest.mark.parametrize("text", [SAMI, ANGLE])
@pytest.mark.parametrize("suffix", ["shp", "csv"])
def test_a_letter_outside_processings_encoding(folder, suffix, text):
    import processing

    context, log = QgsProcessingContext(), Log()
    context.setDefaultEncoding("windows-1252")
    values = {"INPUT": points(4490, (116, 40), (116, 41), name=["å", text]), "OUTPUT": str(folder / f"o.{suffix}")}
    processing.run("gk:addgkcoordinates", values, context=context, feedback=log)
    assert [text in warning and "UTF-8" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(
    ("name", "encoding", "text"),
    [
        ("o.shp", "UTF-8", SAMI),
        ("o.shp", "windows-1252", "Tromsø"),
        ("o.shp", "GBK", "界址点"),
        ("o.gpkg", "windows-1252", SAMI),
        ("o.geojson", "windows-1252", ANGLE),
    ],
)
def test_a_text_that_is_kept_gives_no_warning(folder, name, encoding, text):
    result = run("addgkcoordinates", points(4490, (116, 40), name=[text]), OUTPUT=encoded(folder / name, encoding))
    assert (result.rows[0]["name"], result.log.warnings) == (text, [])


def test_a_field_name_outside_the_encoding(folder):
    layer = points(4490, (116, 40), 高程=[1.0])
    assert run("addgkcoordinates", layer, OUTPUT=encoded(folder / "o.shp", "windows-1252")).warned("高程", "UTF-8")


@pytest.mark.parametrize("length", [254, 255])
def test_a_text_too_long_for_a_shapefile(folder, length):
    result = run("addgkcoordinates", points(4490, (116, 40), note=["x" * length]), OUTPUT=folder / "o.shp")
    assert result.warned("note", "cut") == (len(result.rows[0]["note"]) < length) == (length > 254)


def test_a_drawings_texts_are_not_lost_in_silence(folder):
    assert on_grid(folder / "o.dxf", folder, Layer=["A"], Text=["K1"]).warned("lost", ": Text.", "GeoPackage")
    kept = on_grid(folder / "p.dxf", folder, Layer=["A"])
    assert (kept.rows[0]["Layer"], kept.warned("fields")) == ("A", False)


@pytest.mark.parametrize("field", ["name", "Text"])
def test_every_format_keeps_a_text_or_says_so(folder, field):
    silent, kept = [], []
    for suffix in Writer.supportedFormatExtensions():
        try:
            result = on_grid(folder / f"o_{suffix}.{suffix}", folder, **{field: ["K1"]})
        except QgsProcessingException as refusal:
            assert "Traceback" not in str(refusal)  # noqa: PT017
            continue
        layer = opened(result["OUTPUT"])
        is_in_kml = suffix == "kml" and ">K1<" in Path(result["OUTPUT"]).read_text()  # not every GDAL reads it back
        if is_in_kml or any("K1" in row.values() for row in rows_of(layer)):
            kept.append(suffix)
        elif layer.isValid() and not result.warned("fields"):  # QGIS cannot open all that it writes
            silent.append(suffix)
    assert silent == []
    assert {"gpkg", "shp", "csv", "geojson"} <= set(kept)


@pytest.mark.parametrize("unit", [MILLIMETRE, FOOT, US_SURVEY_FOOT])
@pytest.mark.parametrize("name", ["o.gpkg", "o.shp", "memory:"])
def test_a_sites_unit_is_kept(folder, name, unit):
    result = on_site(name if name == "memory:" else folder / name, folder, unit)
    assert stated_site_unit(result.layer.crs()) == pytest.approx(unit, rel=1e-9)
    assert result.log.warnings == []


@pytest.mark.parametrize("suffix", ["csv", "gml", "geojson", "fgb", "sqlite", "tab"])
def test_a_sites_unit_is_kept_or_its_loss_is_named(folder, suffix):
    result = on_site(folder / f"o.{suffix}", folder, FOOT)
    is_kept = stated_site_unit(result.layer.crs()) == pytest.approx(FOOT, rel=1e-9)
    assert result.warned("unit (foot)") != is_kept
    assert result.warned("WGS 84") == (suffix == "geojson")


@pytest.mark.parametrize("unit", [1, MILLIMETRE])
@pytest.mark.parametrize("suffix", ["kml", "gpx", "geojsonl"])
def test_a_site_is_refused_by_formats_in_degrees(folder, suffix, unit):
    with pytest.raises(QgsProcessingException, match="for degrees"):
        on_site(folder / f"o.{suffix}", folder, unit)
    assert not list(folder.glob("o.*"))


@pytest.mark.parametrize("name", ["o.shp", "o.geojson", "o.tab", "o.gpkg"])
@pytest.mark.parametrize(("dimensions", "more"), [("", ""), ("Z", " 5"), ("ZM", " 5 7")])
def test_an_arc_is_kept_or_its_loss_is_named(folder, name, dimensions, more):
    """Half a circle with a radius of 10 m."""
    start, top, end = (f"{x} {y}{more}" for x, y in [(500000, 3000000), (500010, 3000010), (500020, 3000000)])
    ring = f"CompoundCurve{dimensions}(CircularString{dimensions}({start},{top},{end}),({end},{start}))"
    wkts = [f"CurvePolygon{dimensions}({ring})", *([] if name == "o.tab" else [None])]  # GDAL refuses that in MapInfo
    layer = make_layer(f"CurvePolygon{dimensions}", 4547, wkts, name=["A"] * len(wkts))
    result = applied(layer, folder / name, folder, SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4547")
    geometry = next(result.layer.getFeatures()).geometry()
    assert result.warned("arcs", "1 feature", "GeoPackage") != geometry.constGet().hasCurvedSegments()
    assert geometry.area() == pytest.approx(157.08, abs=0.5)
    assert len(result.rows) == len(wkts)
    if dimensions and name != "o.tab":
        assert geometry.vertexAt(1).z() == pytest.approx(5)


def test_a_curve_type_without_arcs_gives_no_warning(folder):
    layer = make_layer("CompoundCurveZ", 4547, ["CompoundCurveZ((500000 3000000 5,500020 3000000 6))"])
    result = applied(layer, folder / "o.shp", folder, SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4547")
    assert (next(result.layer.getFeatures()).geometry().length(), result.warned("arcs")) == (20, False)
