"""A file as lines of text, in whatever encoding it has."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Callable

from ...messages import InputError, tr
from .code_pages import CODE_PAGES, likeliest_code_page

NumberedLine = tuple[int, str]  # counted from 1, without its line break

LONGEST_LINE = 65_536  # characters
SAMPLE_ROWS = 300  # from which a file's format and columns are told
_SAMPLE_CHARACTERS = 200_000
_ENCODING_SAMPLE_LINES = 500
_CHUNK_CHARACTERS = 131_072

# UTF-32's little-endian mark begins with UTF-16's, so it goes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_CHARACTER = re.compile("[\x00\x01\x05-\x08\x0e-\x19\x1b-\x1f\ud800-\udfff]")
_CONTROL_BYTES = bytes(code for code in range(32) if _CONTROL_CHARACTER.match(chr(code)))
# The byte-order marks of joined files, DOS's end of file, and the STX, ETX and EOT around an instrument's data.
_FRAMING_CHARACTERS = "\ufeff\x1a\x02\x03\x04"


class TextFile:
    """The constructor reads the whole file once, so that a bad one is refused before anything is written.

    An empty `encoding` is detected. `check_cancelled` is called for each chunk, and raises to stop the work.
    """

    def __init__(self, path: Path, encoding: str, check_cancelled: Callable[[], None]) -> None:
        self.path = path
        self._check_cancelled = check_cancelled
        self.line_count = 0
        self.has_quotes = False
        self.lacks_last_line_break = False
        self.encoding = encoding.strip() or unicode_encoding(first_bytes(path))
        if self.encoding:
            for first_number, lines in self.chunks():
                self._take_stock(first_number, lines)
        else:
            self.encoding = self._scan_for_encoding()

    def describe(self) -> str:
        name = CODE_PAGES[self.encoding].name if self.encoding in CODE_PAGES else self.encoding.upper()
        return tr("Encoding: {encoding}.").format(encoding=name)

    def lines(self) -> Iterator[NumberedLine]:
        return chain.from_iterable(enumerate(lines, first_number) for first_number, lines in self.chunks())

    def sample(self) -> list[NumberedLine]:
        """The first lines that have a letter or a digit."""
        filled = ((number, text) for number, text in self.lines() if re.search(r"\w", text))
        sample, characters = [], 0
        for number, text in islice(filled, SAMPLE_ROWS):
            sample.append((number, text))
            characters += len(text)
            if characters > _SAMPLE_CHARACTERS:
                break
        return sample

    def chunks(self, encoding: str = "") -> Iterator[tuple[int, list[str]]]:
        """Some lines at a time, with the number of the first."""
        encoding = encoding or self.encoding
        first_number = 1
        try:
            with self.path.open(encoding=encoding) as file:
                # The second read completes the chunk's last line.
                while text := file.read(_CHUNK_CHARACTERS) + file.readline(LONGEST_LINE + 2):
                    self._check_cancelled()
                    lines = _checked_lines(text, first_number)
                    if not text.endswith(("\n", *_FRAMING_CHARACTERS)):
                        self.lacks_last_line_break = True
                    yield first_number, lines
                    first_number += len(lines)
        except InputError:  # which is a ValueError
            raise
        except (LookupError, ValueError) as error:
            raise wrong_encoding_error(encoding) from error
        except OSError as error:
            raise _unreadable_error(self.path, error) from error

    def _take_stock(self, first_number: int, lines: list[str]) -> None:
        self.line_count = first_number + len(lines) - 1
        self.has_quotes = self.has_quotes or '"' in "".join(lines)

    def _scan_for_encoding(self) -> str:
        possible = ["utf-8", *CODE_PAGES]
        sample: list[bytes] = []
        for first_number, lines in self.chunks("latin-1"):  # which hands every byte through
            self._take_stock(first_number, lines)
            data = "\n".join(lines).encode("latin-1")
            if not data.isascii():
                possible = [encoding for encoding in possible if _decodes(data, encoding)]
                outside_ascii = (line[:1000] for line in data.split(b"\n") if not line.isascii())
                sample += islice(outside_ascii, _ENCODING_SAMPLE_LINES - len(sample))
        return "utf-8" if "utf-8" in possible else likeliest_code_page(sample, possible)


def first_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(4096)
    except OSError as error:
        raise _unreadable_error(path, error) from error


def unicode_encoding(start: bytes) -> str:
    """The form of Unicode that a file's first bytes show; empty if they show none."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero for every other byte.
    even_zeros, odd_zeros = start[::2].count(0), start[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    if more > len(start) / 5 and fewer < more / 10:
        return "utf-16-be" if even_zeros > odd_zeros else "utf-16-le"
    return ""


def wrong_encoding_error(encoding: str) -> InputError:
    message = tr(
        'The file cannot be read as {encoding}. Set "Encoding" (ENCODING) to the right one, such as UTF-8, GBK, '
        "Windows-1251 or Windows-1252."
    )
    return InputError(message.format(encoding=encoding))


def _unreadable_error(path: Path, error: OSError) -> InputError:
    return InputError(tr("{path} cannot be read: {reason}.").format(path=path, reason=error.strerror))


def _checked_lines(text: str, first_number: int) -> list[str]:
    if _has_control_characters(text):
        message = tr(
            "This is a binary file, not a text file or a workbook (.xlsx, .xls, .ods). Have the instrument or "
            "program export coordinates as text."
        )
        raise InputError(message)
    lines = text.removesuffix("\n").split("\n")
    if any(character in text for character in _FRAMING_CHARACTERS):
        lines = [line.strip(_FRAMING_CHARACTERS) for line in lines]
    longest = max(lines, key=len)
    if len(longest) > LONGEST_LINE:
        message = tr(
            "Line {line} is longer than {limit} characters, so this is no point list. Choose a text "
            "file with one point per line."
        )
        raise InputError(message.format(line=first_number + lines.index(longest), limit=LONGEST_LINE))
    return lines


def _has_control_characters(text: str) -> bool:
    if text.isascii():  # much faster than the search
        return len(text.encode().translate(None, _CONTROL_BYTES)) < len(text)
    return bool(_CONTROL_CHARACTER.search(text))


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True
