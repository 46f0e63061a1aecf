"""The model, the height model and the rarer choices. Each model shows what it reaches on points left out."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QHBoxLayout, QLabel, QMenu, QPushButton, QWidget

from ...algorithms.common.html.lengths import length_text
from ...core.fitting.comparison import Score
from ...core.fitting.models import HEIGHT_MODELS, MODELS
from ...core.messages import tr
from ..file_names import ask_what_to_open
from .crs_choice import NarrowChoice
from .menus import add_entry, literal
from .session import CalibrationSession


class FitOptions(QWidget):
    def __init__(self, session: CalibrationSession) -> None:
        super().__init__()
        self._session = session
        self.model, self.height_model = NarrowChoice(8), NarrowChoice(6)
        for choice, models in ((self.model, MODELS), (self.height_model, HEIGHT_MODELS)):
            for model in models:
                choice.addItem(model.title(), model.key)
            choice.setToolTip(tr("Each figure is the RMS of points left out in turn. Choose the simplest good model."))
        self.model.activated.connect(lambda: self._set(model=self.model.currentData()))
        self.height_model.activated.connect(lambda: self._set(height_model=self.height_model.currentData()))
        self.tolerance = QDoubleSpinBox()
        self.tolerance.setDecimals(4)
        self.tolerance.setRange(0.0001, 9999)
        self.tolerance.setSingleStep(0.005)
        self.tolerance.setKeyboardTracking(False)
        self.tolerance.valueChanged.connect(lambda value: self._set(tolerance=value))
        self.more = QPushButton(tr("More"))
        self.more.setMenu(QMenu(self.more))
        self.more.menu().aboutToShow.connect(self._fill_menu)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for title, widget, stretch in (
            (tr("Model"), self.model, 3),
            (tr("Heights"), self.height_model, 2),
            (tr("Tolerance (m)"), self.tolerance, 0),
        ):
            layout.addWidget(QLabel(title))
            layout.addWidget(widget, stretch)
        layout.addWidget(self.more)
        session.work_changed.connect(self._show_work)
        session.comparison_changed.connect(self._show_scores)

    def _set(self, **values: Any) -> None:
        self._session.change(self._session.work._replace(**values))

    def _show_work(self) -> None:
        work = self._session.work
        self.model.setCurrentIndex(self.model.findData(work.model))
        self.height_model.setCurrentIndex(self.height_model.findData(work.height_model))
        self.tolerance.blockSignals(True)
        self.tolerance.setValue(work.tolerance)
        self.tolerance.blockSignals(False)

    def _show_scores(self) -> None:
        comparison, has_geoid = self._session.comparison, bool(self._session.work.geoid)
        plan, heights = (comparison.plan, comparison.heights[-len(HEIGHT_MODELS) :]) if comparison else ([], [])
        for index, model in enumerate(MODELS):
            self.model.setItemText(index, _with_figure(model.title(), plan[index] if plan else None))
        for index, height_model in enumerate(HEIGHT_MODELS):
            title = height_model.full_title(has_geoid)
            self.height_model.setItemText(index, _with_figure(title, heights[index] if heights else None))

    def _fill_menu(self) -> None:
        menu, work, comparison = self.more.menu(), self._session.work, self._session.comparison
        menu.clear()
        title = _with_figure(
            tr("Spread the residuals"), comparison.plan[-1] if comparison and comparison.plan else None
        )
        add_entry(menu, title, lambda: self._set(spreads=not work.spreads), work.spreads)
        menu.addSeparator()
        add_entry(menu, tr("No geoid grid"), lambda: self._set(geoid=""), not work.geoid)
        for path in dict.fromkeys(filter(None, [work.geoid, *_likely_geoids()])):
            title = f"{tr('Geoid grid')}: {literal(Path(path).name)}"
            add_entry(menu, title, lambda path=path: self._set(geoid=path), path == work.geoid)
        add_entry(menu, tr("A geoid grid from a file…"), self._ask_for_geoid)
        if work.geoid:
            menu.addSeparator()
            for option, side in enumerate([tr("The side that the heights show"), tr("The source"), tr("The target")]):
                title, is_chosen = f"{tr('Ellipsoidal heights are in')}: {side}", option == work.ellipsoidal_side
                add_entry(menu, title, lambda option=option: self._set(ellipsoidal_side=option), is_chosen)

    def _ask_for_geoid(self) -> None:
        if path := ask_what_to_open(self, f"{tr('Geoid grid')} (*.tif *.tiff *.gtx *.isg *.byn *.grd);;* (*)"):
            self._set(geoid=str(path))


def _likely_geoids() -> list[str]:
    rasters = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsRasterLayer)]
    return [layer.source() for layer in rasters if layer.providerType() == "gdal" and layer.bandCount() == 1]


def _with_figure(title: str, score: Score | None) -> str:
    if score is None:
        return title
    error = score.leave_one_out_rms
    return f"{title}: {f'{error * 1000:.1f} mm' if math.isfinite(error) and error < 0.1 else length_text(error)}"
