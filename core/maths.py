"""One copy of each formula serves both arrays and single numbers.

A numpy call costs about a microsecond, however short the array. Formulas therefore take their
functions from a `Maths` table: numpy's for blocks of points, the standard library's for one point.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any, Callable, TypeVar, Union

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[np.floating[Any]]
    ComplexArray = NDArray[np.complexfloating[Any, Any]]
    Mask = NDArray[np.bool_]
    Integers = NDArray[np.integer[Any]]
else:  # numpy 1.20 has no NDArray
    Array = ComplexArray = Mask = Integers = np.ndarray

# A function of these gives floats for floats, and arrays for arrays.
Values = TypeVar("Values", float, Array)
ComplexValues = TypeVar("ComplexValues", complex, ComplexArray)
RealOrComplex = TypeVar("RealOrComplex", Array, ComplexArray)
_Operand = TypeVar("_Operand", float, complex, Array, ComplexArray)
Formula = Callable[[Array, Array], Sequence[Union[Array, Mask]]]

RADIAN = math.pi / 180  # radians in a degree
METRES_PER_DEGREE = 111_195  # on the mean sphere


def complex_array(real: Array, imag: Array) -> ComplexArray:
    result = np.empty(real.shape, complex)
    result.real = real
    result.imag = imag
    return result


def nan_unless(values: Array, keep: Mask) -> Array:
    return values if keep.all() else np.where(keep, values, np.nan)


def all_within(values: Array, limit: float) -> bool:
    """Whether all lie within ±limit, and none is NaN. A cheap test, by which ordinary blocks skip the rare work."""
    if len(values) == 0:
        return True
    return bool(-limit <= np.minimum.reduce(values) and np.maximum.reduce(values) <= limit)


def is_number(value: object) -> bool:
    """Whether it is one real number, of Python or of numpy. Text and truth values are not."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    return isinstance(value, Real) and not isinstance(value, bool)


class Maths:
    """Elementary functions on arrays."""

    tan: Any = np.tan
    atan: Any = np.arctan
    atan2: Any = np.arctan2
    atanh: Any = np.arctanh
    sqrt: Any = np.sqrt
    exp: Any = np.exp
    sinh: Any = np.sinh
    copysign: Any = np.copysign
    rint: Any = np.rint
    floor: Any = np.floor
    where: Any = staticmethod(np.where)
    nan_unless: Any = staticmethod(nan_unless)
    all_within: Any = staticmethod(all_within)


class ScalarMaths(Maths):
    """The same on floats. These raise ArithmeticError or ValueError where numpy gives NaN."""

    tan = math.tan
    atan = math.atan
    atan2 = math.atan2
    atanh = math.atanh
    sqrt = math.sqrt
    exp = math.exp
    sinh = math.sinh
    copysign = math.copysign
    rint = round
    floor = math.floor
    where = staticmethod(lambda condition, if_true, if_false: if_true if condition else if_false)
    nan_unless = staticmethod(lambda value, keep: value if keep else math.nan)
    all_within = staticmethod(lambda value, limit: -limit <= value <= limit)


# The classes themselves, since Python finds their attributes fastest.
ARRAYS: Any = Maths
SCALARS: Any = ScalarMaths


def horner(coefficients: Sequence[Any], x: _Operand) -> _Operand:
    """A polynomial of degree one or more, highest power first."""
    rest = iter(coefficients)
    total = next(rest) * x
    total += next(rest)
    for coefficient in rest:
        total *= x
        total += coefficient
    return total


def sin_cos(half_angle: Array) -> tuple[Array, Array]:
    """Sine and cosine of twice the argument, from one tangent, which numpy computes fastest."""
    tangent = np.tan(half_angle)
    square = tangent * tangent
    reciprocal = 1.0 / (1.0 + square)
    tangent *= reciprocal
    return 2.0 * tangent, (1.0 - square) * reciprocal


def wrap_longitude(degrees: Values, xp: Maths = ARRAYS) -> Values:
    """Into [-180, 180], without round-off."""
    return degrees - 360 * xp.rint(degrees / 360)


def wrap_meridian(degrees: Values) -> Values:
    """Into (-180, 180], as central meridians are given."""
    return degrees - 360 * np.ceil((degrees - 180) / 360)


def mean_longitude(degrees: Array) -> float:
    """The mean of directions, which also holds across 180°. NaN is left out."""
    return float(np.angle(np.nansum(np.exp(1j * RADIAN * degrees)), deg=True))


def metres_apart(lon: Array, lat: Array, other_lon: Array, other_lat: Array) -> Array:
    """Roughly, for near positions."""
    return METRES_PER_DEGREE * np.hypot(wrap_longitude(other_lon - lon) * np.cos(lat * RADIAN), other_lat - lat)
