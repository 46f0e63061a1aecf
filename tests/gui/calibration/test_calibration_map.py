"""Picking points, and the arrows."""

import numpy as np
import pytest
from calibrating import G5, notice, parcel_panel
from desktop import click, settle
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapToolPan
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from support import by_qgis, in_project, make_layer, points

from gk_tools.gui.calibration.arrows import COLOURS


def show(desktop, crs, centre, layers=()):
    canvas = desktop.iface.mapCanvas()
    settle()
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{crs}"))
    canvas.setLayers(list(layers))
    canvas.setExtent(QgsRectangle(centre[0] - 500, centre[1] - 500, centre[0] + 500, centre[1] + 500))
    return canvas


def click_near(canvas, position):
    pixel = canvas.getCoordinateTransform().transform(QgsPointXY(*position))
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(int(pixel.x()) + 3, int(pixel.y()) - 3))


def test_a_snapped_point_has_its_layers_own_coordinates_and_no_datum_is_shifted(desktop):
    old_place, new_place = (38538200.131, 3386519.668), (38538400.5, 3386300.25)
    old = in_project(make_layer("PointZ", 2362, ["POINT Z (38538200.131 3386519.668 21.5)"], name=["G1"]), "old")
    new = in_project(points(4526, new_place), "new")
    (drawn_old,), (drawn_new,) = by_qgis(2362, 3857, old_place), by_qgis(4526, 3857, new_place)
    panel = desktop.show_window("calibration")
    canvas = show(desktop, 3857, drawn_old, [old, new])
    pan = QgsMapToolPan(canvas)
    canvas.setMapTool(pan)
    click(panel, "Pick")
    click_near(canvas, drawn_old)
    click_near(canvas, drawn_new)
    work = panel.session.work
    assert work.pairs[0][:3] == ("G1", ("3386519.668", "38538200.131", "21.5"), ("3386300.25", "38538400.5", ""))
    assert (work.source.definition, work.target.definition) == ("EPSG:2362", "EPSG:4526")
    for place in (drawn_new, (drawn_old[0] - 300, drawn_old[1])):
        click_near(canvas, place)
        assert (panel.session.work, "another datum" in notice(desktop)) == (work, True)
    show(desktop, 2362, old_place)
    click_near(canvas, old_place)
    assert (len(panel.session.work.pairs), "did not snap" in notice(desktop)) == (2, True)
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.RightButton)
    assert canvas.mapTool() is pan


@pytest.mark.parametrize(("crs", "rotation"), [(4526, 0), (4490, 0), (4527, 30)])
def test_the_arrows_follow_the_maps_crs_and_are_as_long_as_their_factor_says(desktop, crs, rotation):
    panel = parcel_panel(desktop)
    canvas, fit = show(desktop, crs, (0, 0)), panel.session.fit
    canvas.setRotation(rotation)
    click(panel, "Zoom to the points")
    arrows, given = panel.map.arrows.on_screen(), fit.points.target[:2, G5]
    places = by_qgis(4526, crs, tuple(given), tuple(given + fit.residuals[:2, G5]))
    start, end = (canvas.getCoordinateTransform().transform(QgsPointXY(*place)) for place in places)
    assert arrows.starts[:, G5] == pytest.approx([start.x(), start.y()], abs=0.01)
    expected = arrows.factor * np.array([end.x() - start.x(), end.y() - start.y()])
    assert arrows.directions[:, G5] * arrows.lengths[G5] == pytest.approx(expected, abs=0.1)
    assert canvas.grab().toImage().pixelColor(int(start.x()), int(start.y())).name() == COLOURS["blunder"]
    panel.close()
    assert not panel.map.arrows.isVisible()
