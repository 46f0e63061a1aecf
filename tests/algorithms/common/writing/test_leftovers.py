"""A failed run removes what it made, and nothing else. The oracle is the folder's bytes, before and after."""

import os

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRemappingSinkDefinition,
    QgsSettings,
)
from support import Log, opened, points, run, saved

from gk_tools.algorithms.common.writing.text_output import writing_file
from gk_tools.core.messages import InputError


def site():
    return points(4490, (116, 40), (116.1, 40.1), (116, 40.1))


def files_in(folder):
    return {file.name: file.is_file() and file.read_bytes() for file in folder.rglob("*")}


def cancelled(output, source=None):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled") as caught:
        run("addgkcoordinates", source or site(), log=log, OUTPUT=output)
    return str(caught.value)


@pytest.mark.parametrize(
    "name", ["p.tab", "p.mif", "p.gml", "p.gdb", "p.xlsx", "P.SHP", "p.dat", "q.dat", "q.gpkg|layername=q", "q.csv"]
)
def test_cancelling_leaves_the_folder_as_it_was(folder, name):
    saved(site(), folder / "q.gpkg")
    for other in ("q.dat", "q.csvt", "p.qml"):
        (folder / other).write_text("not ours")
    before = files_in(folder)
    assert "No output was kept" in cancelled(folder / name)
    assert files_in(folder) == before


def test_a_name_without_a_suffix_whatever_the_default_format(folder):
    saved(points(4490, (1, 1)), folder / "site.shp")
    key = "Processing/Configuration/DefaultOutputVectorLayerExt"
    QgsSettings().setValue(key, 1)
    try:
        assert len(run("addgkcoordinates", site(), OUTPUT=folder / "site").rows) == 3
    finally:
        QgsSettings().remove(key)
    assert opened(folder / "site.shp").featureCount() == 1


def test_a_folder_in_the_way_is_kept(folder):
    (folder / "p.shp").mkdir()
    (folder / "p.shp" / "mine").write_text("kept")
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 10 and log.cancel())
    with pytest.raises(QgsProcessingException):
        run("addgkcoordinates", site(), log=log, OUTPUT=folder / "p.shp")
    assert files_in(folder) == {"p.shp": False, "mine": b"kept"}


def test_a_file_that_cannot_be_removed_is_named(folder, monkeypatch):
    def in_use(path):
        raise PermissionError(13, "in use, as Windows says")

    monkeypatch.setattr(os, "remove", in_use)
    message = cancelled(folder / "out.gpkg")
    assert str(folder / "out.gpkg") in message
    assert "No output was kept" not in message


def test_a_layer_that_is_added_to_is_kept_and_named(folder):
    saved(site(), folder / "old.gpkg")
    output = QgsProcessingOutputLayerDefinition(str(folder / "old.gpkg"))
    output.setRemappingDefinition(QgsRemappingSinkDefinition())
    assert "old.gpkg" in cancelled(output)
    assert opened(folder / "old.gpkg").featureCount() >= 3


def test_a_late_failure_takes_the_earlier_outputs_with_it(folder):
    (folder / "report.html").mkdir()
    outputs = {"OUTPUT": folder / "o.shp", "CRS_FILE": folder / "grid.wkt", "REPORT": folder / "report.html"}
    with pytest.raises(QgsProcessingException, match="could not be written"):
        run("localgrid", site(), **outputs)
    assert files_in(folder) == {"report.html": False}


def test_gdals_memory_files(folder):
    source = saved(site(), folder / "in.gpkg")
    for virtual in ("/vsimem/kept", "/vsimem/gone"):
        gdal.Mkdir(virtual, 0o755)
    for name in ("o.gpkg", "o.shp", "o.csv"):
        assert len(run("addgkcoordinates", source, OUTPUT=f"/vsimem/kept/{name}").rows) == 3
        cancelled(f"/vsimem/gone/{name}", source)
    assert not gdal.ReadDir("/vsimem/gone")
    gdal.RmdirRecursive("/vsimem/kept")


def test_a_streamed_file_is_whole_or_leaves_the_old_one(folder):
    with writing_file(str(folder / "a.bin")) as file:
        file.write(b"old")

    def half():
        with writing_file(str(folder / "a.bin"), "gbk") as file:
            file.write("half")
            raise InputError("stopped")

    with pytest.raises(InputError, match="stopped"):
        half()
    assert files_in(folder) == {"a.bin": b"old"}
