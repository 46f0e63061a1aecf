"""What every model's solver takes, and what it gives."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..ellipsoid import Ellipsoid
from ..maths import Array, Mask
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

    def are_impossible(self) -> Mask:
        """For each point, whether it could not be taken to where the model works."""
        return ~np.isfinite(self.source[0] + self.source[1] + self.target[0] + self.target[1])


class Fitted(NamedTuple):
    step: Step
    observations: Observations
    adjustment: Adjustment
    parameters_from: Callable[[Array], dict[str, float]]  # those that people quote, from the unknowns

    def parameters(self) -> dict[str, Estimate]:
        return self.adjustment.estimates(self.parameters_from)
