"""Writes docs/algorithms.md from the provider's and the expression functions' own texts."""

from __future__ import annotations

from html import unescape

from headless import ROOT, start_qgis

PAGE = ROOT / "docs" / "algorithms.md"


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


if __name__ == "__main__":
    running = start_qgis()
    PAGE.write_text(reference(), encoding="utf-8")
