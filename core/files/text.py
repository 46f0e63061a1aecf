"""A file as lines of text, in whatever encoding it has."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Callable

from ..messages import InputError, tr
from .legacy import LEGACY_ENCODINGS, likeliest_encoding

LONGEST_LINE = 65_536  # characters
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f\ud800-\udfff]")
_SAMPLE_LINES = 500


class TextFile:
    """The constructor reads the whole file once, so that a bad one is refused before anything is written."""

    def __init__(self, path: Path, encoding: str = "", poll: Callable[[], None] = lambda: None) -> None:
        self.path, self._poll = path, poll
        self.line_count = 0
        self.encoding = encoding.strip() or self._marked_encoding()
        if self.encoding:
            self.line_count = sum(1 for _ in self.lines())
        else:
            self.encoding = self._unmarked_encoding()

    def lines(self) -> Iterator[tuple[int, str]]:
        """Numbered from 1, without their ends."""
        return self._lines(self.encoding)

    def _lines(self, encoding: str) -> Iterator[tuple[int, str]]:
        number = 0
        try:
            with self.path.open(encoding=encoding) as file:
                while line := file.readline(LONGEST_LINE + 2):
                    number += 1
                    if number % 20_000 == 0:
                        self._poll()
                    line = line.strip("\n\ufeff\x1a")  # with the marks of joined files, and DOS's end of file
                    if _CONTROL.search(line):
                        raise _binary()
                    if len(line) > LONGEST_LINE:
                        message = tr(
                            "Line {line} is longer than {limit} characters, so this is no point list. Choose a text "
                            "file with one point per line."
                        )
                        raise InputError(message.format(line=number, limit=LONGEST_LINE))
                    yield number, line
        except InputError:
            raise
        except (LookupError, ValueError) as error:
            message = tr(
                "The file cannot be read as {encoding}. Set ENCODING to the right one, such as UTF-8, GBK, "
                "Windows-1251 or Windows-1252."
            )
            raise InputError(message.format(encoding=encoding)) from error
        except OSError as error:
            raise self._unreadable(error) from error

    def _unreadable(self, error: OSError) -> InputError:
        return InputError(tr("{path} cannot be read: {reason}.").format(path=self.path, reason=error.strerror))

    def _marked_encoding(self) -> str:
        try:
            with self.path.open("rb") as file:
                start = file.read(4096)
        except OSError as error:
            raise self._unreadable(error) from error
        for mark, encoding in _MARKS:
            if start.startswith(mark):
                return encoding
        # Digits in UTF-16 have a zero for every other byte.
        even, odd = start[::2].count(0), start[1::2].count(0)
        if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 10:
            return "utf-16-be" if even > odd else "utf-16-le"
        return ""

    def _unmarked_encoding(self) -> str:
        possible = ["utf-8", *LEGACY_ENCODINGS]
        sample: list[bytes] = []
        for number, line in self._lines("latin-1"):  # which hands every byte through
            self.line_count = number
            if not line.isascii():
                data = line.encode("latin-1")
                possible = [encoding for encoding in possible if _decodes(data, encoding)]
                if len(sample) < _SAMPLE_LINES:
                    sample.append(data[:1000])
        return "utf-8" if "utf-8" in possible else likeliest_encoding(sample, possible)


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _binary() -> InputError:
    return InputError(
        tr(
            "This is a binary file, not a text file. Open a spreadsheet as a layer in QGIS and use "
            '"Points from GK coordinates", or save it as CSV.'
        )
    )
