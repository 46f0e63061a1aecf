"""The variables in a drawing's header."""

from __future__ import annotations

import codecs
import re

from .geometry import EntityPart, Geometry
from .structure import Item

# Metres in each unit of $INSUNITS that a map may have.
UNITS = {1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1.0, 21: 1200 / 3937}
_FIRST_IN_UTF8 = b"AC1021"


def is_header(item: Item) -> bool:
    return item.kind == b"SECTION" and item.section == b"HEADER"


def variables_of(header: Item) -> dict[bytes, EntityPart]:
    parts = EntityPart(Geometry(header.chunk), *header.bounds).split(9)
    return {header.chunk.values[part.start].strip().upper(): part for part in parts}


def variable_text(variables: dict[bytes, EntityPart], name: bytes, code: int) -> bytes:
    part = variables.get(name)
    return part.chunk.text(code, part.start, part.stop) if part else b""


def encoding_of(variables: dict[bytes, EntityPart]) -> str:
    """Only for names in messages: the drawing's text is never decoded."""
    if variable_text(variables, b"$ACADVER", 1) >= _FIRST_IN_UTF8:
        return "utf-8"
    page = re.search(rb"\d+", variable_text(variables, b"$DWGCODEPAGE", 3))
    try:
        return codecs.lookup(f"cp{page[0].decode()}").name if page else "utf-8"
    except LookupError:
        return "utf-8"


def stated_unit(variables: dict[bytes, EntityPart]) -> float | None:
    """In metres. It is often wrong: CASS drawings in metres say millimetres."""
    text = variable_text(variables, b"$INSUNITS", 70)
    return UNITS.get(int(text)) if re.fullmatch(rb"\d{1,2}", text) else None
