"""The dialog of "Import survey points"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFile

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ImportPoints(Algorithm):
    ID = "importpoints"
    ICON = "points"
    TAGS = "import,csv,txt,cass,dat,kof,dms,gbk,展点,导入,高斯反算"

    def make_job(self, run: Run) -> Job:
        from .job import ImportJob

        return ImportJob(run)

    def displayName(self) -> str:
        return tr("Import survey points")

    def paragraphs(self) -> list[str]:
        return [
            tr("Makes points from a CSV, TXT, CASS .dat or KOF file of grid coordinates or degrees."),
            tr(
                "The encoding, the delimiter, the header and the columns are detected, and the log says what was "
                "found. Where a file can be read in two ways, the run stops and names the parameter that settles it."
            ),
            tr(
                "Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line "
                'number and the reason. For a spreadsheet, open it as a layer and use "Points from GK coordinates".'
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        kinds = [
            tr("Grid coordinates"),
            tr("Degrees: decimal, or text such as 22°40′30″N"),
            tr("Packed degrees DD.MMSS"),
        ]
        kinds_help = tr("In DD.MMSS, 114.2005 is 114°20′05″. For degrees, only the datum is needed below.")
        columns_help = tr(
            "The columns in order, such as name,code,east,north,height or name,lat,lon. Any other word names a "
            "column to keep. Empty: detect them."
        )
        encoding_help = tr("Such as UTF-8, GBK, Windows-1251 or Windows-1252. Empty: detect it.")
        file_filter = (
            tr("Point files") + " (*.csv *.txt *.dat *.kof *.CSV *.TXT *.DAT *.KOF);;" + tr("All files") + " (*.*)"
        )
        return [
            p.described(
                QgsProcessingParameterFile("FILE", tr("Point file"), fileFilter=file_filter),
                tr("A text file with one point per line."),
            ),
            p.choice("COORDINATES", tr("Coordinates"), kinds_help, kinds),
            *grid_parameters(inverse=True, rare=("EASTING",)),
            *p.advanced(
                p.text("COLUMNS", tr("Columns"), columns_help), p.text("ENCODING", tr("Encoding"), encoding_help)
            ),
            p.sink(tr("Survey points"), tr("The rows as points on the datum."), kind=p.SourceType.TypeVectorPoint),
        ]
