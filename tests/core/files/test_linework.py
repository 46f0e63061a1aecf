"""The shapes of KOF, and LandXML's parcels and plan features. KOF's rules are those of Norkart's specification 2.00."""

import random
import re
import tracemalloc

import numpy as np
import pytest
from landxml_samples import ORIGIN, alignment, document, outline, railway
from pytest import approx

from gk_tools.core.files.base.skipped import LineKind
from gk_tools.core.files.linework import kof_lines, landxml_elements, landxml_points
from gk_tools.core.files.registry import open_reader
from gk_tools.core.messages import InputError
from gk_tools.core.shapes.shape import ShapeKind

LINE, POLYGON = ShapeKind


@pytest.fixture
def reader_of(tmp_path):
    def reader_of(text, name="a.kof", **more):
        (tmp_path / name).write_text(text if isinstance(text, str) else "\n".join(text), encoding="utf-8")
        return open_reader(tmp_path / name, **more)

    return reader_of


def kof(name, north=None, east=0, remark=""):
    """Without a northing, the name is also the northing."""
    return f" 05 {name:<10} {'7002':8} {name if north is None else north:12.3f} {east:11.3f} {5:8.3f} {remark}"


def northings(reader, kind=LINE):
    return [path[:, 0].tolist() for shape in reader.shapes(kind) for path in shape.paths]


def records(text):
    """Numbers under 30 are points, and the others instructions."""
    return [kof(int(word), east=int(word) ** 2) if int(word) < 30 else f" 09_{word}" for word in text.split()]


@pytest.mark.parametrize(
    ("text", "lines", "polygons"),
    [
        ("1 91 2 3 99 4", [[2, 3]], []),
        ("91 1 2 91 3 4", [[1, 2], [3, 4]], []),
        ("91 1 2 3 96 4 91", [], [[1, 2, 3, 1]]),
        ("91 1 2 3 1 96", [], [[1, 2, 3, 1]]),
        ("91 1 2 94 3 4 99", [[1, 2]], []),
        ("91 1 39 2 99", [[1, 2]], []),
        ("72 1 2 3 4 5 99", [[1, 3, 5], [2, 4]], []),
        ("83 1 2 3 4 5 6 7 8 9 99", [[1, 6, 7], [2, 5, 8], [3, 4, 9]], []),
        ("82 1 2 3 4 5 6 96", [], [[1, 4, 5, 1], [2, 3, 6, 2]]),
        ("79 " + " ".join(map(str, range(1, 19))), [[n, n + 9] for n in range(1, 10)], []),
        ("1 2 99 96", [], []),
    ],
)
def test_kofs_line_codes(reader_of, text, lines, polygons):
    reader = reader_of(records(text))
    assert (northings(reader), northings(reader, POLYGON)) == (lines, polygons)
    assert reader.shape_kinds == {kind for kind, found in ((LINE, lines), (POLYGON, polygons)) if found}


def test_single_and_switched_off_points_are_no_part_of_a_line(reader_of):
    reader = reader_of([" 09 91 18  !SH.18", kof(1), kof(2, remark="37"), "-" + kof(3)[1:], kof(4), " 09 99"])
    assert (northings(reader), len(list(reader.rows()))) == ([[1, 4]], 3)


@pytest.mark.parametrize("third", [" 03 3 100.0000 99.0000 12.000", " 35 3 60.1 11.1", " O5 3 3.0 0.0", " 05 3"])
def test_a_point_without_coordinates_keeps_its_turn_and_is_named(reader_of, third):
    reader = reader_of([" 09 72", kof(1), kof(2), third, kof(4), kof(5), kof(6)])
    assert northings(reader) == [[1, 5], [2, 4, 6]]
    assert "line 4" in next(reader.shapes(LINE)).problems["missing point"]


def test_a_line_has_the_axis_order_of_its_points(reader_of):
    header = " 01 JOB          01012020   2      22 0000 $21100000000"
    assert northings(reader_of([header, " 09 91", kof(1, east=7), kof(2, east=8)])) == [[7, 8]]


@pytest.mark.parametrize(
    ("angles", "end", "degrees"), [((0, 100, 250), 99, 250), ((90, 60, 20, -30), 99, -120), ((0, 90, 200), 96, 360)]
)
def test_arcs_through_points(reader_of, angles, end, degrees):
    points = [kof(1, 40 * np.sin(angle), 40 * np.cos(angle)) for angle in np.radians(angles)]
    (shape,) = reader_of([" 09 93", *points, f" 09 {end}"]).shapes(LINE if end == 99 else POLYGON)
    positions = shape.paths[0][:, 1] + 1j * shape.paths[0][:, 0]
    assert np.abs((positions[1:] + positions[:-1]) / 2) == approx(40, abs=0.0015)  # the points have millimetres
    assert np.degrees(np.angle(positions[1:] / positions[:-1]).sum()) == approx(degrees, abs=0.01)


@pytest.mark.parametrize("radius", [5, -5])
def test_a_positive_radius_turns_right(reader_of, radius):
    """Northward over a chord of 8, such an arc bulges 2 to the west."""
    (shape,) = reader_of([" 09 91", kof(0), f" 08 141 {radius}.000 !Radius", kof(8), kof(9)]).shapes(LINE)
    path = shape.paths[0]
    assert np.hypot(path[:-1, 0] - 4, path[:-1, 1] - 0.6 * radius) == approx(5)
    assert (np.abs(path[:, 1]).max(), path[-1].tolist()) == (approx(2, abs=0.001), [9, 0, 5])


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (records("92 1 2 3"), "Splines"),
        (records("91 1 50 2 3"), "smoothing"),
        ([" 09 91", kof(1), " 08 142 50", kof(2)], "clothoids"),
        ([" 09 91", kof(1), " 08 141 2", kof(9)], "radius 2"),
        (records("93 1 2"), "three points"),
        (records("91 1 99"), "No geometry: a line needs two"),
        (records("91 1 2 96"), "No geometry: a polygon needs three"),
    ],
)
def test_what_is_wrong_with_a_kof_line_is_named(reader_of, lines, words):
    (shape,) = [shape for kind in ShapeKind for shape in reader_of(lines).shapes(kind)]
    assert words in " ".join(shape.problems.values())


OTHER_LINES = {
    " 00 A comment with 1.0 2.0": LineKind.HEADER,
    " 01 JOB          12.10.88     E18": LineKind.HEADER,
    " 09 Made by version 5.5": LineKind.HEADER,
    " 20 0.0 0.0": LineKind.HEADER,
    "-05 PPPPPPPPPP KKKKKKKK XXXXXXXX.XXX YYYYYYY.YYY ZZZZ.ZZZ": LineKind.HEADER,
    "--------": LineKind.HEADER,
    "! A remark": LineKind.HEADER,
    " 02 S1                  1.330 31": LineKind.OBSERVATION,
    " 04 P1         7002     198.3444   10.210  100.123": LineKind.OBSERVATION,
    "-03 P1         7002     198.3444  99.7764  204.333": LineKind.OBSERVATION,
    " 43 P1 -193.0804 -1729.5070 191.3175": LineKind.OBSERVATION,
    " 84 P1 1.49347 19.363 31": LineKind.OBSERVATION,
    "-05 P1         7002      6540000.000  314000.000": LineKind.WITHDRAWN,
    " 06 P1 A 10.000 5.000 45.333": LineKind.OTHER_RECORD,
    " 08 160 10 5": LineKind.OTHER_RECORD,
    " 09_91": LineKind.OTHER_RECORD,
    " 77 unknown": LineKind.OTHER_RECORD,
    " 35 P1 7002 60.189423981 11.100377276 202.7476": LineKind.POSSIBLE_POINT,
    " 45 P1 3193028.6421 603203.4872 5470028.4861": LineKind.POSSIBLE_POINT,
    " 15 P1 6540000.000 314000.000": LineKind.POSSIBLE_POINT,
    "-14017.773 222614.512": LineKind.POSSIBLE_POINT,
}


@pytest.mark.parametrize(("text", "kind"), OTHER_LINES.items())
def test_each_kof_record_is_counted_under_its_kind(reader_of, text, kind):
    reader = reader_of([kof(1), text])
    assert (len(list(reader.rows())), reader.skipped.counts) == (1, {kind: 1})


@pytest.mark.parametrize(
    ("lines", "crs"),
    [
        ([" 00 Spatial Reference ID (SRID): 5110 (NTM10)"], "EPSG:5110"),
        ([" 00 From EPSG:5110 to EPSG:25832"], ""),
        ([" 00 EPSG:5110", " 01 JOB          01012020   2      22 0000 $11100000000"], "EPSG:25832"),
    ],
)
def test_a_comment_names_the_crs_if_no_header_does(reader_of, lines, crs):
    assert reader_of([*lines, kof(1)]).metadata.crs == crs


def test_ellipsoidal_heights_and_feet_are_warned_of(reader_of):
    reader = reader_of([" 01 JOB          01012020   2      22 0000 $11200000000", " 50" + kof(1)[3:]])
    assert [row.cells[:5] for row in reader.rows()] == [["1", "7002", "1.000", "0.000", "5.000"]]
    assert ["ellipsoid" in reader.warnings[0], "feet" in reader.warnings[1]] == [True, True]


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [
        (" 35 P1 7002 60.189423981 11.100377276 202.7476", "a.kof", "in degrees"),
        (" 84 P1 1.49347 19.363 31", "a.kof", "raw observations"),
        (document("<Surfaces><Surface/></Surfaces>"), "a.xml", "only surfaces"),
    ],
)
def test_a_file_without_points_is_named_as_what_it_is(reader_of, text, name, words):
    with pytest.raises(InputError, match=words):
        reader_of(text, name)


POINTS = (
    '<CgPoints><CgPoint name="a">0 0 1</CgPoint><CgPoint name="b">10 0 2</CgPoint><CgPoint name="c">10 10</CgPoint>'
    '<CgPoint name="a" pntRef="a"/><CgPoint name="alias" pntRef="c"/><CgPoint name="loop" pntRef="loop"/></CgPoints>'
)


def side(start, end):
    return f'<Line><Start pntRef="{start}"/><End pntRef="{end}"/></Line>'


def parcel(geometry, more=""):
    return f'<Parcel name="P"><Center>5 5</Center><CoordGeom>{geometry}</CoordGeom>{more}</Parcel>'


@pytest.mark.parametrize(
    "geometry",
    [
        side("a", "b") + side("b", "alias") + side("c", "a"),
        side("b", "a") + side("c", "b") + side("c", "a"),
        "<Chain>a b c</Chain>",
        "<Chain>a b c a</Chain>",
        '<IrregularLine><Start pntRef="a"/><End pntRef="c"/><PntList3D>10 0 2</PntList3D></IrregularLine>'
        + side("c", "a"),
        side("a", "b") + "<IrregularLine><PntList2D>10 0 10 10 0 0</PntList2D></IrregularLine>",
    ],
)
def test_a_parcel_whose_points_come_later_in_the_file(reader_of, geometry):
    (shape,) = reader_of(document(parcel(geometry) + POINTS), "a.xml").shapes(POLYGON)
    np.testing.assert_array_equal(shape.paths, [[[0, 0, 1], [10, 0, 2], [10, 10, np.nan], [0, 0, 1]]])
    assert shape.problems == {}


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (parcel("<Chain>a b x</Chain>"), 'no coordinates for the point "x"'),
        (parcel("<Chain>a b loop</Chain>"), 'no coordinates for the point "loop"'),
        (parcel("<Chain>a b c</Chain>") + '<CgPoint name="b">11 0</CgPoint>', 'Several points are called "b"'),
        (parcel(side("a", "b") + side("b", "c")), "gap of 14.142 m"),
    ],
)
def test_what_is_wrong_with_a_parcel_is_named(reader_of, body, words):
    (shape,) = reader_of(document(POINTS + body), "a.xml").shapes(POLYGON)
    assert words in " ".join(shape.problems.values())


def test_parcels_in_parcels(reader_of):
    body = f'<Parcel name="Whole"><Parcels>{parcel("<Chain>a b c</Chain>")}<Parcel pclRef="P"/></Parcels></Parcel>'
    assert [shape.name for shape in reader_of(document(POINTS + body), "a.xml").shapes(POLYGON)] == ["P"]


@pytest.mark.parametrize(
    ("start", "piece", "count", "words"),
    [
        ("<LandXML>", "<a>", 3_000_000, "nested over 100 deep"),
        ("<LandXML><CgPoint>", "1234567 89", 2_100_000, "over 20 MB of text"),
        ('<LandXML><CgPoint name="', "点", 800_000, "over 2 MB"),
        ("<LandXML><!--", "x", 2_200_000, "over 2 MB"),
        ("<LandXML>", "<a{}/>", 100_000, "too many different"),
        ("<!DOCTYPE a [", '<!ATTLIST a b{} CDATA "c">', 10, "DOCTYPE"),
    ],
)
def test_xml_past_a_limit_is_refused_before_it_is_held(tmp_path, start, piece, count, words):
    body = "".join(map(piece.format, range(count))) if "{}" in piece else piece * count
    (tmp_path / "a.xml").write_text(start + body, encoding="utf-8")
    tracemalloc.start()
    with pytest.raises(InputError, match=words):
        open_reader(tmp_path / "a.xml")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 15e6


@pytest.mark.parametrize(
    ("module", "limit", "name", "words"),
    [
        (kof_lines, "MOST_VERTICES", "a.kof", "more than 2 points"),
        (landxml_elements, "_MOST_ELEMENTS", "a.xml", "over 2 XML elements"),
        (landxml_points, "_MOST_NAMES", "a.xml", "more than 2 points by name"),
    ],
)
def test_a_shape_past_a_limit_stops_only_the_shapes(reader_of, monkeypatch, module, limit, name, words):
    monkeypatch.setattr(module, limit, 2)
    text = records("91 1 2 3 96") if name == "a.kof" else document(POINTS + parcel("<Chain>a b c</Chain>"))
    reader = reader_of(text, name)
    assert len(list(reader.rows())) == 3
    with pytest.raises(InputError, match=words):
        list(reader.shapes(POLYGON))


PROFILE = (
    '<PVI>0 9</PVI><ParaCurve length="90">200 12</ParaCurve><CircCurve radius="900" length="27">500 7</CircCurve>'
    '<UnsymParaCurve lengthIn="20" lengthOut="70">800 11</UnsymParaCurve><PVI>1200 9</PVI>'
)
WHOLE = {
    "a.xml": document(
        POINTS
        + alignment(railway().xml, PROFILE, more='<StaEquation staInternal="600" staAhead="650"/>')
        + parcel(
            side("a", "b") + "<Chain>b alias</Chain><IrregularLine><PntList2D>10 10 0 0</PntList2D></IrregularLine>"
        )
        + f"<PlanFeature><CoordGeom>{outline(0, 5, 5j)}</CoordGeom></PlanFeature>"
    ),
    "a.kof": "\n".join([*OTHER_LINES, *records("93 1 2 3 4 96 83 1 2 3 4 5 6 91 7"), " 08 141 90", *records("8 9 96")]),
}
ODD_WORDS = ["", "0", "-1", "1e-320", "1e-9", "9e11", "1e308", "nan", "INF", "x", "²", "93", "96", str(ORIGIN.real)]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", WHOLE)
def test_damaged_files_give_whole_shapes_or_a_message(reader_of, name):
    generator, outcomes = random.Random(24), set()
    for _ in range(250):
        pieces = re.split(r"(-?\d[\d.]*|\n|<Line>.*?</Line>)", WHOLE[name])
        for _ in range(generator.randint(1, 5)):
            index = generator.randrange(1, len(pieces), 2)
            pieces[index] = generator.choice([generator.choice(ODD_WORDS), generator.choice(pieces[1::2])])
        text = "".join(pieces)[: generator.choice([None] * 9 + [generator.randrange(900)])]
        try:
            reader = reader_of(text, name)
            rows, shapes = list(reader.rows()), [shape for kind in ShapeKind for shape in reader.shapes(kind)]
        except InputError:
            outcomes.add("refused")
            continue
        if reader.format_name == "KOF":
            assert len(rows) + len(reader.skipped) == sum(bool(line.strip()) for line in text.split("\n"))
        for shape in shapes:
            outcomes.add("drawn" if shape.paths else "named")
            assert shape.paths or shape.problems
            assert all(len(path) > 1 and np.isfinite(path[:, :2]).all() for path in shape.paths)
            assert not any(np.isinf(path).any() for path in shape.paths)
    assert outcomes == {"refused", "drawn", "named"}
