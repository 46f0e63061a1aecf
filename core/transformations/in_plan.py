"""A transformation as a map of the plan alone, which is all that a CRS or a shift grid can hold."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..maths import Array
from .conversions import Geocentric
from .helmert import IGNORED, TRANSFORMED, Helmert
from .step import Step, bare, inverted_proj, proj_step, simplified
from .systems import GEOCENTRIC
from .transformation import Transformation


@dataclass(frozen=True)
class AtOneHeight(Step):
    """Seven parameters for points that all lie at one height in the source. The heights themselves stay."""

    helmert: Helmert
    height: float  # metres

    def forward(self, points: Array) -> Array:
        return np.array([*self._at_height(points)[:2], points[2]])

    def inverse(self, points: Array) -> Array:
        """The way back needs the height in the target. A first way there and back finds it."""
        rough = self.helmert.inverse(np.array([points[0], points[1], np.zeros(points.shape[1])]))
        east, north, _ = self.helmert.inverse(np.array([points[0], points[1], self._at_height(rough)[2]]))
        return np.array([east, north, points[2]])

    def _at_height(self, points: Array) -> Array:
        return self.helmert.forward(np.array([points[0], points[1], np.full(points.shape[1], self.height)]))

    def proj(self) -> list[str]:
        in_space, set_height = self._proj_in_space(), proj_step("set", v_3=self.height)
        # These steps are their own inverse, so PROJ finds the target's height in the same way when it runs backwards.
        finding_height = [
            "+proj=push +v_1 +v_2",
            *inverted_proj(in_space),
            set_height,
            *in_space,
            "+proj=pop +v_1 +v_2",
        ]
        return ["+proj=push +v_3", set_height, *in_space, *finding_height, proj_step("set", v_3=0), "+proj=pop +v_3"]

    def _proj_in_space(self) -> list[str]:
        """As a matrix, which PROJ inverts exactly. Its inverse of the small-angle formula is millimetres off."""
        helmert = self.helmert
        matrix = {f"s{row + 1}{column + 1}": float(value) for (row, column), value in np.ndenumerate(helmert.matrix)}
        affine = proj_step("affine", **dict(zip(("xoff", "yoff", "zoff"), helmert.shift)), **matrix)
        before = Geocentric(helmert.source).proj() if helmert.source else []
        after = inverted_proj(Geocentric(helmert.target).proj()) if helmert.target else []
        return [*before, affine, *after]


def in_plan(transformation: Transformation) -> Transformation:
    """Without the steps for heights. Seven parameters act at the height that a point without one gets."""
    steps: list[Step] = []
    for step in transformation.steps:
        if isinstance(step, Helmert):
            steps.append(AtOneHeight(replace(step, heights=TRANSFORMED), plan_height(transformation, step)))
        elif not bare(step).is_vertical:
            steps.append(step)
    return replace(transformation, steps=simplified(steps))


def plan_height(transformation: Transformation, helmert: Helmert) -> float:
    """Site and geocentric coordinates have no result without a height, so they get that of the common points."""
    needs_height = helmert.source is None or transformation.source.kind == GEOCENTRIC
    return helmert.usual_height if helmert.heights == IGNORED or needs_height else 0.0
