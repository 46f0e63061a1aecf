"""The report of "Fit transformation"."""

from __future__ import annotations

import math

import numpy as np

from ....core.fitting.comparison import Score, height_scores, plan_scores
from ....core.fitting.fit import Fit
from ....core.fitting.height_tables import height_tables
from ....core.fitting.parameter_tables import Formula, ParameterTable, ReportPart, sigma0_text
from ....core.fitting.remarks import unfitted_heights_warning
from ....core.maths import Array
from ....core.messages import tr
from ....core.transformations.systems import GEOCENTRIC, GEOGRAPHIC
from ....core.transformations.transformation import Transformation
from ...common.html.markup import Markup, bullets, screen_only, section, table, tag, verdict
from ...common.html.plot import BAD
from ...common.html.title_block import TitleBlock, report_page
from ..handover import gdal_pipeline
from .residual_map import residual_map, status_names


def fit_report(fit: Fit, warnings: list[str], pipeline: str, crs_wkt: str, crs_note: str, block: TitleBlock) -> str:
    transformation = fit.transformation
    route = tr("From {source} to {target}. {description}").format(
        source=transformation.source.title, target=transformation.target.title, description=f"{fit.title}."
    )
    leave_one_out = tr(
        "Each point was left out in turn and computed from the others. That error is what to expect at a new point, "
        "so choose the simplest model that is near the least. A dash: too few points, or the model does not apply."
    )
    pipelines = _pipelines(transformation) if pipeline else []
    return report_page(
        tr("Fit of a transformation"),
        block,
        verdict(fit.passed, fit.verdict, _reservation(fit)),
        tag("p", route),
        section(tr("Notes"), bullets(warnings + fit.notes)),
        section(tr("Map of the residuals"), residual_map(fit)),
        section(tr("Residuals: computed minus given (m)"), _residuals(fit)),
        section(
            tr("Which model fits best"),
            _score_table(fit, tr("Model"), plan_scores(fit)),
            _score_table(fit, tr("Height model"), height_scores(fit)),
            leave_one_out,
        ),
        section(tr("Parameters"), *map(_as_html, _parameters(fit))),
        section(tr("The common points as given"), _given_coordinates(fit)),
        screen_only(section(tr("The transformation as a PROJ pipeline"), *pipelines)),
        screen_only(section(tr("The transformation as a CRS (WKT)"), crs_note, tag("pre", crs_wkt) if crs_wkt else "")),
    )


def _reservation(fit: Fit) -> str:
    return tr("in plan only") if unfitted_heights_warning(fit.request, fit.solution) else ""


def _pipelines(transformation: Transformation) -> list[str]:
    parts = [tr("It takes and gives the easting or longitude first."), tag("pre", transformation.pipeline())]
    if (for_gdal := gdal_pipeline(transformation)) != transformation.pipeline():
        usage = tr("GDAL keeps each CRS's own order of the axes. For gdalwarp -ct and ogr2ogr -ct, use this form:")
        parts += [usage, tag("pre", for_gdal)]
    return parts


def _metres(value: float, sign: str = "") -> str:
    return f"{round(value, 4) + 0.0:{sign}.4f}" if math.isfinite(value) else "–"


def _score_table(fit: Fit, title: str, scores: list[Score]) -> Markup:
    header, has_checks = (
        [title, tr("RMS of the fitted points (m)"), tr("Leave-one-out RMS (m)")],
        fit.points.checks.any(),
    )
    if has_checks:
        header.append(tr("RMS of the check points (m)"))
    rows = []
    for score in scores:
        cells = [score.title, _metres(score.rms), _metres(score.leave_one_out_rms)]
        if has_checks:
            cells.append(_metres(score.check_rms))
        rows.append([tag("strong", cell) for cell in cells] if score.is_chosen else cells)
    return table(header, rows, numbers=True) if rows else Markup()


def _parameters(fit: Fit) -> list[ReportPart]:
    main, surface = fit.solution.main, fit.solution.surface
    sigma0 = sigma0_text(main.adjustment.sigma0, unit="" if fit.points.has_sigmas else " m")
    quality = tr("Redundancy {redundancy:.0f}; standard deviation of unit weight σ₀ = {sigma}.")
    parts = [
        quality.format(redundancy=abs(main.adjustment.redundancy()), sigma=sigma0),
        *fit.request.model.tables(main),
    ]
    if surface is not None:
        parts += height_tables(surface)
    if fit.spreads:
        parts.append(tr("These parameters lack the spread residuals, which only the transformation file holds."))
    return parts


def _as_html(part: ReportPart) -> Markup:
    if isinstance(part, ParameterTable):
        return table([part.title, tr("Value"), tr("Standard deviation")], part.rows, numbers=True)
    return tag("pre", part.text) if isinstance(part, Formula) else tag("p", part)


def _given_coordinates(fit: Fit) -> Markup:
    """Each side in its own system and unit."""
    points, transformation = fit.points, fit.transformation
    sides = [
        (tr("Source: {axis}"), transformation.source.kind, points.source),
        (tr("Target: {axis}"), transformation.target.kind, points.target),
    ]
    header, columns = [tr("Name")], [[points.names[index] for index in np.flatnonzero(points.matched)]]
    for title, kind, coordinates in sides:
        for axis, values, decimals in _axes(kind, coordinates[:, points.matched]):
            if np.isfinite(values).any():
                header.append(title.format(axis=axis))
                columns.append([f"{value:.{decimals}f}" if math.isfinite(value) else "–" for value in values.tolist()])
    return table(header, zip(*columns), numbers=True)


def _axes(kind: str, coordinates: Array) -> list[tuple[str, Array, int]]:
    """The title, the values and the decimals of each, in the surveyor's order."""
    east, north, height = coordinates
    if kind == GEOCENTRIC:
        return [("X", east, 4), ("Y", north, 4), ("Z", height, 4)]
    if kind == GEOGRAPHIC:
        return [(tr("Latitude (°)"), north, 9), (tr("Longitude (°)"), east, 9), (tr("Height"), height, 4)]
    return [(tr("Northing"), north, 4), (tr("Easting"), east, 4), (tr("Height"), height, 4)]


def _residuals(fit: Fit) -> Markup:
    axes = ["Y", "X", "Z"] if fit.transformation.target.kind == GEOCENTRIC else [tr("North"), tr("East"), tr("Height")]
    header = [tr("Point"), *axes, tr("In plan"), tr("When left out"), tr("Status")]
    east, north, height = fit.axis_residuals()
    words, rows = status_names(), []
    for index, status in enumerate(fit.status):
        if status == "unmatched":
            continue
        cells = [
            fit.points.names[index],
            *(_metres(residuals[index], "+") for residuals in (north, east, height)),
            _metres(fit.errors[index]),
            _metres(fit.leave_one_out_errors[index]),
            words[status],
        ]
        height_error = abs(fit.residuals[2, index]) if fit.solution.fits_heights else 0
        is_over = fit.errors[index] > fit.tolerance or height_error > fit.tolerance
        is_bad = status == "blunder" or (is_over and status != "off")
        rows.append([tag("strong", cell, style=f"color: {BAD}") for cell in cells] if is_bad else cells)
    return table(header, rows, numbers=True)
