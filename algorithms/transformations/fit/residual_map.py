"""The map in the fit's report."""

from __future__ import annotations

import numpy as np

from ....core.fitting.fit import Fit
from ....core.maths import Array
from ....core.messages import tr
from ....core.outlines import convex_hull
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, tag
from ...common.html.plot import BAD, COLOURS, INK, Plot, equal_scale, even_ticks, padded

_AREA = "#e3eef8"
STATUS_COLOURS = {"used": COLOURS[0], "check": COLOURS[1], "blunder": BAD, "off": "#757575"}
_MOST_LABELS = 40


def status_names() -> dict[str, str]:
    return {"used": tr("used"), "check": tr("check point"), "blunder": tr("blunder"), "off": tr("left out")}


def residual_map(fit: Fit) -> Markup:
    # In kilometres. A wild point is drawn where the fit puts it.
    positions = np.where(fit.used, fit.solution.given, fit.solution.computed)[:2] / 1000
    plot, shown = _frame_around(fit, positions)
    _draw_residuals(plot, fit, positions, shown)
    statuses = set(fit.status)
    for status, name in status_names().items():
        if status in statuses:
            plot.key(STATUS_COLOURS[status], name)
    plot.key(_AREA, tr("area covered"))
    caption = tr("Arrows lead from the given position towards the computed one; very long ones are cut.")
    if fit.spreads:
        caption += " " + tr("They show each point when it is left out.")
    return tag("div", plot.svg(tr("Map of the residuals")), tag("p", caption))


def _frame_around(fit: Fit, positions: Array) -> tuple[Plot, list[int]]:
    """The axes and the area covered; and the points that are near enough to be shown."""
    used = positions[:, fit.used]
    span = max(float(np.ptp(used, axis=1).max()), 0.001)
    is_near = np.abs(positions - np.median(used, axis=1, keepdims=True)).max(axis=0) <= 5 * span
    shown = np.flatnonzero(fit.points.matched & is_near)
    x_range, y_range = (padded(axis[shown], span / 6) for axis in positions)
    plot = Plot(*equal_scale(x_range, y_range, 860 / 520), height=520)
    plot.polygon(used[:, convex_hull(used)].T.tolist(), _AREA)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), tr("Easting (km)"), tr("Northing (km)"))
    return plot, shown.tolist()


def _draw_residuals(plot: Plot, fit: Fit, positions: Array, shown: list[int]) -> None:
    residuals = np.nan_to_num((fit.solution.leave_one_out if fit.spreads else fit.residuals)[:2])
    lengths, statuses, is_crowded = np.hypot(*residuals), fit.status, len(shown) > _MOST_LABELS
    # The scale bar is a round length, about the longest arrow among the fitted points.
    bar_metres = even_ticks(0, max(float(lengths[fit.used].max()), fit.tolerance / 2), count=3)[1][0]
    bar_pixels = 18 if is_crowded else 45
    for index in shown:
        east, north = positions[:, index].tolist()
        name, colour = fit.points.names[index], STATUS_COLOURS[statuses[index]]
        right, up = (residuals[:, index] * bar_pixels / max(bar_metres, lengths[index] / 3)).tolist()
        plot.arrow(east, north, right, up, colour)
        with_length = f"{name}: {length_text(lengths[index])}"
        plot.dot(east, north, colour, 2 if is_crowded else 4, with_length)
        away_from_arrow = (0, 17 if up > 0 else -9)
        if statuses[index] == "blunder":
            plot.label(east, north, with_length, "middle", away_from_arrow, colour)
        elif not is_crowded:
            plot.label(east, north, name, "middle", away_from_arrow, colour)
    left, bottom = (low + 0.03 * (high - low) for low, high in (plot.x, plot.y))
    plot.arrow(left, bottom, bar_pixels, 0, INK)
    plot.label(left, bottom, length_text(bar_metres), shift=(bar_pixels + 8, 4))
