"""What a transformation does to heights, and whether they can be trusted afterwards."""

from __future__ import annotations

from ..messages import tr
from .conversions import Units
from .plane import HeightSurface, Plane
from .step import Inverted, bare
from .systems import SITE
from .transformation import Transformation

OTHER_UNIT = 1.05  # a scale beyond this, or its inverse, is a change of unit
# In `Transformation.warning`, a line that starts like this concerns only the runs that pass heights on.
_OF_HEIGHTS = "Z: "


def warning_text(general: str = "", of_heights: str = "") -> str:
    """For `Transformation.warning`."""
    lines = [general, _OF_HEIGHTS + of_heights if of_heights else ""]
    return "\n".join(line for line in lines if line)


def general_warning(transformation: Transformation) -> str:
    return " ".join(line for line in transformation.warning.splitlines() if not line.startswith(_OF_HEIGHTS))


def height_warning(transformation: Transformation) -> str:
    """For a run that passes heights on. Empty if nothing speaks against them."""
    steps = [bare(step) for step in transformation.steps]
    for plane in (step for step in steps if isinstance(step, Plane)):
        if not 1 / OTHER_UNIT < plane.scale < OTHER_UNIT:
            message = tr(
                "The transformation multiplies lengths in plan by {scale:.5g}, but not heights. If the two sides have "
                'different units, make it again with "Source: unit of a site system" (SOURCE_UNIT) and '
                '"Target: unit of a site system" (TARGET_UNIT).'
            )
            return message.format(scale=plane.scale)
    for line in transformation.warning.splitlines():
        if line.startswith(_OF_HEIGHTS):
            return line.removeprefix(_OF_HEIGHTS)
    is_fitted, has_site = bool(transformation.area), SITE in (transformation.source.kind, transformation.target.kind)
    if is_fitted and has_site and not (transformation.changes_heights or has_height_surface(transformation)):
        return tr(
            "Heights were not fitted, and are passed on unchanged. A site often has a height system of its own: fit "
            'again with the heights of both sides, and choose a "Height model" (HEIGHT_MODEL).'
        )
    return ""


def has_height_surface(transformation: Transformation) -> bool:
    return any(isinstance(bare(step), HeightSurface) for step in transformation.steps)


def height_units(transformation: Transformation) -> tuple[float, float]:
    """Metres in one unit of the source's heights, and of the target's."""
    if not transformation.steps:
        return 1.0, 1.0
    first, last = transformation.steps[0], transformation.steps[-1]
    source = first.metres[2] if isinstance(first, Units) else 1.0
    target = last.step.metres[2] if isinstance(last, Inverted) and isinstance(last.step, Units) else 1.0
    return source, target
