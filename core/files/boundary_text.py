"""China's land-boundary TXT: a header, then a line for each parcel and one for each of its corners."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import NamedTuple

from ..messages import InputError, tr
from ..number_text import normalised, parse_number
from .cells import trimmed
from .text import TextFile, start_of

DATUMS = {"2000国家大地坐标系": 4490, "1980西安坐标系": 4610, "1954北京坐标系": 4214, "WGS84坐标系": 4326}
_DATUM_MARKS = ((("2000",), 4490), (("84",), 4326), (("80", "西安"), 4610), (("54", "北京"), 4214))
_SECTION = re.compile(r"[\[【［]\s*(\w+)\s*[\]】］]")
_PARCELS = "地块坐标"
MOST_CORNERS = 1_000_000  # of one parcel
_VALUES = 8


class Parcel(NamedTuple):
    line: int
    values: list[str]  # count, area, id, name, type, sheet, use, land class, and any more
    rings: list[list[tuple[float, float]]]  # the third and the fourth number of each row
    damage: str = ""

    @property
    def is_open_line(self) -> bool:
        return self.values[4] == "线" and any(ring[0] != ring[-1] for ring in self.rings)


def is_boundary_text(lines: list[tuple[int, str]]) -> bool:
    return any(_section(text) in (_PARCELS, "属性描述") for _, text in lines)


def boundary_encoding(path: Path) -> str:
    """Its first words settle what its few names might not."""
    return "gb18030" if any(word.encode("gbk") in start_of(path) for word in (_PARCELS, "属性描述", "项目信息")) else ""


def _section(text: str) -> str:
    match = _SECTION.match(text.strip())
    return match[1] if match else ""


def _cells(text: str) -> list[str]:
    """Full-width commas divide only a line that has no others."""
    if "," not in text:
        text = text.replace("，", ",") if "，" in text else text.replace("\t", ",")
    return [cell.strip() for cell in text.split(",")]


class BoundaryFile:
    def __init__(self, text: TextFile) -> None:
        self._text, self.line_count, self.header = text, text.line_count, dict[str, str]()
        for number, line in text.lines():
            self._start = number
            if _section(line) == _PARCELS or line.rstrip(" ,，").endswith(("@", "＠")):
                self._start += _section(line) == _PARCELS
                return
            key, is_pair, value = normalised(line).partition("=")
            if is_pair and len(self.header) < 100:
                self.header[key.strip()] = value.strip().rstrip(",")
        message = tr(
            'This is no land-boundary file: it has no [地块坐标]. For a list of points use "Import survey points".'
        )
        raise InputError(message)

    def datum(self) -> int | None:
        """Its EPSG code. A local system that is only tied to a datum is not that datum's grid."""
        name = self.header.get("坐标系", "")
        return (
            None
            if re.search("独立|城市|地方", name)
            else next((code for marks, code in _DATUM_MARKS if any(mark in name for mark in marks)), None)
        )

    def zone_width(self) -> int | None:
        stated = self.header.get("几度分带") or self.header.get("分带") or ""
        match = re.match(r"([36])(?:\.0*)?(?![\d.])", stated.replace("三", "3").replace("六", "6"))
        return int(match[1]) if match else None

    def zone(self) -> int | None:
        match = re.match(r"[0-9]{1,3}(?![0-9])", self.header.get("带号", ""))
        return int(match[0]) or None if match else None

    def parcels(self) -> Iterator[Parcel]:
        parcel: Parcel | None = None
        ring_name, count = "", 0
        for number, text in self._text.lines():
            cells = trimmed(_cells(text)) if number >= self._start else []
            if not cells:
                continue
            if _section(text) or ("=" in cells[0] and len(cells) < 4) or cells[0].startswith("转换参数"):
                self._refuse_other_header(number, text)
                continue
            is_marked = cells[-1].endswith(("@", "＠"))
            north, east = map(parse_number, [*cells, "", "", ""][2:4])
            if is_marked or parcel is None or (len(cells) > 4 and math.isnan(north + east)):
                if parcel is not None:
                    yield parcel
                parcel, ring_name, count = _new_parcel(number, cells, is_marked), "", 0
                if is_marked or math.isnan(north + east):
                    continue
            if math.isnan(north + east) or len(cells) > 5 or not cells[1].isdecimal():
                message = tr("Line {line} is not a name, a ring's number and two coordinates: {text}")
                parcel = parcel._replace(damage=parcel.damage or message.format(line=number, text=text[:80]))
                continue
            ring = parcel.rings[-1] if parcel.rings else []
            if cells[1] != ring_name or (len(ring) > 3 and ring[0] == ring[-1] != (north, east)):
                parcel.rings.append([])
            parcel.rings[-1].append((north, east))
            ring_name, count = cells[1], count + 1
            if count > MOST_CORNERS:
                raise InputError(
                    tr("The parcel of line {line} has over {limit} corners.").format(
                        line=parcel.line, limit=MOST_CORNERS
                    )
                )
        if parcel is not None:
            yield parcel

    def _refuse_other_header(self, number: int, text: str) -> None:
        """Files that were joined repeat their header."""
        key, _, value = (part.strip() for part in normalised(text).partition("="))
        if key in ("坐标系", "几度分带", "分带", "带号") and value != self.header.get(key):
            message = tr("Line {line} starts a part in another system ({text}). Divide the file there.")
            raise InputError(message.format(line=number, text=text[:80]))


def _new_parcel(number: int, cells: list[str], is_marked: bool) -> Parcel:
    values = [*cells[:-1], cells[-1][:-1]] if is_marked else cells if len(cells) > 4 else []
    damage = "" if is_marked else tr("Line {line} should start a parcel, and end with @.").format(line=number)
    return Parcel(number, values + [""] * (_VALUES - len(values)), [], damage)


def header_lines(datum: str, width: int, zone: int, decimals: int, producer: str) -> list[str]:
    values = {
        "格式版本号": "1.01版本",
        "数据产生单位": producer,
        "数据产生日期": date.today(),
        "坐标系": datum,
        "几度分带": width,
        "投影类型": "高斯克吕格",
        "计量单位": "米",
        "带号": zone,
        "精度": f"{10.0**-decimals:.{decimals}f}",
        "转换参数": ",,,,,,",
    }
    return ["[属性描述]", *(f"{key}={value}" for key, value in values.items()), f"[{_PARCELS}]"]


def parcel_lines(
    identifier: str, name: str, use: str, area: float, rings: list[list[tuple[float, float]]], decimals: int
) -> list[str]:
    """`rings` have the northing and easting of each corner once; `area` is in m²."""
    lines, number = [], 1
    for ring_number, ring in enumerate(rings, 1):
        rows = [
            f"J{number + at},{ring_number},{north:.{decimals}f},{east:.{decimals}f}"
            for at, (north, east) in enumerate(ring)
        ]
        lines += [*rows, *rows[:1]]
        number += len(ring)
    return [f"{len(lines)},{area / 10_000:.4f},{identifier},{name},面,,{use},,@", *lines]


def as_value(text: str) -> str:
    """With spaces for what would end a value or a line."""
    return re.sub(r"[,，@＠\x00-\x1f\x7f\x85\u2028\u2029]", " ", text).strip()
