"""The ZIP archive of XML parts that an XLSX or ODS file is."""

from __future__ import annotations

import io
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable
from xml.parsers.expat import ExpatError
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from ...messages import InputError
from ..base.xml_stream import LimitedParser, XmlHandler
from ..text.text_file import unicode_encoding
from .sheet import (
    MOST_CELLS,
    MOST_UNPACKED_BYTES,
    WorkbookError,
    too_large_error,
    too_many_cells_error,
    unreadable_error,
)

_TAGS_PER_CELL = 4
_CHUNK = 65_536
_DAMAGE = (BadZipFile, zlib.error, ExpatError, EOFError, OSError, RuntimeError, LookupError, ValueError, OverflowError)


class Archive:
    """The file is open only while a part is being read."""

    def __init__(self, path: Path, check_cancelled: Callable[[], None]) -> None:
        self._path, self._check_cancelled = path, check_cancelled
        with _refusing_damage(), ZipFile(path) as archive:
            self._parts = {info.filename.replace("\\", "/").lower(): info for info in archive.infolist()}
        if any(info.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for info in self._parts.values()):
            raise unreadable_error()  # Python unpacks other methods without a limit

    def has(self, part: str) -> bool:
        return part.lower() in self._parts

    def tag_counts(self, parts: list[str]) -> list[int]:
        """Of each part, without parsing it. Raises if together they are too large."""
        with _refusing_damage():
            # Python unpacks no more than the size that the archive states.
            if sum(self._parts[part.lower()].file_size for part in parts) > MOST_UNPACKED_BYTES:
                raise too_large_error()
            counts = [sum(text.count("<") for text in self._texts(part)) for part in parts]
        if sum(counts) > _TAGS_PER_CELL * MOST_CELLS:
            raise too_many_cells_error()
        return counts

    def parse(self, part: str, handler: XmlHandler) -> None:
        for _ in self.parse_in_steps(part, handler):
            pass

    def parse_in_steps(self, part: str, handler: XmlHandler) -> Iterator[None]:
        parser = LimitedParser(handler)
        with _refusing_damage():
            for text in self._texts(part):
                try:
                    parser.feed(text)
                except InputError as error:
                    raise WorkbookError(str(error)) from error
                yield
            parser.finish()
        yield

    def _texts(self, part: str) -> Iterator[str]:
        info = self._parts[part.lower()]
        with ZipFile(self._path) as archive:
            with archive.open(info) as start:
                encoding = unicode_encoding(start.read(100)) or "utf-8"
            with io.TextIOWrapper(archive.open(info), encoding) as stream:
                while text := stream.read(_CHUNK):
                    self._check_cancelled()
                    yield text


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except InputError:  # which is a ValueError
        raise
    except _DAMAGE as error:
        raise unreadable_error() from error


def without_prefixes(attributes: dict[str, str]) -> dict[str, str]:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}
