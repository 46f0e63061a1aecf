"""The ways to compute the projection, by name."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Callable

from ..ellipsoid import Ellipsoid
from ..messages import InputError, tr
from .analytic import Analytic
from .base import Method
from .classical import Classical
from .kruger import Kruger

# In the order of the algorithms' METHOD option.
METHODS: dict[str, Callable[[Ellipsoid], Method]] = {
    "kruger": partial(Kruger, order=6),
    "analytic": Analytic,
    "classical": Classical,
    "kruger1912": partial(Kruger, order=4),
}


@lru_cache(maxsize=64)
def method_for(name: str, ellipsoid: Ellipsoid) -> Method:
    if name not in METHODS:
        raise InputError(tr("Unknown method {name}. Choose from: {names}.").format(name=name, names=", ".join(METHODS)))
    return METHODS[name](ellipsoid)
