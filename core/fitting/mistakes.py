"""Names the usual mistakes in a list of common points. Each is tried undone, under a plain similarity.

Positions are complex numbers here, east + i·north, roughly in metres.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from ..grids.zones import PREFIX
from ..maths import Array, ComplexArray, Mask
from ..messages import tr
from ..transformations.heights import OTHER_UNIT
from ..transformations.step import through
from ..transformations.systems import Frame
from .common_points import CommonPoints, listed

_PROOF = 10  # undoing a mistake makes the residuals this many times smaller
_COLLINEAR = 0.02  # the width over the length of points that lie in a line
_MOST_SUSPECTS = 25  # of the worst points, among which exchanged names are sought
_FOOT = 0.3048


@dataclass
class Mistakes:
    wrong_points: Mask  # those with an odd zone prefix, or with each other's names
    warnings: list[str] = field(default_factory=list)
    is_mirrored: bool = False
    is_collinear: bool = False
    has_degrees_as_metres: bool = False
    has_other_unit: bool = False


def find_mistakes(points: CommonPoints, frames: tuple[Frame, Frame], examined: Mask) -> Mistakes:
    """Among the `examined` points. Each mistake is undone before the next is sought."""
    mistakes, indices = Mistakes(np.zeros(len(examined), bool)), np.flatnonzero(examined)
    if len(indices) < 2:
        return mistakes
    names = [points.names[index] for index in indices]
    source, target = (
        _from_above(frames[0], points.source[:, indices]),
        _from_above(frames[1], points.target[:, indices]),
    )
    if len(indices) >= 3:
        for is_odd in _odd_prefixes(source, target):
            message = tr("Only some eastings have a zone prefix. Write these like the others: {names}.")
            mistakes.warnings.append(message.format(names=listed(names, is_odd)))
            mistakes.wrong_points[indices[is_odd]] = True
        if mistakes.wrong_points.any():
            source, target = _without_prefix(source), _without_prefix(target)

        mistakes.is_mirrored = _is_mirrored(source, target)
        if mistakes.is_mirrored:
            message = tr(
                "One side is the mirror image of the other: its northing and easting are swapped. Exchange the two "
                "fields."
            )
            mistakes.warnings.append(message)
            source = source.conj()

        if pair := _exchanged_pair(source, target):
            message = tr(
                "The names {one} and {other} seem to be exchanged on one side: each fits the other's position."
            )
            mistakes.warnings.append(message.format(one=names[pair[0]], other=names[pair[1]]))
            mistakes.wrong_points[indices[list(pair)]] = True
            target = _with_exchanged(target, pair)

        # One wild point makes a line of its own side only.
        mistakes.is_collinear = _is_collinear(source) and _is_collinear(target)
        if mistakes.is_collinear:
            message = tr(
                "The common points lie almost in a line, so nothing is checked across it, not even swapped axes. Add a "
                "point to one side."
            )
            mistakes.warnings.append(message)
    _check_units(source, target, mistakes)
    return mistakes


def _from_above(frame: Frame, points: Array) -> ComplexArray:
    footprint = frame.system.footprint(through(frame.to_metres(), points))
    east, north = footprint if frame.is_plane else frame.system.flattened(footprint, np.median(footprint, axis=1))
    return east + 1j * north


def _without_prefix(side: ComplexArray) -> ComplexArray:
    return side - PREFIX * np.floor(side.real / PREFIX)


def _odd_prefixes(source: ComplexArray, target: ComplexArray) -> list[Mask]:
    """For each side on which only some eastings have a prefix: the points that differ from most."""
    if not _is_much_better(_misfit(_without_prefix(source), _without_prefix(target)), _misfit(source, target)):
        return []
    found = []
    for side in (source, target):
        prefixes = np.floor(side.real / PREFIX)
        is_odd = prefixes != np.sort(prefixes)[len(prefixes) // 2]
        if is_odd.any() and prefixes.min() == 0:
            found.append(is_odd)
    return found


def _is_mirrored(source: ComplexArray, target: ComplexArray) -> bool:
    misfit = _misfit(source, target)
    is_gross = misfit > 0.01 * float(np.std(target))
    return is_gross and _is_much_better(_misfit(source.conj(), target), misfit)


def _exchanged_pair(source: ComplexArray, target: ComplexArray) -> tuple[int, int] | None:
    def misfit_with(pair: tuple[int, int]) -> float:
        return _misfit(source, _with_exchanged(target, pair))

    suspects = np.argsort(-np.abs(_residuals(source, target)))[:_MOST_SUSPECTS].tolist()
    best_pair = min(combinations(sorted(suspects), 2), key=misfit_with)
    misfit = _misfit(source, target)
    return best_pair if misfit > 0.001 and _is_much_better(misfit_with(best_pair), misfit) else None


def _with_exchanged(side: ComplexArray, pair: tuple[int, int]) -> ComplexArray:
    one, other = pair
    result = side.copy()
    result[one], result[other] = side[other], side[one]
    return result


def _is_collinear(side: ComplexArray) -> bool:
    centred = side - side.mean()
    length, width = np.linalg.svd([centred.real, centred.imag], compute_uv=False)
    return bool(width <= _COLLINEAR * length)


def _check_units(source: ComplexArray, target: ComplexArray, mistakes: Mistakes) -> None:
    source_size, target_size = float(np.std(source)), float(np.std(target))
    if not (source_size and target_size):
        return
    scale = target_size / source_size
    # `unit` is the length of that side's unit, if the other side is in metres.
    sides = (
        (tr("source"), tr('"Source: unit of a site system" (SOURCE_UNIT)'), source, scale),
        (tr("target"), tr('"Target: unit of a site system" (TARGET_UNIT)'), target, 1 / scale),
    )
    for side, parameter, positions, unit in sides:
        if _is_foot(unit):
            message = tr(
                "The scale is {scale:.5f}, so the {side} seems to be in feet. For a site system, choose feet in "
                "{parameter}. Otherwise check its CRS."
            )
        elif 20_000 < unit < 120_000 and np.abs(positions).max() < 400:
            message = tr("The {side} seems to be in degrees, which are no plane coordinates. Set its CRS.")
            mistakes.has_degrees_as_metres = True
        elif unit > OTHER_UNIT and not _is_foot(1 / unit) and not mistakes.wrong_points.any():
            message = tr(
                "The scale is {scale:.5g}, far from 1, so the two sides seem to have different units. For a site "
                'system, choose its unit in "Source: unit of a site system" (SOURCE_UNIT) or '
                '"Target: unit of a site system" (TARGET_UNIT).'
            )
        else:
            continue
        mistakes.has_other_unit = True
        mistakes.warnings.append(message.format(scale=scale, side=side, parameter=parameter))


def _is_foot(metres: float) -> bool:
    return abs(metres / _FOOT - 1) < 0.01


def _is_much_better(misfit: float, than: float) -> bool:
    return _PROOF * misfit < than


def _residuals(source: ComplexArray, target: ComplexArray) -> ComplexArray:
    """Of the best similarity."""
    source, target = source - source.mean(), target - target.mean()
    return source * (np.vdot(source, target) / (np.vdot(source, source) or 1)) - target


def _misfit(source: ComplexArray, target: ComplexArray) -> float:
    return float(np.std(_residuals(source, target)))
