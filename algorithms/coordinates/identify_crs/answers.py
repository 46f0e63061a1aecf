"""The rows of the table, and what follows from them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .search import Placing, Search
from .shifts import CandidateShift, is_modern
from .systems import Origin

AGREEMENT = 1.0  # metres within which answers say the same
_TWINS = 0.002
_WGS_84 = "World Geodetic System 1984"


@dataclass(eq=False)
class Answer:
    placing: Placing
    shift: CandidateShift
    miss: float  # metres
    places: Any  # where it puts `Search.points`, on the ground
    fits: bool = True
    # With matched shapes only:
    room: float = 0.0  # the area in which a layer would fit such an answer by luck, in m²
    grade: int = 0  # the miss, in steps that the reference can tell apart
    is_proof: bool = False

    def apart_from(self, other: Answer) -> float:
        return float(np.abs(self.places - other.places).max())


@dataclass
class Identification:
    rows: list[Answer]  # those that fit come first
    stated_crs: Answer | None  # the layer as it stands, if that comes near
    noise: float | None = None  # metres RMS between the matched shapes; None if none were matched
    is_ambiguous: bool = False  # the shapes match in several places

    @property
    def group(self) -> list[Answer]:
        return [row for row in self.rows if row.fits]

    @property
    def spread(self) -> float:
        return max((one.apart_from(other) for one in self.group for other in self.group), default=0.0)

    @property
    def is_decided(self) -> bool:
        is_open = self.is_ambiguous or any(row.shift.is_vague for row in self.group)
        return not is_open and any(row.is_proof for row in self.group) and self.spread <= AGREEMENT


def identification(search: Search, answers: list[Answer]) -> Identification:
    """Twins become one row, and the rows are ranked."""
    stated = [one for one in answers if one.placing.system is search.of_layers[0] and not one.placing.repair.step_count]
    rows: list[Answer] = []
    for answer in sorted(answers, key=lambda one: _plainness(search, one)):
        if not any(_are_twins(answer, row) for row in rows):
            rows.append(answer)
    return Identification(sorted(rows, key=lambda one: _rank(search, one)), stated[0] if stated else None)


def _are_twins(one: Answer, other: Answer) -> bool:
    return one.placing.system.datum.is_like(other.placing.system.datum) and one.apart_from(other) < _TWINS


def _plainness(search: Search, answer: Answer) -> tuple[Any, ...]:
    system, repair = answer.placing
    is_outside = not system.area.contains(search.place.real, search.place.imag)
    # EPSG has each 6° zone without a prefix twice; users know it by the shorter name.
    return not answer.fits, system.origin, repair.step_count, is_outside, len(system.name)


def _rank(search: Search, answer: Answer) -> tuple[Any, ...]:
    """The order among those that fit is a guess: the usual before the rare."""
    system, repair = answer.placing
    if not answer.fits:
        return True, answer.miss
    # Surveys are on a national datum, but degrees mostly come from GNSS or the web.
    is_rare_datum = (system.datum.area.half_width == 180) if system.unit else system.datum.frame != _WGS_84
    is_outside = system.area.degrees_outside(search.place.real, search.place.imag) > 0.5
    is_vague = answer.shift.is_vague and answer.room > 0
    usualness = bool(is_outside), is_rare_datum, not is_modern(system.datum), answer.miss
    is_own = system.origin == Origin.OWN_MERIDIAN
    return False, is_own, is_vague, answer.grade, repair.step_count, system.origin, *usualness
