"""Runs a tool for one of our windows, as its own dialog would: in the background, and into the history."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
)
from qgis.gui import QgsGui, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from ..algorithms.common.dialogs.announcer import ANNOUNCER, Outcome
from ..algorithms.common.running.log import RunLog
from ..core.messages import tr
from .dialog_watcher import PanelFeedback
from .outcome_message import clear_outcome, show_outcomes

_running: list[ToolRun] = []  # QGIS does not keep the Python halves alive


def run_tool(
    tool: str, parameters: dict[str, Any], bar: QgsMessageBar | None, done: Callable[[Outcome], None] | None = None
) -> ToolRun:
    """`tool` is an id such as "gk:importpoints". Its message goes to `bar`.

    An output is added to the project if it is given as a `QgsProcessingOutputLayerDefinition` with that project.
    """
    return ToolRun(tool, parameters, bar, done)


def stop_all() -> None:
    """For unloading."""
    for run in list(_running):
        run.abandon()


class ToolRun(QObject):
    def __init__(
        self, tool: str, parameters: dict[str, Any], bar: QgsMessageBar | None, done: Callable[[Outcome], None] | None
    ) -> None:
        from processing.tools.dataobjects import createContext

        super().__init__()
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(tool)
        self._bar, self._done, self._feedback = bar, done, PanelFeedback()
        self._context = createContext(self._feedback)
        self._outcome = Outcome(tool, self._algorithm.displayName(), RunLog(self._feedback), {}, tr("Cancelled."), True)
        if bar is not None:
            clear_outcome(bar)
        _add_to_history(self._algorithm, parameters, self._context)
        ANNOUNCER.run_ended.connect(self._note)
        self._task = QgsProcessingAlgRunnerTask(self._algorithm, parameters, self._context, self._feedback)
        self._task.executed.connect(self._finish)
        _running.append(self)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        if not sip.isdeleted(self._task):
            self._task.cancel()

    def abandon(self) -> None:
        """Cancels it, and tells nobody."""
        self._bar = self._done = None
        self.cancel()

    def _note(self, outcome: Outcome) -> None:
        if outcome.log.qgis is self._feedback:
            self._outcome = outcome

    def _finish(self, succeeded: bool, _: dict[str, Any]) -> None:
        from processing.gui.Postprocessing import handleAlgorithmResults

        ANNOUNCER.run_ended.disconnect(self._note)
        _running.remove(self)
        if succeeded:
            handleAlgorithmResults(self._algorithm, self._context, self._feedback)
        if self._bar is not None and not sip.isdeleted(self._bar):
            show_outcomes(self._bar, [self._outcome])
        if self._done is not None:
            self._done(self._outcome)


def _add_to_history(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> None:
    command = algorithm.asPythonCommand(parameters, context)
    if Qgis.QGIS_VERSION_INT >= 32400:
        entry = {
            "python_command": command,
            "algorithm_id": algorithm.id(),
            "parameters": algorithm.asMap(parameters, context),
        }
        QgsGui.historyProviderRegistry().addEntry("processing", entry)
    else:
        from processing.core.ProcessingLog import ProcessingLog

        ProcessingLog.addToLog(command)
