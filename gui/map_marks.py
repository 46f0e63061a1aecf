"""Marks on the map that belong to no layer."""

from __future__ import annotations

import math
from collections.abc import Iterable
from contextlib import suppress

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QRect
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QWidget

from ..algorithms.common.crs.definitions import unit_length
from ..algorithms.common.crs.frames import kind_of
from ..core.messages import InputError, tr
from ..core.transformations.systems import SITE

_LEAST_VIEW, _WIDEST_KEPT_VIEW = 200.0, 20_000.0  # metres
_NARROWEST_STRIP = 150  # pixels


class MapMarks(QObject):
    """They follow the map's CRS, and go with the project."""

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas = canvas
        self._band: QgsRubberBand | None = None
        self._crs = QgsCoordinateReferenceSystem()
        self._points: list[QgsPointXY] = []
        self._is_outline = False
        canvas.destinationCrsChanged.connect(self._draw)
        QgsProject.instance().cleared.connect(self.clear)

    def go_to(
        self, crs: QgsCoordinateReferenceSystem, points: Iterable[tuple[float, float]], is_outline: bool = False
    ) -> None:
        """Marks them, and brings them into view. Coordinates without a CRS are drawn as they are, as a layer's."""
        self._crs, self._points, self._is_outline = crs, [QgsPointXY(x, y) for x, y in points], is_outline
        on_map = self._draw()
        if not on_map:
            raise InputError(tr("The map's CRS cannot show that place. Choose another CRS for the project."))
        canvas, box = self._canvas, QgsGeometry.fromMultiPointXY(on_map).boundingBox()
        map_crs = canvas.mapSettings().destinationCrs()
        metres = unit_length(map_crs if map_crs.isValid() else crs) if kind_of(crs) != SITE else 1.0
        if len(on_map) == 1 and 0 < canvas.extent().width() * metres < _WIDEST_KEPT_VIEW:
            canvas.setCenter(on_map[0])
        else:
            box.grow(max(0.15 * max(box.width(), box.height()), _LEAST_VIEW / metres / 2))
            canvas.setExtent(box)
        canvas.refresh()

    def bring_out_from_under(self, window: QWidget) -> None:
        """Fits the marks into the wider strip of the map that the window leaves free."""
        canvas, frame = self._canvas, window.frameGeometry()
        cover, width = QRect(canvas.mapFromGlobal(frame.topLeft()), frame.size()), canvas.width()
        left, right = max((0, cover.left()), (cover.right(), width), key=lambda strip: strip[1] - strip[0])
        if not cover.intersects(canvas.rect()) or right - left < _NARROWEST_STRIP or canvas.rotation():
            return
        view, needed = canvas.extent(), QgsGeometry.fromMultiPointXY(self._on_map()).boundingBox().width()
        view.scale(max(1, 1.3 * needed / view.width() * width / (right - left)))
        shift = view.width() * (0.5 - (left + right) / 2 / width)
        canvas.setExtent(
            QgsRectangle(view.xMinimum() + shift, view.yMinimum(), view.xMaximum() + shift, view.yMaximum())
        )
        canvas.refresh()

    def clear(self) -> None:
        self._points = []
        self._remove_band()

    def unload(self) -> None:
        self.clear()
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        QgsProject.instance().cleared.disconnect(self.clear)

    def _draw(self) -> list[QgsPointXY]:
        self._remove_band()
        on_map = self._on_map()
        if on_map:
            kinds = QgsWkbTypes.GeometryType
            band = self._band = QgsRubberBand(
                self._canvas, kinds.LineGeometry if self._is_outline else kinds.PointGeometry
            )
            band.setColor(QColor("#e0189a"))
            band.setWidth(2)
            band.setIcon(QgsRubberBand.IconType.ICON_X)
            band.setIconSize(16 if len(on_map) == 1 else 8)
            make = QgsGeometry.fromPolylineXY if self._is_outline else QgsGeometry.fromMultiPointXY
            band.setToGeometry(make(on_map), None)
        return on_map

    def _on_map(self) -> list[QgsPointXY]:
        map_crs = self._canvas.mapSettings().destinationCrs()
        if not self._points or SITE in (kind_of(self._crs), kind_of(map_crs)):
            return self._points
        transform, on_map = QgsCoordinateTransform(self._crs, map_crs, QgsProject.instance()), []
        for point in self._points:
            with suppress(QgsCsException):
                on_map.append(transform.transform(point))
        return [point for point in on_map if math.isfinite(point.x() + point.y())]

    def _remove_band(self) -> None:
        if self._band is not None and not sip.isdeleted(self._band):
            sip.delete(self._band)  # which takes it off the map
        self._band = None
