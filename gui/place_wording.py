"""A place on the Earth, short enough for a message."""

from __future__ import annotations


def place_in_words(lon: float, lat: float, decimals: int = 2) -> str:
    return f"{abs(lat):.{decimals}f}° {'S' if lat < 0 else 'N'}, {abs(lon):.{decimals}f}° {'W' if lon < 0 else 'E'}"
