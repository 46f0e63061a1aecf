"""`gk_tools.core` says what its arguments are, and refuses nonsense."""

import inspect
import math
import re

import pytest

from gk_tools import core
from gk_tools.core import GRS80, CommonPoints, Ellipsoid, Fit, Helmert, InputError, Plane, Transformation
from gk_tools.core import TransverseMercator as Mercator

SQUARE = [(0, 0), (100, 0), (100, 100), (0, 100)]
POINTS = CommonPoints(SQUARE, SQUARE)
# What the plugin's own steps call, and a script does not.
STEP_METHODS = {"forward", "inverse", "proj"}


def public_callables():
    for name in core.__all__:
        thing = getattr(core, name)
        if not callable(thing) or thing is InputError:
            continue
        yield pytest.param(thing, id=name)
        for method in vars(thing) if inspect.isclass(thing) else ():
            is_for_steps = thing in (Plane, Helmert) and method in STEP_METHODS
            if not method.startswith("_") and callable(getattr(thing, method)) and not is_for_steps:
                yield pytest.param(getattr(thing, method), id=f"{name}.{method}")


@pytest.mark.parametrize("thing", public_callables())
def test_every_argument_is_documented(thing):
    arguments = [name for name in inspect.signature(thing).parameters if name != "self"]
    section = re.search(r"^Args:\n((?: .*\n?)+)", inspect.getdoc(thing), re.MULTILINE)
    assert (re.findall(r"^    (\w+):", section[1], re.MULTILINE) if section else []) == arguments


@pytest.mark.parametrize("nonsense", [math.nan, math.inf, "1", None])
@pytest.mark.parametrize(
    "make",
    [
        lambda value: Fit(POINTS, tolerance=value),
        lambda value: Fit(POINTS, model=value),
        lambda value: Fit(POINTS, height_model=value),
        lambda value: Fit(value),
        lambda value: Ellipsoid(value, 298.3),
        lambda value: Mercator(value, 117),
        lambda value: Mercator(GRS80, value),
        lambda value: Mercator(GRS80, 117, origin_latitude=value),
        lambda value: Mercator(GRS80, 117, scale_factor=value),
        lambda value: Mercator(GRS80, 117, false_easting=value),
        lambda value: Mercator(GRS80, 117, false_northing=value),
        lambda value: Helmert((0, 0, value)),
        lambda value: Helmert((0, 0, 0), rotation=(value, 0, 0)),
        lambda value: Helmert((0, 0, 0), scale_ppm=value),
        lambda value: Helmert((0, 0, 0), heights=value),
        lambda value: Helmert((0, 0, 0), usual_height=value),
        lambda value: Plane((value, 0), (0, 0), ((1, 0), (0, 1))),
        lambda value: Plane((0, 0), (0, 0), ((1, 0), (0, value))),
        lambda value: Plane.similarity((0, 0), (0, value), 0, 1),
        lambda value: Plane.similarity((0, 0), (0, 0), value, 1),
        lambda value: Plane.similarity((0, 0), (0, 0), 0, value),
        lambda value: Transformation((value,)),
        lambda value: Transformation((), area=((0, value),)),
    ],
)
def test_what_is_no_number_is_refused(make, nonsense):
    with pytest.raises(InputError):
        make(nonsense)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Fit(POINTS, tolerance=0), "tolerance must be greater than 0"),
        (lambda: CommonPoints(SQUARE, SQUARE[:3]), "one row for each point"),
        (lambda: CommonPoints(SQUARE, SQUARE, names="AB"), "one row for each point"),
        (lambda: CommonPoints([(1, 2, 3, 4)], [(1, 2, 3, 4)]), "east, north and perhaps a height"),
        (lambda: CommonPoints([("a", "b")], [(1, 2)]), "east, north and perhaps a height"),
        (lambda: CommonPoints(SQUARE, SQUARE, checks=[True, False]), "checks must have one value"),
        (lambda: CommonPoints(SQUARE, SQUARE, "ABCD", sigmas=[1, 0, -1, math.nan]), "greater than 0: B, C, D"),
        (lambda: Helmert((0, 0)), "shift must be 3 finite numbers"),
        (lambda: Helmert((0, 0, 0), source="GRS80"), "must each be an Ellipsoid"),
        (lambda: Helmert((0, 0, 0), heights="kept"), "only between two ellipsoids"),
        (lambda: Helmert((0, 0, 0), scale_ppm=-1e6), "scale must be positive"),
        (lambda: Plane((0, 0), (0, 0), ((1, 2), (2, 4))), "flatten the plane"),
        (lambda: Transformation(()).forward([1, 2], [1, 2, 3]), "arrays of numbers of one shape"),
    ],
)
def test_a_refusal_names_its_cause(make, words):
    with pytest.raises(InputError, match=words):
        make()
