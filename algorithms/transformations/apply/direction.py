"""A transformation file in the direction that a run asks for."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.helmert import Helmert
from ....core.transformations.plane import HeightSurface
from ....core.transformations.step import Step, bare, inverted, through
from ....core.transformations.systems import GEOGRAPHIC, PROJECTED, SITE
from ...common.crs.definitions import label_of
from ...common.crs.file_shift import TransformationFile, doubts_about, epoch_doubt
from ...common.crs.frames import Plausibility, between, from_geometry, kind_of
from ...common.crs.vertical import like_markers, without_markers
from ...common.running.run import Run
from ..coordinates import warn_of_height_unit


class Direction:
    def __init__(self, run: Run) -> None:
        self._run, file = run, TransformationFile(run.file("TRANSFORMATION"))
        self.transformation, self._is_backwards = file.transformation, run.switch("INVERSE")
        self.start, self.end = self.transformation.source, self.transformation.target
        self.start_crs, self.end_crs = file.crss
        self._steps = list(self.transformation.steps)
        if self._is_backwards:
            self.start, self.end, self.start_crs, self.end_crs = self.end, self.start, self.end_crs, self.start_crs
            self._steps = inverted(self._steps)
        self._start_check, self._end_check = self._plausibility(self.start_crs), self._plausibility(self.end_crs)
        self.uses_heights = any(isinstance(bare(step), (Helmert, HeightSurface)) for step in self._steps)
        message = tr("From {source} to {target}. {description}")
        run.feedback.pushInfo(
            message.format(source=self.start.title, target=self.end.title, description=file.transformation.description)
        )

    def _plausibility(self, crs: QgsCoordinateReferenceSystem) -> Plausibility | None:
        """Only for known parameters, which have no common points to judge by."""
        return Plausibility(crs) if crs.isValid() and not self.transformation.area else None

    def warn_of_units(self) -> None:
        if self.uses_heights:
            warn_of_height_unit(self._run, self.start_crs)
            warn_of_height_unit(self._run, self.end_crs)

    def apply(self, points: Array) -> tuple[Array, list[Finding]]:
        """Three rows; all NaN where there is no result."""
        heights, points = points[2], without_markers(points)
        result = through(self._steps, points)
        result[2] = np.where(np.isnan(points[2]) & np.isnan(result[2]), heights, result[2])  # a marker stays
        failed = ~np.isfinite(result[0] + result[1])
        result[:, failed] = np.nan
        message = tr(
            "The transformation cannot take these coordinates, so no result. Check the CRS, the axes and the zone "
            "prefix; geocentric and spatial site coordinates also need heights."
        )
        findings = [Finding(failed & np.isfinite(points[0] + points[1]), message)]
        if self.uses_heights and self.start.kind in (PROJECTED, GEOGRAPHIC):
            findings.append(like_markers(points[2]))
        if self._start_check:
            findings.append(self._start_check.finding(points))
        if self._end_check:
            findings.append(self._end_check.finding(result))
        return result, findings + doubts_about(self.transformation, result if self._is_backwards else points)

    def from_layer(self, source: Any) -> list[Step]:
        """From the layer's x, y and z to the system that the transformation starts from."""
        crs, run = source.sourceCrs(), self._run
        if kind_of(crs) == SITE:
            if self.start.kind != SITE:
                run.warn(tr("The layer has no CRS, and was taken to be in {crs}.").format(crs=self.start.title))
            return from_geometry(self.start_crs)
        names = {"crs": label_of(crs), "start": self.start.title}
        if self.start.kind == SITE and self._may_be_site(source):
            run.warn(
                tr("The layer's CRS, {crs}, was disregarded: its coordinates were taken as those of the site.").format(
                    **names
                )
            )
            return []
        steps = None if self.start.kind == SITE else between(crs, self.start_crs)
        if steps is None:
            message = tr("The layer is in {crs}, but the transformation starts from {start}, on another datum.")
            if self.end.kind != SITE and between(crs, self.end_crs) is not None:
                cure = tr("It ends on the layer's datum: change {parameter}.").format(parameter=run.label("INVERSE"))
            else:
                cure = tr("Choose another file, or set the layer's true CRS; a site layer has none.")
            raise InputError(f"{message.format(**names)} {cure}")
        if doubt := epoch_doubt(crs, self.start_crs):
            run.warn(doubt)
        if steps != from_geometry(crs):
            run.feedback.pushInfo(
                tr("The layer was first reprojected from {crs} to {start}, on the same datum.").format(**names)
            )
        return steps

    def _may_be_site(self, source: Any) -> bool:
        """QGIS and many formats give a CRS to a layer that has none."""
        crs, centre = source.sourceCrs(), source.sourceExtent().center()
        middle = np.array([[centre.x()], [centre.y()], [0.0]])
        if self.transformation.area:
            in_source = through(self._steps, middle) if self._is_backwards else middle
            return not self.transformation.is_far_outside(in_source)[0]
        is_target_datum = self.end.kind != SITE and between(crs, self.end_crs) is not None
        return not is_target_datum or bool(Plausibility(crs).finding(through(from_geometry(crs), middle)).where[0])
