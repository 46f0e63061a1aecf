"""Numbers corners through a whole layer, so that a shared one keeps one number. They are kept on disk."""

from __future__ import annotations

import sqlite3


class SharedNumbers:
    def __init__(self) -> None:
        self._database = sqlite3.connect("")
        self._database.execute(
            "CREATE TABLE corner (number INTEGER PRIMARY KEY, zone, east, north, UNIQUE (east, north, zone))"
        )

    def close(self) -> None:
        self._database.close()

    def of(self, zones: list[float], keys: list[tuple[float, float]]) -> list[int]:
        corners = [(zone, *key) for zone, key in zip(zones, keys)]
        distinct = list(dict.fromkeys(corners))
        self._database.executemany("INSERT OR IGNORE INTO corner (zone, east, north) VALUES (?, ?, ?)", distinct)
        query = "SELECT number FROM corner WHERE zone = ? AND east = ? AND north = ?"
        numbers = {corner: self._database.execute(query, corner).fetchone()[0] for corner in distinct}
        return [numbers[corner] for corner in corners]
