"""Each line of a table is a point, a failed row, or counted as skipped. Expected values are those written."""

import math
import random

import pytest

from gk_tools.core.files.base.coordinates import Coordinates
from gk_tools.core.files.base.skipped import LineKind
from gk_tools.core.files.points.point_file import PointFile
from gk_tools.core.files.registry import open_reader
from gk_tools.core.messages import InputError

PNEZD = "name,north,east,height,code"


@pytest.fixture
def read(tmp_path):
    def reader(lines, columns=""):
        (tmp_path / "in.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
        reader.file = file = PointFile(open_reader(tmp_path / "in.txt"), Coordinates.SITE, columns)
        file.choose_layout(None)
        rows = [
            (line, name, north, east, height, problem)
            for block in file.blocks()
            for line, name, north, east, height, problem in zip(
                block.line.tolist(), block.name, block.north, block.east, block.height, block.problem
            )
        ]
        reader.skipped = file.reader.skipped
        assert len(rows) + len(reader.skipped) == len([line for line in lines if line.strip(",;\t ")])
        return rows

    return reader


@pytest.mark.parametrize("seed", range(300))
def test_shuffled_rows_with_any_decimals_and_empty_cells(read, seed):
    dice = random.Random(seed)
    delimiter, origin = dice.choice(",;\t"), dice.choice([(0, 0), (50, 50), (1000, 2000), (3_386_000, 38_538_000)])
    rows = []
    for number in range(dice.randrange(3, 14)):
        decimals = dice.choice([0, 0, 1, 3])
        values = [f"{start + dice.uniform(0, 400):.{decimals}f}" for start in (*origin, 0)]
        rows.append([dice.choice([f"{number}", f"STN{number}", "BASE"]), *values, dice.choice(["", "KERB", "101"])])
    for row in rows:
        for index in (0, 3):
            row[index] = "" if dice.random() < 0.1 else row[index]
    dice.choice(rows)[dice.choice([1, 2, 4, 4])] = ""
    dice.shuffle(rows)
    top = dice.choice([[], ["Survey of May"], ["Job: bridge", ""]]) + dice.choice([[], [PNEZD.replace(",", delimiter)]])
    found = {line: rest for line, *rest in read([*top, *map(delimiter.join, rows)], PNEZD)}
    for line, (name, north, east, *_) in enumerate(rows, len(top) + 1):
        if north and east:
            assert found[line][:3] == [name, float(north), float(east)]
        elif line in found:
            assert math.isnan(found[line][1])
            assert found[line][4]


def test_stations_without_decimals_before_the_points(read):
    lines = [
        "STN1,1000,2000,100,",
        "STN2,0,0,100,",
        "1,1005.123,1010.456,99.512,FENCE",
        "2,1015.223,1020.156,99.6,KERB",
    ]
    assert [row[1] for row in read([*lines, "3,1025.323,1030.756,99.712,KERB"], PNEZD)] == [
        "STN1",
        "STN2",
        "1",
        "2",
        "3",
    ]


@pytest.mark.parametrize(
    ("line", "is_doubted"),
    [
        ("BM 3386120.5 538010.2", True),
        ("a = 6378137, f = 298.257", False),
        ("Survey of 12 05 2026", False),
        ("Sheet,1", False),
    ],
)
def test_a_skipped_line_that_could_be_a_point_is_a_warning(read, line, is_doubted):
    rows = read([line, "name,north,east,height,code,day", *["A,3386000.1,538000.2,5,KERB,Monday"] * 3])
    assert (len(rows), any("line 1 (" in text for text in read.skipped.warnings())) == (3, is_doubted)


def test_a_catalogue_numbers_its_columns_on_each_page(read):
    page = [";X;Y", "1;2;3", "н1;450100,12;1300000,34", "н2;450120,56;1300100,78"]
    assert [row[1] for row in read(["Точка;Координаты, м;", *page, *page], "name,north,east")] == ["н1", "н2"] * 2
    assert read.skipped.counts == {LineKind.HEADER: 5}


@pytest.mark.parametrize("has_side_rows", [False, True])
def test_a_boundary_table_with_two_rows_of_titles(read, has_side_rows):
    lines = ["界址点成果表,,,,", "序号,点号,坐标,,边长", ",,北(m),东(m),"]
    for number in (1, 2, 3, 1):
        lines += [f"{number},J{number},{3350000 + number}.000,40520000.000," + ("" if has_side_rows else "100.00")]
        lines += [",,,,100.00"] if has_side_rows else []
    rows = read(lines)
    assert [(name, problem) for _, name, *_, problem in rows] == [("J1", ""), ("J2", ""), ("J3", ""), ("J1", "")]
    assert all(math.isnan(row[4]) for row in rows)


@pytest.mark.parametrize("columns", ["", "name,north,east", "name,code,north,east"])
def test_lines_of_different_shapes_are_no_table(read, columns):
    records = [line for n in range(6) for line in (f"PT {n},1.500,P", f"OBS,{17.25 + n},98.1250,21.500")]
    with pytest.raises(InputError, match=r"not known.*export coordinates"):
        read(["JOB,TEST", "AT,1000.000,2000.000,100.000", *records], columns)


def test_a_report_with_tables_of_angles_between_its_points_is_no_table(read):
    part = ["Point E N H", "A 450398.831 205884.254 56.973", "Point Hz V SD", "B 73.0632 90.2450 3.513"]
    with pytest.raises(InputError, match=r"not known.*Point Hz V SD"):
        read(part * 3)


@pytest.mark.parametrize("word", ["elevation", "Z", "高程", "Höhe"])
def test_columns_takes_the_words_of_a_header(read, word):
    assert read(["A,1.5,2.5,3.5"], f"point,north,east,{word}")[0][1:5] == ("A", 1.5, 2.5, 3.5)
    assert word in read.file.layout.extra_titles()


def test_a_word_that_only_hints_at_a_height_is_a_warning(read):
    read(["A,1.5,2.5,3.5"], "name,north,east,design height")
    assert "No heights were read" in read.file.reader.warnings[0]


@pytest.mark.parametrize(
    ("line", "advised"),
    [
        ("101 119.197 118.826 120.018", "name,north,east,height"),
        ("7 0.512 20.250 517.439", "name,north,east,height"),
        ("1.1 1000.250 2000.500 17.439", "name,north,east,height"),
        ("10.512 20.250 517.439", "north,east,height"),
        ("101 119 118 120", "name,north,east,height"),
        ("1 1000 2000", "name,north,east"),
        ("1 30 10.512 20.250 517.439", "name,code,north,east,height"),
    ],
)
def test_on_a_site_a_large_height_is_not_taken_for_a_coordinate(read, line, advised):
    with pytest.raises(InputError, match=rf"\(COLUMNS\) to {advised} or"):
        read([line] * 3)


SHOTS = [f"{n} {9 + n / 7:.3f} {31 * n}.{n + 10}{3 * n + 11} {85 + n}.{2 * n + 10}{50 - 3 * n}" for n in range(1, 12)]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (SHOTS, "raw observations"),
        (["ST,S2,1.636,S1", *(f"SS,{n},{38.4092 * n:.4f},96.6598,43.175,1.800" for n in range(9))], "not known"),
        (["$GPGGA,235600.000,5013.476,N,01710.477,E,1,09,0.8,468.770,M,0.0,M,,*64"] * 3, "NMEA"),
    ],
)
def test_an_instruments_records_that_line_up_are_no_table(read, lines, words):
    with pytest.raises(InputError, match=words):
        read(lines, "name,north,east")


def test_a_table_may_start_with_codes_and_have_four_decimals(read):
    lines = [f"TREE,{31.7193 * n:.4f},{85 + 1.0877 * n:.4f},12.5" for n in range(12)] + ["BND,10.5,90.25"] * 2
    assert len(read(lines, "code,north,east,height")) == 14


@pytest.mark.parametrize("odd_name", ["20b", "44:504", "1.5"])
def test_an_odd_name_among_numbers_does_not_make_them_coordinates(read, odd_name):
    with pytest.raises(InputError, match=r"\(COLUMNS\) to name,north,east,height or"):
        read([f"{name} 119.197 118.826 120.018" for name in ("101", "102", odd_name)])
