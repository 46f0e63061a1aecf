"""What a fit is asked to do."""

from __future__ import annotations

from typing import Callable, NamedTuple

from ..messages import tr
from ..transformations.systems import Frame
from .models import HeightModel, Model


class Request(NamedTuple):
    model: Model
    height_model: HeightModel
    tolerance: float  # metres
    drops_blunders: bool
    spreads: bool
    frames: tuple[Frame, Frame]  # of the source and of the target
    poll: Callable[[], None]  # called now and then; it may raise, to cancel
    has_geoid: bool = False

    @property
    def needs_area(self) -> bool:
        """Whether points along a line leave the result open across that line."""
        return self.model.needs_area or self.height_model.needs_area or self.spreads

    @property
    def title(self) -> str:
        parts = [self.model.title()]
        if self.height_model.terms or self.has_geoid:
            parts.append(tr("heights: {model}").format(model=self.height_model.full_title(self.has_geoid)))
        if self.spreads:
            parts.append(tr("residuals spread"))
        return "; ".join(parts)
