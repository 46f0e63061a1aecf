"""LandXML: its CgPoint elements, whose text is north, east and height, and its lines and polygons."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from datetime import date
from functools import cached_property
from html import escape

from ...messages import InputError, tr
from ...shapes.shape import Shape, ShapeKind
from ..base.input_file import InputFile
from ..base.metadata import FOOT, US_SURVEY_FOOT, FileMetadata, is_nearly_same_unit
from ..base.reader import RecordReader, raw_observations_error
from ..base.skipped import LineKind, Skipped
from ..base.writer import OutputSettings, SurveyPoint, Writer, control_character_error
from ..base.xml_stream import XmlHandler, ascii_start, xml_rows
from ..linework.landxml_elements import GEOMETRY_TAGS, KIND_OF_TAG, shape_elements
from ..linework.landxml_points import NamedPoints, names_used_by
from ..linework.landxml_shapes import shape_of
from ..linework.vertex_rows import sample_rows
from ..tables.rows import Row, padded

_METRES_IN_UNIT = {
    "meter": 1.0,
    "foot": FOOT,
    "USSurveyFoot": US_SURVEY_FOOT,
    "millimeter": 0.001,
    "centimeter": 0.01,
    "kilometer": 1000.0,
    "inch": 0.0254,
    "mile": 1609.344,
}
_LONGEST_POINT_TEXT = 1000  # characters that are kept
_XML_START = re.compile(rb"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?LandXML)")
_NOT_ALLOWED_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_METRIC = 'Metric areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"'
_IMPERIAL = 'Imperial areaUnit="squareFoot" volumeUnit="cubicFeet" temperatureUnit="fahrenheit" pressureUnit="inHG"'


def is_xml(file: InputFile) -> bool:
    """Any XML, so that the reader can say what it lacks. Other XML formats go before this one in the registry."""
    return bool(_XML_START.match(ascii_start(file)))


class LandXmlReader(RecordReader):
    format_name = "LandXML"
    extra_titles: tuple[str, ...] = ("desc",)

    def __init__(self, file: InputFile) -> None:
        # Once through, so that a bad file is refused before anything is written.
        document = _LandXmlHandler()
        last_point_line = max((row.line for row in xml_rows(file, document)), default=0)
        if not last_point_line and not document.shape_kinds:
            raise self._no_points_error(document)
        super().__init__(last_point_line)
        self._file = file
        self._has_references = document.has_references
        self.metadata = FileMetadata(crs=document.crs, unit=document.unit)
        self.skipped = document.skipped
        self.shape_kinds = frozenset(document.shape_kinds)
        self.has_points = bool(last_point_line)
        self._vertex_rows = [] if self.has_points else self._sample_of_vertices()
        if document.has_surfaces:
            self.warnings.append(tr("The file also holds surfaces (terrain models), which are not imported."))
        if document.has_pipes:
            self.warnings.append(tr("The file also holds pipes and manholes, which are not imported."))
        if document.has_lat_lon and document.angle_unit not in ("radians", "grads"):
            self.extra_titles = ("desc", "latitude", "longitude")
        if document.other_height_unit:
            message = tr("The file gives its heights in {unit}, but they were read in the coordinates' unit.")
            self.warnings.append(message.format(unit=document.other_height_unit))

    def rows(self) -> Iterator[Row]:
        return xml_rows(self._file, _LandXmlHandler()) if self.has_points else iter(self._vertex_rows)

    def shapes(self, kind: ShapeKind) -> Iterator[Shape]:
        for element in shape_elements(self._file) if kind in self.shape_kinds else ():
            if KIND_OF_TAG[element.tag] is kind:
                self._file.check_cancelled()
                yield shape_of(element, self._named_points, self.metadata.unit or 1.0)

    @cached_property
    def _named_points(self) -> NamedPoints:
        return NamedPoints(self._file, names_used_by(shape_elements(self._file)) if self._has_references else ())

    def _sample_of_vertices(self) -> list[Row]:
        rows = [row for kind in ShapeKind for row in sample_rows(self.shapes(kind))]
        if not rows:
            first = next(shape for kind in ShapeKind for shape in self.shapes(kind))
            message = tr("The file has no points, and none of its lines and polygons can be drawn. {problem}")
            raise InputError(message.format(problem=" ".join(first.problems.values())))
        return rows

    def _no_points_error(self, document: _LandXmlHandler) -> InputError:
        if document.has_observations:
            return raw_observations_error(self.format_name)
        if document.has_surfaces:
            message = tr(
                "This LandXML file holds only surfaces (terrain models), which are not imported. Export their points "
                "as CgPoint, or as a table."
            )
            return InputError(message)
        if document.has_pipes:
            message = tr(
                "This LandXML file holds only pipes and manholes, which are not imported. Export their points as "
                "CgPoint, or as a table."
            )
            return InputError(message)
        message = tr(
            "This XML file has no LandXML points (CgPoint), alignments, plan features or parcels. Open other XML "
            "formats as layers in QGIS."
        )
        return InputError(message)


class _LandXmlHandler(XmlHandler):
    """Its rows have name, code, north, east, height, description, latitude and longitude."""

    def __init__(self) -> None:
        super().__init__()
        self.crs = ""
        self.unit: float | None = None
        self.angle_unit = ""
        self.other_height_unit = ""  # if it is not that of the coordinates
        self.has_lat_lon = False
        self.has_observations = False
        self.has_surfaces = False
        self.has_pipes = False
        self.has_references = False  # to points by their names
        self.shape_kinds: set[ShapeKind] = set()
        self.skipped = Skipped()
        self._open_tags = [""]
        # Of the CgPoint that is open.
        self._point_attributes: dict[str, str] | None = None
        self._point_line = 0
        self._point_text = ""

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        parent = self._open_tags[-1]
        self._open_tags.append(tag)
        if tag == "CgPoint":
            self._point_attributes, self._point_line, self._point_text = attributes, line, ""
            if attributes.get("latitude") and attributes.get("longitude"):
                self.has_lat_lon = True
        elif tag == "CoordinateSystem":
            self._read_crs(attributes)
        elif tag in ("Metric", "Imperial"):
            self._read_units(attributes)
        elif tag == "RawObservation":
            self.has_observations = True
            self.skipped.add(LineKind.OBSERVATION, line)
        elif tag == "Surface":
            self.has_surfaces = True
        elif tag == "PipeNetwork":
            self.has_pipes = True
        elif tag in GEOMETRY_TAGS and parent in KIND_OF_TAG:
            self.shape_kinds.add(KIND_OF_TAG[parent])
        elif tag == "Chain" or "pntRef" in attributes:
            self.has_references = True
        elif (parent, tag) == ("PlanFeature", "Location"):
            self.skipped.add(LineKind.POSSIBLE_POINT, line, tag)

    def text(self, text: str) -> None:
        if self._point_attributes is not None:
            self._point_text = (self._point_text + text).lstrip()[:_LONGEST_POINT_TEXT]

    def end(self, tag: str) -> None:
        self._open_tags.pop()
        if tag != "CgPoint" or self._point_attributes is None:
            return
        words = self._point_text.split()
        if not words and "pntRef" in self._point_attributes:
            self.skipped.add(LineKind.OTHER_RECORD, self._point_line)
        else:
            self.rows.append(_point_row(self._point_line, self._point_attributes, words))
        self._point_attributes = None

    def _read_crs(self, attributes: dict[str, str]) -> None:
        crs = _epsg_code(attributes) or attributes.get("ogcWktCode", "")
        if crs and self.crs and crs != self.crs:
            raise InputError(tr("The file names several coordinate systems. Export each on its own."))
        self.crs = crs or self.crs

    def _read_units(self, attributes: dict[str, str]) -> None:
        self.unit = _METRES_IN_UNIT.get(attributes.get("linearUnit", ""), self.unit)
        self.angle_unit = attributes.get("latLongAngularUnit", "")
        height_unit = attributes.get("elevationUnit", "").replace("feet", "foot")
        metres = _METRES_IN_UNIT.get(height_unit)
        if metres is not None and not is_nearly_same_unit(metres, self.unit or 1.0):
            self.other_height_unit = height_unit


def _point_row(line: int, attributes: dict[str, str], words: list[str]) -> Row:
    name, code, description = (attributes.get(key, "") for key in ("name", "code", "desc"))
    if not code:
        code, description = description, ""
    numbers = padded(words, 3) if len(words) <= 3 else ["", "", ""]
    cells = [name, code, *numbers, description, attributes.get("latitude", ""), attributes.get("longitude", "")]
    return Row(line, cells, " ".join([name, *words]))


def _epsg_code(attributes: dict[str, str]) -> str:
    """As "EPSG:3879"; empty if the CoordinateSystem has none. Some programs write 0 for none."""
    code = attributes.get("epsgCode", "")
    name = attributes.get("horizontalCoordinateSystemName", "")
    if not code and re.fullmatch(r"EPSG:\d+", name):
        code = name
    number = code.upper().removeprefix("EPSG:").strip()
    return f"EPSG:{number}" if number.isdecimal() and int(number[:9]) != 0 else ""


class LandXmlWriter(Writer):
    can_name_crs = True
    names_unit = True

    def first_lines(self, settings: OutputSettings) -> list[str]:
        # The two feet differ by 2 ppm; a .prj file rounds far less.
        names = (name for name, metres in _METRES_IN_UNIT.items() if math.isclose(metres, settings.unit, rel_tol=1e-7))
        unit = next(names, None)
        if unit is None:
            raise InputError(tr("LandXML has no name for this grid's unit. Choose a grid in metres."))
        encoding = re.sub("(?i).sig$", "", settings.encoding)  # Python's UTF-8-sig is UTF-8 to XML
        stamp = f'date="{date.today()}" time="00:00:00"'
        lines = [
            f'<?xml version="1.0" encoding="{encoding}"?>',
            f'<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" {stamp}>',
            f'  <Units><{_METRIC if "meter" in unit else _IMPERIAL} linearUnit="{unit}"/></Units>',
        ]
        if settings.epsg:
            lines.append(f'  <CoordinateSystem epsgCode="{settings.epsg}"/>')
            self.has_named_crs = True
        return [*lines, "  <CgPoints>"]

    def point_line(self, point: SurveyPoint) -> str:
        code = f' code="{_attribute_value(point.code)}"' if point.code else ""
        numbers = " ".join(self._north_east_height(point)).strip()
        return f'    <CgPoint name="{_attribute_value(point.name)}"{code}>{numbers}</CgPoint>'

    def last_lines(self) -> list[str]:
        return ["  </CgPoints>", "</LandXML>"]


def _attribute_value(text: str) -> str:
    if _NOT_ALLOWED_IN_XML.search(text):
        raise control_character_error(text)
    return re.sub("[\t\n\r]", lambda blank: f"&#{ord(blank[0])};", escape(text))
