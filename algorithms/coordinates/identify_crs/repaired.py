"""Writes the input with an answer's repair and CRS."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature

from ....core.findings import Finding
from ...common.bridge.calls import call_on_each
from ...common.bridge.vertices import Vertices
from ...common.reading.batch import feature_batches, no_geometry
from ...common.running.run import Run
from ...common.writing.output import Output
from .search import Placing


def write_repaired(run: Run, output: Output, placing: Placing, start: float) -> int:
    """The number of features that have no geometry. Progress goes on from `start`."""
    system, repair = placing
    failed = 0
    output.is_geometry_the_result = True
    with output.writing(run.source.fields(), run.source.wkbType(), system.crs):
        for batch in run.paced(feature_batches(run.source), start, 100):
            is_empty = np.array([geometry.isEmpty() for geometry in batch.geometries])
            run.problems.record(batch.ids, [Finding(is_empty, no_geometry())])
            failed += int(is_empty.sum())
            if repair.step_count:
                vertices = Vertices(batch.geometries)
                x, y, z = vertices.points()
                with np.errstate(invalid="ignore"):  # a damaged vertex may be infinite
                    moved = repair.apply(x + 1j * y)
                geometries = vertices.moved_to(np.array([moved.real, moved.imag, z * repair.factor]))
                call_on_each(QgsFeature.setGeometry, batch.features, geometries)
            output.add(batch.features)
    return failed
