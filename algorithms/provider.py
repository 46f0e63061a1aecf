"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .add_gk_coordinates import AddGkCoordinates
from .add_line_reductions import AddLineReductions
from .capitals import Capitals
from .change_zone import ChangeZone
from .common.algorithm import ICONS
from .example_model import toolbox_model
from .import_points import ImportPoints
from .local_grid import LocalGrid
from .points_from_gk import PointsFromGk
from .validate import Validate
from .wide_zone_tm import WideZoneTm

ALGORITHMS = (
    AddGkCoordinates,
    ImportPoints,
    PointsFromGk,
    ChangeZone,
    WideZoneTm,
    LocalGrid,
    AddLineReductions,
    Validate,
    Capitals,
)


class GkProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "gk"

    def name(self) -> str:
        return "GK Tools"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / "gk.svg")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self.addAlgorithm(toolbox_model())
