"""The models' names, in the order of the algorithm's options."""

from __future__ import annotations

from ..messages import tr

MODELS = ("similarity", "rigid", "shift", "affine", "seven", "three")
SPATIAL = MODELS[4:]
HEIGHT_MODELS = ("none", "constant", "plane", "quadratic")
FEWEST_POINTS = {"similarity": 2, "rigid": 2, "shift": 1, "affine": 3, "seven": 3, "three": 1}
HEIGHT_TERMS = {"constant": 1, "plane": 3, "quadratic": 6}
MOST_POINTS = 5000


def model_names() -> dict[str, str]:
    names = [
        tr("Similarity (four parameters)"),
        tr("Rigid (scale 1)"),
        tr("Shift only"),
        tr("Affine"),
        tr("Seven parameters"),
        tr("Three parameters"),
    ]
    return dict(zip(MODELS, names))


def height_model_names() -> dict[str, str]:
    return dict(zip(HEIGHT_MODELS, [tr("None"), tr("Constant"), tr("Inclined plane"), tr("Quadratic surface")]))
