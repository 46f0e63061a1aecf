"""What a fit makes least: the worst distortion, or the weighted mean square."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..maths import Array
from .samples import Points


class Goal(NamedTuple):
    points: Points
    weights: Array | None = None  # None: the worst distortion counts

    def centre(self, values: Array) -> float:
        """What a scale factor should take off the distortions."""
        if self.weights is None:
            return float(values.min() + values.max()) / 2
        return float(np.average(values, weights=self.weights))

    def cost(self, values: Array) -> float:
        cost = (
            np.abs(values).max() if self.weights is None else np.sqrt(np.average(values * values, weights=self.weights))
        )
        return float(cost) if math.isfinite(cost) else math.inf

    def spread(self, values: Array) -> float:
        """The cost with the best scale factor."""
        if self.weights is not None:
            return self.cost(values - self.centre(values))
        spread = float(np.ptp(values)) / 2
        return spread if math.isfinite(spread) else math.inf
