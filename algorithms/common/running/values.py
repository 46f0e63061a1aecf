"""A parameter is used as given, or refused. QGIS itself takes the default, or 0, for what it cannot read."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from numbers import Real
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingParameterDefinition, QgsProperty

from ....core.angles import parse_angle
from ....core.messages import InputError, tr
from ....core.number_text import parse_number
from ..bridge.compat import is_null

# 1,500 is one and a half to some, and fifteen hundred to others.
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_DEGREE_MARK = re.compile("[°º度]")
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


def checked_value(definition: QgsProcessingParameterDefinition, value: Any, context: QgsExpressionContext) -> Any:
    """In a form that QGIS reads rightly. The error's message lacks the parameter's name."""
    if definition.isDestination():
        return value
    if isinstance(value, QgsProperty):
        value = _constant(value, context)
    if is_null(value) or (isinstance(value, str) and not value.strip() and definition.type() != "string"):
        return None
    if definition.type() == "number":
        return _number(value, bool(definition.metadata().get("is_angle")))
    if definition.type() == "boolean":
        return _truth(value)
    if definition.type() == "enum":
        return _options(value, len(definition.options()), definition.allowMultiple())
    return value


def _constant(value: QgsProperty, context: QgsExpressionContext) -> Any:
    expression = QgsExpression(value.asExpression())
    if expression.referencedColumns() or expression.needsGeometry():
        raise InputError(tr("it cannot change from feature to feature. Give one value, or use a field parameter."))
    result, is_known = value.value(context)
    if not is_known or (is_null(result) and expression.expression() != "NULL"):
        raise InputError(tr("its expression {value} gives no value. Give one.").format(value=expression.expression()))
    return result


def _number(value: Any, is_angle: bool) -> float:
    if isinstance(value, (Real, Decimal)) and not isinstance(value, bool):
        return float(value)
    text = value.strip() if isinstance(value, str) else ""
    if is_angle and _DEGREE_MARK.search(text):
        return parse_angle(text)
    number = math.nan if _AMBIGUOUS.fullmatch(text) and not is_angle else parse_number(text)
    if math.isnan(number):
        raise InputError(tr("{value} is not a plain number. Write it like 114.5.").format(value=value))
    return number


def _truth(value: Any) -> bool:
    text = str(value).strip().lower().removesuffix(".0")
    if text not in _TRUTHS:
        raise InputError(tr("{value} is neither true nor false.").format(value=value))
    return _TRUTHS[text]


def _options(value: Any, count: int, several: bool) -> int | list[int]:
    items = value if isinstance(value, (list, tuple)) else str(value).split(",")
    texts = [text for item in items for text in str(item).split(",") if text.strip()]
    numbers = [parse_number(text) for text in texts]
    if any(number not in range(count) for number in numbers) or not (several or len(numbers) == 1):
        raise InputError(
            tr("{value} is not an option. Give a number from 0 to {last}.").format(value=value, last=count - 1)
        )
    return [int(number) for number in numbers] if several else int(numbers[0])
