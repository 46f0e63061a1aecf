"""A site grid's definition in words."""

from __future__ import annotations

from ...core.angles import dms_text
from ...core.ellipsoid import Ellipsoid
from ...core.messages import tr
from ...core.site.corridor import CorridorGrid
from ...core.site.kristensen import PolynomialGrid
from ...core.site.projections import Lambert, Oblique, Standard, Stereographic, Transverse

DefinitionRows = list[tuple[str, str]]
# Metres that a projection height may lie below the site without a warning. Its central line is then 140 km away.
DEEPEST_PROJECTION_SURFACE = 1500


def projection_name(grid: Standard) -> str:
    names = {
        Transverse: tr("Transverse Mercator"),
        Lambert: tr("Lambert conformal conic, one parallel"),
        Oblique: tr("Hotine oblique Mercator, variant B (false origin at the centre)"),
        Stereographic: tr("Oblique stereographic"),
    }
    return names[type(grid)]


def _angle(degrees: float) -> str:
    return f"{degrees:.13g}° ({dms_text(degrees)})"


def standard_rows(grid: Standard) -> DefinitionRows:
    rows = [
        (tr("Projection"), projection_name(grid)),
        (tr("Longitude of origin (central meridian)"), f"{_angle(grid.longitude)}, {tr('from Greenwich')}"),
        (tr("Latitude of origin"), _angle(grid.latitude)),
    ]
    if isinstance(grid, Oblique):
        rows += [
            (tr("Azimuth of the central line"), _angle(grid.azimuth)),
            (tr("Rectified grid angle"), _angle(grid.grid_bearing)),
        ]
    return [
        *rows,
        (tr("Scale factor"), f"{grid.scale_factor:.13g}"),
        (tr("False easting (m)"), f"{grid.false_easting:.13g}"),
        (tr("False northing (m)"), f"{grid.false_northing:.13g}"),
    ]


def polynomial_rows(grid: PolynomialGrid | CorridorGrid, base_name: str) -> DefinitionRows:
    def number(value: complex) -> str:
        return f"{value.real:.15g} {value.imag:+.15g} i"

    base = grid.base
    numbers = f"λ₀ = {base.central_meridian:.13g}°, φ₀ = {base.origin_latitude:.13g}°, k₀ = {base.scale_factor:.13g}"
    rows = [
        (
            tr("Base grid"),
            f"{base_name}: {numbers}, FE = {base.false_easting:.13g} m, FN = {base.false_northing:.13g} m",
        ),
        (tr("Centre in the base grid (m)"), f"E₀ = {grid.centre.real:.15g}, N₀ = {grid.centre.imag:.15g}"),
        (tr("Centre in the local grid (m)"), f"e₀ = {grid.origin.real:.15g}, n₀ = {grid.origin.imag:.15g}"),
    ]
    if isinstance(grid, CorridorGrid):
        return [
            *rows,
            (
                tr("Formula"),
                tr("A complex polynomial of degree {degree}; the CRS holds it.").format(degree=len(grid.coefficients)),
            ),
        ]
    return [
        *rows,
        (tr("Formula"), "e + i·n = (e₀ + i·n₀) + m · exp(iθ) · (z + c₂z² + c₃z³),  z = (E − E₀) + i·(N − N₀)"),
        (tr("Rotation (degrees)"), f"θ = {grid.rotation:.13g}"),
        (tr("Scale factor"), f"m = {grid.magnification:.15g}"),
        ("c₂ (1/m)", number(grid.c2)),
        ("c₃ (1/m²)", number(grid.c3)),
    ]


def ellipsoid_row(ellipsoid: Ellipsoid) -> tuple[str, str]:
    return tr("Ellipsoid"), f"a = {ellipsoid.semi_major_axis:.12g} m, 1/f = {ellipsoid.inverse_flattening:.15g}"


def height_row(height: float, radius: float) -> tuple[str, str]:
    text = tr(
        "{height:.10g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R with R = {radius:.0f} m: "
        "it scales the grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both. "
        "Prefer the scale factor, because programs differ in R."
    )
    return tr("Projection height"), text.format(height=height, radius=radius)
