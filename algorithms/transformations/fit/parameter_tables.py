"""A fit's parameters in the forms that controllers ask for."""

from __future__ import annotations

import math

from ....core.angles import dms_text
from ....core.fitting.adjustment import Estimate
from ....core.fitting.comparison import small_angle_parameters
from ....core.fitting.fit import Fit
from ....core.fitting.models import SPATIAL, model_names
from ....core.maths import RADIAN
from ....core.messages import tr
from ...common.html.markup import Markup, table, tag

_Row = tuple[str, str, str]


def parameter_tables(fit: Fit) -> list[str]:
    values, adjustment = fit.parameters(), fit.solution.main.adjustment
    sigma0 = f"{adjustment.sigma0:.4f}" + ("" if fit.points.has_sigmas else " m") if adjustment.sigma0 >= 0 else "–"
    quality = tr("Redundancy {redundancy:.0f}; standard deviation of unit weight σ₀ = {sigma}.")
    blocks = [quality.format(redundancy=abs(adjustment.redundancy()), sigma=sigma0)]
    blocks += _spatial(fit, values) if fit.model in SPATIAL else _plane(fit, values)
    if fit.solution.surface:
        blocks += _heights(values, fit.solution.surface.adjustment.sigma0)
    if fit.spreads:
        blocks.append(tr("These parameters lack the spread residuals, which only the transformation file holds."))
    return blocks


def _row(label: str, estimate: Estimate, decimals: int, factor: float = 1) -> _Row:
    sigma = abs(factor) * estimate.sigma
    digits = min(max(1 - math.floor(math.log10(sigma)), 0), decimals) if sigma > 0 else decimals
    return (
        label,
        f"{round(factor * estimate.value, decimals) + 0.0:.{decimals}f}",
        f"± {sigma:.{digits}f}" if sigma >= 0 else "–",
    )


def _table(title: str, rows: list[_Row]) -> Markup:
    return table([title, tr("Value"), tr("Standard deviation")], rows, numbers=True)


def _plane(fit: Fit, values: dict[str, Estimate]) -> list[str]:
    if fit.model == "affine":
        names = {"north_by_north": "a", "north_by_east": "b", "east_by_north": "c", "east_by_east": "d"}
        linear = [_row(label, values[name], 13) for name, label in names.items()]
        formula = "N′ = ΔN + a·N + b·E,   E′ = ΔE + c·N + d·E"
    else:
        rotation, scale = values["rotation"], values["scale"]
        linear = [
            _row(tr("Rotation (degrees)"), rotation, 12),
            (
                tr("The same in degrees, minutes and seconds"),
                dms_text(rotation.value),
                _row("", rotation, 3, 3600)[2] + "″",
            ),
            _row(tr("The same in radians"), rotation, 14, RADIAN),
            _row(tr("Scale factor"), scale, 13),
            _row(tr("Scale difference (ppm)"), Estimate(scale.value - 1, scale.sigma), 4, 1e6),
        ]
        formula = "N′ = ΔN + k (N cos θ − E sin θ),   E′ = ΔE + k (N sin θ + E cos θ)"
    shifts = [
        _row(tr("Shift north (m)"), values["shift_north"], 4),
        _row(tr("Shift east (m)"), values["shift_east"], 4),
    ]
    centred = [
        (tr("Origin north, in the source (m)"), f"{values['centre_north'].value:.4f}", ""),
        (tr("Origin east, in the source (m)"), f"{values['centre_east'].value:.4f}", ""),
        _row(tr("Shift north (m)"), values["moved_north"], 4),
        _row(tr("Shift east (m)"), values["moved_east"], 4),
    ]
    meaning = tr(
        "The rotation is added to every bearing, so it is clockwise. About (0, 0) the shifts look uncertain and every "
        "digit counts, since that origin is far away; the shifts about the centroid show the real uncertainty."
    )
    return [
        tag("pre", formula),
        _table(tr("About (0, 0)"), shifts + linear),
        _table(tr("About the centroid, with the same rotation and scale"), centred),
        meaning,
    ]


def _spatial(fit: Fit, values: dict[str, Estimate]) -> list[str]:
    if fit.model == "three":
        return [_table(model_names()["three"], _shifts(values))]
    blocks: list[str] = []
    if small := small_angle_parameters(fit):
        rows = (
            _shifts(small) + _rotations(small, tr("coordinate frame"), 1) + _rotations(small, tr("position vector"), -1)
        )
        usage = tr(
            "Enter one set of rotations: coordinate frame is EPSG method 9607, and position vector is 9606 and "
            "+towgs84. On a small area the parameters are uncertain but fit each other, so keep every digit."
        )
        blocks += [_table(tr("For a controller (small-angle formula)"), [*rows, _scale(small)]), usage]
    else:
        blocks.append(tr("The rotations are too large for the small-angle formula that controllers have."))
    rows = [*_shifts(values), *_rotations(values, tr("coordinate frame"), 1), _scale(values)]
    return [*blocks, _table(tr("As applied here (exact rotation)"), rows)]


def _shifts(values: dict[str, Estimate]) -> list[_Row]:
    return [_row(tr("Shift {axis} (m)").format(axis=axis), values[f"shift_{axis.lower()}"], 4) for axis in "XYZ"]


def _rotations(values: dict[str, Estimate], convention: str, sign: int) -> list[_Row]:
    label = tr("Rotation {axis} (″)")
    return [
        _row(f"{label.format(axis=axis)}, {convention}", values[f"rotation_{axis.lower()}"], 6, sign) for axis in "XYZ"
    ]


def _scale(values: dict[str, Estimate]) -> _Row:
    return _row(tr("Scale difference (ppm)"), values["scale_ppm"], 6)


def _heights(values: dict[str, Estimate], sigma0: float) -> list[str]:
    rows = [_row(tr("Constant (m)"), values["rise"], 4)]
    terms = "h′ = h + c"
    if "slope_east" in values:
        rows += [
            (tr("Origin north, in the target (m)"), f"{values['origin_north'].value:.4f}", ""),
            (tr("Origin east, in the target (m)"), f"{values['origin_east'].value:.4f}", ""),
            _row(tr("Slope north (mm/km = ppm)"), values["slope_north"], 4, 1000),
            _row(tr("Slope east (mm/km = ppm)"), values["slope_east"], 4, 1000),
        ]
        terms += " + sₙ·n + sₑ·e"
    if "ee" in values:
        rows += [_row(f"q{number} (mm/km²)", values[name], 8, 1000) for number, name in zip("₁₂₃", ("ee", "en", "nn"))]
        terms += " + q₁·e² + q₂·e·n + q₃·n²"
    meaning = tr("{formula}, where n and e count from the origin. σ₀ = {sigma}.")
    return [
        _table(tr("Height model"), rows),
        meaning.format(formula=terms, sigma=f"{sigma0:.4f}" if sigma0 >= 0 else "–"),
    ]
