"""A job that makes a layer from the user's FILE."""

from __future__ import annotations

from ..running.run import Run
from ..writing.output import Output
from .grid_choice import settle_automatic_grid
from .job import Job


class FileJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._path, self._output = run.file("FILE"), Output(run)
        self._output.title = self._path.stem
        # The grid is read only after the file, in another thread, and a CRS may be given as a layer.
        for name in ("DATUM", "GRID_CRS"):
            run.assume(name, run.crs(name))
        settle_automatic_grid(run)
        run.problems.ids_are_lines = True
