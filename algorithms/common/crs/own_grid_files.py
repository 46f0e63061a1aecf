"""The grid files that our own CRSs need. A CRS names them without a path, so that it holds on every machine."""

from __future__ import annotations

import re
from pathlib import Path

from osgeo import osr
from qgis.core import QgsApplication, QgsProjUtils

from ....core.messages import InputError, tr

NAME_PATTERN = "gk_tools_{digest}.gsb"
_NAMED = re.compile(r"\+grids=(gk_tools_[0-9a-f]+\.gsb)")


def grid_folder() -> Path:
    """The one folder of the profile in which PROJ looks."""
    return Path(QgsApplication.qgisSettingsDirPath()) / "proj"


def show_grid_files_to_gdal(pipeline: str) -> None:
    """Newer QGIS tells only its own PROJ of the profile's folder."""
    if _NAMED.search(pipeline):
        known = osr.GetPROJSearchPaths() or []
        if unknown := [folder for folder in _searched_folders() if folder not in known]:
            osr.SetPROJSearchPaths([*known, *unknown])


def _searched_folders() -> list[str]:
    return [str(grid_folder()), *QgsProjUtils.searchPaths()]


def require_grid_files(wkt: str) -> None:
    for name in _NAMED.findall(wkt):
        if not any((Path(folder) / name).is_file() for folder in _searched_folders()):
            message = tr(
                'The CRS needs the grid file {name}, which this computer lacks. Run "Transformation as a CRS" on the '
                "transformation file, or copy the grid file into {folder}. Then open the project again."
            )
            raise InputError(message.format(name=name, folder=grid_folder()))
