"""Trimble JobXML. Its Reductions have each point's best position, always in metres and decimal degrees.

A file that was made for upload has none, and then the field book's coordinates are read.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...messages import InputError, tr
from ..base.coordinates import Coordinates
from ..base.input_file import InputFile
from ..base.instrument_reader import no_coordinates_error
from ..base.metadata import FileMetadata
from ..base.observed import SkippedObservations
from ..base.reader import RecordReader, raw_observations_error
from ..base.skipped import LineKind
from ..base.trimble_crs import TrimbleSystem
from ..base.xml_stream import XmlHandler, ascii_start, xml_rows
from ..tables.axis_order import RateLayout
from ..tables.layout import Layout
from ..tables.rows import Row

_ROOT = re.compile(rb"\s*(<[?!][^<]*)*<(\w+:)?JOBFile[\s>]")
_REDUCED, _FIELD_BOOK = ("Reductions", "Point"), ("FieldBook", "PointRecord")
_SYSTEM = ("Environment", "CoordinateSystem")
_RECORD_DEPTH, _DEEPEST_VALUE = 3, 5  # the root is at 1
_MOST_VALUES, _LONGEST_VALUE = 200, 1000  # that are kept of a record; in characters
_DESCRIPTIONS = ("Description1", "Description2")


def is_jobxml(file: InputFile) -> bool:
    return bool(_ROOT.match(ascii_start(file)))


class JobXmlReader(RecordReader):
    format_name = "JobXML"

    def __init__(self, file: InputFile) -> None:
        # Once through, so that a bad file is refused before anything is written.
        self._file, self._source, self._are_angles = file, _REDUCED, False
        job, last_line = self._survey()
        if not last_line:
            self._source = _FIELD_BOOK
            job, last_line = self._survey()
        if not job.has_grid and not job.has_degrees:
            is_raw = job.skipped.counts[LineKind.OBSERVATION]
            raise raw_observations_error(self.format_name) if is_raw else no_coordinates_error(self.format_name)
        super().__init__(last_line)
        self._has_grid, self._has_degrees, self._system = job.has_grid, job.has_degrees, job.system
        self._descriptions = _DESCRIPTIONS if job.has_descriptions else ()
        self._system_warnings: list[str] = []
        self._choose(Coordinates.GRID)
        if self._system.name:
            self.notes.append(tr("The job's coordinate system is {name}.").format(name=self._system.name))

    def rows(self) -> Iterator[Row]:
        job = _JobHandler(self._source, self._are_angles, self._descriptions)
        self.skipped = job.skipped
        return xml_rows(self._file, job)

    def layout(self, coordinates: Coordinates, rate: RateLayout) -> Layout:
        if coordinates.are_angles and not self._has_degrees:
            raise InputError(
                tr(
                    'The file has no latitudes and longitudes. Set "Coordinates" (COORDINATES) to grid coordinates or '
                    "to a site system."
                )
            )
        if not coordinates.are_angles and not self._has_grid:
            raise InputError(
                tr('The file has only latitudes and longitudes. Set "Coordinates" (COORDINATES) to degrees.')
            )
        if coordinates == Coordinates.PACKED:
            raise InputError(
                tr('The header says that the angles are decimal degrees. Set "Coordinates" (COORDINATES) to that.')
            )
        self._choose(coordinates)
        return super().layout(coordinates, rate)

    def _survey(self) -> tuple[_JobHandler, int]:
        """With the line of the last point; 0 if there is none."""
        job = _JobHandler(self._source, are_angles=False, descriptions=())
        return job, max((row.line for row in xml_rows(self._file, job)), default=0)

    def _choose(self, coordinates: Coordinates) -> None:
        self._are_angles = coordinates.are_angles
        self.metadata = FileMetadata(crs="EPSG:4326" if self._are_angles else self._system.wkt(), unit=1.0)
        self.extra_titles = (
            *map(str.lower, self._descriptions),
            *(("ellipsoidal_height",) if self._are_angles else ()),
        )
        others = [warning for warning in self.warnings if warning not in self._system_warnings]
        self._system_warnings = self._warnings_for(coordinates)
        self.warnings[:] = others + self._system_warnings

    def _warnings_for(self, coordinates: Coordinates) -> list[str]:
        warnings = []
        if coordinates == Coordinates.GRID and self._system.is_local:
            warnings.append(
                tr(
                    "The job has a site calibration or a ground scale, so its coordinates may not be those of the "
                    'chosen grid. If they are not, set "Coordinates" (COORDINATES) to a site system.'
                )
            )
        if not coordinates.are_angles and not self._system.counts_north_and_east:
            warnings.append(tr("The job's coordinates grow southward or westward. They were read as they stand."))
        return warnings


class _JobHandler(XmlHandler):
    """Gathers the values of each record, by their paths in it. The points come from the records at `source`."""

    def __init__(self, source: tuple[str, str], are_angles: bool, descriptions: tuple[str, ...]) -> None:
        super().__init__()
        self.skipped = SkippedObservations()
        self.system = TrimbleSystem({})
        self.has_grid = self.has_degrees = self.has_descriptions = False
        self._source, self._are_angles, self._descriptions = source, are_angles, descriptions
        self._deleted_ids: set[str] = set()
        self._depth = 0
        self._path: list[str] = []  # of the open element, down to the deepest value
        self._text = ""
        self._values: dict[str, str] = {}
        self._line = 0

    def start(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self._depth += 1
        self._text = ""
        if self._depth <= _DEEPEST_VALUE:
            self._path.append(tag)
        if self._depth == _RECORD_DEPTH:
            self._values, self._line = {"ID": attributes.get("ID", "")[:_LONGEST_VALUE]}, line

    def text(self, text: str) -> None:
        self._text = (self._text + text).lstrip()[:_LONGEST_VALUE]

    def end(self, tag: str) -> None:
        if self._depth == _RECORD_DEPTH:
            self._end_record(tuple(self._path[1:]))
        elif _RECORD_DEPTH < self._depth <= _DEEPEST_VALUE and len(self._values) < _MOST_VALUES:
            self._values["/".join(self._path[_RECORD_DEPTH:])] = self._text.strip()
        self._depth -= 1
        self._text = ""
        del self._path[self._depth :]

    def _end_record(self, tags: tuple[str, ...]) -> None:
        values = self._values
        if tags == _SYSTEM:
            self.system = TrimbleSystem(values)
        if tags not in (_REDUCED, _FIELD_BOOK):
            self.skipped.add(LineKind.HEADER if tags[0] == "Environment" else LineKind.OTHER_RECORD, self._line)
        elif values.get("Deleted") == "true" or values["ID"] in self._deleted_ids:
            self._deleted_ids |= {values["ID"]} - {""}
            self.skipped.add(LineKind.WITHDRAWN, self._line)
        elif tags == self._source and (tags == _REDUCED or values.keys() & ("Grid", "ComputedGrid", "WGS84")):
            self._add_point(values)
        else:
            self.skipped.add(LineKind.OBSERVATION if "Circle" in values else LineKind.OTHER_RECORD, self._line)
            self.skipped.observe(values.get("Name", ""))

    def _add_point(self, values: dict[str, str]) -> None:
        grid = "Grid" if "Grid" in values else "ComputedGrid"
        north, east, height = (values.get(f"{grid}/{tag}", "") for tag in ("North", "East", "Elevation"))
        lat, lon, above_ellipsoid = (values.get(f"WGS84/{tag}", "") for tag in ("Latitude", "Longitude", "Height"))
        self.has_grid |= bool(north or east)
        self.has_degrees |= bool(lat or lon)
        self.has_descriptions |= any(map(values.get, _DESCRIPTIONS))
        name, descriptions = values.get("Name", ""), [values.get(tag, "") for tag in self._descriptions]
        numbers = [lat, lon, height] if self._are_angles else [north, east, height]
        cells = [
            name,
            values.get("Code", ""),
            *numbers,
            *descriptions,
            *([above_ellipsoid] if self._are_angles else []),
        ]
        self.skipped.locate(name)
        self.rows.append(Row(self._line, cells, " ".join([name, *numbers])))
