"""The mathematics of GK Tools: numpy and the standard library only.

The names listed here are the public library; the modules behind them may change.
"""

from typing import TYPE_CHECKING

from .ellipsoid import BESSEL, CGCS2000, GRS80, IAG1975, KRASSOWSKY, WGS84, Ellipsoid

if TYPE_CHECKING:
    from .projection import TransverseMercator

__all__ = [
    "BESSEL",
    "CGCS2000",
    "GRS80",
    "IAG1975",
    "KRASSOWSKY",
    "WGS84",
    "Ellipsoid",
    "TransverseMercator",
]


def __getattr__(name: str) -> type:
    """The projection is imported at its first use, so that QGIS starts without it."""
    if name != "TransverseMercator":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .projection import TransverseMercator

    globals()[name] = TransverseMercator
    return TransverseMercator


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
