"""What every model's solver takes, and what it gives."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ..ellipsoid import Ellipsoid
from ..maths import Array
from ..transformations.step import Step
from .adjustment import Adjustment, Estimate


class Observations(NamedTuple):
    """`source` and `target` have three rows, and a column for each point. A height that is unknown is NaN.

    For a plane model the rows are east, north and height in metres. For a spatial one they are longitude and
    latitude in degrees and the height in metres; or X, Y and Z in metres, on a side that has no ellipsoid.
    """

    source: Array
    target: Array
    weights: Array  # a point of weight 0 is not fitted, but gets its residuals
    ellipsoids: tuple[Ellipsoid | None, Ellipsoid | None] = (None, None)


class Fitted(NamedTuple):
    step: Step
    observations: Observations
    adjustment: Adjustment
    parameters_from: Callable[[Array], dict[str, float]]  # those that people quote, from the unknowns

    def parameters(self) -> dict[str, Estimate]:
        return self.adjustment.estimates(self.parameters_from)
