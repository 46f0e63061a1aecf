"""The options of SHAPE."""

from __future__ import annotations

from ....core.messages import tr


def shape_names() -> list[str]:
    return [
        tr("Strip (Kristensen)"),
        tr("Round (Kristensen)"),
        tr("Best Gauss-Krüger: own meridian and projection height"),
        tr("Best standard projection"),
        tr("Fitted polynomial"),
        tr("Corridor: one grid for a whole line"),
    ]
