"""Plugins > GK Tools, and the sample jobs that it opens."""

from pathlib import Path

import pytest
from calibrating import computed
from desktop import click, message_in, wait_until
from qgis.core import Qgis, QgsProject
from qgis.PyQt.QtWidgets import QDockWidget, QMenu

from gk_tools.algorithms.common.dialogs.window import algorithm_windows
from gk_tools.algorithms.provider import ALGORITHMS


def entries(desktop):
    menus = [desktop.menu.widget, *desktop.menu.widget.findChildren(QMenu)]
    return {action.text(): action for menu in menus for action in menu.actions()}


def test_it_leads_to_every_tool(desktop):
    assert {f"{kind().displayName()}…" for kind in ALGORITHMS} <= set(entries(desktop))
    entries(desktop)["Change GK zone…"].trigger()
    assert [window.algorithm().id() for window in algorithm_windows()] == ["gk:changezone"]


def test_it_opens_the_manual(desktop, monkeypatch):
    opened = []
    monkeypatch.setattr("gk_tools.gui.outcome_message.QDesktopServices.openUrl", opened.append)
    entries(desktop)["Manual"].trigger()
    assert 'href="calibration.html"' in Path(opened[0].toLocalFile()).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("job", "layers", "words"),
    [
        ("Old parcels to a new datum", {"xian1980_parcels"}, "Blunders: G5"),
        ("A site survey to the national grid", {"site_survey", "site_control"}, "need a height model"),
    ],
)
def test_a_sample_job_is_loaded_and_fitted(desktop, job, layers, words):
    entries(desktop)[job].trigger()
    panel = wait_until(lambda: desktop.iface.mainWindow().findChild(QDockWidget))
    computed(panel)
    assert words in panel.verdict.text()
    loaded = QgsProject.instance().mapLayers().values()
    assert ({layer.name() for layer in loaded}, {layer.providerType() for layer in loaded}) == (layers, {"memory"})


def test_the_railway_needs_only_run(desktop):
    entries(desktop)["Zones for a railway"].trigger()
    (dialog,) = algorithm_windows()
    click(dialog, "Run")
    assert message_in(dialog.messageBar())[0] == Qgis.MessageLevel.Success
