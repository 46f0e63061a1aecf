"""A layer from "Import land-boundary file" tells the next tool which of its fields is which."""

from __future__ import annotations

from ..common.running.run import Run

_ALWAYS_MADE = ("parcel", "name", "use", "land_class", "line", "problem")


def parcel_field(run: Run, parameter: str, imported_name: str) -> str | None:
    """The chosen field; else the one of that name, if the input was imported."""
    is_imported = all(run.source.fields().lookupField(name) >= 0 for name in _ALWAYS_MADE)
    return run.field_or(parameter, imported_name) if is_imported else run.field(parameter)
