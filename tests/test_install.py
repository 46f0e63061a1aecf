"""The three ways to install, each used from outside the checkout."""

import shutil
import subprocess
import sys
import zipfile

import package
import pytest
from oracles import ROOT
from qgis.core import QgsApplication
from support import opened, rows_of
from throwaway import Profile


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A repository of the working tree, so that uncommitted work is tested too."""
    path = tmp_path_factory.mktemp("origin") / "gk-tools"
    shutil.copytree(
        ROOT, path, ignore=shutil.ignore_patterns(".git", ".*_cache", ".qgis-settings", "build", "dist", "__pycache__")
    )
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
        subprocess.run(["git", *command], cwd=path, check=True, capture_output=True)
    return path


@pytest.fixture(params=["zip", "clone"])
def profile(request, folder):
    profile = Profile(folder / "home", "zh_CN")
    if request.param == "zip":
        package.install(package.build(folder / "plugin.zip"), profile.folder)
    else:
        target = profile.folder / "python" / "plugins" / "gk_tools"
        subprocess.run(["git", "clone", request.getfixturevalue("repository"), target], check=True, capture_output=True)
    return profile


def test_the_installed_plugin_runs_under_qgis_process(profile, folder):
    assert profile.run("gk:validate", OUTPUT=folder / "out.gpkg", REPORT=folder / "report.html")["PASSED"] is True
    assert "高斯坐标检核" in (folder / "report.html").read_text(encoding="utf-8")
    profile.run("gk:capitals", OUTPUT=folder / "capitals.gpkg")
    formula = {"FIELD_NAME": "east", "FIELD_TYPE": 0, "FORMULA": "gk_easting($geometry, zone:=20)"}
    profile.run("native:fieldcalculator", INPUT=folder / "capitals.gpkg", OUTPUT=folder / "east.gpkg", **formula)
    assert rows_of(opened(folder / "east.gpkg"))[0]["east"] == pytest.approx(18131098, abs=1.1)  # Ürümqi, as published


@pytest.mark.parametrize("scheme", ["", "git+file://"])
def test_pip_gives_the_core_without_qgis(repository, tmp_path, scheme):
    install = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--target",
        tmp_path / "site",
        f"{scheme}{repository}",
    ]
    subprocess.run(install, check=True, capture_output=True)
    code = (
        "import sys; sys.path.insert(0, 'site'); sys.modules.update(qgis=None, osgeo=None, PyQt5=None, pyproj=None)\n"
        "import pkgutil, gk_tools.core as core\n"
        "for module in pkgutil.walk_packages(core.__path__, 'gk_tools.core.'):\n"
        "    __import__(module.name); print(module.name)\n"
        "print(round(core.TransverseMercator(core.CGCS2000, 117).forward(116.068, 39.892)[1], 3))"
    )
    *modules, northing = subprocess.check_output([sys.executable, "-I", "-c", code], cwd=tmp_path, text=True).split()
    assert northing == "4417953.22"  # the lecture's example
    assert len(modules) == len(list((ROOT / "core").rglob("*.py"))) - 1


def test_the_zip_follows_the_plugin_repositorys_rules(tmp_path):
    with zipfile.ZipFile(package.build(tmp_path / "plugin.zip")) as archive:
        names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"gk_tools"}
    assert {"gk_tools/LICENSE", "gk_tools/metadata.txt", "gk_tools/__init__.py"} <= set(names)
    assert not [
        name for name in names if "/." in name or "/tests/" in name or name.endswith((".pyc", ".so", ".dll", ".exe"))
    ]


def test_unload_and_reload(plugin):
    registry = QgsApplication.processingRegistry()
    for _ in range(2):
        plugin.unload()
        assert registry.algorithmById("gk:validate") is None
        plugin.initProcessing()
        assert not registry.algorithmById("gk:validate").icon().isNull()
