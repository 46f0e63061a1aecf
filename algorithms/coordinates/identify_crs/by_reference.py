"""The answers when places of the layer have been found in a reference."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ....core.identifying.ground import fitted_similarity, rms
from ....core.maths import METRES_PER_DEGREE
from ....core.messages import tr
from ...common.crs.datums import Datum
from .answers import AGREEMENT, Answer, Identification, identification
from .by_place import meridian_text
from .pairing import Pairs
from .search import OWN_MERIDIAN_REACH, Placing, Search, meridian_of, own_meridian
from .shifts import UNKNOWN_SHIFT, CandidateShift
from .systems import Origin

_LEAST_TOLERANCE = 0.1  # metres
_NOISIEST_PROOF, _LARGEST_BIAS = 10.0, 15.0  # metres
_SAME_MISS = 0.002  # metres
_STRAIN_PER_METRE = 1e-6  # the turn and scale that go with each metre of doubt in a datum shift
_LARGEST_STRAIN = 50e-6
_ROUND_MINUTES = (60, 30, 15, 10, 5, 3, 1, 0.6)  # the last is 0.01°
_ODDS = 400  # against an answer, from which it no longer counts


def identify_by_reference(search: Search, pairings: list[Pairs]) -> Identification:
    answers: list[Answer] = []
    for pairs in pairings:
        judge = _Judge(search, pairs)
        answers += map(judge.answer, search.placings)
        own_meridians = map(judge.own_meridian, search.own_meridian_placings)
        answers += (own for own in own_meridians if own.fits or own.fits_with_bias)
    match = pairings[0].match
    is_ambiguous = len(pairings) > 1 or match.can_slide
    if not is_ambiguous:
        _rule_out_the_lucky(answers)
    _allow_for_a_biased_reference(answers)
    # Near misses stay in the table: they show by how much the other datums fail.
    answers = [one for one in answers if one.fits or one.miss <= UNKNOWN_SHIFT]
    found = identification(search, sorted(answers, key=lambda one: (not one.fits, one.miss)))
    found.rows = [row for row in found.rows if row.fits or row.placing.system.definition != ""]
    return replace(found, noise=match.noise, is_ambiguous=is_ambiguous)


def _allow_for_a_biased_reference(answers: list[Answer]) -> None:
    """A map is often some metres off as a whole. That is assumed as far as the answers that fit need it too."""
    # An unknown shift or an own meridian takes up a miss, and so says little of the reference.
    rivals = [one for one in answers if not one.shift.is_vague]
    usual = [one for one in rivals if one.placing.system.origin != Origin.OWN_MERIDIAN]
    if any(one.fits or one.fits_with_bias for one in usual):
        rivals = usual
    fitting = [one for one in rivals if one.fits]
    largest_miss = max((one.miss + _SAME_MISS for one in fitting), default=-math.inf)
    # The chance that a bias brings a wrong answer within some distance grows with the square of that distance.
    likely_bias = math.sqrt(_ODDS) * min((one.offset for one in fitting), default=math.inf)
    for answer in rivals:
        may_be_bias = answer.fits_with_bias and answer.offset <= likely_bias
        if not answer.fits and (answer.miss <= largest_miss or may_be_bias):
            answer.fits, answer.is_proof = True, False
            answer.is_loose = not fitting or answer.offset > AGREEMENT


def _rule_out_the_lucky(answers: list[Answer]) -> None:
    """An answer that allows 300 m fits by luck, if another that allows 1 m fits too."""
    best = min((one for one in answers if one.fits), key=lambda one: one.room, default=None)
    for answer in answers:
        if best and answer.room > _ODDS * best.room:
            answer.fits = answer.fits and not answer.shift.is_vague and answer.apart_from(best) <= AGREEMENT


class _Judge:
    def __init__(self, search: Search, pairs: Pairs) -> None:
        self._search, self._pairs = search, pairs
        noise, count = pairs.match.noise, len(pairs.points)
        # A reference's errors are seldom independent, so many points do not average them away.
        weakness = math.sqrt(0.5 / max(pairs.match.grip, 0.02))
        self._tolerance = max(_LEAST_TOLERANCE, noise * weakness * max(1.0, 3 / math.sqrt(count)))
        self._targets: dict[Datum, Any] = {}

    def _misses(self, placing: Placing) -> Any:
        search, positions, datum = self._search, self._pairs.positions, placing.system.datum
        if datum not in self._targets:
            self._targets[datum] = search.ground.plane(positions + search.shift_to(datum).at(positions))
        return search.ground.plane(placing.positions(self._pairs.points)) - self._targets[datum]

    def answer(self, placing: Placing) -> Answer:
        search = self._search
        shift, misses = search.shift_to(placing.system.datum), self._misses(placing)
        targets = self._targets[placing.system.datum]
        miss, match = rms(misses), self._pairs.match
        if match.can_slide:  # only the miss across the line counts
            misses = misses - (misses.mean() * match.weakest.conjugate()).real * match.weakest
        offset, turned = fitted_similarity(targets, misses)
        allowed = self._tolerance + shift.slack
        strain = self._strain(shift) * rms(targets - targets.mean())
        is_parallel = max(rms(turned), rms(misses - offset - turned) / 2) <= self._tolerance + strain
        # A turn that noise cannot explain may be the reference's, so the answer stays; but it may be a site's too.
        is_unturned = rms(turned) <= max(_LEAST_TOLERANCE / 2, 3 * match.noise / math.sqrt(len(misses))) + strain
        grade = int(abs(offset) / max(self._tolerance, AGREEMENT / 2))
        is_close = abs(offset) <= max(self._tolerance, AGREEMENT)  # in itself, whatever the shift's accuracy allows
        return Answer(
            placing,
            shift,
            miss,
            search.positions(placing, search.points),
            fits=is_parallel and abs(offset) <= allowed,
            offset=abs(offset),
            fits_with_bias=is_parallel and abs(offset) <= _LARGEST_BIAS,
            room=allowed**2,
            grade=(math.inf if grade else 0.5) if shift.is_vague else grade,
            is_proof=shift.is_known and is_close and is_unturned and match.noise <= _NOISIEST_PROOF,
        )

    def _strain(self, shift: CandidateShift) -> float:
        """By how many metres in a metre the error of that shift may change across the layer."""
        strain = min(shift.slack * _STRAIN_PER_METRE, _LARGEST_STRAIN)
        if shift.is_known:
            return strain
        # A shift is one vector in space. The horizon tilts under it, and the meridians converge.
        convergence = math.tan(math.radians(min(abs(self._search.place.imag), 80)))
        return strain + math.radians(shift.slack / METRES_PER_DEGREE) * (1 + convergence)

    def own_meridian(self, trial: Placing) -> Answer:
        """The roundest that fits; else the one that fits best."""
        metres_per_degree = self._search.ground.metres_per_degree
        solved = meridian_of(trial) - self._misses(trial).real.mean() / metres_per_degree
        allowed = self._tolerance + self._search.shift_to(trial.system.datum).slack
        for minutes in _ROUND_MINUTES:
            meridian, spacing = round(solved * 60 / minutes) * minutes / 60, minutes / 60 * metres_per_degree
            if abs(meridian - solved) * metres_per_degree > allowed:
                continue
            if (answer := self._with_meridian(trial, meridian)).fits:
                answer.room *= 2 * OWN_MERIDIAN_REACH / spacing
                answer.is_proof = answer.is_proof and allowed < spacing / 100
                return answer
        # It takes up any miss to the east, so only the northings and the turn speak for it.
        answer = self._with_meridian(trial, round(solved, 9))
        answer.room = allowed * OWN_MERIDIAN_REACH
        from_whole_minute = abs(solved - round(solved * 60) / 60) * metres_per_degree
        may_be_bias = AGREEMENT < from_whole_minute <= _LARGEST_BIAS
        answer.is_proof = answer.is_proof and allowed <= AGREEMENT / 2 and not may_be_bias
        return answer

    def _with_meridian(self, trial: Placing, meridian: float) -> Answer:
        name = tr("Gauss-Krüger, own central meridian {meridian}").format(meridian=meridian_text(meridian))
        return self.answer(own_meridian(trial.system.datum, trial.repair, meridian, name))
