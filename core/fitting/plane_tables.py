"""The parameters of the models in the plane. The decimals hold 0.1 mm at an easting with a zone prefix."""

from __future__ import annotations

from ..angles import dms_text
from ..maths import RADIAN
from ..messages import tr
from .adjustment import Estimate
from .fitted import Fitted
from .parameter_tables import Formula, ParameterRow, ParameterTable, ReportPart, parameter_row, sigma_text


def conformal_tables(fitted: Fitted) -> list[ReportPart]:
    values = fitted.parameters()
    rotation, scale = values["rotation"], values["scale"]
    rows = [
        parameter_row(tr("Rotation (degrees)"), rotation, 12),
        ParameterRow(
            tr("The same in degrees, minutes and seconds"),
            dms_text(rotation.value),
            sigma_text(3600 * rotation.sigma, 3) + "″",
        ),
        parameter_row(tr("The same in radians"), rotation, 14, RADIAN),
        parameter_row(tr("Scale factor"), scale, 13),
        parameter_row(tr("Scale difference (ppm)"), Estimate(scale.value - 1, scale.sigma), 7, 1e6),
    ]
    return _tables("N′ = ΔN + k (N cos θ − E sin θ),   E′ = ΔE + k (N sin θ + E cos θ)", rows, values)


def affine_tables(fitted: Fitted) -> list[ReportPart]:
    values = fitted.parameters()
    rows = [
        parameter_row("a", values["north_by_north"], 13),
        parameter_row("b", values["north_by_east"], 13),
        parameter_row("c", values["east_by_north"], 13),
        parameter_row("d", values["east_by_east"], 13),
    ]
    return _tables("N′ = ΔN + a·N + b·E,   E′ = ΔE + c·N + d·E", rows, values)


def _tables(equation: str, matrix_rows: list[ParameterRow], values: dict[str, Estimate]) -> list[ReportPart]:
    about_zero = [
        parameter_row(tr("Shift north (m)"), values["shift_north"], 4),
        parameter_row(tr("Shift east (m)"), values["shift_east"], 4),
        *matrix_rows,
    ]
    about_centroid = [
        ParameterRow(tr("Origin north, in the source (m)"), f"{values['centre_north'].value:.4f}"),
        ParameterRow(tr("Origin east, in the source (m)"), f"{values['centre_east'].value:.4f}"),
        parameter_row(tr("Shift north (m)"), values["moved_north"], 4),
        parameter_row(tr("Shift east (m)"), values["moved_east"], 4),
    ]
    meaning = tr(
        "The rotation is added to every bearing, so it is clockwise. About (0, 0) the shifts look uncertain and every "
        "digit counts, since that origin is far away; the shifts about the centroid show the real uncertainty."
    )
    return [
        Formula(equation),
        ParameterTable(tr("About (0, 0)"), about_zero),
        ParameterTable(tr("About the centroid, with the same rotation and scale"), about_centroid),
        meaning,
    ]
