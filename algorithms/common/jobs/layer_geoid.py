"""The geoid under the input layer."""

from __future__ import annotations

import numpy as np

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import tr
from ..crs.datum_shift import DatumShift
from ..crs.datums import datum_of
from ..crs.height_doubts import has_ellipsoidal_heights, vertical_datum
from ..crs.height_kinds import datum_name_of
from ..crs.locator import Locator
from ..running.run import Run
from .geoid import Geoid


class LayerGeoid:
    def __init__(self, run: Run) -> None:
        self._run, self._crs = run, run.source.sourceCrs()
        self.grid = Geoid(run)
        self._datum = datum_of(self._crs)
        self._locator = Locator(self._crs, self._datum, run.context.transformContext())
        self._is_datum_checked = False
        self._shift: DatumShift | None = None

    def under(self, x: Array, y: Array) -> tuple[Array, list[Finding]]:
        """Geoid heights in metres at the layer's coordinates, or NaN, with the causes."""
        lon, lat, findings = self._locator.locate(x, y)
        is_located = np.isfinite(lon + lat)
        heights = self.grid.sample(*self._on_datum_of_grid(lon, lat)) if is_located.any() else lon + lat
        message = tr(
            'Outside the geoid grid "{name}", or beside a cell without data, so no height. Check the layer\'s CRS, or '
            "choose a grid that covers the place."
        )
        return heights, [*findings, Finding(is_located & np.isnan(heights), message.format(name=self.grid.name))]

    def _on_datum_of_grid(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """Between near datums the shift is left out: a metre sideways changes the geoid by 0.1 mm at most."""
        if not self._is_datum_checked:
            self._is_datum_checked = True
            if doubt := self.grid.datum_doubt(self._datum, lon, lat):
                self._run.warn(doubt)
                self._shift = self.grid.shift_from(self._datum)
        if self._shift is None:
            return lon, lat
        new_lon, new_lat, _ = self._shift.apply(lon, lat)
        is_shifted = np.isfinite(new_lon)
        return np.where(is_shifted, new_lon, lon), np.where(is_shifted, new_lat, lat)

    def crs_doubt(self, to_levelled: bool) -> str:
        """A warning if the layer's CRS says that its heights are not those that the conversion starts from."""
        own, of_grid = vertical_datum(self._crs), datum_name_of(self.grid.vertical_code)
        if to_levelled and own:
            message = tr(
                "The layer's CRS says that its heights are levelled already, from {datum}. If so, the geoid is now "
                "subtracted twice. Check {parameter}."
            )
            return message.format(datum=own, parameter=self._run.label("DIRECTION"))
        if not to_levelled and has_ellipsoidal_heights(self._crs):
            return tr("The layer's CRS says that its heights are ellipsoidal already. If so, the geoid is added twice.")
        if own and of_grid and own != of_grid:
            message = tr(
                "The layer's heights count from {own}, but the geoid grid is made for {other}. Check the grid."
            )
            return message.format(own=own, other=of_grid)
        return ""
