"""CRS_WKT, of the tools that make a transformation."""

from __future__ import annotations

from ...core.messages import tr
from ...core.transformations.spline import Spline
from ...core.transformations.systems import Frame
from ...core.transformations.transformation import Transformation
from ..common.running.run import Run
from .plan_doubts import height_dependence
from .probes import probes_for
from .side_crs import SideCrsMaker, can_have_crs, usual_name, usual_side_is_target


def crs_for_output(run: Run, transformation: Transformation, frames: tuple[Frame, Frame]) -> tuple[str, str]:
    """The WKT, which is empty if the CRS would need a file or cannot be made; and a note on it, which is logged."""
    wkt, note = _with_note(transformation, frames)
    if note:
        run.feedback.pushInfo(note)
    return wkt, note


def _with_note(transformation: Transformation, frames: tuple[Frame, Frame]) -> tuple[str, str]:
    is_target = usual_side_is_target(frames)
    side, other = frames[::-1] if is_target else frames
    if not can_have_crs(side, other):
        return "", ""
    if any(isinstance(step, Spline) for step in transformation.steps):
        return "", tr('A CRS for spread residuals needs a grid file. "Transformation as a CRS" makes both.')
    probes = probes_for(transformation, frames)
    wkt = SideCrsMaker(transformation, frames, is_target).best(usual_name(side.system), probes).wkt
    if not wkt:
        return "", tr(
            'QGIS cannot follow this transformation to 1 mm, so the result "The transformation as a CRS" (CRS_WKT) is '
            "empty."
        )
    usage = tr(
        'The result "The transformation as a CRS" (CRS_WKT) is for the {side} coordinates. Assign it to such a layer, '
        "and QGIS draws it in the right place."
    ).format(side=tr("target") if is_target else tr("source"))
    dependence, _ = height_dependence(transformation, frames, probes)
    return wkt, f"{usage} {dependence}".strip()
