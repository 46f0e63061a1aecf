"""Updates i18n/*.ts with the source's texts, and compiles them, with Qt's lupdate and lrelease.

An argument such as `nb` or `pt_BR` starts the file of a new language.
"""

from __future__ import annotations

import ast
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def source_texts() -> list[str]:
    """The argument of every call of `tr`, which must be a literal."""
    texts = []
    modules = [path for folder in ("algorithms", "core", "gui") for path in sorted(ROOT.glob(f"{folder}/**/*.py"))]
    for path in [ROOT / "plugin.py", *modules]:
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
        texts += [
            ast.literal_eval(call.args[0]) for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset))
        ]
    return list(dict.fromkeys(texts))


def _qt(tool: str, *arguments: object) -> None:
    program = shutil.which(tool, path=os.pathsep.join(["/usr/lib/qt5/bin", os.environ["PATH"]])) or tool
    subprocess.run([program, *map(str, arguments)], check=True)


def main() -> None:
    # pylupdate would file each text under its Python class; `tr` is a plain function with one context.
    lines = [f'QT_TRANSLATE_NOOP("GkTools", {json.dumps(text, ensure_ascii=False)});\n' for text in source_texts()]
    with tempfile.TemporaryDirectory() as folder:
        listing = Path(folder) / "texts.cpp"
        listing.write_text("".join(lines), encoding="utf-8")
        new_files = {ROOT / "i18n" / f"gk_tools_{locale}.ts" for locale in sys.argv[1:]}
        for file in sorted({*ROOT.glob("i18n/*.ts"), *new_files}):
            _qt("lupdate", "-locations", "none", "-no-obsolete", listing, "-ts", file)
            _qt("lrelease", "-nounfinished", file)


if __name__ == "__main__":
    main()
