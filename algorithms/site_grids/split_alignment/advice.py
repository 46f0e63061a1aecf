"""What to do about a line that cannot be split. Each proposal is first tried along the whole line."""

from __future__ import annotations

from ....core.messages import tr
from ....core.site.alignment import Alignment
from ....core.site.splitting import Splitter, Unsplittable
from ...common.running.run import Run
from ..wording import higher_limit_text, tried_text

_LIMITS = (5, 10, 15, 20, 25, 50, 100, 200, 500, 1000, 2000)  # ppm


def advice(run: Run, line: Alignment, failure: Unsplittable) -> str:
    run.feedback.pushInfo(tr("Trying other settings…"))
    given = {"LIMIT": run.number("LIMIT"), "OVERLAP": run.number("OVERLAP"), "FAMILY": run.option("FAMILY")}

    def holds(change: dict[str, float]) -> bool:
        tried = given | change
        splitter = Splitter(line, tried["LIMIT"], tried["OVERLAP"], tried["FAMILY"] == 1, lambda _: run.progress(50))
        return splitter.reaches_end()

    if given["OVERLAP"] > 0 and holds({"OVERLAP": 0}):  # if none at all does not help, no shorter one will
        shorter = ({"OVERLAP": float(round(given["OVERLAP"] / part))} for part in (2, 10))
        return tried_text(run, next(filter(holds, shorter), {"OVERLAP": 0}))
    # Hundreds of standard zones would take minutes to try.
    if given["FAMILY"] == 0 and not failure.has_too_many_zones and holds({"FAMILY": 1}):
        return tried_text(run, {"FAMILY": 1})
    sentences = [tr("No other setting that was tried holds the limit.")]
    if higher := next((limit for limit in _LIMITS if limit > given["LIMIT"] and holds({"LIMIT": limit})), None):
        sentences.append(higher_limit_text(run, higher))
    sentences.append(tr('"Local minimal-distortion grid" shows how near one grid comes, and where it fails.'))
    return " ".join(sentences)
