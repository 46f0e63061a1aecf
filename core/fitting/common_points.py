"""Points that are known in two systems."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..maths import Array, Mask
from ..messages import InputError, tr

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

MOST_POINTS = 200_000
_MOST_LISTED = 20


class CommonPoints:
    """Points that are known in two systems, for a `Fit`.

    Args:
        source: A row for each point: east, north and perhaps height, in metres. NaN is a missing value, and a
            point that lacks east or north on either side is not used. If the fit is given `frames`, the rows are
            in each system's own units.
        target: The same points in the other system, in the same order and form.
        names: One for each point. By default the points are numbered from 1.
        sigmas: Standard deviations in metres, one for each point or one for all. The weight is 1/σ².
        checks: For each point, whether it is a check point: one that is not fitted, only compared.
        left_out: For each point, whether it is switched off: it gets its residuals, but is neither fitted nor judged.

    Raises:
        InputError: If the arguments do not have one entry for each point, or a standard deviation is not positive.

    >>> CommonPoints([(0, 0), (100, 0)], [(500, 200), (600, 200)], checks=[False, True]).fitted.tolist()
    [True, False]
    """

    def __init__(
        self,
        source: ArrayLike,
        target: ArrayLike,
        names: Sequence[str] | None = None,
        sigmas: ArrayLike | None = None,
        checks: ArrayLike | None = None,
        left_out: ArrayLike | None = None,
    ) -> None:
        # Three rows each, and a column for each point.
        self.source, self.target = _three_rows(source), _three_rows(target)
        count = self.source.shape[1]
        self.names = [str(name) for name in (range(1, count + 1) if names is None else names)]
        if self.target.shape[1] != count or len(self.names) != count:
            raise InputError(tr("Both sides, and the names, must have one row for each point."))
        self.matched: Mask = np.isfinite(self.source[0] + self.source[1] + self.target[0] + self.target[1])
        if np.count_nonzero(self.matched) > MOST_POINTS:
            message = tr("There are more than {limit} common points. Choose an even spread of them.")
            raise InputError(message.format(limit=MOST_POINTS))
        self.left_out: Mask = self.matched & _flags(left_out, "left_out", count)
        self.checks: Mask = self.matched & ~self.left_out & _flags(checks, "checks", count)
        self.fitted: Mask = self.matched & ~self.left_out & ~self.checks
        self.has_sigmas = sigmas is not None
        self.weights = self._weights(_for_each_point(1 if sigmas is None else sigmas, "sigmas", count))

    def _weights(self, sigmas: Array) -> Array:
        is_unusable = self.fitted & ~((sigmas > 1e-9) & (sigmas < 1e9))
        if is_unusable.any():
            message = tr("These points have no standard deviation greater than 0: {names}. Give one for every point.")
            raise InputError(message.format(names=listed(self.names, is_unusable)))
        weights = np.zeros(len(sigmas))
        weights[self.fitted] = 1 / sigmas[self.fitted] ** 2
        return weights

    def duplicate_positions(self) -> Mask:
        """For each point, whether it is fitted and stands where an earlier one stands, on either side."""
        is_duplicate, indices = np.zeros(len(self.names), bool), np.flatnonzero(self.fitted)
        for side in (self.source, self.target):
            _, firsts = np.unique(side[0, indices] + 1j * side[1, indices], return_index=True)
            is_duplicate[np.delete(indices, firsts)] = True
        return is_duplicate

    def duplicate_names(self) -> Mask:
        """For each point, whether another one has its name."""
        counts = Counter(name for name, is_matched in zip(self.names, self.matched) if is_matched)
        return self.matched & np.array([counts[name] > 1 for name in self.names], bool)


def listed(names: Sequence[str], where: Mask) -> str:
    """Those names for a message; of many, the first and their count."""
    chosen = [names[index] for index in np.flatnonzero(where)]
    text = ", ".join(chosen[:_MOST_LISTED])
    return f"{text}, … ({len(chosen)})" if len(chosen) > _MOST_LISTED else text


def _three_rows(points: ArrayLike) -> Array:
    refusal = InputError(tr("Each point needs east, north and perhaps a height."))
    try:
        table = np.array(points, float, ndmin=2)
    except (TypeError, ValueError) as error:
        raise refusal from error
    if table.ndim != 2 or table.shape[1] not in (2, 3):
        raise refusal
    rows = np.full((3, len(table)), np.nan)
    rows[: table.shape[1]] = table.T
    return np.where(np.isfinite(rows), rows, np.nan)


def _flags(values: ArrayLike | None, argument: str, count: int) -> Mask:
    return _for_each_point(0 if values is None else values, argument, count) > 0


def _for_each_point(values: ArrayLike, argument: str, count: int) -> Array:
    try:
        return np.broadcast_to(np.asarray(values, float), count)
    except (TypeError, ValueError) as error:
        message = tr("{parameter} must have one value for each point, or one for all.")
        raise InputError(message.format(parameter=argument)) from error
