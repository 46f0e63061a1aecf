"""Windows cannot replace a file that is open. The oracle is Linux's list of this process's open files.

No event loop runs here and the garbage collector is off, so only the tools themselves can close a file.
"""

import gc
import os
import shutil
from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingUtils
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from support import Log, algorithm_named, bytes_in, has_sink, opened, parameters_for, points, run, saved, table

from gk_tools.algorithms.common.jobs import job
from gk_tools.algorithms.provider import ALGORITHMS
from gk_tools.core.messages import InputError

DESCRIPTORS = Path("/proc/self/fd")
NAMES = [algorithm.ID for algorithm in ALGORITHMS]
pytestmark = pytest.mark.skipif(not DESCRIPTORS.is_dir(), reason="this system does not list open files")


@pytest.fixture(autouse=True)
def without_garbage_collector():
    gc.disable()
    yield
    gc.enable()


@pytest.fixture
def windows_rule(monkeypatch):
    """As far as Python goes: an open file cannot be renamed."""
    rename = os.rename

    def strict(source, target):
        if Path(source).name in open_files(Path(source).parent):
            raise PermissionError(13, "used by another process")
        rename(source, target)

    monkeypatch.setattr(os, "rename", strict)


def open_files(folder):
    paths = [Path(os.path.realpath(link)) for link in DESCRIPTORS.iterdir()]
    return sorted(path.name for path in paths if folder in path.parents)


def site():
    return points(4490, (116, 40), (116.1, 40.1), (116, 40.1))


def with_every_output(name, folder, suffix):
    """The input is in that format too, if the format has geometries."""
    parameters, algorithm = parameters_for(name, folder), algorithm_named(name)
    if suffix == "shp" and parameters.get("INPUT", "").endswith(".gpkg"):
        parameters["INPUT"] = saved(opened(parameters["INPUT"]), folder / "input.shp").source()
    for output in algorithm.destinationParameterDefinitions():
        ending = suffix if output.type() == "sink" else output.defaultFileExtension()
        parameters[output.name()] = str(folder / f"{output.name()}.{ending}")
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # closes what this setup has read
    assert open_files(folder) == []
    return parameters


@pytest.mark.parametrize("name", NAMES)
def test_every_tool_runs_twice_and_leaves_nothing_open(name, tmp_path):
    for suffix in ("gpkg", "shp", "csv") if has_sink(name) else ("shp",):
        folder = tmp_path / suffix
        folder.mkdir()
        parameters, listings = with_every_output(name, folder, suffix), []
        for _ in range(2):
            assert run(name, **parameters)["FAILED"] == 0
            assert open_files(folder) == [], suffix
            listings.append(sorted(os.listdir(folder)))
        assert listings[0] == listings[1]


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
@pytest.mark.parametrize("name", NAMES)
def test_a_failed_run_leaves_nothing_open(name, suffix, folder, monkeypatch):
    parameters, whole_or_nothing = with_every_output(name, folder, suffix), job.whole_or_nothing

    def failing_at_the_end(one, work):
        def failing(one):
            work(one)
            raise InputError("failed at the end")

        return whole_or_nothing(one, failing)

    monkeypatch.setattr(job, "whole_or_nothing", failing_at_the_end)
    halfway = Log()
    halfway.progressChanged.connect(lambda percent: percent > 10 and halfway.cancel())
    for log in (halfway, Log()):
        with pytest.raises(QgsProcessingException, match=r"Cancelled|failed at the end"):
            run(name, log=log, **parameters)
        assert open_files(folder) == []


def test_a_refused_run_leaves_nothing_open(folder):
    parameters = with_every_output("addgkcoordinates", folder, "shp")
    with pytest.raises(QgsProcessingException, match="overwrite the input") as _kept:
        run("addgkcoordinates", **parameters | {"OUTPUT": parameters["INPUT"]})
    assert open_files(folder) == []


@pytest.mark.parametrize("is_cancelled", [False, True])
def test_a_dem_is_closed(folder, is_cancelled):
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 2, 2, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((115, 1, 0, 41, 0, -1))
    dem.SetProjection(site().crs().toWkt())
    dem.WriteRaster(0, 0, 2, 2, np.full(4, 50, np.float32).tobytes())
    del dem
    log = Log()
    log.progressChanged.connect(lambda percent: is_cancelled and percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled") if is_cancelled else nullcontext():
        run("localgrid", site(), log=log, DEM=folder / "dem.tif")
    assert open_files(folder) == []


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "csv"])
def test_a_point_file_is_closed_whether_it_is_read_or_refused(folder, suffix):
    file = folder / f"p.{suffix}"
    saved(table(name=["A"], north=[4417953.22], east=[20420287.052]), file)
    assert len(run("importpoints", FILE=file, DATUM="EPSG:4490").rows) == 1
    assert open_files(folder) == []
    with pytest.raises(QgsProcessingException, match="DATUM"):
        run("importpoints", FILE=file)
    assert open_files(folder) == []


def test_a_layer_that_the_caller_opened_in_the_same_context_stays(folder):
    import processing

    path, context = saved(site(), folder / "in.gpkg").source(), QgsProcessingContext()
    own = QgsProcessingUtils.mapLayerFromString(path, context)
    processing.run("gk:addgkcoordinates", {"INPUT": path, "OUTPUT": "memory:"}, context=context, feedback=Log())
    assert not sip.isdeleted(own)
    assert own.featureCount() == 3


@pytest.mark.parametrize("held", ["o.shp", "o.dbf", "o.prj", "report.html", "grid.wkt"])
def test_an_output_in_use_is_named_and_all_older_files_stay(folder, windows_rule, held):
    outputs = {"OUTPUT": folder / "o.shp", "CRS_FILE": folder / "grid.wkt", "REPORT": folder / "report.html"}
    run("localgrid", site(), **outputs)
    before = bytes_in(folder)
    with (folder / held).open("rb"), pytest.raises(QgsProcessingException, match=rf"{held} is in use.*spreadsheet"):
        run("localgrid", site(), HEIGHT=900, **outputs)
    assert bytes_in(folder) == before


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_loaded_output_is_in_use_until_it_is_removed(folder, windows_rule, project, suffix):
    output = folder / f"o.{suffix}"
    layer = project.addMapLayer(run("addgkcoordinates", site(), OUTPUT=output).layer)
    assert len(list(layer.getFeatures())) == 3
    with pytest.raises(QgsProcessingException, match=r"in use.*Remove its layer"):
        run("addgkcoordinates", site(), OUTPUT=output)
    project.removeAllMapLayers()
    assert len(run("addgkcoordinates", points(4490, (116, 40)), OUTPUT=output).rows) == 1


def test_a_new_table_may_go_into_a_geopackage_that_is_in_use(tmp_path, windows_rule):
    layer = saved(site(), tmp_path / "o.gpkg", "old")
    output = f"ogr:dbname='{tmp_path / 'o.gpkg'}' table=\"new\" (geom)"
    assert len(run("addgkcoordinates", layer, OUTPUT=output).rows) == 3


def test_a_read_only_output_keeps_all_its_files(folder, monkeypatch):
    run("addgkcoordinates", site(), OUTPUT=folder / "o.shp")
    before = bytes_in(folder)
    monkeypatch.setattr(os, "access", lambda path, mode: not path.endswith(".dbf"))  # root may write to any file
    with pytest.raises(QgsProcessingException, match=r"o\.dbf is read-only"):
        run("addgkcoordinates", site(), OUTPUT=folder / "o.shp")
    assert bytes_in(folder) == before


@pytest.mark.parametrize(("name", "parameter"), [("importpoints", "FILE"), ("pointsfromgk", "INPUT")])
def test_a_csv_file_into_a_shapefile_of_its_name_twice(folder, name, parameter):
    (folder / "no.csv").write_text("name,north,east\nA,4417953.22,20420287.052\n")
    fields = {"NORTH_FIELD": "north", "EAST_FIELD": "east"} if parameter == "INPUT" else {}
    for _ in range(2):
        result = run(name, **{parameter: folder / "no.csv"}, **fields, DATUM="EPSG:4490", OUTPUT=folder / "no.shp")
        assert [row["name"] for row in result.rows] == ["A"]


def test_the_prj_that_a_csv_layer_reads_is_not_overwritten(folder):
    saved(site(), folder / "no.shp")
    (folder / "no.csv").write_text('WKT,name\n"POINT (116 40)",A\n')
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run("addgkcoordinates", folder / "no.csv", OUTPUT=folder / "no.shp")


def test_a_drive_that_numbers_every_file_0(folder, monkeypatch):
    source = saved(site(), folder / "in.gpkg").source()
    shutil.copy(source, folder / "out.gpkg")
    (folder / "second path").mkdir()
    os.link(source, folder / "second path" / "in.gpkg")
    stat = os.stat

    def unnumbered(*arguments, **keywords):
        status = stat(*arguments, **keywords)
        times = {name: getattr(status, name) for name in ("st_mtime", "st_mtime_ns")}
        return os.stat_result((status.st_mode, 0, *status[2:]), times)

    monkeypatch.setattr(os, "stat", unnumbered)
    assert "gk_east" in run("addgkcoordinates", source, OUTPUT=folder / "out.gpkg").rows[0]
    for same in (source, folder / "second path" / "in.gpkg"):
        with pytest.raises(QgsProcessingException, match="overwrite the input"):
            run("addgkcoordinates", source, OUTPUT=same)
