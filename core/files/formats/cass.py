"""The point files of CASS: name, code, easting, northing and height between commas, without a header."""

from __future__ import annotations

from ...messages import InputError, tr
from ..base.input_file import InputFile
from ..base.writer import SurveyPoint, Writer
from .delimited import DelimitedReader


def is_cass(file: InputFile) -> bool:
    return file.extension == ".dat"


class CassReader(DelimitedReader):
    """Other programs write .dat too, so the columns are detected as in any table."""

    may_be_cass = True


class CassWriter(Writer):
    default_encoding = "GBK"
    is_in_metres = True

    def point_line(self, point: SurveyPoint) -> str:
        north, east, height = self._north_east_height(point)
        return ",".join([self._cell(point.name), self._cell(point.code), east, north, height])

    def _cell(self, text: str) -> str:
        if "," in text or text.startswith('"'):
            raise InputError(tr("CASS cannot hold the comma or the quote in {value}. Remove it.").format(value=text))
        return self._guarded(text)
