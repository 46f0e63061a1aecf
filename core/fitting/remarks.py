"""What there is to say of a finished fit, besides its verdict."""

from __future__ import annotations

import numpy as np

from ..maths import Mask
from ..messages import tr
from ..transformations.conversions import local_axes
from ..transformations.helmert import TRANSFORMED, Helmert
from ..transformations.step import through
from ..transformations.systems import DATUMS_APART
from .common_points import listed
from .request import Request
from .solution import Solution

_EARTH_RADIUS = 6.4e6  # metres, roughly


def notes_on(request: Request, solution: Solution) -> list[str]:
    notes = solution.routes.projection_notes(request.model, has_surface=solution.surface is not None)
    if isinstance(solution.main.step, Helmert) and solution.main.step.heights != TRANSFORMED and not request.has_geoid:
        notes.append(
            tr("Without heights on both sides the parameters were fitted to the plan alone, and do not change heights.")
        )
    for frame in request.frames:
        if frame.has_reversed_axes():
            message = tr(
                "The axes of {crs} point west and south. The parameters and the residuals count east and north, so "
                "there the coordinates have the opposite signs."
            )
            notes.append(message.format(crs=frame.system.title))
    return notes


def warnings_on(request: Request, solution: Solution, blunders: Mask, are_heights_extrapolated: bool) -> list[str]:
    warnings, is_used = [], solution.weights > 0
    if are_heights_extrapolated:
        message = tr(
            "The points with heights do not determine the heights over the whole area: they lie in a ring, in rows or "
            "in one corner. Add heights in the middle and at the edges, or choose a simpler height model."
        )
        warnings.append(message)
    if blunders.any():
        if (blunders & is_used).any():
            message = tr(
                "Blunders, still in the fit, which they spoil: {names}. Correct them, or tick "
                '"Leave blunders out of the fit" (DROP_BLUNDERS).'
            )
        else:
            message = tr("Blunders, left out of the fit: {names}.")
        warnings.append(message.format(names=listed(solution.points.names, blunders)))
    if of_heights := unfitted_heights_warning(request, solution):
        warnings.append(of_heights)
    if _are_too_far_apart(request, solution):
        message = tr(
            "By their CRSs the two sides are over 3 km apart, which no datums are, so one CRS is not the true "
            "one. Check it, the axes and the zone prefix; leave it empty for a site system."
        )
        warnings.append(message)
    return warnings


def unfitted_heights_warning(request: Request, solution: Solution) -> str:
    if not solution.unfitted_height_difference > request.tolerance:
        return ""
    message = tr(
        "The heights of the two sides differ by up to {size:.3f} m, but were not fitted: they are passed on "
        'unchanged. Fit again, and choose a "Height model" (HEIGHT_MODEL).'
    )
    return message.format(size=solution.unfitted_height_difference)


def _are_too_far_apart(request: Request, solution: Solution) -> bool:
    """Whether the two CRSs put the same points farther apart than any two datums do."""
    if any(frame.ellipsoid is None for frame in request.frames):
        return False
    verticals = []
    for frame, side in zip(request.frames, (solution.points.source, solution.points.target)):
        lon, lat, _ = through(frame.to_degrees(), side[:, solution.weights > 0])
        verticals.append(local_axes(lon, lat)[:, 2])
    distance = _EARTH_RADIUS * np.median(np.linalg.norm(verticals[0] - verticals[1], axis=1))
    return bool(np.isnan(distance) or distance >= DATUMS_APART)
