"""The dialog of "Export survey points"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.files.registry import exports
from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ...common.dialogs.grid_parameters import grid_parameters

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ExportPoints(Algorithm):
    ID = "exportpoints"
    ICON = "points"
    TAGS = "export,instrument,total station,stakeout,csv,pnezd,cass,dat,kof,landxml,导出,放样,全站仪"

    def make_job(self, run: Run) -> Job:
        from .job import ExportJob

        return ExportJob(run)

    def displayName(self) -> str:
        return tr("Export survey points")

    def paragraphs(self) -> list[str]:
        return [
            tr("Writes points as a file for an instrument or CAD: PNEZD, CASS, KOF, LandXML or degrees."),
            tr(
                "A site system is written as it is. A name or a number that the format cannot hold stops the "
                "run, and no file is left. Features without a position are named in the log."
            ),
        ]

    def parameters(self) -> list[p.Parameter]:
        formats = [option.label() for _, option in exports()]
        decimals_help = tr("Of coordinates and heights. Angles get more, to be as fine on the ground.")
        encoding_help = tr("Empty: GBK for CASS, Windows-1252 for KOF, and UTF-8 for the others.")
        return [
            p.layer(tr("Points"), tr("A point layer."), p.SourceType.TypeVectorPoint),
            p.choice("FORMAT", tr("Format"), tr("Give the file the ending that goes with it."), formats),
            p.usually(
                p.POINT_NAMES,
                p.field(
                    "NAME_FIELD", tr("Point name"), tr('Empty: the field "name" or "point", or else running numbers.')
                ),
            ),
            p.usually(
                ("code", "编码"), p.field("CODE_FIELD", tr("Code"), tr('Empty: the field "code", if there is one.'))
            ),
            p.field("HEIGHT_FIELD", tr("Height"), tr("In metres. Empty: Z, or else a field called height.")),
            *grid_parameters(),
            *p.advanced(p.decimals(decimals_help), p.text("ENCODING", tr("Encoding"), encoding_help)),
            p.required_file(tr("Point file"), tr("The file to write."), _file_filters()),
        ]


def _file_filters() -> str:
    filters = [f"{point_format.name} (*{option.extension})" for point_format, option in exports()]
    return ";;".join([*dict.fromkeys(filters), "TXT (*.txt)"])
