"""The job that most algorithms are: a copy of the input with new fields."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator
from contextlib import AbstractContextManager, nullcontext
from itertools import repeat
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ....core.maths import Array
from ....core.messages import InputError, tr
from ..bridge.calls import call_on_each
from ..bridge.wkb import points_at
from ..reading.batch import Batch, FeatureBatch, feature_batches
from ..running.run import Run
from ..writing.columns import Column
from ..writing.fields import as_attributes
from ..writing.geopackage import GeoPackageTable
from ..writing.output import Output
from .job import Job

Columns = dict[str, Array]
_IN_CACHE = 128  # features that stay in the processor's cache from their first new field to the sink


class FieldJob(Job):
    columns: list[Column]
    # Set this if the computed columns "x" and "y" are to replace the geometry.
    points_crs: QgsCoordinateReferenceSystem | None = None
    points_have_z = False  # from the column "z"
    # Set this if `compute` needs the batch's whole features, which the bulk path does not read.
    needs_features = False
    # Where the progress bar stands when `begin` is done.
    progress_start = 0.0

    def __init__(self, run: Run) -> None:
        super().__init__(run)
        if run.source is None:
            raise InputError(tr("There is no input layer. Choose one."))
        self.output = Output(run)
        self.failed = 0
        self._table = GeoPackageTable.if_plain(run)

    def begin(self) -> None:
        """Work that must precede the first batch."""

    @abstractmethod
    def compute(self, batch: Batch) -> Columns:
        """An array for each column's key. NaN becomes NULL. NaN under "needed" counts as a failure too."""

    def finish(self) -> dict[str, Any]:
        """Further results."""
        return {}

    def other_outputs(self) -> AbstractContextManager[Any]:
        """Holds open what `compute` writes besides the fields."""
        return nullcontext()

    def batches(self, start: float, end: float) -> Iterator[Batch]:
        """A pass over the input that writes nothing."""
        in_bulk = self._table.batches() if self._table else None
        return self.run.paced(in_bulk or feature_batches(self.run.source), start, end)

    def execute(self) -> dict[str, Any]:
        run, source, output = self.run, self.run.source, self.output
        self.begin()
        fields = output.add_columns(source.fields(), run.text("PREFIX"), self.columns)
        if self.points_crs is None:
            shape = (source.wkbType(), source.sourceCrs())
        else:
            shape = (QgsWkbTypes.Type.PointZ if self.points_have_z else QgsWkbTypes.Type.Point, self.points_crs)
        with self.other_outputs(), output.writing(fields, *shape):
            if not self._copy_in_bulk():
                for batch in run.paced(feature_batches(source), self.progress_start, 100):
                    self.write(batch, fields.count())
            output.verify()
            results = self.conclude()
        return {"OUTPUT": output.id, **results}

    def _copy_in_bulk(self) -> bool:
        """False if the features must go through QGIS one by one."""
        only_adds_fields = self.points_crs is None and not self.needs_features
        if self._table is None or not only_adds_fields:
            return False
        return self._table.copy(self.output, self._rows, self.progress_start)

    def conclude(self) -> dict[str, Any]:
        results = self.finish()
        self.run.problems.report(self.run.feedback)
        return {"FAILED": self.failed, **results}

    def computed(self, batch: Batch) -> Columns:
        with np.errstate(all="ignore"):
            columns = self.compute(batch)
        needed = {column.key for column in self.columns if not column.optional}
        if "needed" in columns:
            needed.add("needed")
        self.failed += int(np.any([~np.isfinite(columns[key]) for key in needed], axis=0).sum())
        return columns

    def _rows(self, batch: Batch) -> list[Array]:
        columns = self.computed(batch)
        return [columns[column.key] for column in self.columns]

    def write(self, batch: FeatureBatch, field_count: int) -> None:
        columns = self.computed(batch)
        values = [as_attributes(columns[column.key], column.kind) for column in self.columns]
        if self.points_crs is not None:
            call_on_each(
                QgsFeature.setGeometry, batch.features, points_at(columns["x"], columns["y"], columns.get("z"))
            )
        for start in range(0, len(batch.ids), _IN_CACHE):
            features = batch.features[start : start + _IN_CACHE]
            # The old attributes never pass through Python: that is faster, and they cannot change on the way.
            call_on_each(QgsFeature.resizeAttributes, features, repeat(field_count))
            for index, column in enumerate(values, field_count - len(values)):
                call_on_each(QgsFeature.setAttribute, features, repeat(index), column[start : start + _IN_CACHE])
            self.output.add(features)
