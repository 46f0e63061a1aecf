"""Each kind of entity, against ezdxf's own transform or a closed formula."""

import cmath
import math

import ezdxf
import numpy as np
import pytest
from cad import TILTED, UPSIDE_DOWN, ByFormula, bare_drawing, differences, every_entity, rewritten, similarity
from ezdxf.math import Vec3

from gk_tools.core.drawings.entities.registry import SINGLE_RECORDS
from gk_tools.core.messages import InputError

TURNED, MATRIX = similarity()
RAISED = ByFormula(lambda x, y, z: (x + 100, y + 200, z + 5))
TO_METRES = ByFormula(lambda x, y, z: (x / 1000, y / 1000, z / 1000))
SHEARED = ByFormula(lambda x, y, z: (x * 1.001, y, z))
# Conformal, like a change of zone: a line of length L along x bends by 1e-7 · L² / 4.
CURVED = ByFormula(lambda x, y, z: (x - 2e-7 * x * y, y + 1e-7 * (x * x - y * y), z))


@pytest.fixture
def document():
    return ezdxf.new("R2018")


def values_of(result, code):
    lines = result.data.splitlines()
    return [float(value) for key, value in zip(lines[::2], lines[1::2]) if int(key) == code]


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
@pytest.mark.parametrize(("extrusion", "z"), [((0, 0, 1), 0), ((0, 0, 1), 35), (UPSIDE_DOWN, 35), (TILTED, 35)])
def test_every_entity_as_ezdxf_moves_it(version, extrusion, z, tmp_path):
    result = rewritten(every_entity(version, extrusion, z), TURNED, tmp_path)
    original, moved = ezdxf.readfile(tmp_path / "in.dxf").modelspace(), result.document
    assert (result.moved, result.failed, len(moved.modelspace())) == (len(original), 0, len(original))
    found = [
        (theirs.dxftype(), differences(theirs, ours, MATRIX)) for theirs, ours in zip(original, moved.modelspace())
    ]
    assert [pair for pair in found if pair[1]] == []
    assert not result.warned("bends")
    assert not moved.audit().has_errors


BY_FORMULA = {  # the tags before, and those after a quarter turn with a scale of 1.02
    "SHAPE 10=1 20=0 40=2 2=BOX": {20: 1.02, 40: 2.04, 50: 90},
    "ATTDEF 10=1 20=0 40=2 1=a 11=2 21=0 74=2": {20: 1.02, 21: 2.04, 50: 90},
    "TOLERANCE 10=1 20=0 1=a": {20: 1.02, 11: 0, 21: 1},
    "ACAD_TABLE 2=*T1 10=1 20=0 11=1 21=0 171=1 11=7 21=7": {20: 1.02},
    "LIGHT 40=3 10=1 20=0 11=2 21=0 42=10": {20: 1.02, 21: 2.04, 40: 3, 42: 10.2},
    "PDFUNDERLAY 10=1 20=0 41=2": {20: 1.02, 41: 2.04, 42: 1.02, 50: 90},
    "DWFUNDERLAY 10=1 20=0": {20: 1.02, 41: 1.02},
    "DGNUNDERLAY 10=1 20=0 50=300": {20: 1.02, 50: 30},
    "INSERT 2=A 10=1 20=0 70=2 71=2 44=10 45=20": {44: 10.2, 45: 20.4, 50: 90},
    "ARC 10=0 20=0 40=1 50=0 51=360": {50: 90, 51: 450},
    "MLINE 40=2 10=1 20=0 11=1 21=0 12=1 22=0 13=0 23=1 41=-1": {40: 2.04, 41: -1.02, 22: 1, 13: -1},
    "DIMENSION 10=5 20=1 70=32 42=5 13=0 23=0 14=5 24=0": {42: 5.1, 50: 90, 51: 270, 24: 5.1},
    "DIMENSION 10=5 20=1 70=5 42=0.5 13=1 23=0 14=5 24=0 15=0 25=2": {42: 0.5, 15: -2.04},
    "LARGE_RADIAL_DIMENSION 10=5 20=1 100=AcDbRadialDimensionLarge 13=1 23=0 14=2 24=0 15=3 25=0": {25: 3.06},
    "MTEXT 10=1 20=0 1=a 101=Embedded 10=1 20=0 11=1 21=0 44=50": {44: 51},
    "POINT 10=1 20=0 1001=A 1010=1 1020=0 1040=3 1011=2 1021=0 1012=1 1022=0 1013=1 1023=0 1041=5 1042=2": {
        1010: 1,
        1020: 0,
        1040: 3,
        1021: 2.04,
        1022: 1.02,
        1023: 1,
        1041: 5.1,
        1042: 2.04,
    },
}


@pytest.mark.parametrize("entity", BY_FORMULA)
def test_what_ezdxf_does_not_move(entity, tmp_path):
    result = rewritten(bare_drawing(f"0={entity}"), similarity(90, 1.02, 0, 0)[0], tmp_path)
    assert {code: values_of(result, code)[0] for code in BY_FORMULA[entity]} == pytest.approx(
        BY_FORMULA[entity], abs=1e-6
    )


def test_every_listed_type_is_tested():
    tested = {entity.dxftype() for entity in every_entity().modelspace()} | {text.split()[0] for text in BY_FORMULA}
    assert {kind.decode() for kind in SINGLE_RECORDS} - tested == {"ATTRIB", "MLEADER"}  # in an insert; another name


def test_an_embedded_text_repeats_its_place_with_the_codes_exchanged(tmp_path):
    drawing = bare_drawing("0=MTEXT 10=7 20=0 1=a 101=Embedded 10=1 20=0 11=7 21=0")
    result = rewritten(drawing, similarity(90, 1, 100, 0)[0], tmp_path)
    assert values_of(result, 10) + values_of(result, 20) == pytest.approx([100, 0, 7, 1], abs=1e-6)
    assert values_of(result, 11) + values_of(result, 21) == pytest.approx([0, 100, 1, 7], abs=1e-6)


def test_a_tilted_shape_stays_in_place_at_an_easting_with_a_prefix(document, tmp_path):
    line = document.modelspace().add_lwpolyline([(1, 2), (90, 2), (9, 80)], dxfattribs={"extrusion": TILTED})
    point_map, matrix = similarity(east=38_500_000, north=3_380_000)
    moved = rewritten(document, point_map, tmp_path).model[0]
    for old, new in zip(line.vertices_in_wcs(), moved.vertices_in_wcs()):
        assert new.distance(matrix.transform(old)) < 1e-6


def test_heights_follow_but_what_lies_at_zero_stays(tmp_path):
    entities = (
        "0=LINE 10=1 20=1 30=0 11=2 21=2 31=0 0=LWPOLYLINE 38=20 10=1 20=1 10=2 20=2 0=LINE 10=1 20=1 11=2 21=2 31=9"
    )
    result = rewritten(bare_drawing(entities), RAISED, tmp_path)
    assert [values_of(result, code) for code in (30, 31, 38)] == [[0, 5], [0, 14], [25]]


def test_an_old_polyline_with_heights_at_its_vertices(tmp_path):
    entities = "0=POLYLINE 66=1 0=VERTEX 10=1 20=1 30=7 0=VERTEX 10=2 20=1 30=8 0=SEQEND"
    assert values_of(rewritten(bare_drawing(entities), RAISED, tmp_path), 30) == [12, 13]


def test_a_contour_cannot_follow_an_inclined_change_of_height(tmp_path):
    inclined = ByFormula(lambda x, y, z: (x, y, z + 1e-5 * x))
    entities = "0=LWPOLYLINE 5=A 38=20 10=0 20=1 10=1000 20=2 0=LWPOLYLINE 5=B 38=20 10=0 20=1 10=100 20=2"
    result = rewritten(bare_drawing(entities), inclined, tmp_path)
    assert values_of(result, 38) == pytest.approx([20.005, 20.0005])
    assert result.warned("rise or sink as a whole", "1 in all", "handle A")


@pytest.mark.parametrize(
    ("point_map", "entity", "is_bent"),
    [
        (CURVED, "LINE 10=0 20=0 11=190 21=0", False),  # 0.9 mm
        (CURVED, "LINE 10=0 20=0 11=210 21=0", True),  # 1.1 mm
        (CURVED, "CIRCLE 10=0 20=0 40=95", False),  # 1e-7 · r²
        (CURVED, "CIRCLE 10=0 20=0 40=105", True),
        (SHEARED, "LINE 10=0 20=0 11=5000 21=3000", False),
        (SHEARED, "CIRCLE 10=0 20=0 40=1.9", False),  # 0.0005 · r
        (SHEARED, "CIRCLE 10=0 20=0 40=2.1", True),
        (SHEARED, "LWPOLYLINE 10=0 20=0 42=1 10=1.8 20=0", False),  # a half circle: 0.001 · r
        (SHEARED, "LWPOLYLINE 10=0 20=0 42=1 10=2.2 20=0", True),
        (SHEARED, "IMAGE 10=0 20=0 11=1 21=1 12=-1 22=1 13=900 23=900", False),
    ],
)
def test_a_bend_over_a_millimetre_is_named(point_map, entity, is_bent, tmp_path):
    assert rewritten(bare_drawing(f"0={entity}"), point_map, tmp_path).warned("bends") == is_bent


def test_a_flat_curve_is_exact_on_itself_and_not_at_its_far_centre(document, tmp_path):
    arc = document.modelspace().add_arc((0, -8000), 8000, 89.8, 90.2)
    result = rewritten(document, CURVED, tmp_path)
    assert result.model[0].start_point.distance(Vec3(CURVED.formula(*arc.start_point))) < 1e-4
    assert result.warnings == []


def test_a_map_that_is_inserted_at_the_origin_is_exact_where_it_is_drawn(document, tmp_path):
    document.blocks.new("OUTER").add_blockref("MAP", (0, 0))
    document.blocks.new("MAP").add_line((50_000, 30_000, 20), (50_040, 30_000, 20))
    document.modelspace().add_blockref("OUTER", (0, 0))
    raised = ByFormula(lambda x, y, z: CURVED.formula(x, y, z + 5))
    result = rewritten(document, raised, tmp_path)
    line = next(next(result.model[0].virtual_entities()).virtual_entities())
    assert line.dxf.end.distance(Vec3(raised.formula(50_040, 30_000, 20))) < 1e-4
    assert result.document.blocks["MAP"][0].dxf.start == (50_000, 30_000, 20)
    assert result.warnings == []


def test_a_large_block_is_named_where_the_map_bends(document, tmp_path):
    document.blocks.new("SHEET").add_line((0, 0), (900, 900))
    document.modelspace().add_blockref("SHEET", (10, 10))
    assert rewritten(document, CURVED, tmp_path).warned("bends", "INSERT")


def test_a_pattern_keeps_its_place_within_its_boundary(document, tmp_path):
    hatch = document.modelspace().add_hatch()
    hatch.set_pattern_fill("ANSI31")
    corner = 38_538_200 + 3_386_400j
    hatch.paths.add_polyline_path([(corner.real + x, corner.imag + y) for x, y in ((0, 0), (9, 0), (9, 9))])

    def phase(one):
        line, first = one.pattern.lines[0], complex(*one.paths[0].vertices[0][:2])
        return ((first - complex(*line.base_point)) / complex(*line.offset)).real

    assert phase(rewritten(document, TURNED, tmp_path).model[0]) == pytest.approx(phase(hatch), abs=1e-4)


def test_from_millimetres_to_metres(document, tmp_path):
    model, document.units = document.modelspace(), 4
    model.add_mtext("{\\H2500;big}\\H2x;twice\\\\H3;", {"insert": (3000, 4000, 500), "char_height": 1000})
    model.add_circle((1000, 0), 250, {"thickness": 3000})
    model.new_entity("TOLERANCE", {"insert": (5, 5)})
    result = rewritten(document, TO_METRES, tmp_path)
    text, circle, _ = result.model
    assert text.text == "{\\H2.5;big}\\H2x;twice\\\\H3;"
    assert (*text.dxf.insert, text.dxf.char_height) == pytest.approx((3, 4, 0.5, 1))
    assert (circle.dxf.radius, circle.dxf.thickness) == pytest.approx((0.25, 3))
    assert (result.document.units, result.document.header["$LTSCALE"]) == (6, pytest.approx(0.001))
    assert result.failed == 1
    assert result.warned("size cannot change", "TOLERANCE")
    assert result.warned("multiplied by 0.001", "dimension styles")


@pytest.mark.parametrize(
    ("entity", "cause"),
    [
        ("3DSOLID 1=abc", "type of entity"),
        ("ACAD_PROXY_ENTITY 10=1 20=2", "type of entity"),
        ("OLE2FRAME 10=1 20=2", "type of entity"),
        ("LINE 10=1 20=2 11=3,5 21=4", "missing or damaged"),
        ("LINE 10=1 20=2 11=nan 21=4", "missing or damaged"),
        ("CIRCLE 10=1 20=2", "missing or damaged"),
        ("LWPOLYLINE 10=1 20=2 10=3 10=4 20=5", "missing or damaged"),
        ("LINE 38=5 10=1 20=2 11=3 21=4", "before R12"),
        ("LINE 10=1 20=2 11=9999 21=4", "no result"),
        ("INSERT 2=BASE 10=0 20=0", "xref"),
        ("MPOLYGON 91=1 92=2 10=1 20=1 76=1 11=5 21=5", "offset"),
    ],
)
def test_what_cannot_be_moved_stays_whole_and_is_named(entity, cause, tmp_path):
    kind, rest = entity.split(" ", 1)
    stays, blocks = f"0={kind} 5=2F 8=ROAD {rest}", "0=SECTION 2=BLOCKS 0=BLOCK 2=BASE 70=4 0=ENDBLK 0=ENDSEC"
    bounded = ByFormula(lambda x, y, z: (np.where(x < 5000, x + 100, np.nan), y, z))
    result = rewritten(bare_drawing(f"0=POINT 10=1 20=1 {stays}", blocks), bounded, tmp_path)
    assert result.data == bare_drawing(f"0=POINT 10=101.000000 20=1 {stays}", blocks)
    assert (result.moved, result.failed) == (1, 1)
    assert result.warned(cause, f"{kind} on layer ROAD, handle 2F")


def test_a_mirror_is_refused(tmp_path):
    with pytest.raises(InputError, match="mirror"):
        rewritten(bare_drawing("0=POINT 10=1 20=2"), ByFormula(lambda x, y, z: (y, x, z)), tmp_path)


def test_a_drawing_of_which_nothing_moves_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"Nothing in in\.dxf.*REGION on layer 0, at line 5"):
        rewritten(bare_drawing("0=REGION"), RAISED, tmp_path)


def test_dimensions_that_print_an_old_number_are_named(document, tmp_path):
    model = document.modelspace()
    model.add_aligned_dim((1, 1), (101, 1), 2).render()
    model.add_aligned_dim((1, 1), (11, 1), 2).render()
    model.add_ordinate_x_dim((5, 5), (1, 3)).render()
    result = rewritten(document, similarity(scale=1.00002)[0], tmp_path)
    assert result.warned("old number", "1 in all")  # 2 mm, but not 0.2 mm
    assert result.warned("ordinate", "1 in all")


def test_only_the_pictures_of_the_models_dimensions_move(document, tmp_path):
    places = [document.modelspace(), document.paperspace(), document.blocks.new("DETAIL")]
    names = []
    for place in places:
        override = place.add_aligned_dim((1, 1), (11, 1), 2)
        override.render()
        names.append(override.dimension.dxf.geometry)
    moved = rewritten(document, RAISED, tmp_path).document
    shifts = [moved.blocks[name][0].dxf.start - document.blocks[name][0].dxf.start for name in names]
    assert [shift.x for shift in shifts] == pytest.approx([100, 0, 0])


def test_a_cached_picture_of_the_old_place_is_dropped(tmp_path):
    result = rewritten(bare_drawing("0=MESH 8=0 160=2 310=AB 310=CD 100=AcDbSubDMesh 10=1 20=2"), RAISED, tmp_path)
    assert result.data == bare_drawing("0=MESH 8=0 100=AcDbSubDMesh 10=101.000000 20=202.000000")


def test_a_tables_own_binary_data_stays(tmp_path):
    drawing = bare_drawing("0=ACAD_TABLE 100=AcDbEntity 100=AcDbBlockReference 10=1 20=2 171=1 92=1 310=AB")
    assert b"310\nAB" in rewritten(drawing, RAISED, tmp_path).data


def test_an_annotative_entity_is_named(tmp_path):
    entity = "0=TEXT 10=1 20=2 1001=AcadAnnotative 1000=AnnotativeData 1002={ 1070=1 1070=1 1002=}"
    assert rewritten(bare_drawing(entity), RAISED, tmp_path).warned("annotative", "TEXT")


def test_text_turns_by_the_maps_turn_at_its_own_place(tmp_path):
    result = rewritten(bare_drawing("0=TEXT 10=50000 20=0 40=2 1=a"), CURVED, tmp_path)
    derivative = 1 + 2e-7j * 50_000  # of w + 1e-7·i·w²
    assert values_of(result, 50) == pytest.approx([math.degrees(cmath.phase(derivative))])
    assert values_of(result, 40) == pytest.approx([2 * abs(derivative)])
