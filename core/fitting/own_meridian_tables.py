"""The key of a local transverse Mercator, as a controller asks for it."""

from __future__ import annotations

import numpy as np

from ..angles import dms_text
from ..messages import tr
from .adjustment import Estimate, rms
from .fitted import Fitted
from .own_meridian import fit_with_meridian
from .parameter_tables import ParameterRow, ParameterTable, ReportPart, parameter_row, sigma_text

_ROUND_MINUTES = (60, 30, 15, 10, 5, 1)
_WITHIN_SIGMAS = 2.5
_BY_CHANCE = 0.25  # at most this share of all meridians lie that close to such a round one


def own_meridian_tables(fitted: Fitted) -> list[ReportPart]:
    values = fitted.parameters()
    has_scale = values["scale"].value != 1
    ellipsoid = next(one for one in fitted.observations.ellipsoids if one is not None)
    meaning = tr(
        "The projection is on the other side's datum and ellipsoid (a = {a:.12g} m, 1/f = {rf:.12g}). Type every "
        "digit: an error of the meridian is made up for by the false origin, so the positions are far more certain "
        "than these values. They are the system's official key only if it stands on that datum too."
    ).format(a=ellipsoid.semi_major_axis, rf=ellipsoid.inverse_flattening)
    parts: list[ReportPart] = [ParameterTable(tr("Transverse Mercator"), _rows(values)), meaning]
    if not has_scale:
        parts.append(tr("The points do not call for a scale factor, so it was held at 1."))
    if (meridian := _round_meridian(values["central_meridian"])) is not None:
        rounded = fit_with_meridian(fitted.observations, meridian, has_scale)
        errors = np.hypot(*rounded.adjustment.residuals[fitted.observations.weights > 0].T)
        message = tr("A round meridian fits as well, with an RMS of {rms:.4f} m. It may be the one that was meant.")
        parts += [
            message.format(rms=rms(errors)),
            ParameterTable(tr("With a round meridian"), _rows(rounded.parameters())),
        ]
    return parts


def _rows(values: dict[str, Estimate]) -> list[ParameterRow]:
    meridian = values["central_meridian"]
    return [
        parameter_row(tr("Central meridian (degrees from Greenwich)"), meridian, 10),
        ParameterRow(
            tr("The same in degrees, minutes and seconds"),
            dms_text(meridian.value),
            sigma_text(3600 * meridian.sigma, 3) + "″",
        ),
        ParameterRow(tr("Latitude of origin"), "0"),
        parameter_row(tr("Scale factor"), values["scale"], 12),
        parameter_row(tr("False easting (m)"), values["false_easting"], 4),
        parameter_row(tr("False northing (m)"), values["false_northing"], 4),
    ]


def _round_meridian(meridian: Estimate) -> float | None:
    reach = _WITHIN_SIGMAS * meridian.sigma * 60  # minutes
    for minutes in _ROUND_MINUTES:
        nearest = round(meridian.value * 60 / minutes) * minutes
        if abs(nearest - meridian.value * 60) <= reach <= _BY_CHANCE * minutes / 2:
            return nearest / 60
    return None
