"""PLACE: new geometries in degrees on the datum, or in the CRS of one zone of the grid."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.grids.unproject import Positions
from ....core.maths import Array, Integers
from ....core.messages import tr
from ....core.missing import nan_where_missing
from ..crs.datums import Datum
from ..crs.definitions import label_of
from ..crs.making import CLOSE, handover_error
from ..html.lengths import length_text
from ..running.options import IN_GRID
from ..running.run import Run
from .zone_projector import ZoneProjector, snapped


class Placer:
    """Without a grid, it places in degrees."""

    def __init__(self, run: Run, datum: Datum, projector: ZoneProjector | None) -> None:
        self._run, self._datum = run, datum
        self._projector = projector if run.option("PLACE") == IN_GRID else None
        self.is_in_grid, self.crs, self._zone = self._projector is not None, datum.crs, math.nan
        self._is_checked = True

    def choose_zone(self, zones: Iterable[Array]) -> None:
        """The commonest. `zones` is read only if the grid leaves the zone open."""
        if self._projector is None:
            return
        zone = self._projector.grid.fixed_zone
        if zone is None:
            zone = _commonest(zones)
        if zone is None:
            return
        self._zone = float(zone)
        self.crs = self._projector.crs(self._zone)
        # A CRS of EPSG's or the user's is drawn as they expect.
        self._is_checked = self.crs.authid().startswith("EPSG:") or self.crs == self._datum.origin
        self._run.feedback.pushInfo(tr("The geometries are in {crs}.").format(crs=label_of(self.crs)))

    def place(self, ids: Integers, found: Positions, given: tuple[Array, Array]) -> tuple[Array, Array]:
        """x and y. The given easting and northing stay to the last bit where they are right."""
        if self._projector is None:
            return self._datum.from_greenwich(found.lon, found.lat)
        grid = self._projector.grid
        east, north = grid.forward(found.lon, found.lat, nan_where_missing(self._zone, found.lon))
        message = tr(
            "A layer has one CRS, so these went from their own zone into the commonest, zone {zone:g}. The fields are "
            "as given."
        )
        moved = (found.zone != self._zone) & ~np.isnan(found.lon)
        lost = tr('Too far from the layer\'s zone for a geometry. Set "Geometries" (PLACE) to degrees.')
        findings = [Finding(moved, message.format(zone=self._zone)), Finding(moved & np.isnan(east), lost)]
        self._run.problems.record(ids, findings)
        given_east, given_north = given
        if not grid.is_transverse:  # QGIS's way there and back need not close to the last bit
            east = np.where(np.isnan(given_east), east, nan_where_missing(given_east, east))
            north = np.where(np.isnan(given_north), north, nan_where_missing(given_north, north))
        if not self._is_checked:
            self._check_first_point(found, *grid.as_xy(east, north))
        return grid.as_xy(snapped(east, given_east), snapped(north, given_north))

    def _check_first_point(self, found: Positions, x: Array, y: Array) -> None:
        first = np.flatnonzero(np.isfinite(x + y))[:1]
        if len(first):
            self._is_checked = True
            position = found.lon[first], found.lat[first]
            warn_if_drawn_apart(self._run, "OUTPUT", self.crs, self._datum, position, (x[first], y[first]))


def _commonest(batches_of_zones: Iterable[Array]) -> float | None:
    counts = Counter[float]()
    for zones in batches_of_zones:
        counts.update(zones[~np.isnan(zones)].tolist())
    return counts.most_common(1)[0][0] if counts else None


def warn_if_drawn_apart(
    run: Run,
    name: str,
    crs: QgsCoordinateReferenceSystem,
    datum: Datum,
    position: tuple[Array, Array],
    xy: tuple[Array, Array],
) -> None:
    """For an output in a CRS that was made for it."""
    error = handover_error(crs, datum, position, xy, run.context.transformContext())
    if error > CLOSE:
        message = tr(
            "{parameter}: QGIS draws this layer {error} from the input, by another datum shift or a less exact "
            "projection. Choose the same shift for both in Project Properties > Transformations."
        )
        run.warn(message.format(parameter=run.label(name), error=length_text(error)))
