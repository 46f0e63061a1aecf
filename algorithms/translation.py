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
    # QGIS calls Chinese zh-Hans, zh_CN or just zh, so the language alone decides.
    file = next(_FOLDER.glob(f"gk_tools_{locale[:2]}*.qm"), None) if locale[:2].isalpha() else None
    translator = QTranslator()
    if file and translator.load(str(file)):
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        set_translator(str)
