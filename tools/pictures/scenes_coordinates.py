"""The pictures of the pages on coordinates, site grids, parcels, accuracy, heights and unknown CRSs."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QSplitter, QTableView
from studio import Studio

_DIALOG_WIDTH = 620  # pixels, without the help beside the parameters
_WIDEST_COLUMN = 480
_GK_3, _SCALE, _CONVERGENCE = 1, 1, 2  # options of GRID and EXTRAS


def add_coordinates(studio: Studio) -> None:
    capitals, extras = _made_by(studio, "capitals"), [_SCALE, _CONVERGENCE]
    results = _run(studio, "addgkcoordinates", "coordinates-dialog", 690, INPUT=capitals, EXTRAS=extras)
    _table(studio, "coordinates-table", results["OUTPUT"], 6)


def way_back(studio: Studio) -> None:
    table = studio.add("xian1980_common_points.csv")
    fields = {"NORTH_FIELD": "old_north", "EAST_FIELD": "old_east"}
    results = _run(
        studio, "pointsfromgk", "way-back-dialog", 642, INPUT=table.id(), **fields, GRID=_GK_3, DATUM="EPSG:4610"
    )
    _table(studio, "way-back-table", results["OUTPUT"], 3)


def wide_zone(studio: Studio) -> None:
    capitals = _made_by(studio, "capitals")
    results = _run(studio, "widezonetm", "wide-zone-dialog", 460, INPUT=capitals, CENTRAL_MERIDIAN=105)
    _table(studio, "wide-zone-table", results["OUTPUT"], 4)


def local_grid(studio: Studio) -> None:
    railway = studio.add("railway.geojson")
    results = _run(studio, "localgrid", "local-grid-dialog", 640, INPUT=railway.id(), USE_Z=True, NAME="Railway")
    _report(studio, "local-grid-report", results["REPORT"], 740)


def railway_zones(studio: Studio) -> None:
    railway = studio.add("railway.geojson")
    results = _run(studio, "splitalignment", "railway-dialog", 570, INPUT=railway.id(), USE_Z=True)
    _table(studio, "railway-table", results["OUTPUT"], 3, hidden=("crs_wkt",))


def boundary_points(studio: Studio) -> None:
    parcels = studio.add("xian1980_parcels.geojson")
    results = _run(studio, "boundarypoints", "boundary-points-dialog", 640, INPUT=parcels.id(), NAME_FIELD="parcel")
    _report(studio, "boundary-points-report", results["REPORT"], 610)


def validation(studio: Studio) -> None:
    results = _run(studio, "validate", "validate-dialog", 430)
    _report(studio, "validate-report", results["REPORT"], 860)


def levelled_heights(studio: Studio) -> None:
    points = _made_by(studio, "importpoints", FILE=str(studio.samples / "site_control.csv"))
    geoid = studio.add("made_up_geoid.gtx")
    results = _run(
        studio, "convertheights", "heights-dialog", 430, INPUT=points, GEOID=geoid.id(), HEIGHT_FIELD="height"
    )
    _table(studio, "heights-table", results["OUTPUT"], 5, hidden=("code", "line", "problem", "raw"))


def which_crs(studio: Studio) -> None:
    unknown = studio.add("unknown_crs.csv")
    results = _run(studio, "identifycrs", "which-crs-dialog", 530, INPUT=unknown.id(), NEAR="114.3,30.6 [EPSG:4326]")
    _table(studio, "which-crs-table", results["OUTPUT"], 5, hidden=("crs_wkt", "note"))


def _made_by(studio: Studio, tool: str, **parameters: Any) -> str:
    """The id of the tool's new layer."""
    dialog = studio.dialog(tool, **parameters)
    layer_id = studio.run(dialog)["OUTPUT"]
    dialog.hide()
    return str(layer_id)


def _run(studio: Studio, tool: str, picture: str, height: int, **parameters: Any) -> dict[str, Any]:
    """Takes the picture after the run, so that it shows the closing message."""
    metadata = QgsProject.instance().metadata()
    metadata.setAuthor("")  # or a report names the user of this machine
    QgsProject.instance().setMetadata(metadata)
    dialog = studio.dialog(tool, **parameters)
    results = studio.run(dialog)
    dialog.findChild(QSplitter, "splitter").setSizes([1, 0])
    dialog.resize(_DIALOG_WIDTH, height)
    studio.picture(picture, dialog)
    return results


def _table(studio: Studio, picture: str, layer_id: str, rows: int, hidden: tuple[str, ...] = ()) -> None:
    """The first rows of the attribute table, without its toolbar."""
    layer = QgsProject.instance().mapLayer(layer_id)
    window = studio.table(layer, 1300, 500)
    view = window.findChild(QTableView, "mTableView")
    studio.wait()
    view.horizontalHeader().setMaximumSectionSize(_WIDEST_COLUMN)
    view.resizeColumnsToContents()
    for name in hidden:
        view.hideColumn(layer.fields().indexOf(name))
    across, down, frame = view.horizontalHeader(), view.verticalHeader(), 2 * view.frameWidth()
    view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    view.setFixedSize(down.width() + across.length() + frame, across.height() + rows * view.rowHeight(0) + frame)
    studio.picture(picture, view)
    window.close()


def _report(studio: Studio, picture: str, file: str, height: int) -> None:
    """The top of a report, in the browser of a QGIS that has QtWebKit."""
    browser = import_module("qgis.PyQt.QtWebKitWidgets").QWebView()
    for direction in (Qt.Orientation.Horizontal, Qt.Orientation.Vertical):
        browser.page().mainFrame().setScrollBarPolicy(direction, Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    browser.setZoomFactor(0.8)
    browser.setFixedSize(800, height)
    browser.load(QUrl.fromLocalFile(file))
    studio.picture(picture, browser)
