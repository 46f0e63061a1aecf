"""Outputs into the input's own database. The counts come from psql and from Python's sqlite3."""

import os
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer
from support import Log, points, run, saved

COUNT = 3000  # more than a batch, so that the input is still being read while the output is written


def cancel(source, output):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="No output was kept"):
        run("addgkcoordinates", source, log=log, OUTPUT=output)


def refused(source, output):
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run("addgkcoordinates", source, OUTPUT=output)


@pytest.fixture(scope="module")
def server(postgis):
    postgis.sql(
        "CREATE TABLE survey (id serial PRIMARY KEY, h real, geom geometry(Point, 4490));"
        f"INSERT INTO survey (geom) SELECT 'SRID=4490;POINT(116 40)' FROM generate_series(1, {COUNT});"
        "CREATE VIEW seen AS SELECT * FROM survey; CREATE SCHEMA other"
    )
    return postgis


@pytest.mark.parametrize("table", ['"public"."survey"', '"public"."seen"', '"(SELECT * FROM survey)"'])
def test_a_postgis_table_by_any_name(server, tmp_path, table):
    source, other_way = QgsVectorLayer(server.uri(table), "in", "postgres"), tmp_path / "s"
    os.symlink(server.folder, other_way)
    refused(source, "postgres://" + server.uri('"public"."survey"'))
    refused(source, "postgis:" + server.uri('"survey"', other_way))
    assert server.sql("SELECT count(*) FROM survey") == str(COUNT)


def test_another_postgis_table_is_written_or_gone(server):
    source = QgsVectorLayer(server.uri('"public"."survey"'), "in", "postgres")
    run("addgkcoordinates", source, OUTPUT="postgres://" + server.uri('"other"."survey"'))
    cancel(source, "postgres://" + server.uri('"Half-done"'))
    assert server.sql("SELECT count(gk_east) FROM other.survey") == str(COUNT)
    assert server.sql("SELECT count(*), to_regclass('\"Half-done\"') FROM survey") == f"{COUNT}|"


def test_a_postgis_table_that_could_not_be_replaced_stays(server):
    with pytest.raises(QgsProcessingException, match="could not be created"):  # for the view on it
        run("addgkcoordinates", points(4490, (116, 40)), OUTPUT="postgres://" + server.uri('"public"."survey"'))
    assert server.sql("SELECT count(*) FROM survey") == str(COUNT)


def counts(path, *tables):
    with closing(sqlite3.connect(path)) as database:
        there = {name.lower() for (name,) in database.execute("SELECT name FROM sqlite_master")}
        return [
            database.execute(f'SELECT count(*) FROM "{name}"').fetchone()[0] if name.lower() in there else None
            for name in tables
        ]


@pytest.mark.parametrize(
    ("file", "reader", "writer", "text"),
    [
        ("in.sqlite", "spatialite", "spatialite://", "a"),
        ("in.sqlite", "ogr", "spatialite:", "a"),
        ("in.sqlite", "spatialite", "ogr:", "a"),
        pytest.param("in.sqlite", "ogr", "ogr:", "a" * 30000, id="more than QGIS buffers"),
        ("in.gpkg", "ogr", "ogr:", "a"),
    ],
)
def test_tables_of_one_file(tmp_path, file, reader, writer, text):
    path = tmp_path / file
    saved(points(4490, *[(116, 40)] * COUNT, text=[text] * COUNT), tmp_path / "seed.gpkg")
    options = ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"] if file == "in.sqlite" else []
    gdal.VectorTranslate(
        str(path),
        str(tmp_path / "seed.gpkg"),
        layerName="gk_points",
        datasetCreationOptions=options,
        layerCreationOptions=["GEOMETRY_NAME=geom"],
    )

    def uri(table):
        return f"dbname='{path}' table=\"{table}\" (geom)"

    source = QgsVectorLayer(f"{path}|layername=gk_points" if reader == "ogr" else uri("gk_points"), "in", reader)
    refused(source, writer + uri("GK_Points"))
    result = run("addgkcoordinates", source, OUTPUT=writer + uri("GK-points"))
    assert writer != "ogr:" or len(result.rows) == COUNT
    cancel(source, writer + uri("Half-done"))
    assert counts(path, "gk_points", "GK-points", "Half-done") == [COUNT, COUNT, None]
