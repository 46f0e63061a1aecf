"""The dialog of "Import survey points"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters, place_parameter
from ...common.dialogs.point_file_parameters import point_file_filter, text_file_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ImportPoints(Algorithm):
    ID = "importpoints"
    ICON = "points"
    TAGS = "import,csv,txt,cass,dat,kof,dms,gbk,excel,xlsx,landxml,gsi,sdr,jobxml,rw5,nikon,m5,展点,导入,高斯反算"

    def make_job(self, run: Run) -> Job:
        from .job import ImportJob

        return ImportJob(run)

    def displayName(self) -> str:
        return tr("Import survey points")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes points from a text file, a workbook, or an instrument's file: CASS, KOF, LandXML, Leica GSI, "
                "Sokkia SDR, Trimble JobXML, RW5, Nikon or South RAW, Zeiss or Trimble M5, R4, R5 or REC 500, or ARE."
            ),
            tr(
                "The encoding, the delimiter, the header and the columns are detected, and the log says what was "
                "found. Where a file can be read in two ways, the run stops and names the parameter that settles it."
            ),
            tr(
                "If the file says which CRS it is in, leave the grid and the datum as they are; if you set them, they "
                "are compared. Otherwise give the datum and the grid, or a projected CRS."
            ),
            tr(
                "Names stay text, and other columns are kept. A bad row is kept too, without a point, with its line "
                "number and the reason."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        kinds = [
            tr("Grid coordinates"),
            tr("Degrees: decimal, or text such as 22°40′30″N"),
            tr("Packed degrees DD.MMSS"),
            tr("A site system, without a CRS"),
            tr("Geocentric X, Y, Z"),
        ]
        kinds_help = tr(
            "In DD.MMSS, 114.2005 is 114°20′05″. A site system is read as it is, and needs no grid or datum."
        )
        columns_help = tr(
            "The columns in order, such as name,code,east,north,height. The words are name, code, north, east, lat, "
            "lon, height and zone; a header's words, such as elevation, do too. Any other word names a column to "
            "keep, and a dash keeps its own title. Empty: detect them."
        )
        lines_help = tr("KOF's lines, and LandXML's alignments and plan features, with their heights as Z.")
        polygons_help = tr("KOF's closed lines, and LandXML's parcels.")
        return [
            p.input_file(
                "FILE", tr("Point file"), tr("A file with one point per line or record."), point_file_filter()
            ),
            p.choice("COORDINATES", tr("Coordinates"), kinds_help, kinds),
            *grid_parameters(inverse=True, rare=("EASTING",)),
            place_parameter(),
            p.conditional(p.text("COLUMNS", tr("Columns (empty: detect them)"), columns_help)),
            *p.advanced(*text_file_parameters()),
            p.sink(tr("Survey points"), tr("The rows as points."), kind=p.SourceType.TypeVectorPoint),
            p.sink(tr("Lines"), lines_help, "LINES", p.SourceType.TypeVectorLine, optional=True),
            p.sink(tr("Polygons"), polygons_help, "POLYGONS", p.SourceType.TypeVectorPolygon, optional=True),
        ]
