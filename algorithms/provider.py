"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .checks.capitals.dialog import Capitals
from .checks.lecture_check.model import toolbox_model
from .checks.validate.dialog import Validate
from .common.dialogs.algorithm import ICONS
from .coordinates.add_coordinates.dialog import AddGkCoordinates
from .coordinates.change_zone.dialog import ChangeZone
from .coordinates.identify_crs.dialog import IdentifyCrs
from .coordinates.line_reductions.dialog import AddLineReductions
from .coordinates.points_from_gk.dialog import PointsFromGk
from .coordinates.wide_zone.dialog import WideZoneTm
from .files.export_points.dialog import ExportPoints
from .files.import_points.dialog import ImportPoints
from .parcels.add_areas.dialog import AddAreas
from .parcels.boundary_points.dialog import BoundaryPoints
from .parcels.export_boundaries.dialog import ExportBoundaries
from .parcels.import_boundaries.dialog import ImportBoundaries
from .parcels.map_sheets.dialog import MapSheets
from .site_grids.local_grid.dialog import LocalGrid
from .site_grids.split_alignment.dialog import SplitAlignment
from .transformations.apply.dialog import ApplyTransformation
from .transformations.as_crs.dialog import TransformationCrs
from .transformations.convert_heights.dialog import ConvertHeights
from .transformations.drawing.dialog import TransformDrawing
from .transformations.fit.dialog import FitTransformation
from .transformations.four_parameters.dialog import FourParameters
from .transformations.raster.dialog import TransformRaster
from .transformations.seven_parameters.dialog import SevenParameters
from .transformations.shift_grid.dialog import ExportShiftGrid

ALGORITHMS = (
    AddGkCoordinates,
    ImportPoints,
    ExportPoints,
    PointsFromGk,
    ChangeZone,
    IdentifyCrs,
    FitTransformation,
    SevenParameters,
    FourParameters,
    ApplyTransformation,
    TransformationCrs,
    ExportShiftGrid,
    TransformRaster,
    TransformDrawing,
    ConvertHeights,
    WideZoneTm,
    LocalGrid,
    SplitAlignment,
    AddLineReductions,
    BoundaryPoints,
    AddAreas,
    ImportBoundaries,
    ExportBoundaries,
    MapSheets,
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
