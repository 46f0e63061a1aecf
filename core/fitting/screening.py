"""Looks through the common points before the final fit: for the usual mistakes, and for blunders."""

from __future__ import annotations

from contextlib import suppress
from copy import copy
from typing import NamedTuple

import numpy as np

from ..maths import Array, Mask
from ..messages import tr
from ..transformations.systems import GEOGRAPHIC, PROJECTED, SITE, Frame
from .adjustment import ALL_AXES, HEIGHT, PLAN, Adjustment, Undetermined
from .blunders import find_blunders
from .common_points import CommonPoints, listed
from .fitted import Observations
from .height_models import fit_height_surface
from .mistakes import Mistakes, find_mistakes
from .request import Request
from .routes import Routes
from .solution import solve


class CleanedPoints(NamedTuple):
    points: CommonPoints
    notes: list[str]


def without_zero_heights(points: CommonPoints, frames: tuple[Frame, Frame]) -> CleanedPoints:
    """Software writes 0 for a height that it does not know. On a site, all points may truly be at 0."""
    points, notes = copy(points), []
    points.source, points.target = points.source.copy(), points.target.copy()
    for frame, side, name in zip(frames, (points.source, points.target), (tr("source"), tr("target"))):
        heights = side[2, points.matched & np.isfinite(side[2])]
        if frame.system.kind in (PROJECTED, GEOGRAPHIC) and len(heights) and (heights == 0).all():
            side[2] = np.nan
            notes.append(tr("All heights of the {side} are 0, and were taken as unknown.").format(side=name))
    return CleanedPoints(points, notes)


def usual_mistakes(request: Request, points: CommonPoints) -> Mistakes:
    # Seen from above, a site that is turned in space says nothing.
    has_site = any(frame.system.kind == SITE for frame in request.frames)
    may_be_tilted = has_site and request.model.is_spatial and request.model.needs_area
    examined = np.zeros_like(points.fitted) if may_be_tilted else points.fitted
    mistakes = find_mistakes(points, request.frames, examined)
    if (duplicates := points.duplicate_names()).any():
        message = tr("Duplicate names: {names}. Check that each row is the point that it says.")
        mistakes.warnings.append(message.format(names=listed(points.names, duplicates)))
    if (duplicates := points.duplicate_positions()).any():
        message = tr("These points have the coordinates of an earlier one, and check nothing: {names}.")
        mistakes.warnings.append(message.format(names=listed(points.names, duplicates)))
    return mistakes


def all_blunders(request: Request, routes: Routes, points: CommonPoints, mistakes: Mistakes) -> Mask:
    """The points that are known to be wrong, then the blunders in plan, then those in height."""
    if mistakes.is_mirrored:  # no point fits
        return mistakes.wrong_points
    model, observations = request.model, routes.observations(request.model, points.weights)
    blunders = mistakes.wrong_points | (points.fitted & observations.are_impossible())
    if np.count_nonzero(points.fitted & ~blunders) < model.fewest_points:
        return blunders

    def adjusted_model(weights: Array) -> Adjustment:
        request.poll()
        return model.solve(observations._replace(weights=weights)).adjustment

    def adjusted_surface(weights: Array) -> Adjustment:
        heights = Observations(in_plan.computed, in_plan.given, weights)
        return fit_height_surface(heights, request.height_model.terms).adjustment

    # The search ends where the points that are left do not determine the model. All of them together may.
    with suppress(Undetermined):
        blunders |= find_blunders(adjusted_model, np.where(blunders, 0, points.weights), PLAN, request.tolerance)
        in_plan = solve(routes, points, model, np.where(blunders, 0, points.weights))
        if request.height_model.terms:
            blunders |= find_blunders(adjusted_surface, in_plan.weights, ALL_AXES, request.tolerance)
        elif in_plan.fits_heights:
            blunders |= find_blunders(adjusted_model, in_plan.weights, HEIGHT, request.tolerance)
    return blunders
