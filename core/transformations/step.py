"""What every step of a transformation offers."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..maths import Array

Pair = tuple[float, float]
Triple = tuple[float, float, float]


class Step(ABC):
    """Maps three rows: east or longitude, north or latitude, and height, which is NaN where there is none."""

    @abstractmethod
    def forward(self, points: Array) -> Array: ...

    @abstractmethod
    def inverse(self, points: Array) -> Array: ...

    @abstractmethod
    def proj(self) -> list[str] | None:
        """The same as steps of a PROJ pipeline, with angles in degrees; None if PROJ has no such operation."""

    @property
    def changes_heights(self) -> bool:
        """Whether a point gets another height, and not only the same height in another unit."""
        return False

    @property
    def is_vertical(self) -> bool:
        """Whether it acts on heights alone."""
        return False


@dataclass(frozen=True)
class Inverted(Step):
    step: Step

    def forward(self, points: Array) -> Array:
        return self.step.inverse(points)

    def inverse(self, points: Array) -> Array:
        return self.step.forward(points)

    def proj(self) -> list[str] | None:
        steps = self.step.proj()
        return None if steps is None else inverted_proj(steps)

    @property
    def changes_heights(self) -> bool:
        return self.step.changes_heights


def pair_of(values: Array) -> Pair:
    return float(values[0]), float(values[1])


def bare(step: Step) -> Step:
    """The step itself, whichever way it runs."""
    return step.step if isinstance(step, Inverted) else step


def inverted(steps: Sequence[Step]) -> list[Step]:
    return [step.step if isinstance(step, Inverted) else Inverted(step) for step in reversed(steps)]


def simplified(steps: Sequence[Step]) -> tuple[Step, ...]:
    """Without the steps that the next one undoes."""
    kept: list[Step] = []
    for step in steps:
        if kept and [kept[-1]] == inverted([step]):
            kept.pop()
        else:
            kept.append(step)
    return tuple(kept)


def through(steps: Sequence[Step], points: Array) -> Array:
    with np.errstate(all="ignore"):
        for step in steps:
            points = step.forward(points)
    return points


def inverted_proj(steps: list[str]) -> list[str]:
    return [step.removeprefix("+inv ") if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps)]


def proj_step(name: str, **values: float) -> str:
    """With every digit. Adding 0.0 turns -0.0 into 0.0."""
    return " ".join([f"+proj={name}", *(f"+{key}={float(value) + 0.0!r}" for key, value in values.items())])
