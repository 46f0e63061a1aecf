"""What most rows show is taken to hold for the file: a few bad rows must not decide."""

from __future__ import annotations

from collections.abc import Iterable


def is_majority(votes: Iterable[object]) -> bool:
    """Whether more than half are true. False if there are none."""
    all_votes = list(votes)
    in_favour = [vote for vote in all_votes if vote]
    return len(in_favour) > len(all_votes) / 2
