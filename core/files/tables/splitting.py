"""Lines into cells: which delimiter a file uses, and quoting."""

from __future__ import annotations

import csv
import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice

from ..text.text_file import LONGEST_LINE, NumberedLine
from .rows import CELLS_EXAMINED, Row, has_two_numbers, is_numeric, without_empty_end

SPACES = " "
# On a tie the earlier wins: a comma beside another delimiter is a decimal mark.
_DELIMITERS = ("\t", ";", "|", ",", SPACES)
FULL_WIDTH_FORMS = {",": "，、", ";": "；", "|": "｜"}
_MOST_LINES_IN_QUOTES = 20  # that a quoted cell may take after its first
_BLANKS = re.compile("[ \t\u3000]+")
_TWO_NUMBERS = re.compile(r"\d[\s;,|，；]+-?\d")
# The blanks in 22° 40′ 00″ N, and before a title's unit, divide no cells.
_BLANK_INSIDE_CELL = re.compile(
    r"""(?<=[°º度])\s(?=\d\d?(?:[.,]\d+)?['′’分])|(?<=['′’分])\s(?=[\d.,]{1,15}["″”秒'′])"""
    r"""|(?<=[°'′"″”])\s(?=[NSEW](?:\s|$))|(?<=[^\W\d])\s(?=[(\[][^()\[\]\s]{1,9}[)\]])"""
)


def detect_delimiter(lines: list[NumberedLine]) -> str:
    """The one that makes the most rows of data, and then the fewest cells that still hold several numbers."""

    def score(delimiter: str) -> tuple[int, int]:
        data = [row for row in split_rows(lines, delimiter) if has_two_numbers(row.cells)]
        cells = (cell for row in data for cell in row.cells[:CELLS_EXAMINED])
        unsplit = [cell for cell in cells if _TWO_NUMBERS.search(cell) and not is_numeric(cell)]
        return len(data), -len(unsplit)

    return max(_DELIMITERS, key=score)


def split_rows(lines: Iterable[NumberedLine], delimiter: str, width: int = 0) -> Iterator[Row]:
    """The rows that are not empty. With their usual `width`, a full-width comma inside a name stays there."""
    unread = iter(lines)
    read_ahead: deque[NumberedLine] = deque()
    while True:
        line = read_ahead.popleft() if read_ahead else next(unread, None)
        if line is None:
            return
        number, text = line
        cells = _split(text, delimiter, width)
        if cells is None:
            read_ahead.extend(islice(unread, _MOST_LINES_IN_QUOTES - len(read_ahead)))
            text, cells = _close_quote(text, read_ahead, delimiter, width)
        cells = without_empty_end(cells)
        if cells:
            yield Row(number, cells, text)


def _close_quote(text: str, read_ahead: deque[NumberedLine], delimiter: str, width: int) -> tuple[str, list[str]]:
    """The text and the cells of a row whose first line leaves a quote open. Takes its other lines from `read_ahead`.

    It is a cell with line breaks, or else a stray quote, which must not swallow the next rows.
    """
    joined = text
    for count, (_, next_line) in enumerate(read_ahead, 1):
        joined += "\n" + next_line
        if len(joined) > LONGEST_LINE:
            break
        has_paired_quotes = next_line.count('"') % 2 == 0
        if has_paired_quotes and has_two_numbers(_split_ignoring_quotes(next_line, delimiter)):
            break
        cells = _split(joined, delimiter, width)
        if cells is not None:
            for _ in range(count):
                read_ahead.popleft()
            return joined, cells
    return text, _split_ignoring_quotes(text, delimiter)


def _split(text: str, delimiter: str, width: int) -> list[str] | None:
    """None if a quote is left open."""
    if delimiter == SPACES:
        # A no-break space holds a cell together: it also groups digits.
        text = _BLANK_INSIDE_CELL.sub("\xa0", text)
        return _split_with_quotes(_BLANKS.sub(" ", text).strip(), delimiter)
    cells = _split_with_quotes(text, delimiter)
    is_complete = cells is not None and width > 0 and len(cells) >= width
    if is_complete or text.isascii():
        return cells
    for full_width in FULL_WIDTH_FORMS.get(delimiter, ""):
        text = text.replace(full_width, delimiter)
    return _split_with_quotes(text, delimiter)


def _split_with_quotes(text: str, delimiter: str) -> list[str] | None:
    if '"' not in text:
        return _split_ignoring_quotes(text, delimiter)
    # csv asks for a second line only if the first ends inside quotes.
    reader = csv.reader([text, '"'], delimiter=delimiter, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return _split_ignoring_quotes(text, delimiter)
    return None if reader.line_num > 1 else [cell.strip() for cell in cells]


def _split_ignoring_quotes(text: str, delimiter: str) -> list[str]:
    cells = _BLANKS.split(text.strip()) if delimiter == SPACES else text.split(delimiter)
    return [cell.strip() for cell in cells]
