"""The style of the fit's layer of residuals: a symbol for each status, and arrows."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ....core.fitting.fit import Fit
from ....core.maths import METRES_PER_DEGREE, Array
from ....core.messages import tr
from ....core.transformations.step import inverted, through
from ...common.crs.frames import from_geometry
from ...common.html.lengths import length_text
from ...common.html.plot import even_ticks
from ...common.writing.labels import label_by
from .residual_map import STATUS_COLOURS, status_names

_OVER_TOLERANCE = "#e69f00"
# Shapes too, for print in grey and for any colour vision. Sizes are in millimetres.
_MARKERS = {"used": ("circle", 2.6), "check": ("triangle", 3.6), "blunder": ("diamond", 4.6), "off": ("cross2", 2.8)}
_USUAL_ARROW, _LONGEST_ARROW = 0.12, 0.3  # as shares of the width of the fitted points


class ResidualStyle:
    def __init__(self, fit: Fit, crs: QgsCoordinateReferenceSystem, names: dict[str, str]) -> None:
        self._fields = {key: QgsExpression.quotedColumnRef(name) for key, name in names.items()}
        self._statuses, self._tolerance = set(fit.status), fit.tolerance
        self._units_per_metre = _layer_units_per_metre(fit, crs)
        width = max(float(np.ptp(fit.solution.given[:2, fit.used], axis=1).max()), 1.0)
        usual = float(fit.errors[fit.used & ~fit.blunders].max(initial=fit.tolerance / 4))
        self._exaggeration = max(_round_up(_USUAL_ARROW * width / usual), 1)
        self._longest = _round_up(_LONGEST_ARROW * width / self._exaggeration)  # metres of residual
        self._is_cut = bool((fit.errors > self._longest).any())
        self._is_over = f"{self._fields['fit_error']} > {fit.tolerance!r}"
        if fit.solution.fits_heights:
            self._is_over += f" OR coalesce(abs({self._fields['fit_dh']}), 0) > {fit.tolerance!r}"

    def apply(self, layer: QgsVectorLayer) -> None:
        status, root = self._fields["fit_status"], QgsRuleBasedRenderer.Rule(None)
        rules = [(None, "FALSE", self._scale_text())]  # a line of the legend
        if "unmatched" in self._statuses:
            rules.append((_marker("circle", 1.4, "#bdbdbd"), f"{status} = 'unmatched'", tr("without a partner")))
        for key, name in status_names().items():
            if key in self._statuses:
                symbol = self._with_arrow(*_MARKERS[key], STATUS_COLOURS[key])
                rules.append((symbol, f"{status} = '{key}'", name))
        ring = QgsMarkerSymbol.createSimple(
            {"size": "5", "color": "transparent", "outline_color": _OVER_TOLERANCE, "outline_width": "0.7"}
        )
        rules.append((ring, f"{status} IN ('used', 'check') AND ({self._is_over})", tr("over the tolerance")))
        for symbol, condition, label in rules:
            root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
        layer.setRenderer(QgsRuleBasedRenderer(root))
        name, error = self._fields["name"], self._fields["fit_error"]
        with_error = f"{name} || ': ' || format_number({error}, 3) || ' m'"
        is_off_in_plan = f"{status} = 'blunder' AND {error} > {self._tolerance!r}"
        label_by(layer, f"if({is_off_in_plan}, {with_error}, {name})", is_expression=True)

    def _scale_text(self) -> str:
        text = tr("Arrows × {factor:.0f}").format(factor=self._exaggeration)
        if self._is_cut:
            return tr("{arrows}, cut at {length}").format(arrows=text, length=length_text(self._longest))
        return text

    def _with_arrow(self, shape: str, size: float, colour: str) -> QgsMarkerSymbol:
        fields, (per_east, per_north) = self._fields, self._units_per_metre.tolist()
        factor = f"{self._exaggeration!r} * min(1, {self._longest!r} / {fields['fit_error']})"
        east, north = f"{fields['fit_de']} * {per_east!r}", f"{fields['fit_dn']} * {per_north!r}"
        line = f"make_line($geometry, translate($geometry, {east} * {factor}, {north} * {factor}))"
        arrow = QgsArrowSymbolLayer.create(
            {"arrow_width": "0.45", "arrow_start_width": "0.45", "head_length": "2.2", "head_thickness": "0.9"}
        )
        arrow.setSubSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        generator = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": f"if({fields['fit_error']} > 0, {line}, NULL)", "SymbolType": "Line"}
        )
        shaft = QgsLineSymbol()
        shaft.changeSymbolLayer(0, arrow)  # the constructor would leave the layer to Python, to be freed twice
        generator.setSubSymbol(shaft)
        symbol = _marker(shape, size, colour)
        symbol.insertSymbolLayer(0, generator)
        return symbol


def _marker(shape: str, size: float, colour: str) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "size": str(size), "color": colour, "outline_color": colour, "outline_width": "0.4"}
    )


def _round_up(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    return even_ticks(0, 10 * value, count=10)[1][0]


def _layer_units_per_metre(fit: Fit, crs: QgsCoordinateReferenceSystem) -> Array:
    """To the east and to the north. Negative for an axis that points west or south."""
    frame, point = fit.frames[1], fit.points.target[:, fit.used][:, :1]
    if frame.is_plane:
        metres = np.array(frame.metres[:2])
    else:
        metres = METRES_PER_DEGREE * np.array([math.cos(math.radians(point[1, 0])), 1])
    moved = point + np.append(1 / metres, 0)[:, None]
    in_layer = through(inverted(from_geometry(crs)), np.hstack([point, moved]))
    return np.asarray(in_layer[:2, 1] - in_layer[:2, 0])
