"""What to set when a file does not read. Every proposal has been tried on the file's first rows, and is whole.

Only the user knows the datum and the zone. Where they are needed, the trial has a stand-in, and the advice asks.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.base.coordinates import Coordinates
from ....core.files.base.reader import Reader
from ....core.files.points.number_kinds import NumberKind, has_unit_signs, number_kind
from ....core.grids.zones import GK3, GK6, UTM
from ....core.messages import tr
from ...common.crs.datums import datum_of
from ...common.crs.definitions import is_geographic
from ...common.running.options import FROM_CRS, grid_names
from ...common.running.run import Run
from ...common.running.zonings import ZONINGS
from .trial import TrialOutcome, try_settings

Settings = dict[str, Any]
_NO_GRID: Settings = {"ZONE": None, "CENTRAL_MERIDIAN": None, "GRID_CRS": None, "EASTING": 0}
_MOST_OPTIONS = 6  # of COLUMNS


class _Proposal(NamedTuple):
    settings: Settings  # as tried
    words: list[str]  # the same for the user, with questions in place of the stand-ins
    has_stand_in_grid: bool = False


class ImportAdviser:
    """Make it before the run has used the reader, or filled in any parameter."""

    def __init__(self, run: Run, reader: Reader) -> None:
        self._run, self._reader, self._given = run, reader.unread_copy(), dict(run.parameters)
        self._coordinates, self._datum_crs = Coordinates(run.option("COORDINATES")), run.crs("DATUM")
        self._has_grid_crs = run.option("GRID") == FROM_CRS and run.given("GRID_CRS")
        self._is_grid_chosen = run.option("GRID") != ZONINGS.index(GK6) or run.given("ZONE")

    def completed(self, refusal: str) -> str:
        """That message, with all that must be set for the file to read."""
        return f"{refusal} {self._advice(self._candidates())}".rstrip()

    def on_first_rows(self) -> str:
        """For a run that goes on. Empty if the first rows land well, or if nothing that was tried does better."""
        outcome = self._try({})
        if outcome.is_plausible:
            return ""
        candidates = iter([_Proposal({}, [])]) if outcome.has_points else self._candidates()
        advice = self._advice(candidates)
        return advice and f"{tr('Most points do not land where they should.')} {advice}"

    def _try(self, settings: Settings) -> TrialOutcome:
        return try_settings(self._run, {**self._given, **settings}, self._reader)

    def _advice(self, candidates: Iterator[_Proposal]) -> str:
        for candidate in candidates:
            columns = self._columns_needed(candidate)
            if columns is None:
                continue
            words = candidate.words + ([_columns_in_words(columns)] if columns else [])
            return tr("To read this file, set: {settings}.").format(settings="; ".join(words)) if words else ""
        return ""

    def _columns_needed(self, candidate: _Proposal) -> list[str] | None:
        """The values of COLUMNS with which the rows land; empty if they land without; None if they never do."""
        settings = candidate.settings
        outcome = self._try(settings)
        if outcome.is_plausible:
            return []
        if outcome.is_order_stated and candidate.has_stand_in_grid:
            return None
        options = outcome.other_columns[: 2 * _MOST_OPTIONS]
        landing = [columns for columns in options if self._try({**settings, "COLUMNS": columns}).is_plausible]
        return landing[:_MOST_OPTIONS] or None

    def _candidates(self) -> Iterator[_Proposal]:
        """The fewest changes first."""
        yield _Proposal({}, [])
        kind = number_kind(self._reader, self._given.get("COLUMNS") or "")
        if kind is NumberKind.GEOCENTRIC:
            yield self._with_datum(self._of_kind(Coordinates.GEOCENTRIC))
        elif kind is NumberKind.ANGLES:
            yield from map(self._with_datum, self._as_angles())
        elif kind is not NumberKind.SMALL:
            yield from self._in_a_grid(kind)
        if kind in (NumberKind.SMALL, NumberKind.ANGLES):
            yield self._of_kind(Coordinates.SITE)

    def _as_angles(self) -> Iterator[_Proposal]:
        if self._coordinates.are_angles:
            yield _Proposal({}, [])
        decimal, packed = self._of_kind(Coordinates.DEGREES), self._of_kind(Coordinates.PACKED)
        may_be_packed = self._columns_needed(self._with_datum(packed)) is not None
        if decimal.words and packed.words and may_be_packed and not has_unit_signs(self._reader):
            either = tr("{decimal}, or, if 114.2005 means 114°20′05″, {packed}")
            decimal = decimal._replace(words=[either.format(decimal=decimal.words[0], packed=packed.words[0])])
        if self._coordinates == Coordinates.GRID and not has_unit_signs(self._reader):
            site = self._of_kind(Coordinates.SITE)
            if self._columns_needed(site) is not None:
                on_a_site = tr("COORDINATES to a site system, if these are lengths")
                decimal = decimal._replace(words=[_either(decimal.words[0], on_a_site)])
        yield from (decimal, packed)

    def _in_a_grid(self, kind: NumberKind) -> Iterator[_Proposal]:
        # On the stand-in datum, any number of seven digits passes for an easting of the default grid.
        if self._is_grid_chosen or self._datum_crs is not None or kind is NumberKind.WITH_ZONES:
            yield self._with_datum(self._of_kind(Coordinates.GRID))
        if self._has_grid_crs:
            return
        if kind is NumberKind.PREFIXED or (kind is NumberKind.SEVEN_DIGITS and self._datum_crs is not None):
            yield from map(self._with_datum, self._with_prefix())
        if kind is not NumberKind.PREFIXED:
            yield from self._without_prefix(kind)

    def _of_kind(self, coordinates: Coordinates) -> _Proposal:
        if coordinates == self._coordinates:
            return _Proposal({}, [])
        name = self._run.algorithm.parameterDefinition("COORDINATES").options()[coordinates]
        return _Proposal({"COORDINATES": int(coordinates)}, [_option_in_words("COORDINATES", name, coordinates)])

    def _with_datum(self, candidate: _Proposal) -> _Proposal:
        if self._datum_crs is not None or self._reader.metadata.crs or self._has_grid_crs:
            return candidate
        stand_in = {"DATUM": _any_datum()}
        return _Proposal(candidate.settings | stand_in, [*candidate.words, tr("DATUM to the file's datum")])

    def _with_prefix(self) -> Iterator[_Proposal]:
        as_grid, names = self._of_kind(Coordinates.GRID), grid_names()
        for number in (ZONINGS.index(GK6), ZONINGS.index(GK3)):
            # Only the datum's area tells the two widths apart.
            grid = _either_width() if self._datum_crs is None else _option_in_words("GRID", names[number], number)
            words = [*as_grid.words, grid, *self._to_empty(_NO_GRID)]
            yield _Proposal({**as_grid.settings, **_NO_GRID, "GRID": number}, words)

    def _without_prefix(self, kind: NumberKind) -> Iterator[_Proposal]:
        """Nothing in the numbers tells the zone, so one where the datum is used stands in for it."""
        as_grid, own_crs = self._of_kind(Coordinates.GRID), tr('GRID to "A projected CRS", and GRID_CRS to its CRS')
        datum_crs = _any_datum() if self._datum_crs is None else self._datum_crs
        and_datum = ", " + tr("and DATUM to its datum") if self._datum_crs is None else ""
        if is_geographic(datum_crs):
            zone_words = tr("GRID and ZONE to the file's zone system and zone, such as UTM") + and_datum
            words = [*as_grid.words, _either(zone_words, own_crs)]
            zone = abs(float(UTM.zone_of(*np.array([datum_of(datum_crs).area.centre]).T)[0]))
            for sign in (1, -1):
                in_utm = {"GRID": ZONINGS.index(UTM), "ZONE": sign * zone, "DATUM": datum_crs}
                yield _Proposal({**as_grid.settings, **_NO_GRID, **in_utm}, words, has_stand_in_grid=True)
        # A site system stands in for a CRS of their own: it shows whether the rows can be read.
        other_way = tr("COORDINATES to a site system, if the file has no CRS")
        if kind is NumberKind.SEVEN_DIGITS and self._datum_crs is None:
            other_way = _either_width() + and_datum
        words = [*as_grid.words, _either(own_crs, other_way)]
        yield _Proposal({"COORDINATES": int(Coordinates.SITE)}, words, has_stand_in_grid=True)

    def _to_empty(self, settings: Settings) -> list[str]:
        names = [name for name in settings if name != "EASTING" and self._given.get(name) is not None]
        return [tr("{parameter} to empty").format(parameter=name) for name in names]


def _any_datum() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def _either(one: str, other: str) -> str:
    return tr("{one} (or else {other})").format(one=one, other=other)


def _either_width() -> str:
    return tr("GRID to Gauss-Krüger 6° or 3°, as the eastings' zone prefix counts")


def _option_in_words(parameter: str, option: str, number: int) -> str:
    return tr('{parameter} to "{option}" (option {number:d})').format(parameter=parameter, option=option, number=number)


def _columns_in_words(options: list[str]) -> str:
    return tr("COLUMNS to {columns}").format(columns=f" {tr('or to')} ".join(options))
