"""The work of "Transformation as a CRS"."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.ellipsoid import WGS84
from ....core.messages import InputError, tr
from ....core.transformations.shift_grids import GridDatum, write_ntv2
from ....core.transformations.spline import Spline
from ....core.transformations.systems import SITE
from ...common.crs.definitions import at_epoch
from ...common.crs.file_shift import TransformationFile
from ...common.crs.making import prj_texts
from ...common.crs.own_grid_files import grid_folder
from ...common.html.lengths import length_text
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.text_output import writing_file
from ...common.writing.user_crss import save_user_crs
from ..plan_doubts import tell_what_plan_leaves_out
from ..probes import probes_at_spline_nodes, probes_for
from ..side_crs import SideCrsMaker, can_have_crs, usual_name, usual_side_is_target
from .layers import ChosenLayers
from .spline_grids import file_name, grid_step, nested_grids

_PROBES = 2000


class TransformationCrsJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        path = run.file("TRANSFORMATION")
        self._file = file = TransformationFile(path)
        has_site_source = file.transformation.source.kind == SITE
        self._is_target = usual_side_is_target(file.frames) or (run.switch("INVERSE") and not has_site_source)
        self._side, self._other = file.frames[::-1] if self._is_target else file.frames
        if not can_have_crs(self._side, self._other):
            message = tr(
                "{file} joins {source} and {target}. A CRS needs one side that has a place on the Earth, and another "
                'that can be drawn. Use "Apply transformation".'
            )
            source, target = (frame.system.title for frame in file.frames)
            raise InputError(message.format(file=file.name, source=source, target=target))
        self._name = run.text("NAME").strip() or path.stem
        self._layers = ChosenLayers(run, file, self._is_target)

    def execute(self) -> dict[str, Any]:
        run, transformation, frames = self.run, self._file.transformation, self._file.frames
        grid_files = [self._grid_file(step) for step in transformation.steps if isinstance(step, Spline)]
        run.progress(80)
        probes = np.hstack([probes_for(transformation, frames, _PROBES), probes_at_spline_nodes(transformation)])
        # QGIS 3.22 garbles other letters in a CRS, though not in the name under which it is saved.
        name = self._name if self._name.isascii() else usual_name(self._side.system)
        crs = SideCrsMaker(transformation, frames, self._is_target).best(name, probes, grid_step)
        if not crs.wkt:
            message = tr(
                'QGIS cannot follow this transformation to 1 mm as a CRS (it is {error} off). Use "Apply '
                'transformation".'
            )
            raise InputError(message.format(error=length_text(crs.error)))
        self._tell(crs.wkt, crs.error, grid_files)
        tell_what_plan_leaves_out(run, self._file, probes)
        if run.switch("SAVE_CRS"):
            run.afterwards(lambda: save_user_crs(crs.wkt, self._name, run.feedback))
        run.afterwards(lambda: self._assign(crs.wkt))
        return {"FAILED": 0, "CRS_WKT": crs.wkt, "MAX_ERROR": crs.error, "GRID_FILE": ";".join(grid_files)}

    def _assign(self, wkt: str) -> None:
        self._layers.assign(at_epoch(QgsCoordinateReferenceSystem.fromWkt(wkt), self._other.system.epoch))

    def _grid_file(self, spline: Spline) -> str:
        path = grid_folder() / file_name(spline)
        if not path.is_file():
            grids, plane = nested_grids(spline, lambda done: self.run.progress(80 * done)), GridDatum("PLANE", WGS84)
            with writing_file(str(path)) as file:
                write_ntv2(file, grids, plane, plane)
        return str(path)

    def _tell(self, wkt: str, error: float, grid_files: list[str]) -> None:
        run = self.run
        message = tr(
            "The CRS is for coordinates in {old}, and leads to {new}. QGIS follows the transformation to {error}."
        )
        run.feedback.push_summary(
            message.format(old=self._side.system.title, new=self._other.system.title, error=length_text(error))
        )
        if self._file.transformation.area:
            run.feedback.pushInfo(tr("It holds around the common points. QGIS cannot warn of a layer far from them."))
        if not prj_texts(wkt):
            run.feedback.pushInfo(tr("A project or a GeoPackage can store this CRS. A shapefile cannot."))
        for path in grid_files:
            message = tr(
                "This CRS needs the grid file {path}. Keep it. On another computer, run this tool once on the same "
                "transformation file, or copy the grid file into the folder proj of the QGIS profile."
            )
            run.warn(message.format(path=path))
        if self._other.system.epoch is not None:
            message = tr("The grid is of epoch {epoch:g}, which WKT cannot hold. Set it wherever you use the CRS.")
            run.warn(message.format(epoch=self._other.system.epoch))
