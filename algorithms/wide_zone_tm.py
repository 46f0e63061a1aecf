"""Analytic wide-zone TM."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ..core.findings import Finding
from ..core.grid import Grid, review_method
from ..core.messages import InputError, tr
from ..core.numeric import Array
from ..core.projection import TransverseMercator
from ..core.zones import SingleZone
from .common import parameters as p
from .common.batch import Batch, is_single_point
from .common.crs import crs_of_zone
from .common.field_job import Columns, FieldJob
from .common.fields import Column, Kind
from .common.grid_choice import datum_parameter, log_grid, method_parameter, read_datum, read_method
from .common.in_place import InPlaceAlgorithm
from .common.output import Output
from .common.projected import Projector
from .common.run import Run

_MISLEADING = 1.01  # point scale over the central meridian's


def _columns() -> list[Column]:
    return [
        Column("north", tr("Northing")),
        Column("east", tr("Easting")),
        Column("scale", tr("Scale factor"), Kind.FINE),
        Column("conv", tr("Convergence (°)"), Kind.FINE),
    ]


class _Job(FieldJob):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        self.columns, self._datum = _columns(), read_datum(run)
        self._locator = run.locator(self._datum)
        meridian, latitude, scale = (
            run.number("CENTRAL_MERIDIAN"),
            run.number("ORIGIN_LATITUDE"),
            run.positive("SCALE_FACTOR"),
        )
        easting, northing = run.number("FALSE_EASTING"), run.number("FALSE_NORTHING")
        self._tm = TransverseMercator(
            self._datum.ellipsoid, meridian, latitude, scale, easting, northing, read_method(run)
        )
        title = tr("Transverse Mercator about the meridian {meridian:.10g}°").format(meridian=meridian)
        zoning = SingleZone(meridian, latitude, scale, easting, northing, title=title)
        self._grid = Grid(self._datum.ellipsoid, zoning, method=self._tm.method)
        log_grid(run, self._grid, self._datum)
        self._shapes = Output(run, "PROJECTED") if run.given("PROJECTED") else None
        if self._shapes:
            if self._shapes.destination.shares_file_with(self.output.destination):
                message = tr("{one} and {other} are written at the same time. Give them separate files.")
                raise InputError(message.format(one=run.label("OUTPUT"), other=run.label("PROJECTED")))
            self.needs_features = True
            self._projector = Projector(self._tm, self._locator, run.source.sourceCrs(), run.positive("DENSIFY"))

    def other_outputs(self) -> AbstractContextManager[Any]:
        if not self._shapes:
            return super().other_outputs()
        kind = QgsWkbTypes.linearType(self.run.source.wkbType())
        self._is_multi = not is_single_point(kind)
        crs = crs_of_zone(self._datum, self._grid, 0, self._grid.zoning.name)
        return self._shapes.writing(
            self.run.source.fields(), QgsWkbTypes.multiType(kind) if self._is_multi else kind, crs
        )

    def compute(self, batch: Batch) -> Columns:
        lon, lat = self.run.locate(batch, self._locator)
        (east, north), (scale, convergence) = self._tm.forward(lon, lat), self._tm.factors(lon, lat)
        stretched = tr(
            "The scale is over 1 % larger than on the central meridian, so lengths and areas measured from these "
            "coordinates mislead. Divide lengths by the scale field, or choose a nearer central meridian."
        )
        misleading = Finding(scale > _MISLEADING * self._tm.scale_factor, stretched)
        self.run.problems.record(batch.ids, [*review_method(self._tm, lon, lat, east), misleading])
        columns = {"north": north, "east": east, "scale": scale, "conv": convergence}
        return {**columns, "failed": self._write_shapes(batch, self._shapes)} if self._shapes else columns

    def _write_shapes(self, batch: Any, output: Output) -> Array:
        geometries, findings = self._projector.project(batch.geometries, self._is_multi)
        self.run.problems.record(batch.ids, findings)
        features = [QgsFeature(feature) for feature in batch.features]
        for feature, geometry in zip(features, geometries):
            feature.setGeometry(geometry)
        output.add(features)
        return np.array([geometry.isEmpty() for geometry in geometries])

    def finish(self) -> dict[str, Any]:
        if not self._shapes:
            return {}
        self._shapes.verify()
        return {"PROJECTED": self._shapes.id}


class WideZoneTm(InPlaceAlgorithm):
    ID = "widezonetm"
    JOB = _Job
    ICON = "wide"
    TAGS = "wide,world,exact,convergence,scale factor,宽带,横轴墨卡托,复变函数"

    def displayName(self) -> str:
        return tr("Analytic wide-zone TM")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds transverse Mercator coordinates, scale and convergence about any central meridian."),
            tr(
                "The analytic method is exact on the whole ellipsoid. For ordinary survey zones QGIS's own "
                "transform is just as good."
            ),
            tr(
                "The optional projected layer holds the geometries themselves, densified, and split where the map "
                "is cut: along the equator, from 82.6° of longitude either side round the far side of the Earth."
            ),
            tr(
                "View that layer with the project in the layer's own CRS. QGIS's reprojection of it is good to "
                "1 mm only within about 10 000 km of the central meridian: on the equator it is 0.3 m off at 75° "
                "of longitude, 138 m at 80°, and fails from 81°."
            ),
        ]

    def all_columns(self) -> list[Column]:
        return _columns()

    def parameters(self) -> list[p.Parameter]:
        densify_help = tr("How far an edge of the projected layer may stray from its true curve.")
        return [
            p.layer(tr("Input layer"), tr("Any vector layer with a CRS.")),
            p.angle("CENTRAL_MERIDIAN", tr("Central meridian (degrees)"), tr("Decimal degrees east of Greenwich."), 0),
            p.number("SCALE_FACTOR", tr("Scale factor"), tr("The scale on the central meridian."), 1, 10),
            p.number("FALSE_EASTING", tr("False easting (m)"), tr("The easting of the central meridian."), 0),
            *p.advanced(
                p.angle(
                    "ORIGIN_LATITUDE", tr("Latitude of origin (degrees)"), tr("Where northings are counted from."), 0
                ),
                p.number("FALSE_NORTHING", tr("False northing (m)"), tr("The northing at the latitude of origin."), 0),
                p.number("DENSIFY", tr("Edge tolerance (m)"), densify_help, 1),
            ),
            datum_parameter(),
            method_parameter(default=1),
            p.prefix("tm_"),
            p.sink(tr("With wide-zone coordinates"), tr("The input's features, with the new fields.")),
            p.sink(
                tr("Projected geometries"),
                tr("The input's features, with their geometries in the projection."),
                "PROJECTED",
                optional=True,
            ),
        ]
