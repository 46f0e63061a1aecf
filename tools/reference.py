"""Writes docs/algorithms.md from the tools' and the expression functions' own texts, and docs/library.md."""

from __future__ import annotations

import inspect
import re
import textwrap
from functools import cached_property
from html import unescape
from types import FunctionType
from typing import Any

from headless import ROOT, start_qgis

PAGE = ROOT / "docs" / "algorithms.md"
LIBRARY_PAGE = PAGE.with_name("library.md")
_SECTIONS = {"Args": "Arguments", "Attributes": "Attributes", "Returns": "Returns", "Raises": "Raises"}


def _table(header: list[str], rows: list[list[str]]) -> str:
    return "\n".join("| " + " | ".join(cells) + " |" for cells in [header, ["---"] * len(header), *rows])


def reference() -> str:
    from gk_tools.algorithms.common.dialogs.help_page import parameter_rows
    from gk_tools.algorithms.expressions.catalogue import argument_meanings, entries
    from gk_tools.algorithms.provider import ALGORITHMS

    blocks = [
        "# Algorithms and expression functions",
        "Made by `make reference` from the plugin's own help. The new fields are listed in "
        "[Conventions](conventions.md#fields).",
    ]
    for kind in ALGORITHMS:
        algorithm = kind().create()
        rows = [[f"`{name}`", label, default, meaning] for label, name, default, meaning in parameter_rows(algorithm)]
        outputs = "; ".join(f"`{output.name()}` {output.description()}" for output in algorithm.outputDefinitions())
        blocks += [
            f"## {algorithm.displayName()}",
            f"`gk:{kind.ID}`",
            *unescape(algorithm.shortHelpString()).split("\n"),
            _table(["name", "label", "default", "meaning"], rows),
            f"Outputs: {outputs}.",
        ]
    functions = [[f"`{e.signature}`", e.summary, "`{}` → `{}`".format(*e.examples[0])] for e in entries()]
    blocks += [
        "## Expression functions",
        'They are in the group "GK Tools". Arguments in brackets are optional, and all can be named. NULL in gives '
        "NULL out, as does a position that cannot be computed. A bad argument gives an expression error. "
        'Warnings go to the "GK Tools" tab of QGIS\'s log, once for each cause.',
        _table(["function", "result", "example"], functions),
        _table(["argument", "meaning"], [[f"`{name}`", text] for name, text in argument_meanings().items()]),
    ]
    return "\n\n".join(blocks) + "\n"


def library_reference() -> str:
    import gk_tools.core

    blocks = [
        "# The library",
        "Made by `make reference` from the docstrings of `gk_tools.core`. It needs numpy alone: `pip install .` in the "
        "plugin's folder installs it, and in QGIS it is there already. Names that are not on this page may change.",
    ]
    things = {name: getattr(gk_tools.core, name) for name in gk_tools.core.__all__}
    for name, thing in things.items():
        if callable(thing):
            blocks += _entry("##", name, thing)
            for member_name, member in _public_members(thing):
                blocks += _entry("###", f"{name}.{member_name}", member)
    ellipsoids = [
        [f"`{name}`", f"{thing.semi_major_axis:.12g}", f"{thing.inverse_flattening:.12g}"]
        for name, thing in things.items()
        if isinstance(thing, gk_tools.core.Ellipsoid)
    ]
    blocks += ["## Named ellipsoids", _table(["name", "semi-major axis (m)", "inverse flattening"], ellipsoids)]
    return "\n\n".join(blocks) + "\n"


def _public_members(thing: Any) -> list[tuple[str, Any]]:
    members = vars(thing).items() if inspect.isclass(thing) else []
    kinds = (property, cached_property, classmethod, staticmethod, FunctionType)
    return [
        (name, getattr(thing, name))
        for name, member in members
        if not name.startswith("_") and isinstance(member, kinds) and getattr(thing, name).__doc__
    ]


def _entry(level: str, name: str, thing: Any) -> list[str]:
    """The heading, the call, the text, each section as a list, and the example."""
    blocks = [f"{level} {name}"]
    if callable(thing) and not (inspect.isclass(thing) and issubclass(thing, Exception)):
        arguments = [one for one in inspect.signature(thing).parameters.values() if one.name != "self"]
        blocks.append(f"`{name}({', '.join(map(_argument, arguments))})`")
    text, prompt, example = inspect.cleandoc(thing.__doc__ or "").partition(">>>")
    for paragraph in filter(None, text.strip().removesuffix("Example:").strip().split("\n\n")):
        title, _, body = paragraph.partition(":\n")
        if title in _SECTIONS:
            items = [" ".join(item.split()) for item in re.split(r"\n(?=\S)", textwrap.dedent(body))]
            blocks += [
                f"**{_SECTIONS[title]}**",
                "\n".join("- " + re.sub(r"^(\w+):", r"`\1`:", item) for item in items),
            ]
        else:
            blocks.append(" ".join(paragraph.split()))
    if example:
        blocks.append(f"```pycon\n{inspect.cleandoc(prompt + example)}\n```")
    return blocks


def _argument(argument: inspect.Parameter) -> str:
    if argument.default is argument.empty:
        return argument.name
    is_plain = argument.default is None or isinstance(argument.default, (str, int, float, tuple))
    return f"{argument.name}={argument.default!r}" if is_plain else f"{argument.name}=…"


if __name__ == "__main__":
    running = start_qgis()
    PAGE.write_text(reference(), encoding="utf-8")
    LIBRARY_PAGE.write_text(library_reference(), encoding="utf-8")
