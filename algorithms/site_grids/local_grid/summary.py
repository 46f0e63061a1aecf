"""A designed site grid in words, for the log and the report."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core.messages import tr
from ....core.site.corridor import worst_beside
from ....core.site.design import AnyGrid, Design, GridShape, Placement, centred_gauss_kruger
from ....core.site.projections import Standard, Transverse
from ....core.site.samples import Site, Squares, Statistics, distortion
from ...common.html.lengths import length_text
from ...common.running.run import Run
from ..definitions import (
    DEEPEST_PROJECTION_SURFACE,
    DefinitionRows,
    ellipsoid_row,
    height_row,
    polynomial_rows,
    standard_rows,
)
from ..grid_crs import SiteCrs
from ..wording import ppm_text
from .shapes import shape_names

_CORRIDOR_MULTIPLES = (1, 2, 5, 10, 25)  # of its width: where the distortion beside the line is given
_UNUSABLE = 10_000  # ppm
_MAP_SQUARES, _LIST_SQUARES = 80, 3  # along the site: for its map, and for the list of what is past the limit


def percent(share: float) -> float:
    """Rounded down, so that 100 means all."""
    return math.floor(1000 * share + 1e-6) / 10


class Measures(NamedTuple):
    """All that takes a pass over the site's points, which are gone once the site is closed."""

    base_grid: Transverse
    base_range: tuple[float, float]  # the base grid's least and greatest distortion
    statistics: dict[GridShape, Statistics]
    least_coordinates: tuple[float, float]  # easting and northing in the chosen grid
    beside_line: list[tuple[float, float]]  # for a corridor: distances from the line, and the worst distortion there
    fails_only_unfitted: bool  # whether the limit is missed, but only by features of weight 0
    centred_alternative: Design | None  # for a grid whose projection surface lies far below the site
    map_squares: Squares | None  # these two only for a report
    list_squares: Squares | None


def measure(
    site: Site, placement: Placement, designs: dict[GridShape, Design], shape: GridShape, limit: float, has_report: bool
) -> Measures:
    base, grid = placement.base, designs[shape].grid
    base_grid = Transverse(base.ellipsoid, base.central_meridian, 0, base.scale_factor)
    (west, south), _ = site.box(grid)
    is_too_deep = (
        isinstance(grid, Standard) and _projection_height(grid, site) <= site.lowest - DEEPEST_PROJECTION_SURFACE
    )
    return Measures(
        base_grid=base_grid,
        base_range=site.distortion_range(base_grid),
        statistics={kind: site.statistics(design.grid, limit) for kind, design in designs.items()},
        least_coordinates=(float(west), float(south)),
        beside_line=_worst_beside_line(site, placement, grid) if shape == GridShape.CORRIDOR else [],
        fails_only_unfitted=designs[shape].worst > limit and _worst_where_fitted(site, grid) <= limit,
        centred_alternative=centred_gauss_kruger(site) if is_too_deep else None,
        map_squares=site.squares(grid, _MAP_SQUARES) if has_report else None,
        list_squares=site.squares(grid, _LIST_SQUARES) if has_report else None,
    )


def _projection_height(grid: Standard, site: Site) -> float:
    return (grid.scale_factor - 1) * site.radius


def _worst_beside_line(site: Site, placement: Placement, grid: AnyGrid) -> list[tuple[float, float]]:
    distances = (multiple * placement.corridor for multiple in _CORRIDOR_MULTIPLES)
    return [(distance, worst_beside(site, grid, placement.base, distance)) for distance in distances]


def _worst_where_fitted(site: Site, grid: AnyGrid) -> float:
    points = site.extremes(lambda some: [distortion(grid, site.ellipsoid, *some)])
    return float(np.abs(distortion(grid, site.ellipsoid, *points)).max())


@dataclass
class SiteSummary:
    site: Site
    datum_name: str
    placement: Placement
    base_name: str
    shape: GridShape
    designs: dict[GridShape, Design]
    crs: SiteCrs
    measures: Measures
    limit: float
    is_complete: bool
    notes: list[str]
    is_area: bool
    is_doubtful: bool = False
    advice: str = ""  # where the limit is missed

    @property
    def design(self) -> Design:
        return self.designs[self.shape]

    @property
    def statistics(self) -> Statistics:
        return self.measures.statistics[self.shape]

    @property
    def is_within_limit(self) -> bool:
        return self.design.worst <= self.limit

    @property
    def passed(self) -> bool:
        return self.is_within_limit and self.is_complete and bool(self.crs.wkt) and not self.is_doubtful

    @property
    def least_limit_met(self) -> float:
        """By the site, and twice over by a corridor's edge. A grid without a CRS meets none."""
        if not self.crs.wkt:
            return math.inf
        return max(self.design.worst, self._worst_at_edge / 2)

    @property
    def _worst_at_edge(self) -> float:
        return self.measures.beside_line[0][1] if self.measures.beside_line else 0.0

    def verdict(self) -> str:
        if self.is_within_limit:
            text = tr("The worst distortion on the site is {worst} ppm (mm/km), within the limit of {limit:g}.")
        else:
            text = tr("The worst distortion on the site is {worst} ppm (mm/km), which exceeds the limit of {limit:g}.")
        sentences = [text.format(worst=ppm_text(self.design.worst, self.limit), limit=self.limit)]
        if self.measures.fails_only_unfitted:
            sentences.append(tr("The places past the limit have the weight 0."))
        elif not self.is_within_limit:
            sentences.append(tr("The site is too large or too steep for this grid."))
        text = tr("The RMS is {rms:.2f} ppm, and {share:g} % of the site is within the limit.")
        sentences.append(text.format(rms=self.statistics.rms, share=percent(self.statistics.share_within)))
        if not self.is_complete:
            sentences.append(tr("Part of the site has no height or no position, and could not be checked."))
        elif self.is_doubtful:
            sentences.append(tr("But the input is in doubt: see the warnings."))
        if not self.crs.wkt:
            sentences.append(tr("The grid could not be made a CRS."))
        if not (self.is_within_limit and self.crs.wkt):
            sentences.append(self.advice)
        return " ".join(sentences)

    def beside_line_text(self) -> str:
        steps = "; ".join(
            f"{length_text(distance)}: " + (f"{worst:.1f} ppm" if worst < _UNUSABLE else tr("unusable"))
            for distance, worst in self.measures.beside_line
        )
        message = tr(
            "Beside the line, at the track's height, the worst distortion is: {steps}. Do not use the grid far from it."
        )
        if self.design.domain is None:
            return ""
        reach = tr("Its CRS works to at least {distance} from the line. Far from it, the CRS gives no coordinates.")
        return f"{message.format(steps=steps)} {reach.format(distance=length_text(self.design.domain.reach))}"

    def _crs_warning(self) -> str:
        if not self.crs.wkt:
            return tr(
                "No CRS is handed over: with the best one QGIS is {error} from the fields. Trust the fields."
            ).format(error=length_text(self.crs.error))
        if self.crs.projection is None:
            return tr(
                "No standard projection is within 1 mm of this grid, so its CRS is a PROJ pipeline. It works in "
                "QGIS and in a GeoPackage, but not in a shapefile, in CAD or in a GNSS controller. For those choose "
                '"Best standard projection".'
            )
        return ""

    def _projection_height_warning(self) -> str:
        """A line far beside the site tilts the scale to follow a slope."""
        grid, plain = self.design.grid, self.measures.centred_alternative
        if plain is None or not isinstance(grid, Standard) or not isinstance(plain.grid, Standard):
            return ""
        if self.shape != GridShape.GAUSS_KRUGER and plain.worst > self.limit:
            return ""
        message = tr(
            "To follow the slope, this grid has its central line far from the site, and a projection height of "
            "{height:.0f} m. Few offices would accept that. The plain alternative, a centred Gauss-Krüger grid on the "
            "meridian {meridian:.10g}° with a projection height of {plain:g} m (scale factor {scale:.10g}), holds "
            "{worst:.1f} ppm."
        )
        return message.format(
            height=_projection_height(grid, self.site),
            meridian=plain.grid.longitude,
            plain=plain.projection_height,
            scale=plain.grid.scale_factor,
            worst=plain.worst,
        )

    def _negative_coordinates_warning(self) -> str:
        given = {
            tr('"Local easting of the centre" (ORIGIN_EAST)'): self.placement.origin_east,
            tr('"Local northing of the centre" (ORIGIN_NORTH)'): self.placement.origin_north,
        }
        names = [
            name
            for (name, value), least in zip(given.items(), self.measures.least_coordinates)
            if least < 0 and value is None
        ]
        message = tr(
            "The grid has negative coordinates on the site, which many instruments refuse. Set {parameters} large "
            "enough."
        )
        return message.format(parameters=", ".join(names)) if names else ""

    def _corridor_edge_warning(self) -> str:
        if not (self._worst_at_edge > 2 * self.limit and self.is_within_limit and self.crs.wkt):
            return ""
        message = tr("At the corridor's edge the distortion is {worst} ppm, over twice the limit.")
        return f"{message.format(worst=ppm_text(self._worst_at_edge, 2 * self.limit, decimals=1))} {self.advice}"

    def definition(self) -> DefinitionRows:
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
        run.feedback.push_verdict(self.verdict(), self.passed)
        if self.measures.beside_line:
            run.feedback.pushInfo(self.beside_line_text())
        for warning in (
            self._crs_warning(),
            self._projection_height_warning(),
            self._negative_coordinates_warning(),
            self._corridor_edge_warning(),
        ):
            if warning:
                run.warn(warning)
