"""The tables of three and of seven parameters."""

from __future__ import annotations

import numpy as np

from ..messages import InputError, tr
from .adjustment import PLAN, Estimate
from .fitted import Fitted
from .helmert_models import fit_seven_parameters
from .parameter_tables import ParameterRow, ParameterTable, ReportPart, parameter_row

_SMALL_ANGLE_TOLERANCE = 0.001  # metres within which that formula must give the fit's positions


def three_parameter_tables(fitted: Fitted) -> list[ReportPart]:
    return [ParameterTable(tr("Three parameters"), _shifts(fitted.parameters()))]


def seven_parameter_tables(fitted: Fitted) -> list[ReportPart]:
    exact = fitted.parameters()
    exact_rows = [*_shifts(exact), *_coordinate_frame(exact), _scale(exact)]
    return [*_for_a_controller(fitted), ParameterTable(tr("As applied here (exact rotation)"), exact_rows)]


def small_angle_parameters(exact: Fitted) -> dict[str, Estimate]:
    """Seven parameters fitted anew to the formula that controllers have. Empty if that cannot follow the rotation."""
    try:
        small_angle = fit_seven_parameters(exact.observations, exact=False)
    except InputError:
        return {}
    differences = (small_angle.adjustment.residuals - exact.adjustment.residuals)[exact.observations.weights > 0, PLAN]
    return small_angle.parameters() if np.abs(differences).max() < _SMALL_ANGLE_TOLERANCE else {}


def _for_a_controller(fitted: Fitted) -> list[ReportPart]:
    values = small_angle_parameters(fitted)
    if not values:
        return [tr("The rotations are too large for the small-angle formula that controllers have.")]
    rows = [*_shifts(values), *_coordinate_frame(values), *_position_vector(values), _scale(values)]
    usage = tr(
        "Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and "
        "+towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit."
    )
    return [ParameterTable(tr("For a controller (small-angle formula)"), rows), usage]


def _shifts(values: dict[str, Estimate]) -> list[ParameterRow]:
    label = tr("Shift {axis} (m)")
    return [parameter_row(label.format(axis=axis), values[f"shift_{axis.lower()}"], 4) for axis in "XYZ"]


def _coordinate_frame(values: dict[str, Estimate]) -> list[ParameterRow]:
    return _rotations(values, tr("coordinate frame"), sign=1)


def _position_vector(values: dict[str, Estimate]) -> list[ParameterRow]:
    return _rotations(values, tr("position vector"), sign=-1)


def _rotations(values: dict[str, Estimate], convention: str, sign: int) -> list[ParameterRow]:
    label = tr("Rotation {axis} (″)")
    return [
        parameter_row(f"{label.format(axis=axis)}, {convention}", values[f"rotation_{axis.lower()}"], 6, sign)
        for axis in "XYZ"
    ]


def _scale(values: dict[str, Estimate]) -> ParameterRow:
    return parameter_row(tr("Scale difference (ppm)"), values["scale_ppm"], 6)
