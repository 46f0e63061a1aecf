"""Names the usual mistakes in a list of common points. Each is tried undone, under a plain similarity."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from ..grids.zones import PREFIX
from ..maths import Array, ComplexArray, Mask
from ..messages import tr

_BETTER = 10  # times smaller residuals that prove a mistake
_THIN = 0.02  # width over length of points in a line
_SUSPECTS = 25
_FOOT = 0.3048
_MOST_LISTED = 20


class Mistakes:
    """`source` and `target` are two rows of the fitted points, roughly in metres."""

    def __init__(self, source: Array, target: Array, names: Sequence[str]) -> None:
        self._source, self._target, self._names = source[0] + 1j * source[1], target[0] + 1j * target[1], names
        self.messages: list[str] = []
        self.culprits = np.zeros(len(names), bool)
        self.is_mirrored = self.is_thin = self.is_senseless = False
        if len(names) >= 3:
            self._prefixes()
            self._mirror()
            self._exchanges()
            self._line()
        if len(names) >= 2:
            self._units()

    def _prefixes(self) -> None:
        bare = [side - PREFIX * np.floor(side.real / PREFIX) for side in (self._source, self._target)]
        for side in (self._source, self._target):
            prefix = np.floor(side.real / PREFIX)
            odd = prefix != np.sort(prefix)[len(prefix) // 2]
            if odd.any() and prefix.min() == 0 and _BETTER * _misfit(*bare) < _misfit(self._source, self._target):
                message = tr("Only some eastings have a zone prefix. Write these like the others: {names}.")
                self.messages.append(message.format(names=listed(self._names, odd)))
                self.culprits |= odd
        if self.culprits.any():
            self._source, self._target = bare

    def _mirror(self) -> None:
        misfit = _misfit(self._source, self._target)
        self.is_mirrored = _BETTER * _misfit(self._source.conj(), self._target) < misfit > 0.01 * np.std(self._target)
        if self.is_mirrored:
            message = tr(
                "One side is the mirror image of the other: its northing and easting are swapped. Exchange the two "
                "fields."
            )
            self.messages.append(message)
            self._source = self._source.conj()

    def _exchanges(self) -> None:
        def exchanged(pair: tuple[int, int]) -> ComplexArray:
            target = self._target.copy()
            target[list(pair)] = target[list(pair[::-1])]
            return target

        misfit = _misfit(self._source, self._target)
        suspects = np.argsort(-np.abs(_residuals(self._source, self._target)))[:_SUSPECTS].tolist()
        pair = min(combinations(sorted(suspects), 2), key=lambda pair: _misfit(self._source, exchanged(pair)))
        if _BETTER * _misfit(self._source, exchanged(pair)) < misfit > 0.001:
            message = tr(
                "The names {one} and {other} seem to be exchanged on one side: each fits the other's position."
            )
            self.messages.append(message.format(one=self._names[pair[0]], other=self._names[pair[1]]))
            self.culprits[list(pair)] = True
            self._target = exchanged(pair)

    def _line(self) -> None:
        def is_thin(side: ComplexArray) -> bool:
            length, width = np.linalg.svd(
                [side.real - side.real.mean(), side.imag - side.imag.mean()], compute_uv=False
            )
            return bool(width <= _THIN * length)

        # One wild point makes a line of its own side only.
        self.is_thin = is_thin(self._source) and is_thin(self._target)
        if self.is_thin:
            message = tr(
                "The common points lie almost in a line, so nothing is checked across it, not even swapped axes. Add a "
                "point to one side."
            )
            self.messages.append(message)

    def _units(self) -> None:
        scale = float(np.std(self._target) / np.std(self._source)) if np.std(self._source) else 1.0
        for ratio, side, points in (
            (scale, tr("source"), self._source),
            (1 / (scale or 1), tr("target"), self._target),
        ):
            if abs(ratio / _FOOT - 1) < 0.01:
                message = tr(
                    "The scale is {scale:.5f}, so the {side} seems to be in feet. Set its CRS, or check the unit."
                )
            elif 20_000 < ratio < 120_000 and np.abs(points).max() < 400:
                message = tr("The {side} seems to be in degrees, which are no plane coordinates. Set its CRS.")
                self.is_senseless = True
            elif ratio > 1.05 and abs(ratio * _FOOT - 1) >= 0.01 and not self.culprits.any():
                message = tr(
                    "The scale is {scale:.5g}, far from 1. Residuals are in the target's unit: check both sides' units."
                )
            else:
                continue
            self.messages.append(message.format(scale=scale, side=side))


def listed(names: Sequence[str], where: Mask) -> str:
    chosen = [names[place] for place in np.flatnonzero(where)]
    return ", ".join(chosen[:_MOST_LISTED]) + (f", … ({len(chosen)})" if len(chosen) > _MOST_LISTED else "")


def _residuals(source: ComplexArray, target: ComplexArray) -> ComplexArray:
    one, other = source - source.mean(), target - target.mean()
    return one * (np.vdot(one, other) / (np.vdot(one, one) or 1)) - other


def _misfit(source: ComplexArray, target: ComplexArray) -> float:
    return float(np.std(_residuals(source, target)))
