"""The parameters that several of the tools that make a transformation have."""

from __future__ import annotations

from ...core.messages import tr
from ..common.dialogs import declare as p


def source_unit() -> p.Parameter:
    return _unit("SOURCE_UNIT", tr("Source: unit of a site system"))


def target_unit() -> p.Parameter:
    return _unit("TARGET_UNIT", tr("Target: unit of a site system"))


def _unit(name: str, label: str) -> p.Parameter:
    options = [tr("As its CRS says, or else metres"), tr("Millimetres"), tr("Feet"), tr("US survey feet")]
    help_text = tr("Of its coordinates and its heights. A BIM model is often in millimetres.")
    return p.added_later(p.choice(name, label, help_text, options))
