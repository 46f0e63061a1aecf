"""The verdict in a word and a colour, with the worst problem first."""

from __future__ import annotations

from html import escape

import numpy as np
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QTextBrowser, QWidget

from ...core.fitting.common_points import listed
from ...core.fitting.fit import Fit
from ...core.fitting.remarks import unfitted_heights_warning
from ...core.messages import tr
from ..outcome_summary import Severity
from .live_fit import LiveResult
from .session import CalibrationSession
from .tool_input import point_names
from .work import Work

_COLOURS = {None: "#ececec", Severity.GOOD: "#dff0d8", Severity.DOUBTFUL: "#ffecb3", Severity.BAD: "#f8d0d0"}
_LINES = 3


class VerdictBox(QWidget):
    """It keeps its height, so that the rows never move under the mouse. A longer text scrolls."""

    def __init__(self, session: CalibrationSession) -> None:
        super().__init__()
        self._session = session
        self.severity: Severity | None = None
        self._text = QTextBrowser()
        self._text.document().setDocumentMargin(2)
        self._text.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 8)
        self._fit_heights = QPushButton(tr("Fit the heights"))
        self._fit_heights.setToolTip(tr('Chooses the height model "Constant".'))
        self._fit_heights.clicked.connect(lambda: session.change(session.work._replace(height_model="constant")))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._text, 1)
        layout.addWidget(self._fit_heights)
        session.result_changed.connect(self._show)

    def text(self) -> str:
        return str(self._text.toPlainText())

    def _show(self) -> None:
        self.severity, heading, sentences = self._verdict()
        self._text.setStyleSheet(f"QTextBrowser {{ background: {_COLOURS[self.severity]}; color: black; border: 0 }}")
        lead = f"<b>{escape(heading)}:</b> " if heading else ""
        self._text.setHtml(f"{lead}{escape(' '.join(filter(None, sentences)))}")
        self._fit_heights.setVisible(self._session.fit is not None and _needs_heights(self._session.fit))

    def _verdict(self) -> tuple[Severity | None, str, list[str]]:
        work, result = self._session.work, self._session.result
        if problem := self._session.entry_problem:
            return Severity.DOUBTFUL, tr("Warning"), [problem, tr("It is kept, also if you start a new one.")]
        if not work.pairs:
            return None, "", [tr("Open a file of common points, paste them, take two layers, pick them, or type them.")]
        if result is None:
            return None, "", [tr("Computing…")]
        doubts = [*_of_cells(work, result), *_of_reading(work)]
        if (fit := result.fit) is None:
            if not any(pair.has_both_sides for pair in work.pairs):
                hint = tr("No point has both sides yet. Add the other side: from a file, by picking or by typing.")
                return None, "", [hint, *doubts]
            return Severity.BAD, tr("No result"), [*_of_cells(work, result), result.error, *_of_reading(work)]
        warnings = [*_of_fit(fit, result.warnings), *doubts]
        rest = [fit.verdict, *_of_unused(work, fit), f"{fit.title}.", *fit.notes]
        if not fit.passed:
            return Severity.BAD, tr("FAILED"), [*warnings, *rest]
        if warnings:
            return Severity.DOUBTFUL, tr("Passed, with a warning"), [*warnings, *rest]
        return Severity.GOOD, tr("PASSED"), rest


def _needs_heights(fit: Fit) -> bool:
    return bool(unfitted_heights_warning(fit.request, fit.solution))


def _of_fit(fit: Fit, warnings: list[str]) -> list[str]:
    """Where the tool's cure is a parameter, the panel has its own."""
    blunders, of_heights = fit.blunders & fit.used, unfitted_heights_warning(fit.request, fit.solution)
    own = []
    if blunders.any():
        own.append(
            tr('Blunders: {names}. Correct them, or untick "Use".').format(names=listed(fit.points.names, blunders))
        )
    if of_heights:
        own.append(tr("The heights need a height model: without one they are passed on unchanged."))
    return [*(text for text in warnings if text != of_heights and "DROP_BLUNDERS" not in text), *own]


def _of_cells(work: Work, result: LiveResult) -> list[str]:
    if result.is_unreadable is None:
        return []
    is_faulty = result.is_unreadable.any(axis=(1, 2))
    if result.fit is not None:
        is_faulty |= ~result.fit.points.matched & np.array([pair.has_both_sides for pair in work.pairs])
    is_faulty &= np.array([pair.is_used for pair in work.pairs])
    if not is_faulty.any():
        return []
    message = tr("A coordinate is missing or is no number, and was not used: {names}. Angles need a CRS in degrees.")
    return [message.format(names=listed(point_names(work), is_faulty))]


def _of_reading(work: Work) -> list[str]:
    return [tr("When the points were read: {warning}").format(warning=text) for text in work.reading_warnings]


def _of_unused(work: Work, fit: Fit) -> list[str]:
    sentences = []
    if fit.points.left_out.any():
        sentences.append(tr("Left out: {names}.").format(names=listed(fit.points.names, fit.points.left_out)))
    if count := sum(not pair.has_both_sides for pair in work.pairs):
        sentences.append(tr("{count} point(s) have no partner.").format(count=count))
    return sentences
