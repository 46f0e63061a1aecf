"""Every translation in i18n is complete, compiled and used."""

import re
from contextlib import contextmanager
from string import Formatter
from xml.etree import ElementTree

import pytest
from oracles import ROOT
from qgis.core import QgsSettings
from support import algorithm_named, points, run
from translations import source_texts

from gk_tools.algorithms.provider import ALGORITHMS
from gk_tools.algorithms.translation import install_translation
from gk_tools.core.messages import tr

CHINESE = re.compile("[\u4e00-\u9fff［]")


@contextmanager
def qgis_set_to(locale):
    QgsSettings().setValue("locale/userLocale", locale)
    install_translation()
    try:
        yield
    finally:
        QgsSettings().setValue("locale/userLocale", "en")
        install_translation()


@pytest.fixture(params=["zh_CN", "zh-Hans"])
def chinese(request):
    with qgis_set_to(request.param):
        yield


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name)


def translations_in(locale):
    messages = ElementTree.parse(ROOT / "i18n" / f"gk_tools_{locale}.ts").iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


@pytest.mark.parametrize("locale", sorted({file.stem.removeprefix("gk_tools_") for file in ROOT.glob("i18n/*")}))
def test_every_text_is_translated_and_compiled(locale):
    """If this fails: make translations, translate in Qt Linguist, and make translations again."""
    written = translations_in(locale)
    assert set(written) == set(source_texts())
    with qgis_set_to(locale):
        for text, translation in written.items():
            assert placeholders(translation) == placeholders(text), text
            assert tr(text) == translation


def test_the_chinese_translation_is_in_chinese():
    assert [text for text, translation in translations_in("zh_CN").items() if not CHINESE.search(translation)] == []


@pytest.mark.parametrize("kind", ALGORITHMS, ids=lambda kind: kind.ID)
def test_no_label_bypasses_the_translation(chinese, kind):
    algorithm = algorithm_named(kind.ID)
    texts = [algorithm.displayName(), *algorithm.shortHelpString().split("\n")]
    texts += [output.description() for output in algorithm.outputDefinitions()]
    for parameter in algorithm.parameterDefinitions():
        texts += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
    assert {text for text in texts if not CHINESE.search(text)} <= {"NTM", "UTM"}


def test_messages_and_reports_are_in_chinese(chinese, folder):
    assert run("addgkcoordinates", points(4490, (87, 44)), ZONE=20).warned("中央子午线", "1 个要素")
    run("validate", REPORT=folder / "report.html")
    assert "34 个点中有 34 个" in (folder / "report.html").read_text(encoding="utf-8")
