"""Whether a fit passes, in words."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..maths import Array
from ..messages import tr


class Evidence(NamedTuple):
    names: Sequence[str]
    plan: Array  # each point's error; 0 for one that is not judged
    height: Array
    tolerance: float
    point_count: int
    rms: float
    is_unseen: bool  # the errors are those of points left out in turn
    plan_is_checked: bool
    heights_are_checked: bool
    has_blunders: bool
    dropped: str  # the names of the blunders that were left out
    is_unsound: bool


def judged(evidence: Evidence) -> tuple[bool, str]:
    if not evidence.plan_is_checked:
        return False, tr("Nothing was checked: no point is to spare, so a wrong one would not show. Add common points.")
    plan = np.nan_to_num(evidence.plan, nan=0 if evidence.is_unseen else np.inf, posinf=np.inf)
    values = {
        "count": evidence.point_count,
        "rms": evidence.rms,
        "size": plan.max(),
        "name": evidence.names[int(plan.argmax())],
    }
    sentences = [
        tr("{count} points fit with an RMS of {rms:.3f} m; the largest error is {size:.3f} m, at {name}.").format(
            **values
        )
    ]
    if evidence.height.any():
        message = tr("In height it is {size:.3f} m, at {name}.")
        sentences.append(message.format(size=evidence.height.max(), name=evidence.names[int(evidence.height.argmax())]))
    if evidence.is_unseen:
        sentences.append(tr("These errors are those of each point left out in turn, since the spread fit has none."))
    if evidence.dropped:
        sentences.insert(0, tr("Blunders, left out of the fit: {names}.").format(names=evidence.dropped))
    over = np.count_nonzero(np.maximum(plan, evidence.height) > evidence.tolerance)
    faults = [
        (
            over,
            tr("{count} point(s) exceed the tolerance of {tolerance:g} m.").format(
                count=over, tolerance=evidence.tolerance
            ),
        ),
        (evidence.has_blunders, tr("A blunder is still in the fit.")),
        (not evidence.heights_are_checked, tr("Nothing was checked in height: no height is to spare.")),
        (evidence.is_unsound, tr("The points' layout is in doubt: see the warnings.")),
    ]
    found = [text for applies, text in faults if applies]
    within = tr("All are within the tolerance of {tolerance:g} m.").format(tolerance=evidence.tolerance)
    return not found, " ".join(sentences + (found or [within]))
