"""Registers the expression functions with QGIS."""

from __future__ import annotations

import sys
from functools import cached_property
from typing import TYPE_CHECKING, Any

import qgis
from qgis.core import QgsExpression, QgsExpressionFunction, QgsGeometry

from ...core.messages import InputError, tr
from ..common.bridge.compat import is_null
from .catalogue import DEFAULTS, Entry, entries

if TYPE_CHECKING:
    from .setting import Setting

GROUP = "GK Tools"
# QGIS does not keep a function alive, and a render thread may still be inside one when the plugin is
# unloaded. So they are kept where a reload does not reach.
_KEPT: list[QgsExpressionFunction] = vars(qgis).setdefault("_gk_tools_functions", [])


class _Function(QgsExpressionFunction):
    """Not made with `qgsfunction`, which has no optional or named arguments on QGIS 3.22."""

    def __init__(self, entry: Entry) -> None:
        arguments = [
            QgsExpressionFunction.Parameter(name, name in DEFAULTS, DEFAULTS.get(name)) for name in entry.arguments
        ]
        # NULL is handled here, since the zone may be NULL.
        super().__init__(entry.name, arguments, GROUP, entry.help_html(), False, True)
        self._name = entry.name
        self._zone = entry.arguments.index("zone") if "zone" in entry.arguments else None

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        if self._zone is not None and is_null(values[self._zone]):
            values[self._zone] = None
        if any(is_null(value) for index, value in enumerate(values) if index != self._zone):
            return None
        try:
            return self._evaluate(context, values)
        except InputError as error:
            parent.setEvalErrorString(f"{self._name}: {error}")
            return None

    def _evaluate(self, context: Any, values: list[Any]) -> Any:
        return self._compute(context, *values)

    @cached_property
    def _compute(self) -> Any:
        """Imported at the first use, so that QGIS starts without it."""
        from . import functions

        return getattr(functions, self._name)

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


class _GridFunction(_Function):
    """Remembers what its arguments meant, since only the geometry or the coordinates change from row to row."""

    def __init__(self, entry: Entry) -> None:
        super().__init__(entry)
        self._row_argument_count = 1 if entry.arguments[0] == "geometry" else 2
        self._of_row: Any = None
        self._known: dict[tuple[Any, ...], Setting] = {}

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        try:
            setting = self._known[(context.variable("layer_crs"), *values[self._row_argument_count :])]
            if setting.is_settled or setting.holds_in(context):
                return self._of_row(setting, values)
        except (KeyError, TypeError, AttributeError, InputError):  # the first row, or one that is out of the ordinary
            pass
        return super().func(values, context, parent, node)

    def _evaluate(self, context: Any, values: list[Any]) -> Any:
        if self._row_argument_count == 1 and not isinstance(values[0], QgsGeometry):
            raise InputError(tr("The first argument must be a geometry, such as $geometry."))
        find_setting, self._of_row = self._compute
        key = (None if context is None else context.variable("layer_crs"), *values[self._row_argument_count :])
        setting = find_setting(context, *key[1:])
        if all(value is None or isinstance(value, (str, int, float)) for value in key):
            if len(self._known) > 1000:
                self._known.clear()
            self._known[key] = setting
        return self._of_row(setting, values)


def register_functions() -> list[str]:
    """The names that were free, and are now ours."""
    names = []
    for entry in entries():
        function = _GridFunction(entry) if "crs" in entry.arguments else _Function(entry)
        if QgsExpression.registerFunction(function):
            _KEPT.append(function)
            names.append(entry.name)
    return names


def unregister_functions(names: list[str]) -> None:
    for name in names:
        QgsExpression.unregisterFunction(name)
    if settings := sys.modules.get(f"{__package__}.setting"):  # if a function was ever used
        settings.forget_settings()
