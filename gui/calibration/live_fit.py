"""Fits the work in a thread of its own. A newer request cancels an older one, whose results are never passed on."""

from __future__ import annotations

import traceback
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsMessageLog
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...algorithms.common.bridge.compat import release_cached_crss
from ...algorithms.common.crs.frames import frame_of
from ...algorithms.common.crs.vertical import without_markers
from ...algorithms.transformations.fit.fitter import Fitter
from ...core.fitting.common_points import CommonPoints
from ...core.fitting.comparison import Score, height_scores, plan_scores
from ...core.fitting.fit import Fit
from ...core.maths import Array, Mask
from ...core.messages import InputError, tr
from ...core.transformations.systems import Frame
from .tool_input import coordinates_of, fit_settings, new_run, point_names, warnings_of
from .work import SIDES, Work


@dataclass
class LiveResult:
    """Without a fit, `error` says why there is none."""

    fit: Fit | None = None
    error: str = ""
    warnings: list[str] = field(default_factory=list)
    status: list[str] = field(default_factory=list)  # as `Fit.status`
    residuals: Array | None = None  # rows of east, north and height
    is_unreadable: Mask | None = None  # by row, side and axis, as the table has them


@dataclass
class Comparison:
    plan: list[Score]
    heights: list[Score]


@dataclass
class _TableSide:
    crs: QgsCoordinateReferenceSystem
    frame: Frame
    north_title: str


class _FitRequest:
    """Made and released in the main thread, since it may hold the geoid's layer."""

    def __init__(self, work: Work) -> None:
        self._work, self.run = work, new_run(fit_settings(work))
        self._sides = [_TableSide(one.crs, frame_of(one.crs), one.titles[0]) for one in (work.source, work.target)]
        self._fitter = Fitter(self.run)

    def result(self) -> LiveResult:
        work = self._work
        self.run.stop_if_cancelled()
        source, target = (coordinates_of(work, side, self._sides[side].frame.system.kind) for side in SIDES)
        is_filled = np.array([[list(map(bool, pair.cells(side))) for side in SIDES] for pair in work.pairs])
        is_unreadable = is_filled & np.isnan(np.array([source, target])[:, [1, 0, 2]]).transpose(2, 0, 1)
        checks, left_out = [pair.is_check for pair in work.pairs], [not pair.is_used for pair in work.pairs]
        try:
            rows = without_markers(source).T, without_markers(target).T
            fit = self._fitter.fit(CommonPoints(*rows, point_names(work), None, checks, left_out), *self._sides)
        except InputError as error:
            return LiveResult(error=str(error), is_unreadable=is_unreadable)
        warnings = [text for text in warnings_of(self.run) if text != self.run.feedback.summary]
        return LiveResult(fit, "", warnings, fit.status, fit.axis_residuals(), is_unreadable)


class LiveFit(QObject):
    fitted = pyqtSignal(object)  # a LiveResult
    compared = pyqtSignal(object)  # a Comparison, which follows a fit
    _arrived = pyqtSignal(object, object)  # the request, and one of those; None when it has ended

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._thread = ThreadPoolExecutor(1, "gk_calibration")
        self._request: _FitRequest | None = None
        self._arrived.connect(self._pass_on, Qt.ConnectionType.QueuedConnection)

    def start(self, work: Work) -> None:
        self.cancel()
        try:
            self._request = _FitRequest(work)
        except InputError as error:
            self.fitted.emit(LiveResult(error=str(error)))
        else:
            self._thread.submit(self._compute, self._request)

    def cancel(self) -> None:
        if self._request is not None:
            self._request.run.feedback.qgis.cancel()
            self._request = None

    def stop(self) -> None:
        self.cancel()
        self._thread.submit(release_cached_crss)
        self._thread.shutdown()

    def _compute(self, request: _FitRequest) -> None:
        try:
            result = request.result()
            self._arrived.emit(request, result)
            if result.fit is not None:
                self._arrived.emit(request, Comparison(plan_scores(result.fit), height_scores(result.fit)))
        except InputError:  # it was cancelled, or the models cannot be compared
            self._arrived.emit(request, Comparison([], []))
        except Exception:  # or the panel would wait for ever
            QgsMessageLog.logMessage(traceback.format_exc(), "GK Tools", Qgis.MessageLevel.Critical)
            message = tr("The tool stopped with a fault of its own. See the log, and report it.")
            self._arrived.emit(request, LiveResult(error=message))
        finally:
            self._arrived.emit(request, None)

    def _pass_on(self, request: _FitRequest, value: LiveResult | Comparison | None) -> None:
        if value is None:
            request.run.release()
            request.run.context = None
        elif request is self._request:
            (self.fitted if isinstance(value, LiveResult) else self.compared).emit(value)
