"""The new fields that an algorithm declares."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

from qgis.core import QgsField

from ..bridge.compat import make_field


class Kind(Enum):
    """The Python type, and the width and decimals that formats with fixed columns need."""

    LENGTH = (float, 20, 9)
    FINE = (float, 20, 14)  # degrees and scale factors
    INTEGER = (int, 9, 0)
    TEXT = (str, 254, 0)


class Column(NamedTuple):
    key: str
    alias: str
    kind: Kind = Kind.LENGTH
    optional: bool = False  # NULL here is an answer, not a failure
    suffix: str = ""  # the end of the field's name, if not the key
    shown_decimals: int | None = None  # in the attribute table, if not those of its kind

    def field(self, name: str, fixed_width: bool) -> QgsField:
        python_type, width, decimals = self.kind.value
        # QGIS rounds values to a field's decimals, so give them only where the format needs them.
        return make_field(name, python_type, width, decimals) if fixed_width else make_field(name, python_type)


def picker_name(column: Column) -> str:
    """The parameter that picks the field for this column when editing in place."""
    return f"TO_{column.key.upper()}"
