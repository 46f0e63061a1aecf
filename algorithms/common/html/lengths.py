"""Lengths in words."""

from __future__ import annotations

import math


def length_text(metres: float) -> str:
    if not math.isfinite(metres):
        return "–"
    for unit, size in (("km", 1e3), ("m", 1.0), ("mm", 1e-3), ("µm", 1e-6)):
        if metres >= size * 0.9995:
            return f"{metres / size:.3g} {unit}" if metres < 999 * size else f"{metres / size:.0f} {unit}"
    return f"{metres * 1e9:.0f} nm"
