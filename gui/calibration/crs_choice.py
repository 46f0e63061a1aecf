"""A side's system: a site system in some unit, a CRS that is at hand, or any other."""

from __future__ import annotations

from html import escape

from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsSettings
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QStyle, QStyleOptionComboBox, QStylePainter

from ...algorithms.common.crs.definitions import label_of
from ...algorithms.common.crs.frames import kind_of
from ...algorithms.common.crs.site_units import MILLIMETRE, is_same_unit, site_crs, stated_site_unit
from ...core.files.base.metadata import FOOT, US_SURVEY_FOOT
from ...core.messages import tr
from ...core.transformations.systems import SITE
from ..widgets import narrow

_RECENT = "UI/recentProjectionsAuthId"
_MOST_RECENT = 6


class NarrowChoice(QComboBox):
    """Its list is as wide as its entries, and it asks for little room itself."""

    def __init__(self, least_characters: int) -> None:
        super().__init__()
        narrow(self, least_characters)
        self.setMaxVisibleItems(20)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def paintEvent(self, event: object) -> None:
        """A text that is too long loses its middle. Cut at the end, "0.3 mm" would read "0.3 m"."""
        painter, option = QStylePainter(self), QStyleOptionComboBox()
        self.initStyleOption(option)
        control = QStyle.ComplexControl.CC_ComboBox
        room = self.style().subControlRect(control, option, QStyle.SubControl.SC_ComboBoxEditField, self).width() - 4
        option.currentText = self.fontMetrics().elidedText(option.currentText, Qt.TextElideMode.ElideMiddle, room)
        painter.drawComplexControl(control, option)
        painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def wheelEvent(self, event: object) -> None:
        """Scrolling past it must not change the fit."""


class SideCrsChoice(NarrowChoice):
    chosen = pyqtSignal(object)  # a CRS, which is invalid for a site system in metres

    def __init__(self) -> None:
        super().__init__(8)
        self._crs = QgsCoordinateReferenceSystem()
        self._listed: list[QgsCoordinateReferenceSystem] = []
        self.activated.connect(self._choose)
        self.show_crs(self._crs)

    def show_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        self._crs = crs
        self._list([crs])
        self.setToolTip(f"<p>{escape(self.currentText())}</p>")

    def showPopup(self) -> None:
        project = QgsProject.instance()
        codes = QgsSettings().value(_RECENT, [], list)[:_MOST_RECENT]
        at_hand = [*(layer.crs() for layer in project.mapLayers().values()), project.crs()]
        at_hand += [QgsCoordinateReferenceSystem(code) for code in codes if code]
        sites = [site_crs(unit) for unit in _site_titles()]
        self._list([*sites, *(crs for crs in at_hand if kind_of(crs) != SITE), self._crs])
        super().showPopup()

    def _list(self, crss: list[QgsCoordinateReferenceSystem]) -> None:
        self.clear()
        self._listed = []
        for crs in crss:
            if not any(_is_same(crs, other) for other in self._listed):
                self._listed.append(crs)
                self.addItem(_title_of(crs))
        self.addItem(tr("Another CRS…"))
        self.setCurrentIndex([_is_same(crs, self._crs) for crs in self._listed].index(True))

    def _choose(self, index: int) -> None:
        crs = self._listed[index] if index < len(self._listed) else self._ask()
        self.show_crs(self._crs)
        if crs is not None and not _is_same(crs, self._crs):
            self.chosen.emit(crs)

    def _ask(self) -> QgsCoordinateReferenceSystem | None:
        dialog = QgsProjectionSelectionDialog(self.window())
        if self._crs.isValid():
            dialog.setCrs(self._crs)
        crs = dialog.crs() if dialog.exec() else None
        dialog.deleteLater()
        return crs if crs is not None and crs.isValid() else None


def _site_titles() -> dict[float, str]:
    return {
        1.0: tr("Site system (no CRS)"),
        MILLIMETRE: tr("Site system in millimetres"),
        FOOT: tr("Site system in feet"),
        US_SURVEY_FOOT: tr("Site system in US survey feet"),
    }


def _title_of(crs: QgsCoordinateReferenceSystem) -> str:
    if kind_of(crs) != SITE:  # the code first, since the end of a long name is out of sight
        return f"{crs.authid()} {crs.description()}" if crs.authid() else label_of(crs)
    unit = stated_site_unit(crs) or 1.0
    return next((title for one, title in _site_titles().items() if is_same_unit(one, unit)), None) or label_of(crs)


def _is_same(one: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem) -> bool:
    if kind_of(one) == kind_of(other) == SITE:
        return is_same_unit(stated_site_unit(one) or 1.0, stated_site_unit(other) or 1.0)
    return bool(one == other)
