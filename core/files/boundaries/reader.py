"""Reads China's land-boundary TXT: a header, then a line for each parcel and one for each of its corners."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Callable, NamedTuple

from ...messages import InputError, tr
from ...number_text import normalised, parse_number
from ..tables.rows import without_empty_end
from ..text.text_file import TextFile, first_bytes

# What is left of a datum's name without the words that any may have.
_DATUM_NAMES = {
    4490: "2000",
    4326: "(wgs)?(19)?84",
    4610: "(西安|xian)?(19)?80(西安)?",
    4214: "(北京|beijing|bj)?(19)?54(北京)?",
}
_FILLERS = re.compile(r"\((?!.*(独立|城市|地方)).*\)|国家|中国|大地|平面|直角|坐标|系统?|年|c?gcs|[\s'_-]")
_MERIDIAN_KEYS = ("中央经线", "中央子午线")
_SYSTEM_KEYS = ("坐标系", "几度分带", "分带", "带号", "计量单位", *_MERIDIAN_KEYS)
_SECTION = re.compile(r"[\[【［]\s*(\w+)\s*[\]】］]")
_PARCELS = "地块坐标"
MOST_CORNERS = 1_000_000  # of one parcel
_VALUES = 8


class Parcel(NamedTuple):
    line: int
    values: list[str]  # count, area, id, name, type, sheet, use, land class, and any more
    rings: list[list[tuple[float, float]]]  # the third and the fourth number of each row
    doubts: dict[str, str]  # by their kind
    damage: str = ""

    @property
    def is_open_line(self) -> bool:
        return self.values[4] == "线" and any(ring[0] != ring[-1] for ring in self.rings)


class _Row(NamedTuple):
    line: int
    cells: list[str]
    corner: tuple[float, float]


def is_boundary_text(lines: list[tuple[int, str]]) -> bool:
    return any(_section(text) in (_PARCELS, "属性描述") for _, text in lines)


def open_text(path: Path, encoding: str, check_cancelled: Callable[[], None]) -> TextFile:
    """A section's title in GBK settles the encoding, which the file's few names might not."""
    start = first_bytes(path)
    if not encoding and any(title.encode("gbk") in start for title in (_PARCELS, "属性描述", "项目信息")):
        encoding = "gb18030"
    return TextFile(path, encoding, check_cancelled)


def _section(text: str) -> str:
    match = _SECTION.match(text.strip())
    return match[1] if match else ""


def _cells(text: str) -> list[str]:
    """Full-width commas divide only a line that has no others."""
    if "," not in text:
        text = text.replace("，", ",") if "，" in text else text.replace("\t", ",")
    return [cell.strip() for cell in text.split(",")]


def _pair(line: str) -> tuple[str, str]:
    key, value = [*re.split("[=:：]", normalised(line), maxsplit=1), ""][:2]
    return key.strip(), value.strip().rstrip(",")


class BoundaryFile:
    def __init__(self, text: TextFile) -> None:
        self._text, self.line_count, self.header = text, text.line_count, dict[str, str]()
        for number, line in text.lines():
            self._start = number
            if _section(line) == _PARCELS or line.rstrip(" ,，").endswith(("@", "＠")):
                self._start += _section(line) == _PARCELS
                return
            key, value = _pair(line)
            if key in self.header:
                self._refuse_other_header(number, line)
            if value and len(self.header) < 100:
                self.header[key] = value
        message = tr(
            'This is no land-boundary file: it has no [地块坐标]. For a list of points use "Import survey points".'
        )
        raise InputError(message)

    def datum(self) -> int | None:
        """Its EPSG code. A local system that is only tied to a datum is not that datum's grid."""
        name = _FILLERS.sub("", self.header.get("坐标系", "").lower().replace("（", "(").replace("）", ")"))
        return next((code for code, pattern in _DATUM_NAMES.items() if re.fullmatch(pattern, name)), None)

    def other_meridian(self, meridian: float) -> str:
        """The header's line, if there is one, by which the grid does not lie about that meridian."""
        for key in filter(self.header.get, _MERIDIAN_KEYS):
            if parse_number(self.header[key].rstrip("°度E")) != meridian:
                return f"{key}={self.header[key]}"
        key = next(filter(self.header.get, ("几度分带", "分带")), "")
        return f"{key}={self.header[key]}" if key and not self.zone_width() else ""

    def zone_width(self) -> int | None:
        stated = self.header.get("几度分带") or self.header.get("分带") or ""
        match = re.match(r"([36])(?:\.0*)?(?![\d.])", stated.replace("三", "3").replace("六", "6"))
        return int(match[1]) if match else None

    def zone(self) -> int | None:
        match = re.match(r"[0-9]{1,3}(?![0-9])", self.header.get("带号", ""))
        return int(match[0]) or None if match else None

    def parcels(self) -> Iterator[Parcel]:
        parcel: Parcel | None = None
        rows: list[_Row] = []
        for number, text in self._text.lines():
            cells = without_empty_end(_cells(text)) if number >= self._start else []
            if not cells:
                continue
            if (len(cells) < 4 and (_section(text) or re.search("[=：]", cells[0]))) or cells[0].startswith("转换参数"):
                self._refuse_other_header(number, text)
                continue
            is_marked = cells[-1].endswith(("@", "＠"))
            north, east = map(parse_number, [*cells, "", "", ""][2:4])
            is_no_corner = math.isnan(north + east)
            if is_marked or parcel is None or (is_no_corner and (len(cells) > 4 or _is_whole(parcel, rows))):
                if parcel is not None:
                    yield _with_rings(parcel, rows)
                parcel, rows = _new_parcel(number, cells, is_marked), []
                if is_marked or is_no_corner:
                    continue
            if is_no_corner or len(cells) > 5 or not cells[1].isdecimal():
                message = tr("Line {line} is not a name, a ring's number and two coordinates: {text}")
                parcel = parcel._replace(damage=parcel.damage or message.format(line=number, text=text[:80]))
                continue
            rows.append(_Row(number, cells, (north, east)))
            if len(rows) > MOST_CORNERS:
                message = tr("The parcel of line {line} has over {limit} corners.")
                raise InputError(message.format(line=parcel.line, limit=MOST_CORNERS))
        if parcel is not None:
            yield _with_rings(parcel, rows, is_last=True)

    def _refuse_other_header(self, number: int, text: str) -> None:
        """Files that were joined repeat their header."""
        key, value = _pair(text)
        if key in _SYSTEM_KEYS and value != self.header.get(key, ""):
            message = tr("Line {line} starts a part in another system ({text}). Divide the file there.")
            raise InputError(message.format(line=number, text=text[:80]))


def _is_whole(parcel: Parcel, rows: list[_Row]) -> bool:
    return bool(rows) and parcel.values[0] == str(len(rows))


def _with_rings(parcel: Parcel, rows: list[_Row], is_last: bool = False) -> Parcel:
    """And with the traces of a slip in typing, or of a file cut short."""
    rings: list[list[_Row]] = []
    for row in rows:
        ring = rings[-1] if rings else []
        if (
            not ring
            or row.cells[1] != ring[0].cells[1]
            or (len(ring) > 3 and ring[0].corner == ring[-1].corner != row.corner)
        ):
            rings.append([])
        rings[-1].append(row)

    def doubt(kind: str, message: str, suspects: list[_Row]) -> None:
        if suspects:
            parcel.doubts[kind] = message.format(line=suspects[0].line)

    unclosed = [ring for ring in rings if ring[0].corner != ring[-1].corner]
    message = tr("Line {line} repeats the name of its ring's first corner, with other coordinates. Check it.")
    doubt(
        "closing", message, [ring[-1] for ring in unclosed if ring[-1].cells[0] == ring[0].cells[0] != ring[1].cells[0]]
    )
    longer = [row for row in rows if len(row.cells) > 4]
    message = tr("Line {line} has a fifth value, which was not read. Check it for a decimal comma.")
    doubt("fifth", message, longer if len(longer) < len(rows) else [])
    names = [ring[0].cells[1] for ring in rings]
    message = tr("Line {line} starts ring 1 again. Check for a missing parcel line before it.")
    doubt(
        "again", message, [ring[0] for before, ring in zip(names, rings[1:]) if ring[0].cells[1] == names[0] != before]
    )
    if is_last and unclosed and unclosed[-1] is rings[-1]:
        *others, last = (len(row.cells[3]) for row in rows)
        is_cut = last < min(others) or len(unclosed) == 1 < len(rings)
        doubt("cut", tr("The file may be cut short in line {line}. Check its end."), rows[-1:] if is_cut else [])
    return parcel._replace(rings=[[row.corner for row in ring] for ring in rings])


def _new_parcel(number: int, cells: list[str], is_marked: bool) -> Parcel:
    values = [*cells[:-1], cells[-1][:-1]] if is_marked else cells if len(cells) > 4 else []
    damage = "" if is_marked else tr("Line {line} should start a parcel, and end with @.").format(line=number)
    message = tr("Line {line} has 面 one place late, so its values may be shifted by a comma in a name.")
    doubts = {"comma": message.format(line=number)} if values[5:6] == ["面"] else {}
    return Parcel(number, values + [""] * (_VALUES - len(values)), [], doubts, damage)
