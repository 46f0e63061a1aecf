"""What the other models would reach on the same points."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..messages import InputError
from .adjustment import Estimate
from .fit import Fit
from .models import HEIGHT_MODELS, MODELS
from .solution import HEIGHT, PLAN, Solution, rms

_AS_GOOD = 0.001  # metres within which the small-angle formula must give the fit's positions


class Score(NamedTuple):
    model: str
    spreads: bool
    rms: float  # NaN where the model cannot be fitted
    unseen_rms: float
    check_rms: float


def plan_scores(fit: Fit) -> list[Score]:
    """Each model, and the chosen one with its residuals spread."""
    scores = []
    for model, spreads in [*((model, False) for model in MODELS), (fit.model, True)]:
        fit.poll()
        try:
            if spreads and fit.spreads:
                solution = fit.solution
            else:
                solution = Solution(fit.routes, fit.points, model, fit.solution.weights)
                solution = solution.with_spline() if spreads else solution
            scores.append(_score(fit, model, spreads, solution, PLAN))
        except InputError:
            scores.append(Score(model, spreads, math.nan, math.nan, math.nan))
    return scores


def height_scores(fit: Fit) -> list[Score]:
    """Empty unless both sides have heights."""
    if not np.isfinite(fit.residuals[2, fit.used]).any():
        return []
    plain, scores = Solution(fit.routes, fit.points, fit.model, fit.solution.weights), []
    for model in HEIGHT_MODELS:
        try:
            score = _score(fit, model, False, plain.with_surface(model), HEIGHT)
        except InputError:
            score = Score(model, False, math.nan, math.nan, math.nan)
        is_untouched = model == "none" and not plain.fits_heights
        scores.append(score._replace(unseen_rms=score.rms) if is_untouched else score)
    return scores


def small_angle_parameters(fit: Fit) -> dict[str, Estimate]:
    """Seven parameters fitted anew to the formula that controllers have. Empty if that cannot follow the rotation."""
    try:
        fitted = fit.routes.solver("seven", exact=False)(fit.solution.weights)
    except InputError:
        return {}
    gap = (fitted.adjustment.residuals - fit.solution.main.adjustment.residuals)[fit.used, PLAN]
    return fitted.parameters() if np.abs(gap).max() < _AS_GOOD else {}


def _score(fit: Fit, model: str, spreads: bool, solution: Solution, axes: slice) -> Score:
    errors = np.linalg.norm(solution.residuals[axes], axis=0)
    known = np.isfinite(errors)
    return Score(
        model, spreads, rms(errors[fit.used & known]), solution.unseen_rms(axes), rms(errors[fit.points.checks & known])
    )
