"""The docs say what the plugin does."""

import re
import shlex
from pathlib import Path

import package
import pytest
import reference
from oracles import ROOT
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from support import evaluate, opened, points, rows_of, run
from throwaway import Profile

from gk_tools.algorithms.common.dialogs.manual import manual_page
from gk_tools.algorithms.provider import ALGORITHMS


def recipes(language):
    return re.findall(
        rf"```{language}\n(.*?)```", (ROOT / "docs" / "recipes.md").read_text(encoding="utf-8"), re.DOTALL
    )


def test_the_python_recipes(folder):
    names = {"folder": folder}
    for code in recipes("python"):
        exec(code, names)
    assert rows_of(names["layer"])[0]["gk_y"] // 1e6 == 29  # Ürümqi, at 87.6° E
    assert len(rows_of(opened(folder / "gk" / "capitals.gpkg"))) == 34
    assert [row["name"] for row in rows_of(names["fit"]["OUTPUT"]) if row["fit_status"] == "blunder"] == ["G5"]
    assert (names["parcels"].crs().authid(), names["parcels"].featureCount()) == ("EPSG:4526", 3)
    written, control = (
        path.read_text().splitlines() for path in (folder / "on_grid.dat", ROOT / "samples" / "site_control.csv")
    )
    (_, _, east, north, height), (_, *given) = written[0].split(","), control[2].split(",")
    assert [float(north), float(east), float(height)] == pytest.approx(list(map(float, given)), abs=0.01, rel=0)
    assert "坐标系=2000国家大地坐标系" in (folder / "parcels.txt").read_text("gbk")
    assert names["zones"]["MAX_PPM"] <= 10
    assert (round(names["easting"], 3), names["trusted"]) == (20420287.052, True)  # the lecture's example


def test_the_label_recipe():
    assert evaluate(*recipes("sql"), points(4490, (116.068, 39.892))) == "X 4417953.22\nY 39420287.052"


def test_the_command_line_recipe(tmp_path):
    profile = Profile(tmp_path / "home")
    package.install(package.build(tmp_path / "plugin.zip"), profile.folder)
    run("capitals", OUTPUT=profile.home / "capitals.gpkg")
    assert profile.call(*shlex.split(*recipes("sh"))[1:]).returncode == 0
    assert {"gk_north", "gk_scale", "gk_conv"} <= set(rows_of(opened(profile.home / "capitals_gk.csv"))[0])


def test_the_reference_is_current():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.reference(), "run: make reference"
    assert reference.LIBRARY_PAGE.read_text(encoding="utf-8") == reference.library_reference(), "run: make reference"


def test_the_offline_manual_has_every_page_picture_and_anchor_and_no_markdown_left():
    pages = {source.stem: manual_page(source.stem).read_text(encoding="utf-8") for source in ROOT.glob("docs/*.md")}
    for name, html in pages.items():
        for file, anchor in re.findall(r'(?:href|src)="([^"#]*)#?([^"]*)"', html):
            if file.startswith("file:"):
                assert Path(QUrl(file).toLocalFile()).exists(), (name, file)
            elif "://" not in file:
                target = pages[file.removesuffix(".html") or name]
                assert not anchor or f'id="{anchor}"' in target, (name, file, anchor)
        text = re.sub(r"<(pre|code|style)>.*?</\1>", "", html, flags=re.DOTALL)
        assert not re.search(r"\*\*|\]\(|`|\|-|\n#|\n- |\n\d\. ", text), name


def test_links_lead_somewhere():
    pages = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")]
    targets = [
        page.parent / link
        for page in pages
        for link in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [target for target in targets if not target.exists()] == []
    assert set(ROOT.glob("docs/*.md")) <= set(targets)


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS])
def test_every_parameter_has_help_and_the_help_button_works_offline(name):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"gk:{name}")
    with open(QUrl(algorithm.helpUrl()).toLocalFile(), encoding="utf-8") as file:
        page = file.read()
    for parameter in algorithm.parameterDefinitions():
        assert parameter.help()
        assert parameter.name() in page


@pytest.mark.parametrize("word", ["高斯", "Гаусс", "Gauß", "NTM", "convergence"])
def test_the_toolbox_finds_us(word):
    tags = QgsApplication.processingRegistry().algorithmById("gk:addgkcoordinates").tags()
    assert word.lower() in " ".join(tags).lower()


@pytest.mark.parametrize(
    ("words", "name"),
    [
        *(
            (words, "fittransformation")
            for words in ("四参数", "点校正", "site calibration", "Helmert", "ключ перехода")
        ),
        ("界址点", "boundarypoints"),
        ("图幅号", "mapsheets"),
    ],
)
def test_the_toolbox_finds_each_job(words, name):
    assert words.lower() in QgsApplication.processingRegistry().algorithmById(f"gk:{name}").tags()
