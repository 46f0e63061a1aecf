"""Which of the common points are left out, and which are check points."""

from __future__ import annotations

import math
import re
from typing import Any

from ....core.messages import InputError, tr
from ....core.number_text import normalised, to_float
from ...common.bridge.compat import text_of
from ...common.running.run import Run

NAME_SEPARATOR = re.compile("[,;，；、\\n]")
_YES = {"true", "t", "yes", "y", "x", "check", "是", "检核", "да", "так", "ja"}
_NO = {"", "false", "f", "no", "n", "否", "нет", "ні", "nein", "nei"}


def name_key(name: str) -> str:
    """Names are compared by this."""
    return normalised(name).casefold()


def left_out(run: Run, names: list[str]) -> list[bool]:
    """For each point, whether LEAVE_OUT names it."""
    keys, value = [name_key(name) for name in names], run.parameters.get("LEAVE_OUT")
    known = set(keys)
    wanted: list[str] = []
    for item in map(str, value) if isinstance(value, (list, tuple)) else NAME_SEPARATOR.split(run.text("LEAVE_OUT")):
        wanted += [item] if name_key(item) in known else item.split()  # a name may have spaces
    if unknown := [name for name in wanted if name_key(name) not in known]:
        message = tr("{parameter}: no common point is called {names}. Check the spelling, and the field of the names.")
        raise InputError(message.format(parameter=run.label("LEAVE_OUT"), names=", ".join(unknown)))
    wanted_keys = set(map(name_key, wanted)) - {""}
    return [key in wanted_keys for key in keys]


def is_true(run: Run, value: Any) -> bool:
    text = text_of(value).casefold()
    if text in _YES or text in _NO:
        return text in _YES
    if math.isnan(to_float(text)):
        raise InputError(f"{run.label('CHECK_FIELD')}: " + tr("{value} is neither true nor false.").format(value=value))
    return to_float(text) != 0
