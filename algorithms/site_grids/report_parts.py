"""What the reports of both tools show."""

from __future__ import annotations

import numpy as np

from ...core.maths import Array, Integers, Mask
from ...core.messages import tr
from ...core.site.alignment import Alignment
from ..common.html.markup import Markup
from ..common.html.plot import INK, Plot, even_ticks, padded

WITHIN_COLOUR = "#dff0e3"
_STRETCHES = 400


def thinned(along: Array, values: Array) -> list[tuple[float, float]]:
    """The ends, and the least and greatest value of each short stretch, so that no peak is lost."""
    stretches = np.array_split(np.arange(len(values)), min(len(values), _STRETCHES))
    peaks = [some[pick(values[some])] for some in stretches for pick in (np.argmin, np.argmax)]
    kept = np.unique([0, *peaks, len(values) - 1])
    return list(zip(along[kept].tolist(), values[kept].tolist()))


def true_runs(mask: Mask) -> Integers:
    """A row for each run of True: its first index, and the one past its last."""
    padded_mask = np.concatenate([[False], mask, [False]])
    return np.flatnonzero(padded_mask[1:] != padded_mask[:-1]).reshape(-1, 2)


def height_profile(line: Alignment) -> Markup:
    plot = Plot((0, line.length / 1000), padded(line.points.height.tolist(), 5), height=140)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y, count=4), "km", tr("Height (m)"))
    plot.line(thinned(line.chainage / 1000, line.points.height), INK, 1.2)
    return plot.svg(tr("Height (m)"))


def chainage_plot(line: Alignment, limit: float, low: float, high: float) -> Plot:
    """The frame for the distortion along the line."""
    plot = Plot((0, line.length / 1000), (low, high), height=240)
    plot.box(plot.x, (-limit, limit), WITHIN_COLOUR)
    plot.axes(even_ticks(*plot.x), even_ticks(*plot.y), "km", tr("Distortion (mm/km)"))
    return plot
