"""The header of a land-boundary file: lines such as 带号=38, under titles in brackets."""

from __future__ import annotations

import re

from ...messages import InputError, tr
from ...number_text import normalised, parse_number

PARCELS_SECTION, ATTRIBUTES_SECTION, PROJECT_SECTION = "地块坐标", "属性描述", "项目信息"
_SECTION_TITLE = re.compile(r"[\[【［]\s*(\w+)\s*[\]】］]")

_DATUM_KEY, _ZONE_KEY, _UNIT_KEY = "坐标系", "带号", "计量单位"
_ZONE_WIDTH_KEYS = ("几度分带", "分带")
_MERIDIAN_KEYS = ("中央经线", "中央子午线")
_SYSTEM_KEYS = (_DATUM_KEY, _ZONE_KEY, _UNIT_KEY, *_ZONE_WIDTH_KEYS, *_MERIDIAN_KEYS)
_MOST_KEYS = 100

# Words that any datum's name may have, and brackets, unless they say "independent", "city" or "local".
_FILLER_WORDS = re.compile(r"\((?!.*(独立|城市|地方)).*\)|国家|中国|大地|平面|直角|坐标|系统?|年|c?gcs|[\s'_-]")
# By EPSG code: what is left of a datum's name without those.
_DATUM_NAMES = {
    4490: "2000",
    4326: "(wgs)?(19)?84",
    4610: "(西安|xian)?(19)?80(西安)?",
    4214: "(北京|beijing|bj)?(19)?54(北京)?",
}


def section_of(line: str) -> str:
    """The title in brackets; empty for any other line."""
    match = _SECTION_TITLE.match(line.strip())
    return match[1] if match else ""


class BoundaryHeader:
    def __init__(self) -> None:
        self._values: dict[str, str] = {}

    def add(self, number: int, line: str) -> None:
        key, value = _key_and_value(line)
        if key in self._values:
            self.refuse_other_system(number, line)
        if value and len(self._values) < _MOST_KEYS:
            self._values[key] = value

    def refuse_other_system(self, number: int, line: str) -> None:
        """Files that were joined repeat their header."""
        key, value = _key_and_value(line)
        if key in _SYSTEM_KEYS and value != self.value(key):
            message = tr("Line {line} starts a part in another system ({text}). Divide the file there.")
            raise InputError(message.format(line=number, text=line[:80]))

    def value(self, key: str) -> str:
        """Empty if the header has none."""
        return self._values.get(key, "")

    def datum(self) -> int | None:
        """Its EPSG code. A local system that is only tied to a datum is not that datum's grid."""
        name = _FILLER_WORDS.sub("", self.value(_DATUM_KEY).lower().replace("（", "(").replace("）", ")"))
        return next((code for code, pattern in _DATUM_NAMES.items() if re.fullmatch(pattern, name)), None)

    def zone_width(self) -> int | None:
        """In degrees: 3 or 6."""
        stated = self.value(self._zone_width_key()).replace("三", "3").replace("六", "6")
        match = re.match(r"([36])(?:\.0*)?(?![\d.])", stated)
        return int(match[1]) if match else None

    def zone(self) -> int | None:
        """Some programs write 0 for none."""
        match = re.match(r"[0-9]{1,3}(?![0-9])", self.value(_ZONE_KEY))
        if match is None or int(match[0]) == 0:
            return None
        return int(match[0])

    def other_meridian(self, meridian: float) -> str:
        """The header's line, if there is one, by which the grid does not lie about that meridian."""
        for key in _MERIDIAN_KEYS:
            if self.value(key) and parse_number(self.value(key).rstrip("°度E")) != meridian:
                return f"{key}={self.value(key)}"
        key = self._zone_width_key()
        if self.value(key) and self.zone_width() is None:  # such as 1.5°
            return f"{key}={self.value(key)}"
        return ""

    def _zone_width_key(self) -> str:
        return next(filter(self.value, _ZONE_WIDTH_KEYS), _ZONE_WIDTH_KEYS[0])


def _key_and_value(line: str) -> tuple[str, str]:
    key, *rest = re.split("[=:：]", normalised(line), maxsplit=1)
    value = rest[0] if rest else ""
    return key.strip(), value.strip().rstrip(",")
