"""The mathematics of GK Tools: numpy and the standard library only.

The names listed here are the public library; the modules behind them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .ellipsoid import BESSEL, CGCS2000, GRS80, IAG1975, KRASSOWSKY, WGS84, Ellipsoid  # noqa: F401
    from .fitting.common_points import CommonPoints  # noqa: F401
    from .fitting.fit import Fit  # noqa: F401
    from .messages import InputError  # noqa: F401
    from .projection import TransverseMercator  # noqa: F401
    from .transformations.helmert import Helmert  # noqa: F401
    from .transformations.plane import Plane  # noqa: F401
    from .transformations.storage import load_transformation, save_transformation  # noqa: F401
    from .transformations.transformation import Transformation  # noqa: F401

_MODULES = {
    "ellipsoid": ["BESSEL", "CGCS2000", "GRS80", "IAG1975", "KRASSOWSKY", "WGS84", "Ellipsoid"],
    "fitting.common_points": ["CommonPoints"],
    "fitting.fit": ["Fit"],
    "messages": ["InputError"],
    "projection": ["TransverseMercator"],
    "transformations.helmert": ["Helmert"],
    "transformations.plane": ["Plane"],
    "transformations.storage": ["load_transformation", "save_transformation"],
    "transformations.transformation": ["Transformation"],
}
__all__ = [name for names in _MODULES.values() for name in names]


def __getattr__(name: str) -> object:
    """Each name is imported at its first use, so that QGIS starts without it."""
    for module, names in _MODULES.items():
        if name in names:
            return globals().setdefault(name, getattr(import_module(f".{module}", __name__), name))
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
