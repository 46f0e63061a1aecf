"""The page behind an algorithm's Help button, made from its own texts and its page of the manual."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterEnum

from ....core.messages import tr
from ..html.markup import section, table, tag
from .manual import content_of, in_manual_style, manual_page, page_name_for


def conventions() -> list[str]:
    return [
        tr("Metres and degrees. To surveyors x is the northing, and to GIS the easting, so we avoid x and y."),
        tr("A point on a zone boundary belongs to the zone east of it."),
        tr(
            "Convergence is the bearing of grid north, clockwise from true north: positive east of the central "
            "meridian in the northern hemisphere."
        ),
        tr(
            "A feature that cannot be computed is kept, with NULLs. The log ends with one warning for each cause: "
            "read it before you use the result."
        ),
    ]


def parameter_rows(algorithm: Any) -> list[tuple[str, str, str, str]]:
    """Label, name, default and help."""
    rows = []
    for parameter in algorithm.parameterDefinitions():
        label, help_text, default = parameter.description(), parameter.help(), parameter.defaultValue()
        if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced:
            label = tr("{label} (advanced)").format(label=label)
        if isinstance(parameter, QgsProcessingParameterEnum):
            help_text += " " + "; ".join(f"{number}: {text}" for number, text in enumerate(parameter.options())) + "."
        default_text, in_dialog = _default_text(default), _default_text(parameter.defaultValueForGui())
        if default_text and in_dialog != default_text:
            default_text = tr("{script}; in the dialog {dialog}").format(script=default_text, dialog=in_dialog)
        rows.append((label, parameter.name(), default_text, help_text))
    return rows


def help_url(algorithm: Any, paragraphs: list[str]) -> str:
    """What the tool does and its parameters are in the user's language. The manual's page between them is English."""
    outputs = [(output.description(), output.name()) for output in algorithm.outputDefinitions()]
    name = page_name_for(algorithm.name(), algorithm.groupId())
    try:
        text = in_manual_style(
            algorithm.displayName(),
            tag("h1", algorithm.displayName()),
            *(tag("p", paragraph) for paragraph in paragraphs),
            tag("p", tag("a", tr("Parameters"), href="#all-parameters")),
            *content_of(name),
            tag("h1", tr("Parameters"), id="all-parameters"),
            table([tr("Parameter"), tr("Name"), tr("Default"), tr("Meaning")], parameter_rows(algorithm)),
            section(tr("Outputs"), table([], outputs)),
            section(tr("Conventions"), *conventions()),
        )
        path = manual_page(name).with_name(f"help-{algorithm.name()}.html")
        path.write_text(text, encoding="utf-8")
    except OSError:
        return ""  # the dialog must open all the same, and it shows the help itself
    return path.as_uri()


def _default_text(default: object) -> str:
    if isinstance(default, float):
        return f"{default:g}"
    return str(default) if isinstance(default, (int, str)) else ""
