"""The manual in docs/, as pages for a browser. They are made in QGIS's temporary folder, and need no network."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingUtils

from ..html.markdown import html_of
from ..html.markup import Markup, page_around, tag

DOCS = Path(__file__).parents[3] / "docs"
_STYLE = """
img { max-width: 100%; border: 1px solid #d9dee4 } code { background: #f1f4f7; padding: 0 3px } li { margin: 0.3em 0 }
nav { border-bottom: 1px solid #d9dee4; padding-bottom: 0.5em } a { color: #0b5c94 }
"""
# The page of each tool's job: that of its group, unless it has one of its own.
_GROUP_PAGES = {
    "coordinates": "coordinates",
    "files": "point-files",
    "transformations": "transformations",
    "site_grids": "local-grids",
    "parcels": "parcels",
    "checks": "accuracy",
}
_TOOL_PAGES = {
    "transformationcrs": "on-the-fly",
    "exportshiftgrid": "on-the-fly",
    "transformraster": "rasters",
    "transformdrawing": "drawings",
    "convertheights": "heights",
    "identifycrs": "which-crs",
}


def manual_page(name: str) -> Path:
    """Of docs/<name>.md. The first call makes all pages, since they link to each other. It may raise OSError."""
    folder = Path(QgsProcessingUtils.tempFolder()) / "gk_tools_manual"
    folder.mkdir(parents=True, exist_ok=True)
    for source in DOCS.glob("*.md"):
        made = folder / f"{source.stem}.html"
        if not made.is_file() or made.stat().st_mtime < source.stat().st_mtime:
            title = source.read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
            made.write_text(in_manual_style(title, *content_of(source.stem)), encoding="utf-8")
    return folder / f"{name}.html"


def page_name_for(tool: str, group: str) -> str:
    return _TOOL_PAGES.get(tool) or _GROUP_PAGES[group]


def content_of(name: str) -> list[Markup]:
    return html_of((DOCS / f"{name}.md").read_text(encoding="utf-8"), _resolved)


def in_manual_style(title: str, *content: Markup) -> str:
    start, end = page_around(title, _STYLE)
    return "".join([start, tag("nav", tag("a", "GK Tools", href="index.html")), *content, end])


def _resolved(target: str) -> str:
    """Other pages lie beside this one. Pictures and samples stay in the plugin's folder."""
    file, hash_sign, anchor = target.partition("#")
    if not file or "://" in file:
        return target
    if file.endswith(".md") and "/" not in file:
        return f"{file.removesuffix('.md')}.html{hash_sign}{anchor}"
    return (DOCS / file).resolve().as_uri()
