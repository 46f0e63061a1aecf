"""A job hands on a file and a table, and a corner must have one number in both."""

from pathlib import Path

import pytest
from oracles import ROOT
from support import run


@pytest.mark.parametrize("numbering", [0, 1])
def test_the_file_has_the_numbers_of_the_table(folder, numbering):
    given = {"INPUT": ROOT / "samples" / "xian1980_parcels.geojson", "GRID": 1, "NUMBERING": numbering}
    table = {(row["point"], row["north"], row["east"]) for row in run("boundarypoints", **given).rows}
    lines = Path(run("exportboundaries", **given, OUTPUT=folder / "out.txt")["OUTPUT"]).read_text("gbk").splitlines()
    rows = [line.split(",") for line in lines if line.startswith("J")]
    assert {(name, float(north), float(east)) for name, _, north, east in rows} == table
    assert (len({corner[1:] for corner in table}) == len(table)) == bool(numbering)
