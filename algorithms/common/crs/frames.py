"""A CRS as one side of a transformation."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import InputError, tr
from ....core.transformations.conversions import OtherProjection, Projection, set_proj_runner
from ....core.transformations.plane import Plane
from ....core.transformations.step import Step, inverted, simplified, through
from ....core.transformations.systems import GEOCENTRIC, GEOGRAPHIC, PROJECTED, SITE, Frame, System
from ....core.transformations.transformation import pipeline_of
from ..bridge.compat import gdal_errors, or_none
from .datums import AREA_MARGIN, Datum, datum_of
from .definitions import (
    at_epoch,
    crs_from,
    epoch_of,
    label_of,
    parts_of_crs,
    reference_from,
    unit_length,
    wkt_from,
    wkt_of,
)
from .grids import grid_of
from .other_grid import OtherGrid
from .own_grid_files import show_grid_files_to_gdal
from .site_units import stated_site_unit
from .vertical import z_unit

_DEGREES = [
    {"name": "Latitude", "abbreviation": "lat", "direction": "north", "unit": "degree"},
    {"name": "Longitude", "abbreviation": "lon", "direction": "east", "unit": "degree"},
]


def kind_of(crs: QgsCoordinateReferenceSystem | None) -> str:
    """A site system for no CRS, an engineering one, and what GeoPackages have in place of none."""
    if crs is None or not crs.isValid():
        return SITE
    reference = reference_from(wkt_of(crs))
    if reference.IsLocal() or str(reference.GetName()).lower().startswith("undefined"):
        return SITE
    if reference.IsGeocentric():
        return GEOCENTRIC
    return GEOGRAPHIC if reference.IsGeographic() else PROJECTED


def datum_below(crs: QgsCoordinateReferenceSystem) -> Datum:
    """Of a geocentric CRS too."""
    if kind_of(crs) != GEOCENTRIC:
        return datum_of(crs)
    horizontal, _, binding = parts_of_crs(reference_from(wkt_of(crs)))
    base = {
        key: horizontal[key]
        for key in ("name", "datum", "datum_ensemble", "area", "bbox", "scope")
        if key in horizontal
    }
    base |= {"type": "GeographicCRS", "coordinate_system": {"subtype": "ellipsoidal", "axis": _DEGREES}}
    return datum_of(
        at_epoch(crs_from(reference_from({**binding, "source_crs": base} if binding else base)), epoch_of(crs))
    )


def frame_of(crs: QgsCoordinateReferenceSystem | None) -> Frame:
    kind = kind_of(crs)
    if crs is None or kind == SITE:
        return _site_frame(crs)
    # Older QGIS drops the vertical part from its WKT.
    wkt = wkt_from(reference_from(crs.authid())) if crs.authid().startswith("EPSG:") else wkt_of(crs)
    system, datum = System(kind, label_of(crs), wkt, epoch_of(crs)), datum_below(crs)
    unit = 1.0 if kind == GEOGRAPHIC else unit_length(crs)
    upward = unit if kind == GEOCENTRIC else z_unit(crs)
    if kind != PROJECTED:
        return Frame(system, datum.ellipsoid, (unit, unit, upward))
    grid = grid_of(crs)
    if grid is None:
        other, steps = OtherGrid.of(crs), _projection(crs, datum).steps
        if other.has_north_first:
            steps += ("+proj=axisswap +order=2,1",)
        return Frame(system, datum.ellipsoid, (other.east_unit, other.north_unit, upward), OtherProjection(steps))
    tm = grid.zone_projection(grid.zoning.numbers()[0])
    origin = tm.central_meridian, tm.origin_latitude, tm.scale_factor, tm.false_easting, tm.false_northing
    return Frame(system, datum.ellipsoid, (grid.east_unit, grid.north_unit, upward), Projection(tm.ellipsoid, *origin))


def _site_frame(crs: QgsCoordinateReferenceSystem | None) -> Frame:
    unit = stated_site_unit(crs)
    if unit is None:
        return Frame()
    return Frame(System(SITE, label_of(crs), wkt_of(crs)), metres=(unit, unit, unit))


def crs_of(system: System) -> QgsCoordinateReferenceSystem:
    """Invalid for a site system that states no unit."""
    crs = at_epoch(QgsCoordinateReferenceSystem.fromWkt(system.wkt), system.epoch)
    if kind_of(crs) != system.kind:
        message = tr(
            "The transformation file is damaged: QGIS cannot read its CRS {name}. Make the transformation again."
        )
        raise InputError(message.format(name=system.title))
    return crs


def from_geometry(crs: QgsCoordinateReferenceSystem) -> list[Step]:
    """From a layer's x and y to its system's coordinates, which are degrees from Greenwich if it is geographic."""
    if kind_of(crs) == PROJECTED and grid_of(crs) is None and OtherGrid.of(crs).has_north_first:
        return [Plane((0, 0), (0, 0), ((0, 1), (1, 0)))]
    if kind_of(crs) != GEOGRAPHIC:
        return []
    datum = datum_of(crs)
    if parts_of_crs(reference_from(wkt_of(crs))).horizontal.get("base_crs"):
        return inverted([_projection(crs, datum)])  # a rotated pole
    is_plain = datum.degrees_per_unit == 1 and not datum.prime_meridian
    return [] if is_plain else [Plane.similarity((0, 0), (datum.prime_meridian, 0), 0, datum.degrees_per_unit)]


def between(layer_crs: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem) -> list[Step] | None:
    """From a layer's x, y and z to the coordinates of another CRS. None if that is on another datum."""
    if not datum_below(layer_crs).is_like(datum_below(crs)):
        return None
    steps = [*from_geometry(layer_crs), *frame_of(layer_crs).to_degrees(), *inverted(frame_of(crs).to_degrees())]
    return list(simplified(steps))


class Plausibility:
    """Doubts coordinates that lie where their CRS's datum is not used."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self._steps, self._label, self._area = frame_of(crs).to_degrees(), label_of(crs), datum_below(crs).area

    def finding(self, points: Array) -> Finding:
        lon, lat, _ = through(self._steps, points)
        message = tr(
            "Outside the area in which {crs} is used. Check the CRS, the order of the axes and the zone prefix."
        )
        is_outside = ~(self._area.degrees_outside(lon, lat) <= AREA_MARGIN) & np.isfinite(points[0] + points[1])
        return Finding(is_outside, message.format(crs=self._label))


def _projection(crs: QgsCoordinateReferenceSystem, datum: Datum) -> OtherProjection:
    """Without the CRS's own shift, which PROJ would apply and undo."""
    bare = crs_from(reference_from(parts_of_crs(reference_from(wkt_of(crs))).horizontal))
    operations = QgsDatumTransform.operations(crs_from(reference_from(datum.base)), bare)
    if not operations or not operations[0].proj:
        raise InputError(
            tr("PROJ cannot compute the projection of {crs}. Choose another CRS.").format(crs=label_of(crs))
        )
    steps = [step.strip() for step in operations[0].proj.removeprefix("+proj=pipeline").split("+step") if step.strip()]
    angles = [text for step in inverted(from_geometry(datum.crs)) for text in step.proj() or []]
    return OtherProjection((*angles, *steps))


def run_pipeline(steps: list[str], points: Array) -> Array:
    """Three rows through PROJ. NaN where it fails."""
    result, known = np.full(points.shape, np.nan), np.isfinite(points).all(axis=0)
    pipeline = pipeline_of(steps)
    show_grid_files_to_gdal(pipeline)
    with gdal_errors(osr):
        options = osr.CoordinateTransformationOptions()
        options.SetOperation(pipeline)
    transform = or_none(osr.CreateCoordinateTransformation, None, None, options)
    if transform is not None and known.any():
        result[:, known] = _transformed_rows(transform, points.T[known]).T
    return np.where(np.isfinite(result), result, np.nan)


def _transformed_rows(transform: osr.CoordinateTransformation, rows: Array) -> Array:
    """With GDAL's exceptions on, one bad point fails the whole call. Halving finds it."""
    found = or_none(transform.TransformPoints, rows.tolist())
    if found is not None:
        return np.array(found)[:, :3]
    if len(rows) == 1:
        return np.full((1, 3), np.nan)
    return np.vstack([_transformed_rows(transform, half) for half in np.array_split(rows, 2)])


set_proj_runner(run_pipeline)
