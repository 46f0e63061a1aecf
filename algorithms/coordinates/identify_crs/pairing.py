"""Turns a reference layer into common points: places of the layer whose true positions are known."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ....core.identifying.clouds import Cloud
from ....core.identifying.ground import rms
from ....core.identifying.matching import Match, distinct, matches_between
from .sampling import Sample
from .search import Placing, Search
from .shifts import UNKNOWN_SHIFT

_WINDOW = 2 * UNKNOWN_SHIFT  # metres around a placing in which a match is looked for
_AS_GOOD = 0.85  # of the best score
_MOST_STARTS = 8


class Pairs(NamedTuple):
    points: Any  # the layer's own numbers
    positions: Any  # longitude + i latitude on the reference's datum
    match: Match
    placing: Placing  # from which the match was found


class _Seed(NamedTuple):
    placing: Placing
    window: complex
    shifts: list[complex]  # to the other placings that are nearly the same


def pairings(search: Search, layer: Sample, reference: Sample) -> list[Pairs]:
    """The best first. There are several if the shapes repeat, as in a regular grid; none if they match nowhere."""
    found: list[Pairs] = []
    seeds = _seeds(search)
    for own, other in _comparable(layer, reference):
        for seed in seeds:
            search.run.stop_if_cancelled()
            found += _pairs(search, seed, own, other)
            if any(pairs.match.is_perfect and not pairs.match.can_slide for pairs in found):
                return _best(search, found)
    return _best(search, found)


def _comparable(layer: Sample, reference: Sample) -> list[tuple[Cloud, Cloud]]:
    """Vertices with vertices, with edges, and with centroids."""
    clouds = [(layer.vertices, reference.vertices)]
    has_edges = bool(layer.outlines.is_joined.any()), bool(reference.outlines.is_joined.any())
    if any(has_edges):
        clouds.append((layer.outlines, reference.outlines))
    if has_edges == (True, False):
        clouds.append((layer.centroids, reference.vertices))
    if has_edges == (False, True):
        clouds.append((layer.vertices, reference.centroids))
    return [pair for pair in clouds if min(len(cloud.points) for cloud in pair) >= 3]


def _seeds(search: Search) -> list[_Seed]:
    seeds: list[_Seed] = []
    for placings, window in (
        (search.placings, complex(_WINDOW, _WINDOW)),
        (search.own_meridian_placings, complex(np.inf, _WINDOW)),
    ):
        taken: list[tuple[Any, _Seed]] = []
        for placing in sorted(placings, key=lambda one: search.shift_to(one.system.datum).slack):
            places = search.on_ground(placing, search.points)
            near = [(other, seed) for other, seed in taken if np.abs(places - other).max() < _WINDOW - UNKNOWN_SHIFT]
            if not near:
                taken.append((places, _Seed(placing, window, [0j])))
            elif np.isfinite(window.real):
                near[0][1].shifts.append(complex((places - near[0][0]).mean()))
        seeds += [seed for _, seed in taken]
    return seeds


def _pairs(search: Search, seed: _Seed, own: Cloud, other: Cloud) -> list[Pairs]:
    places = search.on_ground(seed.placing, own.points)
    is_placed = np.isfinite(places)
    if is_placed.sum() < 3:
        return []
    own, placed = own.only(is_placed), own._replace(points=places).only(is_placed)
    target = other._replace(points=search.ground.plane(other.points))
    matches = matches_between(placed, target, seed.window, distinct(seed.shifts, 2.0)[:_MOST_STARTS])
    return [Pairs(own.at(match.stations[0]), other.at(match.stations[1]), match, seed.placing) for match in matches]


def _best(search: Search, found: list[Pairs]) -> list[Pairs]:
    sharp = [pairs for pairs in found if pairs.match.is_sharp]
    found = sorted(sharp or found, key=lambda pairs: -pairs.match.score)
    kept: list[Pairs] = []
    for pairs in found:
        # A match that can slide does not outdo one that cannot, however well it fits across.
        rival = next(one for one in found if pairs.match.can_slide or not one.match.can_slide)
        if pairs.match.score >= _AS_GOOD * rival.match.score and not any(_agree(search, pairs, one) for one in kept):
            kept.append(pairs)
    return kept


def _agree(search: Search, one: Pairs, other: Pairs) -> bool:
    """Whether both put the layer in the same place, as far as their noise shows."""

    def affine_misses(pairs: Pairs, points: Any) -> Any:
        # The misses of one placing are fitted, not the places: over a whole country those are far from affine.
        misses = search.ground.plane(pairs.positions) - search.on_ground(one.placing, pairs.points)
        if not np.isfinite(misses).all():
            return np.full(len(points), np.nan)
        # Affine, since the layer's numbers may be degrees, or have exchanged axes.
        middle, size = pairs.points.mean(), rms(pairs.points - pairs.points.mean()) or 1.0
        design, wanted = (
            np.column_stack([np.ones(len(arms)), arms.real, arms.imag])
            for arms in ((pairs.points - middle) / size, (points - middle) / size)
        )
        return wanted @ np.linalg.lstsq(design, misses, rcond=1e-6)[0]

    differences = affine_misses(one, other.points) - affine_misses(other, other.points)
    return abs(differences.mean()) < max(1.0, 2 * (one.match.noise + other.match.noise))
