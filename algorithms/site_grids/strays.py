"""The warning about heights that look like blunders, or like none."""

from __future__ import annotations

from ...core.messages import tr
from ...core.site.stray_heights import StrayHeights
from ..common.jobs.heights import Heights
from ..common.running.run import Run


def warn_of_strays(run: Run, heights: Heights, seen: StrayHeights) -> None:
    heights.review()
    if strays := seen.found():
        heights.is_doubtful = True
        message = tr(
            "These heights stand far apart from all the others, and pull the grid towards them: {points}. Check them."
        )
        run.warn(message.format(points="; ".join(f"{name}: {height:.0f} m" for height, name in strays)))
