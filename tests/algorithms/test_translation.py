"""The Chinese translation is complete, compiled and used."""

import re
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


@pytest.fixture(params=["zh_CN", "zh-Hans"])
def chinese(request):
    QgsSettings().setValue("locale/userLocale", request.param)
    install_translation()
    yield
    QgsSettings().setValue("locale/userLocale", "en")
    install_translation()


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in Formatter().parse(text) if name)


def test_every_text_is_translated_and_compiled(chinese):
    """If this fails: make translations, translate in Qt Linguist, and make translations again."""
    messages = ElementTree.parse(ROOT / "i18n" / "gk_tools_zh_CN.ts").iter("message")
    written = {message.findtext("source"): message.findtext("translation") for message in messages}
    assert set(written) == set(source_texts())
    for text, translation in written.items():
        assert CHINESE.search(translation), text
        assert placeholders(translation) == placeholders(text), text
        assert tr(text) == translation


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
