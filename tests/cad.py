"""Drawings for the tests, and ezdxf as the independent judge of what became of them."""

import io
import math
from dataclasses import dataclass
from itertools import zip_longest

import ezdxf
import numpy as np
from ezdxf.lldxf.tagwriter import TagCollector
from ezdxf.math import Matrix44, Vec2, Vec3
from ezdxf.render import mleader

from gk_tools.core.drawings.overview import Overview
from gk_tools.core.drawings.point_map import PointMap
from gk_tools.core.drawings.rewriting import Rewriter

TILTED, UPSIDE_DOWN = (0.3, -0.4, 0.8), (0, 0, -1)


class ByFormula(PointMap):
    def __init__(self, formula):
        self.formula = formula

    def apply(self, points):
        return np.array(self.formula(*points)), []


def similarity(degrees=31.0, scale=1.02, east=5000.0, north=3000.0):
    """As our map and as ezdxf's matrix. Heights scale too, for ezdxf turns other circles into ellipses."""
    cos, sin = scale * math.cos(math.radians(degrees)), scale * math.sin(math.radians(degrees))
    ours = ByFormula(lambda x, y, z: (east + cos * x - sin * y, north + sin * x + cos * y, scale * z))
    return ours, Matrix44.scale(scale) @ Matrix44.z_rotate(math.radians(degrees)) @ Matrix44.translate(east, north, 0)


@dataclass
class Rewritten:
    data: bytes
    moved: int
    failed: int
    warnings: list

    @property
    def document(self):
        return ezdxf.read(io.StringIO(self.data.decode("utf-8", "surrogateescape"), newline=None))

    @property
    def model(self):
        return self.document.modelspace()

    def warned(self, *words):
        return any(all(word in warning for word in words) for warning in self.warnings)


def rewritten(drawing, point_map, folder):
    """`drawing` is a document of ezdxf, or a file's bytes."""
    path, output = folder / "in.dxf", io.BytesIO()
    if isinstance(drawing, bytes):
        path.write_bytes(drawing)
    else:
        drawing.saveas(path)
    rewriter = Rewriter(Overview(path), point_map)
    rewriter.write(output)
    return Rewritten(output.getvalue(), rewriter.moved, rewriter.failed, rewriter.warnings())


def tags(text):
    """A file's bytes for "0=LINE 10=5 …"."""
    return "".join("{:>3}\n{}\n".format(*tag.split("=", 1)) for tag in text.split()).encode()


def bare_drawing(entities, before=""):
    return tags(f"{before} 0=SECTION 2=ENTITIES {entities} 0=ENDSEC 0=EOF")


def every_entity(version="R2018", extrusion=(0, 0, 1), z=0.0):
    document = ezdxf.new(version)
    model, own = document.modelspace(), {"extrusion": Vec3(extrusion).normalize()}
    block = document.blocks.new("TREE", base_point=(1, 1))
    block.add_circle((1, 1), 0.5)
    document.appids.add("SOUTH")
    model.add_point((1, 2, z)).set_xdata("SOUTH", [(1000, "202101"), (1010, (1, 2, 3)), (1040, 2.5)])
    model.add_line((1, 2, z), (30, 40, z), {"thickness": 2, **own})
    model.add_circle((5, 6, z), 7, own)
    model.add_arc((5, 6, z), 7, 340, 100, dxfattribs=own)
    model.add_solid([(1, 1, z), (2, 1, z), (1, 3, z), (2, 4, z)], own)
    model.add_trace([(1, 1, z), (2, 1, z), (1, 3, z), (2, 4, z)], own)
    model.add_3dface([(1, 1, z), (2, 1, 2 * z), (2, 3, z)])
    model.add_text("plain", height=2, dxfattribs={"insert": (3, 4, z), **own})
    model.add_text("fit", dxfattribs={"insert": (3, 4, z), "align_point": (9, 4, z), "halign": 5, **own})
    model.add_blockref("TREE", (8, 9, z), own).add_attrib("H", "35.2", (9, 9, z), own)
    model.add_blockref("TREE", (8, 9, z), {"xscale": 2, "yscale": 3, "rotation": 350, **own})
    old = model.add_polyline2d([], close=True, dxfattribs={"elevation": (0, 0, z), **own})
    old.append_formatted_vertices([(1, 2, 0.2, 0.3, 0.5), (9, 2, 0, 0, 0), (9, 8, 0, 0, -1)], "xyseb")
    model.add_polyline3d([(1, 2, z), (4, 5, 2 * z), (9, 2, 3 * z)])
    model.add_polyface().append_face([(1, 1, z), (5, 1, z), (5, 5, z)])
    model.add_polymesh((2, 2)).set_mesh_vertex((1, 1), (4, 4, z))
    model.add_linear_dim((3, 9), (1, 2), (12, 3)).render()
    model.add_aligned_dim((1, 2), (12, 7), 2).render()
    model.add_radius_dim((5, 6), radius=7, angle=30).render()
    model.add_diameter_dim((5, 6), radius=7, angle=30).render()
    model.add_angular_dim_2l((6, 6), ((1, 1), (9, 2)), ((1, 1), (2, 9))).render()
    model.add_angular_dim_3p((6, 6), (1, 1), (9, 2), (2, 9)).render()
    if version != "R12":
        _add_newer_entities(document, own, z)
    return document


def _add_newer_entities(document, own, z):
    model = document.modelspace()
    model.add_lwpolyline([(1, 2, 0.2, 0.3, 0.5), (9, 2), (9, 8)], close=True, dxfattribs={"elevation": z, **own})
    model.add_ellipse((5, 6, z), own["extrusion"].cross((1, 2, 0)) * 4, 0.5, 1, 4, own)
    model.add_spline([(1, 1, z), (4, 6, z), (9, 2, z)], dxfattribs={"start_tangent": (1, 0, 0), "end_tangent": (0, 1)})
    model.add_open_spline([(1, 1, z), (4, 6, z), (9, 2, z), (12, 3, z)])
    model.add_helix(3, 1, 2).translate(4, 5, 1)
    model.add_ray((1, 2, z), (0.6, 0.8, 0))
    model.add_xline((1, 2, z), (0.6, 0.8, 0))
    model.add_mtext("two\\Plines", {"insert": (3, 4, z), "width": 20, "text_direction": (0.8, 0.6, 0), **own})
    model.add_mtext("turned", {"insert": (3, 4, z), "rotation": 20})
    model.add_mtext("level", {"insert": (3, 4, z)})
    model.add_leader([(1, 2, z), (4, 5, z), (6, 5, z)])
    model.add_mline([(1, 2, z), (9, 2, z), (9, 8, z)])
    model.add_image(document.add_image_def("scan.png", (640, 480)), (2, 3, z), (64, 48), 10)
    model.add_wipeout([(1, 1), (8, 6)])
    model.add_arc_dim_3p((6, 6), (1, 1), (9, 1), (1, 9)).render()
    with model.add_mesh().edit_data() as mesh:
        mesh.add_face([(1, 1, z), (5, 1, z), (5, 5, z)])
    for hatch in (model.add_hatch(dxfattribs={"elevation": (0, 0, z), **own}), model.add_mpolygon(dxfattribs=own)):
        hatch.set_pattern_fill("ANSI33", scale=0.5, angle=10)
        hatch.paths.add_polyline_path([(1, 1, 0.3), (20, 1, 0), (20, 20, 0)])
    edges = model.query("HATCH")[0].paths.add_edge_path()
    edges.add_line((2, 2), (8, 2))
    edges.add_arc((8, 4), 2, 270, 90)
    edges.add_arc((8, 7), 1, 90, 270, ccw=False)
    edges.add_ellipse((5, 8), (3, 1), 0.4, 0, 180)
    edges.add_spline(control_points=[(2, 7), (1, 6), (3, 4), (2, 2)], knot_values=[0, 0, 0, 0, 1, 1, 1, 1])
    note = model.add_multileader_mtext("Standard")
    note.set_content("note")
    note.add_leader_line(mleader.ConnectionSide.left, [Vec2(1, 2)])
    note.build(Vec2(12, 9))
    symbol = model.add_multileader_block("Standard")
    symbol.set_content("TREE")
    symbol.add_leader_line(mleader.ConnectionSide.left, [Vec2(1, 2)])
    symbol.build(Vec2(12, 9))


def differences(theirs, ours, matrix):
    """The numbers of an entity that differ from ezdxf's own transform. `theirs` is the original, and is changed."""
    for entity in (theirs, ours):
        for name in _UNUSED_AT_ZERO:
            if entity.dxf.hasattr(name) and entity.dxf.get(name) == (0, 0, 0):
                entity.dxf.discard(name)
    lacks_scale = theirs.dxftype() == "MULTILEADER" and not theirs.dxf.hasattr("scale")  # as before R2010
    theirs.transform(matrix)
    if lacks_scale:
        theirs.dxf.discard("scale")
    return [pair for pair in zip_longest(_numbers(theirs), _numbers(ours), fillvalue=(-1, 0)) if not _is_same(*pair)]


# What ezdxf does not transform. The tests check these by formula.
_NOT_BY_EZDXF = {
    "DIMENSION": (40, 42, 51, 53),
    "ARC_DIMENSION": (40, 41, 42, 51, 53),
    "LARGE_RADIAL_DIMENSION": (42, 51, 53),
    "MTEXT": (42, 43, 46),
    "LEADER": (40, 41),
    "HATCH": (47, 460),
    "HELIX": (42,),
    "INSERT": (44, 45),
    "MLINE": (40, 41),
}
_DIRECTIONS = ("extrusion", "normal_vector", "text_direction", "start_tangent", "end_tangent", "axis_vector")
_UNUSED_AT_ZERO = ("defpoint5", "leader_point1", "leader_point2")


def _numbers(entity):
    """Codes and values, with those of its vertices, attributes or picture."""
    kind, collector = entity.dxftype(), TagCollector(dxfversion="AC1032")
    for part in [entity, *getattr(entity, "attribs", ())]:
        _spell_out(part)
    entity.export_dxf(collector)
    skipped = _NOT_BY_EZDXF.get(kind, ())
    numbers = [tuple(tag) for tag in collector.tags if isinstance(tag.value, float) and tag.code not in skipped]
    picture = entity.get_geometry_block() if "DIMENSION" in kind else None
    return numbers + [number for part in picture or () for number in _numbers(part)]


def _spell_out(entity):
    """One spelling for what DXF can say in several ways."""
    kind, dxf = entity.dxftype(), entity.dxf
    entity.xdata = None
    if kind == "MTEXT":
        entity.convert_rotation_to_text_direction()
    if kind in ("HATCH", "MPOLYGON"):
        entity.seeds = []
    if kind == "POLYLINE" and entity.is_2d_polyline:
        for vertex in entity.vertices:
            vertex.dxf.location = Vec3(vertex.dxf.location).replace(z=0)
    if kind in ("TEXT", "ATTRIB", "ATTDEF") and not (dxf.halign or dxf.valign):
        dxf.discard("align_point")
    if kind == "LEADER":
        dxf.horizontal_direction = Vec3(dxf.horizontal_direction).normalize()
    if kind == "CIRCLE":
        dxf.radius = abs(dxf.radius)
    for name in _DIRECTIONS:
        if dxf.hasattr(name):
            dxf.set(name, Vec3(dxf.get(name)).normalize())
    for name, value in dxf.all_existing_dxf_attribs().items():
        default = dxf.dxf_default_value(name)
        is_number = isinstance(value, (float, Vec3)) and default is not None
        if is_number and abs(value - default) < 1e-9:
            dxf.discard(name)


def _is_same(one, other):
    (code, value), (other_code, other_value) = one, other
    periods = [360] if 50 <= code < 60 else [math.tau] if code in (41, 42, 43, 46) else []
    differences = [value - other_value, *(math.remainder(value - other_value, period) for period in periods)]
    return code == other_code and min(map(abs, differences)) < 2e-6 + 1e-9 * min(abs(value), 1e5)
