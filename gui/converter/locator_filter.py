"""`gk` in the locator bar. It is loaded when QGIS starts, so it imports the rest only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsFeedback, QgsLocatorContext, QgsLocatorFilter, QgsLocatorResult

from ...core.messages import tr

if TYPE_CHECKING:
    from .places import FoundPlace

_PREFIX = "gk"


class PositionFilter(QgsLocatorFilter):
    def __init__(self, show_window: Callable[[str], Any], places: dict[str, FoundPlace] | None = None) -> None:
        super().__init__()
        self._show_window = show_window
        # By their titles, and shared with the clones: a result's own data is reached differently in each QGIS.
        self._places = {} if places is None else places

    def clone(self) -> PositionFilter:
        return PositionFilter(self._show_window, self._places)

    def name(self) -> str:
        return "gk_tools_position"

    def displayName(self) -> str:
        return tr("GK Tools: a position or a map sheet")

    def prefix(self) -> str:
        return _PREFIX

    def flags(self) -> Any:
        """In the main thread, since it reads the project."""
        return QgsLocatorFilter.Flag.FlagFast

    def fetchResults(self, text: str, context: QgsLocatorContext, _: QgsFeedback) -> None:
        if not context.usingPrefix:  # QGIS ignores a plugin's prefix of under three letters
            prefix, _space, text = text.strip().partition(" ")
            if prefix.lower() != _PREFIX:
                return
        if not text.strip():
            return
        from .places import places_for

        self._places.clear()
        for rank, place in enumerate(places_for(text)):
            self._places[place.title] = place
            result = QgsLocatorResult()
            result.filter, result.displayString, result.description = self, place.title, place.description
            result.score = 1 - rank / 10
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        if (place := self._places.get(result.displayString)) is not None:
            self._show_window("converter").show_place(place)
