"""The tables of three and of seven parameters."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..maths import metres_apart
from ..messages import InputError, tr
from ..transformations.helmert import KEPT, TRANSFORMED, Helmert
from .adjustment import PLAN, Estimate
from .fitted import Fitted
from .helmert_models import fit_seven_parameters
from .parameter_tables import ParameterRow, ParameterTable, ReportPart, parameter_row

_SMALL_ANGLE_TOLERANCE = 0.001  # metres within which that formula must give the fit's positions


def three_parameter_tables(fitted: Fitted) -> list[ReportPart]:
    rows = _shifts(fitted.parameters(), _axis_remarks(fitted))
    return [ParameterTable(tr("Three parameters"), rows), *_conditions(fitted)]


def seven_parameter_tables(fitted: Fitted) -> list[ReportPart]:
    exact, remarks = fitted.parameters(), _axis_remarks(fitted)
    exact_rows = [*_shifts(exact, remarks), *_coordinate_frame(exact, remarks), _scale(exact)]
    as_applied = ParameterTable(tr("As applied here (exact rotation)"), exact_rows)
    return [*_for_a_controller(fitted), as_applied, *_conditions(fitted)]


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
    remarks = _axis_remarks(fitted)
    rotations = [*_coordinate_frame(values, remarks), *_position_vector(values, remarks)]
    rows = [*_shifts(values, remarks), *rotations, _scale(values)]
    usage = tr(
        "Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and "
        "+towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit."
    )
    return [ParameterTable(tr("For a controller (small-angle formula)"), rows), usage]


def _conditions(fitted: Fitted) -> list[ReportPart]:
    """What a controller must be given, to get our positions from these parameters."""
    step = fitted.step
    if not isinstance(step, Helmert) or step.heights == TRANSFORMED:
        return []
    plan_only = tr("These parameters were fitted to the plan alone. Do not use the heights that they give.")
    if step.heights == KEPT:
        return [plan_only]
    message = tr(
        "They give our positions at a height of {height:.3f} m in the source. At other heights a controller's "
        "positions differ from ours, by up to {error:.0f} mm for every 1000 m."
    )
    return [f"{plan_only} {message.format(height=step.usual_height, error=1000 * _drift(fitted, step))}"]


def _drift(fitted: Fitted, step: Helmert) -> float:
    """Metres by which a position moves if its height is 1000 m greater, at worst among the common points."""
    lon, lat, _ = fitted.observations.source[:, fitted.observations.weights > 0]
    in_space = replace(step, heights=TRANSFORMED)
    low, high = (
        in_space.forward(np.array([lon, lat, np.full(len(lon), step.usual_height + rise)])) for rise in (0, 1000)
    )
    return float(metres_apart(low[0], low[1], high[0], high[1]).max())


def _axis_remarks(fitted: Fitted) -> dict[str, str]:
    """For X, Y and Z. Surveyors call the northing X, so a site system's axes must be named."""
    if None not in fitted.observations.ellipsoids:
        return dict.fromkeys("XYZ", "")
    remarks = tr("axis given as easting"), tr("axis given as northing"), tr("axis given as height")
    return {axis: f", {remark}" for axis, remark in zip("XYZ", remarks)}


def _shifts(values: dict[str, Estimate], remarks: dict[str, str]) -> list[ParameterRow]:
    label = tr("Shift {axis} (m)")
    return [
        parameter_row(label.format(axis=axis) + remark, values[f"shift_{axis.lower()}"], 4)
        for axis, remark in remarks.items()
    ]


def _coordinate_frame(values: dict[str, Estimate], remarks: dict[str, str]) -> list[ParameterRow]:
    return _rotations(values, remarks, tr("coordinate frame"), sign=1)


def _position_vector(values: dict[str, Estimate], remarks: dict[str, str]) -> list[ParameterRow]:
    return _rotations(values, remarks, tr("position vector"), sign=-1)


def _rotations(values: dict[str, Estimate], remarks: dict[str, str], convention: str, sign: int) -> list[ParameterRow]:
    label = tr("Rotation {axis} (″)")
    return [
        parameter_row(f"{label.format(axis=axis)}, {convention}{remark}", values[f"rotation_{axis.lower()}"], 6, sign)
        for axis, remark in remarks.items()
    ]


def _scale(values: dict[str, Estimate]) -> ParameterRow:
    return parameter_row(tr("Scale difference (ppm)"), values["scale_ppm"], 6)
