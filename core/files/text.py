"""A file as lines of text, in whatever encoding it has."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Callable

from ..messages import InputError, tr
from .legacy import LEGACY_ENCODINGS, NAMES, likeliest_encoding

LONGEST_LINE = 65_536  # characters
# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile("[\x00\x01\x04-\x08\x0e-\x19\x1b-\x1f\ud800-\udfff]")
_CONTROL_BYTES = bytes(code for code in range(32) if _CONTROL.match(chr(code)))
# The marks of joined files, DOS's end of file, and what instruments send around their data.
_FRAMING = "\ufeff\x1a\x02\x03"
SAMPLE_ROWS, _SAMPLE_SIZE = 300, 200_000
_SAMPLE_LINES = 500  # to tell the encoding by


_CHUNK = 131_072  # characters read at once


class TextFile:
    """The constructor reads the whole file once, so that a bad one is refused before anything is written."""

    def __init__(self, path: Path, encoding: str = "", poll: Callable[[], None] = lambda: None) -> None:
        self.path, self._poll = path, poll
        self.line_count, self.has_quotes, self.ends_open = 0, False, False
        self.encoding = encoding.strip() or marked_encoding(start_of(path))
        if self.encoding:
            for first, lines in self.chunks():
                self._note(first, lines)
        else:
            self.encoding = self._unmarked_encoding()

    def describe(self) -> str:
        return tr("Encoding: {encoding}.").format(encoding=NAMES.get(self.encoding, self.encoding.upper()))

    def lines(self) -> Iterator[tuple[int, str]]:
        """Numbered from 1, without their ends."""
        return chain.from_iterable(enumerate(lines, first) for first, lines in self.chunks())

    def sample(self) -> list[tuple[int, str]]:
        """The first lines that are not empty."""
        sample, size = [], 0
        for number, text in islice((line for line in self.lines() if re.search(r"\w", line[1])), SAMPLE_ROWS):
            sample.append((number, text))
            size += len(text)
            if size > _SAMPLE_SIZE:
                break
        return sample

    def _note(self, first: int, lines: list[str]) -> None:
        self.line_count = first + len(lines) - 1
        self.has_quotes = self.has_quotes or '"' in "".join(lines)

    def chunks(self, encoding: str = "") -> Iterator[tuple[int, list[str]]]:
        """Some lines at a time, with the number of the first."""
        encoding, first = encoding or self.encoding, 1
        try:
            with self.path.open(encoding=encoding) as file:
                while text := file.read(_CHUNK) + file.readline(LONGEST_LINE + 2):
                    self._poll()
                    if _has_controls(text):
                        raise _binary()
                    lines = text.removesuffix("\n").split("\n")
                    self.ends_open |= not text.endswith(("\n", *_FRAMING))
                    if any(mark in text for mark in _FRAMING):
                        lines = [line.strip(_FRAMING) for line in lines]
                    if max(map(len, lines)) > LONGEST_LINE:
                        message = tr(
                            "Line {line} is longer than {limit} characters, so this is no point list. Choose a text "
                            "file with one point per line."
                        )
                        raise InputError(
                            message.format(line=first + lines.index(max(lines, key=len)), limit=LONGEST_LINE)
                        )
                    yield first, lines
                    first += len(lines)
        except InputError:
            raise
        except (LookupError, ValueError) as error:
            raise wrong_encoding(encoding) from error
        except OSError as error:
            raise _unreadable(self.path, error) from error

    def _unmarked_encoding(self) -> str:
        possible = ["utf-8", *LEGACY_ENCODINGS]
        sample: list[bytes] = []
        for first, lines in self.chunks("latin-1"):  # which hands every byte through
            self._note(first, lines)
            data = "\n".join(lines).encode("latin-1")
            if not data.isascii():
                possible = [encoding for encoding in possible if _decodes(data, encoding)]
                foreign = (line[:1000] for line in data.split(b"\n") if not line.isascii())
                sample += islice(foreign, _SAMPLE_LINES - len(sample))
        return "utf-8" if "utf-8" in possible else likeliest_encoding(sample, possible)


def start_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(4096)
    except OSError as error:
        raise _unreadable(path, error) from error


def marked_encoding(start: bytes) -> str:
    """Empty if the file's first bytes do not tell."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero for every other byte.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 5 and min(even, odd) < max(even, odd) / 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def wrong_encoding(encoding: str) -> InputError:
    message = tr(
        "The file cannot be read as {encoding}. Set ENCODING to the right one, such as UTF-8, GBK, "
        "Windows-1251 or Windows-1252."
    )
    return InputError(message.format(encoding=encoding))


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(tr("{path} cannot be read: {reason}.").format(path=path, reason=error.strerror))


def _has_controls(text: str) -> bool:
    if text.isascii():  # much faster than the search
        return len(text.encode().translate(None, _CONTROL_BYTES)) < len(text)
    return bool(_CONTROL.search(text))


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def _binary() -> InputError:
    return InputError(
        tr(
            "This is a binary file, not a text file or a workbook (.xlsx, .xls, .ods). Have the instrument or "
            "program export coordinates as text."
        )
    )
