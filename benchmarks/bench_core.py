"""The core against pyproj, on a million points in one thread."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
import pyproj
from timing import compare
from workloads import positions

from gk_tools.core import CGCS2000, TransverseMercator

ROUNDS = 9


def within(tolerance: float, ours: Any, theirs: Any) -> bool:
    return bool(np.abs(np.subtract(ours, theirs)).max() < tolerance)


def run() -> None:
    proj = pyproj.Proj("+proj=tmerc +lon_0=117 +ellps=GRS80")
    for label, method, width in (("core", "kruger", 3), ("analytic, within 60°:", "analytic", 60)):
        tm = TransverseMercator(CGCS2000, 117, method=method)
        lon, lat = positions(1_000_000, 117 - width, 117 + width)
        plane = proj(lon, lat)
        compare(
            f"{label} forward",
            "pyproj",
            partial(tm.forward, lon, lat),
            partial(proj, lon, lat),
            partial(within, 1e-5),
            ROUNDS,
        )
        backwards = partial(proj, *plane, inverse=True)
        compare(f"{label} inverse", "pyproj", partial(tm.inverse, *plane), backwards, partial(within, 1e-10), ROUNDS)

    def same_factors(ours: Any, theirs: Any) -> bool:
        return within(1e-7, ours, (theirs.meridional_scale, theirs.meridian_convergence))

    factors, (lon, lat) = TransverseMercator(CGCS2000, 117).factors, positions(1_000_000)
    compare(
        "scale and convergence",
        "`get_factors`",
        partial(factors, lon, lat),
        partial(proj.get_factors, lon, lat),
        same_factors,
        5,
    )
