"""From common points to a transformation, with all that was found on the way."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arguments import positive_number
from ..maths import Array, Mask
from ..messages import InputError, tr
from ..outlines import convex_hull
from ..transformations.geoid import GeoidGrid
from ..transformations.heights import warning_text
from ..transformations.step import through
from ..transformations.systems import GEOCENTRIC, Frame
from ..transformations.transformation import Transformation
from .adjustment import PLAN, Estimate, Undetermined, rms
from .common_points import CommonPoints
from .geoid_removal import GeoidRemoval, without_geoid
from .height_coverage import are_heights_extrapolated
from .mistakes import Mistakes
from .models import height_model_named, model_named
from .remarks import notes_on, unfitted_heights_warning, warnings_on
from .request import Request
from .routes import routes_of
from .screening import all_blunders, usual_mistakes, without_zero_heights
from .solution import ImpossiblePoints, Solution, solve
from .verdict import Verdict, judge


class Fit:
    """A transformation fitted to common points by least squares, with its verdict.

    Args:
        points: The common points.
        model: "similarity", "rigid", "shift" or "affine" in the plane; "seven" or "three" parameters in space,
            which take east, north and height as X, Y and Z unless `frames` says otherwise. "meridian" finds a
            transverse Mercator, and needs `frames`.
        height_model: "none", "constant", "plane" or "quadratic": a surface for the differences in height.
        tolerance: In metres. The fit passes if no point is farther off, and no smaller error is called a blunder.
        drop_blunders: Whether blunders are left out of the fit. They are named either way.
        spread: Whether a thin-plate spline takes up the residuals.
        frames: For the plugin, which makes them from CRSs. A script leaves this out: both sides are then site
            systems in metres.
        poll: A function that is called now and then. It may raise an exception, to cancel.
        geoid: For the plugin: a piece of a geoid grid, which is taken out of the heights before the fit.
        ellipsoidal_side: With a geoid, 0 for the source or 1 for the target. By default the heights tell.

    Attributes:
        transformation: The result, a `Transformation`.
        passed: Whether it passed; `verdict` says why, in words.
        warnings: Sentences on what is doubtful. `notes` has those that are only good to know.
        residuals: Computed minus given, in metres: rows of east, north and height, with a column for each point.
        errors: Each point's error in plan, in metres. `leave_one_out_errors` has those of a fit without the point.
        rms: Of the fitted points' errors, in metres. `check_rms` is that of the check points, or NaN.
        used: For each point, whether it is in the fit. `blunders` says whether it is a blunder.

    Raises:
        InputError: If an argument makes no sense, or the points do not determine the model.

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
        geoid: GeoidGrid | None = None,
        ellipsoidal_side: int | None = None,
    ) -> None:
        if not isinstance(points, CommonPoints):
            raise InputError(tr("The points of a fit must be given as CommonPoints(source, target)."))
        self.model, self.height_model, self.spreads = model, height_model, bool(spread)
        self.tolerance, self.frames = positive_number("tolerance", tolerance), frames or (Frame(), Frame())
        models = model_named(model), height_model_named(height_model)
        request = Request(*models, self.tolerance, drop_blunders, self.spreads, self.frames, poll, geoid is not None)
        self.request = request

        self.points, height_notes = without_zero_heights(points, self.frames)
        _require_enough_points(request, self.points.fitted)
        mistakes = usual_mistakes(request, self.points)
        self.geoid_removal = removal = (
            without_geoid(self.points, self.frames, geoid, ellipsoidal_side) if geoid else None
        )
        if removal:
            mistakes.warnings += removal.warnings
            height_notes.append(removal.note)
        self.solution, self.blunders = _solution_and_blunders(
            request, removal.points if removal else self.points, mistakes
        )

        is_extrapolated = are_heights_extrapolated(self.solution, self.tolerance)
        self.warnings = mistakes.warnings + warnings_on(request, self.solution, self.blunders, is_extrapolated)
        self.notes = height_notes + notes_on(request, self.solution)
        verdict = judge(request, self.solution, self.blunders, mistakes, is_extrapolated)
        self.passed, self.verdict = verdict
        self.transformation = _transformation(request, self.solution, verdict, removal)

        self.used: Mask = self.solution.weights > 0
        self.residuals = self.solution.residuals
        self.errors = np.hypot(*self.residuals[PLAN])
        self.leave_one_out_errors = np.hypot(*self.solution.leave_one_out[PLAN])
        self.rms, self.check_rms = rms(self.errors[self.used]), rms(self.errors[self.points.checks])

    @property
    def unseen(self) -> Array:
        """The released name of `leave_one_out_errors`."""
        return self.leave_one_out_errors

    @property
    def status(self) -> list[str]:
        """For each point: "used", "blunder", "check", "off", or "unmatched" if it lacks a coordinate."""
        conditions = [~self.points.matched, self.points.left_out, self.points.checks, self.blunders]
        return list(np.select(conditions, ["unmatched", "off", "check", "blunder"], "used").tolist())

    @property
    def title(self) -> str:
        """The models, in words."""
        return self.request.title

    def axis_residuals(self) -> Array:
        """Returns the residuals in metres along the target's own axes: X, Y and Z if it is geocentric."""
        if self.frames[1].system.kind != GEOCENTRIC:
            return self.residuals
        to_metres = self.frames[1].to_metres()
        return through([*self.transformation.steps, *to_metres], self.points.source) - through(
            to_metres, self.points.target
        )

    def parameters(self) -> dict[str, Estimate]:
        """Returns each parameter's `value` and `sigma`, by its name.

        Shifts, centres, origins, `false_easting`, `false_northing` and `rise` are in metres.
        `central_meridian` is in degrees. `rotation` is in degrees, and is added to every bearing.
        `rotation_x` to `rotation_z` are in seconds, in the coordinate frame convention. `scale` is a factor.
        Slopes are in metres per kilometre, and `ee`, `en` and `nn` in metres per square kilometre.
        """
        values = self.solution.main.parameters()
        if self.solution.surface is not None:
            values |= self.solution.surface.parameters()
        return values


def _require_enough_points(request: Request, is_fitted: Mask) -> None:
    model, count = request.model, np.count_nonzero(is_fitted)
    if count < model.fewest_points:
        message = tr(
            "{model} needs {needed} or more common points, and there are {count}. Check the names and the fields."
        )
        raise InputError(message.format(model=model.title(), needed=model.fewest_points, count=count))


def _solution_and_blunders(request: Request, points: CommonPoints, mistakes: Mistakes) -> tuple[Solution, Mask]:
    """A refusal begins with the mistakes that were found, since they are its likeliest cause."""
    routes = routes_of(request.frames, points)

    def solved_without(dropped: Mask) -> Solution:
        request.poll()
        _require_enough_points(request, points.fitted & ~dropped)
        weights = np.where(dropped, 0, points.weights)
        solution = solve(routes, points, request.model, weights).with_surface(request.height_model)
        return solution.with_heights_judged() if request.has_geoid else solution

    try:
        blunders = all_blunders(request, routes, points, mistakes)
        solution = solved_without(blunders if request.drops_blunders else np.zeros_like(blunders))
        if not request.spreads:
            return solution, blunders
        while request.drops_blunders and (conflicting := solution.spreading().conflicting()).any():
            blunders = blunders | conflicting
            solution = solved_without(blunders)
        return solution.with_spline(), blunders
    except Undetermined as error:
        cure = tr("Add or correct points, or choose a simpler model.")
        raise InputError(" ".join([*mistakes.warnings, str(error), cure])) from error
    except ImpossiblePoints as error:
        raise InputError(" ".join([*mistakes.warnings, str(error)])) from error


def _transformation(
    request: Request, solution: Solution, verdict: Verdict, removal: GeoidRemoval | None
) -> Transformation:
    source, target = (frame.system for frame in request.frames)
    footprint = source.footprint(solution.points.source[:, solution.weights > 0])
    corners = footprint[:, convex_hull(source.flattened(footprint, footprint[:, 0]))]
    failure = tr("The fit behind this transformation did not pass. {verdict}").format(verdict=verdict.text)
    do_heights_agree = solution.unfitted_height_difference <= request.tolerance
    steps = (solution.with_heights_confirmed() if do_heights_agree else solution).steps
    return Transformation(
        removal.around(steps) if removal else steps,
        source,
        target,
        description=f"{request.title}. {verdict.text}",
        area=tuple((x, y) for x, y in corners.T.tolist()),
        warning=warning_text("" if verdict.passed else failure, unfitted_heights_warning(request, solution)),
    )
