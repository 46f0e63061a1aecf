"""For formats whose values stand in columns of a fixed width."""

from __future__ import annotations


def with_cut_number_spoiled(numbers: list[str], text: str) -> list[str]:
    """For a line that ends inside a column: a last number without the first one's decimals is made unreadable."""
    last = max((index for index, number in enumerate(numbers) if number), default=0)
    has_lost_decimals = "." in numbers[0] and "." not in numbers[last]
    if has_lost_decimals and text.rstrip().endswith(numbers[last]):
        return [*numbers[:last], f"{numbers[last]}…", *numbers[last + 1 :]]
    return numbers
