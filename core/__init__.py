"""The mathematics of GK Tools: numpy and the standard library only.

The names listed here are the public library; the modules behind them may change.
"""

from .ellipsoid import BESSEL, CGCS2000, GRS80, IAG1975, KRASSOWSKY, WGS84, Ellipsoid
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
