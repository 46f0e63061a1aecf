"""The GeoPackage bulk path must be indistinguishable from the ordinary loop, which is the oracle here."""

import hashlib
import sqlite3
import subprocess
import sys
from contextlib import closing

import numpy as np
import pytest
from oracles import ROOT
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRectangle,
    QgsVectorLayerJoinInfo,
)
from support import Log, crs_named, make_layer, opened, points, rows_of, run, saved, table, wkts_of

from gk_tools.algorithms.common.bridge.compat import make_field
from gk_tools.algorithms.common.writing.geopackage import GeoPackageTable

ODD_NAME = "测点 \"a\" 'b'; --"


@pytest.fixture
def bulk_runs(monkeypatch):
    """Says for each run whether the bulk path wrote the output."""
    outcomes, copy = [], GeoPackageTable.copy
    monkeypatch.setattr(GeoPackageTable, "copy", lambda *arguments: outcomes.append(copy(*arguments)) or outcomes[-1])
    return outcomes


def sql(path, *statements):
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    for statement in statements:
        dataset.ExecuteSQL(statement)


def source_file(folder, kind="Point", count=2500):
    random = np.random.default_rng(2)
    lon, lat = random.uniform(100, 125, count).tolist(), random.uniform(20, 50, count).tolist()
    if count > 2000:
        lat[7], lat[2000] = 95.0, 296.0
    shapes = {
        "Point": "Point({x} {y})",
        "PointZM": "PointZM({x} {y} 500 7)",
        "LineString": "LineString({x} {y},{x} 35,110 35)",
        "MultiPolygon": "MultiPolygon((({x} {y},{x} 35,110 35,{x} {y})))",
    }
    columns = {"gk_north": [4417953.22] * count, "e": ["20420287,052", None] * (count // 2), "h": list(range(count))}
    layer = make_layer(kind, 4490, [shapes[kind].format(x=x, y=y) for x, y in zip(lon, lat)], **columns)
    path = folder / "in.gpkg"
    saved(points(4326, (0, 0), other=["not for the output"]), path, "first")
    saved(layer, path, "points")
    sql(
        path,
        "DELETE FROM points WHERE fid IN (1, 40)",
        *(f'ALTER TABLE points ADD COLUMN "{name}" {name}' for name in ("BOOLEAN", "DATE", "BLOB")),
        "ALTER TABLE points ADD COLUMN big INTEGER",
        'ALTER TABLE points ADD COLUMN "{0} ""q"" 名" TEXT(9)',
        "UPDATE points SET BOOLEAN = 1, DATE = '2026-02-03', BLOB = x'00ff', big = 9007199254740993 WHERE fid % 3 = 0",
    )
    return opened(f"{path}|layername=points")


def check_valid(path):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    assert not validator.check(str(path), abort_at_first_error=False)


@pytest.mark.parametrize(
    ("algorithm", "kind", "parameters"),
    [
        ("addgkcoordinates", "Point", {"EXTRAS": [0, 1, 2, 4], "HEIGHT_FIELD": "h"}),
        ("addgkcoordinates", "Point", {"ONE_ZONE": True, "DATUM": "EPSG:4214", "METHOD": 2}),
        ("addgkcoordinates", "PointZM", {"EXTRAS": [4], "USE_Z": True, "PREFIX": ODD_NAME}),
        ("addgkcoordinates", "MultiPolygon", {"GRID": 3}),
        ("widezonetm", "Point", {"CENTRAL_MERIDIAN": 30}),
        ("addlinereductions", "LineString", {}),
        ("changezone", "Point", {"NORTH_FIELD": "gk_north", "EAST_FIELD": "e", "TARGET_GRID": 1}),
        ("validate", "Point", {"EASTING": 2}),
        ("localgrid", "Point", {"SHAPE": 2}),
    ],
)
def test_both_paths_give_the_same(folder, monkeypatch, bulk_runs, algorithm, kind, parameters):
    source = source_file(folder, kind)
    bulk = run(algorithm, source, OUTPUT=folder / "bulk.gpkg", **parameters)
    assert bulk_runs == [True]
    monkeypatch.setattr(GeoPackageTable, "if_plain", lambda run: None)
    loop = run(algorithm, source, OUTPUT=folder / "loop.gpkg", **parameters)
    one, other = bulk.layer, loop.layer
    assert rows_of(one) == rows_of(other)
    assert [feature.geometry().asWkb() for feature in one.getFeatures()] == [
        f.geometry().asWkb() for f in other.getFeatures()
    ]
    assert [(f.name(), f.typeName(), f.length()) for f in one.fields()] == [
        (f.name(), f.typeName(), f.length()) for f in other.fields()
    ]
    assert (one.crs(), one.wkbType(), one.featureCount()) == (other.crs(), other.wkbType(), other.featureCount())
    assert one.extent().buffered(1e-4).contains(other.extent())
    assert other.extent().buffered(1e-4).contains(one.extent())
    assert (bulk.log.warnings, bulk["FAILED"]) == (loop.log.warnings, loop["FAILED"])
    assert bulk.log.warnings
    check_valid(folder / "bulk.gpkg")


def test_the_source_is_untouched_and_its_other_layers_stay_out(folder, bulk_runs, project):
    source = project.addMapLayer(source_file(folder))
    reading = source.getFeatures()
    next(reading)
    before = hashlib.sha256((folder / "in.gpkg").read_bytes()).digest()
    run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg")
    assert bulk_runs == [True]
    assert hashlib.sha256((folder / "in.gpkg").read_bytes()).digest() == before
    assert b"not for the output" not in (folder / "out.gpkg").read_bytes()
    assert next(reading).isValid()


def test_edits_just_saved_in_an_open_file_are_read(folder, bulk_runs, project):
    source = project.addMapLayer(source_file(folder, count=50))
    source.startEditing()
    source.changeGeometry(2, QgsGeometry.fromWkt("Point(87.6 43.8)"))
    assert source.commitChanges()
    assert run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg").rows[0]["gk_zone"] == 15
    assert bulk_runs == [True]


def test_the_spatial_index_works_and_follows_later_edits(folder, bulk_runs):
    source = source_file(folder)
    result, box = run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg").layer, QgsRectangle(110, 30, 113, 33)
    feature = QgsFeature(result.fields())
    feature.setGeometry(QgsGeometry.fromWkt("Point(111 31)"))
    assert result.dataProvider().addFeatures([feature])[0]
    found, expected = ({f.id() for f in layer.getFeatures(QgsFeatureRequest(box))} for layer in (result, source))
    assert (bulk_runs, found) == ([True], expected | {2501})
    with closing(sqlite3.connect(folder / "out.gpkg")) as database:
        assert database.execute("SELECT rtreecheck('rtree_out_geom'), count(*) FROM rtree_out_geom").fetchone() == (
            "ok",
            2499,
        )


@pytest.mark.parametrize("file", ["out.gpkg", "in.gpkg"])
def test_other_layers_of_the_destination_survive(tmp_path, file):
    source = source_file(tmp_path, count=50)
    saved(table(keep=[1]), tmp_path / file, "kept")
    result = run("addgkcoordinates", source, OUTPUT=f"ogr:dbname='{tmp_path / file}' table=\"new one\" (geom)")
    assert len(result.rows) == len(rows_of(source)) == 48
    assert rows_of(opened(f"{tmp_path / file}|layername=kept"))[0]["keep"] == 1
    check_valid(tmp_path / file)


def _joined(layer, project):
    other = project.addMapLayer(table(h=[5], extra=["joined"]))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(other)
    join.setJoinFieldName("h")
    join.setTargetFieldName("h")
    layer.addJoin(join)


def _in_file(statement):
    def change(layer, _):
        sql(layer.source().split("|")[0], statement)
        layer.reload()

    return change


@pytest.mark.parametrize(
    "change",
    [
        lambda layer, _: layer.selectByIds([5, 6]) or QgsProcessingFeatureSourceDefinition(layer.id(), True),
        lambda layer, _: QgsProcessingFeatureSourceDefinition(layer.id(), False, 3),
        lambda layer, _: layer.setSubsetString("h < 9") and None,
        lambda layer, _: layer.startEditing() and layer.deleteFeature(5) and None,
        lambda layer, _: layer.addExpressionField("1", make_field("virtual", int)) and None,
        lambda layer, _: layer.setCrs(crs_named(4214)),
        _joined,
        _in_file("UPDATE points SET geom = NULL WHERE fid = 5"),
        _in_file("DELETE FROM rtree_points_geom WHERE id = 5"),
        _in_file("SELECT DisableSpatialIndex('points', 'geom')"),
    ],
    ids=["selection", "limit", "filter", "edits", "virtual", "crs", "join", "null", "stale index", "no index"],
)
def test_the_loop_is_taken_when_the_file_is_not_the_whole_truth(folder, bulk_runs, project, change):
    layer = project.addMapLayer(source_file(folder, count=50))
    source = change(layer, project) or layer
    result, expected = run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg"), run("addgkcoordinates", source)
    assert True not in bulk_runs
    assert result.column("gk_east") == pytest.approx(expected.column("gk_east"), abs=0, rel=0, nan_ok=True)
    assert (result.layer.fields().names(), result.layer.crs()) == (expected.layer.fields().names(), layer.crs())
    assert len(wkts_of(result.layer)) == len(expected.rows)


def test_cancelling_removes_only_the_new_layer(tmp_path):
    source, log = source_file(tmp_path, "LineString"), Log()
    saved(table(keep=[1]), tmp_path / "out.gpkg", "kept")
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("addgkcoordinates", source, log=log, OUTPUT=f"ogr:dbname='{tmp_path / 'out.gpkg'}' table=\"new\" (geom)")
    assert gdal.OpenEx(str(tmp_path / "out.gpkg")).GetLayerCount() == 1


FULL_DISK = """
import os, resource, signal
from headless import start_qgis
running = start_qgis()
from pathlib import Path
from support import opened, run
from qgis.core import QgsFeatureRequest, QgsProcessingException
source = opened(sys.argv[1])
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
for number, layer in enumerate([source, source.materialize(QgsFeatureRequest())]):
    for suffix in (".gpkg", ".shp", ".csv", ".geojson"):
        whole = Path(f"whole{number}{suffix}")
        run("addgkcoordinates", layer, OUTPUT=whole.resolve())
        size = whole.with_suffix(".dbf" if suffix == ".shp" else suffix).stat().st_size
        for limit in (size * 2 // 3, size - 20):
            resource.setrlimit(resource.RLIMIT_FSIZE, (limit, -1))
            try:
                print(run("addgkcoordinates", layer, OUTPUT=Path(f"out{suffix}").resolve())["OUTPUT"], flush=True)
            except QgsProcessingException as error:
                print(list(Path().glob("out*")) or "refused", flush=True)
            resource.setrlimit(resource.RLIMIT_FSIZE, (-1, -1))
os._exit(0)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
def test_a_full_disk_is_never_reported_as_success(tmp_path):
    saved(points(4490, *[(116.1, 40.1)] * 3000), tmp_path / "in.gpkg")
    code = f"import sys; sys.path[:0] = {[str(ROOT / 'tests'), str(ROOT / 'tools')]!r}\n{FULL_DISK}"
    done = subprocess.run(
        [sys.executable, "-c", code, tmp_path / "in.gpkg"], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.stdout.splitlines() == ["refused"] * 16, done.stderr[-2000:]


def test_curves_among_the_parts_are_registered(folder):
    """The GeoPackage standard's extension for non-linear geometry types asks for a row for each type used."""
    wkt = "MultiSurface(CurvePolygon(CircularString(115 40,116 41,117 40,116 39,115 40)))"
    source = saved(make_layer("MultiSurface", 4490, [wkt]), folder / "in.gpkg")
    run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg")
    with closing(sqlite3.connect(folder / "out.gpkg")) as database:
        assert ("gpkg_geom_CURVEPOLYGON",) in database.execute("SELECT extension_name FROM gpkg_extensions").fetchall()
