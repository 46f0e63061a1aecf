"""One stream of the container in which an XLS file is kept ([MS-CFB], the Compound File Binary format)."""

from __future__ import annotations

import struct

import numpy as np

_LAST_SECTOR_NUMBER = 0xFFFFFFFA  # higher ones mark the end of a chain, or a free sector
_DIRECTORY_ENTRY = struct.Struct("<64sH50xII4x")  # name, its size in bytes, first sector, size
_MINI_SECTOR = 64  # bytes


def stream_in(data: bytes, names: tuple[str, ...]) -> bytes:
    """The first of those that it has. Raises ValueError, LookupError or struct.error for a damaged file."""
    (shift,) = struct.unpack_from("<H", data, 30)
    first_of_directory, _, mini_limit, first_of_mini_table = struct.unpack_from("<4I", data, 48)
    if shift not in (9, 12):
        raise ValueError(shift)
    size = 1 << shift
    sectors = data[size:]
    table = _numbers(b"".join(sectors[number * size : (number + 1) * size] for number in _table_sectors(data, size)))

    directory = _chain(sectors, size, table, first_of_directory)
    entries = [
        (name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower(), first, count)
        for name, length, first, count in _DIRECTORY_ENTRY.iter_unpack(directory[: len(directory) // 128 * 128])
    ]
    streams = [entry for name in names for entry in entries if entry[0] == name]
    _, first, count = streams[0]
    if count >= mini_limit:
        return _chain(sectors, size, table, first)[:count]
    mini_sectors = _chain(sectors, size, table, entries[0][1])
    mini_table = _numbers(_chain(sectors, size, table, first_of_mini_table))
    return _chain(mini_sectors, _MINI_SECTOR, mini_table, first)[:count]


def _table_sectors(data: bytes, size: int) -> list[int]:
    """Those that hold the table of chains. The header lists 109, and further sectors list the rest."""
    (count,), (more,) = struct.unpack_from("<I", data, 44), struct.unpack_from("<I", data, 68)
    if count * size > len(data):
        raise ValueError(count)
    numbers = _numbers(data[76:512])
    while len(numbers) < count:
        *listed, more = struct.unpack_from(f"<{size // 4}I", data, (more + 1) * size)
        numbers += listed
    return numbers[:count]


def _numbers(data: bytes) -> list[int]:
    return list(np.frombuffer(data, "<u4").tolist())


def _chain(sectors: bytes, size: int, table: list[int], number: int) -> bytes:
    pieces: list[bytes] = []
    while number <= _LAST_SECTOR_NUMBER:
        if len(pieces) * size > len(sectors):  # it runs in a circle
            raise ValueError(number)
        pieces.append(sectors[number * size : (number + 1) * size])
        number = table[number]
    return b"".join(pieces)
