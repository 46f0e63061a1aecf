"""The readers of instruments' files, on made-up files. Expected values are those written into each file."""

import math

import pytest
from oracles import ROOT
from pytest import approx

from gk_tools.core.files.base.coordinates import Coordinates
from gk_tools.core.files.base.input_file import InputFile
from gk_tools.core.files.base.metadata import FOOT, US_SURVEY_FOOT
from gk_tools.core.files.base.skipped import LineKind
from gk_tools.core.files.points.point_file import PointFile
from gk_tools.core.files.registry import FORMATS, format_of, open_reader
from gk_tools.core.messages import InputError

INSTRUMENT_MODULES = ("jobxml", "rw5", "nikon", "south", "zeiss", "rec500", "are", "gsi", "sdr")
NIKON = "CO,Nikon RAW data format V2.00\nCO,Dist Units: Metres\nCO,Coord Order: NEZ\n"
RW5 = "JB,NMJOB,DT01-01-2026,TM10:00:00\nMO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0\n"
SOUTH = "JOB     A\nINST    NTS\nUNITS   M,G\n"
SDR = "00NMSDR33 V04-04.02     01-May-26 10:00 111111\n"


class Read:
    """A file's points as a site system, so that no grid helps with the axes."""

    def __init__(self, path, columns="", coordinates=Coordinates.SITE):
        self.reader = open_reader(path)
        file = PointFile(self.reader, coordinates, columns)
        file.choose_layout(None)
        (self.block,) = file.blocks()
        block = self.block
        numbers = [[None if math.isnan(x) else x for x in axis] for axis in (block.north, block.east, block.height)]
        self.points = list(zip(block.name, block.code, *numbers))
        self.counts = dict(self.reader.skipped.counts)
        self.warnings = " ".join(self.reader.warnings + self.reader.skipped.warnings())


@pytest.fixture
def read(tmp_path):
    def reader(text, columns="", coordinates=Coordinates.SITE, encoding="utf-8"):
        (tmp_path / "points.txt").write_text(text, encoding)
        return Read(tmp_path / "points.txt", columns, coordinates)

    return reader


def m5(marking, *values, kind="PI1"):
    blocks = [f"{label:2}{number:>15} {unit:4}" for label, number, unit in values] + [" " * 22] * (3 - len(values))
    return f"For M5|Adr 00001|{kind:3} {marking:27}|{'|'.join(blocks)}| \n"


def xyz(labels="XYZ", unit="m"):
    return [(label, number, unit) for label, number in zip(labels, ("10.500", "-20.250", "50.000"))]


def rec500(name, code, first="10.500"):
    return f"   0002 {name:>19}{code:>5}    X {first:>12} Y {'-20.250':>13} Z {'50.000':>9} \n"


def sdr_point(name, first, second):
    return f"08KI{name:>16}{first:<16.3f}{second:<16.3f}{1:<16.3f}\n"


@pytest.mark.parametrize("ending", [".txt", ".dat", ".csv", ".xml"])
@pytest.mark.parametrize("point_format", [one for one in FORMATS if one.module in INSTRUMENT_MODULES])
def test_a_format_is_known_whatever_the_ending(point_format, ending, tmp_path):
    sample = ROOT / "tests" / "data" / "formats" / f"{point_format.module}{point_format.extensions[0]}"
    (tmp_path / f"a{ending}").write_bytes(sample.read_bytes())
    assert format_of(InputFile(tmp_path / f"a{ending}", "", lambda: None)) is point_format


@pytest.mark.parametrize(
    "text",
    [
        "CP,1,,1000.000,2000.000,5.000,A\nMP,2,,1001.000,2001.000,5.000,B\nST,3,,1002.000,2002.000,5.000,C\n",
        "CO,1000.000,2000.000,5.000\nSS,1001.000,2001.000,5.000\n",
        "SP,PN1,1000.000,2000.000\nGS,PN2,1001.000,2001.000\n",
        "STN 1000.000 2000.000 5.000\nBS 1001.000 2001.000 5.000\nSS 1002.000 2002.000 5.000\n",
        "   0001     1000.000     2000.000    5.000\n   0002     1001.000     2001.000    5.000\n",
        "1 X 1000.000 Y 2000.000 Z 5.000\n2 X 1001.000 Y 2001.000 Z 5.000\n",
        "110001-1,1000.0,2000.0\n110001-2,1001.0,2001.0\n",
        "110001-1 1000 2000\n110001-2 1001 2001\n",
        "5=1,1000.000,2000.000\n2=1,1001.000,2001.000\n",
    ],
)
def test_a_table_is_not_taken_for_records(text, tmp_path):
    (tmp_path / "a.txt").write_text(text)
    assert format_of(InputFile(tmp_path / "a.txt", "", lambda: None)).module not in INSTRUMENT_MODULES


@pytest.mark.parametrize(
    "text",
    [
        NIKON + "ST,1,,,,1.500,0.0000,0.0000\nSS,2,1.500,20.500,70.1000,90.1000,10:00:00,\n",
        "ST,1,,,,1.500,0.0000,0.0000\nSS,2,1.500,20.500,70.1000,90.1000,10:00:00,\n",
        RW5 + "LS,HI1.500,HR1.500\nSS,OP1,FP2,AR10.0000,ZE90.0000,SD20.000,--A\n",
        SOUTH + "STN     S1,1.500,\nSS      1,1.500,P\nSD      17.2500,98.1250,21.500\n",
        m5(f"{'7':>27}", ("SD", "24.622", "m"), ("Hz", "301.1402", "DMS"), ("V1", "89.1341", "DMS")),
        f"   0001 {'7':>19}{'':8} D {'24.622':>12} Hz{'301.1402':>13} V1{'99.1341':>9}\n",
        "2=S1\n3=1.500\n5=1\n6=1.500\n7=92.4486\n8=109.4524\n9=9.605\n",
        "410001+000A100  42....+00000000 \n110002+00000002 21.324+02000000 22.324+09000000 31...0+00052000 \n",
        "Job 12 of 2026\n" + "110002+00000002 21.324+02000000 22.324+09000000 31...0+00052000 \n" * 2,
        "<JOBFile><FieldBook><PointRecord><Name>1</Name><Circle/></PointRecord></FieldBook></JOBFile>",
    ],
)
def test_a_file_of_observations_is_named_as_raw(read, text):
    with pytest.raises(InputError, match="raw observations"):
        read(text)


@pytest.mark.parametrize(
    "text", [NIKON, RW5, "<JOBFile><Reductions><Point><Name>1</Name></Point></Reductions></JOBFile>"]
)
def test_a_file_without_observations_is_not_called_raw(read, text):
    with pytest.raises(InputError, match="holds no coordinates"):
        read(text)


def test_lengths_are_not_read_as_degrees(read):
    with pytest.raises(InputError, match="holds no degrees"):
        read(rec500("1", ""), coordinates=Coordinates.DEGREES)


@pytest.mark.parametrize(
    "text",
    [
        NIKON + "UP,1,,100,500,200,250,5,000,A\n",
        NIKON + "UP,1,,100.500,20",
        NIKON + "UP,1,,1 00.500,200.250,5.000,A\n",
        RW5 + "SP,PN1,N 100,500,E 200,250,EL5,000,--A\n",
        RW5 + "SP,PN1,N 100.500,E 200.2",
        SOUTH + "STN     1,1.500,\nXYZ     100,500,200,250,5,000\n",
        m5(f"{'1':>27}", *xyz())[:-36],
        rec500("2", "") * 2 + rec500("1", "")[:-18],
        rec500("2", "") * 2 + rec500("1", "").replace("10.500", "1.500"),
        "5=1\n37=100.500\n38=20",
        "5=1\n37=100.500\n39=5.000\n",
    ],
)
def test_a_damaged_record_is_a_row_without_a_point(read, text):
    found = read(text, "north,east")
    assert (found.points[-1][0], *found.points[-1][2:4]) == ("1", None, None)
    assert found.block.problem[-1]


def test_nikon_records_in_the_order_of_the_comments(read):
    found = read(
        "CO,Ruide Raw data\nCO,Dist Units: Feet US\nCO,Coord Order: ENZ\nUP,1,,650000.000,250000.000,120.000,CP\n"
        "ST,1,,2,,1.500,63.2606,63.2606\nSS,10,1.500,20.500,70.1000,90.1000, 10:00:00,\n"
        "SS,11,1.500,21.500,71.1000,90.1000, 10:01:00,\nCC,11,,650010.000,250020.000,,\n"
        "CO,Coord Order: NEZ\nMP,2,,250050.000,650100.000,121.000,\nZZ,3,,1.000,2.000,3.000,\n"
    )
    assert found.points == [
        ("1", "CP", 250000, 650000, 120),
        ("11", "", 250020, 650010, None),
        ("2", "", 250050, 650100, 121),
    ]
    assert found.reader.metadata.unit == US_SURVEY_FOOT
    assert found.counts == {LineKind.HEADER: 4, LineKind.OBSERVATION: 3, LineKind.POSSIBLE_POINT: 1}
    assert "1 point(s) occur only in raw observations or station set-ups, and were not imported: 10." in found.warnings


def test_a_name_that_ends_like_a_record_is_no_lost_line_break(read):
    assert read(NIKON + "UP,CAMP,,100.000,200.000,5.000,RAMP\n").points == [("CAMP", "RAMP", 100, 200, 5)]
    assert read(SDR + sdr_point("108AB", 600, 200)).points == [("108AB", "", 600, 200, 1)]


def test_columns_against_the_stated_order_get_a_warning(read):
    text = NIKON + "UP,1,,100.000,200.000,5.000,\n"
    assert read(text, "north,east").warnings == ""
    found = read(text, "east,north")
    assert found.points == [("1", "", 200, 100, 5)]
    assert "states the other order" in found.warnings


@pytest.mark.parametrize(
    "text",
    [
        NIKON.replace("NEZ", "XYZ") + "UP,1,,10.500,-20.250,50.000,\n",
        SOUTH + "STN     1,1.500,\nXYZ     10.500,-20.250,50.000\n",
        m5(f"{'1':>27}", *xyz("YXZ")),
        "For R4|KR       1|X       10.500 m   |Y      -20.250 m   |Z       50.000 m   |\n",
        "For R5|Adr 0001|KR      1|X       10.500 m   |Y      -20.250 m   |Z       50.000 m   |\n",
        rec500("1", ""),
    ],
)
def test_x_and_y_settle_nothing(read, text):
    with pytest.raises(InputError, match="either order"):
        read(text)
    assert read(text, "north,east").points == [("1", "", 10.5, -20.25, 50)]
    assert read(text, "name,code,east,north,height").points == [("1", "", -20.25, 10.5, 50)]


def test_jobs_of_known_and_unknown_order_are_not_mixed(read):
    point = sdr_point("1", 100, 200)
    with pytest.raises(InputError, match="Import each on its own"):
        read(SDR + point + SDR.replace("111111", "111121") + point)


def test_south_points_take_the_name_before_them(read):
    found = read(
        SOUTH + "STN     S1,1.500,PIN\nXYZ     1000.000,2000.000,100.000\nBS      S2,1.500,\n"
        "SD      0.0000,99.5000,50.000\nSS      1,1.500,P\nSD      17.2500,98.1250,21.500\n"
        "XYZ     1020.000,2005.000,100.600\n",
        "north,east",
    )
    assert found.points == [("S1", "PIN", 1000, 2000, 100), ("1", "P", 1020, 2005, 100.6)]
    assert found.counts == {LineKind.HEADER: 3, LineKind.OBSERVATION: 5}
    assert "not imported: S2." in found.warnings


@pytest.mark.parametrize(
    ("marking", "name", "code"),
    [
        (f"{'':10}{'16':5}{'6400':>12}", "6400", "16"),
        (f"{'1100':>19}CONTR", "1100", "CONTR"),
        (f"{'A_VERY_LONG_NAME':>27}", "A_VERY_LONG_NAME", ""),
        ("P 17   KERB", "P 17 KERB", ""),
    ],
)
def test_the_name_and_the_code_of_m5(read, marking, name, code):
    assert read(m5(marking, *xyz("NEZ"))).points == [(name, code, 10.5, -20.25, 50)]


def test_m5_values_go_by_their_labels_and_units(read):
    found = read(
        m5("INPUT", ("th", "1.500", "m"), kind="TI")
        + m5("1", *xyz("ENZ"))
        + m5("2", *xyz("NE", "ft"))
        + m5("3", *xyz("yxZ"))
        + m5("4", ("Z", "12.000", "m"))
    )
    assert found.points[0] == ("1", "", -20.25, 10.5, 50)
    assert found.points[1:] == [("2", "", approx(10.5 * FOOT), approx(-20.25 * FOOT), None)]
    assert found.counts == {LineKind.HEADER: 1, LineKind.POSSIBLE_POINT: 1, LineKind.OTHER_RECORD: 1}


def test_rec500_codes_are_no_coordinates(read):
    found = read("   0001 OR.COOR\n" + rec500("101", "0020") + rec500("602", "LIMIT") + "END\n", "north,east")
    assert found.points == [("101", "0020", 10.5, -20.25, 50), ("602", "LIMIT", 10.5, -20.25, 50)]
    assert (found.counts, found.warnings) == ({LineKind.HEADER: 2}, "")


@pytest.mark.parametrize("start", ["5={name}\n4={code}\n", "4={code}\n5={name}\n"])
def test_are_points_among_set_ups(read, start):
    found = read(
        "50=JOB\n2=S1\n37=1.000\n38=2.000\n3=1.650\n"
        + start.format(name="1", code="A")
        + "7=92.4486\n37=100.000\n38=200.000\n39=5.000\n"
        + start.format(name="2", code="B")
        + "7=93.0000\n"
        + start.format(name="3", code="C")
        + "38=400.000\n37=300.000\n"
    )
    assert found.points == [("1", "A", 100, 200, 5), ("3", "C", 300, 400, None)]
    assert "not imported: S1, 2." in found.warnings


def test_a_later_rw5_record_replaces_an_earlier(read):
    found = read(
        RW5 + "SP,PN1,N 1.0000,E 2.0000,EL3.0000,--OLD\nSP,PN2,N 10.0004,E 20.0000,EL30.0004,--PIN,5/8\n"
        "SP,PN3,N 5.0000,E 6.0000,EL0.0000,--\nSP,PN4,N 7.0000,E 8.0000,EL9.0000,--\nDP,PN4\n"
        "OC,OP2,N 10.00040,E 20.00000,EL30.000\nOC,OP3,N 5.00000,E 6.00000,EL17.439,--\n"
        "MO,AD0,UN0,SF1.00000000\n--GS,PN1,N 100.0000,E 200.0000,EL10.0000,--NEW\n--SP,PN9,N 1.000,E 2.000,EL 3.000\n"
    )
    assert found.points == [
        ("2", "PIN,5/8", 10.0004, 20, 30.0004),
        ("3", "", 5, 6, 17.439),
        ("1", "NEW", 30.48, 60.96, 3.048),
    ]
    assert (found.counts[LineKind.WITHDRAWN], found.counts[LineKind.POSSIBLE_POINT]) == (3, 1)


GPS = "GPS,PN1,LA-46.573012500000,LN-7.26,EL602.000000,--A\n"
GPS_JOB = RW5 + GPS + "--GS,PN1,N 1200010.0000,E 2600010.0000,EL550.0000,--A\nSP,PN2,N 1.000,E 2.000,EL3.000,--\n"


@pytest.mark.parametrize("coordinates", [Coordinates.DEGREES, Coordinates.PACKED])
def test_gps_records_are_packed_and_give_no_height(read, coordinates):
    found = read(GPS_JOB, coordinates=coordinates)
    lat, lon = -(46 + 57 / 60 + 30.125 / 3600), -(7 + 26 / 60)
    assert found.points == [("1", "A", approx(lat, abs=1e-12), approx(lon, abs=1e-12), None), ("2", "", *[None] * 3)]
    assert (found.block.extras[0][0], found.reader.metadata.crs) == ("602.000000", "EPSG:4326")
    assert "antenna" in found.warnings


def test_a_reader_can_be_tried_with_degrees_and_then_with_a_grid(read):
    reader = read(GPS_JOB, coordinates=Coordinates.DEGREES).reader
    (block,) = PointFile(reader, Coordinates.GRID).blocks()
    assert (block.height.tolist(), reader.warnings, reader.metadata.crs, reader.metadata.unit) == ([550, 3], [], "", 1)


def test_the_kind_of_coordinates_that_an_rw5_file_lacks(read):
    with pytest.raises(InputError, match="only latitudes and longitudes"):
        read(RW5 + GPS)
    with pytest.raises(InputError, match="no latitudes and longitudes"):
        read(RW5 + "SP,PN2,N 1.000,E 2.000,EL3.000,--\n", coordinates=Coordinates.DEGREES)
    assert read(GPS_JOB + GPS.replace("PN1", "PN3")).points[-1] == ("3", "A", None, None, None)


@pytest.mark.parametrize(("data", "name"), [("000A101 ", "A101"), ("    A101", "A101"), ("000A 101", "A 101")])
def test_gsi_names_with_blanks(read, data, name):
    found = read(f"110001+{data} 81..00+00511000 82..00+00521000 83..00+00003000 71....+00OAK 2 \n")
    assert found.points == [(name, "OAK 2", 521, 511, 3)]


def test_sdr_notes_give_the_unit_and_the_order(read):
    header = SDR.replace("111111", "121121")
    found = read(header + "13DU3:US Feet:\n13NMCoord Order: ENZ\n" + sdr_point("1", 600, 200))
    assert (found.points, found.reader.metadata.unit) == ([("1", "", 200, 600, 1)], US_SURVEY_FOOT)


def test_an_unclear_code_page_matters_only_in_a_point(read):
    header = SDR.replace("May", "мая")
    assert len(read(header + sdr_point("1", 600, 200), encoding="cp866").points) == 1
    with pytest.raises(InputError, match="ENCODING"):
        read(header + sdr_point("мая", 600, 200), encoding="cp866")


def test_a_chinese_name_fills_two_columns_for_each_character(read):
    found = read(SDR + sdr_point("ABCD1", 600, 200).replace("ABCD", "控制"), encoding="gbk")
    assert found.points == [("控制1", "", 600, 200, 1)]


def job_point(tag, name, more=""):
    grid = "<Grid><North>1.5</North><East>2.5</East><Elevation/></Grid>"
    return f'<{tag} ID="{name}"><Name>{name}</Name>{more}{grid}</{tag}>\n'


FIELD_BOOK = (
    "<FieldBook>"
    + job_point("PointRecord", "1")
    + job_point("PointRecord", "2", "<Deleted>true</Deleted>")
    + "<PointRecord><Name>3</Name><Circle/></PointRecord></FieldBook>"
)


@pytest.mark.parametrize("reductions", ["", job_point("Point", "1") + job_point("Point", "2")])
def test_jobxml_without_its_deleted_points(read, reductions):
    found = read(f"<JOBFile>{FIELD_BOOK}<Reductions>{reductions}</Reductions></JOBFile>")
    assert found.points == [("1", "", 1.5, 2.5, None)]
    assert "not imported: 3." in found.warnings
