"""One run of an algorithm: its parameter values, its input, its log and its progress."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from ....core.findings import Finding
from ....core.maths import Array
from ....core.messages import InputError, tr
from ..bridge.compat import is_null
from ..crs.datums import Datum
from ..crs.definitions import crs_from_text, label_of, proj_string_in
from ..crs.file_shift import TransformationFile
from ..crs.locator import Locator
from ..crs.transformation_crss import old_coordinates_doubt
from ..reading.batch import Batch
from .log import RunLog
from .problems import Problems
from .values import checked_value

_B = TypeVar("_B", bound=Batch)
# Editing in place sends these, whatever the dialog has.
_ALWAYS_SENT = ("INPUT", "OUTPUT")


class Cancelled(InputError):
    def __init__(self) -> None:
        super().__init__(tr("Cancelled. No output was kept."))


class Run:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | RunLog,
    ) -> None:
        self.algorithm, self.context = algorithm, context
        self.feedback = feedback if isinstance(feedback, RunLog) else RunLog(feedback)
        self.problems = Problems()
        self.features_read = 0  # in the last whole pass over the input
        self.last_actions: list[Callable[[], None]] = []
        self.parameters = {name: self._checked(name, value) for name, value in parameters.items()}
        is_raster = self.declares("INPUT") and algorithm.parameterDefinition("INPUT").type() == "raster"
        self.source: Any = None if is_raster else self.features("INPUT")

    def _checked(self, name: str, value: Any) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            if name not in _ALWAYS_SENT and not is_null(value):
                self.warn(
                    tr("This tool has no parameter {name}, so it was not used. Check its spelling.").format(name=name)
                )
            return value
        try:
            return checked_value(definition, value, self.context.expressionContext())
        except InputError as error:
            raise InputError(f"{self.label(name)}: {error}") from error

    def assume(self, name: str, value: Any) -> None:
        """Goes on as if the user had given this value."""
        self.parameters[name] = value

    def features(self, name: str) -> Any:
        """A feature source, or None if the parameter is empty."""
        if not self.given(name):
            return None
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def warn(self, message: str) -> None:
        """Of the run as a whole: now in the log, and later in its report."""
        if message not in self.problems.general:
            self.problems.general.append(message)
            self.feedback.pushWarning(message)

    def log_findings(self, findings: Iterable[Finding]) -> None:
        """For points that are no features, and so have no ids to list."""
        for finding in (one for one in findings if one.where.any()):
            if finding.is_warning:
                self.warn(finding.message)
            else:
                self.feedback.pushInfo(finding.message)

    def afterwards(self, action: Callable[[], None]) -> None:
        """For a change to the project or the profile. It is made in the main thread, and only if the run succeeds."""
        self.last_actions.append(action)

    def field_pair(self, prefix: str = "", source: Any = None) -> tuple[str, str]:
        """The fields for east and north. `prefix` is what the parameters' names begin with."""
        east_name, north_name = prefix + "EAST_FIELD", prefix + "NORTH_FIELD"
        east, north = self.field(east_name, source), self.field(north_name, source)
        if not east or not north or east == north:
            message = tr("{north} and {east} must be two different fields.")
            raise InputError(message.format(north=self.label(north_name), east=self.label(east_name)))
        return east, north

    def input_layer(self) -> QgsVectorLayer | None:
        """For the main thread only."""
        value = self.parameters.get("INPUT") if self.given("INPUT") else None
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return None if value is None else self.algorithm.parameterAsVectorLayer({"INPUT": value}, "INPUT", self.context)

    def input_name(self) -> str:
        """What the results are named after; empty if the tool has no input. For the main thread."""
        if self.source is not None:
            return str(self.source.sourceName())
        if self.given("INPUT"):
            raster = self.algorithm.parameterAsRasterLayer(self.parameters, "INPUT", self.context)
            return "" if raster is None else str(raster.name())
        files = [name for name in ("FILE", "TRANSFORMATION") if self.given(name)]
        is_input = bool(files) and not self.algorithm.parameterDefinition(files[0]).isDestination()
        return Path(self.text(files[0])).stem if is_input else ""

    def release(self) -> None:
        """Closes the input now; the garbage collector might do it late, and in another thread."""
        self.source, self.parameters = None, {}

    def declares(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # the batch dialog sends one for an empty cell too
            value = value.sink.valueAsString(self.context.expressionContext())[0]
        return self.declares(name) and not is_null(value) and not (isinstance(value, str) and not value.strip())

    def label(self, name: str) -> str:
        """Names a parameter for both the dialog's users and a script's."""
        return f'"{self.algorithm.parameterDefinition(name).description()}" ({name})'

    def option(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def options(self, name: str) -> list[int]:
        return list(self.algorithm.parameterAsEnums(self.parameters, name, self.context)) if self.given(name) else []

    def switch(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")

    def number(self, name: str) -> float:
        value = float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise InputError(tr("{parameter} must be a finite number.").format(parameter=self.label(name)))
        return value

    def positive(self, name: str) -> float:
        if self.number(name) <= 0:
            raise InputError(tr("{parameter} must be greater than 0.").format(parameter=self.label(name)))
        return self.number(name)

    def decimals(self) -> int:
        if self.number("DECIMALS") not in range(7):
            raise InputError(
                tr("{parameter} must be a whole number from 0 to 6.").format(parameter=self.label("DECIMALS"))
            )
        return int(self.number("DECIMALS"))

    def field_or(self, name: str, usual: str) -> str | None:
        """The chosen field; else the input's field of the usual name, if it has one."""
        index = self.source.fields().lookupField(usual)
        return self.field(name) or (str(self.source.fields().at(index).name()) if index >= 0 else None)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        value = self.parameters.get(name)
        # The dialog hands over an invalid CRS for "none".
        if not self.given(name) or (isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()):
            return None
        proj = proj_string_in(value) if isinstance(value, str) else ""
        crs = (
            crs_from_text(f"PROJ:{proj}")
            if proj
            else self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        )
        if proj and crs.authid().startswith("EPSG:") and not re.search(r"\+(datum|init)=", proj):
            message = tr(
                "{parameter} names no datum, and QGIS took it for {crs}. If that is wrong, give the true code."
            )
            self.warn(message.format(parameter=self.label(name), crs=label_of(crs)))
        if not crs.isValid():
            message = tr("{parameter}: {value} is not a known CRS. Give a code such as EPSG:4490.")
            raise InputError(message.format(parameter=self.label(name), value=value))
        return crs

    def field(self, name: str, source: Any = None) -> str | None:
        """Of the input, unless another source is given."""
        source = self.source if source is None else source
        wanted = self.text(name) if self.given(name) else ""
        if not wanted:
            return None
        index = source.fields().lookupField(wanted) if source is not None else -1
        if index < 0:
            message = tr("{parameter}: the layer has no field {field}. Choose one of its fields.")
            raise InputError(message.format(parameter=self.label(name), field=wanted))
        return str(source.fields().at(index).name())

    def file(self, name: str) -> Path:
        path = Path(self.algorithm.parameterAsFile(self.parameters, name, self.context))
        if not path.is_file():
            raise InputError(tr("{parameter}: there is no file {path}.").format(parameter=self.label(name), path=path))
        return path

    @cached_property
    def transformation(self) -> TransformationFile | None:
        return TransformationFile(self.file("TRANSFORMATION")) if self.given("TRANSFORMATION") else None

    def locator(self, datum: Datum) -> Locator:
        if self.transformation and (doubt := old_coordinates_doubt(self.source.sourceCrs())):
            self.warn(doubt)
        return Locator(self.source.sourceCrs(), datum, self.context.transformContext(), self.transformation)

    def locate(self, batch: Batch, locator: Locator, heights: Array | None = None) -> tuple[Array, Array]:
        """Longitude and latitude of each feature; what is doubtful goes to the log."""
        x, y, findings = batch.positions()
        z = batch.mean_z() if locator.uses_z and heights is None else heights
        lon, lat, more = locator.locate(x, y, z, in_metres=heights is not None)
        self.problems.record(batch.ids, findings + more)
        return lon, lat

    def paced(self, batches: Iterable[_B], start: float, end: float) -> Iterator[_B]:
        """The input's batches, while the progress bar goes from `start` to `end`."""
        total, done = max(self.source.featureCount(), 1), 0
        self.progress(start)
        for batch in batches:
            yield batch
            done += len(batch.ids)
            self.progress(start + (end - start) * min(done / total, 1))
        self.features_read = done
        if done < self.source.featureCount():
            message = tr("Only {read} of the input's {stated} features could be read. Its file may be damaged.")
            self.warn(message.format(read=done, stated=self.source.featureCount()))

    def progress(self, percent: float) -> None:
        self.feedback.setProgress(percent)
        self.stop_if_cancelled()

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled
