"""Lengths and areas in words."""

from __future__ import annotations

import math

from ....core.messages import language

_MU = 10_000 / 15  # square metres in the Chinese unit of land


def length_text(metres: float) -> str:
    if not math.isfinite(metres):
        return "–"
    for unit, size in (("km", 1e3), ("m", 1.0), ("mm", 1e-3), ("µm", 1e-6)):
        if metres >= size * 0.9995:
            return f"{metres / size:.3g} {unit}" if metres < 999 * size else f"{metres / size:.0f} {unit}"
    return f"{metres * 1e9:.0f} nm"


def area_text(square_metres: float) -> str:
    text = f"{square_metres:.2f} m² = {square_metres / 1e4:.4f} ha"
    return f"{text} = {square_metres / _MU:.3f} 亩" if language() == "zh" else text
