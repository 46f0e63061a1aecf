"""What the numbers of the shared options mean."""

from __future__ import annotations

from ....core.grids.zones import GK3, GK6, NTM, UTM, Zoning
from ....core.messages import tr

# The options of GRID.
ZONINGS: tuple[Zoning, ...] = (GK6, GK3, NTM, UTM)
OWN_MERIDIAN, FROM_CRS = 4, 5


def method_names() -> list[str]:
    return [
        tr("Krüger series, sixth order"),
        tr("Analytic (whole ellipsoid)"),
        tr("Classical power series"),
        tr("Krüger 1912, fourth order"),
    ]
