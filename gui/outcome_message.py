"""The one message with which a run ends, and its buttons."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsProcessingUtils
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QMenu,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.common.dialogs.announcer import Outcome
from ..algorithms.common.writing.naming import first_name
from ..algorithms.common.writing.text_output import writing_file
from ..core.messages import InputError, tr
from .file_names import as_file_name, ask_where_to_save
from .next_tools import NextTool, next_tools
from .outcome_summary import Severity, Summary, summary_of
from .tool_dialogs import open_tool
from .widgets import push_button

_LEVELS = {
    Severity.GOOD: Qgis.MessageLevel.Success,
    Severity.DOUBTFUL: Qgis.MessageLevel.Warning,
    Severity.BAD: Qgis.MessageLevel.Critical,
}
_NAME = "gk_outcome"
_LONGEST = 360  # characters; the rest is behind a button
# What these tools write is meant for another program, so a temporary file is as good as lost.
_EXPORTS = ("exportpoints", "exportboundaries", "exportshiftgrid", "transformdrawing")


def show_outcomes(bar: QgsMessageBar, outcomes: Sequence[Outcome], note: str = "") -> None:
    """It stays until it is closed, or the next run replaces it."""
    clear_outcome(bar)
    summary = summary_of(outcomes)
    message = OutcomeMessage(summary, outcomes, note)
    is_unsaved = summary.severity == Severity.GOOD and message.has_unsaved_file
    message.saved.connect(partial(_show_saved, bar, outcomes))
    bar.pushWidget(message, _LEVELS[Severity.DOUBTFUL if is_unsaved else summary.severity], 0).setObjectName(_NAME)


def _show_saved(bar: QgsMessageBar, outcomes: Sequence[Outcome], path: str) -> None:
    last = outcomes[-1]._replace(results={**outcomes[-1].results, "OUTPUT": path})
    show_outcomes(bar, [*outcomes[:-1], last], tr("It was saved as {path}.").format(path=path))


def clear_outcome(bar: QgsMessageBar) -> None:
    if not sip.isdeleted(bar):
        for item in bar.items():
            if item.objectName() == _NAME:
                bar.popWidget(item)


def open_file(path: str | Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class OutcomeMessage(QWidget):
    saved = pyqtSignal(str)  # the path to which a temporary file was copied

    def __init__(self, summary: Summary, outcomes: Sequence[Outcome], note: str) -> None:
        super().__init__()
        self._summary, self._note = summary, note
        self.label = QLabel()
        self.label.setWordWrap(True)
        self.label.setTextFormat(Qt.TextFormat.RichText)
        self.label.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self._buttons = QVBoxLayout()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.label, 1)
        layout.addLayout(self._buttons)

        reports = [outcome.results["REPORT"] for outcome in outcomes if outcome.results.get("REPORT")]
        if len(reports) == 1:
            self._add_button(tr("Open the report"), partial(open_file, reports[0]))
        if len(summary.details) > 1 or len(summary.text) > _LONGEST or len(reports) > 1:
            count = len(summary.details)
            title = tr("All warnings ({count})").format(count=count) if count > 1 else tr("Details")
            self._add_button(title, partial(self._show_details, outcomes))
        unsaved = _unsaved_export(outcomes)
        self.has_unsaved_file = unsaved is not None
        if unsaved is not None:
            self._add_button(tr("Save the file…"), partial(self._save, unsaved))
        if len(outcomes) == 1 and (following := next_tools(outcomes[0])):
            self._add_next_button(following)
        self._set_text(tr("The file is temporary: save it, or it is lost when QGIS closes.") if unsaved else "")

    def _set_text(self, of_file: str) -> None:
        text = _shortened(self._summary.text)
        self.label.setText(
            f"<b>{escape(self._summary.heading)}:</b> {escape(' '.join([text, self._note, of_file]).strip())}"
        )

    def _add_button(self, title: str, action: Callable[[], Any]) -> None:
        self._buttons.addWidget(push_button(title, action))

    def _add_next_button(self, following: list[NextTool]) -> None:
        button, menu = QPushButton(tr("Next")), QMenu(self)
        for tool, parameters in following:
            algorithm = QgsApplication.processingRegistry().algorithmById(tool)
            menu.addAction(algorithm.icon(), f"{algorithm.displayName()}…", partial(open_tool, tool, parameters))
        button.setAutoDefault(False)
        button.setMenu(menu)
        self._buttons.addWidget(button)

    def _save(self, outcome: Outcome) -> None:
        made = Path(outcome.results["OUTPUT"])
        path = ask_where_to_save(self, f"{as_file_name(first_name(outcome.name))}_new{made.suffix}")
        if path is None:
            return
        try:
            with made.open("rb") as source, writing_file(str(path)) as file:
                shutil.copyfileobj(source, file)
        except (InputError, OSError) as error:
            QMessageBox.warning(self, "GK Tools", str(error))
        else:
            self.saved.emit(str(path))

    def _show_details(self, outcomes: Sequence[Outcome]) -> None:
        items = [escape(text) for text in self._summary.details or [self._summary.text]]
        for outcome in outcomes:
            if report := outcome.results.get("REPORT"):
                title = escape(f"{tr('Report')}: {outcome.name}")
                items.append(f'<a href="{escape(Path(report).absolute().as_uri())}">{title}</a>')
        window, browser = QDialog(self.window()), QTextBrowser()
        window.setWindowTitle(self._summary.heading)
        window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        browser.setOpenLinks(False)
        browser.anchorClicked.connect(QDesktopServices.openUrl)
        browser.setHtml("".join(f"<p>{item}</p>" for item in items))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(window.close)
        layout = QVBoxLayout(window)
        layout.addWidget(browser)
        layout.addWidget(buttons)
        window.resize(640, 360)
        window.show()


def _shortened(text: str) -> str:
    """To whole sentences, if that keeps half."""
    if len(text) <= _LONGEST:
        return text
    end = max(text.rfind(stop, _LONGEST // 2, _LONGEST) for stop in (". ", "。"))
    return text[: end + 1 if end > 0 else _LONGEST] + " …"


def is_temporary(path: str) -> bool:
    return Path(QgsProcessingUtils.tempFolder()).resolve() in Path(path).resolve().parents


def _unsaved_export(outcomes: Sequence[Outcome]) -> Outcome | None:
    last = outcomes[-1]
    is_export = last.tool.removeprefix("gk:") in _EXPORTS and bool(last.results.get("OUTPUT"))
    return last if is_export and is_temporary(last.results["OUTPUT"]) else None
