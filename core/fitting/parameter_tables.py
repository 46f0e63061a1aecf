"""A fit's parameters as text, in the forms that controllers ask for. Each model's record names its tables."""

from __future__ import annotations

import math
from typing import NamedTuple, Union

from .adjustment import Estimate


class ParameterRow(NamedTuple):
    label: str
    value: str
    sigma: str = ""


class ParameterTable(NamedTuple):
    title: str
    rows: list[ParameterRow]


class Formula(NamedTuple):
    text: str


ReportPart = Union[ParameterTable, Formula, str]  # a plain string is a paragraph


def parameter_row(label: str, estimate: Estimate, decimals: int, factor: float = 1) -> ParameterRow:
    """`factor` leads to the unit that the label names."""
    value = round(factor * estimate.value, decimals) + 0.0  # adding 0.0 turns -0.0 into 0.0
    return ParameterRow(label, f"{value:.{decimals}f}", sigma_text(abs(factor) * estimate.sigma, decimals))


def sigma_text(sigma: float, most_decimals: int) -> str:
    """To two digits; a dash without redundancy."""
    if math.isnan(sigma):
        return "–"
    decimals = min(max(1 - math.floor(math.log10(sigma)), 0), most_decimals) if sigma > 0 else most_decimals
    return f"± {sigma:.{decimals}f}"


def sigma0_text(sigma0: float, unit: str = "") -> str:
    return "–" if math.isnan(sigma0) else f"{sigma0:.4f}{unit}"
