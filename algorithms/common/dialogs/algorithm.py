"""What all algorithms have in common."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, ClassVar, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
)
from qgis.PyQt.QtGui import QIcon

from ....core.messages import InputError, tr
from ..bridge.open_layers import close_opened_inputs, marking_opened_inputs
from .announcer import ANNOUNCER, Outcome
from .declare import Parameter
from .groups import group_id, group_name

ICONS = Path(__file__).parents[3] / "icons"
# Searched in every language at once, so not translated.
_TAGS = (
    "gk,gauss,gauß,krüger,kruger,krueger,transverse mercator,ntm,utm,zone,survey,"
    "高斯,高斯-克吕格,投影,坐标,Гаусс,Гаусса-Крюгера,Гаусс-Крюгер"
)
_T = TypeVar("_T")

if TYPE_CHECKING:
    from qgis.core import QgsProcessingAlgorithm as _Base

    from ..jobs.job import Job
    from ..running.log import RunLog
    from ..running.run import Run
else:
    _Base = object


class AlgorithmMixin(_Base):
    """To go before one of QGIS's algorithm classes.

    A subclass gives the class attributes, `displayName`, `paragraphs`, `parameters` and `make_job`.
    """

    ID: ClassVar[str]
    ICON: ClassVar[str] = "gk"
    TAGS: ClassVar[str] = ""

    def paragraphs(self) -> list[str]:
        """The help, as plain text. The first paragraph is the tool tip."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        raise NotImplementedError

    def make_job(self, run: Run) -> Job:
        """Imports the job only now, so that QGIS starts without it."""
        raise NotImplementedError

    def results(self) -> list[QgsProcessingOutputDefinition]:
        """Outputs besides FAILED and the layers and files."""
        return []

    def name(self) -> str:
        return self.ID

    def group(self) -> str:
        return group_name(self)

    def groupId(self) -> str:
        return group_id(self)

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
        from .help_page import help_url

        return help_url(self, self.paragraphs())

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from .window import window_for

        return window_for(self, parent)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in self.parameters():
            self.addParameter(parameter)
        for output in [QgsProcessingOutputNumber("FAILED", tr("Features without a result")), *self.results()]:
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        with marking_opened_inputs(context):
            accepted, message = self._check(parameters, context)
        if not accepted:
            close_opened_inputs(context)
        return accepted, message

    def _check(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        if not accepted:
            return False, message
        try:
            self._new_job(parameters, context, QgsProcessingFeedback(False))
        except InputError as error:
            return False, str(error)
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        from ..running.log import RunLog

        ANNOUNCER.run_started.emit(self.id())
        self._job: Job | str
        self._log = RunLog(feedback or QgsProcessingFeedback())
        self._last_actions: list[Callable[[], None]] = []
        try:
            with marking_opened_inputs(context):
                self._job = self._new_job(parameters, context, self._log)
        except InputError as error:
            self._job = str(error)  # raised from here, a script would not get the message
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        outcome: dict[str, Any] | str = tr("The tool stopped with a fault of its own. See the log, and report it.")
        try:
            outcome = self.carry_out(self._execute, context)
        finally:
            close_opened_inputs(context)
            self.announce(outcome)
        if isinstance(outcome, str):
            raise QgsProcessingException(outcome)
        return outcome

    def announce(self, outcome: dict[str, Any] | str) -> None:
        """The results, or why there are none."""
        results, error = ({}, outcome) if isinstance(outcome, str) else (outcome, "")
        was_cancelled = bool(error) and self._log.isCanceled()
        ANNOUNCER.run_ended.emit(Outcome(self.id(), self.displayName(), self._log, results, error, was_cancelled))

    def _execute(self, job: Job) -> dict[str, Any]:
        results = job.execute()
        job.run.stop_if_cancelled()
        self._last_actions, job.run.last_actions = job.run.last_actions, []
        return results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """No results here means that those of the run stand."""
        while self._last_actions:
            self._last_actions.pop(0)()
        return {}

    def _new_job(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | RunLog
    ) -> Job:
        from ..running.run import Run
        from ..writing.clashes import refuse_clashes
        from ..writing.replacing import refuse_unreplaceable_outputs

        run = Run(self, parameters, context, feedback)
        run.feedback.input_name = run.input_name()
        refuse_clashes(run)
        refuse_unreplaceable_outputs(run)
        return self.make_job(run)

    def carry_out(self, work: Callable[[Any], _T], context: QgsProcessingContext) -> _T | str:
        """The work's result on the prepared job, or why there is none.

        QGIS never frees an exception's traceback, so none may hold the job with its open files.
        """
        from ..jobs.job import whole_or_nothing

        job, self._job = self._job, ""
        if isinstance(job, str):
            return job
        job.run.context = context  # a background thread has its own
        return whole_or_nothing(job, work)


class Algorithm(AlgorithmMixin, QgsProcessingAlgorithm):
    pass
