"""Add GK coordinates."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.area import Span
from ..core.messages import InputError, tr
from .common import parameters as p
from .common.batch import Batch
from .common.field_job import Columns, FieldJob
from .common.fields import Column, Kind
from .common.grid_choice import grid_parameters, read_grid
from .common.gridder import Gridder
from .common.heights import Heights, height_parameters
from .common.in_place import InPlaceAlgorithm
from .common.run import Run


def _columns(surveyors: bool = False) -> list[Column]:
    return [
        Column("north", tr("Northing"), suffix="x" if surveyors else ""),
        Column("east", tr("Easting"), suffix="y" if surveyors else ""),
        Column("zone", tr("Zone"), Kind.INTEGER, optional=True),
    ]


def _extras() -> list[Column]:
    return [
        Column("cm", tr("Central meridian (°)"), Kind.FINE),
        Column("scale", tr("Scale factor"), Kind.FINE),
        Column("conv", tr("Convergence (°)"), Kind.FINE),
        Column("epsg", tr("EPSG code"), Kind.INTEGER, optional=True),
        Column("comb", tr("Combined scale factor"), Kind.FINE),
    ]


class _Job(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self._gridder = Gridder(run, read_grid(run))
        self._locator = run.locator(self._gridder.datum)
        self._heights = Heights(run)
        surveyors = run.declares("NAMING") and run.option("NAMING") == 1
        self.columns = _columns(surveyors) + [_extras()[number] for number in sorted(set(run.options("EXTRAS")))]

    def begin(self) -> None:
        self._wanted = {column.key for column in self.columns}
        if "comb" in self._wanted:
            self._heights.log()
        grid = self._gridder.grid
        if self.run.switch("ONE_ZONE") and grid.zone is None and grid.zoning.has_zones:
            self.progress_start, span = 30, Span()
            for batch in self.batches(0, self.progress_start):
                span.add(*self._locator.locate(*batch.positions()[:2])[:2])
            area = span.area()
            if area:
                zone = float(grid.zone_of(*np.array(area.centre)))
                if np.isnan(zone):
                    message = tr("{parameter}: the layer's centre is in no zone of this grid. Give a zone.")
                    raise InputError(message.format(parameter=self.run.label("ONE_ZONE")))
                self._gridder.fix_zone(zone)

    def compute(self, batch: Batch) -> Columns:
        gridder, grid = self._gridder, self._gridder.grid
        lon, lat = self.run.locate(batch, self._locator)
        east, north, zone = gridder.forward(batch.ids, lon, lat)
        columns = {"north": north, "east": east, "zone": gridder.zone_field(zone), "cm": grid.central_meridian(zone)}
        if self._wanted & {"scale", "conv", "comb"}:
            columns["scale"], columns["conv"] = grid.factors(lon, lat, zone)
        if "epsg" in self._wanted:
            columns["epsg"] = gridder.epsg(zone)
        if "comb" in self._wanted:
            heights = self._heights.of_features(batch)
            self.run.problems.record(batch.ids, [self._heights.missing(np.isnan(heights) & ~np.isnan(east))])
            columns["comb"] = columns["scale"] * grid.ellipsoid.height_factor(lat, heights)
        return columns

    def finish(self) -> dict[str, Any]:
        self._gridder.log_zones()
        return {}


class AddGkCoordinates(InPlaceAlgorithm):
    ID = "addgkcoordinates"
    JOB = _Job
    TAGS = "northing,easting,xy,convergence,scale factor,field,高斯正算,带号,子午线收敛角"

    def displayName(self) -> str:
        return tr("Add GK coordinates")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds each feature's Gauss-Krüger, NTM or UTM northing, easting and zone as fields."),
            tr(
                "Each feature is computed in its own zone, unless you give one. Lines, polygons and multipoints "
                "are represented by their centroid. The geometry is not changed."
            ),
            tr(
                "The coordinates are on the layer's own datum, so nothing is shifted unless you choose another "
                "datum or a grid that brings one. Then the log names the datum shift and its accuracy."
            ),
            tr(
                "Fields: gk_north, gk_east and gk_zone; on request gk_cm, gk_scale, gk_conv, gk_epsg and gk_comb. "
                "A feature that cannot be computed keeps NULLs, and the log says why."
            ),
        ]

    def all_columns(self) -> list[Column]:
        return _columns() + _extras()

    def parameters(self) -> list[p.Parameter]:
        extras_help = tr(
            "The EPSG code is that of the CRS whose coordinates are exactly those written, if there is one. The "
            "combined scale factor turns ground lengths into grid lengths, and needs heights (advanced parameters)."
        )
        naming = [tr("north, east"), tr("x (north), y (east), as surveyors do")]
        return [
            p.layer(tr("Input layer"), tr("Any vector layer with a CRS.")),
            *grid_parameters(),
            p.switch(
                "ONE_ZONE",
                tr("One zone for the whole layer"),
                tr("Use the zone of the layer's centre for all features. A given zone takes precedence."),
            ),
            p.choices("EXTRAS", tr("Extra fields"), extras_help, [column.alias for column in _extras()]),
            *p.advanced(
                p.choice("NAMING", tr("Field names"), tr("What the two coordinate fields are called."), naming)
            ),
            p.prefix("gk_"),
            *height_parameters(rare=True),
            p.sink(tr("With GK coordinates"), tr("The input's features, with the new fields.")),
        ]
