"""What is wrong with which points."""

from __future__ import annotations

from typing import NamedTuple

from .maths import Mask


class Finding(NamedTuple):
    """One cause. A run sums up the findings that have the same message."""

    where: Mask  # a mask over the points
    message: str
    is_warning: bool = True  # otherwise a remark for the log
    key: str = ""  # identifies the cause if the message quotes the first point; the first message is kept
    if_mixed: str = ""  # a further warning, for a run that has several causes with this same text
