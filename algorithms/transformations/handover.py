"""A transformation as a file and a PROJ pipeline. PROJ is asked whether the pipeline gives our results."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils

from ...core.area import Area
from ...core.maths import METRES_PER_DEGREE, Array
from ...core.messages import tr
from ...core.transformations.step import inverted_proj, through
from ...core.transformations.storage import transformation_text
from ...core.transformations.systems import GEOGRAPHIC, SITE
from ...core.transformations.transformation import Transformation, pipeline_of
from ..common.crs.definitions import area_of, reference_from, wkt_of
from ..common.crs.frames import crs_of, datum_below, from_geometry, kind_of, run_pipeline
from ..common.running.run import Run
from ..common.writing.text_output import text_destination, write_text

_AGREEMENT = 0.0001  # metres


def handed_over(run: Run, transformation: Transformation, probes: Array) -> dict[str, str]:
    """`probes` are three rows in the source system."""
    results = {"PIPELINE": transformation.pipeline()}
    if results["PIPELINE"] and not proj_agrees(transformation, probes):
        results["PIPELINE"] = ""
    if not results["PIPELINE"]:
        run.feedback.pushInfo(
            tr(
                'PROJ cannot do this transformation, so the result "The transformation as a PROJ pipeline" (PIPELINE) '
                "is empty. Use the file."
            )
        )
    elif (for_gdal := gdal_pipeline(transformation)) != results["PIPELINE"]:
        message = tr(
            'The result "The transformation as a PROJ pipeline" (PIPELINE) has the easting or longitude first. For '
            "GDAL's option -ct, use this form: {pipeline}"
        )
        run.feedback.pushInfo(message.format(pipeline=for_gdal))
    run.feedback.summary = run.feedback.summary or transformation.description
    # A script that names no file would otherwise get nothing to apply.
    path = text_destination(run, "TRANSFORMATION") or QgsProcessingUtils.generateTempFilename("transformation.json")
    return {**results, "TRANSFORMATION": write_text(path, transformation_text(transformation))}


def gdal_pipeline(transformation: Transformation) -> str:
    """The pipeline between the two CRSs' coordinates as their definitions have them: that is what GDAL gives it."""
    before, after = (_from_own_axes(crs_of(system)) for system in (transformation.source, transformation.target))
    return pipeline_of([*before, *transformation.pipeline().split(" +step ")[1:], *inverted_proj(after)])


def _from_own_axes(crs: QgsCoordinateReferenceSystem) -> list[str]:
    if kind_of(crs) == SITE:
        return []
    reference = reference_from(wkt_of(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    to_xy = ["+proj=axisswap +order=2,1"] if reference.GetDataAxisToSRSAxisMapping()[0] == 2 else []
    return to_xy + [text for step in from_geometry(crs) for text in step.proj() or []]


def proj_agrees(transformation: Transformation, probes: Array) -> bool:
    probes = np.nan_to_num(probes)
    ours = through(transformation.steps, probes)
    theirs = run_pipeline(transformation.pipeline().split(" +step ")[1:], probes)
    metres = METRES_PER_DEGREE if transformation.target.kind == GEOGRAPHIC else 1
    return bool((np.abs(ours - theirs) * [[metres], [metres], [1]]).max() <= _AGREEMENT)


def middle_of(*crss: QgsCoordinateReferenceSystem) -> Array:
    """Longitude, latitude and height, as three rows, in the middle of the smallest area of use."""
    lon, lat = smallest_area(*crss).centre
    return np.array([[lon], [lat], [0.0]])


def smallest_area(*crss: QgsCoordinateReferenceSystem) -> Area:
    return min(map(_area, crss), key=lambda area: area.half_width)


def _area(crs: QgsCoordinateReferenceSystem) -> Area:
    """A projection that states none is taken to be used around its origin, or at middle latitudes."""
    reference, datum = reference_from(wkt_of(crs)), datum_below(crs)
    if area_of(reference) != Area() or not reference.IsProjected():
        return min(area_of(reference), datum.area, key=lambda area: area.half_width)
    lon = datum.prime_meridian + reference.GetNormProjParm(
        "central_meridian", reference.GetNormProjParm("longitude_of_center")
    )
    lat = reference.GetNormProjParm("latitude_of_origin", reference.GetNormProjParm("latitude_of_center"))
    lat = min(max(lat or datum.area.centre[1] or 45, -85), 85)
    return Area(lon - 3, lat, lon + 3, lat)
