"""Extents, views and user coordinate systems. ezdxf reads them back, and says what a viewport shows."""

import ezdxf
import pytest
from cad import bare_drawing, rewritten, similarity
from ezdxf.math import Vec3

TURNED, MATRIX = similarity()


def drawing():
    document = ezdxf.new("R2018")
    document.modelspace().add_line((1000, 2000), (1100, 2000))
    return document


def test_the_extents_are_those_of_the_moved_entities(tmp_path):
    document = drawing()
    document.modelspace().add_circle((1000, 2000), 10)
    moved = rewritten(document, similarity(90, 1, 5000, 0)[0], tmp_path).document
    layout = moved.modelspace().dxf
    for low, high in ((moved.header["$EXTMIN"], moved.header["$EXTMAX"]), (layout.extmin, layout.extmax)):
        assert (*low, *high) == pytest.approx((2990, 990, 0, 3010, 1100, 0))


@pytest.mark.parametrize(("corner", "expected"), [((420, 297), (0, 0, 420, 297)), ((3e3, 4e3), (1e3, 0, 5e3, 3e3))])
def test_limits_move_if_they_hold_the_drawing(corner, expected, tmp_path):
    document = drawing()
    document.modelspace().dxf.limmax = corner
    header = rewritten(document, similarity(90, 1, 5000, 0)[0], tmp_path).document.header
    assert (*header["$LIMMIN"], *header["$LIMMAX"]) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(
    ("centre", "then", "height"), [((1010, 2000), (1010, 2000), 51), ((0, 0), (1050, 2000), 112.2)]
)
def test_the_drawing_opens_where_it_did_or_else_whole(centre, then, height, tmp_path):
    document = drawing()
    document.set_modelspace_vport(50, centre)
    view = rewritten(document, TURNED, tmp_path).document.viewports.get("*Active")[0].dxf
    assert Vec3(view.center).distance(MATRIX.transform(then)) < 1e-6
    assert (view.height, view.view_twist) == pytest.approx((height, 0))


def test_an_r12_viewport_has_its_view_in_xdata(tmp_path):
    head = "0=POINT 10=1 20=2 0=VIEWPORT 67=1 69=2 1001=ACAD 1000=MVIEW 1010=0 1020=0 1030=0 1010=0 1020=0 1030=1"
    view = "1040={} 1040={} 1040={} 1040={} 1040=50 1040=0 1040=0"  # twist, height, centre; lens, clipping
    result = rewritten(bare_drawing(f"{head} {view.format(0, 10, 7, 8)}"), similarity(90, 2, 100, 0)[0], tmp_path)
    # It looks at 84, 14, and turns the world back by a quarter.
    assert [float(value) for value in result.data.split(b"1040")[1:5]] == pytest.approx([270, 20, 14, -84])


def test_a_sheet_shows_what_it_showed(tmp_path):
    document = drawing()
    sheets = [document.paperspace(), document.layouts.new("Second")]
    for sheet in sheets:
        sheet.add_line((1, 2), (3, 4))
        sheet.add_viewport((0, 0), (400, 300), (7, 8), 300).dxf.id = 1
        window = sheet.add_viewport((100, 100), (80, 60), (900, 2100), 120)
        window.dxf.id, window.dxf.view_twist_angle, window.dxf.view_target_point = 2, 10, (30, 40, 0)
    moved = rewritten(document, TURNED, tmp_path).document
    for sheet in sheets:
        line, paper, new = list(moved.layouts.get(sheet.name))[-3:]
        assert (line.dxf.start, paper.dxf.view_center_point) == ((1, 2), (7, 8))
        on_paper = new.get_transformation_matrix().transform(MATRIX.transform((1100, 2000)))
        assert on_paper.distance(window.get_transformation_matrix().transform((1100, 2000))) < 1e-6


def test_named_views(tmp_path):
    document = drawing()
    document.views.new("plan", {"center": (1050, 2000), "direction": (0, 0, 1), "height": 10, "width": 20})
    document.views.new("slant", {"center": (3, 4), "direction": (1, 1, 1), "target": (1050, 2000, 0)})
    document.views.new("paper", {"center": (3, 4), "flags": 1})
    views = rewritten(document, TURNED, tmp_path).document.views
    plan, slant, paper = (views.get(name).dxf for name in ("plan", "slant", "paper"))
    assert (plan.height, plan.width, plan.view_twist) == pytest.approx((10.2, 20.4, 329))
    assert Vec3(plan.center).rotate_deg(31).distance(MATRIX.transform((1050, 2000))) < 1e-6
    assert slant.direction.normalize().isclose(MATRIX.transform_direction((1, 1, 1)).normalize(), abs_tol=0.01)
    assert slant.target.vec2.distance(MATRIX.transform((1050, 2000)).vec2) < 1e-6
    assert paper.center == (3, 4)


def test_an_own_ucs_moves_with_the_drawing_and_the_worlds_stays(tmp_path):
    document = drawing()
    document.ucs.new("site", {"origin": (1000, 2000, 0)})
    result = rewritten(document, TURNED, tmp_path)
    site = result.document.ucs.get("site").dxf
    assert site.origin.distance(MATRIX.transform((1000, 2000))) < 1e-6
    assert site.xaxis.angle_deg == pytest.approx(31)
    assert (result.document.header["$UCSORG"], result.warnings) == ((0, 0, 0), [])
    document.header["$UCSORG"] = (1000, 2000, 0)
    assert rewritten(document, TURNED, tmp_path).warned("UCS", "World")


def test_a_geographic_location_is_warned_of(tmp_path):
    document = drawing()
    document.modelspace().new_geodata()
    assert rewritten(document, TURNED, tmp_path).warned("GEODATA")


def test_a_damaged_view_is_named(tmp_path):
    result = rewritten(bare_drawing("0=POINT 10=1 20=2 0=VIEWPORT 5=B 67=1 69=2 12=x 22=1 45=1"), TURNED, tmp_path)
    assert result.warned("view was not moved", "handle B")
