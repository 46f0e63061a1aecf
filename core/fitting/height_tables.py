"""The table of a height model."""

from __future__ import annotations

from ..messages import tr
from .fitted import Fitted
from .parameter_tables import ParameterRow, ParameterTable, ReportPart, parameter_row, sigma0_text

_MILLIMETRES = 1000  # in a metre


def height_tables(surface: Fitted) -> list[ReportPart]:
    values = surface.parameters()
    rows, formula = [parameter_row(tr("Constant (m)"), values["rise"], 4)], "h′ = h + c"
    if "slope_east" in values:
        rows += [
            ParameterRow(tr("Origin north, in the target (m)"), f"{values['origin_north'].value:.4f}"),
            ParameterRow(tr("Origin east, in the target (m)"), f"{values['origin_east'].value:.4f}"),
            parameter_row(tr("Slope north (mm/km = ppm)"), values["slope_north"], 4, _MILLIMETRES),
            parameter_row(tr("Slope east (mm/km = ppm)"), values["slope_east"], 4, _MILLIMETRES),
        ]
        formula += " + sₙ·n + sₑ·e"
    if "ee" in values:
        rows += [
            parameter_row("q₁ (mm/km²)", values["ee"], 8, _MILLIMETRES),
            parameter_row("q₂ (mm/km²)", values["en"], 8, _MILLIMETRES),
            parameter_row("q₃ (mm/km²)", values["nn"], 8, _MILLIMETRES),
        ]
        formula += " + q₁·e² + q₂·e·n + q₃·n²"
    meaning = tr("{formula}, where n and e count from the origin. σ₀ = {sigma}.")
    return [
        ParameterTable(tr("Height model"), rows),
        meaning.format(formula=formula, sigma=sigma0_text(surface.adjustment.sigma0)),
    ]
