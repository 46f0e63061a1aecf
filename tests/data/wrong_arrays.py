"""`make lint` passes only if mypy objects to each marked line: an unused "ignore" is an error here."""

# mypy: warn-unused-ignores
from gk_tools.core.findings import Finding
from gk_tools.core.maths import Array, ComplexArray, Mask, nan_unless
from gk_tools.core.methods.latitudes import tangent_from_isometric
from gk_tools.core.projection import TransverseMercator


def mistakes(real: Array, plane: ComplexArray, mask: Mask, projection: TransverseMercator) -> Array:
    nan_unless(mask, mask)  # type: ignore[arg-type]
    Finding(real, "a length is no mask")  # type: ignore[arg-type]
    tangent_from_isometric(0.08, plane)  # type: ignore[arg-type]
    projection.forward(plane, plane)  # type: ignore[type-var]
    return real > 0  # type: ignore[return-value]
