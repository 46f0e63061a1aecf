"""What converting Z and converting a field have in common."""

from __future__ import annotations

import math

import numpy as np

from ....core.crs_hint import with_crs_hint
from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ....core.transformations.systems import GEOCENTRIC, SITE
from ...common.crs.frames import kind_of
from ...common.crs.vertical import like_markers, unmarked
from ...common.jobs.layer_geoid import LayerGeoid
from ...common.running.run import Run


class Conversion:
    def __init__(self, run: Run) -> None:
        self._run = run
        _require_positions(run)
        self.to_levelled = run.option("DIRECTION") == 0
        self.geoid = LayerGeoid(run)
        if doubt := self.geoid.crs_doubt(self.to_levelled):
            run.warn(doubt)
        self._least, self._most = math.inf, -math.inf

    def changes(self, ids: Integers, x: Array, y: Array) -> Array:
        """The metres to add at these coordinates, or NaN. `ids` gives each one's feature, for the log."""
        geoid, findings = self.geoid.under(x, y)
        self._run.problems.record(ids, findings)
        changes = -geoid if self.to_levelled else geoid
        known = changes[np.isfinite(changes)]
        self._least, self._most = known.min(initial=self._least), known.max(initial=self._most)
        return changes

    def log(self) -> None:
        if self._least <= self._most:
            message = tr('The geoid grid "{name}" changes the heights by {least:+.3f} to {most:+.3f} m.')
            self._run.feedback.push_summary(
                message.format(name=self.geoid.grid.name, least=self._least, most=self._most)
            )


def in_metres(heights: Array, unit: float) -> Array:
    """NaN for markers, which would no longer be known as such once they are converted."""
    metres = unmarked(heights) * unit
    return np.where(like_markers(metres).where, np.nan, metres)


def _require_positions(run: Run) -> None:
    if run.source is None:
        raise InputError(tr("There is no input layer. Choose one."))
    kind = kind_of(run.source.sourceCrs())
    if kind == SITE:
        message = tr(
            "The layer has no CRS on the Earth, so its place in the geoid grid is not known. Set its CRS; or, for a "
            'site system, first take it to a grid with "Apply transformation".'
        )
        raise InputError(with_crs_hint(message))
    if kind == GEOCENTRIC:
        message = tr(
            "The layer is geocentric, so its Z is not a height. First take it to a geographic or projected CRS, with "
            '"Seven parameters" and "Apply transformation".'
        )
        raise InputError(message)
