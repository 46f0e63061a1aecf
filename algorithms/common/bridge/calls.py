"""Many calls into QGIS."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from typing import Any, Callable


def call_on_each(method: Callable[..., Any], *arguments: Iterable[Any]) -> None:
    """A loop without bytecode, which would cost as much as these calls do."""
    deque(map(method, *arguments), maxlen=0)
