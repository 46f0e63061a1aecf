"""The parameters for heights, which mean the same in every algorithm."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterRasterLayer

from ....core.messages import tr
from . import declare as p


def geoid_parameter(help_text: str, optional: bool) -> p.Parameter:
    return p.described(QgsProcessingParameterRasterLayer("GEOID", tr("Geoid grid"), optional=optional), help_text)


def height_parameters(rare: bool = False) -> list[p.Parameter]:
    dem = QgsProcessingParameterRasterLayer("DEM", tr("Heights from a DEM"), optional=True)
    common = [
        p.number(
            "HEIGHT", tr("Height (m)"), tr("One height for all features, unless a field, Z or a DEM is chosen."), 0, 3
        ),
        p.field("HEIGHT_FIELD", tr("Heights from a field"), tr("A field with each feature's height in metres.")),
    ]
    geoid_help = tr(
        "Added to every height, to turn heights above sea level into ellipsoidal ones. "
        "Leave it 0 if they are ellipsoidal already. 6.4 m of height is 1 ppm."
    )
    grid_help = tr(
        "In place of one geoid height: a grid, whose value at each point is added to the height above sea level."
    )
    common.append(p.switch("USE_Z", tr("Heights from Z"), tr("Take the heights from the geometries' Z values.")))
    return [
        *(p.advanced(*common) if rare else common),
        *p.advanced(
            p.described(dem, tr("A raster with heights in metres in its first band, in any CRS.")),
            p.number("GEOID_HEIGHT", tr("Geoid height (m)"), geoid_help, 0, 3),
            geoid_parameter(grid_help, optional=True),
        ),
    ]
