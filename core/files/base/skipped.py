"""The lines of a file that give no row. Each is counted under its kind, so that none vanishes."""

from __future__ import annotations

from collections import Counter
from enum import Enum, auto

from ...messages import tr

_MOST_QUOTED = 5
_LONGEST_QUOTE = 60  # characters


class LineKind(Enum):
    HEADER = auto()  # also titles, comments and settings
    OBSERVATION = auto()  # angles and distances, and the set-ups that go with them
    WITHDRAWN = auto()  # a point that the file itself deletes, switches off or replaces
    OTHER_RECORD = auto()  # of a known format, and surely no point
    POSSIBLE_POINT = auto()  # it has numbers that could be coordinates


def _titles() -> dict[LineKind, str]:
    return {
        LineKind.HEADER: tr("titles, comments or settings"),
        LineKind.OBSERVATION: tr("raw observations (angles and distances), which are not computed here"),
        LineKind.WITHDRAWN: tr("points that the file itself deletes or replaces"),
        LineKind.OTHER_RECORD: tr("other records that are no points"),
        LineKind.POSSIBLE_POINT: tr("lines that could be points"),
    }


class Skipped:
    """Of one pass through a file. Empty lines are not added."""

    def __init__(self) -> None:
        self.counts = Counter[LineKind]()
        self._possible_points: list[str] = []

    def __len__(self) -> int:
        return sum(self.counts.values())

    def add(self, kind: LineKind, line: int, text: str = "") -> None:
        self.counts[kind] += 1
        if kind is LineKind.POSSIBLE_POINT and len(self._possible_points) < _MOST_QUOTED:
            self._possible_points.append(f'{line} ("{text.strip()[:_LONGEST_QUOTE]}")')

    def describe(self) -> str:
        return "; ".join(f"{title}: {self.counts[kind]}" for kind, title in _titles().items() if self.counts[kind])

    def warnings(self) -> list[str]:
        warnings = []
        if count := self.counts[LineKind.POSSIBLE_POINT]:
            message = tr(
                "{count} line(s) were skipped, but could be points: line {lines}. If they are, write them like the "
                "other points."
            )
            warnings.append(message.format(count=count, lines=", ".join(self._possible_points)))
        return warnings
