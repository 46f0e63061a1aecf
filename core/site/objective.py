"""What a fit makes least: the worst distortion, or the weighted mean square."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..maths import Array
from .samples import Points


class Objective(NamedTuple):
    points: Points
    weights: Array | None = None  # None: the worst distortion counts

    @property
    def is_minimax(self) -> bool:
        return self.weights is None

    def centre(self, values: Array) -> float:
        """What a scale factor should take off the distortions."""
        if self.is_minimax:
            return float(values.min() + values.max()) / 2
        return float(np.average(values, weights=self.weights))

    def cost(self, values: Array) -> float:
        if self.is_minimax:
            cost = float(np.abs(values).max())
        else:
            mean_square = np.average(values * values, weights=self.weights)
            cost = math.sqrt(mean_square)
        return cost if math.isfinite(cost) else math.inf

    def spread(self, values: Array) -> float:
        """The cost with the best scale factor."""
        if not self.is_minimax:
            return self.cost(values - self.centre(values))
        spread = float(np.ptp(values)) / 2
        return spread if math.isfinite(spread) else math.inf
