"""Ends each run of a Processing dialog with one message: for a tool, a batch or a model. A script gets none."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingFeedback
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer
from qgis.PyQt.QtWidgets import QDialogButtonBox, QWidget

from ..algorithms.common.dialogs.announcer import ANNOUNCER, Outcome
from ..algorithms.common.dialogs.window import algorithm_windows
from ..core.messages import tr

_POLLING = 100  # milliseconds


class PanelFeedback(QgsProcessingFeedback):
    """Marks a run that one of our own windows has started, and tells of itself."""


class DialogWatcher(QObject):
    """QGIS signals neither the end of a batch nor which dialog a run is from. But that dialog's Run button is off."""

    def __init__(self, main_bar: QgsMessageBar) -> None:
        super().__init__()
        self._main_bar = main_bar
        self._watched: list[_WatchedDialog] = []
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tell_of_ended)
        ANNOUNCER.run_started.connect(self._on_start)
        ANNOUNCER.run_ended.connect(self._on_end)

    def stop(self) -> None:
        ANNOUNCER.run_started.disconnect(self._on_start)
        ANNOUNCER.run_ended.disconnect(self._on_end)
        self._timer.stop()
        self._watched.clear()

    def _on_start(self, tool: str) -> None:
        busy = [window for window in algorithm_windows() if _is_running(window) and _may_run(window.algorithm(), tool)]
        for window in busy:
            if not any(one.window is window for one in self._watched):
                self._watched.append(_WatchedDialog(window))
                self._timer.start(_POLLING)

    def _on_end(self, outcome: Outcome) -> None:
        candidates = [one for one in self._watched if one.may_have_run(outcome)]
        if candidates:
            max(candidates, key=lambda one: one.is_surely_of(outcome)).outcomes.append(outcome)

    def _tell_of_ended(self) -> None:
        for ended in [one for one in self._watched if not _is_running(one.window)]:
            self._watched.remove(ended)
            is_open = not sip.isdeleted(ended.window) and ended.window.isVisible()
            if ended.outcomes:
                _tell(ended.window.messageBar() if is_open else self._main_bar, ended.outcomes)
        if not self._watched:
            self._timer.stop()


class _WatchedDialog:
    def __init__(self, window: Any) -> None:
        from .outcome_message import clear_outcome

        self.window, self._tool = window, window.algorithm().id()
        self._is_own_tool = _is_own_tool(window.algorithm())
        self.outcomes: list[Outcome] = []
        clear_outcome(window.messageBar())

    def may_have_run(self, outcome: Outcome) -> bool:
        return not (self._is_own_tool and self._tool != outcome.tool) and not isinstance(
            outcome.log.qgis, PanelFeedback
        )

    def is_surely_of(self, outcome: Outcome) -> tuple[bool, bool]:
        """For when two dialogs run at once."""
        return getattr(self.window, "feedback", None) is outcome.log.qgis, self._tool == outcome.tool


def _is_own_tool(algorithm: QgsProcessingAlgorithm) -> bool:
    return bool(algorithm.id().startswith("gk:")) and not hasattr(algorithm, "childAlgorithms")


def _may_run(algorithm: QgsProcessingAlgorithm, tool: str) -> bool:
    """A model or a script may run any tool."""
    is_single_tool = _is_own_tool(algorithm) or algorithm.id().partition(":")[0] in ("native", "qgis", "gdal")
    return bool(algorithm.id() == tool) or not is_single_tool


def _is_running(window: QWidget) -> bool:
    if sip.isdeleted(window):
        return False
    # A panel inside the dialog may have buttons of its own, but none to close.
    for buttons in window.findChildren(QDialogButtonBox):
        run = buttons.button(QDialogButtonBox.StandardButton.Ok)
        if run is not None and buttons.button(QDialogButtonBox.StandardButton.Close) is not None:
            return not run.isEnabled()
    return False


def _tell(bar: QgsMessageBar, outcomes: list[Outcome]) -> None:
    from .outcome_message import show_outcomes

    _name_reports(outcomes)
    if len(outcomes) == 1 and (kept := _kept_transformation(outcomes[0])):
        outcome = outcomes[0]._replace(results={**outcomes[0].results, "TRANSFORMATION": str(kept)})
        show_outcomes(bar, [outcome], tr('The transformation is saved as "{name}".').format(name=kept.stem))
    else:
        show_outcomes(bar, outcomes)


def _kept_transformation(outcome: Outcome) -> Path | None:
    """Its copy among the saved ones, where the next tool finds it."""
    from .outcome_message import is_temporary
    from .saved_transformations import save

    made = outcome.results.get("TRANSFORMATION")
    if not made or outcome.log.passed is False:
        return None
    name = (outcome.log.input_name or outcome.title) if is_temporary(made) else Path(made).stem
    try:
        return save(Path(made).read_bytes(), name)
    except OSError:
        return None


def _name_reports(outcomes: list[Outcome]) -> None:
    """The Results Viewer calls each one "Report". Its list is no part of QGIS's stable interface."""
    names = {outcome.results.get("REPORT"): outcome.name for outcome in outcomes if outcome.results.get("REPORT")}
    if not names:
        return
    try:
        from processing.core.ProcessingResults import resultsList

        for result in resultsList.getResults():
            result.name = names.get(result.filename, result.name)
        resultsList.resultAdded.emit()
    except (ImportError, AttributeError):
        return
