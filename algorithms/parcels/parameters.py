"""What the tools for corners have in common."""

from __future__ import annotations

from ...core.messages import tr
from ..common.dialogs import declare as p

TAGS = "parcel,cadastre,boundary,corner,界址点,宗地,地块,勘测定界,каталог координат,межевание"


def start_parameter() -> p.Parameter:
    help_text = tr(
        "The north-west corner is the one nearest that corner of the ring's bounding box. Holes run the other way "
        "round."
    )
    return p.choice("START", tr("First corner"), help_text, [tr("North-west, then clockwise"), tr("As drawn")])


def decimals_parameter() -> p.Parameter:
    return p.decimals(tr("Coordinates are rounded first, and all else is computed from the rounded ones."))
