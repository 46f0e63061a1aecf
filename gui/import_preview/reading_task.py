"""Reads the file in the background, so that a large one does not stop QGIS."""

from __future__ import annotations

import traceback
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtCore import pyqtSignal

from ...algorithms.common.bridge.compat import release_cached_crss
from ...algorithms.common.running.run import Run
from ...algorithms.files.import_points.preview import FilePreview, PreviewJob
from ...core.messages import InputError, tr

TOOL = "gk:importpoints"
_running: list[ReadingTask] = []  # QGIS does not keep the Python halves alive


class ReadingTask(QgsTask):
    """`told` gives a `FilePreview`: one of the first rows if the rest is still to come, and then the last."""

    told = pyqtSignal(object)

    def __init__(self, parameters: dict[str, Any], is_system_chosen: bool) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        if hasattr(QgsTask.Flag, "Silent"):  # from QGIS 3.26
            flags |= QgsTask.Flag.Silent
        super().__init__(tr("Reading the point file"), flags)
        self._parameters, self._is_system_chosen = parameters, is_system_chosen
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(TOOL)
        self._feedback = QgsProcessingFeedback(False)
        self._feedback.progressChanged.connect(self.setProgress)
        self._transform_context = QgsProject.instance().transformContext()
        self._preview = FilePreview(error=tr("Cancelled."))

    def start(self) -> None:
        _running.append(self)
        QgsApplication.taskManager().addTask(self)

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        context = QgsProcessingContext()
        context.setTransformContext(self._transform_context)
        try:
            job = PreviewJob(Run(self._algorithm, self._parameters, context, self._feedback))
            self._preview = job.preview(self._is_system_chosen, self.told.emit)
        except (InputError, OSError) as error:
            self._preview = FilePreview(error=str(error))
        except Exception:  # nothing else would tell of it in this thread
            QgsApplication.messageLog().logMessage(traceback.format_exc(), "GK Tools")
            self._preview = FilePreview(
                error=tr("The tool stopped with a fault of its own. See the log, and report it.")
            )
        finally:
            context.temporaryLayerStore().removeAllMapLayers()
            release_cached_crss()
        return True

    def finished(self, _: bool) -> None:
        _running.remove(self)
        self.told.emit(self._preview)
