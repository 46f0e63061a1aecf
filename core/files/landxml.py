"""LandXML's CgPoint elements: north, east and height. The file streams, and no entity is ever expanded."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Callable
from xml.parsers import expat

from ..messages import InputError, tr
from .cells import Row
from .source import Source, raw_observations
from .text import marked_encoding, start_of, wrong_encoding

_DECLARED = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
UNITS = {
    "meter": 1.0,
    "foot": 0.3048,
    "USSurveyFoot": 1200 / 3937,
    "millimeter": 0.001,
    "centimeter": 0.01,
    "kilometer": 1000.0,
    "inch": 0.0254,
    "mile": 1609.344,
}
_DEGREES = ("latitude", "longitude")
_CHUNK, _LONGEST_TAG = 65_536, 10_000_000  # characters


def is_xml(start: bytes) -> bool:
    return bool(
        re.match(rb"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?LandXML)", start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe"))
    )


class LandXml(Source):
    format = "LandXML"
    roles: tuple[str, ...] = ("name", "code", "north", "east", "height", "")
    titles: tuple[str, ...] = ("", "", "", "", "", "desc")

    def __init__(self, path: Path, encoding: str = "", poll: Callable[[], None] = lambda: None) -> None:
        super().__init__()
        start = start_of(path)
        declared = _DECLARED.match(start)
        self._encoding = encoding.strip() or marked_encoding(start) or (declared[1].decode() if declared else "utf-8")
        self._path, self._poll, self._has_observations = path, poll, False
        self._has_degrees, self._angle_unit = False, ""
        # Once through, so that a bad file is refused before anything is written.
        self.line_count = max((row.line for row in self.rows()), default=0)
        if self._has_degrees and self._angle_unit not in ("radians", "grads"):
            self.roles, self.titles = (*self.roles, "", ""), (*self.titles, *_DEGREES)
        if not self.line_count:
            if self._has_observations:
                raise raw_observations(self.format)
            raise InputError(
                tr("This XML file has no LandXML points (CgPoint). Open other XML formats as layers in QGIS.")
            )

    def rows(self) -> Iterator[Row]:
        parser = self._parser = expat.ParserCreate()
        self._found: list[Row] = []
        self._point: Row | None = None
        self.skipped, fed = 0, 0
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler, parser.EntityDeclHandler = self._characters, _refuse_entity
        try:
            with self._path.open(encoding=self._encoding) as file:
                while text := file.read(_CHUNK):
                    self._poll()
                    parser.Parse(text.lstrip("\ufeff") if not fed else text, False)
                    fed += len(text)
                    if fed - parser.CurrentByteIndex > _LONGEST_TAG:
                        raise expat.ExpatError(tr("a tag does not end"))
                    yield from self._found
                    self._found = []
            parser.Parse("", True)
            yield from self._found
        except InputError:
            raise
        except expat.ExpatError as error:
            raise InputError(
                tr("The XML file is damaged or cut short: {reason}. Export it again.").format(reason=error)
            ) from error
        except (LookupError, ValueError, OSError) as error:
            raise wrong_encoding(self._encoding) from error

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "CgPoint":
            code, description = attributes.get("code", ""), attributes.get("desc", "")
            cells = [attributes.get("name", ""), code or description, description if code else ""]
            cells += (attributes.get(key, "") for key in _DEGREES)
            self._has_degrees |= all(cells[-2:])
            self._point, self._text, self._refers = (
                Row(self._parser.CurrentLineNumber, cells, ""),
                "",
                "pntRef" in attributes,
            )
        elif tag == "CoordinateSystem":
            named = re.match(r"EPSG:\d+$|", attributes.get("horizontalCoordinateSystemName", ""))
            code = (attributes.get("epsgCode") or (named[0] if named else "")).upper().removeprefix("EPSG:").strip()
            self._state(f"EPSG:{code}" if code.isdecimal() and int(code[:9]) else attributes.get("ogcWktCode", ""))
        elif tag in ("Metric", "Imperial"):
            self.unit = UNITS.get(attributes.get("linearUnit", ""), self.unit)
            self._angle_unit = attributes.get("latLongAngularUnit", "")
            heights = attributes.get("elevationUnit", "").replace("feet", "foot")
            message = tr("The file gives its heights in {unit}, but they were read in the coordinates' unit.")
            if not math.isclose(UNITS.get(heights, self.unit or 1), self.unit or 1, rel_tol=1e-5):
                self.warnings = [message.format(unit=heights)]
        self._has_observations |= tag == "RawObservation"

    def _state(self, crs: str) -> None:
        if crs and self.crs not in ("", crs):
            raise InputError(tr("The file names several coordinate systems. Export each on its own."))
        self.crs = crs or self.crs

    def _characters(self, text: str) -> None:
        if self._point is not None:
            self._text = (self._text + text).lstrip()[:1000]

    def _end(self, tag: str) -> None:
        if self._point is None or tag.rpartition(":")[2] != "CgPoint":
            return
        (name, code, *others), words = self._point.cells, self._text.split()
        if words or not self._refers:
            numbers = [*words, "", "", ""][:3] if len(words) <= 3 else ["", "", ""]
            self._found.append(Row(self._point.line, [name, code, *numbers, *others], " ".join([name, *words])))
        else:
            self.skipped += 1
        self._point = None


def _refuse_entity(*declaration: object) -> None:
    raise InputError(tr("The XML file declares entities, which are never expanded here. Export it without a DOCTYPE."))
