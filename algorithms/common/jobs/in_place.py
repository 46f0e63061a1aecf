"""The work under "Edit features in place": which fields may be filled, and their values."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from osgeo import gdal, ogr
from qgis.core import QgsField, QgsFields, QgsProviderRegistry, QgsVectorLayer

from ....core.messages import InputError, tr
from ..bridge.compat import holds, or_none
from ..writing.columns import Column, Kind, picker_name
from ..writing.fields import as_attributes
from ..writing.sources import table_name

if TYPE_CHECKING:
    from ..running.run import Run
    from .field_job import FieldJob

_DECIMALS = {Kind.LENGTH: 3, Kind.FINE: 7}
_WHOLE_DIGITS = {Kind.LENGTH: 8, Kind.FINE: 3, Kind.INTEGER: 5}
_SINGLE_PRECISION = ("float32", "float4", "binary_float")
_REAL_IS_SINGLE = ("postgres", "mssql", "hana")


def computed_rows(job: FieldJob) -> dict[int, tuple[Any, ...]]:
    rows: dict[int, tuple[Any, ...]] = {}
    job.begin()
    for batch in job.batches(job.progress_start, 100):
        columns = job.computed(batch)
        values = [as_attributes(columns[column.key], column.kind) for column in job.columns]
        rows.update(zip(batch.ids.tolist(), zip(*values)))
    job.conclude()
    job.run.feedback.summary = tr("{count} feature(s) were filled in.").format(count=len(rows))
    return rows


def picked_fields(run: Run, columns: list[Column]) -> dict[int, Column]:
    """The picked columns, by the index of the field that each fills."""
    fields, layer = run.source.fields(), run.input_layer()
    targets: dict[int, Column] = {}
    for column in columns:
        name = run.field(picker_name(column))
        if name is None:
            continue
        index, names = fields.lookupField(name), {"parameter": run.label(picker_name(column)), "field": name}
        if index in targets:
            raise InputError(tr("{parameter}: {field} is picked twice. Pick another field.").format(**names))
        is_key = layer is not None and index in layer.primaryKeyAttributes()
        if is_key or fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginExpression:
            raise InputError(
                tr("{parameter}: {field} is a key or a virtual field. Pick another field.").format(**names)
            )
        # Even through an editable join, QGIS skips features without a match, and lets others share one value.
        if fields.fieldOrigin(index) == QgsFields.FieldOrigin.OriginJoin or fields.at(index).isReadOnly():
            message = tr("{parameter}: {field} is joined or read-only. Pick a field that the layer itself stores.")
            raise InputError(message.format(**names))
        if column.kind is not Kind.INTEGER and _is_single(fields.at(index), layer):
            message = tr("{parameter}: {field} has 32 bits, and would round the value. Pick a double-precision field.")
            raise InputError(message.format(**names))
        if not _can_hold(fields.at(index), column.kind):
            message = tr(
                "{parameter}: {field} would round or cut the value. Pick a decimal field with a length of "
                "{length} or more and at least {decimals} decimals."
            )
            decimals = _DECIMALS.get(column.kind, 0)
            raise InputError(message.format(length=12, decimals=decimals, **names))
        targets[index] = column
    if not targets:
        raise InputError(tr("Editing in place cannot add fields. Pick at least one existing field to fill."))
    return targets


def _is_single(field: QgsField, layer: QgsVectorLayer | None) -> bool:
    """QGIS takes such a field for a double. Its type's name tells, but for a file not in every version."""
    name, provider = field.typeName().lower(), "" if layer is None else layer.providerType()
    if layer is None or provider != "ogr" or name != "real":
        return name in _SINGLE_PRECISION or (name == "real" and provider in _REAL_IS_SINGLE)
    path = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]
    dataset = or_none(gdal.OpenEx, path, gdal.OF_VECTOR)
    table = dataset and or_none(dataset.GetLayerByName, table_name(layer.source()))
    stored = [] if table is None else table.schema
    return any(one.GetName() == field.name() and one.GetSubType() == ogr.OFSTFloat32 for one in stored)


def _can_hold(field: QgsField, kind: Kind) -> bool:
    has_length = field.length() > 0
    if kind is Kind.INTEGER:
        return bool(field.isNumeric() and (not has_length or field.length() >= _WHOLE_DIGITS[kind]))
    if not holds(field, float):
        return False
    if not has_length and field.precision() <= 0:  # unlimited
        return True
    has_whole_digits = not has_length or field.length() - field.precision() >= _WHOLE_DIGITS[kind]
    return bool(has_whole_digits and field.precision() >= _DECIMALS[kind])
