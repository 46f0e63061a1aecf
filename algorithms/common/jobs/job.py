"""The work of one run."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ..running.run import Run


class Job(ABC):
    """The constructor runs in the main thread and checks the parameters. It reads no features."""

    def __init__(self, run: Run) -> None:
        self.run = run

    @abstractmethod
    def execute(self) -> dict[str, Any]:
        """Does the work, in any thread, and gives the algorithm's results."""
