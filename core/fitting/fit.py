"""From common points to a transformation, with all that was found on the way."""

from __future__ import annotations

from copy import copy
from typing import Callable

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError, tr
from ..outlines import convex_hull
from ..transformations.conversions import local_axes
from ..transformations.helmert import Helmert
from ..transformations.step import through
from ..transformations.systems import DATUMS_APART, GEOCENTRIC, GEOGRAPHIC, PROJECTED, SITE, Frame
from ..transformations.transformation import Transformation
from .adjustment import Adjustment, Estimate, Undetermined
from .blunders import find_blunders
from .common_points import CommonPoints
from .coverage import height_coverage_warning
from .mistakes import Mistakes, listed
from .models import FEWEST_POINTS, HEIGHT_MODELS, MODELS, SPATIAL, height_model_names, model_names
from .plane_fits import fit_heights
from .routes import Routes
from .solution import HEIGHT, PLAN, Solution, rms
from .verdict import Evidence, judged


class Fit:
    """Fits at once. Arrays have an entry for each point; lengths are metres.

    >>> points = CommonPoints([(0, 0), (100, 0), (0, 100), (90, 80)], [(500, 200), (600, 200), (500, 300), (590, 280)])
    >>> fit = Fit(points, "similarity")
    >>> fit.passed, [round(value, 6) for value in fit.transformation.forward(10, 20)[:2]]
    (True, [510.0, 220.0])
    """

    def __init__(
        self,
        points: CommonPoints,
        model: str = "similarity",
        height_model: str = "none",
        tolerance: float = 0.02,
        drop_blunders: bool = False,
        spread: bool = False,
        frames: tuple[Frame, Frame] | None = None,
        poll: Callable[[], None] = lambda: None,
    ) -> None:
        if model not in MODELS or height_model not in HEIGHT_MODELS:
            message = tr("Unknown method {name}. Choose from: {names}.")
            raise InputError(message.format(name=f"{model}, {height_model}", names=", ".join(MODELS + HEIGHT_MODELS)))
        self.model, self.height_model, self.tolerance, self.spreads = model, height_model, tolerance, spread
        self.frames, self.poll = frames or (Frame(), Frame()), poll
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.points = points = self._without_zero_heights(points)
        self._require(int(points.fitted.sum()))
        self.routes = Routes(
            self.frames, *(np.where(points.matched, side, np.nan) for side in (points.source, points.target))
        )
        mistakes, culprits = self._mistakes()
        try:
            self.blunders = self._blunders(culprits) if not mistakes.is_mirrored else culprits
            self.used = points.fitted & ~(self.blunders & drop_blunders)
            self._require_possible(self.used)
            solution = Solution(self.routes, points, model, points.weights * self.used).with_surface(height_model)
            self.solution = solution.with_spline() if spread else solution
        except Undetermined as error:
            cure = tr("Add or correct points, or choose a simpler model.")
            raise InputError(" ".join([*self.warnings, str(error), cure])) from error
        self.residuals, self.unseen = self.solution.residuals, np.hypot(*self.solution.unseen[PLAN])
        self.errors = np.hypot(*self.residuals[PLAN])
        self.rms, self.check_rms = rms(self.errors[self.used]), rms(self.errors[points.checks])
        loose = height_coverage_warning(self.solution, tolerance)
        self.warnings += filter(None, [loose])
        can_fold = model in ("affine", "seven") or height_model in ("plane", "quadratic") or spread
        self._is_unsound = (
            mistakes.is_mirrored or mistakes.is_senseless or (mistakes.is_thin and can_fold) or bool(loose)
        )
        self._remark()
        self.passed, self.verdict = judged(self._evidence())
        self.transformation = self._transformation()

    @property
    def status(self) -> list[str]:
        kinds = [~self.points.matched, self.points.checks, self.blunders]
        return list(np.select(kinds, ["unmatched", "check", "blunder"], "used").tolist())

    @property
    def title(self) -> str:
        parts = [model_names()[self.model]]
        if self.height_model != "none":
            parts.append(tr("heights: {model}").format(model=height_model_names()[self.height_model]))
        return "; ".join(parts + [tr("residuals spread")] * self.spreads)

    def axis_residuals(self) -> Array:
        """Along the target's own axes, which differ from east, north and up if it is geocentric."""
        if self.frames[1].system.kind != GEOCENTRIC:
            return self.residuals
        to_metres = self.frames[1].to_metres()
        return through([*self.solution.steps, *to_metres], self.points.source) - through(to_metres, self.points.target)

    def parameters(self) -> dict[str, Estimate]:
        surface = self.solution.surface
        return self.solution.main.parameters() | (surface.parameters() if surface else {})

    def _require(self, count: int) -> None:
        if count < FEWEST_POINTS[self.model]:
            message = tr(
                "{model} needs {needed} or more common points, and there are {count}. Check the names and the fields."
            )
            raise InputError(
                message.format(model=model_names()[self.model], needed=FEWEST_POINTS[self.model], count=count)
            )

    def _require_possible(self, wanted: Mask) -> None:
        impossible = wanted & ~self._is_possible()
        if impossible.any():
            message = tr(
                "These points are impossible in their CRS: {names}. Check the CRS, the axes and the zone prefix."
            )
            raise InputError(" ".join([*self.warnings, message.format(names=listed(self.points.names, impossible))]))

    def _is_possible(self) -> Mask:
        return np.isfinite(np.sum(self.routes.working(self.model), axis=0)[PLAN].sum(axis=0))

    def _without_zero_heights(self, points: CommonPoints) -> CommonPoints:
        """Software writes 0 for a height that it does not know."""
        points = copy(points)
        points.source, points.target = points.source.copy(), points.target.copy()
        for frame, side, name in zip(self.frames, (points.source, points.target), (tr("source"), tr("target"))):
            heights = side[2, points.matched]
            if (
                frame.system.kind in (PROJECTED, GEOGRAPHIC)
                and (heights == 0).any()
                and not (np.abs(heights) > 0).any()
            ):
                side[2] = np.nan
                self.notes.append(tr("All heights of the {side} are 0, and were taken as unknown.").format(side=name))
        return points

    def _mistakes(self) -> tuple[Mistakes, Mask]:
        points, sketches = self.points, []
        for frame, side in zip(self.frames, (points.source, points.target)):
            footprint = frame.system.footprint(through(frame.to_metres(), side[:, points.fitted]))
            sketches.append(
                footprint if frame.is_plane else frame.system.flattened(footprint, np.median(footprint, axis=1))
            )
        # Seen from above, a site that is turned in space says nothing.
        is_turned = self.model == "seven" and any(frame.system.kind == SITE for frame in self.frames)
        shown = points.fitted & (not is_turned)
        names = [name for name, is_shown in zip(points.names, shown) if is_shown]
        mistakes = Mistakes(sketches[0][:, : len(names)], sketches[1][:, : len(names)], names)
        culprits = np.zeros(len(shown), bool)
        culprits[shown] = mistakes.culprits
        self.warnings += mistakes.messages
        for where, message in (
            (points.namesakes(), tr("Duplicate names: {names}. Check that each row is the point that it says.")),
            (points.repeats(), tr("These points have the coordinates of an earlier one, and check nothing: {names}.")),
        ):
            if where.any():
                self.warnings.append(message.format(names=listed(points.names, where)))
        return mistakes, culprits

    def _blunders(self, culprits: Mask) -> Mask:
        points, solve = self.points, self.routes.solver(self.model)
        found = culprits | (points.fitted & ~self._is_possible())
        if np.count_nonzero(points.fitted & ~found) < FEWEST_POINTS[self.model]:
            return found

        def main(weights: Array) -> Adjustment:
            self.poll()
            return solve(weights).adjustment

        found |= find_blunders(main, points.weights * ~found, PLAN, self.tolerance)
        clean = Solution(self.routes, points, self.model, points.weights * ~found)

        def surface(weights: Array) -> Adjustment:
            return fit_heights(self.height_model, clean.computed, clean.given[2], weights).adjustment

        if self.height_model != "none":
            return found | find_blunders(surface, clean.weights, slice(1), self.tolerance)
        return found | (clean.fits_heights and find_blunders(main, clean.weights, HEIGHT, self.tolerance))

    def _remark(self) -> None:
        points, solution = self.points, self.solution
        if self.model not in SPATIAL:
            self.notes += filter(None, [self.routes.projection_note()])
        elif isinstance(solution.main.step, Helmert) and solution.main.step.heights != "transformed":
            self.notes.append(
                tr(
                    "Without heights on both sides the parameters were fitted to the plan alone, and do not change "
                    "heights."
                )
            )
        if self.blunders.any():
            if (self.blunders & self.used).any():
                message = tr(
                    "Blunders, still in the fit, which they spoil: {names}. Correct them, or set DROP_BLUNDERS."
                )
            else:
                message = tr("Blunders, left out of the fit: {names}.")
            self.warnings.append(message.format(names=listed(points.names, self.blunders)))
        unmodelled = np.abs(self.residuals[2, self.used])
        if not solution.fits_heights and (unmodelled > self.tolerance).any():
            message = tr(
                "The heights of the two sides differ by up to {size:.3f} m, and are not transformed. Choose a "
                "HEIGHT_MODEL."
            )
            self.warnings.append(message.format(size=np.nanmax(unmodelled)))
        if all(frame.ellipsoid for frame in self.frames):
            one, other = (local_axes(*side[PLAN][:, self.used])[:, 2] for side in self.routes.working("three"))
            if not np.median(np.linalg.norm(one - other, axis=1)) * 6.4e6 < DATUMS_APART:
                message = tr(
                    "By their CRSs the two sides are over 3 km apart, which no datums are, so one CRS is not the true "
                    "one. Check it, the axes and the zone prefix; leave it empty for a site system."
                )
                self.warnings.append(message)

    def _evidence(self) -> Evidence:
        points, solution = self.points, self.solution
        repeats = np.count_nonzero(points.repeats() & self.used)
        misses = solution.unseen if self.spreads else self.residuals
        judged_points = self.used | points.checks
        spare = [solution.main.adjustment.redundancy() - repeats * solution.main.adjustment.weights.shape[1]]
        if solution.surface:
            spare.append(solution.surface.adjustment.redundancy() - repeats)
        plan, height = np.hypot(*misses[PLAN]), np.abs(misses[2])
        return Evidence(
            names=points.names,
            plan=np.where(judged_points, plan, 0),
            height=np.where(judged_points & solution.fits_heights, np.nan_to_num(height), 0),
            tolerance=self.tolerance,
            point_count=int(self.used.sum()),
            rms=rms(plan[self.used]),
            is_unseen=self.spreads,
            plan_is_checked=bool(points.checks.any() or (spare[0] > 0.5 and np.isfinite(plan[self.used]).all())),
            heights_are_checked=bool(
                spare[-1] > 0.5 or not solution.surface or np.isfinite(height[points.checks]).any()
            ),
            has_blunders=bool((self.blunders & self.used).any()),
            dropped=listed(points.names, self.blunders & ~self.used),
            is_unsound=self._is_unsound,
        )

    def _transformation(self) -> Transformation:
        source, target = (frame.system for frame in self.frames)
        footprint = source.footprint(self.points.source[:, self.used])
        corners = footprint[:, convex_hull(source.flattened(footprint, footprint[:, 0]))]
        return Transformation(
            self.solution.steps,
            source,
            target,
            f"{self.title}. {self.verdict}",
            tuple((x, y) for x, y in corners.T.tolist()),
            ""
            if self.passed
            else tr("The fit behind this transformation did not pass. {verdict}").format(verdict=self.verdict),
        )
