"""An output layer that is either whole or gone."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from ....core.messages import InputError, tr
from ..running.run import Run
from .columns import Column
from .destination import Destination
from .fields import SHAPEFILE_NAME, extended, free_names
from .format_limits import format_warnings
from .styling import LayerStyler

_FIXED_WIDTH = (".shp", ".dbf", ".tab", ".mif")


class Output:
    def __init__(self, run: Run, name: str = "OUTPUT") -> None:
        self._run, self.name = run, name
        value: Any = run.parameters.get(name)
        target = value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value
        text = target.valueAsString(run.context.expressionContext())[0] if isinstance(target, QgsProperty) else target
        is_defined = target is not value
        has_options = is_defined and "layerOptions" in value.createOptions
        self.destination = Destination(str(text or ""), is_defined and value.useRemapping(), has_options)
        if self.destination.holds(run.input_layer()):
            raise self._run.overwrites_input(self.name)
        self.id = ""
        self.names: dict[str, str] = {}
        self.written = 0
        self.style: Callable[[QgsVectorLayer], None] | None = None
        self._aliases: dict[str, str] = {}
        self._sink: Any = None

    def spare_file(self, path: Path) -> None:
        if self.destination.path and self.destination.path.exists() and self.destination.path.samefile(path):
            raise self._run.overwrites_input(self.name)

    def add_columns(self, fields: QgsFields, prefix: str, columns: list[Column]) -> QgsFields:
        suffix = self.destination.suffix
        limit = SHAPEFILE_NAME if suffix in (".shp", ".dbf") else None
        reserved = ["fid", "geom"] if suffix == ".gpkg" else []
        names, warnings = free_names([*fields.names(), *reserved], prefix, columns, limit)
        for warning in warnings:
            self._run.feedback.pushWarning(warning)
        self.names.update((column.key, name) for column, name in zip(columns, names))
        self._aliases = {name: column.alias for column, name in zip(columns, names) if column.alias}
        return extended(fields, (column.field(name, suffix in _FIXED_WIDTH) for column, name in zip(columns, names)))

    @contextmanager
    def writing(self, fields: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem) -> Iterator[None]:
        self._run.stop_if_cancelled()
        self._layout = (fields, wkb_type, crs)
        self.reopen()
        try:
            yield
            self.verify()
        except BaseException:
            self.discard()
            raise
        LayerStyler(self._aliases, self.style).attach(self.id, self._run.context, self._run.feedback)

    def reopen(self) -> None:
        """Creates the layer, empty."""
        run = self._run
        self._sink, self.id = run.algorithm.parameterAsSink(run.parameters, self.name, run.context, *self._layout)
        if self._sink is None:
            raise InputError(run.algorithm.invalidSinkError(run.parameters, self.name))
        self.written, self._verified = 0, False

    def add(self, features: list[QgsFeature]) -> None:
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise self.write_error(self._sink.lastError())
        self.written += len(features)

    def close(self) -> None:
        """Dropping the only reference is what makes QGIS finish the file."""
        self._sink = None

    def verify(self) -> None:
        """Finishes the file and counts its features: QGIS reports no error that comes at closing."""
        self._run.stop_if_cancelled()
        self.close()
        if self._verified:
            return
        if self.written and self.destination.count() not in (None, self.written):
            raise self.write_error("")
        self._verified = True
        for warning in format_warnings(self.destination, self.id, self._layout[2]):
            self._run.feedback.pushWarning(f"{self._run.label(self.name)}: {warning}")

    def discard(self) -> None:
        self.close()
        self.destination.remove()

    def write_error(self, detail: str) -> InputError:
        message = tr(
            "{parameter} could not be written whole, and was not kept. Check the free disk space, that the format "
            'suits the geometries, and that a field called "fid" is unique. {detail}'
        )
        return InputError(message.format(parameter=self._run.label(self.name), detail=detail))
