"""The panel's work in the project, and the panel in QGIS's window."""

import json

import pytest
from calibrating import computed, parcel_panel, switch, type_into
from desktop import click, settle
from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QDockWidget

from gk_tools.core import messages
from gk_tools.gui.calibration.project_entry import KEY, SCOPE, read_work
from gk_tools.gui.calibration.work import Work

VERSION_1 = {
    "version": 1,
    "name": "site",
    "pairs": [["K1", ["1", "2", ""], ["11", "22", ""], True, False]],
    "source": {"definition": "", "epoch": None, "titles": ["", "", ""]},
    "target": {"definition": "EPSG:4547", "epoch": 2000.0, "titles": ["north", "east", ""]},
    "model": "shift",
    "height_model": "none",
    "tolerance": 0.05,
    "spreads": False,
    "geoid": "",
    "ellipsoidal_side": 0,
    "reading_warnings": [],
}


def test_the_work_survives_a_reopening_also_without_the_panel(desktop, tmp_path):
    project, panel, path = QgsProject.instance(), parcel_panel(desktop), str(tmp_path / "job.qgs")
    assert project.write(path)
    type_into(panel, 0, 2, "<a & b>")
    work = panel.session.work
    assert project.isDirty()
    assert project.write()
    project.clear()
    assert (panel.session.work, panel.session.result, len(panel.session.earlier)) == (Work(), None, 0)
    assert project.read(path)
    assert (panel.session.work, project.isDirty()) == (work, False)
    desktop.unload()
    assert (project.read(path), project.write(), project.read(path)) == (True, True, True)
    assert read_work(project) == work


def test_saving_the_project_takes_what_is_being_typed(desktop, tmp_path):
    panel = parcel_panel(desktop)
    index = panel.table.model().index(0, 2)
    panel.table.setCurrentIndex(index)
    panel.table.edit(index)
    panel.table.indexWidget(index).setText("typed name")
    assert QgsProject.instance().write(str(tmp_path / "job.qgs"))
    assert "typed name" in (tmp_path / "job.qgs").read_text(encoding="utf-8")


def test_version_1_is_read(desktop):
    QgsProject.instance().writeEntry(SCOPE, KEY, json.dumps(VERSION_1))
    fit = computed(desktop.show_window("calibration")).fit
    assert (fit.transformation.forward(0, 0)[:2], fit.transformation.target.epoch) == ((20, 10), 2000)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('{"version": 1, "pai', "damaged"),
        (json.dumps({**VERSION_1, "pairs": [["K1", [1, 2, 3], [], True, False]]}), "damaged"),
        (json.dumps({**VERSION_1, "source": {**VERSION_1["source"], "definition": "EPSG:1"}}), "damaged"),
        ('{"version": 2}', "later"),
    ],
)
def test_an_entry_that_cannot_be_read_is_kept(desktop, text, said):
    project = QgsProject.instance()
    project.writeEntry(SCOPE, KEY, text)
    panel = desktop.show_window("calibration")
    assert (said in panel.verdict.text(), project.readEntry(SCOPE, KEY)[0]) == (True, text)
    type_into(panel, 0, 2, "K1")
    assert project.readEntry(SCOPE, f"{KEY}_kept_1")[0] == text
    assert f"{KEY}_kept_1" in desktop.iface.messageBar().currentItem().text()


def test_unloading_during_a_fit_leaves_nothing(desktop):
    canvas = desktop.iface.mapCanvas()
    items = len(canvas.scene().items())
    panel = parcel_panel(desktop)
    switch(panel, 0)
    click(panel, "Pick")
    desktop.unload()
    settle()
    assert (len(canvas.scene().items()), canvas.mapTool(), desktop.iface.messageBar().items()) == (items, None, [])
    assert desktop.iface.mainWindow().findChildren(QDockWidget) == []


def test_it_fits_a_small_screen_with_long_labels(desktop, monkeypatch):
    monkeypatch.setattr(messages, "_translate", lambda text: text + "n" * (len(text) // 2))
    panel = parcel_panel(desktop)
    settle()
    area = panel.widget()
    assert desktop.iface.mainWindow().minimumSizeHint().width() < 400
    assert not area.horizontalScrollBar().isVisible()
    assert not area.verticalScrollBar().isVisible()
    assert panel.table.viewport().height() >= 8 * panel.table.rowHeight(0)
    assert desktop.iface.mapCanvas().height() > desktop.iface.mainWindow().height() / 3  # also with a large font
