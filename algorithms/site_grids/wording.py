"""How both tools write a distortion beside its limit, and a setting that they advise."""

from __future__ import annotations

from ...core.messages import tr
from ..common.running.run import Run


def ppm_text(value: float, limit: float, decimals: int = 2, sign: str = "") -> str:
    """With more decimals where rounding would carry it to the other side of the limit. `sign` may be "+"."""
    while decimals < 15 and (abs(round(value, decimals)) > limit) != (abs(value) > limit):
        decimals += 1
    return f"{value:{sign}.{decimals}f}"


def setting_text(run: Run, name: str, value: float) -> str:
    """For both the dialog's users and a script's."""
    text = f"{run.label(name)} = {value:.10g}"
    definition = run.algorithm.parameterDefinition(name)
    return f'{text}, "{definition.options()[int(value)]}"' if definition.type() == "enum" else text


def tried_text(run: Run, settings: dict[str, float]) -> str:
    listed = "; ".join(setting_text(run, name, value) for name, value in settings.items())
    return tr("This was tried, and holds the limit: {settings}.").format(settings=listed)


def higher_limit_text(run: Run, limit: float) -> str:
    return tr("If the job allows a higher limit, this one is met: {setting}.").format(
        setting=setting_text(run, "LIMIT", limit)
    )
