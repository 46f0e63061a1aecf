"""The colours of the validated features."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer

from ....core.messages import tr
from ...common.html.plot import BAD, COLOURS
from ...common.writing.colouring import colour_by_rules


def colour_by_error(layer: QgsVectorLayer, names: dict[str, str], tolerance: float) -> None:
    error = QgsExpression.quotedColumnRef(names["error"])
    rules = [
        (f"{error} <= {tolerance!r}", COLOURS[0], tr("within the tolerance")),
        (f"{error} > {tolerance!r} OR {error} IS NULL", BAD, tr("not within it")),
    ]
    colour_by_rules(layer, rules)
