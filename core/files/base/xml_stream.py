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
_LONGEST_TAG = 10_000_000  # characters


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
    encoding, parser = _encoding_of(file), _parser_for(handler)
    characters_read = 0
    try:
        with file.path.open(encoding=encoding) as stream:
            while text := stream.read(_CHUNK_CHARACTERS):
                file.check_cancelled()
                parser.Parse(text.lstrip("\ufeff") if characters_read == 0 else text, False)
                characters_read += len(text)
                if characters_read - parser.CurrentByteIndex > _LONGEST_TAG:
                    raise expat.ExpatError(tr("a tag does not end"))
                yield from handler.rows
                handler.rows.clear()
        parser.Parse("", True)
        yield from handler.rows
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


def _parser_for(handler: XmlHandler) -> expat.XMLParserType:
    parser = expat.ParserCreate()

    def start(tag: str, attributes: dict[str, str]) -> None:
        handler.start(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber)

    def end(tag: str) -> None:
        handler.end(tag.rpartition(":")[2])

    parser.StartElementHandler = start
    parser.CharacterDataHandler = handler.text
    parser.EndElementHandler = end
    parser.EntityDeclHandler = _refuse_entity
    return parser


def _refuse_entity(*declaration: object) -> None:
    raise InputError(tr("The XML file declares entities, which are never expanded here. Export it without a DOCTYPE."))
