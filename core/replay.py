"""Records the numpy calls that a formula makes, and repeats them on block after block.

Evaluated as written, a formula allocates an array for each step and converts each constant anew. A replay
makes the same calls in the same order, so every bit of the result is the same, but on a few arrays that
start on a cache line and stay in the cache.

The formula may use arithmetic and ufuncs that give floats, and may branch on `all_within` alone. What is
recorded is the branch for "yes"; a block for which that is untrue is refused.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from operator import itemgetter
from typing import Any, Callable, cast

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from .maths import Array, Formula, all_within

_CACHE_LINE = 64  # bytes


class _Step(NDArrayOperatorsMixin):
    """Stands for an array while a formula is recorded. An input has no operation."""

    def __init__(self, record: list[_Step], operation: Any = None, operands: Sequence[Any] = ()) -> None:
        self._record, self.operation, self.operands = record, operation, operands
        self.limit = math.inf
        self.place = -1  # of its array, in the replay's list
        record.append(self)

    def __array_ufunc__(self, operation: Any, method: str, *operands: Any, out: Any = None) -> Any:
        """`a += b` makes a new value here, as it does for floats."""
        if method != "__call__" or not _gives_floats(operation) or (out and out[0] is not operands[0]):
            return NotImplemented
        if operation is np.multiply and operands[0] is operands[1]:
            return _Step(self._record, np.square, operands[:1])
        return _Step(self._record, operation, operands)

    def __bool__(self) -> bool:
        raise TypeError("a recorded formula may branch on all_within alone")

    def assume_within(self, limit: float) -> bool:
        self.limit = min(self.limit, limit)
        return True


class Replay:
    """For one thread, and for blocks of one length."""

    def __init__(self, formula: Formula, length: int) -> None:
        record: list[_Step] = []
        inputs = _Step(record), _Step(record)
        results = cast("Callable[..., Sequence[_Step]]", formula)(*inputs)
        self._length, self._ends = length, len(inputs) + len(results)
        # The block's inputs and outputs come first; then constants and working arrays.
        self._arrays: list[Any] = [None] * self._ends
        self._calls: list[tuple[Callable[..., Any], Callable[[list[Any]], Any]]] = []
        for place, step in enumerate((*inputs, *results)):
            if step.place >= 0:
                raise TypeError("each result of a recorded formula must be a value of its own")
            step.place = place
        self._plan(record)

    def fill(self, *inputs_and_outputs: Array) -> bool:
        """False if the block needs a branch that was not recorded. The outputs then hold nothing of use."""
        arrays = self._arrays
        arrays[: self._ends] = inputs_and_outputs
        return all(call(*arguments(arrays)) is not False for call, arguments in self._calls)

    def _plan(self, record: list[_Step]) -> None:
        """An array passes to the next result as soon as its own value has been used for the last time."""
        last_user = {id(operand): step for step in record for operand in step.operands}
        free: list[int] = []
        for step in record:
            if step.operation is not None:
                places = [self._place_of(operand) for operand in step.operands]
                ended = [o.place for o in step.operands if isinstance(o, _Step) and last_user[id(o)] is step]
                free += [place for place in dict.fromkeys(reversed(ended)) if place >= self._ends]
                if step.place < 0:
                    step.place = free.pop() if free else self._added(_aligned(self._length))
                self._calls.append((step.operation, itemgetter(*places, step.place)))
            if step.limit < math.inf:
                self._calls.append((all_within, itemgetter(step.place, self._added(step.limit))))

    def _place_of(self, operand: Any) -> int:
        return operand.place if isinstance(operand, _Step) else self._added(np.array(float(operand)))

    def _added(self, value: Any) -> int:
        self._arrays.append(value)
        return len(self._arrays) - 1


@cache
def _gives_floats(operation: Any) -> bool:
    return "d" * operation.nin + "->d" in operation.types


def _aligned(length: int) -> Array:
    padded = np.empty(length + _CACHE_LINE // 8)
    return padded[-padded.ctypes.data % _CACHE_LINE // 8 :][:length]
