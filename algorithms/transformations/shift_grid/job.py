"""The work of "Export shift grid"."""

from __future__ import annotations

import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingUtils

from ....core.area import Area, area_around
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.in_plan import in_plan
from ....core.transformations.step import inverted, simplified, through
from ....core.transformations.systems import DATUMS_APART
from ...common.crs.datums import datum_of
from ...common.crs.file_shift import TransformationFile
from ...common.html.lengths import length_text
from ...common.jobs.extent import area_on_datum, read_extent
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.text_output import text_destination, writing_file
from ..handover import smallest_area
from ..plan_doubts import tell_what_plan_leaves_out
from ..probes import probes_at_spline_nodes
from .formats import save_geotiff, save_ntv2, shifts_by_proj
from .sampling import SECONDS, SPACINGS, GridLayout, ShiftSampler

MOST_NODES = 4_000_000  # 64 MB as NTv2
_WRITERS = {".gsb": save_ntv2, ".tif": save_geotiff, ".tiff": save_geotiff}
_MARGIN = 0.25  # of the common points' span: beyond it a point is "well outside"
_BETWEEN_DATUMS = 0.005  # degrees, for an extent that is given on another datum
_SEARCH_PROBES, _CHECK_PROBES = 500, 20_000


class ShiftGridJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._file = file = TransformationFile(run.file("TRANSFORMATION"))
        self._datums = file.datums()
        if self._datums[0].is_like(self._datums[1]):
            message = tr('{file} stays on one datum, and a shift grid must join two. Use "Transformation as a CRS".')
            raise InputError(message.format(file=file.name))
        self._tolerance, self._path = run.positive("TOLERANCE"), text_destination(run, "OUTPUT")
        if Path(self._path).suffix.lower() not in _WRITERS:
            raise InputError(tr("{parameter} must end in .gsb or .tif.").format(parameter=run.label("OUTPUT")))
        self._to_degrees = file.frames[0].to_degrees()
        steps = [*inverted(self._to_degrees), *in_plan(file.transformation).steps, *file.frames[1].to_degrees()]
        self._sampler = ShiftSampler(simplified(steps))
        self._area = self._given_area() if run.given("EXTENT") else self._usual_area()

    def _given_area(self) -> Area:
        box, crs = read_extent(self.run)
        datum = datum_of(crs) if crs.isValid() else self._datums[0]
        area = area_on_datum(self.run, box, crs, datum)
        if not datum.is_like(self._datums[0]):
            area = area.widened(_BETWEEN_DATUMS)
        lon, lat = [area.west, area.west, area.east, area.east], [area.south, area.north, area.south, area.north]
        if self._file.transformation.is_far_outside(self._in_source(np.array([lon, lat]))).any():
            message = tr(
                "The grid reaches well outside the common points of the transformation, where its error is unknown "
                "and can grow fast. No program will warn of that: choose a smaller extent if you can."
            )
            self.run.warn(message)
        return area

    def _usual_area(self) -> Area:
        transformation = self._file.transformation
        if not transformation.area:
            return smallest_area(*self._file.crss)
        east, north = np.array(transformation.area).T
        if self._file.frames[0].is_plane:
            east, north, _ = through(self._to_degrees, np.array([east, north, np.zeros(len(east))]))
        area = area_around(east, north) or Area()
        return area.widened(_MARGIN * max(area.size, 0.01))

    def _in_source(self, degrees: Array) -> Array:
        return through(inverted(self._to_degrees), np.array([*degrees, np.zeros(degrees.shape[1])]))

    def execute(self) -> dict[str, Any]:
        run, probes, least = self.run, self._probes(_SEARCH_PROBES, seed=1), np.inf
        self._refuse_huge_shifts(probes)
        for spacing in SPACINGS:
            layout = GridLayout.covering(self._area, spacing)
            if layout.nodes > MOST_NODES:
                break
            run.stop_if_cancelled()
            error = self._sampler.error_of_spacing(layout, probes)
            if error <= self._tolerance:
                error = max(error, self._write_if_confirmed(layout))
            if error <= self._tolerance:
                self._tell(layout, error)
                return {"OUTPUT": self._path, "FAILED": 0, "MAX_ERROR": error}
            least = min(least, error)
        message = tr(
            "No grid of up to {limit} nodes holds that tolerance there; the best is {error} off. Raise {tolerance}, "
            "or choose a smaller {extent}."
        )
        labels = {"tolerance": run.label("TOLERANCE"), "extent": run.label("EXTENT")}
        raise InputError(message.format(limit=MOST_NODES, error=length_text(least), **labels))

    def _refuse_huge_shifts(self, probes: Array) -> None:
        largest = self._sampler.error_of(np.zeros_like(probes), probes)
        if largest > DATUMS_APART:
            message = tr(
                "The transformation moves positions by up to {distance} there, and no two datums differ by that much. "
                "Check its CRSs, and {extent}."
            )
            raise InputError(message.format(distance=length_text(largest), extent=self.run.label("EXTENT")))

    def _probes(self, count: int, seed: int) -> Array:
        """In seconds: all over the area, at its corners, and where a spline bends most."""
        area, generator = self._area, np.random.default_rng(seed)
        shares = np.hstack([generator.uniform(0, 1, (2, count)), [[0, 0, 1, 1], [0, 1, 0, 1]]])
        size = np.array([[2 * area.half_width], [area.north - area.south]])
        lon, lat, _ = through(self._to_degrees, probes_at_spline_nodes(self._file.transformation, seed))
        at_nodes = np.array([(lon - area.west) % 360, lat - area.south])[:, area.degrees_outside(lon, lat) < 0]
        return (np.hstack([shares * size, at_nodes]) + np.array([[area.west], [area.south]])) * SECONDS

    def _write_if_confirmed(self, layout: GridLayout) -> float:
        """The error of PROJ's results with the file, at points that played no part in its making."""
        grid = self._sampler.grid(layout, lambda done: self.run.progress(10 + 80 * done))
        suffix, probes = Path(self._path).suffix.lower(), self._probes(_CHECK_PROBES, seed=2)
        trial = Path(QgsProcessingUtils.generateTempFilename(f"grid{suffix}"))
        try:
            _WRITERS[suffix](trial, grid, *self._datums)
            error = self._sampler.error_of(shifts_by_proj(trial, probes), probes)
            if not np.isfinite(error):
                message = tr("PROJ cannot read the grid from the temporary folder {folder}. Check that it has room.")
                raise InputError(message.format(folder=trial.parents[2]))
            if error <= self._tolerance:
                with trial.open("rb") as source, writing_file(self._path) as file:
                    shutil.copyfileobj(source, file)
        finally:
            # PROJ keeps it open, and then Windows will not delete it. It goes with Processing's temporary folder.
            with suppress(OSError):
                trial.unlink()
        return error

    def _tell(self, layout: GridLayout, error: float) -> None:
        run, area, (source, target) = self.run, self._area, self._datums
        message = tr(
            "The grid leads from {source} to {target}, for longitudes {west:.3f}° to {east:.3f}° and latitudes "
            "{south:.3f}° to {north:.3f}°. It has {columns} × {rows} nodes, {spacing:g}″ apart. With it PROJ is within "
            "{error} of the transformation."
        )
        size = {"columns": layout.columns, "rows": layout.rows, "spacing": layout.spacing}
        run.feedback.push_summary(
            message.format(source=source.name, target=target.name, error=length_text(error), **area._asdict(), **size)
        )
        if source.prime_meridian or target.prime_meridian:
            run.warn(
                tr("The grid counts longitude from Greenwich, though one of its datums has another prime meridian.")
            )
        tell_what_plan_leaves_out(run, self._file, self._in_source(np.array(area.centre)[:, None]))
