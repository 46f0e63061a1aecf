"""The residuals as arrows over the map. They are no layer, and leave nothing in the project."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from qgis.core import QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ...core.fitting.fit import Fit
from ...core.maths import Array, Mask
from ...core.messages import tr
from .arrow_places import places_on_map, shown_residuals

COLOURS = {"off": "#757575", "check": "#2e7d32", "used": "#1565c0", "blunder": "#d32f2f"}  # in the order of drawing
_USUAL_LENGTH, _LONGEST, _HEAD = 60, 120, 7  # pixels
_MOST_LABELS = 60


class ArrowsOnScreen(NamedTuple):
    starts: Array  # two rows of pixels
    directions: Array  # of length 1
    lengths: Array  # in pixels, before the longest are cut
    is_in_view: Mask
    factor: float  # by which they are longer than the residuals on the map


class ResidualArrows(QgsMapCanvasItem):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._fit: Fit | None = None
        self._places: tuple[Array, Array] | None = None
        self.setZValue(100)

    def show_fit(self, fit: Fit | None) -> None:
        self._fit = fit
        self.follow_crs()

    def follow_crs(self) -> None:
        self._places = places_on_map(self._fit, self._canvas.mapSettings().destinationCrs()) if self._fit else None
        self.update()

    def extent(self) -> QgsRectangle | None:
        if self._places is None or not np.isfinite(self._places[0]).all(axis=0).any():
            return None
        points = np.hstack(self._places)
        return QgsRectangle(*np.nanmin(points, axis=1).tolist(), *np.nanmax(points, axis=1).tolist())

    def updatePosition(self) -> None:
        self.prepareGeometryChange()
        self.update()

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, self._canvas.width(), self._canvas.height())

    def on_screen(self) -> ArrowsOnScreen | None:
        """None if no point is in view."""
        if self._fit is None or self._places is None:
            return None
        starts, ends = map(self._in_pixels, self._places)
        metre = np.hypot(*(ends - starts))  # in pixels
        size = np.array([[self._canvas.width()], [self._canvas.height()]])
        is_in_view = ((starts >= 0) & (starts <= size)).all(axis=0) & (metre > 0)
        if not is_in_view.any():
            return None
        errors = np.nan_to_num(np.hypot(*shown_residuals(self._fit)))
        usual_error = max(errors[self._fit.used].max(), self._fit.tolerance / 4)
        factor = _rounded_down(_USUAL_LENGTH / (usual_error * float(np.median(metre[is_in_view]))))
        directions = (ends - starts) / np.where(is_in_view, metre, 1)
        return ArrowsOnScreen(starts, directions, errors * metre * factor, is_in_view, factor)

    def paint(self, painter: QPainter, *_: object) -> None:
        if (arrows := self.on_screen()) is None or self._fit is None:
            return
        statuses, are_few = np.array(self._fit.status), arrows.is_in_view.sum() <= _MOST_LABELS
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, bool(are_few))  # thousands would be slow
        for status, colour in COLOURS.items():
            chosen = arrows.is_in_view & (statuses == status)
            if chosen.any():
                _draw_arrows(painter, arrows, chosen, QColor(colour), 2 if are_few or status == "blunder" else 1)
            if are_few or status == "blunder":
                for index in np.flatnonzero(chosen)[:_MOST_LABELS]:
                    x, y = arrows.starts[:, index] - 14 * arrows.directions[:, index]
                    box = QRectF(x - 100, y - 20, 200, 40)
                    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self._fit.points.names[index])
        self._draw_factor(painter, arrows)

    def _draw_factor(self, painter: QPainter, arrows: ArrowsOnScreen) -> None:
        text = tr("Residuals × {factor}").format(factor=f"{arrows.factor:.10g}")
        if (arrows.lengths[arrows.is_in_view] > _LONGEST).any():
            text += f"; {tr('dashed arrows are cut')}"
        metrics = painter.fontMetrics()
        height = metrics.height() + 4
        box = QRectF(6, self._canvas.height() - height - 8, metrics.horizontalAdvance(text) + 10, height)
        painter.fillRect(box, QColor(255, 255, 255, 220))
        painter.setPen(QColor("black"))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)

    def _in_pixels(self, points: Array) -> Array:
        settings = self._canvas.mapSettings()
        centre, angle = settings.visibleExtent().center(), math.radians(settings.rotation())
        x, y = (points - [[centre.x()], [centre.y()]]) / settings.mapUnitsPerPixel()
        middle = settings.mapToPixel().transform(centre)
        cos, sin = math.cos(angle), math.sin(angle)
        return np.array([middle.x() + x * cos + y * sin, middle.y() + x * sin - y * cos])


def _rounded_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return max((step * power for step in (1, 2, 5) if step * power <= value), default=power)


def _draw_arrows(painter: QPainter, arrows: ArrowsOnScreen, chosen: Mask, colour: QColor, width: int) -> None:
    starts, along, lengths = arrows.starts[:, chosen], arrows.directions[:, chosen], arrows.lengths[chosen]
    tips, across = starts + along * np.minimum(lengths, _LONGEST), np.array([along[1], -along[0]])
    head, is_cut = np.minimum(lengths / 2, _HEAD), lengths > _LONGEST
    barbs = [np.vstack([tips, tips - head * (along + sign * across / 2)]) for sign in (1, -1)]
    shafts = np.vstack([starts, tips])
    solid = np.hstack([shafts[:, ~is_cut], *barbs])
    for lines, style in ((solid, Qt.PenStyle.SolidLine), (shafts[:, is_cut], Qt.PenStyle.DashLine)):
        if lines.size:
            painter.setPen(QPen(colour, width, style))
            painter.drawLines([QLineF(*line) for line in lines.T.tolist()])
    if width > 1:
        painter.setPen(QPen(colour, 3 * width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap))
        painter.drawPoints(QPolygonF([QPointF(*point) for point in starts.T.tolist()]))
