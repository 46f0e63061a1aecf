"""A datum shift by a transformation file, in place of EPSG's operations."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core.findings import Finding
from ....core.grids.zones import PREFIX
from ....core.maths import Array, Mask
from ....core.messages import InputError, tr
from ....core.transformations.heights import general_warning, height_units
from ....core.transformations.step import inverted, through
from ....core.transformations.storage import load_transformation
from ....core.transformations.systems import GEOCENTRIC, PROJECTED, SITE, Frame
from ....core.transformations.transformation import Transformation
from ..html.lengths import length_text
from .datums import Datum
from .definitions import epoch_of
from .frames import crs_of, datum_below, frame_of

_NOTICEABLE = 0.005  # metres


class TransformationFile:
    def __init__(self, path: Path) -> None:
        self.name, self.transformation = path.name, load_transformation(path)
        self.crss = crs_of(self.transformation.source), crs_of(self.transformation.target)

    @cached_property
    def frames(self) -> tuple[Frame, Frame]:
        """With heights in the units that the file itself has for them."""
        source, target = (
            frame_of(crs).with_height_unit(unit) for crs, unit in zip(self.crss, height_units(self.transformation))
        )
        return source, target

    def datums(self) -> tuple[Datum, Datum]:
        if SITE in (self.transformation.source.kind, self.transformation.target.kind):
            message = tr('{file} joins {source} and {target}, not two datums. Use "Apply transformation" first.')
            raise InputError(message.format(**self._names()))
        return datum_below(self.crss[0]), datum_below(self.crss[1])

    def other_datum(self, datum: Datum) -> Datum:
        """Where it leads from that one."""
        source, target = self.datums()
        if not (source.is_like(datum) or target.is_like(datum)):
            message = tr(
                "{file} joins {source} and {target}, but the layer is on {datum}. Choose a file for that datum."
            )
            raise InputError(message.format(datum=datum.name, **self._names()))
        return target if source.is_like(datum) else source

    def is_backwards(self, start: Datum, end: Datum) -> bool:
        source, target = self.datums()
        if source.is_like(target):
            message = tr('{file} stays on one datum, so its direction is open. Use "Apply transformation" first.')
            raise InputError(message.format(file=self.name))
        if not self.other_datum(start).is_like(end):
            message = tr(
                "{file} joins {source} and {target}, but this run goes from {start} to {end}. Choose another file, or "
                "none."
            )
            raise InputError(message.format(start=start.name, end=end.name, **self._names()))
        return not source.is_like(start)

    def _names(self) -> dict[str, str]:
        return {
            "file": self.name,
            "source": self.transformation.source.title,
            "target": self.transformation.target.title,
        }


class FileShift:
    def __init__(self, file: TransformationFile, start: Datum, end: Datum) -> None:
        self._file, self._names = file, {"source": start.name, "target": end.name}
        self._is_backwards = file.is_backwards(start, end)
        source_crs, target_crs = file.crss
        self._epoch_warning = epoch_doubt(start.crs, target_crs if self._is_backwards else source_crs)
        self._frames = file.frames[::-1] if self._is_backwards else file.frames

    def apply(self, lon: Array, lat: Array, height: Array | None = None) -> tuple[Array, Array, list[Finding]]:
        transformation, (start, end) = self._file.transformation, self._frames
        height = np.full(len(lon), np.nan) if height is None else height
        if GEOCENTRIC in (start.system.kind, end.system.kind):
            height = np.nan_to_num(height)
        before = through(inverted(start.to_degrees()), np.array([lon, lat, height]))
        after = through(inverted(transformation.steps) if self._is_backwards else transformation.steps, before)
        new_lon, new_lat, _ = through(end.to_degrees(), after)
        is_done = np.isfinite(new_lon + new_lat)
        message = tr("Datum shift from {source} to {target} by the file {file}: {description}")
        failed = tr("The datum shift by the file {file} failed there, so no result. Check the layer's CRS.")
        findings = [
            Finding(
                is_done,
                message.format(file=self._file.name, description=transformation.description, **self._names),
                is_warning=False,
            ),
            Finding(~is_done & ~np.isnan(lon), failed.format(file=self._file.name)),
        ]
        if self._epoch_warning:
            findings.append(Finding(is_done, self._epoch_warning))
        findings += doubts_about(transformation, after if self._is_backwards else before)
        return np.where(is_done, new_lon, np.nan), np.where(is_done, new_lat, np.nan), findings


def epoch_doubt(layer_crs: QgsCoordinateReferenceSystem, start_crs: QgsCoordinateReferenceSystem) -> str:
    epochs = {"layer": epoch_of(layer_crs), "file": epoch_of(start_crs)}
    message = tr(
        "The layer is of epoch {layer:g}, and the transformation of {file:g}. The ground moves by up to 7 cm a year: "
        "use parameters for the layer's epoch."
    )
    return "" if None in epochs.values() or epochs["layer"] == epochs["file"] else message.format(**epochs)


def _fits_with_other_prefix(transformation: Transformation, source_points: Array) -> Mask:
    if transformation.source.kind not in (SITE, PROJECTED):
        return np.zeros(source_points.shape[1], bool)
    millions = np.round((source_points[0] - transformation.area[0][0]) / PREFIX)
    return ~transformation.is_far_outside(np.array([source_points[0] - PREFIX * millions, *source_points[1:]]))


def doubts_about(transformation: Transformation, source_points: Array) -> list[Finding]:
    outside = tr(
        "Well outside the common points of the transformation, where its error is unknown and can grow fast. "
        "Check the layer's coordinates, or fit again with points around it."
    )
    prefix = tr(
        "Well outside the common points of the transformation, so the result is wrong. It would fit with another zone "
        "prefix, or with none: write the eastings as the common points have them."
    )
    is_outside = transformation.is_far_outside(source_points)
    has_other_prefix = (
        is_outside & _fits_with_other_prefix(transformation, source_points) if is_outside.any() else is_outside
    )
    findings = [Finding(is_outside & ~has_other_prefix, outside), Finding(has_other_prefix, prefix)]
    if transformation.missing_height_error > _NOTICEABLE:
        message = tr(
            "No height, so 0 was taken, which is {error} off at the height of the common points. Use data with "
            "heights, or fit again without the source's heights."
        )
        is_flat = np.isnan(source_points[2]) & np.isfinite(source_points[0])
        findings.append(Finding(is_flat, message.format(error=length_text(transformation.missing_height_error))))
    if warning := general_warning(transformation):
        findings.append(Finding(np.isfinite(source_points[0]), warning))
    return findings
