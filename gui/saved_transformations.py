"""The user's transformations, by name: plain transformation files in a folder of the QGIS profile."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ..core.messages import tr
from .file_names import as_file_name
from .widgets import narrow

_made_in_this_session: list[Path] = []


def folder() -> Path:
    return Path(QgsApplication.qgisSettingsDirPath()) / "gk_tools" / "transformations"


def saved() -> list[Path]:
    """The newest first."""
    return sorted(folder().glob("*.json"), key=lambda path: -path.stat().st_mtime)


def save(content: bytes, name: str) -> Path:
    """Never over another, since models may use that one: the name then gets a number. It may raise OSError."""
    stem = as_file_name(name)
    paths = (folder() / (f"{stem} ({number}).json" if number > 1 else f"{stem}.json") for number in count(1))
    path = next(path for path in paths if not path.exists() or path.read_bytes() == content)
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(".part")
    partial.write_bytes(content)
    partial.replace(path)
    _made_in_this_session.append(path)
    return path


def newest_of_session() -> Path | None:
    return next((path for path in reversed(_made_in_this_session) if path.is_file()), None)


def forget_session() -> None:
    """For when another project is opened: its job is another."""
    _made_in_this_session.clear()


class SavedTransformations(QComboBox):
    """Lists them by name. Its first entry chooses none."""

    def __init__(self, none_title: str = "", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        narrow(self, 16)
        self.addItem(none_title or tr("Choose a saved one…"), "")
        self._add_new_ones()

    def path(self) -> Path | None:
        return Path(self.currentData()) if self.currentData() else None

    def choose(self, path: Path | None) -> None:
        """A file from elsewhere is added to the list."""
        if path is not None and self.findData(str(path)) < 0:
            self.addItem(path.stem, str(path))
        self.setCurrentIndex(self.findData(str(path or "")))

    def showPopup(self) -> None:
        self._add_new_ones()
        super().showPopup()

    def _add_new_ones(self) -> None:
        was_blocked = self.blockSignals(True)  # the chosen entry only moves down
        for path in reversed(saved()):
            if self.findData(str(path)) < 0:
                self.insertItem(1, path.stem, str(path))
        self.blockSignals(was_blocked)
