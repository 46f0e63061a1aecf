"""Every translation in i18n is sound, compiled and used."""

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
from gk_tools.core.messages import set_translator, tr

CHINESE = re.compile("[\u4e00-\u9fff［]")
CYRILLIC = re.compile("[\u0400-\u04ff]")
SCRIPT_NAME = re.compile(r"[A-Z]{2,}(?:_[A-Z]+)+")
LOCALES = sorted(file.stem.removeprefix("gk_tools_") for file in ROOT.glob("i18n/*.ts"))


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
    """Those that are finished."""
    messages = ElementTree.parse(ROOT / "i18n" / f"gk_tools_{locale}.ts").iter("message")
    return {
        message.findtext("source"): message.findtext("translation")
        for message in messages
        if message.find("translation").get("type") is None
    }


@pytest.mark.parametrize("locale", LOCALES)
def test_translations_keep_their_placeholders_and_script_names_and_are_compiled(locale):
    """If this fails: mend the text in Qt Linguist, and run make translations."""
    with qgis_set_to(locale):
        for text, translation in translations_in(locale).items():
            assert placeholders(translation) == placeholders(text), text
            assert set(SCRIPT_NAME.findall(text)) <= set(SCRIPT_NAME.findall(translation)), text
            assert tr(text) == translation


@pytest.mark.parametrize("locale", LOCALES)
def test_a_missing_text_stays_english(locale):
    """A contributor need not translate. `make translations` counts what is missing."""
    with qgis_set_to(locale):
        assert tr("A text that no file has: {count}") == "A text that no file has: {count}"


@pytest.mark.parametrize(("locale", "letters"), [("zh_CN", CHINESE), ("ru", CYRILLIC), ("uk", CYRILLIC)])
def test_each_language_is_in_its_own_letters(locale, letters):
    assert [text for text, translation in translations_in(locale).items() if not letters.search(translation)] == []


def test_russian_and_ukrainian_are_not_mixed():
    assert not re.search("[іїєґ]", "".join(translations_in("ru").values()), re.IGNORECASE)
    assert not re.search("[ыэъё]", "".join(translations_in("uk").values()), re.IGNORECASE)


def test_every_text_is_a_literal_that_translators_get():
    assert {"Apply transformation", "Sample jobs"} <= set(source_texts())


@pytest.mark.parametrize("kind", ALGORITHMS, ids=lambda kind: kind.ID)
def test_no_label_bypasses_the_translation(kind):
    set_translator(lambda text: f"¶{text}")
    try:
        algorithm = algorithm_named(kind.ID)
        texts = [algorithm.displayName(), *algorithm.shortHelpString().split("\n")]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help(), *getattr(parameter, "options", list)()]
    finally:
        install_translation()
    assert {text for text in texts if "¶" not in text} <= {"NTM", "UTM"}


@pytest.mark.parametrize(
    ("locale", "word"), [("ru", "преобразование"), ("ru_RU", "преобразование"), ("uk", "перетворення")]
)
def test_qgis_language_picks_the_file(locale, word):
    with qgis_set_to(locale):
        assert word in tr("Apply transformation").lower()


def test_messages_and_reports_are_in_chinese(chinese, folder):
    assert run("addgkcoordinates", points(4490, (87, 44)), ZONE=20).warned("中央子午线", "1 个要素")
    run("validate", REPORT=folder / "report.html")
    assert "34 个点中有 34 个" in (folder / "report.html").read_text(encoding="utf-8")
