"""Applies a formula block by block, so that its intermediate results stay in the processor's cache."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from .maths import Array, Formula
from .replay import Replay

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# No power of two, at which the arrays would compete for the same lines of the cache.
BLOCK = 12424
# Recording a formula pays from this many blocks on.
WORTH_RECORDING = 4


def in_blocks(formula: Formula, one: ArrayLike, other: ArrayLike, recordable: bool = False) -> tuple[Any, ...]:
    """Apply a function of 1-D arrays to anything that broadcasts. Scalars give scalars."""
    x, y = np.broadcast_arrays(_floats(one), _floats(other))
    shape, size = x.shape, x.size
    x, y = x.reshape(-1), y.reshape(-1)
    replay = Replay(formula, BLOCK) if recordable and size >= WORTH_RECORDING * BLOCK else None
    first = size % BLOCK or min(size, BLOCK)  # the odd block, whose results give the outputs' types
    with np.errstate(all="ignore"):
        results = formula(x[:first], y[:first])
        outputs: list[Any] = [np.empty(size, result.dtype) for result in results]
        _copy(results, [output[:first] for output in outputs])
        for start in range(first, size, BLOCK):
            block = slice(start, start + BLOCK)
            targets = [output[block] for output in outputs]
            if not (replay and replay.fill(x[block], y[block], *targets)):
                _copy(formula(x[block], y[block]), targets)
    return tuple(output.reshape(shape) if shape else output.item() for output in outputs)


def _copy(results: Any, targets: list[Array]) -> None:
    for result, target in zip(results, targets):
        target[:] = result


def _floats(values: Any) -> Array:
    # What lies under a mask is not data.
    return values.astype(float).filled(np.nan) if hasattr(values, "filled") else np.asarray(values, float)
