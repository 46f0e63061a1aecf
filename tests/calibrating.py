"""Drives the Calibration panel as a user does."""

import traceback

from desktop import click, settle, wait_until
from oracles import ROOT
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support import in_project, run

SAMPLES = ROOT / "samples"
COMMON_POINTS = SAMPLES / "xian1980_common_points.csv"
G5 = 4  # the row of the sample's blunder


def computed(panel):
    """Waits for the result."""
    return wait_until(lambda: panel.session.result)


def parcel_panel(desktop, without_blunder=False):
    panel = desktop.show_window("calibration")
    panel.load_file(COMMON_POINTS, "EPSG:2362", "EPSG:4526")
    computed(panel)
    if without_blunder:
        switch(panel, G5)
        computed(panel)
    return panel


def parcels():
    return in_project(QgsVectorLayer(str(SAMPLES / "xian1980_parcels.geojson")), "parcels")


def site_layers():
    site = run("importpoints", FILE=str(SAMPLES / "site_survey.dat"), COORDINATES=3).layer
    control = run("importpoints", FILE=str(SAMPLES / "site_control.csv"), PLACE=1).layer
    return in_project(site, "survey"), in_project(control, "control")


def cell(panel, row, column):
    return panel.table.model().index(row, column).data()


def switch(panel, row, column=0):
    box = panel.table.visualRect(panel.table.model().index(row, column))
    QTest.mouseClick(panel.table.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(box.left() + 9, box.center().y()))


def type_into(panel, row, column, text):
    index = panel.table.model().index(row, column)
    panel.table.setCurrentIndex(index)
    panel.table.edit(index)
    editor = panel.table.indexWidget(index)
    editor.selectAll()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    settle()


def menu_titles(button):
    button.menu().aboutToShow.emit()
    return [entry.text() for entry in button.menu().actions() if entry.text()]


def choose(button, title):
    menu = button.menu()
    menu.popup(QPoint(0, 0))
    (entry,) = [one for one in menu.actions() if one.text().startswith(title)]
    menu.setActiveAction(entry)
    QTest.keyClick(menu, Qt.Key.Key_Return)  # Qt 6 ignores a click where the mouse has not moved


def answer(title, prepare=lambda dialog: None):
    """Clicks that button of the next modal dialog."""

    def act():
        dialog = QApplication.activeModalWidget()
        try:
            prepare(dialog)
            click(dialog, title)
        except Exception:  # PyQt would end the process; the test fails anyway
            traceback.print_exc()
        finally:
            if dialog is not None and dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, act)


def notice(desktop):
    items = [one for one in desktop.iface.messageBar().items() if one.objectName() == "gk_calibration_notice"]
    return items[0].widget().text() if items else ""


def layers_named(start):
    return [layer for layer in QgsProject.instance().mapLayers().values() if layer.name().startswith(start)]
