"""An output layer that is either whole or gone."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.findings import Finding
from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ..bridge.calls import call_on_each
from ..running.run import Run
from .claim import Claim
from .clashes import reads_file
from .columns import Column
from .curve_limits import CurveLimits
from .destination import Destination, destination_text
from .fields import SHAPEFILE_NAME, extended, free_names, without_aliases
from .format_limits import DRAWINGS, crs_warnings, field_warnings, format_warnings, holds_only_degrees, is_on_earth
from .labels import label_by
from .leftovers import on_failure
from .naming import name_after_input
from .read_back import stored_count
from .replacing import refuse_unreplaceable
from .styling import LayerStyler
from .text_limits import FIXED_WIDTH, TextLimits

_NEEDS_EVERY_Z = (".shp", ".geojson", ".json", ".geojsonl", ".geojsons")


class Output:
    title = ""  # of a temporary layer, in place of the input's name and the parameter's label

    def __init__(self, run: Run, name: str = "OUTPUT") -> None:
        self._run, self.name = run, name
        self.destination = destination = Destination.of(run, name)
        # SQLite takes no rows while it is being read, and QGIS would wait five seconds for each.
        is_sqlite_table = bool(destination.table) and destination.suffix != ".gpkg"
        self._is_buffered = is_sqlite_table and reads_file(run, destination.file)
        self._buffer: list[QgsFeature] = []
        self.id = ""
        self.names: dict[str, str] = {}
        self.written = 0
        self.is_geometry_the_result = False  # rather than a copy of the input's, or of what the fields hold
        self.style: Callable[[QgsVectorLayer], None] | None = None
        self._columns: dict[str, Column] = {}
        self._sink: Any = None
        self._pool: list[QgsFeature] = []

    @property
    def has_fixed_widths(self) -> bool:
        return self.destination.suffix in FIXED_WIDTH

    def label(self, key: str) -> None:
        """The layer opens labelled by that column."""
        names = self.names
        self.style = lambda layer: label_by(layer, names[key])

    def add_columns(self, fields: QgsFields, prefix: str, columns: list[Column]) -> QgsFields:
        suffix = self.destination.suffix
        limit = SHAPEFILE_NAME if suffix in (".shp", ".dbf") else None
        reserved = ["fid", "geom"] if suffix == ".gpkg" else []
        names, warnings = free_names([*fields.names(), *reserved], prefix, columns, limit)
        for warning in warnings:
            self._run.warn(warning)
        self.names.update((column.key, name) for column, name in zip(columns, names))
        self._columns = {name: column for column, name in zip(columns, names) if column.alias}
        return extended(fields, (column.field(name, self.has_fixed_widths) for column, name in zip(columns, names)))

    @contextmanager
    def writing(self, fields: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem) -> Iterator[None]:
        self._run.stop_if_cancelled()
        if wkb_type != QgsWkbTypes.Type.NoGeometry and holds_only_degrees(self.destination) and not is_on_earth(crs):
            message = tr(
                "{parameter}: this format takes all coordinates for degrees, and these have no CRS. Write a GeoPackage."
            )
            raise InputError(message.format(parameter=self._run.label(self.name)))
        refuse_unreplaceable(self.destination.replaced_files())  # it may have been opened since the run began
        self._curve_limits = CurveLimits(self.destination, wkb_type)
        wkb_type = self._curve_limits.wkb_type
        # Newer QGIS warns of each alias that a format cannot store, such as those of our own earlier outputs.
        self._layout = (fields if self.destination.suffix == ".gpkg" else without_aliases(fields), wkb_type, crs)
        self._text_limits = TextLimits(self.destination, fields, self._run.context.defaultEncoding())
        self._claim = Claim(self.destination)
        on_failure(self._discard)
        self.reopen()
        yield
        self.verify()
        name_after_input(self._run, self.name, self.id, self.title)
        if self.name == "OUTPUT" and not self._run.feedback.summary:
            self._run.feedback.summary = tr("{count} feature(s) were written.").format(count=self.written)
            self._run.feedback.is_result_empty = not self.written
        styler = LayerStyler(self._columns, {field.name(): field.alias() for field in fields}, self.style)
        styler.attach(self.id, self._run.context, self._run.feedback.qgis)

    def reopen(self) -> None:
        """Creates the layer, empty."""
        run = self._run
        try:
            self._sink, self.id = run.algorithm.parameterAsSink(self._values(), self.name, run.context, *self._layout)
        except QgsProcessingException as error:
            message = tr("{parameter} could not be created. Check its name, and that you may write there. {detail}")
            if self.destination.suffix in DRAWINGS and not self._layout[0].isEmpty():
                message = tr(
                    "{parameter}: a drawing holds no fields. Write a GeoPackage, then use Project > Import/Export."
                )
            raise InputError(message.format(parameter=run.label(self.name), detail=error)) from None
        if self._sink is None:
            raise InputError(run.algorithm.invalidSinkError(run.parameters, self.name))
        self._claim.opened()
        self.written, self._verified = 0, False

    def _values(self) -> dict[str, Any]:
        """GDAL would turn an SQLite table GK-points into gk_points, where QGIS looks in vain, and another may be."""
        values, destination = self._run.parameters, self.destination
        if destination.provider != "ogr" or destination.suffix not in (".sqlite", ".db"):
            return values
        is_defined = isinstance(values[self.name], QgsProcessingOutputLayerDefinition)
        value = QgsProcessingOutputLayerDefinition(
            values[self.name] if is_defined else destination_text(self._run, self.name)
        )
        options = value.createOptions
        value.createOptions = {**options, "layerOptions": ["LAUNDER=NO", *options.get("layerOptions", [])]}
        return {**values, self.name: value}

    def storable_z(self, ids: Integers, x: Array, z: Array) -> Array:
        if self.destination.suffix not in _NEEDS_EVERY_Z:
            return z
        message = tr("No height, and this format needs a Z for every point, so Z is 0.")
        self._run.problems.record(ids, [Finding(np.isnan(z) & ~np.isnan(x), message)])
        return np.nan_to_num(z)

    def add(self, features: list[QgsFeature]) -> None:
        self._text_limits.watch(features)
        features = self._curve_limits.storable(features)
        if self._is_buffered:
            self._buffer += map(QgsFeature, features)  # the caller fills the same objects again
        else:
            self._send(features)
        self.written += len(features)

    def _send(self, features: list[QgsFeature]) -> None:
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self.write_error(self._sink.lastError())

    def add_rows(self, rows: Iterable[Sequence[Any]], geometries: Sequence[QgsGeometry]) -> None:
        """New features, from their values. The same objects are filled again, since PyQt is slow to make new ones."""
        self._pool += (QgsFeature(self._layout[0]) for _ in range(len(geometries) - len(self._pool)))
        features = self._pool[: len(geometries)]
        call_on_each(QgsFeature.setAttributes, features, map(list, rows))
        call_on_each(QgsFeature.setGeometry, features, geometries)
        self.add(features)

    def close(self) -> None:
        """Dropping the only reference is what makes QGIS finish the file."""
        self._sink = None

    def verify(self) -> None:
        """Finishes the file and counts its features: QGIS reports no error that comes at closing."""
        self._run.stop_if_cancelled()
        if self._buffer:
            buffered, self._buffer = self._buffer, []
            self._send(buffered)
        self.close()
        if self._verified:
            return
        if self.written and stored_count(self.destination) not in (None, self.written):
            raise self.write_error("")
        self._verified = True
        for warning in self._losses():
            self._run.warn(f"{self._run.label(self.name)}: {warning}")

    def _losses(self) -> list[str]:
        fields, _, crs = self._layout
        if self.destination.file and self.destination.provider != "spatialite":
            return [
                *field_warnings(self.destination, fields),
                *self._text_limits.warnings(),
                *self._curve_limits.warnings(),
                *format_warnings(self.destination, self.id, crs, self.is_geometry_the_result),
            ]
        layer = QgsProcessingUtils.mapLayerFromString(self.id, self._run.context)
        if layer is not None and layer.providerType() == "memory":
            layer.setCrs(crs)  # it was made without the epoch, and with WGS 84 for no CRS
        return crs_warnings(layer, crs) if layer is not None else []

    def _discard(self) -> list[str]:
        self.close()
        return self._claim.remove()

    def write_error(self, detail: str) -> InputError:
        message = tr(
            "{parameter} could not be written whole. Check the free disk space, that the format "
            'suits the geometries, and that a field called "fid" is unique. {detail}'
        )
        return InputError(message.format(parameter=self._run.label(self.name), detail=detail))
