"""A shapefile that was not written whole is told by its headers, as Esri's technical description gives them."""

import struct

import pytest
from support import points, saved

from gk_tools.algorithms.common.writing.destination import Destination
from gk_tools.algorithms.common.writing.read_back import stored_count


@pytest.fixture
def shapefile(folder):
    saved(points(4490, (116, 40), (117, 40), (118, 40), name=["a", "b", "c"]), folder / "p.shp")
    return folder / "p.shp"


def count_of(path):
    return stored_count(Destination(str(path), appends=False, options={}))


@pytest.mark.parametrize("suffix", [".shp", ".shx", ".dbf"])
def test_a_file_that_is_cut_short(shapefile, suffix):
    assert count_of(shapefile) == 3
    part = shapefile.with_suffix(suffix)
    part.write_bytes(part.read_bytes()[:-2])  # a table's last byte is only an end mark
    assert count_of(shapefile) == -1


def test_a_table_with_fewer_rows_than_there_are_shapes(shapefile):
    table = bytearray(shapefile.with_suffix(".dbf").read_bytes())
    struct.pack_into("<I", table, 4, 2)
    shapefile.with_suffix(".dbf").write_bytes(table)
    assert count_of(shapefile) == -1
