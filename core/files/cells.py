"""Lines into cells: which delimiter a file uses, and quoting."""

from __future__ import annotations

import csv
import math
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ..angles import parse_angle
from ..messages import InputError
from ..number_text import parse_number
from .text import LONGEST_LINE

SPACES = " "
# On a tie the earlier wins: a comma beside another delimiter is a decimal mark.
DELIMITERS = ("\t", ";", "|", ",", SPACES)
WIDE = {",": "，、", ";": "；", "|": "｜"}
_QUOTED_LINES = 20  # lines that one quoted cell may span
_WHOLE = re.compile(r"[A-Za-zØ]?\s?\d+(-\d+)?[A-Za-z]?")
_BLANKS = re.compile("[ \t\u3000]+")
_TORN = re.compile(r"\d[\s;,|，；]+-?\d")
# The blanks in 22° 40′ 00″ N, and before a title's unit, divide no cells.
_GLUE = re.compile(
    r"""(?<=[°º度])\s(?=\d\d?(?:[.,]\d+)?['′’分])|(?<=['′’分])\s(?=[\d.,]{1,15}["″”秒'′])"""
    r"""|(?<=[°'′"″”])\s(?=[NSEW](?:\s|$))|(?<=[^\W\d])\s(?=[(\[][^()\[\]\s]{1,9}[)\]])"""
)


class Row(NamedTuple):
    line: int
    cells: list[str]
    text: str


def is_numeric(cell: str) -> bool:
    """A number or an angle. Names such as N1 or 2-3 could be read as angles, but are not meant so."""
    if not math.isnan(parse_number(cell)):
        return True
    try:
        return not _WHOLE.fullmatch(cell) and math.isfinite(parse_angle(cell))
    except InputError:
        return False


def is_data(row: Row) -> bool:
    return len(list(islice(filter(is_numeric, row.cells[:100]), 2))) == 2


def rows_of(lines: Iterable[tuple[int, str]], delimiter: str, width: int = 0) -> Iterator[Row]:
    """The rows that are not empty. With their usual `width`, a full-width comma inside a name stays there."""
    source, ahead = iter(lines), deque[tuple[int, str]]()
    while entry := ahead.popleft() if ahead else next(source, None):
        number, text = entry
        cells = _split(text, delimiter, width)
        if cells is None:  # an open quote: a cell with line breaks, or a slip that must not swallow the next rows
            ahead.extend(islice(source, _QUOTED_LINES - len(ahead)))
            text, cells = _joined(text, ahead, delimiter, width)
        if trimmed(cells):
            yield Row(number, cells, text)


def trimmed(cells: list[str]) -> list[str]:
    """The same list, without the empty cells at its end."""
    while cells and not cells[-1]:
        cells.pop()
    return cells


def delimiter_of(lines: list[tuple[int, str]]) -> str:
    """The one that makes the most rows of data, and then the fewest cells that still hold several numbers."""

    def merit(delimiter: str) -> tuple[int, int]:
        data = [row for row in rows_of(lines, delimiter) if is_data(row)]
        cells = (cell for row in data for cell in row.cells[:100])
        return len(data), -sum(bool(_TORN.search(cell)) and not is_numeric(cell) for cell in cells)

    return max(DELIMITERS, key=merit)


def _joined(text: str, ahead: deque[tuple[int, str]], delimiter: str, width: int) -> tuple[str, list[str]]:
    whole = text
    for count, (_, more) in enumerate(ahead, 1):
        whole += "\n" + more
        if len(whole) > LONGEST_LINE or (more.count('"') % 2 == 0 and is_data(Row(0, _plain(more, delimiter), more))):
            break
        cells = _split(whole, delimiter, width)
        if cells is not None:
            for _ in range(count):
                ahead.popleft()
            return whole, cells
    return text, _plain(text, delimiter)


def _split(text: str, delimiter: str, width: int) -> list[str] | None:
    """None if a quote is left open."""
    if delimiter == SPACES:
        # A no-break space holds a cell together: it also groups digits.
        return _cells(_BLANKS.sub(" ", _GLUE.sub("\xa0", text)).strip(), delimiter)
    cells = _cells(text, delimiter)
    if not text.isascii() and (cells is None or len(cells) < width or not width):
        for wide in WIDE.get(delimiter, ""):
            text = text.replace(wide, delimiter)
        return _cells(text, delimiter)
    return cells


def _cells(text: str, delimiter: str) -> list[str] | None:
    if '"' not in text:
        return _plain(text, delimiter)
    # csv asks for a second line only if the first ends inside quotes.
    reader = csv.reader([text, '"'], delimiter=delimiter, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return _plain(text, delimiter)
    return None if reader.line_num > 1 else [cell.strip() for cell in cells]


def _plain(text: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in (_BLANKS.split(text.strip()) if delimiter == SPACES else text.split(delimiter))]


def with_cut_marked(numbers: list[str], text: str) -> list[str]:
    """For a line that ends inside a fixed column: a last number without the first one's decimals is made unreadable."""
    last = max((place for place, number in enumerate(numbers) if number), default=0)
    if last and "." in numbers[0] and "." not in numbers[last] and text.rstrip().endswith(numbers[last]):
        return [*numbers[:last], f"{numbers[last]}…", *numbers[last + 1 :]]
    return numbers
