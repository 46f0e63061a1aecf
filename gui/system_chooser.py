"""What coordinates are in: degrees on a datum, one of our grids, any CRS, or a site system."""

from __future__ import annotations

import math
from collections.abc import Sequence
from enum import Enum, auto
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsProjectionSelectionDialog, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QHBoxLayout, QLabel, QLineEdit, QWidget

from ..algorithms.common.crs.definitions import label_of
from ..algorithms.common.crs.frames import datum_below, kind_of
from ..algorithms.common.running.options import FROM_CRS, OWN_MERIDIAN, grid_names
from ..core.angles import angle_or_nan
from ..core.messages import InputError, tr
from ..core.number_text import parse_number
from ..core.transformations.systems import SITE
from .widgets import narrow

# CGCS2000, Xian 1980, Beijing 1954, Pulkovo 1942, GSK-2011, ETRS89 and WGS 84.
_COMMON_DATUMS = (4490, 4610, 4214, 4284, 7683, 4258, 4326)


class SystemKind(Enum):
    NOT_CHOSEN = auto()
    STATED = auto()  # by the point file, or by the transformation
    CRS = auto()
    SITE = auto()
    GK3 = auto()
    GK6 = auto()
    NTM = auto()
    UTM = auto()
    MERIDIAN = auto()
    DEGREES = auto()
    PACKED = auto()
    GEOCENTRIC = auto()


ZONE_SYSTEMS = (SystemKind.GK3, SystemKind.GK6, SystemKind.NTM, SystemKind.UTM)
ANGLES = (SystemKind.DEGREES, SystemKind.PACKED)
_GRID_OPTIONS = {
    SystemKind.GK6: 0,
    SystemKind.GK3: 1,
    SystemKind.NTM: 2,
    SystemKind.UTM: 3,
    SystemKind.MERIDIAN: OWN_MERIDIAN,
    SystemKind.CRS: FROM_CRS,
}
_ON_ANY_DATUM = (SystemKind.GK3, SystemKind.GK6, SystemKind.UTM, SystemKind.MERIDIAN, SystemKind.GEOCENTRIC, *ANGLES)


class SystemChoice(NamedTuple):
    kind: SystemKind
    crs: QgsCoordinateReferenceSystem | None = None  # for all kinds but CRS, the datum
    zone: str = ""  # as typed
    meridian: str = ""

    @property
    def is_grid(self) -> bool:
        return self.kind in _GRID_OPTIONS

    @property
    def lacks_datum(self) -> bool:
        return self.kind in _ON_ANY_DATUM and self.crs is None

    def parameters(self) -> dict[str, Any]:
        """As the tools take them."""
        values = {
            "GRID": _GRID_OPTIONS.get(self.kind),
            "GRID_CRS" if self.kind is SystemKind.CRS else "DATUM": self.crs,
            "ZONE": _number_or_text(parse_number(self.zone), self.zone),
            "CENTRAL_MERIDIAN": _number_or_text(angle_or_nan(self.meridian), self.meridian),
        }
        return {name: value for name, value in values.items() if value is not None}

    def question(self, needs_datum: bool) -> str:
        """What is still to be chosen, if anything."""
        if self.kind is SystemKind.CRS and self.crs is None:
            return tr("Choose the CRS.")
        if self.kind is SystemKind.MERIDIAN and not self.meridian:
            return tr("Type the central meridian.")
        return tr("Choose the datum.") if needs_datum and self.lacks_datum else ""


def _number_or_text(number: float, text: str) -> float | str | None:
    """A tool's dialog and the history hold only numbers. What is none goes on as text, for the tool to refuse."""
    if math.isnan(number):
        return text or None
    return int(number) if number.is_integer() else number


def kind_title(kind: SystemKind) -> str:
    titles = {
        SystemKind.NOT_CHOSEN: tr("Not chosen"),
        SystemKind.STATED: tr("As the file says"),
        SystemKind.CRS: tr("A CRS"),
        SystemKind.SITE: tr("Site system"),
        SystemKind.DEGREES: tr("Degrees"),
        SystemKind.PACKED: tr("Packed degrees DD.MMSS"),
        SystemKind.GEOCENTRIC: tr("Geocentric X, Y, Z"),
    }
    return titles.get(kind) or grid_names()[_GRID_OPTIONS[kind]]


def datum_crs_of(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem | None:
    """None if it has no place on the Earth."""
    try:
        return None if kind_of(crs) == SITE else datum_below(crs).crs
    except InputError:
        return None


class DatumBox(QComboBox):
    """The common datums, the project's, and any other. Its first entry chooses none."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        narrow(self)
        self._crss: list[QgsCoordinateReferenceSystem | None] = [None]
        self._chosen = 0
        self.addItems([tr("Not chosen"), tr("Another…")])
        for code in _COMMON_DATUMS:
            self._index_of(QgsCoordinateReferenceSystem(f"EPSG:{code}"))
        self.activated.connect(self._take)

    def crs(self) -> QgsCoordinateReferenceSystem | None:
        return self._crss[self._chosen]

    def choose(self, crs: QgsCoordinateReferenceSystem | None) -> None:
        self._chosen = self._index_of(crs)
        self.setCurrentIndex(self._chosen)

    def showPopup(self) -> None:
        self._index_of(datum_crs_of(QgsProject.instance().crs()))
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 20)
        super().showPopup()

    def _index_of(self, crs: QgsCoordinateReferenceSystem | None) -> int:
        """A new one is added."""
        if crs is None or not crs.isValid():
            return 0
        if crs not in self._crss[1:]:
            self.insertItem(len(self._crss), label_of(crs))
            self._crss.append(crs)
        return self._crss.index(crs, 1)

    def _take(self, index: int) -> None:
        self.choose(self._crss[index] if index < len(self._crss) else self._ask())
        self.changed.emit()

    def _ask(self) -> QgsCoordinateReferenceSystem | None:
        dialog = QgsProjectionSelectionDialog(self)
        crs = datum_crs_of(dialog.crs()) if dialog.exec() else self.crs()
        dialog.deleteLater()
        return crs


class SystemChooser(QWidget):
    """It shows only the fields that the chosen kind needs. `changed` tells of the user's changes only."""

    changed = pyqtSignal()

    def __init__(self, kinds: Sequence[SystemKind], in_one_row: bool = False) -> None:
        super().__init__()
        self.kind_box, self.datum_box, self.crs_box = (
            narrow(QComboBox(), 12),
            DatumBox(),
            QgsProjectionSelectionWidget(),
        )
        self.zone_edit, self.meridian_edit = QLineEdit(), QLineEdit()
        self._kinds: list[SystemKind] = []
        self._stated_needs_datum = False
        self.kind_box.setMaxVisibleItems(len(SystemKind))
        self.crs_box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.crs_box.setNotSetText(tr("Not chosen"))
        self.crs_box.setCrs(QgsCoordinateReferenceSystem())
        self.zone_edit.setPlaceholderText(tr("auto"))
        self.zone_edit.setToolTip(
            tr("Empty: by the easting's prefix, or by the position. UTM is negative in the south.")
        )
        self.zone_edit.setMaximumWidth(5 * self.fontMetrics().height())
        self.meridian_edit.setPlaceholderText("114°20′")
        self.meridian_edit.setMaximumWidth(5 * self.fontMetrics().height())

        self._zone, self._meridian = _labelled(tr("Zone"), self.zone_edit), _labelled("L₀", self.meridian_edit)
        self._datum = _labelled(tr("Datum"), self.datum_box)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.kind_box, 0, 0)
        layout.addWidget(self._zone, 0, 1)
        layout.addWidget(self._meridian, 0, 2)
        layout.setColumnStretch(0, 1)
        for widget in (self._datum, self.crs_box):
            layout.addWidget(widget, *((0, 3) if in_one_row else (1, 0, 1, 3)))
        self._is_one_row = in_one_row

        self.offer(kinds)
        for signal in (self.kind_box.activated, self.datum_box.changed, self.crs_box.crsChanged):
            signal.connect(self._tell)
        for edit in (self.zone_edit, self.meridian_edit):
            edit.textEdited.connect(self._tell)

    def offer(self, kinds: Sequence[SystemKind], stated_title: str = "", stated_needs_datum: bool = False) -> None:
        """The chosen kind stays, if it is among them."""
        chosen = self._kind() if self._kinds else None
        self._kinds, self._stated_needs_datum = list(kinds), stated_needs_datum
        self.kind_box.clear()
        for kind in kinds:
            self.kind_box.addItem(stated_title if kind is SystemKind.STATED and stated_title else kind_title(kind))
        self.kind_box.setCurrentIndex(self._kinds.index(chosen) if chosen in self._kinds else 0)
        self._show_fields()

    def offers(self, kind: SystemKind) -> bool:
        return kind in self._kinds

    def choice(self) -> SystemChoice:
        crs = None
        if not self._datum.isHidden():
            crs = self.datum_box.crs()
        elif not self.crs_box.isHidden() and self.crs_box.crs().isValid():
            crs = self.crs_box.crs()
        zone = "" if self._zone.isHidden() else self.zone_edit.text().strip()
        meridian = "" if self._meridian.isHidden() else self.meridian_edit.text().strip()
        return SystemChoice(self._kind(), crs, zone, meridian)

    def choose(self, choice: SystemChoice) -> None:
        is_crs = choice.kind is SystemKind.CRS
        was_blocked = self.blockSignals(True)
        self.kind_box.setCurrentIndex(self._kinds.index(choice.kind) if self.offers(choice.kind) else 0)
        self.crs_box.setCrs(choice.crs if is_crs and choice.crs is not None else QgsCoordinateReferenceSystem())
        self.datum_box.choose(None if is_crs else choice.crs)
        self.zone_edit.setText(choice.zone)
        self.meridian_edit.setText(choice.meridian)
        self._show_fields()
        self.blockSignals(was_blocked)

    def _kind(self) -> SystemKind:
        return self._kinds[max(self.kind_box.currentIndex(), 0)]

    def _show_fields(self) -> None:
        kind = self._kind()
        self._zone.setVisible(kind in ZONE_SYSTEMS)
        self._meridian.setVisible(kind is SystemKind.MERIDIAN)
        self._datum.setVisible(kind in _ON_ANY_DATUM or (kind is SystemKind.STATED and self._stated_needs_datum))
        self.crs_box.setVisible(kind is SystemKind.CRS)
        has_second_box = not (self._datum.isHidden() and self.crs_box.isHidden())
        self.layout().setColumnStretch(3, int(self._is_one_row and has_second_box))
        self.kind_box.setToolTip(self.kind_box.currentText())

    def _tell(self, *_: Any) -> None:
        self._show_fields()
        self.changed.emit()


def _labelled(title: str, widget: QWidget) -> QWidget:
    pair = QWidget()
    layout = QHBoxLayout(pair)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(QLabel(title))
    layout.addWidget(widget, 1)
    return pair
