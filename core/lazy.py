"""Lets a record name a function that QGIS need not import at its start."""

from __future__ import annotations

from importlib import import_module
from typing import Any, Callable


def lazy_function(module: str, name: str) -> Callable[..., Any]:
    """That function or class of a module of `core`, such as "fitting.plane_models". Its first call imports it."""

    def call(*arguments: Any, **named: Any) -> Any:
        return getattr(import_module(f".{module}", __package__), name)(*arguments, **named)

    return call
