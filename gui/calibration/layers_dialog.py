"""Asks for the two layers whose points are matched by name."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QGridLayout, QLabel, QWidget

from ...algorithms.common.crs.frames import kind_of
from ...core.messages import tr
from ...core.transformations.systems import SITE
from .work import SIDES


def point_layers() -> list[QgsVectorLayer]:
    """Likely sources first: those in a site system, and then from the bottom of the legend.

    A transformed layer comes last: it would fit its own source exactly, and prove nothing.
    """
    layers = [node.layer() for node in reversed(QgsProject.instance().layerTreeRoot().findLayers())]
    vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    points = [layer for layer in vectors if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry]
    return sorted(
        points, key=lambda layer: (layer.fields().lookupField("new_north") >= 0, kind_of(layer.crs()) != SITE)
    )


def usual_name_field(layer: QgsVectorLayer) -> str:
    """Empty if it has none."""
    indices = [layer.fields().lookupField(name) for name in ("name", "point")]
    return next((str(layer.fields().at(index).name()) for index in indices if index >= 0), "")


class PairLayersDialog(QDialog):
    """`layers` are two or more."""

    def __init__(self, layers: list[QgsVectorLayer], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Points from two layers"))
        self._layers = layers
        self.layer_choices, self.field_choices = [QComboBox(), QComboBox()], [QComboBox(), QComboBox()]
        grid = QGridLayout(self)
        grid.addWidget(QLabel(tr("Layer")), 0, 1)
        grid.addWidget(QLabel(tr("Field of the names")), 0, 2)
        for side, title in zip(SIDES, (tr("From"), tr("To"))):
            choice = self.layer_choices[side]
            choice.addItems([layer.name() for layer in layers])
            choice.setCurrentIndex(side)
            choice.currentIndexChanged.connect(lambda _, side=side: self._list_fields(side))
            self._list_fields(side)
            for column, widget in enumerate((QLabel(title), choice, self.field_choices[side])):
                grid.addWidget(widget, side + 1, column)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        grid.addWidget(QLabel(tr("Points of two layers are matched by name, whatever its case.")), 3, 0, 1, 3)
        grid.addWidget(buttons, 4, 0, 1, 3)
        grid.setColumnStretch(1, 1)

    def layer(self, side: int) -> QgsVectorLayer:
        return self._layers[self.layer_choices[side].currentIndex()]

    def name_field(self, side: int) -> str:
        return str(self.field_choices[side].currentText())

    def _list_fields(self, side: int) -> None:
        layer, choice = self.layer(side), self.field_choices[side]
        choice.clear()
        choice.addItems(layer.fields().names())
        choice.setCurrentIndex(max(choice.findText(usual_name_field(layer)), 0))
