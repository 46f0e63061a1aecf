"""What the tools for corners have in common."""

from __future__ import annotations

from ...core.messages import tr
from ..common.dialogs import declare as p

TAGS = "parcel,cadastre,boundary,corner,界址点,宗地,地块,勘测定界,каталог координат,межевание"
PARCEL_NUMBERS = ("parcel", "parcel_id", "parcel_no", "地块编号", "宗地号", "宗地代码", "dkbh", "zddm")
PARCEL_NAMES = ("name", "parcel_name", "地块名称", "dkmc")
LAND_USES = ("use", "land_use", "地块用途", "dkyt")


def start_parameter() -> p.Parameter:
    help_text = tr(
        "The north-west corner is the one nearest that corner of the ring's bounding box. Holes run the other way "
        "round."
    )
    return p.choice("START", tr("First corner"), help_text, [tr("North-west, then clockwise"), tr("As drawn")])


def numbering_parameter(help_text: str) -> p.Parameter:
    numberings = [tr("In each parcel"), tr("Through the layer; a shared corner keeps one number")]
    return p.opening_on(1, p.choice("NUMBERING", tr("Numbering"), help_text, numberings))


def decimals_parameter() -> p.Parameter:
    return p.decimals(tr("Coordinates are rounded first, and all else is computed from the rounded ones."))
