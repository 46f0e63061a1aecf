"""A designed site grid in words, for the log and the report."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....core.messages import tr
from ....core.site.corridor import beside, track_of
from ....core.site.design import Design, Placement, Shape, centred_gauss_kruger
from ....core.site.projections import Standard, Transverse
from ....core.site.samples import Site, distortion
from ...common.html.lengths import length_text
from ...common.running.run import Run
from ..definitions import SUNKEN, Rows, ellipsoid_row, height_row, polynomial_rows, standard_rows
from ..grid_crs import SiteCrs
from .shapes import shape_names

_FARTHER = (1, 2, 5, 10, 25)  # corridor widths
_USELESS = 10_000  # ppm
_FINE, _COARSE = 80, 3  # squares along the site: for its map, and for a list of places


def percent(share: float) -> float:
    """Rounded down, so that 100 means all."""
    return math.floor(1000 * share + 1e-6) / 10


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
    has_report: bool
    is_area: bool
    is_doubtful: bool = False

    def __post_init__(self) -> None:
        base, site = self.placement.base, self.site
        self.base_grid = Transverse(base.ellipsoid, base.central_meridian, 0, base.scale_factor)
        self.before = site.distortion_range(self.base_grid)
        self.design = self.designs[self.shape]
        self.statistics = {shape: site.statistics(one.grid, self.limit) for shape, one in self.designs.items()}
        self.rms, self.share = self.statistics[self.shape]
        if self.has_report:
            self.mean = site.mean(self.design.grid)
            self.fine, self.coarse = (site.squares(self.design.grid, count) for count in (_FINE, _COARSE))
        self.warnings = [
            text for text in (self._crs_warning(), self._odd_parameters(), self._negative_coordinates()) if text
        ]
        # For a corridor: distances from the line, and the worst distortion there at the track's height.
        track = track_of(site) if self.shape == Shape.CORRIDOR else None
        self.beside = [
            (
                distance,
                float(np.abs(distortion(self.design.grid, site.ellipsoid, *beside(track, base, distance))).max()),
            )
            for distance in (self.placement.corridor * times for times in _FARTHER)
            if track is not None
        ]
        if self.beside and self.design.worst <= self.limit < self.beside[0][1] / 2:
            message = tr("At the corridor's edge the distortion is {worst:.1f} ppm, over twice the limit. Narrow it.")
            self.warnings.append(message.format(worst=self.beside[0][1]))

    @property
    def passed(self) -> bool:
        return self.design.worst <= self.limit and self.is_complete and bool(self.crs.wkt) and not self.is_doubtful

    def verdict(self) -> str:
        values = {"worst": self.design.worst, "limit": self.limit}
        if self.design.worst <= self.limit:
            text = tr("The worst distortion on the site is {worst:.2f} ppm (mm/km), within the limit of {limit:g}.")
        else:
            text = tr(
                "The worst distortion on the site is {worst:.2f} ppm (mm/km), which exceeds the limit of {limit:g}."
            )
            text += " " + self._advice()
        sentences = [
            text.format(**values),
            tr("The RMS is {rms:.2f} ppm, and {share:g} % of the site is within the limit.").format(
                rms=self.rms, share=percent(self.share)
            ),
            "" if self.is_complete else tr("Part of the site has no height or no position, and could not be checked."),
            tr("But the input is in doubt: see the warnings.") if self.is_doubtful and self.is_complete else "",
            "" if self.crs.wkt else tr("The grid could not be made a CRS."),
        ]
        return " ".join(filter(None, sentences))

    def _advice(self) -> str:
        holding = [shape for shape, one in self.designs.items() if one.worst <= self.limit]
        if self.share == 1:
            return tr("The places past the limit have the weight 0.")
        if holding:
            return tr('"{shape}" holds it.').format(shape=shape_names()[holding[0]])
        if self.shape in (Shape.STRIP, Shape.ROUND) and not self.has_report:
            return tr("The site is too large or too steep for this kind of grid: try a fitted one, or divide the site.")
        if self.shape == Shape.CORRIDOR:
            return tr('Narrow the corridor, or use "Split alignment into zones".')
        text = tr("The site is too large or too steep for one such grid. Divide it, or accept a higher limit.")
        return (
            text if self.is_area else f"{text} " + tr('For a line, try the corridor, or "Split alignment into zones".')
        )

    def worsening(self) -> str:
        steps = "; ".join(
            f"{length_text(distance)}: " + (f"{worst:.1f} ppm" if worst < _USELESS else tr("unusable"))
            for distance, worst in self.beside
        )
        message = tr(
            "Beside the line, at the track's height, the worst distortion is: {steps}. Do not use the grid far from it."
        )
        return message.format(steps=steps) if steps else ""

    def _crs_warning(self) -> str:
        if not self.crs.wkt:
            return tr(
                "No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields, and "
                "choose another kind of grid or divide the site."
            ).format(error=length_text(self.crs.error))
        if self.crs.projection is None:
            return tr(
                "No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in "
                "QGIS and in a GeoPackage, but not in a shapefile, in CAD or in a GNSS controller. For those choose "
                '"Best standard projection".'
            )
        return ""

    def _odd_parameters(self) -> str:
        """A line far beside the site tilts the scale to follow a slope."""
        grid, radius = self.design.grid, self.site.radius
        if not isinstance(grid, Standard) or (grid.scale_factor - 1) * radius > self.site.lowest - SUNKEN:
            return ""
        plain = centred_gauss_kruger(self.site)
        if not isinstance(plain.grid, Standard) or (self.shape != Shape.GAUSS_KRUGER and plain.worst > self.limit):
            return ""
        message = tr(
            "To follow the slope, this grid has its central line far from the site, and a projection height of "
            "{height:.0f} m. Few offices would accept that. The plain alternative, a centred Gauss-Krüger grid on the "
            "meridian {meridian:.10g}° with a projection height of {plain:g} m (scale factor {scale:.10g}), holds "
            "{worst:.1f} ppm."
        )
        height = (grid.scale_factor - 1) * radius
        return message.format(
            height=height,
            meridian=plain.grid.longitude,
            plain=plain.projection_height,
            scale=plain.grid.scale_factor,
            worst=plain.worst,
        )

    def _negative_coordinates(self) -> str:
        given = {"ORIGIN_EAST": self.placement.origin_east, "ORIGIN_NORTH": self.placement.origin_north}
        names = [
            name
            for (name, value), least in zip(given.items(), self.site.box(self.design.grid)[0])
            if least < 0 and value is None
        ]
        message = tr(
            "The grid has negative coordinates on the site, which many instruments refuse. Set {parameters} large "
            "enough."
        )
        return message.format(parameters=", ".join(names)) if names else ""

    def definition(self) -> Rows:
        grid, ellipsoid = self.design.grid, self.site.ellipsoid
        rows = [
            (tr("Kind of grid"), shape_names()[self.shape]),
            (tr("Datum"), self.datum_name),
            ellipsoid_row(ellipsoid),
        ]
        rows += standard_rows(grid) if isinstance(grid, Standard) else polynomial_rows(grid, self.base_name)
        if self.design.projection_height is not None:
            rows.append(height_row(self.design.projection_height, self.site.radius))
        return rows

    def log(self, run: Run) -> None:
        for name, value in self.definition():
            run.feedback.pushInfo(f"{name}: {value}")
        (run.feedback.pushInfo if self.passed else run.feedback.pushWarning)(self.verdict())
        if self.beside:
            run.feedback.pushInfo(self.worsening())
        for warning in self.warnings:
            run.warn(warning)
