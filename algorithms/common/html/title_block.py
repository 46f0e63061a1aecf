"""What every report says of itself, and its lines to sign."""

from __future__ import annotations

from configparser import ConfigParser
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ....core.messages import tr
from .markup import Markup, page, tag


class TitleBlock(NamedTuple):
    project: str = ""
    author: str = ""
    input_name: str = ""

    def html(self) -> Markup:
        entries = [
            (tr("Project"), self.project),
            (tr("Author"), self.author),
            (tr("Input"), self.input_name),
            (tr("Date"), str(date.today())),
            (tr("Program"), f"GK Tools {_version()}"),
        ]
        filled = [tag("span", tag("small", title), " ", value) for title, value in entries if value]
        return tag("p", *filled, class_="title-block")


def signature_lines() -> Markup:
    titles = (tr("Computed by"), tr("Checked by"), tr("Date"))
    return tag("div", *(tag("span", title) for title in titles), class_="signatures")


def report_page(title: str, block: TitleBlock, *content: Markup) -> str:
    return page(title, block.html(), *content, signature_lines())


@cache
def _version() -> str:
    metadata = ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[3] / "metadata.txt", "utf-8")
    return metadata.get("general", "version", fallback="")
