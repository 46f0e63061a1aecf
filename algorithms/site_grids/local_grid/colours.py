"""The colours of distortion, for the output layer and the report's map alike."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer

from ....core.messages import tr
from ...common.writing.colouring import colour_by_rules

# Blue where the grid is too short, red where it is too long; the darkest are past the limit.
_COLOURS = ("#2166ac", "#67a9cf", "#c3dcec", "#f4f1e1", "#fbcfb4", "#ef8a62", "#b2182b")
_EDGES = (-1, -0.5, -0.1, 0.1, 0.5, 1)


def classes(limit: float) -> list[tuple[float, float, str, str]]:
    """From, to, colour and label."""
    edges = [-1e12, *(limit * edge for edge in _EDGES), 1e12]
    labels = [tr("{first} to {last}").format(first=f"{low:g}", last=f"{high:g}") for low, high in zip(edges, edges[1:])]
    labels[0], labels[-1] = f"< {-limit:g}", f"> {limit:g}"
    return [(low, high, colour, f"{label} ppm") for low, high, colour, label in zip(edges, edges[1:], _COLOURS, labels)]


def _classes_of_worst(limit: float) -> list[tuple[float, float, str, str]]:
    """As `classes`, for a distortion without its sign."""
    (_, high, colour, _), *greater = classes(limit)[len(_COLOURS) // 2 :]
    return [(-1, high, colour, tr("{first} to {last}").format(first="0", last=f"{high:g}") + " ppm"), *greater]


def colour_by_distortion(layer: QgsVectorLayer, names: dict[str, str], limit: float, are_points: bool) -> None:
    """A line or polygon has many distortions. It takes the colour of its worst, so that no failure is hidden."""
    field = QgsExpression.quotedColumnRef(names["ppm" if are_points else "worst"])
    rules = [
        (f"{field} > {low!r} AND {field} <= {high!r}", colour, label)
        for low, high, colour, label in (classes(limit) if are_points else _classes_of_worst(limit))
    ]
    # A graduated style would not draw the features without a value at all.
    rules.append((f"{field} IS NULL", "#808080", tr("unknown")))
    colour_by_rules(layer, rules)
