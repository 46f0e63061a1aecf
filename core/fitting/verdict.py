"""Whether a fit passes, in words."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..maths import Array, Mask
from ..messages import tr
from .adjustment import PLAN, Adjustment, rms
from .common_points import listed
from .mistakes import Mistakes
from .request import Request
from .solution import Solution


class Verdict(NamedTuple):
    passed: bool
    text: str


def judge(request: Request, solution: Solution, blunders: Mask, mistakes: Mistakes, is_extrapolated: bool) -> Verdict:
    """`is_extrapolated`: the points with heights do not cover the area."""
    names, is_used = solution.points.names, solution.weights > 0
    # A spline passes through its points, so each is judged as if it had been left out.
    residuals = solution.leave_one_out if request.spreads else solution.residuals
    plan_errors, height_errors = np.hypot(*residuals[PLAN]), np.abs(residuals[2])
    if not _is_plan_checked(solution, plan_errors):
        message = tr("Nothing was checked: no point is to spare, so a wrong one would not show. Add common points.")
        return Verdict(False, message)
    is_height_checked = _is_height_checked(solution, height_errors) and (solution.fits_heights or not request.has_geoid)

    # From here on a point that is not judged has the error 0, and a check point that cannot be computed infinity.
    is_judged = is_used | solution.points.checks
    plan_errors = np.where(np.isnan(solution.residuals[0]), np.inf, np.nan_to_num(plan_errors))
    plan_errors = np.where(is_judged, plan_errors, 0)
    height_errors = np.where(is_judged & solution.fits_heights, np.nan_to_num(height_errors), 0)

    sentences = []
    if (blunders & ~is_used).any():
        sentences.append(tr("Blunders, left out of the fit: {names}.").format(names=listed(names, blunders & ~is_used)))
    sentences += _errors_in_words(solution, plan_errors, height_errors)
    if request.spreads:
        sentences.append(tr("These errors are those of each point left out in turn, since the spread fit has none."))

    faults = []
    if over_count := np.count_nonzero(np.maximum(plan_errors, height_errors) > request.tolerance):
        message = tr("{count} point(s) exceed the tolerance of {tolerance:g} m.")
        faults.append(message.format(count=over_count, tolerance=request.tolerance))
    if (blunders & is_used).any():
        faults.append(tr("A blunder is still in the fit."))
    if not is_height_checked:
        faults.append(tr("Nothing was checked in height: no height is to spare."))
    faults += _faults_of_the_points(request, mistakes, is_extrapolated)
    sentences += faults or [tr("All are within the tolerance of {tolerance:g} m.").format(tolerance=request.tolerance)]
    if not solution.fits_heights:
        sentences.append(_unfitted_heights_in_words(solution))
    return Verdict(not faults, " ".join(sentences))


def _faults_of_the_points(request: Request, mistakes: Mistakes, is_extrapolated: bool) -> list[str]:
    """Why small residuals would prove nothing."""
    faults = []
    if is_extrapolated or (mistakes.is_collinear and request.needs_area):
        faults.append(tr("The points' layout is in doubt: see the warnings."))
    if mistakes.is_mirrored or mistakes.has_degrees_as_metres:
        faults.append(tr("The coordinates are not what they were taken for: see the warnings."))
    if mistakes.has_other_unit and request.height_model.terms:
        faults.append(tr("The scale is far from 1, and heights are not scaled with it: see the warnings."))
    return faults


def _unfitted_heights_in_words(solution: Solution) -> str:
    if math.isnan(solution.unfitted_height_difference):
        return tr("Heights were not fitted.")
    message = tr("Heights were not fitted; those of the two sides differ by up to {size:.3f} m.")
    return message.format(size=solution.unfitted_height_difference)


def _errors_in_words(solution: Solution, plan_errors: Array, height_errors: Array) -> list[str]:
    names, is_used = solution.points.names, solution.weights > 0
    message = tr("{count} points fit with an RMS of {rms:.3f} m; the largest error is {size:.3f} m, at {name}.")
    sentences = [
        message.format(
            count=np.count_nonzero(is_used),
            rms=rms(plan_errors[is_used]),
            size=plan_errors.max(),
            name=names[int(plan_errors.argmax())],
        )
    ]
    if height_errors.any():
        message = tr("In height it is {size:.3f} m, at {name}.")
        sentences.append(message.format(size=height_errors.max(), name=names[int(height_errors.argmax())]))
    return sentences


def _is_plan_checked(solution: Solution, plan_errors: Array) -> bool:
    if solution.points.checks.any():
        return True
    return _has_redundancy(solution, solution.main.adjustment) and not np.isnan(plan_errors[solution.weights > 0]).any()


def _is_height_checked(solution: Solution, height_errors: Array) -> bool:
    if solution.surface is None or np.isfinite(height_errors[solution.points.checks]).any():
        return True
    return _has_redundancy(solution, solution.surface.adjustment)


def _has_redundancy(solution: Solution, adjustment: Adjustment) -> bool:
    """A point that is listed twice adds none."""
    duplicate_count = np.count_nonzero(solution.points.duplicate_positions() & (solution.weights > 0))
    axis_count = adjustment.weights.shape[1]
    return adjustment.redundancy() - duplicate_count * axis_count > 0.5
