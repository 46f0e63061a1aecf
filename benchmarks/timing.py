"""Times us and a peer in turn."""

from __future__ import annotations

import gc
import time
from statistics import median
from typing import Any, Callable

HEADER = "| work | peer | ours (s) | peer (s) | peer ÷ ours |\n|---|---|--:|--:|--:|"


def compare(
    work: str,
    peer_name: str,
    ours: Callable[[], Any],
    peer: Callable[[], Any],
    agree: Callable[[Any, Any], bool],
    rounds: int,
) -> None:
    """Prints the median times, and the median of each round's ratio. Stops if the results differ."""
    times: list[list[float]] = []
    for number in range(rounds):
        results = []
        times.append([])
        for function in (ours, peer):
            gc.collect()
            start = time.perf_counter()
            results.append(function())
            times[-1].append(time.perf_counter() - start)
        if number == 0 and not agree(*results):
            raise SystemExit(f"{work}: our results and those of {peer_name} differ")
    own, other = (median(column) for column in zip(*times))
    print(f"| {work} | {peer_name} | {own:.3f} | {other:.3f} | {median(b / a for a, b in times):.2f} |", flush=True)
