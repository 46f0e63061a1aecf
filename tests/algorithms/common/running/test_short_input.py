"""A file that holds fewer features than it states is warned of by every tool that streams it."""

import pytest
from support import make_layer, run, saved


@pytest.mark.parametrize(
    ("algorithm", "output"),
    [("addareas", "a.gpkg"), ("boundarypoints", "a.gpkg"), ("exportboundaries", "a.txt"), ("exportpoints", "a.csv")],
)
def test_a_cut_shapefile(algorithm, output, folder):
    kind, wkt = "Polygon", "Polygon((117 40,117.001 40,117 40.001,117 40))"
    if algorithm == "exportpoints":
        kind, wkt = "Point", "Point(117 40)"
    path = saved(make_layer(kind, 4490, [wkt] * 40, n=list(range(40))), folder / "in.shp")
    table = folder / "in.dbf"
    table.write_bytes(table.read_bytes()[: table.stat().st_size // 2])
    assert run(algorithm, path, OUTPUT=folder / output).warned("of the input's 40 features could be read")
