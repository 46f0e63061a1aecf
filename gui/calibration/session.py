"""The present work, its result and its earlier states. Every part of the panel shows it, and changes it here."""

from __future__ import annotations

from collections import deque

from qgis.core import Qgis, QgsProject
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy

from ...core.fitting.fit import Fit
from ...core.messages import InputError, tr
from .live_fit import Comparison, LiveFit, LiveResult
from .project_entry import read_work, set_entry_aside, write_work
from .work import MOST_PAIRS, Work

_MOST_UNDONE = 100
_NOTICE = "gk_calibration_notice"
_NOTICE_SECONDS = 10


class CalibrationSession(QObject):
    """`result` and `comparison` always belong to `work`: they are None until they have been computed."""

    work_changed = pyqtSignal()
    result_changed = pyqtSignal()
    comparison_changed = pyqtSignal()
    project_changed = pyqtSignal()

    def __init__(self, bar: QgsMessageBar, parent: QObject) -> None:
        super().__init__(parent)
        self.bar, self.work = bar, Work()
        self.result: LiveResult | None = None
        self.comparison: Comparison | None = None
        self.entry_problem = ""  # why the project's entry cannot be read
        self.earlier: deque[Work] = deque(maxlen=_MOST_UNDONE)
        self.later: list[Work] = []
        self._live = LiveFit(self)
        self._live.fitted.connect(self._take_result)
        self._live.compared.connect(self._take_comparison)
        QgsProject.instance().cleared.connect(self._forget)
        QgsProject.instance().readProject.connect(self.read_project)

    @property
    def fit(self) -> Fit | None:
        return self.result.fit if self.result else None

    def stop(self) -> None:
        QgsProject.instance().cleared.disconnect(self._forget)
        QgsProject.instance().readProject.disconnect(self.read_project)
        self._live.stop()
        self.clear_notice()

    def read_project(self, *_: object) -> None:
        try:
            self._begin_with(read_work(QgsProject.instance()))
        except InputError as error:
            self._begin_with(Work(), str(error))

    def change(self, work: Work) -> bool:
        """Whether it was accepted."""
        if len(work.pairs) > MOST_PAIRS:
            message = tr('The table takes up to {limit} rows. For more, use "Fit transformation".')
            self.warn(message.format(limit=MOST_PAIRS))
            return False
        if work != self.work:
            self.earlier.append(self.work)
            self.later.clear()
            self._keep(work)
        return True

    def undo(self) -> None:
        if self.earlier:
            self.later.append(self.work)
            self._keep(self.earlier.pop())

    def redo(self) -> None:
        if self.later:
            self.earlier.append(self.work)
            self._keep(self.later.pop())

    def tell(self, text: str) -> None:
        self._notify(text, Qgis.MessageLevel.Info, _NOTICE_SECONDS)

    def warn(self, text: str) -> None:
        self._notify(text, Qgis.MessageLevel.Warning, 0)

    def clear_notice(self) -> None:
        if not sip.isdeleted(self.bar):
            for item in self.bar.items():
                if item.objectName() == _NOTICE:
                    self.bar.popWidget(item)

    def _notify(self, text: str, level: Qgis.MessageLevel, seconds: int) -> None:
        self.clear_notice()
        label = QLabel(text)
        label.setTextFormat(Qt.TextFormat.PlainText)
        label.setWordWrap(True)
        label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.bar.pushWidget(label, level, seconds).setObjectName(_NOTICE)

    def _forget(self) -> None:
        self._begin_with(Work())

    def _begin_with(self, work: Work, entry_problem: str = "") -> None:
        self.entry_problem = entry_problem
        self.earlier.clear()
        self.later.clear()
        self.clear_notice()
        self.project_changed.emit()
        self._show(work)

    def _keep(self, work: Work) -> None:
        self.clear_notice()
        if self.entry_problem:
            self.entry_problem, key = "", set_entry_aside(QgsProject.instance())
            message = tr("The calibration that could not be read stays in the project, as the entry {key}.")
            self.bar.pushMessage(tr("Calibration"), message.format(key=key), Qgis.MessageLevel.Warning, 0)
        write_work(QgsProject.instance(), work)
        self._show(work)

    def _show(self, work: Work) -> None:
        self._live.cancel()
        self.work, self.result, self.comparison = work, None, None
        self.work_changed.emit()
        self.result_changed.emit()
        self.comparison_changed.emit()
        if work.pairs:
            self._live.start(work)

    def _take_result(self, result: LiveResult) -> None:
        self.result = result
        self.result_changed.emit()

    def _take_comparison(self, comparison: Comparison) -> None:
        self.comparison = comparison
        self.comparison_changed.emit()
