"""The work of "Sample: provincial capitals"."""

from __future__ import annotations

from typing import Any

from ...common.jobs.job import Job
from ...common.writing.output import Output
from .sample import capital_features, capitals_layout


class CapitalsJob(Job):
    def execute(self) -> dict[str, Any]:
        output = Output(self.run)
        with output.writing(*capitals_layout()):
            output.add(capital_features())
        return {"OUTPUT": output.id, "FAILED": 0}
