"""The work of "Transform drawing (DXF)"."""

from __future__ import annotations

from typing import Any

from ....core.drawings.overview import Overview
from ....core.drawings.rewriting import Rewriter
from ....core.messages import InputError, tr
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.text_output import text_destination, writing_file
from .routes import route_of
from .whereabouts import check_whereabouts

_FIRST_PASS = 20  # per cent of the time


class DrawingJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._path, self._route = run.file("FILE"), route_of(run)
        self._destination = text_destination(run, "OUTPUT")
        if not self._destination or self._destination.lower().endswith(".dwg"):
            message = tr("{parameter} must be the name of a DXF file. This tool cannot write DWG.")
            raise InputError(message.format(parameter=run.label("OUTPUT")))

    def execute(self) -> dict[str, Any]:
        run = self.run
        overview = Overview(self._path, lambda share: run.progress(_FIRST_PASS * share))
        check_whereabouts(run, self._route, overview)
        rewriter = Rewriter(overview, self._route)
        with writing_file(self._destination) as file:
            rewriter.write(file, lambda share: run.progress(_FIRST_PASS + (100 - _FIRST_PASS) * share))
        for remark in rewriter.remarks():
            run.feedback.pushInfo(remark)
        for warning in rewriter.warnings():
            run.warn(warning)
        message = tr("Entities moved: {moved}. Not moved: {failed}. Numbers that are printed as text did not change.")
        run.feedback.push_summary(message.format(moved=rewriter.moved, failed=rewriter.failed))
        return {"OUTPUT": self._destination, "MOVED": rewriter.moved, "FAILED": rewriter.failed}
