"""Numbers as people type them."""

from __future__ import annotations

import math
import re
import unicodedata

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
# Groups of three digits, then perhaps decimals after another mark.
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ,.'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", re.ASCII)
_METRES = ("m", "м", "米")
_MARKS = str.maketrans({"−": "-", "–": "-", "。": "."})


def normalised(text: str) -> str:
    """Full-width digits, odd spaces and typographic minus signs as their ASCII twins."""
    return (text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_MARKS)).strip()


def parse_number(text: str) -> float:
    """NaN if the text is no number. A lone comma or point is the decimal mark, and "m" may follow.

    >>> parse_number("5 591 234,56"), parse_number("3,793,412.345"), parse_number("172,400")
    (5591234.56, 3793412.345, 172.4)
    """
    text = normalised(text)
    if text.endswith(_METRES):
        text = text[:-1].rstrip()
    plain = text.replace(",", ".")
    if not _PLAIN.fullmatch(plain):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return math.nan
        plain = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    value = float(plain)
    return value if math.isfinite(value) else math.nan


def parse_pair(first: str, second: str) -> tuple[float, float]:
    """Two coordinates written alike: beside 3,793,412 the text 587,123 is a whole number too."""
    if max(first.count(","), second.count(","), first.count("."), second.count(".")) > 1:
        for one, other in ((first, second), (second, first)):
            grouped = _GROUPED.fullmatch(normalised(one))
            if grouped and one.count(grouped[2]) > 1 and _GROUPED.fullmatch(normalised(other)):
                mark = grouped[2]
                return parse_number(first.replace(mark, "")), parse_number(second.replace(mark, ""))
    return parse_number(first), parse_number(second)


def to_float(value: object) -> float:
    """A field's value, be it a number or text; NaN for anything else."""
    if isinstance(value, str):
        return parse_number(value)
    is_number = isinstance(value, (int, float)) and not isinstance(value, bool)
    return float(value) if is_number and math.isfinite(value) else math.nan  # type: ignore[arg-type]


def number_pair(one: object, other: object) -> tuple[float, float]:
    """Two coordinates from fields."""
    if isinstance(one, str) and isinstance(other, str):
        return parse_pair(one, other)
    return to_float(one), to_float(other)
