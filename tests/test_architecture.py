"""The rules of the layout in docs/development.md. Lazy imports and those for type checking count too."""

import ast
import re
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest
from oracles import ROOT
from qgis.core import QgsApplication

# From the top down.
LAYERS = ["dialogs", "jobs", "writing", "running", "reading", "crs", "bridge", "html"]
NOT_GROUPS = {"common", "expressions", "provider", "translation"}


def imports_under(root):
    """Pairs of importer and imported, each as a path of names. What is not ours starts with an empty name."""
    for file in [
        *root.glob("*.py"),
        *root.glob("core/**/*.py"),
        *root.glob("algorithms/**/*.py"),
        *root.glob("gui/**/*.py"),
    ]:
        importer = file.relative_to(root).with_suffix("").parts
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((importer, ("", *alias.name.split("."))) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                start = importer[: -node.level] if node.level else ("",)
                module = (*start, *(node.module.split(".") if node.module else []))
                yield from ((importer, _resolved(root, module, alias.name)) for alias in node.names)


def _resolved(root, module, name):
    if module[:1] == ("",) or not root.joinpath(*module).is_dir():
        return module
    is_module = root.joinpath(*module, name).is_dir() or root.joinpath(*module, f"{name}.py").is_file()
    return (*module, name if is_module else "__init__")


def circle_in(imports):
    """Among the files and folders of any one folder; empty if there is none."""
    graph = TopologicalSorter()
    for importer, imported in imports:
        depth = next((n for n, (one, other) in enumerate(zip(importer, imported), 1) if one != other), None)
        if depth and imported[0]:
            graph.add("/".join(importer[:depth]), "/".join(imported[:depth]))
    try:
        graph.prepare()
    except CycleError as error:
        return error.args[1]
    return []


def is_allowed(importer, imported):
    if imported[:2] == ("", "gk_tools"):  # QGIS may load the plugin under another name
        return False
    if imported[0] == "gui":
        return importer[0] in ("gui", "plugin")
    if importer[0] == "core":
        return imported[0] == "core" or (not imported[0] and imported[1] not in ("qgis", "osgeo", "processing"))
    if importer[0] != "algorithms" or imported[0] in ("", "core") or importer[1] == "provider":
        return True
    if importer[1] == "common":
        return imported[:2] == importer[:2] and LAYERS.index(imported[2]) >= LAYERS.index(importer[2])
    return imported[:2] in (importer[:2], ("algorithms", "common"))


def test_no_import_circle():
    assert circle_in(imports_under(ROOT)) == []


def test_no_import_against_the_layers():
    assert [pair for pair in imports_under(ROOT) if not is_allowed(*pair)] == []


@pytest.mark.parametrize(
    "files",
    [
        {"core/a.py": "from .b import x", "core/b.py": "def f():\n    from . import a"},
        {"core/a/x.py": "from ..b.y import z", "core/b/y.py": "", "core/b/w.py": "from ..a import x"},
    ],
)
def test_a_circle_is_found(tmp_path, files):
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert set(circle_in(imports_under(tmp_path))) == {"core/a", "core/b"}


@pytest.mark.parametrize(
    ("importer", "imported"),
    [
        ("core/area", "/qgis/core"),
        ("algorithms/provider", "gui/menu"),
        ("core/area", "algorithms/common/bridge/wkb"),
        ("algorithms/common/crs/datums", "algorithms/common/running/run"),
        ("algorithms/common/jobs/job", "algorithms/checks/validate/job"),
        ("algorithms/files/import_points/job", "algorithms/checks/validate/job"),
    ],
)
def test_a_wrong_import_is_found(importer, imported):
    assert not is_allowed(tuple(importer.split("/")), tuple(imported.split("/")))


def test_the_folders_are_the_toolboxs_groups_with_a_folder_for_each_tool():
    tools = QgsApplication.processingRegistry().providerById("gk").algorithms()
    folders = [file.parent.relative_to(ROOT / "algorithms") for file in ROOT.glob("algorithms/*/*/__init__.py")]
    groups = sorted(folder.parts[0] for folder in folders if folder.parts[0] not in NOT_GROUPS)
    assert sorted(tool.groupId() for tool in tools) == groups
    assert all(tool.group() for tool in tools)


def test_pip_installs_every_package_of_the_core():
    listed = set(re.findall(r'"gk_tools\.(core[\w.]*)"', (ROOT / "pyproject.toml").read_text(encoding="utf-8")))
    assert listed == {".".join(file.parent.relative_to(ROOT).parts) for file in ROOT.glob("core/**/__init__.py")}


def test_the_tests_mirror_the_tree():
    folders = {file.parent.relative_to(ROOT / "tests") for file in ROOT.glob("tests/**/test_*.py")}
    assert [folder for folder in folders - {Path()} if not (ROOT / folder / "__init__.py").is_file()] == []


def test_numpys_types_are_imported_only_for_the_type_checker():
    """numpy 1.20, which we support, has no NDArray."""
    sources = [*ROOT.glob("core/**/*.py"), *ROOT.glob("algorithms/**/*.py")]
    assert [file for file in sources if "\nfrom numpy.typing" in file.read_text(encoding="utf-8")] == []
