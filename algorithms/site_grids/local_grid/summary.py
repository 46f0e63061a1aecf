"""A designed site grid in words, for the log and the report."""

from __future__ import annotations

from dataclasses import dataclass

from ....core.angles import dms_text
from ....core.messages import tr
from ....core.site.design import Design, Placement, Shape
from ....core.site.kristensen import PolynomialGrid
from ....core.site.projections import Lambert, Oblique, Standard, Stereographic, Transverse
from ....core.site.samples import Site
from ...common.html.lengths import length_text
from ...common.running.run import Run
from .grid_crs import SiteCrs
from .shapes import shape_names

Rows = list[tuple[str, str]]


def projection_name(grid: Standard) -> str:
    names = {
        Transverse: tr("Transverse Mercator"),
        Lambert: tr("Lambert conformal conic, one parallel"),
        Oblique: tr("Hotine oblique Mercator, variant B (false origin at the centre)"),
        Stereographic: tr("Oblique stereographic"),
    }
    return names[type(grid)]


@dataclass
class SiteSummary:
    """Make it while the site is open."""

    site: Site
    datum_name: str
    placement: Placement
    base_name: str
    shape: Shape
    designs: dict[Shape, Design]
    crs: SiteCrs
    limit: float
    is_complete: bool
    notes: list[str]
    has_doubtful_heights: bool

    def __post_init__(self) -> None:
        base = self.placement.base
        self.base_grid = Transverse(base.ellipsoid, base.central_meridian, 0, base.scale_factor)
        self.before = self.site.distortion_range(self.base_grid)
        self.design = self.designs[self.shape]

    @property
    def passed(self) -> bool:
        return (
            self.design.worst <= self.limit
            and self.is_complete
            and bool(self.crs.wkt)
            and not self.has_doubtful_heights
        )

    def verdict(self) -> str:
        values = {"worst": self.design.worst, "limit": self.limit}
        if self.design.worst <= self.limit:
            text = tr("The worst distortion on the site is {worst:.2f} ppm (mm/km), within the limit of {limit:g}.")
        else:
            text = tr(
                "The worst distortion on the site is {worst:.2f} ppm (mm/km), which exceeds the limit of {limit:g}. "
                "The site is too large or too steep for this kind of grid: try a fitted one, or divide the site."
            )
        unknown = tr("Part of the site has no height or no position, and could not be checked.")
        doubts = [
            "" if self.is_complete else unknown,
            tr("But the heights are in doubt: see the warnings.") if self.has_doubtful_heights else "",
            "" if self.crs.wkt else tr("The grid could not be made a CRS."),
        ]
        return " ".join(filter(None, [text.format(**values), *doubts]))

    def crs_warning(self) -> str:
        if not self.crs.wkt:
            return tr(
                "No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields, and "
                "choose another kind of grid or divide the site."
            ).format(error=length_text(self.crs.error))
        if self.crs.projection is None:
            return tr(
                "No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in "
                "QGIS, but not after a trip through a GeoPackage or a .prj file, nor in CAD or a GNSS "
                'controller. Keep the CRS file, or choose "Best standard projection".'
            )
        return ""

    def definition(self) -> Rows:
        grid, ellipsoid = self.design.grid, self.site.ellipsoid
        rows = [
            (tr("Kind of grid"), shape_names()[self.shape]),
            (tr("Datum"), self.datum_name),
            (tr("Ellipsoid"), f"a = {ellipsoid.semi_major_axis:.12g} m, 1/f = {ellipsoid.inverse_flattening:.15g}"),
        ]
        rows += _polynomial_rows(grid, self.base_name) if isinstance(grid, PolynomialGrid) else standard_rows(grid)
        if self.design.projection_height is not None:
            text = tr(
                "{height:g} m above the ellipsoid. It amounts to the scale factor above, 1 + H/R: it scales the "
                "grid, and does not enlarge the ellipsoid. Enter the scale factor or the height, never both."
            )
            rows.append((tr("Projection height"), text.format(height=self.design.projection_height)))
        return rows

    def log(self, run: Run) -> None:
        feedback = run.feedback
        for name, value in self.definition():
            feedback.pushInfo(f"{name}: {value}")
        (feedback.pushInfo if self.passed else feedback.pushWarning)(self.verdict())
        if warning := self.crs_warning():
            run.warn(warning)


def _angle(degrees: float) -> str:
    return f"{degrees:.13g}° ({dms_text(degrees)})"


def standard_rows(grid: Standard) -> Rows:
    rows = [
        (tr("Projection"), projection_name(grid)),
        (tr("Longitude of origin (central meridian)"), _angle(grid.longitude)),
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


def _polynomial_rows(grid: PolynomialGrid, base_name: str) -> Rows:
    def number(value: complex) -> str:
        return f"{value.real:.15g} {value.imag:+.15g} i"

    base = grid.base
    numbers = f"λ₀ = {base.central_meridian:.13g}°, φ₀ = {base.origin_latitude:.13g}°, k₀ = {base.scale_factor:.13g}"
    return [
        (
            tr("Base grid"),
            f"{base_name}: {numbers}, FE = {base.false_easting:.13g} m, FN = {base.false_northing:.13g} m",
        ),
        (tr("Formula"), "e + i·n = (e₀ + i·n₀) + m · exp(iθ) · (z + c₂z² + c₃z³),  z = (E − E₀) + i·(N − N₀)"),
        (tr("Centre in the base grid (m)"), f"E₀ = {grid.centre.real:.15g}, N₀ = {grid.centre.imag:.15g}"),
        (tr("Centre in the local grid (m)"), f"e₀ = {grid.origin.real:.15g}, n₀ = {grid.origin.imag:.15g}"),
        (tr("Rotation (degrees)"), f"θ = {grid.rotation:.13g}"),
        (tr("Scale factor"), f"m = {grid.magnification:.15g}"),
        ("c₂ (1/m)", number(grid.c2)),
        ("c₃ (1/m²)", number(grid.c3)),
    ]
