"""For every tool that takes a point file, with ENCODING and SHEET."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem

from ....core.files.base.metadata import FileMetadata
from ....core.files.base.reader import Reader
from ....core.files.registry import open_reader
from ....core.messages import tr
from ....core.transformations.systems import SITE
from ..crs.frames import kind_of
from ..reading.workbook import Workbook, is_workbook
from ..running.run import Run


def open_point_file(run: Run, path: Path) -> Reader:
    if is_workbook(path):
        return Workbook(path, run.stop_if_cancelled).sheet(run.text("SHEET").strip())
    if run.given("SHEET"):
        run.warn(tr("{parameter} is not used: the file is no workbook.").format(parameter=run.label("SHEET")))
    return open_reader(path, run.text("ENCODING"), run.stop_if_cancelled)


def stated_crs(run: Run, metadata: FileMetadata) -> QgsCoordinateReferenceSystem | None:
    if not metadata.crs:
        return None
    if metadata.crs.startswith("EPSG:"):
        crs = QgsCoordinateReferenceSystem(metadata.crs)
    else:
        crs = QgsCoordinateReferenceSystem.fromWkt(metadata.crs)
    if not crs.isValid():
        message = tr("The file names a CRS that QGIS does not know, {crs}. Check your choice of grid.")
        run.warn(message.format(crs=metadata.crs[:60]))
    return None if kind_of(crs) == SITE else crs


def log_reading(run: Run, reader: Reader) -> None:
    """After a whole pass through the file."""
    for note in reader.notes:
        run.feedback.pushInfo(note)
    if reader.skipped:
        message = tr("Skipped: {count} line(s) or record(s). {kinds}.")
        run.feedback.pushInfo(message.format(count=len(reader.skipped), kinds=reader.skipped.describe()))
    for warning in reader.warnings + reader.skipped.warnings():
        run.warn(warning)
