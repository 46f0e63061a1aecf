"""A file whose format is not known yet."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import Callable

from ..boundaries.reader import open_text
from ..text.code_pages import UnclearEncoding
from ..text.text_file import NumberedLine, TextFile, first_bytes


class InputFile:
    """What signatures look at, and readers read. It is decoded only when a format asks for its text, and only once."""

    def __init__(self, path: Path, encoding: str, check_cancelled: Callable[[], None]) -> None:
        self.path = path
        self.extension = path.suffix.lower()  # with its dot
        self.encoding = encoding  # as the user gave it; empty to detect it
        self.check_cancelled = check_cancelled
        self.first_bytes = first_bytes(path)
        self.encoding_doubt: UnclearEncoding | None = None  # about `record_text`
        self._text: TextFile | None = None
        self._first_lines: list[NumberedLine] | None = None

    @property
    def text(self) -> TextFile:
        if self._text is None:
            # A land-boundary file chosen by mistake has to be decoded too, so that it can be named.
            self._text = open_text(self.path, self.encoding, self.check_cancelled)
        return self._text

    @property
    def first_lines(self) -> list[NumberedLine]:
        if self._first_lines is None:
            self._first_lines = self.text.sample()
        return self._first_lines

    @cached_property
    def record_text(self) -> TextFile:
        """For an instrument's records, where an unclear encoding matters only if it is in a point's name or code."""
        try:
            return self.text
        except UnclearEncoding as error:
            self.encoding_doubt = error
            return TextFile(self.path, "latin-1", self.check_cancelled)

    @cached_property
    def first_records(self) -> list[str]:
        """The first lines of `record_text`, without blanks around them."""
        text = self.record_text
        return [line.strip() for _, line in (text.sample() if self.encoding_doubt else self.first_lines)]
