"""The Calibration panel: the wait after a click on a switch, and the longest time for which QGIS does not respond."""

from __future__ import annotations

import sys
import time
from functools import partial
from importlib import import_module
from pathlib import Path
from statistics import median
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest


def run(folder: Path) -> None:
    sys.path.append(str(Path(__file__).parents[1] / "tests"))
    with import_module("desktop").desktop_with_plugin() as desktop:
        desktop.iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4490"))
        panel = desktop.show_window("calibration")
        for count, spreads, rounds in ((50, False, 15), (50, True, 15), (2000, False, 3), (2000, True, 3)):
            panel.session.change(panel.session.work._replace(spreads=spreads, pairs=()))
            _, loading = _timed(panel, partial(panel.load_file, _points_file(folder, count), "EPSG:2362", "EPSG:4526"))
            waits, blocks = zip(*(_timed(panel, partial(_click_switch, panel)) for _ in range(rounds)))
            work = f"calibration, {count} points{', spread' if spreads else ''}"
            print(f"| {work}: from a click to the painted residuals | | {median(waits):.3f} | | |")
            print(f"| {work}: longest block after a click | | {max(blocks):.3f} | | |")
            print(f"| {work}: longest block while the file opens | | {loading:.3f} | | |", flush=True)


def _points_file(folder: Path, count: int) -> Path:
    random = np.random.default_rng(1)
    old = random.uniform(0, 30_000, (count, 2)) + np.array([3_380_000, 38_520_000])
    new = old + np.array([-87, -6]) + random.normal(0, 0.004, old.shape)
    path, header = folder / f"pairs_{count}.csv", "name,old_north,old_east,new_north,new_east"
    np.savetxt(path, np.c_[np.arange(count), old, new], "P%d,%.3f,%.3f,%.3f,%.3f", header=header, comments="")
    return path


def _click_switch(panel: Any) -> None:
    box = panel.table.visualRect(panel.table.model().index(0, 0))
    QTest.mouseClick(panel.table.viewport(), Qt.MouseButton.LeftButton, pos=QPoint(box.left() + 9, box.center().y()))


def _timed(panel: Any, action: Callable[[], None]) -> tuple[float, float]:
    """Seconds until the residuals are painted; and the longest gap in a fast timer until the models are compared."""
    painted: list[float] = []
    loop, timer, ticks = QEventLoop(), QTimer(), [time.perf_counter()]

    def tick() -> None:
        if panel.session.result is not None and not painted:
            panel.table.viewport().repaint()
            painted.append(time.perf_counter())
        elif panel.session.comparison is not None or (painted and panel.session.fit is None):
            loop.quit()
        ticks.append(time.perf_counter())

    timer.timeout.connect(tick)
    action()
    timer.start(2)
    loop.exec()
    timer.stop()
    if panel.session.fit is None:
        raise SystemExit(panel.session.result.error)
    return painted[0] - ticks[0], float(np.diff(ticks).max())
