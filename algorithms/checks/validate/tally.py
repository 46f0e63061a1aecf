"""What a validation has seen, in bounded memory."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ....core.grids.grid import Grid
from ....core.maths import Array, Integers
from ....core.messages import tr
from ....core.methods import METHODS
from ...common.html.lengths import length_text
from ...common.running.options import method_titles

CheckedPoint = dict[str, Any]
WORST_ROWS, _SAMPLE_ROWS = 200, 1000


class Tally:
    def __init__(self, grid: Grid, datum_name: str, tolerance: float, audits: bool, is_sample: bool) -> None:
        self.grid, self.datum_name, self.tolerance = grid, datum_name, tolerance
        self.audits, self.is_sample = audits, is_sample
        self.references: set[str] = set()
        self.count = self.within = self.unchecked = 0
        self.largest = dict.fromkeys(["error", *METHODS], math.nan)
        self.worst: list[CheckedPoint] = []
        self.sample: list[CheckedPoint] = []  # evenly spread over the input
        self._stride = 1

    def add(self, ids: Integers, names: list[str], columns: dict[str, Array]) -> None:
        """A feature whose name is empty goes by its id."""

        def rows(indices: Integers) -> list[CheckedPoint]:
            return [
                {"index": self.count + index, "name": names[index] or str(ids[index])}
                | {key: float(values[index]) for key, values in columns.items()}
                for index in indices.tolist()
            ]

        error = columns["error"]
        self.worst += rows(np.argsort(-np.nan_to_num(error, nan=np.inf), kind="stable")[:WORST_ROWS])
        self.worst.sort(key=lambda row: -math.inf if math.isnan(row["error"]) else -row["error"])
        del self.worst[WORST_ROWS:]
        while (self.count + len(ids)) / self._stride > _SAMPLE_ROWS:
            self._stride *= 2
        self.sample = [row for row in self.sample if row["index"] % self._stride == 0]
        first_sampled = -self.count % self._stride  # so that the stride runs on from the last batch
        self.sample += rows(np.arange(first_sampled, len(ids), self._stride))
        for key, largest in self.largest.items():
            self.largest[key] = float(np.fmax.reduce(columns[key], initial=largest))
        self.count += len(ids)
        self.within += int((error <= self.tolerance).sum())
        self.unchecked += int(np.isnan(error).sum())

    @property
    def passed(self) -> bool:
        return self.count > 0 and self.within == self.count

    @property
    def max_error(self) -> float | None:
        return None if math.isnan(self.largest["error"]) else self.largest["error"]

    def verdict(self) -> str:
        subject = tr("Stored coordinates") if self.audits else method_titles()[self.grid.method]
        text = tr(
            "{subject}: {within} of {count} points within {tolerance:g} mm of QGIS; the largest error is {largest}."
        ).format(
            subject=subject,
            within=self.within,
            count=self.count,
            tolerance=self.tolerance * 1000,
            largest=length_text(self.largest["error"]),
        )
        if self.unchecked:
            text += " " + tr("{count} could not be compared.").format(count=self.unchecked)
        return text
