"""GDAL as another plugin may have set it, GDAL 3.3, and a QGIS without today's dialog classes."""

import re
import sys
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest
from headless import ROOT
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtWidgets import QLabel
from support import algorithm_named, has_sink, parameters_for, run, saved, table

from gk_tools.algorithms.checks.lecture_check.model import MODEL_FILE, open_in_designer
from gk_tools.algorithms.common.crs.frames import run_pipeline
from gk_tools.algorithms.provider import ALGORITHMS

MODULES = {"gdal": gdal, "ogr": ogr, "osr": osr}
NOT_IN_GDAL_3_3 = {"ExceptionMgr", "GetThreadLocalConfigOption", "SetThreadLocalConfigOption"}


@contextmanager
def gdal_exceptions():
    """Before GDAL 3.7 they must be turned off in the opposite order."""
    were_off = [module for module in MODULES.values() if not module.GetUseExceptions()]
    for module in were_off:
        module.UseExceptions()
    try:
        yield
    finally:
        for module in reversed(were_off):
            module.DontUseExceptions()


@pytest.fixture
def gdal_3_3(monkeypatch):
    """`ExceptionMgr` stays where there is one: those bindings use it themselves."""
    for name in NOT_IN_GDAL_3_3 - {"ExceptionMgr"}:
        monkeypatch.delattr(gdal, name, raising=False)


def outcome(name, parameters):
    result = run(name, **parameters)
    if name == "transformationcrs":
        return result["CRS_WKT"], result.log.warnings
    file = result.outputs.get("OUTPUT") or result["TRANSFORMATION"]
    made = result.rows if has_sink(name) else Path(file).read_bytes()
    return made, result.log.warnings


@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS])
def test_every_tool_with_gdals_exceptions_and_without_its_newer_calls(name, folder, request):
    parameters = parameters_for(name, folder)
    expected = outcome(name, parameters)
    with gdal_exceptions():
        assert outcome(name, parameters) == expected
        assert all(module.GetUseExceptions() for module in MODULES.values())
    request.getfixturevalue("gdal_3_3")
    assert outcome(name, parameters) == expected


def test_seven_parameters_are_fitted_with_gdals_exceptions(folder):
    parameters = parameters_for("fittransformation", folder) | {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4526"}
    algorithm = algorithm_named("fittransformation")
    models = algorithm.parameterDefinition("MODEL").options()
    parameters["MODEL"] = next(number for number, label in enumerate(models) if "seven" in label.lower())
    with gdal_exceptions():
        found = outcome("fittransformation", parameters | {"REPORT": folder / "r.html"})
    assert found == outcome("fittransformation", parameters)


def test_one_bad_point_fails_alone_with_gdals_exceptions():
    steps = ["+proj=unitconvert +xy_in=deg +xy_out=rad", "+proj=eqc +R=1"]
    with gdal_exceptions():
        found = run_pipeline(steps, np.array([[10.0, 10, 20], [40, 95, 50], [0, 0, 0]]))
    assert found[:2, [0, 2]] == pytest.approx(np.radians([[10, 20], [40, 50]]))
    assert np.isnan(found[:2, 1]).all()


def test_a_damaged_workbook_with_gdals_exceptions(folder):
    (folder / "p.xlsx").write_bytes(b"PK\x03\x04 and no more")
    with gdal_exceptions(), pytest.raises(QgsProcessingException, match="save the sheet as CSV"):
        run("importpoints", FILE=folder / "p.xlsx", DATUM="EPSG:4490")


def test_a_workbook_on_gdal_3_3(folder, gdal_3_3):
    saved(table(name=["007"], north=[4417953.22], east=[20420287.052]), folder / "p.xlsx")
    assert run("importpoints", FILE=folder / "p.xlsx", DATUM="EPSG:4490").rows[0]["name"] == "007"
    assert gdal.GetConfigOption("OGR_XLSX_HEADERS") is None


def test_the_source_uses_only_names_that_gdal_3_3_has():
    """The list holds those that were found in the Python bindings of GDAL 3.3.0. Look there before adding one."""
    known = set((ROOT / "tests" / "data" / "gdal_3_3_names.txt").read_text().split())
    for file in ROOT.glob("algorithms/**/*.py"):
        text = file.read_text(encoding="utf-8")
        used = set(re.findall(r"\b(?:gdal|ogr|osr)\.([A-Z]\w+)", text))
        used |= set(re.findall(r"\.([A-Z]\w+)[(,]", text)) & methods_of_gdal()
        assert used - known <= (NOT_IN_GDAL_3_3 if file.name == "compat.py" else set()), file


def methods_of_gdal():
    classes = (gdal.Dataset, gdal.Band, ogr.Layer, ogr.Feature, ogr.FeatureDefn, ogr.FieldDefn, osr.SpatialReference)
    return {name for kind in (*classes, osr.CoordinateTransformation) for name in dir(kind)}


def conditional_labels(window, algorithm):
    titles = [one.description() for one in algorithm.parameterDefinitions() if one.metadata().get("is_conditional")]
    labels = [label.text() for label in window.findChildren(QLabel)]
    return titles, [label for label in labels if label.removesuffix(" [optional]") in titles]


@pytest.mark.parametrize("has_class", [True, False])
def test_no_needed_parameter_is_called_optional(has_class, monkeypatch):
    dialogs = pytest.importorskip("processing.gui.AlgorithmDialog")
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)  # pytest-qgis's lacks most of it
    algorithm = algorithm_named("addgkcoordinates")
    if not has_class:
        monkeypatch.setitem(sys.modules, dialogs.__name__, None)
    window = algorithm.createCustomParametersWidget(None)
    assert (window is not None) == has_class
    window = window or dialogs.AlgorithmDialog(algorithm.create())  # as QGIS then does
    QCoreApplication.processEvents()
    titles, labels = conditional_labels(window, algorithm)
    sip.delete(window)  # a widget that outlives QGIS crashes Python's exit
    assert labels
    assert set(labels) <= set(titles)


def test_the_example_model_without_the_designers_class(monkeypatch):
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    bar = QgsMessageBar()
    assert open_in_designer(bar) is None
    path = bar.currentItem().text().partition("this file: ")[2]
    sip.delete(bar)
    assert Path(path) != MODEL_FILE
    assert QgsProcessingModelAlgorithm().fromFile(path)
