"""The report of "Fit transformation"."""

from __future__ import annotations

import math

from ....core.fitting.comparison import Score, height_scores, plan_scores
from ....core.fitting.fit import Fit
from ....core.fitting.models import height_model_names, model_names
from ....core.messages import tr
from ....core.transformations.systems import GEOCENTRIC
from ...common.html.markup import Markup, bullets, page, section, table, tag, verdict
from ..site_crs import SiteSystem
from .parameter_tables import parameter_tables
from .residual_map import BAD, residual_map, status_names


def fit_report(fit: Fit, warnings: list[str], pipeline: str, site: SiteSystem) -> str:
    transformation = fit.transformation
    route = tr("From {source} to {target}. {description}").format(
        source=transformation.source.title, target=transformation.target.title, description=f"{fit.title}."
    )
    unseen = tr(
        "Each point was left out in turn and computed from the others. That error is what to expect at a new point, "
        "so choose the simplest model that is near the least. A dash: too few points, or the model does not apply."
    )
    return page(
        tr("Fit of a transformation"),
        verdict(fit.passed, fit.verdict),
        tag("p", route),
        section(tr("Notes"), bullets(warnings + fit.notes)),
        section(tr("Map of the residuals"), residual_map(fit)),
        section(tr("Which model fits best"), _scores(fit), _height_scores(fit), unseen),
        section(tr("Parameters"), *parameter_tables(fit)),
        section(tr("Residuals: computed minus given (m)"), _residuals(fit)),
        section(tr("The transformation as a PROJ pipeline"), tag("pre", pipeline) if pipeline else ""),
        section(tr("A CRS for the site's coordinates, as WKT"), site.usage(), tag("pre", site.wkt) if site.wkt else ""),
    )


def _metres(value: float, sign: str = "") -> str:
    return f"{round(value, 4) + 0.0:{sign}.4f}" if math.isfinite(value) else "–"


def _score_table(fit: Fit, title: str, rows: list[tuple[str, Score, bool]]) -> Markup:
    has_checks = bool(fit.points.checks.any())
    header = [title, tr("RMS of the fitted points (m)"), tr("Leave-one-out RMS (m)")] + [
        tr("RMS of the check points (m)")
    ] * has_checks
    body = []
    for name, score, is_chosen in rows:
        cells = [name, *map(_metres, (score.rms, score.unseen_rms, score.check_rms))][: len(header)]
        body.append([tag("strong", cell) for cell in cells] if is_chosen else cells)
    return table(header, body, numbers=True) if rows else Markup()


def _scores(fit: Fit) -> Markup:
    rows = [
        (
            model_names()[one.model] + f"; {tr('residuals spread')}" * one.spreads,
            one,
            one[:2] == (fit.model, fit.spreads),
        )
        for one in plan_scores(fit)
    ]
    return _score_table(fit, tr("Model"), rows)


def _height_scores(fit: Fit) -> Markup:
    rows = [(height_model_names()[one.model], one, one.model == fit.height_model) for one in height_scores(fit)]
    return _score_table(fit, tr("Height model"), rows)


def _residuals(fit: Fit) -> Markup:
    axes = ["Y", "X", "Z"] if fit.transformation.target.kind == GEOCENTRIC else [tr("North"), tr("East"), tr("Height")]
    header = [tr("Point"), *axes, tr("In plan"), tr("When left out"), tr("Status")]
    east, north, height = fit.axis_residuals()
    words = status_names()
    rows = []
    for place, status in enumerate(fit.status):
        if status != "unmatched":
            signed = [_metres(values[place], "+") for values in (north, east, height)]
            cells = [
                fit.points.names[place],
                *signed,
                _metres(fit.errors[place]),
                _metres(fit.unseen[place]),
                words[status],
            ]
            is_bad = status == "blunder" or fit.errors[place] > fit.tolerance
            rows.append([tag("strong", cell, style=f"color: {BAD}") for cell in cells] if is_bad else cells)
    return table(header, rows, numbers=True)
