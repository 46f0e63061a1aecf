"""What all algorithms have in common."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ...core.messages import InputError, tr
from .help_page import help_url
from .job import Job
from .parameters import Parameter
from .run import Run

ICONS = Path(__file__).parents[2] / "icons"
# Searched in every language at once, so not translated.
_TAGS = (
    "gk,gauss,gauß,krüger,kruger,krueger,transverse mercator,ntm,utm,zone,survey,"
    "高斯,高斯-克吕格,投影,坐标,Гаусс,Гаусса-Крюгера,Гаусс-Крюгер"
)

if TYPE_CHECKING:
    from qgis.core import QgsProcessingAlgorithm as _Base
else:
    _Base = object


class AlgorithmMixin(_Base):
    """To go before one of QGIS's algorithm classes.

    A subclass gives the class attributes, `displayName`, `paragraphs` and `parameters`.
    """

    ID: ClassVar[str]
    JOB: ClassVar[type[Job]]
    ICON: ClassVar[str] = "gk"
    TAGS: ClassVar[str] = ""

    def paragraphs(self) -> list[str]:
        """The help, as plain text. The first paragraph is the tool tip."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def results(self) -> list[QgsProcessingOutputDefinition]:
        """Outputs besides FAILED and the layers and files."""
        return []

    def name(self) -> str:
        return self.ID

    def createInstance(self) -> QgsProcessingAlgorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.ICON}.svg")

    def tags(self) -> list[str]:
        return f"{_TAGS},{self.TAGS}".split(",")

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def helpUrl(self) -> str:
        return help_url(self, self.paragraphs())

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for output in [QgsProcessingOutputNumber("FAILED", tr("Features without a result")), *self.results()]:
            self.addOutput(output)

    def make_job(self, run: Run) -> Job:
        return self.JOB(run)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        if not accepted:
            return False, message
        try:
            self.make_job(Run(self, parameters, context, QgsProcessingFeedback(False)))
        except InputError as error:
            return False, str(error)
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        self._job: Job | InputError | None
        try:
            self._job = self.make_job(Run(self, parameters, context, feedback or QgsProcessingFeedback()))
        except InputError as error:
            self._job = InputError(str(error))  # raised from here, a script would not get the message
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        with self.prepared_job() as job:
            job.run.context = context  # a background thread has its own
            return job.execute()

    @contextmanager
    def prepared_job(self) -> Iterator[Any]:
        job, self._job = self._job, None
        try:
            if isinstance(job, InputError):
                raise job
            yield job
        except InputError as error:
            raise QgsProcessingException(str(error)) from None
        finally:
            if isinstance(job, Job):
                job.run.release()


class Algorithm(AlgorithmMixin, QgsProcessingAlgorithm):
    pass
