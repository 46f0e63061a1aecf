"""What the lines above a table say in words about its datum and its central meridian."""

from __future__ import annotations

import re
from itertools import chain

import numpy as np

from ...angles import angle_or_nan
from ...findings import Finding
from ...maths import Array, wrap_longitude
from ...messages import tr
from ...number_text import normalised

# By EPSG code. An underscore stands for a space, a hyphen, an underscore or nothing.
_DATUM_PATTERNS = {
    4490: "cgcs_2000|2000_国家|国家_2000",
    4610: "(西安|xi'?an)_(19)?80|(19)?80_年?西安",
    4214: "(北京|beijing|bj)_(19)?54|(19)?54_年?北京",
    4284: "([сc][кk]|sk|pulkovo)_(19)?42|координат 1942",
    4200: "([сc][кk]|sk|pulkovo)_(19)?95|координат 1995",
    7683: "(гск|gsk)_2011",
    4273: "ngo_(19)?48",
    4267: "nad_(19)?27",
    4258: "(etrs|euref)_89",
    4230: "ed_50",
    4314: "dhdn",
    4326: "wgs_(19)?84",
}
_MERIDIAN = re.compile(
    r"(?:中央子午线|中央经线|central meridian|осевой меридиан|mittelmeridian|sentralmeridian|\bl0\s?=)[^;]{1,40}"
)
_ANGLE = re.compile(
    r"(?<![\w.])(?:\d{1,3}[.,]\d+|\d{1,3}(?:\s?[°度:d\s]\s?\d\d?(?!\d)(?:\s?['′分:m\s]\s?\d\d?(?:\.\d+)?)?)?)"
    r"(?!\d|\s?[°度]?分?带)",
    re.ASCII,
)
_WEST = re.compile(r"[\s:=]-\d|[\d°′″'\"]\s?w(est)?\b|西经")
_UTM_ZONE = re.compile(r"utm[\s,_-]{0,2}(?:[sz]one)?\s?(\d\d?)(?!\d)")
_MERIDIAN_TOLERANCE = 0.001  # degrees: 20′ is often written 0.333


def named_datum(text: str) -> tuple[str, int] | None:
    """Its words and its EPSG code, if only one is named."""
    text, found = normalised(text), []
    for code, pattern in _DATUM_PATTERNS.items():
        names = pattern.replace("_", "[ _-]?")
        match = re.search(rf"(?<![a-zа-я])({names})(?!\d)", text, re.IGNORECASE)
        if match:
            found.append((match[0], code))
    return found[0] if len(found) == 1 else None


def names_the_south(text: str) -> bool:
    """As in "UTM zone 56 South". A bare S may be a band in the north."""
    return bool(re.search(rf"{_UTM_ZONE.pattern}\W{{0,3}}(south(ern)?|süd|sør)\b", normalised(text).lower()))


def other_meridian(text: str, used: Array) -> Finding:
    """The rows that were read about none of the meridians that are named, as such or as a UTM zone."""
    named = _named_meridians(normalised(text).lower())
    if not named:
        return Finding(np.zeros(len(used), bool), "")
    is_wrong = np.isfinite(used)
    for meridian in chain.from_iterable(named.values()):
        is_wrong &= ~(np.abs(wrap_longitude(used - meridian)) < _MERIDIAN_TOLERANCE)
    if not is_wrong.any():
        return Finding(is_wrong, "")
    message = tr('The file says "{named}", but was read about the meridian {used:.10g}°. Check the grid and the zone.')
    first_phrase = next(iter(named)).strip()
    return Finding(is_wrong, message.format(named=first_phrase, used=used[is_wrong][0]), key="named meridian")


def _named_meridians(text: str) -> dict[str, list[float]]:
    """The phrases that name a meridian, each with the degrees that it may mean."""
    named = {phrase: _meridians_in(phrase) for phrase in _MERIDIAN.findall(text)}
    for match in _UTM_ZONE.finditer(text):
        named[match[0].upper()] = [6 * int(match[1]) - 183]
    return {phrase: meridians for phrase, meridians in named.items() if meridians}


def _meridians_in(phrase: str) -> list[float]:
    """Any of its numbers may be meant, decimal or packed. West is often written without a sign."""
    texts = [part for angle in _ANGLE.findall(phrase) for part in (angle, *angle.split())]
    signs = (-1,) if _WEST.search(phrase) else (1, -1)
    return [sign * angle_or_nan(text, packed) for text in texts for packed in (False, True) for sign in signs]
