"""Speaks the language that QGIS is set to, if there is a translation."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QTranslator

from ..core.messages import set_translator

_FOLDER = Path(__file__).parents[1] / "i18n"
CONTEXT = b"GkTools"


def install_translation() -> None:
    locale = QgsSettings().value("locale/userLocale", "", str) or QgsApplication.locale()
    file, translator = _file_for(locale), QTranslator()
    if file and translator.load(str(file)):
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text, _language(locale))
    else:
        set_translator(str)


def _file_for(locale: str) -> Path | None:
    """That locale's own, or else any of its language: QGIS calls Chinese zh-Hans, zh_CN or just zh."""
    files = {file.stem.removeprefix("gk_tools_"): file for file in sorted(_FOLDER.glob("gk_tools_*.qm"))}
    of_language = (file for name, file in files.items() if _language(name) == _language(locale))
    return files.get(locale) or next(of_language, None)


def _language(locale: str) -> str:
    return locale.replace("-", "_").partition("_")[0]
