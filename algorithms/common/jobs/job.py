"""The work of one run."""

from __future__ import annotations

from abc import ABC, abstractmethod
from traceback import clear_frames
from typing import Any, Callable, TypeVar

from ....core.messages import InputError, tr
from ..bridge.compat import release_cached_crss
from ..running.run import Cancelled, Run
from ..writing.leftovers import Removal, recording, take_back

_T = TypeVar("_T")


class Job(ABC):
    """The constructor runs in the main thread and checks the parameters. It reads no features."""

    def __init__(self, run: Run) -> None:
        self.run = run

    @abstractmethod
    def execute(self) -> dict[str, Any]:
        """Does the work, in any thread, and gives the algorithm's results."""


def whole_or_nothing(job: Job, work: Callable[[Any], _T]) -> _T | str:
    """The work's result, or why there is none. Then all that it wrote is gone, or named."""
    removals: list[Removal] = []
    try:
        with recording(removals):
            result = work(job)
        job.run.stop_if_cancelled()
        return result
    except BaseException as error:
        clear_frames(error.__traceback__)  # they hold the input's reader, which may lock the output's file
        leftovers = take_back(removals)
        if not isinstance(error, InputError):
            if leftovers:
                job.run.feedback.reportError(_leftovers_message(leftovers))
            raise
        if not leftovers:
            return str(error)
        return (tr("Cancelled.") if isinstance(error, Cancelled) else str(error)) + " " + _leftovers_message(leftovers)
    finally:
        job.run.release()
        release_cached_crss()


def _leftovers_message(leftovers: list[str]) -> str:
    message = tr("What this run wrote to {places} could not be removed, and may be incomplete. Remove it yourself.")
    return message.format(places=", ".join(leftovers))
