"""The parameters that go with a point file."""

from __future__ import annotations

from ....core.files.registry import import_extensions
from ....core.messages import tr
from . import declare as p


def point_file_filter() -> str:
    patterns = [f"*{extension}" for extension in import_extensions()]
    return tr("Point files") + f" ({' '.join([*patterns, *map(str.upper, patterns)])})"


def text_file_parameters() -> list[p.Parameter]:
    encoding_help = tr("Such as UTF-8, GBK, Windows-1251 or Windows-1252. Empty: detect it.")
    sheet_help = tr("A workbook's sheet, by name or number. Empty: the only one with points.")
    return [
        p.conditional(p.text("ENCODING", tr("Encoding (empty: detect it)"), encoding_help)),
        p.conditional(p.text("SHEET", tr("Sheet (if several hold points)"), sheet_help)),
    ]
