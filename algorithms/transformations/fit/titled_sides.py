"""Headers that say which columns are the source and which the target, as old_north and new_north do."""

from __future__ import annotations

import re

from ....core.files.column_titles import roles_of


def _any_of(words: str, chinese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d_])({words})(?![^\W\d_])|{chinese}", re.IGNORECASE)


_OF_SOURCE = _any_of(r"source|src|from|old|gammel|fra|исх[а-я]*|стар[а-я]*", "原始|原|源|旧")
_OF_TARGET = _any_of(r"target|dst|to|new|ny|til|цел[а-я]*|нов[а-я]*", "目标|新")
_AXIS_OF_ROLE = {"north": "north", "lat": "north", "east": "east", "lon": "east", "height": "height"}


def words_by_titles(titles: list[str]) -> list[str]:
    """COLUMNS, word by word. Empty unless the titles leave no doubt: X and Y do not say which is the northing."""
    words = ["-"] * len(titles)
    sources = [index for index, title in enumerate(titles) if _OF_SOURCE.search(title)]
    targets = [index for index, title in enumerate(titles) if _OF_TARGET.search(title)]
    if set(sources) & set(targets):
        return []
    for indices, side_word, prefix in ((sources, _OF_SOURCE, ""), (targets, _OF_TARGET, "target_")):
        axes = [_AXIS_OF_ROLE.get(role) for role in roles_of([side_word.sub(" ", titles[index]) for index in indices])]
        if axes.count("north") != 1 or axes.count("east") != 1:
            return []
        for index, axis in zip(indices, axes):
            words[index] = prefix + axis if axis else "-"
    others = [index for index in range(len(titles)) if index not in sources + targets]
    roles = roles_of([titles[index] for index in others])
    if "height" in roles:  # it is not said of which side
        return []
    name_index = others[roles.index("name")] if "name" in roles else 0
    if words[name_index] == "-":
        words[name_index] = "name"
    # A column that is left over keeps its title, for the standard deviations or the check points.
    is_plain = [bool(re.fullmatch(r"\w+", title)) and not roles_of([title])[0] for title in titles]
    for index in others:
        if words[index] == "-" and is_plain[index]:
            words[index] = titles[index]
    return words
