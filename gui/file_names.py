"""Names for files that the desktop saves."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

_LAST_FOLDER = "gk_tools/last_folder"
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def as_file_name(text: str) -> str:
    """Without what Windows forbids."""
    name = " ".join(re.sub(r'[<>:"/\\|?*\x00-\x1f]', " ", text).split())[:80].strip(". ")
    return f"_{name}" if not name or _DEVICES.fullmatch(name) else name


def last_folder() -> Path:
    return Path(QgsSettings().value(_LAST_FOLDER, "", str) or QgsProject.instance().homePath() or Path.home())


def remember_folder(file: Path) -> None:
    QgsSettings().setValue(_LAST_FOLDER, str(file.parent))


def ask_where_to_save(parent: QWidget, suggestion: str) -> Path | None:
    """The dialog asks before it replaces a file, also one whose ending it has added itself."""
    ending = Path(suggestion).suffix
    dialog = QFileDialog(parent, "", str(last_folder()), f"*{ending}")
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(ending.lstrip("."))
    dialog.selectFile(suggestion)
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path is not None:
        remember_folder(path)
    return path


def ask_what_to_open(parent: QWidget, file_filter: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, "", str(last_folder()), file_filter)
    if name:
        remember_folder(Path(name))
    return Path(name) if name else None
