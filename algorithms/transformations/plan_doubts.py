"""What is lost when a transformation is handed on in plan only, as a CRS or a shift grid."""

from __future__ import annotations

import numpy as np

from ...core.maths import Array
from ...core.messages import tr
from ...core.transformations.heights import general_warning, height_units
from ...core.transformations.helmert import IGNORED, Helmert
from ...core.transformations.in_plan import plan_height
from ...core.transformations.step import through
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, Frame, System
from ...core.transformations.transformation import Transformation
from ..common.crs.file_shift import TransformationFile
from ..common.crs.site_units import is_same_unit
from ..common.html.lengths import length_text
from ..common.running.run import Run

_NOTICEABLE = 0.001  # metres
_LEAST_RELIEF = 10.0  # metres by which any site's heights vary


def height_dependence(transformation: Transformation, frames: tuple[Frame, Frame], probes: Array) -> tuple[str, bool]:
    """A message on how positions depend on heights, if they do; and whether that matters at the common points."""
    helmert = next((step for step in transformation.steps if isinstance(step, Helmert)), None)
    if helmert is None or helmert.heights == IGNORED:
        return "", False
    height, before = plan_height(transformation, helmert), transformation.steps[: transformation.steps.index(helmert)]
    east, north, _ = through(before, probes[:, :1])[:, 0]
    low, high = helmert.forward(np.array([[east, east], [north, north], [height, height + 100]])).T
    is_in_degrees = helmert.target is not None
    per_100_m = float(np.hypot(*(System(GEOGRAPHIC).flattened(high, low) if is_in_degrees else (high - low)[:2])))
    message = tr(
        "Every position is computed at a height of {height:.0f} m. For each 100 m that a point lies higher or lower, "
        'it is {error} from where "Apply transformation" puts it by its Z.'
    ).format(height=height, error=length_text(per_100_m))
    matters = per_100_m * max(abs(helmert.usual_height - height), _LEAST_RELIEF) / 100 > _NOTICEABLE
    if matters and transformation.area and frames[0].system.kind != GEOCENTRIC:
        cure = tr(
            "The common points lie at about {height:.0f} m. To avoid this, fit again without the source's heights."
        )
        message += " " + cure.format(height=helmert.usual_height)
    return message, matters


def tell_what_plan_leaves_out(run: Run, file: TransformationFile, probes: Array) -> None:
    """Also repeats the file's own warning."""
    transformation = file.transformation
    if warning := general_warning(transformation):
        run.warn(warning)
    dependence, matters = height_dependence(transformation, file.frames, probes)
    if matters:
        run.warn(dependence)
    elif dependence:
        run.feedback.pushInfo(dependence)
    if transformation.changes_heights or not is_same_unit(*height_units(transformation)):
        message = tr(
            'The transformation changes heights, but this result acts in plan only. Z stays as it is: use "Apply '
            'transformation" for layers whose heights matter.'
        )
        run.warn(message)
    else:
        run.feedback.pushInfo(tr("The result acts in plan only. Z stays as it is."))
