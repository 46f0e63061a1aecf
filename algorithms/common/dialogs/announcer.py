"""Tells the desktop what the tools do. Under a script or qgis_process nobody listens."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal

if TYPE_CHECKING:
    from ..running.log import RunLog


class Outcome(NamedTuple):
    tool: str  # its id
    title: str
    log: RunLog
    results: dict[str, Any]
    error: str = ""  # why there are none
    was_cancelled: bool = False

    @property
    def name(self) -> str:
        return f"{self.log.input_name} – {self.title}" if self.log.input_name else self.title


class _Announcer(QObject):
    """A signal from a background thread reaches the main thread in order, before QGIS hears of the run's end."""

    run_started = pyqtSignal(str)  # the tool's id
    run_ended = pyqtSignal(object)  # an Outcome
    window_opened = pyqtSignal(object)  # a tool's dialog


ANNOUNCER = _Announcer()
