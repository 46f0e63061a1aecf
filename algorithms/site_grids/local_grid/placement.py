"""The parameters that pin a site grid down: its base grid, centre, origin and rotation."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsReferencedPointXY

from ....core.grids.grid import Grid
from ....core.grids.zones import UTM
from ....core.messages import InputError, tr
from ....core.projection import TransverseMercator
from ....core.site.design import Placement, round_centre
from ....core.site.samples import Site
from ...common.crs.datums import Datum, datum_of
from ...common.crs.grids import grid_of, transverse_mercator
from ...common.crs.locator import Locator
from ...common.running.run import Run

_FARTHEST_CENTRE = 500_000  # metres from the site to its centre
_FARTHEST_BASE = 1_500_000  # and to the base grid's central meridian
WIDEST_CORRIDOR = 100_000


def _datum_and_base(run: Run) -> tuple[Datum, Grid | None]:
    """The local grid's datum, and its base grid. None stands for the site's UTM zone."""
    layer_crs, base_crs = run.source.sourceCrs(), run.crs("BASE_CRS")
    datum = datum_of(layer_crs)
    if base_crs is None:
        if run.transformation:
            return run.transformation.other_datum(datum), None
        return datum, grid_of(layer_crs)
    base = transverse_mercator(base_crs, run.label("BASE_CRS"))
    if not datum_of(base_crs).is_like(datum):
        datum = datum_of(base_crs).dated_like(datum)
        message = tr("{parameter} is on another datum than the layer. The local grid will be on {datum}.")
        run.warn(message.format(parameter=run.label("BASE_CRS"), datum=datum.name))
    return datum, base


class PlacementChoice:
    def __init__(self, run: Run) -> None:
        self._run = run
        self.datum, self._base = _datum_and_base(run)
        self.rotation = run.number("ROTATION") if run.given("ROTATION") else 0.0
        self._corridor = run.positive("CORRIDOR")
        if self._corridor > WIDEST_CORRIDOR:
            raise InputError(tr("{parameter} may be 100 km at most.").format(parameter=run.label("CORRIDOR")))
        self._origin = run.optional_number("ORIGIN_EAST"), run.optional_number("ORIGIN_NORTH")

    def on(self, site: Site) -> tuple[Placement, str]:
        """With the base grid's name."""
        grid = self._base or Grid(self.datum.ellipsoid, UTM)
        zone = float(grid.zone_of(*np.array(site.middle)))
        base = grid.zone_projection(zone)
        name = grid.zoning.name if self._base else f"UTM {abs(zone):g}{'N' if zone > 0 else 'S'}"
        middle = round_centre(site, base)
        if not abs(middle.real - base.false_easting) < _FARTHEST_BASE:
            message = tr("The site is too far from the central meridian of {grid}. Choose a nearer {parameter}.")
            raise InputError(message.format(grid=name, parameter=self._run.label("BASE_CRS")))
        centre = self._given_centre(base, grid, middle) if self._run.given("CENTRE") else middle
        return Placement(base, centre, *self._origin, self.rotation, self._corridor), name

    def _given_centre(self, base: TransverseMercator, grid: Grid, middle: complex) -> complex:
        """A point without a CRS is in the base grid or in the layer's CRS, whichever puts it on the site."""
        run, value = self._run, self._run.parameters["CENTRE"]
        point = run.algorithm.parameterAsPoint(run.parameters, "CENTRE", run.context)
        has_crs = isinstance(value, QgsReferencedPointXY) or "[" in run.text("CENTRE")
        crs = (
            run.algorithm.parameterAsPointCrs(run.parameters, "CENTRE", run.context)
            if has_crs
            else run.source.sourceCrs()
        )
        crs = crs if crs.isValid() else run.source.sourceCrs()
        file = run.transformation if datum_of(crs).is_like(datum_of(run.source.sourceCrs())) else None
        locator = Locator(crs, self.datum, run.context.transformContext(), file)
        east, north = base.forward(*locator.locate(np.array([point.x()]), np.array([point.y()]))[:2])
        readings = [complex(round(float(east[0]), 6), round(float(north[0]), 6))]
        if not has_crs:
            readings.append(complex(point.x() * grid.east_unit, point.y() * grid.north_unit))
        near = [reading for reading in readings if abs(reading - middle) < _FARTHEST_CENTRE]
        if not near:
            message = tr(
                "{parameter} is far from the site. Give it as easting,northing with its CRS, or pick it on the map."
            )
            raise InputError(message.format(parameter=run.label("CENTRE")))
        return min(near, key=lambda reading: abs(reading - middle))
