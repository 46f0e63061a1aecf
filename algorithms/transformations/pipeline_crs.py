"""Any transformation as a CRS: a PROJ pipeline on top of a CRS on the other side's datum.

Of the forms that QGIS takes, only such a derived CRS is right on the way to every other CRS. An operation in the
project holds for one pair, and a bound CRS or +nadgrids for one datum.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...core.transformations.conversions import TO_RADIANS, OtherProjection, Projection, Units
from ...core.transformations.step import Inverted, Step, simplified
from ...core.transformations.transformation import Transformation
from ..common.crs.datums import Datum
from ..common.crs.definitions import Json
from ..common.crs.making import derived_geographic_wkt, projected_wkt, transverse_mercator_conversion
from ..common.crs.site_units import linear_unit


def plane_wkts(steps: Sequence[Step], datum: Datum, base: Projection, name: str, unit: float) -> Iterator[str]:
    """`steps` lead from degrees on the datum to x and y, which have `unit` metres.

    PROJ converts metres to the unit of a derived CRS only from version 9.1 on, so both forms are offered.
    """
    base_conversion, from_base = transverse_mercator_conversion(datum, base), [Inverted(base), *steps]
    if unit == 1:
        yield projected_wkt(datum, name, base_conversion, _conversion(name, from_base))
        return
    for pipeline in ([*from_base, Units((unit, unit, 1))], from_base):
        yield projected_wkt(datum, name, base_conversion, _conversion(name, pipeline), linear_unit(unit))


def geographic_wkt(steps: Sequence[Step], datum: Datum, name: str) -> str:
    """`steps` lead from degrees on the datum to the layer's degrees. PROJ gives and takes radians here."""
    to_radians = OtherProjection((TO_RADIANS,))
    return derived_geographic_wkt(datum, name, _conversion(name, [Inverted(to_radians), *steps, to_radians]))


def _conversion(name: str, steps: Sequence[Step]) -> Json:
    pipeline = Transformation(simplified(steps)).pipeline()
    # A change of unit would scale Z too.
    keeping_z = pipeline.replace("+proj=pipeline", "+proj=pipeline +step +proj=push +v_3") + " +step +proj=pop +v_3"
    return {"name": name, "method": {"name": f"PROJ-based operation method: {keeping_z}"}}
