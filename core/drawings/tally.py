"""One message for each cause, with a count, and the entities by type, layer and handle."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..findings import Finding
from ..messages import tr
from .structure import Item

_NAMED_FAILURES, _NAMED_DOUBTS = 200, 5


class EntityTally:
    def __init__(self, encoding: str) -> None:
        self._encoding = encoding
        self._counts: Counter[str] = Counter()
        self._names: dict[str, list[str]] = {}
        self._findings: dict[str, Finding] = {}

    def add(self, message: str, items: Sequence[Item], is_failure: bool = False) -> None:
        if items:
            self._counts[message] += len(items)
            names = self._names.setdefault(message, [])
            names += map(self._name, items[: (_NAMED_FAILURES if is_failure else _NAMED_DOUBTS) - len(names)])

    def add_finding(self, finding: Finding, items: Sequence[Item], is_failure: bool = False) -> None:
        """Its mask is over the items."""
        if finding.where.any():
            first = self._findings.setdefault(finding.key or finding.message, finding)
            self.add(first.message, [items[index] for index in finding.where.nonzero()[0].tolist()], is_failure)

    def remarks(self) -> list[str]:
        return sorted(finding.message for finding in self._findings.values() if not finding.is_warning)

    def warnings(self) -> list[str]:
        remarks, mixed = self.remarks(), Counter(one.if_mixed for one in self._findings.values() if one.if_mixed)
        sentences = sorted(self._sentence(message) for message in self._counts if message not in remarks)
        return sentences + [text for text, count in mixed.items() if count > 1]

    def _sentence(self, message: str) -> str:
        count, names = self._counts[message], self._names[message]
        listed = "; ".join(names) + ("; …" if count > len(names) else "")
        return tr("{message} [{count} in all: {entities}]").format(message=message, count=count, entities=listed)

    def _name(self, item: Item) -> str:
        texts = item.kind, item.text(8), item.text(5)
        kind, layer, handle = (text[:255].decode(self._encoding, "replace") for text in texts)
        if handle:
            template = tr("{type} on layer {layer}, handle {handle}")
        else:
            template = tr("{type} on layer {layer}, at line {line} of the file")
        return template.format(type=kind, layer=layer or "0", handle=handle, line=item.chunk.line_of(item.bounds[0]))
