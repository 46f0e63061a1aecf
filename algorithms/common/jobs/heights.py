"""Ellipsoidal heights: from a number, a field, Z or a DEM."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal
from qgis.core import QgsPointXY, QgsRasterLayer, QgsUnitTypes, QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import InputError, tr
from ..bridge.compat import gdal_errors
from ..bridge.transform import make_transform, transformed
from ..crs.vertical import heights_are_metres
from ..reading.batch import Batch
from ..running.run import Run

# Metres. Other values, like -9999 within them, are markers for "no data".
_LOWEST, _HIGHEST, _NO_DATA = -11_000, 9_000, -9999


class Heights:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._height, self._geoid = run.number("HEIGHT"), run.number("GEOID_HEIGHT")
        self.field, self.from_z = run.field("HEIGHT_FIELD"), run.switch("USE_Z")
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, "DEM", run.context) if run.given("DEM") else None
        sources = (("HEIGHT_FIELD", self.field), ("USE_Z", self.from_z), ("DEM", run.given("DEM")))
        chosen = [run.label(name) for name, value in sources if value]
        if len(chosen) > 1:
            raise InputError(
                tr("Heights can come from one source only. Choose one of: {sources}.").format(sources=", ".join(chosen))
            )
        if self.from_z and not QgsWkbTypes.hasZ(run.source.wkbType()):
            message = tr("{parameter}: the layer has no Z values. Give a height, a field or a DEM.")
            raise InputError(message.format(parameter=run.label("USE_Z")))
        if not _LOWEST <= self._height <= _HIGHEST or abs(self._geoid) > 200:
            message = tr("{height} must lie from -11000 to 9000 m, and {geoid} from -200 to 200 m.")
            raise InputError(message.format(height=run.label("HEIGHT"), geoid=run.label("GEOID_HEIGHT")))
        self.dem = _Dem(run, layer) if run.given("DEM") else None
        self.is_default = not chosen and self._height == 0
        if self.field:
            self._source = tr('the field "{name}"').format(name=self.field)
        elif self.dem:
            self._source = tr('the DEM "{name}"').format(name=self.dem.name)
        else:
            self._source = tr("the Z values") if self.from_z else f"{self._height:g} m"

    def describe(self) -> str:
        text = tr("Heights: {source}, plus a geoid height of {geoid:g} m.").format(
            source=self._source, geoid=self._geoid
        )
        if self.is_default:
            text += " " + tr("No heights were given: every 64 m of true height changes ground lengths by 10 ppm.")
        return text

    def log(self) -> None:
        self._run.feedback.pushInfo(self.describe())
        if (
            self.dem.is_in_other_unit
            if self.dem
            else self.from_z and not heights_are_metres(self._run.source.sourceCrs())
        ):
            message = tr(
                "The heights in {source} seem not to be in metres, but were taken as metres. Convert them first."
            )
            self._run.feedback.pushWarning(message.format(source=self._source))

    def of_features(self, batch: Batch) -> Array:
        """At each feature's point or centroid."""
        unused = np.full(len(batch.ids), np.nan)
        x, y = batch.positions()[:2] if self.dem else (unused, unused)
        return self.of_vertices(batch, np.arange(len(batch.ids)), x, y, batch.mean_z() if self.from_z else unused)

    def of_vertices(self, batch: Batch, owner: Integers, x: Array, y: Array, z: Array) -> Array:
        """`owner` is each vertex's place in the batch; x and y are in the layer's CRS."""
        if self.dem:
            heights = self.dem.sample(x, y)
        elif self.field:
            heights = batch.numbers(self.field)[owner]
        else:
            heights = z if self.from_z else np.full(len(owner), self._height)
        usable = (heights >= _LOWEST) & (heights <= _HIGHEST) & (heights != _NO_DATA)
        return np.where(usable, heights + self._geoid, np.nan)

    def missing(self, where: Mask) -> Finding:
        message = tr(
            "No usable height in {source} (empty, no data, or outside -11000 to 9000 m), so the values that "
            "need one are NULL."
        )
        return Finding(where, message.format(source=self._source))


class _Dem:
    def __init__(self, run: Run, layer: QgsRasterLayer | None) -> None:
        if layer is None or not layer.isValid() or not layer.crs().isValid():
            message = tr("{parameter} cannot be read, or has no CRS. Choose a raster layer with a CRS.")
            raise InputError(message.format(parameter=run.label("DEM")))
        self._run, self.name = run, layer.name()
        to_metres = QgsUnitTypes.fromUnitToUnitFactor(layer.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
        self.pixel_size = min(layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY()) * to_metres
        self.is_in_other_unit = not heights_are_metres(layer.crs()) or _band_unit(layer).lower().startswith(("f", "us"))
        self._provider = layer.dataProvider().clone()  # the layer itself belongs to the main thread
        self._transform = make_transform(run.source.sourceCrs(), layer.crs(), run.context.transformContext())

    def sample(self, x: Array, y: Array) -> Array:
        x, y = transformed(self._transform, x, y)
        heights = np.full(len(x), np.nan)
        for index, point in enumerate(zip(x.tolist(), y.tolist())):
            if index % 4096 == 0:
                self._run.stop_if_cancelled()
            if not math.isnan(point[0]):
                value, found = self._provider.sample(QgsPointXY(*point), 1)
                heights[index] = value if found else np.nan
        return heights


def _band_unit(layer: QgsRasterLayer) -> str:
    """Such as "ft". QGIS does not pass it on."""
    with gdal_errors():
        dataset = gdal.OpenEx(layer.source(), gdal.OF_RASTER) if layer.providerType() == "gdal" else None
        return str(dataset.GetRasterBand(1).GetUnitType()) if dataset and dataset.RasterCount else ""
