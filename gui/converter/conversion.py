"""Takes one position through the tools' own jobs, as a layer of one point. The numbers and warnings are theirs."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...algorithms.common.bridge.compat import is_null
from ...algorithms.common.crs.datums import Datum, datum_of, ntm_datum
from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.crs.file_shift import TransformationFile
from ...algorithms.common.crs.frames import datum_below, kind_of
from ...algorithms.common.crs.locator import Locator
from ...algorithms.common.running.options import IN_GRID
from ...algorithms.common.running.run import Run
from ...core.grids.zones import PREFIX
from ...core.messages import InputError, tr
from ...core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, PROJECTED, SITE
from ..system_chooser import ANGLES, SystemChoice, SystemKind, kind_title
from .typed_position import TypedPosition, read_position

_KINDS = {
    SITE: SystemKind.SITE,
    PROJECTED: SystemKind.CRS,
    GEOGRAPHIC: SystemKind.DEGREES,
    GEOCENTRIC: SystemKind.GEOCENTRIC,
}
_GRID_FACTS = [0, 1, 2]  # of EXTRAS: the meridian, the scale and the convergence


class Through(NamedTuple):
    path: Path
    is_backwards: bool = False

    def ends(self) -> tuple[QgsCoordinateReferenceSystem, QgsCoordinateReferenceSystem]:
        source, target = TransformationFile(self.path).crss
        return (target, source) if self.is_backwards else (source, target)


class MapPoint(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    x: float
    y: float
    z: float | None = None


class GridFacts(NamedTuple):
    grid: str
    zone: int | None
    meridian: float | None
    scale: float | None
    convergence: float | None


@dataclass
class ConvertedPosition:
    """It is filled as far as the position gets."""

    source: SystemChoice
    target: SystemChoice
    typed: TypedPosition | None = None
    result: TypedPosition | None = None
    facts: GridFacts | None = None  # of the target; if that is no grid, of the source
    lon_lat: tuple[float, float] | None = None  # on `datum`
    datum: Datum | None = None  # the target's, unless that is a site system
    points: list[MapPoint] = field(default_factory=list)  # the position before each change of datum, and after
    error: str = ""
    warnings: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def choice_of(crs: QgsCoordinateReferenceSystem) -> SystemChoice:
    return SystemChoice(_KINDS[kind_of(crs)], crs)


def system_title(choice: SystemChoice) -> str:
    if choice.kind is SystemKind.CRS and choice.crs is not None:
        return label_of(choice.crs)
    return kind_title(choice.kind)


def convert(text: str, source: SystemChoice, target: SystemChoice, through: Through | None = None) -> ConvertedPosition:
    """A target without a datum stays on the position's."""
    conversion = ConvertedPosition(source, target)
    try:
        _Converter(conversion, through).convert(text)
    except _NoResult:
        conversion.error, conversion.warnings = " ".join(conversion.warnings) or tr("No result"), []
    except InputError as error:
        conversion.error = str(error)
    if conversion.error:
        conversion.result = None
    return conversion


class _NoResult(InputError):
    """The warnings say why."""


class _Converter:
    def __init__(self, conversion: ConvertedPosition, through: Through | None) -> None:
        self._conversion, self._through = conversion, through
        start, end = through.ends() if through else (None, None)
        conversion.source, conversion.target = _settled(conversion.source, start), _settled(conversion.target, end)
        self._end = end

    def convert(self, text: str) -> None:
        conversion = self._conversion
        source, target = conversion.source, conversion.target
        conversion.typed = read_position(text, source.kind in ANGLES, source.kind is SystemKind.PACKED)
        point = start = self._typed_point(conversion.typed)
        conversion.points.append(point)
        typed = conversion.typed
        fields: dict[str, Any] = {}
        if typed.is_exchanged:
            conversion.warnings.insert(0, tr("The second number was taken as north: the first cannot be."))
        height = typed.height
        if self._through is not None:
            settings = {"TRANSFORMATION": str(self._through.path), "INVERSE": self._through.is_backwards}
            fields, point = self._run("applytransformation", _layer_of(point), {**settings, "ADD_FIELDS": True})
            conversion.points.append(point)
            height = fields["new_height"]

        if target.kind in (SystemKind.SITE, SystemKind.GEOCENTRIC):
            conversion.result = TypedPosition(fields["new_north"], fields["new_east"], height)
            if kind_of(start.crs) in (PROJECTED, GEOGRAPHIC):
                self._locate(start, datum_of(start.crs))
        else:
            conversion.result = self._on_earth(point, height)
        if conversion.facts is None and source.is_grid:
            has_prefix = source.kind in (SystemKind.GK3, SystemKind.GK6) and not source.zone
            self._project(start, source._replace(zone=str(int(typed.east // PREFIX))) if has_prefix else source)

    def _typed_point(self, typed: TypedPosition) -> MapPoint:
        source = self._conversion.source
        crs = QgsCoordinateReferenceSystem() if source.crs is None else source.crs
        if source.kind in ANGLES:
            x, y = datum_of(crs).from_greenwich(np.array(typed.east), np.array(typed.north))
            return MapPoint(datum_of(crs).crs, float(x), float(y), typed.height)
        if source.kind is SystemKind.GEOCENTRIC:  # typed as X, Y and Z
            return MapPoint(crs, typed.north, typed.east, typed.height)
        if not source.is_grid:
            return MapPoint(crs, typed.east, typed.north, typed.height)
        try:
            return self._unprojected(typed)
        except _NoResult:
            trial = _Converter(ConvertedPosition(source, source), self._through)
            if typed.is_order_stated or not trial._fits(typed.exchanged()):
                raise
        self._conversion.typed, self._conversion.warnings = typed.exchanged(), []
        return self._unprojected(typed.exchanged())

    def _fits(self, typed: TypedPosition) -> bool:
        try:
            self._unprojected(typed)
        except InputError:
            return False
        return not self._conversion.warnings

    def _unprojected(self, typed: TypedPosition) -> MapPoint:
        table = QgsVectorLayer("None?field=n:double&field=e:double", "", "memory")
        row = QgsFeature(table.fields())
        row.setAttributes([typed.north, typed.east])
        table.dataProvider().addFeature(row)
        # A transformation needs the grid's own CRS, which gives the height its unit.
        settings = {"NORTH_FIELD": "n", "EAST_FIELD": "e", "PLACE": IN_GRID if self._through else 0}
        _, point = self._run("pointsfromgk", table, {**settings, **self._conversion.source.parameters()})
        return point._replace(z=typed.height)

    def _on_earth(self, point: MapPoint, height: float | None) -> TypedPosition:
        conversion, target = self._conversion, self._conversion.target
        if kind_of(point.crs) == SITE:
            raise InputError(tr("The transformation ends in a site system, which has no place on the Earth."))
        if target.kind is SystemKind.NTM:
            datum = ntm_datum()
        else:
            datum = datum_below(point.crs if target.crs is None else target.crs)
        lon, lat = self._locate(point, datum)
        conversion.points.append(MapPoint(datum.crs, *map(float, datum.from_greenwich(np.array(lon), np.array(lat)))))
        if height is not None and self._through is None:
            conversion.remarks.append(tr("The height is as typed. Only a transformation converts it."))
        elif height is not None and target.crs != self._end:
            conversion.remarks.append(tr("The height is as the transformation gives it."))
        if target.kind in ANGLES:
            return TypedPosition(lat, lon, height)
        fields = self._project(point, target)
        if fields["gk_north"] is None:
            raise _NoResult
        return TypedPosition(fields["gk_north"], fields["gk_east"], height)

    def _locate(self, point: MapPoint, datum: Datum) -> tuple[float, float]:
        conversion, locator = self._conversion, Locator(point.crs, datum, QgsProject.instance().transformContext())
        lon, lat, findings = locator.locate(np.array([point.x]), np.array([point.y]))
        for finding in findings:
            if finding.where.any():
                self._note([finding.message], finding.is_warning)
        if np.isnan(lon + lat).any():
            raise _NoResult
        conversion.lon_lat, conversion.datum = (float(lon[0]), float(lat[0])), datum
        return conversion.lon_lat

    def _project(self, point: MapPoint, grid: SystemChoice) -> dict[str, Any]:
        fields, _ = self._run("addgkcoordinates", _layer_of(point), {**grid.parameters(), "EXTRAS": _GRID_FACTS})
        if fields["gk_north"] is not None:
            values = (fields[f"gk_{name}"] for name in ("zone", "cm", "scale", "conv"))
            self._conversion.facts = GridFacts(system_title(grid), *values)
        return fields

    def _run(self, tool: str, layer: QgsVectorLayer, settings: dict[str, Any]) -> tuple[dict[str, Any], MapPoint]:
        """The result's fields and its point. The job is run directly, so that the desktop does not announce it."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"gk:{tool}")
        context, feedback = QgsProcessingContext(), QgsProcessingFeedback(False)
        context.setTransformContext(QgsProject.instance().transformContext())
        run = Run(algorithm, {"INPUT": layer, "OUTPUT": "memory:", **settings}, context, feedback)
        try:
            output = context.getMapLayer(algorithm.make_job(run).execute()["OUTPUT"])
        finally:
            run.release()
        self._note([warning.text for warning in run.feedback.warnings], are_warnings=True)
        self._note(run.problems.messages(warnings=False), are_warnings=False)
        feature = next(output.getFeatures())
        if not feature.hasGeometry():
            raise _NoResult
        values = (None if is_null(value) else value for value in feature.attributes())
        vertex = feature.geometry().vertexAt(0)
        return dict(zip(output.fields().names(), values)), MapPoint(output.crs(), vertex.x(), vertex.y())

    def _note(self, messages: list[str], are_warnings: bool) -> None:
        """Without the count of features."""
        noted = self._conversion.warnings if are_warnings else self._conversion.remarks
        count = tr("{message} [{count} feature(s); id {ids}]").format(message="", count=1, ids=1)
        for message in messages:
            if message.removesuffix(count) not in noted:
                noted.append(message.removesuffix(count))


def _settled(choice: SystemChoice, stated: QgsCoordinateReferenceSystem | None) -> SystemChoice:
    """With the kind that its CRS has. `stated` is the CRS at that end of the transformation."""
    if choice.kind is SystemKind.STATED and stated is not None:
        return choice_of(stated)
    if choice.kind is SystemKind.CRS and choice.crs is not None and kind_of(choice.crs) == GEOGRAPHIC:
        return choice_of(choice.crs)
    return choice


def _layer_of(point: MapPoint) -> QgsVectorLayer:
    layer, feature = QgsVectorLayer("Point" if point.z is None else "PointZ", "", "memory"), QgsFeature()
    layer.setCrs(point.crs)
    feature.setGeometry(QgsGeometry(QgsPoint(*(value for value in point[1:] if value is not None))))
    layer.dataProvider().addFeature(feature)
    return layer
