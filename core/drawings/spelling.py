"""How a new number is written."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..maths import Array

_FEWEST_DECIMALS = 6
_MOST_DECIMALS = 16


@lru_cache(maxsize=1024)  # most text has one height, and most symbols one scale
def in_full(value: float) -> bytes:
    """With every digit, and without an exponent, which some small readers do not take."""
    text = repr(value + 0.0)
    return (np.format_float_positional(value, precision=20, trim="0") if "e" in text else text).encode()


def spelled_like(old: list[bytes], values: Array) -> list[bytes]:
    """Each with the decimals and the line end of the old number, but with decimals enough for a micrometre."""
    if not old:
        return []
    characters = np.array(old).view(np.uint8).reshape(len(old), -1)
    stops = characters.shape[1] - (characters > ord(" "))[:, ::-1].argmax(axis=1)
    is_point = characters == ord(".")
    decimals = np.where(is_point.any(axis=1), stops - 1 - is_point.argmax(axis=1), 0)
    decimals = decimals.clip(_FEWEST_DECIMALS, _MOST_DECIMALS)
    line_ends = [text[stop:] for text, stop in zip(old, stops.tolist())]
    return list(map(b"%.*f%s".__mod__, zip(decimals.tolist(), values.tolist(), line_ends)))
