"""Seeded damage to each instrument's sample: the result is rows or our own message, and no line vanishes."""

import random

import pytest
from oracles import ROOT

from gk_tools.core.files.base.coordinates import Coordinates
from gk_tools.core.files.base.input_file import InputFile
from gk_tools.core.files.points.point_file import PointFile
from gk_tools.core.files.registry import FORMATS, format_of
from gk_tools.core.messages import InputError

TEXT_MODULES = ("rw5", "nikon", "south", "zeiss", "rec500", "are", "gsi", "sdr")
PIECES = [
    *(bytes([byte]) for byte in b" ,.|-+=*<>/\n\r\t09XNE\xb0\xff\x1a"),
    b"--",
    b"9" * 400,
    "٣²点".encode(),
    b"nan",
]
ROUNDS = 300


def formats(modules):
    return pytest.mark.parametrize(
        "point_format", [one for one in FORMATS if one.module in modules], ids=lambda one: one.module
    )


def sample_of(point_format):
    return (ROOT / "tests" / "data" / "formats" / f"{point_format.module}{point_format.extensions[0]}").read_bytes()


def damaged(data, rng):
    for _ in range(rng.randint(1, 4)):
        at, lines = rng.randrange(len(data) + 1), data.splitlines(keepends=True)
        data = rng.choice(
            [
                data[:at] + rng.choice(PIECES) + data[at:],
                data[:at] + rng.choice(PIECES) + data[at + 1 :],
                data[:at] + data[at + rng.randint(1, 20) :],
                data[:at],
                b"".join(rng.choices(lines, k=len(lines))),
            ]
        )
    return data


def read(path, point_format, coordinates=Coordinates.SITE):
    """None if the file is refused, or is no longer of that format."""
    try:
        file = InputFile(path, "", lambda: None)
        if format_of(file) is not point_format:
            return None
        points = PointFile(point_format.reader(file), coordinates, "north,east")
        return file, points.reader, list(points.blocks())
    except InputError:
        return None


@formats((*TEXT_MODULES, "jobxml"))
def test_damage_gives_rows_or_a_message(point_format, tmp_path):
    rng, path, read_count = random.Random(point_format.module), tmp_path / "a.txt", 0
    for _ in range(ROUNDS):
        path.write_bytes(damaged(sample_of(point_format), rng))
        found = read(path, point_format, rng.choice([Coordinates.SITE] * 3 + [Coordinates.DEGREES]))
        if found is None:
            continue
        read_count += 1
        file, reader, blocks = found
        if point_format.module in TEXT_MODULES:
            lines_in_rows = sum(text.count("\n") + 1 for block in blocks for text in block.text)
            assert lines_in_rows + len(reader.skipped) == sum(
                bool(text.strip()) for _, text in file.record_text.lines()
            )
    assert read_count > 5


@formats(TEXT_MODULES)
def test_a_lost_or_wrong_character_never_hides_a_point(point_format, tmp_path):
    data, path = sample_of(point_format), tmp_path / "a.txt"
    for at in range(len(data)):
        for piece in (b"", b"#"):
            path.write_bytes(data[:at] + piece + data[at + 1 :])
            if found := read(path, point_format):
                _, reader, (block,) = found
                assert len(block) >= 2 or block.findings() or reader.skipped.warnings(), path.read_text()
