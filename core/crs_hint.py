"""Where to go with a layer whose CRS is missing or impossible."""

from __future__ import annotations

from .messages import tr


def with_crs_hint(message: str) -> str:
    hint = tr('The tool "Which CRS is this?" can find the true CRS of a layer.')
    return f"{message} {hint}"
