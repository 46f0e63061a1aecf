"""The models that can be fitted: one record for each. All else asks the record, and never the model's key.

The order is that of the options MODEL and HEIGHT_MODEL, which are released: append, and never reorder.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Callable

from ..lazy import lazy_function
from ..messages import InputError, tr

if TYPE_CHECKING:
    from .fitted import Fitted, Observations
    from .parameter_tables import ReportPart


@dataclass(frozen=True)
class Model:
    key: str  # its name in the library
    title: Callable[[], str]
    is_spatial: bool  # it is fitted in geocentric space, and not in a plane
    fewest_points: int
    needs_area: bool  # points along a line leave it open across that line
    parameters: tuple[str, ...]  # the names that `Fit.parameters` gives
    solve: Callable[[Observations], Fitted]
    tables: Callable[[Fitted], list[ReportPart]]
    is_projection: bool = False  # it is fitted between one side's degrees and the other side's plane


@dataclass(frozen=True)
class HeightModel:
    key: str
    title: Callable[[], str]
    terms: int  # of the polynomial in east and north; with 0 no surface is fitted

    @property
    def needs_area(self) -> bool:
        return self.terms > 1

    def full_title(self, has_geoid: bool) -> str:
        if not has_geoid:
            return self.title()
        return f"{tr('Geoid')} + {self.title()}" if self.terms else tr("Geoid")


def _function(module: str, name: str) -> Callable[..., Any]:
    """By its name: the dialog needs these records when QGIS starts, but not yet the solvers."""
    return lazy_function(f"fitting.{module}", name)


_PLANE_SHIFTS = ("shift_north", "shift_east")
_ABOUT_CENTROID = ("centre_north", "centre_east", "moved_north", "moved_east")
_CONFORMAL = (*_PLANE_SHIFTS, "rotation", "scale", *_ABOUT_CENTROID)
_AFFINE = (*_PLANE_SHIFTS, "east_by_east", "east_by_north", "north_by_east", "north_by_north", *_ABOUT_CENTROID)
_SPATIAL_SHIFTS = ("shift_x", "shift_y", "shift_z")

MODELS = (
    Model(
        key="similarity",
        title=lambda: tr("Similarity (four parameters)"),
        is_spatial=False,
        fewest_points=2,
        needs_area=False,
        parameters=_CONFORMAL,
        solve=_function("plane_models", "fit_similarity"),
        tables=_function("plane_tables", "conformal_tables"),
    ),
    Model(
        key="rigid",
        title=lambda: tr("Rigid (scale 1)"),
        is_spatial=False,
        fewest_points=2,
        needs_area=False,
        parameters=_CONFORMAL,
        solve=_function("plane_models", "fit_rigid"),
        tables=_function("plane_tables", "conformal_tables"),
    ),
    Model(
        key="shift",
        title=lambda: tr("Shift only"),
        is_spatial=False,
        fewest_points=1,
        needs_area=False,
        parameters=_CONFORMAL,
        solve=_function("plane_models", "fit_shift"),
        tables=_function("plane_tables", "conformal_tables"),
    ),
    Model(
        key="affine",
        title=lambda: tr("Affine"),
        is_spatial=False,
        fewest_points=3,
        needs_area=True,
        parameters=_AFFINE,
        solve=_function("plane_models", "fit_affine"),
        tables=_function("plane_tables", "affine_tables"),
    ),
    Model(
        key="seven",
        title=lambda: tr("Seven parameters"),
        is_spatial=True,
        fewest_points=3,
        needs_area=True,
        parameters=(*_SPATIAL_SHIFTS, "rotation_x", "rotation_y", "rotation_z", "scale_ppm"),
        solve=_function("helmert_models", "fit_seven_parameters"),
        tables=_function("helmert_tables", "seven_parameter_tables"),
    ),
    Model(
        key="three",
        title=lambda: tr("Three parameters"),
        is_spatial=True,
        fewest_points=1,
        needs_area=False,
        parameters=_SPATIAL_SHIFTS,
        solve=_function("helmert_models", "fit_three_parameters"),
        tables=_function("helmert_tables", "three_parameter_tables"),
    ),
    Model(
        key="meridian",
        title=lambda: tr("Own meridian (key of a local grid)"),
        is_spatial=False,
        fewest_points=2,
        needs_area=False,
        parameters=("central_meridian", "false_easting", "false_northing", "scale"),
        solve=_function("own_meridian", "fit_own_meridian"),
        tables=_function("own_meridian_tables", "own_meridian_tables"),
        is_projection=True,
    ),
)

HEIGHT_MODELS = (
    HeightModel("none", lambda: tr("None"), terms=0),
    HeightModel("constant", lambda: tr("Constant"), terms=1),
    HeightModel("plane", lambda: tr("Inclined plane"), terms=3),
    HeightModel("quadratic", lambda: tr("Quadratic surface"), terms=6),
)


def model_named(key: str) -> Model:
    return MODELS[_index_of(key, [model.key for model in MODELS])]


def height_model_named(key: str) -> HeightModel:
    return HEIGHT_MODELS[_index_of(key, [model.key for model in HEIGHT_MODELS])]


def _index_of(key: str, keys: list[str]) -> int:
    if key not in keys:
        raise InputError(tr("Unknown model {name}. Choose from: {names}.").format(name=key, names=", ".join(keys)))
    return keys.index(key)
