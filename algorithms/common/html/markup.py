"""Self-contained HTML pages. Text is escaped here; only `Markup` passes as it is."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from ....core.messages import tr

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2733; max-width: 960px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.5em } h2 { font-size: 1.15em; margin-top: 1.8em }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 14px; margin-bottom: 1em }
th, td { padding: 3px 10px; border-bottom: 1px solid #d9dee4; text-align: left; vertical-align: top }
th { background: #f1f4f7 } .numbers td + td, .numbers th + th { text-align: right }
.numbers td + td { white-space: nowrap } .text td:first-child { min-width: 11em }
pre { background: #f1f4f7; padding: 10px; white-space: pre-wrap; overflow-wrap: anywhere; font-size: 12px }
svg { max-width: 100%; height: auto }
.pass, .partly, .fail { padding: 12px 16px; font-size: 1.1em; border-left: 6px solid }
.pass { background: #e6f4ea; border-color: #1e7e34 } .fail { background: #fdeaea; border-color: #c62828 }
.partly { background: #fff3d6; border-color: #b26a00 }
.title-block { display: flex; flex-wrap: wrap; padding: 4px 0; margin: 0 0 1em; border: solid #1c2733;
  border-width: 1px 0; overflow-wrap: anywhere }
.title-block small { color: #55616e; margin-right: .5em }
.title-block > *, .signatures > * { margin-right: 2em } .signatures > :last-child { margin-right: 0 }
.signatures { display: flex; padding-top: 2.5em; break-before: avoid; break-inside: avoid }
.signatures span { flex: 1; border-bottom: 1px solid #1c2733 }
@page { size: A4; margin: 15mm; @bottom-center { content: counter(page) " / " counter(pages); font: 10px sans-serif } }
@media print {
  body { font-size: 12px; max-width: none; margin: 0; padding: 0; print-color-adjust: exact }
  h1 { margin-top: 0 } h2 { margin: 1.2em 0 .5em } table { font-size: 11px } th, td { padding: 2px 6px }
  pre { font-size: 10px } .screen-only { display: none }
  h1, h2, thead, h2 + p:not(:last-child) { break-after: avoid } tr, svg, li, p, pre, .short { break-inside: avoid }
  tbody tr:nth-child(2), tbody tr:nth-last-child(-n + 2), svg + p { break-before: avoid }
}
"""
_MOST_UNSPLIT_ROWS = 15


class Markup(str):
    """HTML that has been built here."""

    __slots__ = ()


def tag(name: str, *children: object, **attributes: object) -> Markup:
    """An underscore in an attribute's name stands for a hyphen; one at its end is dropped."""
    pairs = "".join(f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"' for key, value in attributes.items())
    content = "".join(child if isinstance(child, Markup) else escape(str(child), quote=False) for child in children)
    return Markup(f"<{name}{pairs}>{content}</{name}>")


def table(header: Iterable[object], rows: Iterable[Iterable[object]], numbers: bool = False) -> Markup:
    titles = [tag("th", title) for title in header]
    body = [tag("tr", *(tag("td", cell) for cell in row)) for row in rows]
    head = tag("thead", tag("tr", *titles)) if titles else ""
    kind = ("numbers" if numbers else "text") + (" short" if len(body) <= _MOST_UNSPLIT_ROWS else "")
    return tag("table", head, tag("tbody", *body), class_=kind)


def screen_only(content: Markup) -> Markup:
    """For what is there to be copied, such as WKT, and is of no use on paper."""
    return tag("div", content, class_="screen-only")


def verdict(passed: bool, text: str, reservation: str = "") -> Markup:
    """A pass with a reservation is not green."""
    if not passed:
        word, kind = tr("FAILED"), "fail"
    elif reservation:
        word, kind = f"{tr('PASSED')}, {reservation}.", "partly"
    else:
        word, kind = tr("PASSED"), "pass"
    return tag("p", tag("strong", word), " ", text, class_=kind)


def section(title: str, *content: str) -> Markup:
    """Plain text becomes a paragraph; empty text is left out."""
    blocks = [item if isinstance(item, Markup) else tag("p", item) for item in content if item]
    return tag("section", tag("h2", title), *blocks) if blocks else Markup()


def bullets(items: list[str]) -> Markup:
    return tag("ul", *(tag("li", item) for item in items)) if items else Markup()


def page_around(title: str, more_style: str = "") -> tuple[str, str]:
    """What goes before and after the body's content."""
    head = tag("head", Markup('<meta charset="utf-8">'), tag("title", title), tag("style", Markup(_STYLE + more_style)))
    return f"<!DOCTYPE html>\n<html>{head}<body>", "</body></html>\n"


def page(title: str, *content: Markup) -> str:
    start, end = page_around(title)
    return "".join([start, tag("h1", title), *content, end])
