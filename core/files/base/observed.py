"""The points that a file observes, but gives no coordinates."""

from __future__ import annotations

from itertools import islice

from ...messages import tr
from .skipped import Skipped

_MOST_NAMES = 200_000  # that are remembered, so that memory is bounded
_MOST_QUOTED = 5
_LONGEST_NAME = 40  # characters


class SkippedObservations(Skipped):
    """Also warns of the targets and stations for which no row came, before or after their observations."""

    def __init__(self) -> None:
        super().__init__()
        self._located: set[str] = set()
        self._only_observed: dict[str, None] = {}  # in the file's order

    def observe(self, name: str) -> None:
        name = name[:_LONGEST_NAME]
        if name and name not in self._located and len(self._only_observed) < _MOST_NAMES:
            self._only_observed[name] = None

    def locate(self, name: str) -> None:
        name = name[:_LONGEST_NAME]
        self._only_observed.pop(name, None)
        if len(self._located) < _MOST_NAMES:
            self._located.add(name)

    def warnings(self) -> list[str]:
        if not self._only_observed:
            return super().warnings()
        message = tr(
            "{count} point(s) occur only in raw observations or station set-ups, and were not imported: {names}. If "
            "you need them, compute them in your survey program, and export their coordinates."
        )
        count = len(self._only_observed)
        names = ", ".join(islice(self._only_observed, _MOST_QUOTED)) + (", …" if count > _MOST_QUOTED else "")
        return [*super().warnings(), message.format(count=count, names=names)]
