"""Angles as text: degrees, minutes and seconds, and the packed form DD.MMSS."""

from __future__ import annotations

import math
import re
from decimal import Decimal

from .messages import InputError, tr
from .number_text import normalised, parse_number

_PACKED = re.compile(r"([+-]?)(\d{0,3})(?:[.,](\d{0,30}))?", re.ASCII)
_NUMBER = r"(\d{1,3}(?:[.,]\d{1,30})?)"
_DMS = re.compile(
    rf"([+-]?)\s?{_NUMBER}\s?(?:(?:[°度do˚*^:\s-]\s?)(?:{_NUMBER}\s?(?:(?:['′’‘´`分m:\s-]\s?)"
    rf"(?:{_NUMBER}\s?(?:\"|”|“|′′|''|’’|秒|s)?)?)?)?)?",
    re.ASCII,
)
# The letter O is left out: it means east in German and west in French and Spanish.
_HEMISPHERES = {
    "north": ("N", "北纬", "北", "с.ш.", "пн.ш."),
    "south": ("S", "南纬", "南", "ю.ш.", "пд.ш."),
    "east": ("E", "Ø", "东经", "东", "в.д.", "сх.д."),
    "west": ("W", "西经", "西", "з.д.", "зх.д."),
}


def ddmmss_to_degrees(value: str | float) -> float:
    """Goes by the digits, since 114.1 means 114°10′00″ and no float is exactly that.

    >>> ddmmss_to_degrees("23.4258815"), ddmmss_to_degrees(-0.3)
    (23.7163375, -0.5)
    """
    # Fifteen digits undo the float's own error: 22.4 must not become 22.39999999999999858.
    text = normalised(value) if isinstance(value, str) else format(Decimal(f"{value:.15g}"), "f")
    match = _PACKED.fullmatch(text)
    if not match or not (match[2] or match[3]):
        raise InputError(tr("{value} is not an angle in the form DD.MMSS.").format(value=value))
    digits = (match[3] or "").ljust(4, "0")
    return _joined(match[1], match[2] or "0", digits[:2], f"{digits[2:4]}.{digits[4:]}", value)


def degrees_to_ddmmss(degrees: float, decimals: int = 0) -> str:
    """`decimals` is the number of digits after the whole seconds.

    >>> degrees_to_ddmmss(321 + 1 / 60 + 59.9 / 3600), degrees_to_ddmmss(-0.5, 2)
    ('321.0200', '-0.300000')
    """
    sign, whole, minutes, seconds, fraction = _split(degrees, decimals)
    return f"{sign}{whole}.{minutes:02}{seconds:02}{fraction}"


def dms_text(degrees: float) -> str:
    """
    >>> dms_text(114.25), dms_text(-1.5000125)
    ('114°15′00″', '-1°30′00.045″')
    """
    sign, whole, minutes, seconds, fraction = _split(degrees, 6)
    fraction = fraction.rstrip("0")
    decimals = f".{fraction}" if fraction else ""
    return f"{sign}{whole}°{minutes:02}′{seconds:02}{decimals}″"


def split_hemisphere(text: str) -> tuple[str, str]:
    """The angle, and "north", "south", "east", "west" or nothing."""
    text = normalised(text)
    if text[:1].isdigit() and text[-1:].isdigit():
        return text, ""
    # In 30d15m20s the s is seconds.
    cased = text if re.search(r"\dm\s?[\d.,]+s$", text) else text.upper()
    for hemisphere, marks in _HEMISPHERES.items():
        for mark in map(str.upper, marks):
            if cased.endswith(mark):
                return text[: -len(mark)].strip(), hemisphere
            if cased.startswith(mark):
                return text[len(mark) :].strip(), hemisphere
    return text, ""


def parse_angle(text: str, packed: bool = False) -> float:
    """Decimal degrees or DMS text or, if `packed`, DD.MMSS; with a sign or a hemisphere.

    >>> parse_angle("22°40′30″N"), parse_angle("30度30分0秒"), parse_angle("W 0 30"), parse_angle("-1,25")
    (22.675, 30.5, -0.5, -1.25)
    """
    angle, hemisphere = split_hemisphere(text)
    if hemisphere and angle.startswith("-"):
        raise InputError(tr("{value} has both a sign and a hemisphere. Keep one.").format(value=text))
    if packed and _PACKED.fullmatch(angle):
        degrees = ddmmss_to_degrees(angle)
    elif match := _DMS.fullmatch(" ".join(angle.split())):
        parts = [part.replace(",", ".") for part in match.groups()[1:] if part]
        # 39.5331° among packed angles could be either.
        is_ambiguous = packed and len(parts) == 1 and "." in parts[0]
        has_early_decimals = any("." in part for part in parts[:-1])
        if is_ambiguous or has_early_decimals:
            raise InputError(tr("{value} is not an angle.").format(value=text))
        whole, minutes, seconds, *_ = *parts, "0", "0"
        degrees = _joined(match[1], whole, minutes, seconds, text)
    elif not packed and angle[-1:].isdigit():
        degrees = parse_number(angle)
    else:
        degrees = math.nan
    if not abs(degrees) <= 360:
        raise InputError(tr("{value} is not an angle.").format(value=text))
    return -degrees if hemisphere in ("south", "west") else degrees


def _joined(sign: str, degrees: str, minutes: str, seconds: str, original: object) -> float:
    if max(float(minutes), float(seconds)) >= 60:
        message = tr(
            "{value} has {minutes:g} minutes and {seconds:g} seconds, but 59 is the most. Is it in decimal degrees?"
        )
        raise InputError(message.format(value=original, minutes=float(minutes), seconds=float(seconds)))
    total = float(Decimal(degrees) + Decimal(minutes) / 60 + Decimal(seconds) / 3600)
    return -total if sign == "-" else total


def _split(degrees: float, decimals: int) -> tuple[str, int, int, int, str]:
    """Rounds once, in units of the last digit, so that 60 seconds can never appear."""
    if not (math.isfinite(degrees) and abs(degrees) < 1000 and 0 <= decimals <= 9):
        raise InputError(tr("The angle must be a number of degrees, and the decimals from 0 to 9."))
    units = round(abs(degrees) * 3600 * 10**decimals)
    seconds, fraction = divmod(units, 10**decimals)
    digits = f"{fraction:0{decimals}}" if decimals else ""
    sign = "-" if degrees < 0 and units > 0 else ""
    return sign, seconds // 3600, seconds // 60 % 60, seconds % 60, digits


def angle_or_nan(text: str, packed: bool = False) -> float:
    try:
        return parse_angle(text, packed)
    except InputError:
        return math.nan
