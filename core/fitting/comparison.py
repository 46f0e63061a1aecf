"""What the other models would reach on the same points."""

from __future__ import annotations

import math
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..messages import InputError, tr
from .adjustment import HEIGHT, PLAN, rms
from .fit import Fit
from .models import HEIGHT_MODELS, MODELS, Model
from .routes import routes_of
from .solution import Solution, solve


class Score(NamedTuple):
    """In metres; NaN where the model cannot be fitted."""

    title: str
    is_chosen: bool
    rms: float = math.nan
    leave_one_out_rms: float = math.nan
    check_rms: float = math.nan


def plan_scores(fit: Fit) -> list[Score]:
    """Each model, and then the chosen one with its residuals spread."""
    chosen = fit.request.model

    def spread() -> Solution:
        return fit.solution if fit.spreads else _solved(fit, chosen).with_spline()

    scores = []
    for model in MODELS:
        is_chosen = model is chosen and not fit.spreads
        scores.append(_score(fit, model.title(), is_chosen, partial(_solved, fit, model), PLAN))
    return [*scores, _score(fit, f"{chosen.title()}; {tr('residuals spread')}", fit.spreads, spread, PLAN)]


def height_scores(fit: Fit) -> list[Score]:
    """Empty unless both sides have heights. With a geoid, each model comes first without it."""
    if not np.isfinite(fit.residuals[2, fit.used]).any():
        return []
    as_chosen = _height_scores(fit, _solved(fit, fit.request.model), fit.request.has_geoid)
    if not fit.request.has_geoid:
        return as_chosen
    as_given = solve(routes_of(fit.frames, fit.points), fit.points, fit.request.model, fit.solution.weights)
    return [*_height_scores(fit, as_given, has_geoid=False), *as_chosen]


def _height_scores(fit: Fit, without_surface: Solution, has_geoid: bool) -> list[Score]:
    scores = []
    for model in HEIGHT_MODELS:
        is_chosen = model is fit.request.height_model and has_geoid == fit.request.has_geoid
        score = _score(
            fit, model.full_title(has_geoid), is_chosen, partial(without_surface.with_surface, model), HEIGHT
        )
        if not (model.terms or without_surface.fits_heights):  # no height is fitted, so leaving one out changes nothing
            score = score._replace(leave_one_out_rms=score.rms)
        scores.append(score)
    return scores


def _solved(fit: Fit, model: Model) -> Solution:
    return solve(fit.solution.routes, fit.solution.points, model, fit.solution.weights)


def _score(fit: Fit, title: str, is_chosen: bool, solved: Callable[[], Solution], axes: slice) -> Score:
    fit.request.poll()  # outside the `try`: cancelling raises an InputError too
    try:
        solution = solved()
    except InputError:
        return Score(title, is_chosen)
    errors = np.linalg.norm(solution.residuals[axes], axis=0)
    is_known = np.isfinite(errors)
    fitted_rms, check_rms = rms(errors[fit.used & is_known]), rms(errors[fit.points.checks & is_known])
    return Score(title, is_chosen, fitted_rms, solution.leave_one_out_rms(axes), check_rms)
