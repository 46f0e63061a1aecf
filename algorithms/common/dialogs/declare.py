"""Short forms for declaring parameters. Every parameter has help."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ....core.messages import tr

SourceType = QgsProcessing.SourceType
POINT_NAMES = ("name", "point", "点名", "点号")


class Suggestion(Enum):
    """The rules of `suggestions.py`."""

    FIELD = "field"
    FIELD_OF_TABLE = "field of a table"  # for coordinates, which a layer has in its geometry
    HAS_HEIGHTS = "has heights"
    MIDDLE_MERIDIAN = "middle meridian"
    PROJECT_TITLE = "project title"
    PROJECT_AUTHOR = "project author"


def described(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def conditional(parameter: Parameter) -> Parameter:
    """Some runs need it, so the dialog does not call it optional."""
    parameter.setMetadata({**parameter.metadata(), "is_conditional": True})
    return parameter


def added_later(parameter: Parameter) -> Parameter:
    """QGIS calls a model invalid that lacks a parameter, unless that is optional."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return conditional(parameter)


def opening_on(value: object, parameter: Parameter) -> Parameter:
    """A default for the dialog alone."""
    if value is not None:
        parameter.setGuiDefaultValueOverride(value)
    return parameter


def suggesting(rule: Suggestion, parameter: Parameter, *field_names: str) -> Parameter:
    """A default for the dialog alone, which follows the chosen layer. Of `field_names` the first that it has counts."""
    parameter.setMetadata({**parameter.metadata(), "suggestion": rule.value, "usual_names": list(field_names)})
    return parameter


def usually(names: Iterable[str], parameter: Parameter) -> Parameter:
    """The dialog preselects the layer's field with one of these names."""
    return suggesting(Suggestion.FIELD, parameter, *names)


def layer(
    label: str,
    help_text: str,
    kind: Any = SourceType.TypeVectorAnyGeometry,
    optional: bool = False,
    name: str = "INPUT",
) -> Parameter:
    return described(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)


def sink(
    label: str,
    help_text: str,
    name: str = "OUTPUT",
    kind: Any = SourceType.TypeVectorAnyGeometry,
    optional: bool = False,
) -> Parameter:
    """The label is also the name under which the layer opens."""
    parameter = QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=not optional)
    return described(parameter, help_text)


def output_file(name: str, label: str, help_text: str, file_filter: str, by_default: bool = True) -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        name, label, file_filter, optional=True, createByDefault=by_default
    )
    return described(parameter, help_text)


def required_file(label: str, help_text: str, file_filter: str) -> Parameter:
    return described(QgsProcessingParameterFileDestination("OUTPUT", label, file_filter), help_text)


def decimals(help_text: str) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    return described(
        QgsProcessingParameterNumber("DECIMALS", tr("Decimals"), kind, 3, minValue=0, maxValue=6), help_text
    )


def report(help_text: str) -> list[Parameter]:
    """The file, and the texts of its title block."""
    block_help = tr("For the report's title block.")
    project = suggesting(Suggestion.PROJECT_TITLE, text("PROJECT", tr("Project"), block_help))
    author = suggesting(Suggestion.PROJECT_AUTHOR, text("AUTHOR", tr("Author"), block_help))
    return [*advanced(project, author), output_file("REPORT", tr("Report"), help_text, "HTML files (*.html)")]


def input_file(name: str, label: str, help_text: str, file_filter: str, optional: bool = False) -> Parameter:
    filters = f"{file_filter};;{tr('All files')} (*)"
    return described(QgsProcessingParameterFile(name, label, optional=optional, fileFilter=filters), help_text)


def transformation_file(help_text: str, optional: bool = False) -> Parameter:
    return input_file("TRANSFORMATION", tr("Transformation file"), help_text, "JSON (*.json)", optional)


def save_crs() -> Parameter:
    help_text = tr("By its name, in Settings > Custom Projections. A CRS that is there already is never changed.")
    return opening_on(True, added_later(switch("SAVE_CRS", tr("Save among my CRSs"), help_text)))


def choice(name: str, label: str, help_text: str, options: Iterable[str], default: int = 0) -> Parameter:
    return described(QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), help_text)


def choices(name: str, label: str, help_text: str, options: Iterable[str]) -> Parameter:
    return described(
        QgsProcessingParameterEnum(name, label, list(options), allowMultiple=True, optional=True), help_text
    )


def number(name: str, label: str, help_text: str, default: float | None = None, decimals: int = 4) -> Parameter:
    """Optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, optional=default is None)
    # The dialog would round to six decimals, which is a decimetre in a central meridian.
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return described(parameter, help_text)


def angle(name: str, label: str, help_text: str, default: float | None = None, decimals: int = 10) -> Parameter:
    parameter = number(name, label, help_text, default, decimals)
    parameter.setMetadata({**parameter.metadata(), "is_angle": True})
    return parameter


def integer(name: str, label: str, help_text: str) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    return described(QgsProcessingParameterNumber(name, label, kind, optional=True), help_text)


def switch(name: str, label: str, help_text: str) -> Parameter:
    return described(QgsProcessingParameterBoolean(name, label, defaultValue=False), help_text)


def crs(name: str, label: str, help_text: str, optional: bool = True) -> Parameter:
    return described(QgsProcessingParameterCrs(name, label, optional=optional), help_text)


def field(
    name: str, label: str, help_text: str, optional: bool = True, numeric: bool = False, of: str = "INPUT"
) -> Parameter:
    types = QgsProcessingParameterField.DataType
    kind = types.Numeric if numeric else types.Any
    return described(QgsProcessingParameterField(name, label, None, of, kind, optional=optional), help_text)


def text(name: str, label: str, help_text: str, default: str | None = None) -> Parameter:
    return described(QgsProcessingParameterString(name, label, default, optional=True), help_text)


def prefix(default: str) -> Parameter:
    help_text = tr("The start of each new field's name. An existing field is never overwritten.")
    return advanced(text("PREFIX", tr("Field name prefix"), help_text, default))[0]
