"""Ellipsoidal heights: from a number, a field, Z or a DEM."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.findings import Finding
from ....core.maths import Array, Integers, Mask
from ....core.messages import InputError, tr
from ..crs.height_doubts import vertical_datum
from ..crs.vertical import height_unit, unmarked
from ..reading.batch import Batch
from ..running.run import Run
from .dem import Dem
from .imported_fields import is_imported
from .layer_geoid import LayerGeoid
from .stale_heights import StaleHeights

# Metres. Other values are markers for "no data".
_LOWEST, _HIGHEST = -11_000, 9_000
_LARGEST_GEOID_HEIGHT = 200
_FLAT = 0.001  # drawings often have a Z of 0


class Heights:
    def __init__(self, run: Run) -> None:
        self._run = run
        self._height, self._geoid_height = run.number("HEIGHT"), run.number("GEOID_HEIGHT")
        self.field, self.from_z = run.field("HEIGHT_FIELD"), run.switch("USE_Z")
        self._check_parameters()
        self.dem = None
        if run.given("DEM"):
            self.dem = Dem(run, run.algorithm.parameterAsRasterLayer(run.parameters, "DEM", run.context))
        self._geoid = LayerGeoid(run) if run.given("GEOID") else None
        self._source = self._source_name()

        is_constant = not (self.field or self.from_z or self.dem)
        self.is_default = is_constant and self._height == 0
        self._overrules_height = not is_constant and self._height != 0

        kind = run.source.wkbType()
        self._may_ignore_z = self.is_default and (QgsWkbTypes.hasZ(kind) or kind == QgsWkbTypes.Type.Unknown)
        self._is_imported_field = self.field == "height" and is_imported(run.source)
        self._stale = StaleHeights(run.source, self.field) if self._is_imported_field else None
        self.reads_z = self.from_z or self._may_ignore_z or self._is_imported_field
        self._has_zero_z = self._has_nonzero_z = False

        unit = self._metres_per_unit()
        self._unit, self._is_unit_known = unit or 1, unit is not None
        self.is_doubtful = not self._is_unit_known

    def _check_parameters(self) -> None:
        run = self._run
        sources = {"HEIGHT_FIELD": self.field, "USE_Z": self.from_z, "DEM": run.given("DEM")}
        chosen = [run.label(name) for name, value in sources.items() if value]
        if len(chosen) > 1:
            message = tr("Heights can come from one source only. Choose one of: {sources}.")
            raise InputError(message.format(sources=", ".join(chosen)))
        if self._geoid_height and run.given("GEOID"):
            message = tr("{grid} and {number} would both be added to the heights. Give only one of them.")
            raise InputError(message.format(grid=run.label("GEOID"), number=run.label("GEOID_HEIGHT")))
        if self.from_z and not QgsWkbTypes.hasZ(run.source.wkbType()):
            message = tr("{parameter}: the layer has no Z values. Give a height, a field or a DEM.")
            raise InputError(message.format(parameter=run.label("USE_Z")))
        if not _LOWEST <= self._height <= _HIGHEST or abs(self._geoid_height) > _LARGEST_GEOID_HEIGHT:
            message = tr("{height} must lie from -11000 to 9000 m, and {geoid} from -200 to 200 m.")
            raise InputError(message.format(height=run.label("HEIGHT"), geoid=run.label("GEOID_HEIGHT")))

    def _source_name(self) -> str:
        if self.field:
            return tr('the field "{name}"').format(name=self.field)
        if self.dem:
            return tr('the DEM "{name}"').format(name=self.dem.name)
        if self.from_z:
            return tr("the Z values")
        return f"{self._height:g} m"

    def _metres_per_unit(self) -> float | None:
        """None if the unit of the heights is in doubt."""
        if self.dem:
            return self.dem.unit
        unit_of_crs = height_unit(self._run.source.sourceCrs())
        if self.from_z:
            return unit_of_crs
        # A field is in metres by its help, but beside other units only the importer's is sure to be.
        if self.field and unit_of_crs != 1 and not self._is_imported_field:
            return None
        return 1

    def describe(self) -> str:
        text = tr("Heights: {source}, plus a geoid height of {geoid:g} m.").format(
            source=self._source, geoid=self._geoid_height
        )
        if self._geoid:
            text = tr('Heights: {source}, plus the geoid heights of the grid "{name}".').format(
                source=self._source, name=self._geoid.grid.name
            )
        if self._unit != 1:
            text += " " + tr("They were multiplied by {factor:.10g} to give metres.").format(factor=self._unit)
        if self.is_default:
            text += " " + tr("No heights were given: every 64 m of true height changes ground lengths by 10 ppm.")
        return text

    def log(self) -> None:
        self._run.feedback.pushInfo(self.describe())
        levelled_from = vertical_datum(self._run.source.sourceCrs()) if self.from_z else ""
        if levelled_from and not (self._geoid or self._geoid_height):
            message = tr(
                "By the layer's CRS its heights count from {datum}, but they were taken as ellipsoidal: every 6.4 m "
                "of geoid height is 1 ppm. Give {grid} or {number}."
            )
            labels = {"grid": self._run.label("GEOID"), "number": self._run.label("GEOID_HEIGHT")}
            self._run.warn(message.format(datum=levelled_from, **labels))
        if self._overrules_height:
            message = tr("{parameter} is not used: the heights come from {source}.")
            self._run.warn(message.format(parameter=self._run.label("HEIGHT"), source=self._source))
        if self._geoid and self.from_z and (doubt := self._geoid.crs_doubt(to_levelled=False)):
            self.is_doubtful = True
            self._run.warn(doubt)
        if not self._is_unit_known:
            message = tr(
                "The heights in {source} seem not to be in metres, but were taken as metres. Convert them first."
            )
            self._run.warn(message.format(source=self._source))

    def of_features(self, batch: Batch) -> Array:
        """At each feature's point or centroid."""
        unused = np.full(len(batch.ids), np.nan)
        x, y = batch.positions()[:2] if self.dem or self._geoid else (unused, unused)
        return self.of_vertices(
            batch, np.arange(len(batch.ids)), x, y, batch.mean_z(self.known_z) if self.reads_z else unused
        )

    def of_vertices(self, batch: Batch, owner: Integers, x: Array, y: Array, z: Array) -> Array:
        """`owner` is the index in the batch of each vertex's feature; x and y are in the layer's CRS."""
        return self.ellipsoidal(self.as_given(batch, owner, x, y, z), x, y)

    def as_given(self, batch: Batch, owner: Integers, x: Array, y: Array, z: Array) -> Array:
        """As `of_vertices`, but without the geoid."""
        if self.dem:
            heights = self.dem.sample(x, y)
        elif self.field:
            heights = batch.numbers(self.field)[owner]
        else:
            heights = z if self.from_z else np.full(len(owner), self._height)
        if self._stale:
            self._run.problems.record(batch.ids[owner], self._stale.findings(batch, owner, z))
        if self.from_z:
            self._has_zero_z |= bool(np.any(z == 0))
            self._has_nonzero_z |= bool(np.any(np.abs(z) > 0))
        if self._may_ignore_z and np.any(np.abs(z) > _FLAT):
            self.is_doubtful = True
            message = tr(
                "The geometries have Z values, but a height of 0 was used: every 64 m is 10 ppm. Tick {parameter}, "
                "or give a height."
            )
            self._run.warn(message.format(parameter=self._run.label("USE_Z")))
        return self.usable(heights)

    def review(self) -> None:
        """For when all have been read."""
        if self._has_zero_z and not self._has_nonzero_z:
            self.is_doubtful = True
            message = tr(
                "Every Z is 0, as in a drawing without heights, and 0 was used: every 64 m is 10 ppm. Untick "
                "{parameter}, and give a height, a field or a DEM."
            )
            self._run.warn(message.format(parameter=self._run.label("USE_Z")))

    def known_z(self, z: Array) -> Array:
        """NaN for what is no height, before it is averaged or interpolated."""
        return np.where(np.isnan(self.usable(z)), np.nan, z) if self.from_z else unmarked(z)

    def usable(self, heights: Array) -> Array:
        """In metres; NaN for markers."""
        metres = unmarked(heights) * self._unit
        usable = (metres >= _LOWEST) & (metres <= _HIGHEST)
        return np.where(usable, metres, np.nan)

    def ellipsoidal(self, metres: Array, x: Array, y: Array) -> Array:
        """With the geoid added, at coordinates of the layer."""
        if self._geoid is None:
            return metres + self._geoid_height
        geoid, _ = self._geoid.under(x, y)
        if np.any(np.isnan(geoid) & np.isfinite(metres + x + y)):
            self.is_doubtful = True
            message = tr(
                "Part of the layer is outside {parameter}, or beside a cell without data. The heights there count as "
                "missing. Choose a grid that covers the layer."
            )
            self._run.warn(message.format(parameter=self._run.label("GEOID")))
        return np.asarray(metres + geoid)

    def missing(self, where: Mask) -> Finding:
        message = tr(
            "No usable height in {source} (empty, no data, or outside -11000 to 9000 m), so the values that "
            "need one are NULL."
        )
        return Finding(where, message.format(source=self._source))
