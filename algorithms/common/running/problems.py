"""Sums up a run's findings: one message for each cause, with a count and the first few features."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from ....core.findings import Finding
from ....core.maths import Integers
from ....core.messages import tr
from ..reading.batch import no_geometry
from .log import RunLog

_QUOTED = 5


class _Cause:
    def __init__(self, finding: Finding) -> None:
        self.message, self.is_warning, self.if_mixed = finding.message, finding.is_warning, finding.if_mixed
        self.count = 0
        self.ids: list[str] = []


class Problems:
    def __init__(self) -> None:
        self._causes: dict[str, _Cause] = {}
        self.general: list[str] = []  # warnings that are in the log already
        self.ids_are_lines = False
        self.expected: set[str] = set()  # keys of findings that need no mention

    def record(self, ids: Integers, findings: Iterable[Finding], names: Sequence[str] | None = None) -> None:
        """`ids` gives the feature of each point, and `names` what users call it. A feature counts once."""
        for finding in findings:
            if finding.where.any() and finding.key not in self.expected:
                cause = self._causes.setdefault(finding.key or finding.message, _Cause(finding))
                affected = list(dict.fromkeys(ids[finding.where].tolist()))
                cause.count += len(affected)
                for one in affected[: _QUOTED - len(cause.ids)]:
                    name = names[int(np.argmax(ids == one))] if names else ""
                    cause.ids.append(f"{one} ({name})" if name else str(one))

    def messages(self, warnings: bool) -> list[str]:
        """Sorted, so that they do not depend on how the features were batched."""
        causes = self._causes.values()
        messages = sorted(self._sentence(cause) for cause in causes if cause.is_warning == warnings)
        if warnings:
            kinds = Counter(cause.if_mixed for cause in causes if cause.if_mixed)
            messages += [text for text, count in kinds.items() if count > 1]
        return messages

    def has_doubts(self) -> bool:
        """Whether a feature got a warning for more than having no geometry."""
        return any(cause.is_warning and cause.message != no_geometry() for cause in self._causes.values())

    def notes(self) -> list[str]:
        """Everything, for a report."""
        return [*self.general, *self.messages(warnings=True), *self.messages(warnings=False)]

    def report(self, feedback: RunLog) -> None:
        for remark in self.messages(warnings=False):
            feedback.pushInfo(remark)
        counts = {self._sentence(cause): cause.count for cause in self._causes.values()}
        for warning in self.messages(warnings=True):
            feedback.pushWarning(warning, counts.get(warning, math.inf))

    def _sentence(self, cause: _Cause) -> str:
        ids = ", ".join(cause.ids) + (", …" if cause.count > len(cause.ids) else "")
        if self.ids_are_lines:
            template = tr("{message} [{count} row(s); line {ids}]")
        else:
            template = tr("{message} [{count} feature(s); id {ids}]")
        return template.format(message=cause.message, count=cause.count, ids=ids)
