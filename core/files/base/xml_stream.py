"""For formats in XML. The file streams, and no entity is ever expanded."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from xml.parsers import expat

from ...messages import InputError, tr
from ..tables.rows import Row
from ..text.text_file import unicode_encoding, wrong_encoding_error
from .input_file import InputFile

_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']([\w.-]+)""")
_CHUNK_CHARACTERS = 65_536
# The parser holds an unfinished tag, the elements that are open, and every name that it has met.
_LONGEST_TAG = 2_000_000  # bytes, also of a comment
_LONGEST_TEXT = 20_000_000  # bytes between two tags
_DEEPEST = 100
_MOST_NAME_CHARACTERS = 100_000  # of all the different tags and attributes


class XmlHandler(ABC):
    """Is told of each element in turn, and adds to `rows` what it finds. Tags come without a namespace prefix."""

    def __init__(self) -> None:
        self.rows: list[Row] = []

    @abstractmethod
    def start(self, tag: str, attributes: dict[str, str], line: int) -> None: ...

    @abstractmethod
    def text(self, text: str) -> None:
        """An element's text may come in several pieces."""

    @abstractmethod
    def end(self, tag: str) -> None: ...


def ascii_start(file: InputFile) -> bytes:
    """The first bytes, for a signature: without a byte-order mark, and without the zeros of UTF-16."""
    return file.first_bytes.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")


def xml_rows(file: InputFile, handler: XmlHandler) -> Iterator[Row]:
    """Takes the handler once through the file, and passes its rows on as they come."""
    for _ in parse_in_steps(file, handler):
        yield from handler.rows
        handler.rows.clear()


def parse_in_steps(file: InputFile, handler: XmlHandler) -> Iterator[None]:
    """Pauses after each piece of the file, so that the caller can take what the handler has found."""
    encoding, parser = _encoding_of(file), LimitedParser(handler)
    try:
        with file.path.open(encoding=encoding) as stream:
            while text := stream.read(_CHUNK_CHARACTERS):
                file.check_cancelled()
                parser.feed(text)
                yield
        parser.finish()
        yield
    except InputError:  # which is a ValueError
        raise
    except expat.ExpatError as error:
        message = tr("The XML file is damaged or cut short: {reason}. Export it again.")
        raise InputError(message.format(reason=error)) from error
    except (LookupError, ValueError, OSError) as error:
        raise wrong_encoding_error(encoding) from error


def _encoding_of(file: InputFile) -> str:
    declaration = _DECLARED_ENCODING.match(file.first_bytes)
    declared = declaration[1].decode() if declaration else "utf-8"
    return file.encoding.strip() or unicode_encoding(file.first_bytes) or declared


class LimitedParser:
    """Raises InputError past a limit, and ExpatError for what is no XML."""

    def __init__(self, handler: XmlHandler) -> None:
        self._handler = handler
        self._names: dict[str, str] = {}
        self._expat = expat.ParserCreate(intern=self._names)
        self._expat.buffer_text = True
        self._expat.StartElementHandler = self._start
        self._expat.CharacterDataHandler = handler.text
        self._expat.EndElementHandler = self._end
        self._expat.EntityDeclHandler = _refuse_entity
        self._expat.AttlistDeclHandler = _refuse_attribute_list
        self._depth = 0
        self._bytes_fed = self._bytes_at_last_tag = 0

    def feed(self, text: str) -> None:
        text = text if self._bytes_fed else text.lstrip("\ufeff")
        self._bytes_fed += len(text.encode())
        self._expat.Parse(text, False)
        if self._bytes_fed - self._expat.CurrentByteIndex > _LONGEST_TAG:
            raise self._limit_error(tr("a tag or comment of over {limit} MB").format(limit=_LONGEST_TAG // 10**6))
        if self._bytes_fed - self._bytes_at_last_tag > _LONGEST_TEXT:
            raise self._limit_error(tr("over {limit} MB of text in one element").format(limit=_LONGEST_TEXT // 10**6))
        if sum(len(name or "") for name in self._names) > _MOST_NAME_CHARACTERS:
            raise self._limit_error(tr("too many different tags and attributes"))

    def finish(self) -> None:
        self._expat.Parse("", True)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        self._bytes_at_last_tag = self._bytes_fed
        if self._depth > _DEEPEST:
            raise self._limit_error(tr("elements nested over {limit} deep").format(limit=_DEEPEST))
        self._handler.start(tag.rpartition(":")[2], attributes, self._expat.CurrentLineNumber)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self._bytes_at_last_tag = self._bytes_fed
        self._handler.end(tag.rpartition(":")[2])

    def _limit_error(self, excess: str) -> InputError:
        message = tr("At line {line}, the XML file has {excess}. Export only the points and lines that you need.")
        return InputError(message.format(line=self._expat.CurrentLineNumber, excess=excess))


def _refuse_attribute_list(*declaration: object) -> None:
    """Its default values would be copied into every element, as entities would."""
    raise InputError(tr("The XML file declares attributes of its own. Export it without a DOCTYPE."))


def _refuse_entity(*declaration: object) -> None:
    raise InputError(tr("The XML file declares entities, which are never expanded here. Export it without a DOCTYPE."))
