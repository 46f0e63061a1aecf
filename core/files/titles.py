"""What the lines above a table say in words about its datum and its central meridian."""

from __future__ import annotations

import re

import numpy as np

from ..angles import angle_or_nan
from ..findings import Finding
from ..maths import Array
from ..messages import tr
from ..number_text import normalised

_DATUMS = {
    4490: "cgcs_2000|2000_国家|国家_2000",
    4610: "(西安|xi'?an)_(19)?80|(19)?80_年?西安",
    4214: "(北京|beijing|bj)_(19)?54|(19)?54_年?北京",
    4284: "(ск|sk|pulkovo)_(19)?42",
    4200: "(ск|sk|pulkovo)_(19)?95",
    4258: "(etrs|euref)_89",
    4230: "ed_50",
    4314: "dhdn",
    4326: "wgs_(19)?84",
}
_MERIDIAN = re.compile(
    r"(?:中央子午线|中央经线|central meridian|осевой меридиан|mittelmeridian|sentralmeridian)"
    r"(?:经度|为|是|东经|l0|\([^()]{1,9}\)|[\s:=e]){0,9}"
    r"(-?\d{1,3}(?:[.,]\d+|(?:\s?[°度:d\s]\s?\d\d?(?!\d)(?:\s?['′分:m\s]\s?\d\d?(?:\.\d+)?(?!\d))?)?))"
)
_SAME = 0.001  # degrees: 20′ is often written 0.333


def named_datum(text: str) -> tuple[str, int] | None:
    """Its words and its EPSG code, if only one is named."""
    found = [
        (match[0], code)
        for code, names in _DATUMS.items()
        if (
            match := re.search(rf"(?<![a-zа-я])({names.replace('_', '[ _-]?')})(?!\d)", normalised(text), re.IGNORECASE)
        )
    ]
    return found[0] if len(found) == 1 else None


def other_meridian(text: str, used: Array) -> Finding:
    """The rows that were read about none of the meridians that are named. West is often written without a sign."""
    named = _MERIDIAN.findall(normalised(text).lower())
    # "117 3" may be a meridian and a zone width, and 114.3 may be packed.
    readings = [
        angle_or_nan(part, packed) for one in named for part in (one, one.split()[0]) for packed in (False, True)
    ]
    is_named = (np.abs(np.abs(used)[:, None] - np.abs(readings)) < _SAME).any(axis=1)
    wrong = ~is_named & np.isfinite(used) & bool(named)
    if not wrong.any():
        return Finding(wrong, "")
    message = tr(
        "The file names the central meridian {named}, but was read about {used:.10g}°. Check the grid and the zone."
    )
    return Finding(wrong, message.format(named=named[0], used=used[wrong][0]), key="named meridian")
