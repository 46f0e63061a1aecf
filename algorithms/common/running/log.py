"""A run's log. It passes everything on to QGIS, and keeps what the message at the end of the run needs."""

from __future__ import annotations

import math
from typing import NamedTuple

from qgis.core import QgsProcessingFeedback


class LoggedWarning(NamedTuple):
    text: str
    features: float  # how many it concerns; infinite for the run as a whole


class RunLog:
    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self.qgis = feedback
        self.warnings: list[LoggedWarning] = []
        self.summary = ""  # the main figure, in a sentence
        self.figures: list[str] = []  # sentences to follow it
        self.passed: bool | None = None  # None for a tool that gives no verdict
        self.input_name = ""
        self.is_result_empty = False

    def pushInfo(self, text: str) -> None:
        self.qgis.pushInfo(text)

    def pushWarning(self, text: str, features: float = math.inf) -> None:
        self.warnings.append(LoggedWarning(text, features))
        self.qgis.pushWarning(text)

    def reportError(self, text: str) -> None:
        self.warnings.append(LoggedWarning(text, math.inf))
        self.qgis.reportError(text)

    def push_summary(self, text: str) -> None:
        self.summary = text
        self.qgis.pushInfo(text)

    def push_figure(self, text: str) -> None:
        self.figures.append(text)
        self.qgis.pushInfo(text)

    def push_verdict(self, text: str, passed: bool) -> None:
        self.summary, self.passed = text, passed
        if passed:
            self.qgis.pushInfo(text)
        else:
            self.qgis.pushWarning(text)

    def setProgress(self, percent: float) -> None:
        self.qgis.setProgress(percent)

    def isCanceled(self) -> bool:
        return bool(self.qgis.isCanceled())
