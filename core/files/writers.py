"""Point lists for instruments and CAD. A value that does not fit is refused, never cut."""

from __future__ import annotations

import codecs
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from datetime import date
from html import escape
from typing import NamedTuple

from ..angles import degrees_to_ddmmss
from ..messages import InputError, tr
from .formula_guard import guarded
from .kof import COLUMNS, SYSTEMS
from .landxml import UNITS

_BREAKS = re.compile("[\x00-\x1f\x7f\x85\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEEDS_QUOTES = re.compile(r'[,;|"，、；｜]')


class Point(NamedTuple):
    name: str
    code: str
    north: float  # or latitude
    east: float
    height: float  # NaN if it has none


class Heading(NamedTuple):
    epsg: int | None
    unit: float  # metres
    encoding: str


class Writer(ABC):
    """Lines come without their ends, which are CR LF."""

    encoding = "UTF-8"
    takes_degrees = names_its_crs = has_named_it = False

    def __init__(self, decimals: int) -> None:
        self.decimals, self.guarded = decimals, 0

    def start(self, heading: Heading) -> list[str]:
        return []

    @abstractmethod
    def line(self, point: Point) -> str: ...

    def end(self) -> list[str]:
        return []

    def _number(self, value: float, more: int = 0) -> str:
        return "" if math.isnan(value) else f"{round(value, self.decimals + more) + 0.0:.{self.decimals + more}f}"

    def _cell(self, text: str) -> str:
        safe = guarded(_on_one_line(text))
        self.guarded += safe != text
        return '"' + safe.replace('"', '""') + '"' if _NEEDS_QUOTES.search(safe) else safe


def _on_one_line(text: str) -> str:
    if _BREAKS.search(text):
        raise InputError(tr("{value!r} has a line break or a control character. Remove it.").format(value=text))
    return text


class Pnezd(Writer):
    def line(self, point: Point) -> str:
        return ",".join([self._cell(point.name), *map(self._number, point[2:]), self._cell(point.code)])


class Cass(Writer):
    encoding = "GBK"

    def line(self, point: Point) -> str:
        numbers = map(self._number, (point.east, point.north, point.height))
        return ",".join([self._cell(point.name), self._cell(point.code), *numbers])

    def _cell(self, text: str) -> str:
        if "," in text or text.startswith('"'):
            raise InputError(tr("CASS cannot hold the comma or the quote in {value}. Remove it.").format(value=text))
        safe = guarded(_on_one_line(text))
        self.guarded += safe != text
        return safe


class Degrees(Writer):
    takes_degrees = True

    def start(self, heading: Heading) -> list[str]:
        return ["name,latitude,longitude,height,code"]

    def line(self, point: Point) -> str:
        angles = map(self._angle, (point.north, point.east))
        return ",".join([self._cell(point.name), *angles, self._number(point.height), self._cell(point.code)])

    def _angle(self, degrees: float) -> str:
        return self._number(degrees, more=6)


class Packed(Degrees):
    def start(self, heading: Heading) -> list[str]:
        return ["name,latitude (DD.MMSS),longitude (DD.MMSS),height,code"]

    def _angle(self, degrees: float) -> str:
        return degrees_to_ddmmss(degrees, self.decimals + 2)


class KofWriter(Writer):
    encoding, names_its_crs = "Windows-1252", True

    def start(self, heading: Heading) -> list[str]:
        if heading.unit != 1:
            raise InputError(tr("KOF is in metres. Choose a grid in metres."))
        self._encoding = heading.encoding
        system = next((number for number, code in SYSTEMS.items() if code == heading.epsg), "")
        self.has_named_it = bool(system)
        return [f" 01 {'GK Tools':12} {date.today():%d%m%Y} {2:3} {system:>7} 0000 $11100000000"]

    def line(self, point: Point) -> str:
        cells = [_on_one_line(point.name), _on_one_line(point.code), *map(self._number, point[2:])]
        line = " 05"
        for place, (cell, (start, end)) in enumerate(zip(cells, COLUMNS)):
            # Other programs count bytes.
            room = end - start - len(cell.encode(self._encoding, "replace")) + len("".encode(self._encoding))
            if room < 0:
                message = tr("{value} does not fit KOF's column of {width} characters.").format(
                    value=cell, width=end - start
                )
                cure = tr("Shorten it.") if place < 2 else tr("Give fewer decimals.")
                if place == 3 and abs(point.east) >= 1e7:
                    cure = tr("Choose a grid, or a form of the easting, without the zone prefix.")
                raise InputError(f"{message} {cure}")
            line += " " + (cell + " " * room if place < 2 else " " * room + cell)
        return line.rstrip()


class LandXmlWriter(Writer):
    names_its_crs = True

    def start(self, heading: Heading) -> list[str]:
        unit = next((name for name, metres in UNITS.items() if math.isclose(metres, heading.unit)), None)
        if unit is None:
            raise InputError(tr("LandXML has no name for this grid's unit. Choose a grid in metres."))
        self.has_named_it, declared = bool(heading.epsg), re.sub("(?i).sig$", "", heading.encoding)
        metric = 'Metric areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"'
        stamp = f'date="{date.today()}" time="00:00:00"'
        imperial = (
            'Imperial areaUnit="squareFoot" volumeUnit="cubicFeet" temperatureUnit="fahrenheit" pressureUnit="inHG"'
        )
        return [
            f'<?xml version="1.0" encoding="{declared}"?>',
            f'<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" {stamp}>',
            f'  <Units><{metric if "meter" in unit else imperial} linearUnit="{unit}"/></Units>',
            *([f'  <CoordinateSystem epsgCode="{heading.epsg}"/>'] if heading.epsg else []),
            "  <CgPoints>",
        ]

    def line(self, point: Point) -> str:
        code = f' code="{_attribute(point.code)}"' if point.code else ""
        numbers = " ".join(map(self._number, point[2:])).strip()
        return f'    <CgPoint name="{_attribute(point.name)}"{code}>{numbers}</CgPoint>'

    def end(self) -> list[str]:
        return ["  </CgPoints>", "</LandXML>"]


def _attribute(text: str) -> str:
    if _NOT_XML.search(text):
        _on_one_line(text)
    return re.sub("[\t\n\r]", lambda blank: f"&#{ord(blank[0])};", escape(text))


# In the order of the algorithm's FORMAT option.
WRITERS: tuple[type[Writer], ...] = (Pnezd, Cass, KofWriter, LandXmlWriter, Degrees, Packed)


def encoded(lines: Iterable[str], encoder: codecs.IncrementalEncoder, encoding: str) -> bytes:
    try:
        return encoder.encode("".join(f"{line}\r\n" for line in lines))
    except UnicodeEncodeError as error:
        message = tr("{encoding} has no character {value}. Change it, or set ENCODING where the tool has it.")
        raise InputError(message.format(encoding=encoding, value=error.object[error.start : error.end])) from error
