"""Gives a file its place and its CRS, and finds out whether it has kept them."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.maths import Array
from ....core.messages import InputError
from ....core.transformations.step import inverted, through
from ....core.transformations.systems import SITE, System
from ...common.bridge.compat import or_none
from ...common.crs.definitions import parts_of_crs, reference_from, unit_length, wkt_from, wkt_of
from ...common.crs.frames import between, from_geometry, kind_of
from ...common.crs.site_units import is_same_unit
from ...common.writing.storage_locations import world_file
from .mapping import placed
from .pixels import checked
from .placement import OutputGrid, in_pixels
from .source import SourceRaster

_CORNERS = np.array([[0, 1, 0, 1], [0, 0, 1, 1]])
_SAME_PLACE = 0.001  # pixels, for a geotransform; metres, for a CRS


class Georeference(NamedTuple):
    grid: OutputGrid
    system: System
    crs: QgsCoordinateReferenceSystem

    def set_on(self, dataset: Any) -> None:
        checked(dataset.SetGeoTransform, self.grid.geotransform.ravel().tolist())
        if not self.system.wkt:
            or_none(dataset.SetProjection, "")
            return
        # From WKT, older GDAL leaves the vertical part out of a GeoTIFF.
        reference = reference_from(self.crs.authid() if self.crs.authid().startswith("EPSG:") else self.system.wkt)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        if self.system.epoch and (set_epoch := getattr(reference, "SetCoordinateEpoch", None)):  # from GDAL 3.4
            set_epoch(self.system.epoch)
        or_none(dataset.SetSpatialRef, reference)

    def write_world_file(self, path: Path) -> None:
        """GDAL's own has ten decimals, too few for degrees."""
        geotransform = self.grid.geotransform
        first_pixel = placed(geotransform, np.full((2, 1), 0.5))
        numbers = [*geotransform[:, 1], *geotransform[:, 2], *first_pixel[:, 0]]
        lines = [np.format_float_positional(number, trim="0") + "\n" for number in numbers]
        Path(world_file(str(path))).write_text("".join(lines), encoding="ascii")

    def write_crs_beside(self, path: Path) -> None:
        """Into GDAL's side file, which counts before a CRS in the raster itself."""
        side_file, root = Path(f"{path}.aux.xml"), "<PAMDataset>"
        old = side_file.read_text(encoding="utf-8") if side_file.exists() else f"{root}</PAMDataset>"
        side_file.write_text(old.replace(root, f"{root}<SRS>{escape(self.system.wkt)}</SRS>", 1), encoding="utf-8")

    def is_place_of(self, raster: SourceRaster) -> bool:
        found, wanted = raster.geotransform(), self.grid.geotransform
        if found is None or raster.window != self.grid.window:
            return False
        return bool(in_pixels(wanted, placed(found, self._corners()) - self._places()).max() < _SAME_PLACE)

    def is_crs_of(self, raster: SourceRaster) -> bool:
        """By what it does: formats change a CRS's names and the order of its axes."""
        reference = or_none(raster.dataset.GetSpatialRef)
        found = QgsCoordinateReferenceSystem.fromWkt(wkt_from(reference) if reference else "")
        if kind_of(found) != self.system.kind:
            return False
        if self.system.kind == SITE:
            return is_same_unit(unit_length(found), unit_length(self.crs))
        if _height_unit_name(reference_from(self.system.wkt)) and not _height_unit_name(reference):
            return False
        try:
            steps = between(found, self.crs)
        except InputError:
            return False
        if steps is None or (_has_own_shift(self.crs) and not _has_own_shift(found)):
            return False
        places = np.vstack([self._places(), np.zeros(4)])
        moved = through([*steps, *inverted(from_geometry(self.crs))], places)
        offsets = (moved - places)[:2] * unit_length(self.crs)
        return bool(np.abs(offsets).max() < _SAME_PLACE)

    def _corners(self) -> Array:
        return self.grid.window.points(_CORNERS)

    def _places(self) -> Array:
        return placed(self.grid.geotransform, self._corners())


def _height_unit_name(reference: osr.SpatialReference) -> str | None:
    return reference.GetAttrValue("VERT_CS|UNIT")


def _has_own_shift(crs: QgsCoordinateReferenceSystem) -> bool:
    return parts_of_crs(reference_from(wkt_of(crs))).binding is not None
