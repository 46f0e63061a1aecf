"""Transforming a drawing against ezdxf's load, transform and save; and the memory at ten times the size."""

from __future__ import annotations

import math
from pathlib import Path

import ezdxf
import numpy as np
from bench_scale import measured_apart
from ezdxf.math import Matrix44
from timing import compare

_GROUPS = 4000  # of six entities
_ROUNDS = 5
_TURN, _SCALE, _SHIFT = 1.5, 1.00002, (120.0, -80.0)


def survey_drawing(folder: Path, times: int) -> Path:
    """As CASS writes them: outlines, lines, spot heights with an attribute, text, circles and points, with XDATA."""
    document, random = ezdxf.new("R2000"), np.random.default_rng(1)
    model = document.modelspace()
    document.appids.add("SOUTH")
    document.blocks.new("GC200").add_circle((0, 0), 0.25)
    for x, y, z in random.uniform((530_000, 3_380_000, 10), (540_000, 3_390_000, 90), (_GROUPS, 3)).tolist():
        spot = model.add_blockref("GC200", (x, y, z))
        spot.add_attrib("height", f"{z:.2f}", (x + 1, y, z))
        outline = model.add_lwpolyline((random.uniform(-20, 20, (8, 2)) + np.array([x, y])).tolist(), close=True)
        text = model.add_text("A", dxfattribs={"insert": (x, y)})
        others = model.add_line((x, y), (x + 30, y + 9)), model.add_circle((x, y), 2), model.add_point((x, y, z))
        for entity in (spot, outline, text, *others):
            entity.set_xdata("SOUTH", [(1000, "202101")])
    path = folder / f"drawing{times}.dxf"
    document.saveas(path)
    head, mark, rest = path.read_text().partition("ENTITIES\n")
    entities, end, tail = rest.partition("  0\nENDSEC\n")
    path.write_text(head + mark + entities * times + end + tail)
    return path


def run(folder: Path) -> None:
    import processing

    small, large = (survey_drawing(folder, times) for times in (1, 10))
    key = {"TRANSFORMATION": str(folder / "drawing.json")}
    shifts = {"SHIFT_EAST": _SHIFT[0], "SHIFT_NORTH": _SHIFT[1]}
    processing.run("gk:fourparameters", {**shifts, "ROTATION": _TURN, "SCALE": _SCALE, **key})
    parameters = {**key, "OUTPUT": str(folder / "ours.dxf")}
    matrix = Matrix44.scale(_SCALE) @ Matrix44.z_rotate(math.radians(-_TURN)) @ Matrix44.translate(*_SHIFT, 0)

    def by_ezdxf() -> str:
        document = ezdxf.readfile(small)
        for entity in document.modelspace():
            entity.transform(matrix)
        document.saveas(folder / "theirs.dxf")
        return str(folder / "theirs.dxf")

    def agree(*files: str) -> bool:
        ours, theirs = ([line.dxf.end.xyz for line in ezdxf.readfile(one).query("LINE")] for one in files)
        return bool(np.abs(np.subtract(ours, theirs)).max() < 1e-5)

    compare(
        f"transform a drawing of {6 * _GROUPS:,} entities",
        "ezdxf",
        lambda: processing.run("gk:transformdrawing", {"FILE": str(small), **parameters})["OUTPUT"],
        by_ezdxf,
        agree,
        _ROUNDS,
    )
    print("\n| drawing (MB) | time (s) | memory (MB) |\n|--:|--:|--:|")
    for path in (small, large):
        seconds, memory = measured_apart("gk:transformdrawing", {"FILE": str(path), **parameters})
        print(f"| {path.stat().st_size / 1e6:.0f} | {seconds:.1f} | {memory:.0f} |", flush=True)
