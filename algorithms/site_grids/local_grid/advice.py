"""What to do about a grid that misses its limit. Each proposal is first designed, as a new run would design it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable, NamedTuple

from ....core.messages import InputError, tr
from ....core.site.corridor import beside, worst_beside
from ....core.site.design import Design, GridShape, Placement, design
from ....core.site.samples import Site
from ...common.crs.datums import Datum
from ...common.running.run import Run
from ..grid_crs import CrsMaker
from ..wording import higher_limit_text, tried_text
from .placement import WIDEST_CORRIDOR, PlacementChoice

# As factors. A narrower corridor is not always better: its polynomial may lose more digits.
_NARROWER_WIDTHS = (0.5, 0.1)
_OTHER_WIDTHS = (*_NARROWER_WIDTHS, 2)


class Settings(NamedTuple):
    shape: GridShape
    least_squares: bool
    corridor: float

    def parameters(self) -> dict[str, float]:
        return {"SHAPE": int(self.shape), "OBJECTIVE": int(self.least_squares), "CORRIDOR": self.corridor}


def _corridors(width: float, factors: tuple[float, ...]) -> list[Settings]:
    widths = (float(round(factor * width)) for factor in factors)
    return [Settings(GridShape.CORRIDOR, False, one) for one in widths if 0 < one <= WIDEST_CORRIDOR]


def crs_maker(site: Site, placement: Placement, designed: Design, datum: Datum) -> CrsMaker:
    """A corridor's CRS must hold out to its edges."""
    checked = beside(site.outline, placement.base, placement.corridor) if designed.domain else site.outline
    return CrsMaker(designed.grid, datum, checked, designed.domain)


class Adviser:
    def __init__(
        self, run: Run, site_for: Callable[[GridShape], Site], placement: PlacementChoice, is_line: bool
    ) -> None:
        """`site_for` gives the site as a run for that shape samples it."""
        self._run = run
        self._site_for = site_for
        self._placement = placement
        self._is_line = is_line
        self._limit = run.positive("LIMIT")

    def advice(self, given: Settings, limit_met: float, is_area: bool) -> str:
        """`limit_met` is the least limit with which the given settings need no advice."""
        self._run.feedback.pushInfo(tr("Trying other settings…"))
        better = next((settings for settings in self._proposals(given) if self._holds(settings)), None)
        if better:
            old = given.parameters()
            return tried_text(self._run, {name: new for name, new in better.parameters().items() if new != old[name]})
        sentences = [tr("No other setting that was tried holds the limit.")]
        if math.isfinite(limit_met):
            sentences.append(higher_limit_text(self._run, math.floor(10 * limit_met + 1) / 10))
        if not is_area:
            sentences.append(tr('For a line, "Split alignment into zones" makes several grids instead of one.'))
        return " ".join(sentences)

    def _proposals(self, given: Settings) -> Iterator[Settings]:
        """The smallest changes first, then the simplest grids. All aim at the worst distortion, which is judged."""
        minimax = given._replace(least_squares=False)
        if given.least_squares and given.shape not in (GridShape.STRIP, GridShape.ROUND):
            yield minimax
        if given.shape == GridShape.CORRIDOR:
            yield from _corridors(given.corridor, _OTHER_WIDTHS)
        shapes = [GridShape.STANDARD, GridShape.POLYNOMIAL]
        if not self._placement.rotation:
            shapes.insert(0, GridShape.GAUSS_KRUGER)
        yield from (minimax._replace(shape=shape) for shape in shapes if shape != given.shape)
        if self._is_line and given.shape != GridShape.CORRIDOR:  # between scattered points a corridor is not checked
            yield Settings(GridShape.CORRIDOR, False, given.corridor)
            yield from _corridors(given.corridor, _NARROWER_WIDTHS)

    def _holds(self, settings: Settings) -> bool:
        try:
            site = self._site_for(settings.shape)
            placement = replace(self._placement.on(site)[0], corridor=settings.corridor)
            tried = design(site, settings.shape, placement, settings.least_squares)
        except InputError:  # a run with these settings would be refused
            self._run.stop_if_cancelled()
            return False
        if not tried.worst <= self._limit:
            return False
        if tried.domain and not worst_beside(site, tried.grid, placement.base, settings.corridor) <= 2 * self._limit:
            return False
        return bool(crs_maker(site, placement, tried, self._placement.datum).best(tr("Local grid")).wkt)
