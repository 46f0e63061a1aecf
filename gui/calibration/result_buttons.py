"""Save, Report, Use as CRS and Apply to. Each first runs "Fit transformation" on the table, and uses its file."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable
from weakref import WeakSet

from qgis.core import QgsMapLayer, QgsProcessingOutputLayerDefinition, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QInputDialog, QMenu, QMessageBox, QPushButton, QWidget

from ...algorithms.common.dialogs.announcer import Outcome
from ...algorithms.transformations.side_crs import usual_side_is_target
from ...core.messages import InputError, tr
from .. import saved_transformations
from ..file_names import ask_what_to_open
from ..outcome_message import clear_outcome, open_file, show_outcomes
from ..running import ToolRun, run_tool
from ..tool_dialogs import open_tool
from .menus import add_entry, literal
from .project_layers import add_drawing, layers_by_suitability
from .session import CalibrationSession
from .tool_input import FIT_TOOL, fit_parameters, not_written_error, title_of
from .work import SOURCE, TARGET

_TEMPORARY = "TEMPORARY_OUTPUT"
_APPLY, _RASTER, _DRAWING = "gk:applytransformation", "gk:transformraster", "gk:transformdrawing"


class ResultButtons(QWidget):
    """`finish_editing` takes whatever the user is still typing."""

    def __init__(self, session: CalibrationSession, finish_editing: Callable[[], None]) -> None:
        super().__init__()
        self._session, self._finish_editing = session, finish_editing
        self._fitting: ToolRun | None = None
        self._runs: WeakSet[ToolRun] = WeakSet()
        self._has_verdict_in_bar = False
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        save, report, self.as_crs, self.apply_to = buttons = [
            QPushButton(title) for title in (tr("Save…"), tr("Report"), tr("Use as CRS"), tr("Apply to"))
        ]
        layout.setSpacing(3)
        for index, button in enumerate(buttons):
            layout.addWidget(button, *divmod(index, 2))
        save.clicked.connect(self._save)
        report.clicked.connect(self._report)
        for button, fill in ((self.as_crs, self._fill_crs_menu), (self.apply_to, self._fill_apply_menu)):
            button.setMenu(QMenu(button))
            button.menu().aboutToShow.connect(fill)
        session.result_changed.connect(self._enable)
        session.work_changed.connect(self._drop_outdated_fit)
        session.project_changed.connect(self.abandon_runs)

    def abandon_runs(self) -> None:
        self._fitting = None
        for run in list(self._runs):
            run.abandon()

    def _enable(self) -> None:
        self.setEnabled(self._session.fit is not None and self._fitting is None)

    def _drop_outdated_fit(self) -> None:
        if self._has_verdict_in_bar:
            self._has_verdict_in_bar = False
            clear_outcome(self._session.bar)
        if self._fitting is not None:
            self._fitting.abandon()
            self._fitting = None
            self._session.warn(tr("The calibration changed meanwhile, so nothing was saved or applied. Try again."))

    def _fill_apply_menu(self) -> None:
        menu = self.apply_to.menu()
        self._list_layers(menu, SOURCE, self._apply_to_layer)
        add_entry(menu, tr("A drawing (DXF)…"), self._apply_to_drawing)
        options = menu.addMenu(tr("With more options"))
        for title, tool in ((tr("Apply transformation"), _APPLY), (tr("Transform raster"), _RASTER)):
            add_entry(options, f"{title}…", partial(self._with_file, partial(_open_with_file, tool)))

    def _fill_crs_menu(self) -> None:
        menu, fit = self.as_crs.menu(), self._session.fit
        self._list_layers(menu, TARGET if fit and usual_side_is_target(fit.frames) else SOURCE, self._use_as_crs)
        add_entry(menu, tr("Only save among my CRSs"), partial(self._use_as_crs, None))

    def _list_layers(self, menu: QMenu, side: int, action: Callable[[str], None]) -> None:
        for submenu in menu.findChildren(QMenu):
            submenu.deleteLater()
        menu.clear()
        suitable, others = layers_by_suitability(self._session.work.side(side).crs)
        for layer in suitable:
            add_entry(menu, literal(layer.name()), partial(action, layer.id()))
        if others:
            submenu = menu.addMenu(tr("Layers in other systems"))
            for layer in others:
                add_entry(submenu, literal(layer.name()), partial(action, layer.id()))
        menu.addSeparator()

    def _save(self) -> None:
        if self._may_go_on():
            title = title_of(self._session.work)
            name, is_given = QInputDialog.getText(self, tr("Save the transformation"), tr("Name"), text=title)
            if is_given:
                self._fit(partial(self._keep, name.strip() or title))

    def _keep(self, name: str, outcome: Outcome) -> None:
        try:
            path = saved_transformations.save(Path(outcome.results["TRANSFORMATION"]).read_bytes(), name)
        except OSError as error:
            self._session.warn(str(not_written_error(saved_transformations.folder(), error)))
        else:
            note = tr('The transformation is saved as "{name}".').format(name=path.stem)
            self._show_verdict(outcome._replace(results={**outcome.results, "TRANSFORMATION": str(path)}), note)

    def _report(self) -> None:
        if self._is_current():
            self._fit(self._open_report, REPORT=_TEMPORARY)

    def _open_report(self, outcome: Outcome) -> None:
        self._show_verdict(outcome)
        open_file(outcome.results["REPORT"])

    def _show_verdict(self, outcome: Outcome, note: str = "") -> None:
        show_outcomes(self._session.bar, [outcome], note)
        self._has_verdict_in_bar = True

    def _use_as_crs(self, layer_id: str | None) -> None:
        parameters = {
            "NAME": title_of(self._session.work),
            "SAVE_CRS": True,
            "LAYERS": [layer_id] if layer_id else None,
        }
        self._with_file(partial(self._run, "gk:transformationcrs", parameters, None))

    def _apply_to_layer(self, layer_id: str) -> None:
        layer: QgsMapLayer | None = QgsProject.instance().mapLayer(layer_id)
        output = QgsProcessingOutputLayerDefinition(_TEMPORARY, QgsProject.instance())
        output.destinationName = f"{layer.name()} – {tr('Transformed')}" if layer else ""
        tool, more = (_RASTER, {}) if isinstance(layer, QgsRasterLayer) else (_APPLY, {"ADD_FIELDS": True})
        self._with_file(partial(self._run, tool, {"INPUT": layer_id, "OUTPUT": output, **more}, None))

    def _apply_to_drawing(self) -> None:
        path = ask_what_to_open(self, "DXF (*.dxf *.DXF)")
        if path is None:
            return
        name, crs = f"{path.stem} – {tr('Transformed')}", self._session.work.target.crs

        def add_result(outcome: Outcome) -> None:
            if not outcome.error:
                add_drawing(outcome.results["OUTPUT"], name, crs)

        self._with_file(partial(self._run, _DRAWING, {"FILE": str(path), "OUTPUT": _TEMPORARY}, add_result))

    def _run(self, tool: str, parameters: dict[str, Any], done: Callable[[Outcome], None] | None, file: str) -> None:
        self._has_verdict_in_bar = False
        self._runs.add(run_tool(tool, {**parameters, "TRANSFORMATION": file}, self._session.bar, done))

    def _with_file(self, action: Callable[[str], None]) -> None:
        if self._may_go_on():
            self._fit(lambda outcome: action(outcome.results["TRANSFORMATION"]))

    def _is_current(self) -> bool:
        self._finish_editing()
        if self._session.fit is None:
            self._session.warn(tr("The calibration changed meanwhile, so nothing was saved or applied. Try again."))
        return self._session.fit is not None

    def _may_go_on(self) -> bool:
        if not self._is_current() or (fit := self._session.fit) is None:
            return False
        if fit.passed:
            return True
        buttons = QMessageBox.StandardButton
        text = f"{tr('The fit did not pass.')} {fit.verdict}\n\n{tr('Use it all the same?')}"
        box = QMessageBox(QMessageBox.Icon.Warning, tr("Calibration"), text, buttons.Yes | buttons.No, self.window())
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDefaultButton(buttons.No)
        box.exec()
        is_agreed = box.clickedButton() is box.button(buttons.Yes)
        box.deleteLater()
        return is_agreed and self._session.fit is fit

    def _fit(self, action: Callable[[Outcome], None], **outputs: str) -> None:
        def go_on(outcome: Outcome) -> None:
            self._fitting = None
            self._enable()
            if outcome.error:
                self._show_verdict(outcome)
            else:
                action(outcome)

        try:
            parameters = fit_parameters(self._session.work)
        except InputError as error:
            self._session.warn(str(error))
            return
        self._session.clear_notice()
        self._fitting = run_tool(FIT_TOOL, {**parameters, **outputs}, None, go_on)
        self._runs.add(self._fitting)
        self._enable()


def _open_with_file(tool: str, file: str) -> None:
    open_tool(tool, {"TRANSFORMATION": file})
