"""The point file parsers. Expected values are those that each test writes into its file."""

import math
import random
import tracemalloc
from collections import namedtuple

import pytest
from oracles import ROOT
from pytest import approx

from gk_tools.core import CGCS2000, KRASSOWSKY
from gk_tools.core.area import Area
from gk_tools.core.files.base.coordinates import Coordinates
from gk_tools.core.files.points.point_file import PointFile
from gk_tools.core.files.registry import open_reader
from gk_tools.core.files.text.text_file import LONGEST_LINE
from gk_tools.core.grids.grid import Grid
from gk_tools.core.grids.unproject import Unprojector
from gk_tools.core.grids.zones import GK3, GK6
from gk_tools.core.messages import InputError

CHINA = Area(73.62, 16.7, 134.77, 53.56)
GRID = Unprojector(Grid(CGCS2000, GK3), CHINA, "CGCS2000")
PULKOVO = Unprojector(Grid(KRASSOWSKY, GK6), Area(19.57, 35.14, -168.97, 81.91), "Pulkovo 1942")
GOOD = "3793412.345,36587123.456"
Record = namedtuple("Record", "line text name code north east north_text east_text height zone extras problem cause")


def records_of(block):
    extras = [list(cells) for cells in zip(*block.extras)] or [[]] * len(block.line)
    return map(Record, *(extras if name == "extras" else getattr(block, name) for name in Record._fields))


@pytest.fixture
def read(tmp_path):
    def reader(content, coordinates=0, frame=None, name="points.txt", **options):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        reader.source = open_reader(tmp_path / name, options.get("encoding", ""))
        file = PointFile(reader.source, Coordinates(coordinates), options.get("columns", ""))
        file.choose_layout(None if coordinates == Coordinates.SITE else frame or (CHINA if coordinates else GRID))
        return [record for block in file.blocks() for record in records_of(block)]

    return reader


LANGUAGES = [
    (["Name", "Northing", "Easting", "Height", "Remark"], ["A1", "007", "BM 3"], ["cp1252"]),
    (["点号", "北坐标", "东坐标", "高程", "备注"], ["控制点1", "007", "图根2"], ["gbk"]),
    (["点名", "X", "Y", "H", "备注"], ["控制点1", "007", "水准"], ["gbk"]),
    (["Номер точки", "Север", "Восток", "Высота", "Примечание"], ["пп101", "007", "Репер 7"], ["cp1251"]),
    (["Назва", "Х", "У", "Висота", "Примітка"], ["Київ-1", "007", "пункт2"], ["cp1251"]),
    (["Punktnummer", "Hochwert", "Rechtswert", "Höhe", "Bemerkung"], ["Brücke", "007", "Straße 1"], ["cp1252"]),
    (["Navn", "Nord", "Øst", "Høyde", "Merknad"], ["BRØNN2", "007", "Ålesund"], ["cp1252"]),
]


@pytest.mark.parametrize("seed", range(400))
def test_a_generated_file_gives_what_was_written(read, seed):
    pick = random.Random(seed).choice
    titles, names, legacy = pick(LANGUAGES)
    encoding = pick(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", *legacy * 3])
    delimiter = pick([",", ";", "\t", "   ", ", ", *([] if encoding.startswith("cp") else ["，", "；"])])
    mark = "." if delimiter[0] in ",，" else pick(".,")
    order, quoting, has_header = pick([(0, 1, 2, 3, 4), (0, 2, 1, 3, 4)]), pick([False, True]), pick([False, True])
    points = [(name, 3793412.345 + 100 * i, 36587123.456 - 50 * i, 405.125 + i) for i, name in enumerate(names)]
    unit, case = pick(["", " (m)", "[m]", "/m"]), pick([str, str.upper, str.lower])
    header = [titles[0], *(title + unit for title in titles[1:4]), titles[4]]
    rows = [list(map(case, header))] if has_header else []
    rows += [[name, *(f"{value:.3f}".replace(".", mark) for value in values), "ok"] for name, *values in points]
    lines = [
        delimiter.join(f'"{row[i]}"' if quoting or (" " in row[i] and delimiter == "   ") else row[i] for i in order)
        for row in rows
    ]
    lines = pick([[], ["Survey of 2026-05-01"], ["Site 12", ""]]) + [
        part for line in lines for part in (line, *pick([[], [""], [delimiter * 4]]))
    ]
    records = read(pick(["\n", "\r\n", "\r"]).join(lines).encode(encoding))
    assert [(record.name, record.north, record.east, record.height) for record in records] == [
        approx(point, rel=1e-14) for point in points
    ]
    assert all("ok" in (record.code, *record.extras) and not record.problem for record in records)


@pytest.mark.parametrize(
    "header",
    [
        "N,X,Y,H",
        "№ п/п,Х,У,Н",
        "Pkt,H,R,Z",
        "ID,N,E,Z",
        "序号,纵坐标X（米）,横坐标Y（米）,高程/m",
        'pt,"X, м","Y, м",elev',
        "wat,dit,dat,dut",
    ],
)
def test_headers(read, header):
    (record,) = read(f"{header}\n007,{GOOD},5\n")
    assert (record.name, record.north, record.height) == ("007", 3793412.345, 5)


@pytest.mark.parametrize(("name", "encoding"), [("Река", "cp1251"), ("Река", "gbk"), ("点", "gbk"), ("Tårn", "cp1252")])
def test_one_name_can_be_enough_to_tell_the_encoding(read, name, encoding):
    assert read(f"{name},{GOOD}".encode(encoding))[0].name == name


def test_a_header_is_believed_even_against_the_values(read):
    assert read(f"name,east,north\nA,{GOOD}")[0].east == 3793412.345


def test_numeric_names_and_codes_are_not_taken_for_coordinates(read):
    records = read(f"20260001,2430,{GOOD},405.1\n20260002,2430,{GOOD},405.2")
    assert (records[0].name, records[0].code, records[0].north) == ("20260001", "2430", 3793412.345)
    assert [(record.name, record.north) for record in read("N1 22.5 114.1 15.2\nS2 22.6 114.2 16", 1)] == [
        ("N1", 22.5),
        ("S2", 22.6),
    ]


@pytest.mark.parametrize("header", ["", "name,X,Y,H\n"])
@pytest.mark.parametrize(
    "bad", ["B,37934l2.345,36587123.456,5", "B,3793412,345,36587123,456,5", "B,,36587123.456,5", '"B,3793412.345']
)
@pytest.mark.parametrize("position", [0, 2])
def test_a_bad_row_is_kept_with_its_line_and_reason(read, header, bad, position):
    lines = [f"A,{GOOD},5"] * 3
    lines.insert(position, bad)
    records = read(header + "\n".join(lines))
    assert [math.isnan(record.north) for record in records] == [index == position for index in range(4)]
    assert (records[position].line, records[position].text) == (position + (2 if header else 1), bad)
    assert records[position].problem


def test_cells_that_shift_between_spaces_give_no_point(read):
    records = read("A k 22.5 114.1 15\nB 30.5 100.2 80\nC k 22.5 114.1\nD k 22.5 114.1 15\nE 2 k 22.5 114.1 15", 1)
    assert [record.north for record in records] == approx([22.5, math.nan, 22.5, 22.5, math.nan], nan_ok=True)


def test_quotes_line_breaks_and_full_width_commas_inside_cells(read):
    records = read(
        f'name,X,Y,note\n"a,""b""",{GOOD},"two\nlines"\n甲，乙,{GOOD},x\nC,{GOOD},y\nname,X,Y,note\nD,{GOOD},z'
    )
    assert [(record.name, record.extras, record.line) for record in records] == [
        ('a,"b"', ["two\nlines"], 2),
        ("甲，乙", ["x"], 4),
        ("C", ["y"], 5),
        ("D", ["z"], 7),
    ]


@pytest.mark.parametrize(
    ("content", "options", "words", "cure"),
    [
        ("p,X,Y\nA,5591234.56,6324567.89", {"frame": PULKOVO}, "either order.*COLUMNS", {"columns": "name,north,east"}),
        ("A 43.8 47.6", {"coordinates": 1, "frame": PULKOVO.area}, "either order", {"columns": "name lat lon"}),
        (f"Рп7,{GOOD}".encode("cp1251"), {}, "ENCODING.*Рп7", {"encoding": "Windows-1251"}),
        (f"é,{GOOD}".encode("cp1252"), {"encoding": "utf-8"}, "ENCODING", {"encoding": "latin-1"}),
        (f"A,{GOOD}", {"encoding": "hex"}, "ENCODING", {"encoding": ""}),
        ("A 22.7163 114.9871\nB 22.8 114.1", {"coordinates": 2}, "COORDINATES", {"coordinates": 1}),
        ("name,lat,lon\nA,22.5,114.1", {}, "COORDINATES", {"coordinates": 1}),
        ("A 22 40 30.5 114 10 05.5", {"coordinates": 1}, "COLUMNS", {"columns": "name,lat,lat,lat,lon,lon,lon"}),
        (f"p,X(54),Y(54),X(80),Y(80)\nA,{GOOD},{GOOD}", {}, "several pairs", {"columns": "name,-,-,north,east"}),
        ("p lat lon\nA 39 53.52 116 04.08", {"coordinates": 1}, "more numbers", {"columns": "name,lat,lat,lon,lon"}),
        (
            "A 39 53.52 116 04.08",
            {"coordinates": 1, "columns": "name,lat,lon"},
            "not clear",
            {"columns": "name,lat,lat,lon,lon"},
        ),
        (f"p,north,east,h\nA,{GOOD},45,12", {}, "more numbers", {"columns": "name,north,east,height,code"}),
        (f"A,{GOOD}", {"columns": "name,x,y"}, r"\(COLUMNS\) must", {"columns": ""}),
    ],
)
def test_what_is_ambiguous_names_the_parameter_that_settles_it(read, content, options, words, cure):
    with pytest.raises(InputError, match=words):
        read(content, **options)
    assert not read(content, **{**options, **cure})[0].problem


@pytest.mark.parametrize(
    "content",
    [
        "p,Lat (°S),Lon (°W)\nA,33.45,70.66",
        "p,Latitude South,Longitude West\nA,33.45,70.66W",
        "点,南纬,西经\nA,33.45,70.66",
        "p,lat,NS,lon,EW\nA,33.45,S,70.66,W",
        "Point name lat lon\nA -33.45 -70.66",
    ],
)
def test_a_hemisphere_in_a_title_or_in_a_column_of_its_own(read, content):
    (record,) = read(content, 1, Area())
    assert (record.name, record.north, record.east) == ("A", -33.45, -70.66)


def test_a_code_is_not_taken_for_a_height(read):
    assert read(f"Pt,Xm,Ym,Code,Elevation\nA,{GOOD},101,45.2")[0].height == 45.2
    full, short = (f"1 {GOOD} 45.1 101".replace(",", " "), f"2 {GOOD} 102".replace(",", " "))
    assert [record.cause for record in read(f"{full}\n{short}\n{full}")] == ["", "short", ""]


def test_packed_angles_read_as_decimal_degrees_are_warned_of(read):
    read("\n".join(f"P{i} 22.40{i * 5:02}1 114.10{i * 4:02}7" for i in range(12)), 1)
    assert "DD.MMSS" in read.source.warnings[0]


def test_kof_with_shifted_columns_and_other_records(read):
    lines = [
        " 00 note",
        " 05 Å 1212789.515 113987.851",
        " 09 91",
        "-05 OFF 1.0 2.0",
        "05 B 2430 1212789.515 113987.851 12.4",
        " 05 C 2430 12l2789.515 113987.851 12.4",
    ]
    records = read("\n".join(lines), name="a.kof")
    assert [(record.name, record.code, record.east) for record in records[:2]] == [
        ("Å", "", 113987.851),
        ("B", "2430", 113987.851),
    ]
    assert math.isnan(records[2].north)
    assert len(read.source.skipped) == 3


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"PK\x03\x04" + bytes(99), "binary"),
        (b"1," * LONGEST_LINE, "longer than"),
        (b"", "No row"),
        (f"A,{GOOD}\n".encode() * 999 + b"\0", "binary"),
    ],
    ids=["zip", "long", "empty", "late"],
)
def test_what_is_no_point_list_is_refused(read, content, words):
    with pytest.raises(InputError, match=words):
        read(content)


def test_arbitrary_bytes_give_points_or_our_own_error(read):
    generator = random.Random(6)
    samples = [path.read_bytes() for path in sorted((ROOT / "tests" / "data").glob("*_files/*"))]
    pieces = [
        b",",
        b";",
        b'"',
        b"\n",
        b" ",
        b"\t",
        b"-",
        b".",
        b"1e308",
        b"\xff",
        b"05",
        b"$2",
        "°²，٣".encode(),
        b"X",
        b"9" * 40,
    ]
    outcomes = set()
    for _ in range(2500):
        data = bytearray(generator.choice([*samples, generator.randbytes(40), b""])[:400])
        for _ in range(generator.randrange(8)):
            position = generator.randrange(len(data) + 1)
            data[position : position + generator.randrange(12)] = generator.choice([*pieces, generator.randbytes(1)])
        try:
            outcomes.add(
                len(read(bytes(data), generator.randrange(5), name=generator.choice(["a.dat", "a.kof", "a.csv"]))) > 0
            )
        except InputError:
            outcomes.add("refused")
    assert {True, "refused"} <= outcomes


def test_memory_does_not_grow_with_the_file(tmp_path):
    peaks = []
    for count in (20_000, 80_000):
        (tmp_path / "big.csv").write_text(f"点,{GOOD},5\n" * count, encoding="utf-8")
        tracemalloc.start()
        assert (
            sum(len(block.line) for block in PointFile(open_reader(tmp_path / "big.csv"), Coordinates.GRID).blocks())
            == count
        )
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.2 * peaks[0]
