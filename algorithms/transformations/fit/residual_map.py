"""The map in the fit's report."""

from __future__ import annotations

import numpy as np

from ....core.fitting.fit import Fit
from ....core.messages import tr
from ....core.outlines import convex_hull
from ...common.html.lengths import length_text
from ...common.html.markup import Markup, tag
from ...common.html.plot import COLOURS, INK, Plot, equal_scale, even_ticks, padded

BAD, _AREA = "#c62828", "#e3eef8"
_LABELLED = 40


def status_names() -> dict[str, str]:
    return {"used": tr("used"), "check": tr("check point"), "blunder": tr("blunder")}


def residual_map(fit: Fit) -> Markup:
    residuals = fit.solution.unseen if fit.spreads else fit.residuals
    # A wild point is drawn where the fit puts it.
    places = np.where(fit.used, fit.solution.given, fit.solution.computed)[:2] / 1000
    span = max(float(np.ptp(places[:, fit.used], axis=1).max()), 0.001)
    is_near = np.abs(places - np.median(places[:, fit.used], axis=1, keepdims=True)).max(axis=0) <= 5 * span
    shown = np.flatnonzero(fit.points.matched & is_near)
    x, y = (padded(axis[shown], span / 6) for axis in places)
    plot = Plot(*equal_scale(x, y, 860 / 520), height=520)
    corners = places[:, fit.used][:, convex_hull(places[:, fit.used])]
    plot.polygon(corners.T.tolist(), _AREA)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), tr("Easting (km)"), tr("Northing (km)"))
    sizes = np.nan_to_num(np.hypot(*residuals[:2]))
    # The scale bar is a round length, about the longest arrow among the fitted points.
    bar = even_ticks(0, max(float(sizes[fit.used].max()), fit.tolerance / 2), count=3)[1][0]
    pixels = 45 if len(shown) <= _LABELLED else 18
    colours, status = {"used": COLOURS[0], "check": COLOURS[1], "blunder": BAD}, fit.status
    for place in shown.tolist():
        (east, north), colour, name = places[:, place].tolist(), colours[status[place]], fit.points.names[place]
        right, up = (np.nan_to_num(residuals[:2, place]) * pixels / max(bar, sizes[place] / 3)).tolist()
        plot.arrow(east, north, right, up, colour)
        plot.dot(east, north, colour, 4 if len(shown) <= _LABELLED else 2, f"{name}: {length_text(sizes[place])}")
        if len(shown) <= _LABELLED or status[place] == "blunder":
            text = f"{name}: {length_text(sizes[place])}" if status[place] == "blunder" else name
            plot.label(east, north, text, "middle", (0, 17 if residuals[1, place] > 0 else -9), colour)
    corner = [low + 0.03 * (high - low) for low, high in (plot.x, plot.y)]
    plot.arrow(corner[0], corner[1], pixels, 0, INK)
    plot.label(corner[0], corner[1], length_text(bar), shift=(pixels + 8, 4))
    for key, name in status_names().items():
        if key in status:
            plot.key(colours[key], name)
    plot.key(_AREA, tr("area covered"))
    caption = tr("Arrows lead from the given position towards the computed one; very long ones are cut.")
    if fit.spreads:
        caption += " " + tr("They show each point when it is left out.")
    return tag("div", plot.svg(tr("Map of the residuals")), tag("p", caption))
