"""Lines of text as the bytes of a file."""

from __future__ import annotations

import codecs
from collections.abc import Iterable

from ...messages import InputError, tr


class LineEncoder:
    """Use one for a whole file, so that a byte-order mark comes only once."""

    def __init__(self, encoding: str) -> None:
        self._encoding = encoding
        self._encoder = codecs.getincrementalencoder(encoding)()

    def encode(self, lines: Iterable[str]) -> bytes:
        """Ends each line with CR LF. A character that the encoding lacks is refused, never replaced."""
        try:
            return self._encoder.encode("".join(f"{line}\r\n" for line in lines))
        except UnicodeEncodeError as error:
            message = tr(
                '{encoding} has no character {value}. Change it, or set "Encoding" (ENCODING) where the tool has it.'
            )
            character = error.object[error.start : error.end]
            raise InputError(message.format(encoding=self._encoding, value=character)) from error
