"""The rows of the table, and what follows from them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from ....core.identifying.ground import farthest_apart
from ...common.crs.datums import Datum
from .search import Placing, Search
from .shifts import CandidateShift, is_modern
from .systems import CandidateCrs, Origin

AGREEMENT = 1.0  # metres within which answers say the same
_TWINS = 0.002
_WGS_84 = "World Geodetic System 1984"
_CLASSIC_CODES = range(4000, 5000)  # EPSG's later geographic CRSs are mostly for special uses


@dataclass(eq=False)
class Answer:
    placing: Placing
    shift: CandidateShift
    miss: float  # metres
    positions: Any  # where it puts `Search.points`, on the evidence's datum
    fits: bool = True
    # With matched shapes only:
    offset: float = 0.0  # the part of the miss that all points share
    fits_with_bias: bool = False  # if the reference is some metres off as a whole
    is_loose: bool = False  # it fits only so
    room: float = 0.0  # the area in which a layer would fit such an answer by luck, in m²
    grade: float = 0  # the miss, in steps that the reference can tell apart; without a known shift, ½ or infinite
    is_proof: bool = False

    def apart_from(self, other: Answer) -> float:
        return farthest_apart(self.positions, other.positions)


@dataclass
class Identification:
    search: Search
    rows: list[Answer]  # those that fit come first
    stated_crs: Answer | None  # the layer as it stands, if that comes near
    noise: float | None = None  # metres RMS between the matched shapes; None if none were matched
    is_ambiguous: bool = False  # the shapes match in several places

    @property
    def group(self) -> list[Answer]:
        return [row for row in self.rows if row.fits]

    def apart(self, one: Answer, other: Answer) -> float:
        """PROJ takes both GDA94 and GDA2020 for WGS 84, and yet sets them 1.5 m apart. So both ways count."""
        return max(one.apart_from(other), self.search.directly_apart(one.placing, other.placing))

    @property
    def spread(self) -> float:
        pairs = list(combinations(self.group, 2))
        spread = max((one.apart_from(other) for one, other in pairs), default=0.0)
        # It is slow to look up the shifts between all datums, and needless once the answers disagree.
        return max([spread, *(self.apart(*pair) for pair in pairs if spread <= AGREEMENT or pair[0] is self.rows[0])])

    @property
    def is_decided(self) -> bool:
        is_open = self.is_ambiguous or any(row.shift.is_vague or row.is_loose for row in self.group)
        return not is_open and any(row.is_proof for row in self.group) and self.spread <= AGREEMENT


def identification(search: Search, answers: list[Answer]) -> Identification:
    """Twins become one row, and the rows are ranked."""
    stated = [one for one in answers if one.placing.system is search.of_layers[0] and not one.placing.repair.step_count]
    rows: list[Answer] = []
    for answer in sorted(answers, key=lambda one: _plainness(search, one)):
        if not any(_are_twins(answer, row) for row in rows):
            rows.append(answer)
    return Identification(search, sorted(rows, key=lambda one: _rank(search, one)), stated[0] if stated else None)


def _are_twins(one: Answer, other: Answer) -> bool:
    first, second = (_from_greenwich(answer.placing.system.datum) for answer in (one, other))
    return first.is_like(second) and one.apart_from(other) < _TWINS


def _from_greenwich(datum: Datum) -> Datum:
    """EPSG counts "NGO 1948 (Oslo)" as another datum than "NGO 1948"."""
    return replace(datum, frame=datum.frame.partition(" (")[0]) if datum.prime_meridian else datum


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
    is_own = system.origin == Origin.OWN_MERIDIAN
    is_unproven = answer.room > 0 and not answer.shift.is_known
    is_outside = bool(system.area.degrees_outside(search.place.real, search.place.imag) > 0.5)
    # The reference's datum wins a tie. Not so WGS 84, which people give for any modern datum.
    is_shared = answer.room > 0 and system.datum.is_like(search.datum) and system.datum.frame != _WGS_84
    by_evidence = is_own, answer.grade, repair.step_count, not is_shared, system.origin, is_unproven, is_outside
    return False, *by_evidence, *_rarity(system), answer.miss


def _rarity(system: CandidateCrs) -> tuple[Any, ...]:
    datum = system.datum
    # Surveys are on a national datum, but degrees mostly come from GNSS or the web.
    is_unusual = (datum.area.half_width == 180) if system.unit else datum.frame != _WGS_84
    is_late_entry = datum.base.get("id", {}).get("code", 0) not in _CLASSIC_CODES
    return is_unusual, is_late_entry, not is_modern(datum), -datum.area.half_width
