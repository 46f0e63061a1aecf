"""The Markdown of our manual as HTML. QGIS ships no converter, and Qt's gives headings no anchors.

It knows headings, paragraphs, flat lists, tables, fenced code, and `code`, **bold**, links and pictures in a line.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Callable

from .markup import Markup, table, tag

Resolver = Callable[[str], str]  # from a link's target in the Markdown to that in the HTML

_BLOCK = re.compile(r"```\w*\n(?P<code>.*?)\n```|(?P<text>(?:[^\n]+\n?)+)", re.DOTALL)
_INLINE = re.compile(r"`(?P<code>[^`]+)`|\*\*(?P<bold>.+?)\*\*|(?P<picture>!?)\[(?P<text>[^]]*)\]\((?P<target>[^)]+)\)")
_HEADING = re.compile(r"(#+) (.*)")
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)
_CELL_BORDER = re.compile(r"(?<!\\)\|")


def html_of(markdown: str, resolve: Resolver) -> list[Markup]:
    return [
        tag("pre", block["code"]) if block["text"] is None else _block(block["text"].strip(), resolve)
        for block in _BLOCK.finditer(markdown)
    ]


def anchor_of(heading: str) -> str:
    """As on GitHub and GitLab, so that one link serves there and here."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def _block(text: str, resolve: Resolver) -> Markup:
    if heading := _HEADING.fullmatch(text):
        return tag(f"h{len(heading[1])}", *_inline(heading[2], resolve), id=anchor_of(heading[2]))
    if text.startswith("|"):
        header, _, *rows = (
            [_cell(cell, resolve) for cell in _CELL_BORDER.split(line)[1:-1]] for line in text.splitlines()
        )
        return table(header, rows)
    if _ITEM.match(text):
        items = [tag("li", *_inline(item.strip(), resolve)) for item in _ITEM.split(text)[1:]]
        return tag("ul", *items) if text.startswith("-") else tag("ol", *items, start=text.partition(".")[0])
    return tag("p", *_inline(text, resolve))


def _cell(text: str, resolve: Resolver) -> Markup:
    return tag("span", *_inline(text.strip().replace("\\|", "|"), resolve))


def _inline(text: str, resolve: Resolver) -> Iterator[str]:
    done = 0
    for match in _INLINE.finditer(text):
        yield text[done : match.start()].replace("\\*", "*")
        done = match.end()
        if match["code"]:
            yield tag("code", match["code"])
        elif match["bold"]:
            yield tag("strong", *_inline(match["bold"], resolve))
        elif match["picture"]:
            yield Markup(tag("img", src=resolve(match["target"]), alt=match["text"]).removesuffix("</img>"))
        else:
            yield tag("a", *_inline(match["text"], resolve), href=resolve(match["target"]))
    yield text[done:].replace("\\*", "*")
