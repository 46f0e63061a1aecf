"""Writes China's land-boundary TXT."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from datetime import date
from itertools import count

DATUMS = {"2000国家大地坐标系": 4490, "1980西安坐标系": 4610, "1954北京坐标系": 4214, "WGS84坐标系": 4326}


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
    return ["[属性描述]", *(f"{key}={value}" for key, value in values.items()), "[地块坐标]"]


def parcel_lines(
    identifier: str,
    name: str,
    use: str,
    area: float,
    rings: list[list[tuple[float, float]]],
    decimals: int,
    numbers: Iterable[int] | None = None,
) -> list[str]:
    """`rings` have the northing and easting of each corner once; `area` is in m².

    `numbers` are those of all its corners in turn. By default they run from 1.
    """
    lines, next_numbers = [], iter(count(1) if numbers is None else numbers)
    for ring_number, ring in enumerate(rings, 1):
        rows = [
            f"J{number},{ring_number},{north:.{decimals}f},{east:.{decimals}f}"
            for (north, east), number in zip(ring, next_numbers)
        ]
        lines += [*rows, *rows[:1]]  # the first corner closes the ring
    hectares = "" if math.isnan(area) else f"{area / 10_000:.4f}"
    return [f"{len(lines)},{hectares},{identifier},{name},面,,{use},,@", *lines]


def as_value(text: str) -> str:
    """With spaces for what would end a value or a line."""
    return re.sub(r"[,，@＠\x00-\x1f\x7f\x85\u2028\u2029]", " ", text).strip()
