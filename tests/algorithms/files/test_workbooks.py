"""Workbooks, written here as ECMA-376 and ODF 1.2 describe them. The made-up angles.xls was written by xlwt."""

import random
import struct
import tracemalloc
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from oracles import ROOT
from pytest import approx
from qgis.core import QgsProcessingException
from support import run

from gk_tools.algorithms.common.reading.workbook import Workbook
from gk_tools.core.files.workbooks.compound_file import stream_in
from gk_tools.core.files.workbooks.sheet import is_time_format, time_text
from gk_tools.core.messages import InputError

XLS = ROOT / "tests" / "data" / "workbooks" / "angles.xls"
TITLES = ("name", "lat", "lon", "pdop", "height")
POINTS = [("007", 55.75, 37.62), ("B", 54, 36), ("C", 55.7512345, 37.5)]


def packed(path, parts):
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, pieces in parts.items():
            with archive.open(name, "w") as part:
                for piece in [pieces] if isinstance(pieces, str) else pieces:
                    part.write(piece.encode())
    return path


def xlsx_parts(rows, strings=()):
    links = {"worksheet": "/xl/worksheets/a.xml", "styles": "styles.xml", "sharedStrings": "texts.xml"}
    links = "".join(f'<Relationship Id="{kind}" Type="x/{kind}" Target="{to}"/>' for kind, to in links.items())
    return {
        "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]°mm′ss.00″"/></numFmts>'
        '<cellStyleXfs><xf numFmtId="21"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="46"/>'
        '<xf numFmtId="14"/></cellXfs></styleSheet>',
        "xl/texts.xml": f"<sst>{''.join(f'<si>{text}</si>' for text in strings)}</sst>",
        "xl/worksheets/a.xml": ["<worksheet><sheetData>", *rows, "</sheetData></worksheet>"],
    }


def ods_parts(rows):
    return {"content.xml": f'<o:spreadsheet><t:table t:name="A">{"".join(rows)}</t:table></o:spreadsheet>'}


def ods_row(cells, count=1):
    return f'<t:table-row t:number-rows-repeated="{count}">{"".join(cells)}</t:table-row>'


def ods_cell(text="", attributes=""):
    return f"<t:table-cell {attributes}><x:p>{text}</x:p></t:table-cell>"


def angles_in_xlsx():
    header = "".join(f'<c t="s"><v>{index}</v></c>' for index in range(len(TITLES)))
    rows = [
        f'<row><c t="inlineStr"><is><t>{name}</t></is></c><c s="1"><v>{lat / 24}</v></c><c s="2"><v>{lon / 24}</v></c>'
        "<c><v>1.2</v></c><c><f>1+34.2</f><v>35.200000000000003</v></c></row>"
        for name, lat, lon in POINTS
    ]
    return xlsx_parts([f"<row>{header}</row>", *rows], [f"<t>{title}</t>" for title in TITLES])


def angles_in_ods():
    def time(degrees):
        return ods_cell("00:00", f'o:time-value="PT{int(degrees)}H00M{degrees % 1 * 3600:.6f}S"')

    numbers = [ods_cell("1", 'o:value="1.2"'), ods_cell("35", 'o:value="35.2"')]
    rows = [ods_row([ods_cell(name), time(lat), time(lon), *numbers]) for name, lat, lon in POINTS]
    empty = ods_row([ods_cell(attributes='t:number-columns-repeated="16384"')], 1_048_000)
    return ods_parts([ods_row(map(ods_cell, TITLES)), *rows, empty])


def cells_of(path):
    return [(row.line, row.cells) for row in Workbook(path, lambda: None).sheet("").rows()]


@pytest.mark.parametrize("parts", [angles_in_xlsx(), angles_in_ods(), None], ids=["xlsx", "ods", "xls"])
def test_the_header_and_angles_that_are_kept_as_times(folder, parts):
    path = packed(folder / "a.xlsx", parts) if parts else XLS
    result = run("importpoints", FILE=path, COORDINATES=1, DATUM="EPSG:4326")
    assert [(row["name"], row["lat"], row["lon"]) for row in result.rows] == [approx(one, abs=1e-9) for one in POINTS]
    assert [(row["height"], row["pdop"], row["line"]) for row in result.rows] == [(35.2, "1.2", n) for n in (2, 3, 4)]
    assert result.log.warnings == []


@pytest.mark.parametrize(
    ("code", "is_time"),
    [
        ('[h]"d"mm"m"ss"s"', True),
        ("[Red][$-F400]h:mm:ss AM/PM", True),
        ("[hh]\\°mm\\'", True),
        ("yyyy-mm-dd hh:mm", False),
        ('0.000 "metres"', False),
        ("0.000\\s;[White]0", False),
        ("General", False),
    ],
)
def test_which_formats_are_times(code, is_time):
    assert is_time_format(170, {170: code}) == is_time


def test_times_as_text():
    hours = (-0.5, 10 - 1e-13, 10 + 10.25 / 3600, 24 * 45_000.5)
    assert list(map(time_text, hours)) == ["-0:30:00", "10:00:00", "10:00:10.25", ""]


def test_sparse_cells_and_texts_in_pieces(folder):
    strings = ["<r><t>P</t></r><r><t>1</t></r><rPh><t>sound</t></rPh>"]
    row = '<row r="7"><c r="A7" t="s"><v>0</v></c><c r="C7"><v>5000.5</v></c><c><v>114.09999999999999</v></c></row>'
    assert cells_of(packed(folder / "a.xlsx", xlsx_parts([row], strings))) == [(7, ["P1", "", "5000.5", "114.1"])]
    name = "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation><x:p>P<x:s/>1</x:p></t:table-cell>"
    twice = ods_cell(attributes='o:value="5.5" t:number-columns-repeated="2"')
    rows = [ods_row([ods_cell()], 6), ods_row([name, "<t:covered-table-cell/>", twice], 2)]
    assert cells_of(packed(folder / "a.ods", ods_parts(rows))) == [(n, ["P 1", "", "5.5", "5.5"]) for n in (7, 8)]


@pytest.mark.parametrize(("system", "date"), [("0", "1998/07/05"), ("1", "2002/07/06")])
def test_dates_stay_dates(folder, system, date):
    """Day 35981 is 5 July 1998, and the other system starts 1462 days later."""
    parts = xlsx_parts(
        ['<row><c><v>5.5</v></c><c><v>6.5</v></c><c s="3"><v>35981</v></c><c s="2"><v>35981.5</v></c></row>']
    )
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(
        "<sheets>", f'<workbookPr date1904="{system}"/><sheets>'
    )
    assert cells_of(packed(folder / "a.xlsx", parts)) == [(1, ["5.5", "6.5", date, f"{date} 12:00:00"])]


NUMBERS = ods_cell(attributes='o:value="5.5" t:number-columns-repeated="400"')


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        (xlsx_parts(["<c/>" * 100_000] * 210), "5 million cells"),
        (xlsx_parts([" " * 10**6] * 301), "300 MB"),
        (xlsx_parts(['<row><c r="XFD1"><v>1</v></c></row>']), "500 columns"),
        (xlsx_parts(["<row>", '<c t="s"><v>0</v></c>' * 400, "</row>"], [f"<t>{'x' * 30_000}</t>"]), "65536 char"),
        (xlsx_parts(["<a>" * 1000]), "nested"),
        (ods_parts(["<t:table/>" * 1000]), "1000 sheets"),
        (ods_parts([ods_row([NUMBERS], 1_000_000)]), "5 million cells"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_small_file_with_too_much_in_it_is_refused_before_that_is_held(folder, parts, words):
    path = packed(folder / "a.xlsx", parts)
    tracemalloc.start()
    with pytest.raises(InputError, match=words):
        cells_of(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10e6


def test_an_xls_file_that_claims_too_many_cells(folder):
    dimensions = struct.Struct("<HHIIHH")
    data = XLS.read_bytes().replace(
        dimensions.pack(0x200, 14, 0, 4, 0, 5), dimensions.pack(0x200, 14, 0, 65536, 0, 256)
    )
    (folder / "a.xls").write_bytes(data)
    with pytest.raises(QgsProcessingException, match="5 million cells"):
        run("importpoints", FILE=folder / "a.xls")


def test_a_short_stream_is_kept_in_small_sectors():
    """[MS-CFB] 2.4. The sectors are: the table of chains, the directory, the small sectors' table, and those."""
    end = 0xFFFFFFFE

    def sector(*numbers):
        return struct.pack(f"<{len(numbers)}I", *numbers).ljust(512, b"\xff")

    def entry(name, first, size):
        return struct.pack("<64sH50xII4x", name.encode("utf-16-le"), 2 * len(name) + 2, first, size)

    header = struct.pack("<30xH12x9I", 9, 1, 1, 0, 4096, 2, 1, end, 0, 0).ljust(512, b"\xff")
    directory = (entry("Root Entry", 3, 128) + entry("Workbook", 1, 70)).ljust(512, b"\0")
    data = header + sector(end, end, end, end) + directory + sector(end, 0) + b"b" * 64 + b"a" * 448
    assert stream_in(data, ("workbook",)) == b"a" * 64 + b"b" * 6


def test_damaged_workbooks_give_rows_or_our_own_error(folder):
    generator, outcomes = random.Random(24), set()
    for _ in range(100):
        parts = {name: "".join(text) for name, text in generator.choice([angles_in_xlsx, angles_in_ods])().items()}
        name = generator.choice(list(parts))
        pieces = parts[name].split('"')
        pieces[generator.randrange(len(pieces))] = generator.choice(["", "-1", "9" * 30, "x", "²", "s", "nan"])
        data = bytearray(XLS.read_bytes())
        data[generator.randrange(8, len(data))] = generator.randrange(256)
        (folder / "a.xls").write_bytes(data)
        for path in (packed(folder / "a.xlsx", {**parts, name: '"'.join(pieces)}), folder / "a.xls"):
            try:
                outcomes.add((path.suffix, bool(cells_of(path))))
            except InputError:
                outcomes.add((path.suffix, False))
    assert len(outcomes) == 4
