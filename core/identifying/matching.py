"""Finds the same places in two clouds that lie nearly over each other, but need share no vertex and no extent.

Votes propose shifts, and iterated closest points refine each to a similarity. A match counts by how unlikely so many
near points are by chance, so no tolerance has to be given.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from .clouds import Cloud, CloudIndex, Nearest, ranges, some_of
from .ground import rms

SIGNIFICANT = 14.0  # a score: minus the logarithm of the chance
_PROBES, _MOST_VOTES = 300, 400_000
_VOTING_CELLS = (0.5, 3.0, 12.0, 40.0, 150.0)  # metres
_EXACT = 0.01  # metres
_SHIFT_ONLY_ROUNDS, _ROUNDS = 3, 15
_LARGEST_TURN = 0.05  # radians, or the same change of scale
_LEAST_GRIP = 0.02
_SHARP = 30.0  # metres of noise


class Match(NamedTuple):
    score: float
    stations: Any  # of the same places: a row for each cloud
    noise: float  # metres RMS that no similarity removes
    grip: float  # the share of the points that hold it in its weakest direction: 0 along one straight line
    weakest: complex  # that direction
    is_perfect: bool  # every point that was tried lies on the other cloud

    @property
    def can_slide(self) -> bool:
        return self.grip < _LEAST_GRIP

    @property
    def is_sharp(self) -> bool:
        """Else it may score only because both clouds crowd in the same parts."""
        return self.noise <= _SHARP


def matches_between(one: Cloud, other: Cloud, window: complex, shifts: list[complex]) -> list[Match]:
    """The significant ones, in metres. `one` may have to move by `window` east and north, or by one of `shifts`."""
    forward, backward = _Matcher(one, CloudIndex(other)), _Matcher(other, CloudIndex(one))
    # A small cloud finds its place in a large one, but a sample of the large one may miss the small one.
    is_smaller = rms(one.points - one.points.mean()) <= rms(other.points - other.points.mean())
    votes = forward.voted_shifts(window) if is_smaller else [-shift for shift in backward.voted_shifts(window)]
    found = []
    for shift in distinct([*shifts, *votes], _VOTING_CELLS[0]):
        # The vertices of a generalised line lie on the detailed one, but not the other way round.
        there, back = forward.refined(shift), backward.refined(-shift)
        both = [there, back._replace(stations=back.stations[::-1]) if back else None]
        found += sorted((match for match in both if match), key=lambda match: (match.is_sharp, match.score))[-1:]
    return found


def distinct(shifts: list[complex], apart: float) -> list[complex]:
    kept: list[complex] = []
    for shift in shifts:
        if all(abs(shift - other) > apart for other in kept):
            kept.append(shift)
    return kept


class _Matcher:
    """Moves a sample of one cloud's vertices onto another cloud."""

    def __init__(self, cloud: Cloud, index: CloudIndex) -> None:
        self._index = index
        self._points, self._stations = np.unique(cloud.points, return_index=True)
        self._dimension = 1 if index.has_edges else 2  # in which a point can miss

    def voted_shifts(self, window: complex) -> list[complex]:
        """The commonest differences between the two clouds' points, seen finely and coarsely."""
        targets = np.unique(self._index.starts)
        targets = targets[np.argsort(targets.imag)]
        probes = self._points[some_of(len(self._points), _PROBES)]
        first, last = (np.searchsorted(targets.imag, probes.imag + side * window.imag) for side in (-1, 1))
        voters = some_of(len(probes), max(int(len(probes) * _MOST_VOTES / max((last - first).sum(), 1)), 30))
        owner, target = ranges(first[voters], last[voters])
        votes = targets[target] - probes[voters][owner]
        votes = votes[np.abs(votes.real) <= window.real]
        shifts = []
        for cell in _VOTING_CELLS if len(votes) else ():
            keys = np.rint(votes.real / cell).astype(np.int64) * 2**31 + np.rint(votes.imag / cell).astype(np.int64)
            cells, counts = np.unique(keys, return_counts=True)
            shifts += [complex(votes[keys == key].mean()) for key in cells[np.argsort(-counts, kind="stable")[:2]]]
        return shifts

    def refined(self, shift: complex) -> Match | None:
        chosen = self._over_the_other(shift)
        if len(chosen) < 3:
            return None
        start = moved = self._points[chosen] + shift
        usual = self._chance_distance(moved)
        for round_number in range(_ROUNDS):
            found = self._index.nearest(moved)
            score, limit = self._significance(found.distance, usual)
            is_near = found.distance < min(2 * limit, self._index.reach)
            if is_near.sum() < 3 or (round_number > _SHIFT_ONLY_ROUNDS and score < 0):
                return None
            step, grip, weakest = _step(moved, found, is_near, may_turn=round_number >= _SHIFT_ONLY_ROUNDS)
            moved = moved + step
            if round_number >= _SHIFT_ONLY_ROUNDS and np.abs(step).max() < limit / 100:
                break
        change = moved - start
        if score < SIGNIFICANT or rms(change - change.mean()) > _LARGEST_TURN * rms(start - start.mean()):
            return None
        stations = np.array([self._stations[chosen], found.station])[:, is_near]
        redundancy = max(1 - 4 / (self._dimension * is_near.sum()), 0.1)
        noise = rms(found.distance[is_near]) * math.sqrt(2 / self._dimension / redundancy)
        return Match(score, stations, noise, grip, weakest, bool(found.distance.max() < _EXACT))

    def _over_the_other(self, shift: complex) -> Any:
        """The indices of a sample of the points that lie within the other cloud's box."""
        points, targets, margin = self._points + shift, self._index.cloud.points, self._index.reach
        is_inside = np.ones(len(points), bool)
        for values, bounds in ((points.real, targets.real), (points.imag, targets.imag)):
            is_inside &= (values > bounds.min() - margin) & (values < bounds.max() + margin)
        inside = np.flatnonzero(is_inside)
        return inside[some_of(len(inside), _PROBES)]

    def _chance_distance(self, points: Any) -> float:
        """Within a share s of this distance from the other cloud, a share s ** dimension of misplaced points lie."""
        turns = np.exp(2.4j * np.arange(4 * len(points)))  # the golden angle, which repeats no direction
        distances = self._index.nearest(np.tile(points, 4) + turns * self._index.reach / 2).distance
        return max(float(np.quantile(distances, 0.2)) / 0.2 ** (1 / self._dimension), _EXACT)

    def _significance(self, distances: Any, usual: float) -> tuple[float, float]:
        """The best score of the k nearest points for any k, and how near those are."""
        limits = np.maximum(np.sort(distances), _EXACT)
        count = np.arange(1, len(limits) + 1)
        log_choices = np.cumsum(np.log(count[::-1] / count))
        log_chance = self._dimension * np.log(np.minimum(limits / usual, 1))
        # A similarity has four parameters, and so brings that many coordinates to agree in any case.
        scores = -log_choices - np.maximum(self._dimension * count - 4, 0) / self._dimension * log_chance
        scores[limits >= self._index.reach] = -np.inf
        scores[:2] = -np.inf
        best = int(np.argmax(scores))
        return float(scores[best]), float(limits[best] if scores[best] > 0 else np.median(limits))


def _step(points: Any, found: Nearest, is_near: Any, may_turn: bool) -> tuple[Any, float, complex]:
    """The least-squares move of all points, the grip and its direction. A point may slide along an edge."""
    arms = points - points[is_near].mean()
    arms /= max(rms(arms[is_near]), _EXACT)
    on_edge, on_point = np.flatnonzero(is_near & (found.normal != 0)), np.flatnonzero(is_near & (found.normal == 0))
    rows = np.concatenate([on_edge, on_point, on_point])
    directions = np.concatenate([found.normal[on_edge], np.ones(len(on_point)), np.full(len(on_point), 1j)])
    moves = np.array([np.ones_like(arms), np.full_like(arms, 1j), arms, 1j * arms])[: 4 if may_turn else 2]
    design = (moves[:, rows] * directions.conj()).real.T
    misses = ((found.point - points)[rows] * directions.conj()).real
    grips, axes = np.linalg.eigh(design[:, :2].T @ design[:, :2] / len(rows))
    return np.linalg.lstsq(design, misses, rcond=0.02)[0] @ moves, float(grips[0]), complex(*axes[:, 0])
