"""Every algorithm of the provider on awkward CRSs, into seeded formats.

Each result is within 1 mm of an independent route, or the run warns or refuses. The routes are pyproj for
coordinates, and QGIS's own way to WGS 84 for whatever has a CRS.
"""

import hashlib
import random
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyproj
import pytest
from awkward import AWKWARD, Awkward
from geoids import gtx, nodes, slope
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingException,
    QgsRasterLayer,
    QgsReferencedRectangle,
)
from rasters import geotransform_of, make_raster
from support import algorithm_named, by_qgis, make_layer, opened, points, rows_of, run, saved, xy_of

from gk_tools.algorithms.common.crs.datums import datum_of
from gk_tools.algorithms.provider import ALGORITHMS

FORMATS = [".gpkg", ".gpkg", ".shp", ".shp", ".fgb", ".geojson", ".sqlite", ".gml", ".csv", ".tab", "memory:"]
MILLIMETRE = 0.001
GEOD = pyproj.Geod(ellps="WGS84")
KINDS = {QgsProcessing.SourceType.TypeVectorLine: "LineString", QgsProcessing.SourceType.TypeVectorPolygon: "Polygon"}


@dataclass
class SweepCase:
    """Five seeded points a few kilometres apart, with their 3° coordinates."""

    system: Awkward
    folder: Path
    seed: str
    has_layer = False

    def __post_init__(self):
        self.random = random.Random(self.seed)
        offsets = np.array([[self.random.uniform(-0.03, 0.03) for _ in range(5)] for _ in range(2)])
        self.lon, self.lat = offsets + np.array([[self.system.lon], [self.system.lat]])
        self.xy = np.column_stack(self.system.coordinates(self.lon, self.lat))
        self.zone = round(self.system.lon / 3) % 120
        self.east, self.north = self.gauss_kruger(3 * self.zone, self.zone * 1e6 + 500_000)

    def gauss_kruger(self, meridian, false_easting):
        return pyproj.Proj(f"+proj=tmerc +lon_0={meridian} +x_0={false_easting} {self.system.shape}")(
            self.lon, self.lat
        )

    def layer(self, kind):
        """Each feature starts at its point."""
        step = float(np.ptp(self.xy, axis=0).max()) / 100
        shapes = {"Point": "({})", "LineString": "({},{})", "Polygon": "(({0},{1},{2},{0}))"}
        corners = [
            [f"{x + a * step!r} {y + b * step!r}" for a, b in ((0, 0), (1, 0), (1, -1))] for x, y in self.xy.tolist()
        ]
        wkts = [kind + shapes[kind].format(*some) for some in corners]
        columns = {"name": list("ABCDE"), "n": self.north.tolist(), "e": self.east.tolist()}
        layer = saved(make_layer(kind, self.system.crs, wkts, **columns), self.folder / "in.gpkg")
        layer.setCrs(self.system.crs)
        self.has_layer = True
        return layer

    def raster(self):
        """Its upper left corner is the first point."""
        size = float(np.ptp(self.xy, axis=0).max()) / 1000
        geotransform = (self.xy[0, 0], size, 0, self.xy[0, 1], 0, -size)
        layer = QgsRasterLayer(str(make_raster(self.folder / "in.tif", np.ones((8, 8), "uint8"), geotransform)))
        layer.setCrs(self.system.crs)
        self.has_layer = True
        return layer

    def point_file(self):
        rows = [
            f"P{n},{north!r},{east!r}" for n, (north, east) in enumerate(zip(self.north.tolist(), self.east.tolist()))
        ]
        (self.folder / "in.csv").write_text("\n".join(["name,north,east", *rows]))
        return self.folder / "in.csv"

    def boundary_file(self):
        rows = [f"J{n},1,{north:.6f},{east:.6f}" for n, (north, east) in enumerate(zip(self.north, self.east))]
        lines = ["[属性描述]", "几度分带=3", "[地块坐标]", "0,0,1,a,面,,,,@", *rows]
        (self.folder / "in.txt").write_text("\n".join(lines), "gbk")
        return self.folder / "in.txt"

    def drawing(self):
        rows = [f"0\nPOINT\n10\n{x!r}\n20\n{y!r}\n" for x, y in zip(self.east.tolist(), self.north.tolist())]
        (self.folder / "in.dxf").write_text("".join(["0\nSECTION\n2\nENTITIES\n", *rows, "0\nENDSEC\n0\nEOF\n"]))
        return self.folder / "in.dxf"

    @property
    def grid(self):
        """The 3° zone, on the case's own datum."""
        prime = self.system.plain.prime_meridian
        meridian = 3 * self.zone - np.degrees(prime.longitude * prime.unit_conversion_factor)
        origin = {"longitude_natural_origin": meridian, "false_easting": self.zone * 1e6 + 500_000}
        conversion = pyproj.crs.coordinate_operation.TransverseMercatorConversion(**origin)
        crs = pyproj.crs.ProjectedCRS(conversion, "3° zone", geodetic_crs=self.system.plain.geodetic_crs)
        return QgsCoordinateReferenceSystem.fromWkt(crs.to_wkt())

    @property
    def datum(self):
        crs = pyproj.CRS(self.system.definition)
        base = self.system.plain.geodetic_crs
        if crs.is_bound:
            base = pyproj.crs.BoundCRS(base, crs.target_crs, crs.coordinate_operation)
        return QgsCoordinateReferenceSystem.fromWkt(base.to_wkt())


def parameters_of(algorithm, case):
    """By the names that all tools share. A tool that needs more gets it in SPECIAL."""
    given = {"GRID": 1, "ZONE": case.zone, "NORTH_FIELD": "n", "EAST_FIELD": "e", "NAME_FIELD": "name", "HEIGHT": 120}
    source = algorithm.parameterDefinition("INPUT")
    if source and source.type() == "raster":
        given["INPUT"] = case.raster()
    elif source:
        kind = "Point" if algorithm.name() == "splitalignment" else KINDS.get(source.dataTypes()[0], "Point")
        given["INPUT"] = case.layer(kind)
    given |= SPECIAL.get(algorithm.name(), lambda case: {})(case)
    for output in algorithm.destinationParameterDefinitions():
        suffix = case.random.choice(FORMATS) if output.type() == "sink" else f".{output.defaultFileExtension()}"
        given.setdefault(output.name(), suffix if suffix == "memory:" else case.folder / f"{output.name()}{suffix}")
    return {name: value for name, value in given.items() if algorithm.parameterDefinition(name)}


def to_wgs84(case):
    """Also notes where "Apply transformation" puts the case's points."""
    file = run("sevenparameters", SOURCE_CRS=case.system.crs, TARGET_CRS="EPSG:4326", SHIFT_X=100, HEIGHTS=1)[
        "TRANSFORMATION"
    ]
    case.applied = xy_of(run("applytransformation", points(case.system.crs, *case.xy), TRANSFORMATION=file).layer)
    return file


def over_a_geoid(case):
    """The case's points at a height of 100 in their own unit, on a grid that is centred on the case's place."""
    layer = make_layer("PointZ", case.system.crs, [f"PointZ({x!r} {y!r} 100)" for x, y in case.xy.tolist()], n=[1] * 5)
    grid = gtx(case.folder / "geoid.gtx", nodes(), case.system.lon - 1, case.system.lat - 1)
    return {"INPUT": layer, "GEOID": grid, "OUTPUT": case.folder / f"out{case.random.choice(['.gpkg', '.shp'])}"}


SPECIAL = {
    "convertheights": over_a_geoid,
    "importpoints": lambda case: {
        "FILE": case.point_file(),
        "DATUM": case.datum,
        "PLACE": case.random.randrange(2),
        "LINES": None,  # a table has no shapes
        "POLYGONS": None,
    },
    "importboundaries": lambda case: {
        "FILE": case.boundary_file(),
        "DATUM": case.datum,
        "PLACE": case.random.randrange(2),
    },
    "boundarypoints": lambda case: {"START": 1, "DECIMALS": 5},
    "exportboundaries": lambda case: {"DECIMALS": 5},
    "mapsheets": lambda case: {"EXTENT": QgsReferencedRectangle(case.layer("Point").extent(), case.system.crs)},
    "widezonetm": lambda case: {"CENTRAL_MERIDIAN": 3 * case.zone, "FALSE_EASTING": case.zone * 1e6 + 500_000},
    "identifycrs": lambda case: {"REFERENCE": points(case.system.crs, *case.xy)},
    "changezone": lambda case: {"TARGET_GRID": 1, "TARGET_ZONE": case.zone},
    "fittransformation": lambda case: {"TOLERANCE": 100, "SPREAD": case.random.random() < 0.3},
    "sevenparameters": lambda case: {"SOURCE_CRS": case.datum, "TARGET_CRS": case.system.crs},
    "fourparameters": lambda case: {"SOURCE_CRS": case.system.crs, "TARGET_CRS": case.system.crs},
    "applytransformation": lambda case: {
        "NORTH_FIELD": None,
        "EAST_FIELD": None,
        "TRANSFORMATION": run("sevenparameters", SOURCE_CRS=case.datum, TARGET_CRS=case.system.crs)["TRANSFORMATION"],
    },
    "transformationcrs": lambda case: {"TRANSFORMATION": to_wgs84(case)},
    "exportshiftgrid": lambda case: {
        "TRANSFORMATION": to_wgs84(case),
        "EXTENT": QgsReferencedRectangle(case.layer("Point").extent(), case.system.crs),
    },
    "transformraster": lambda case: {
        "TRANSFORMATION": run("sevenparameters", SOURCE_CRS=case.datum, TARGET_CRS=case.system.crs)["TRANSFORMATION"],
    },
    "transformdrawing": lambda case: {"FILE": case.drawing(), "SOURCE_CRS": case.grid, "TARGET_CRS": case.system.crs},
    "splitalignment": lambda case: {"OVERLAP": 0, "FAMILY": case.random.randrange(2)},
    "localgrid": lambda case: {"SHAPE": case.random.randrange(6), "REPORT": None},
}
# Their geometries are not the case's.
OWN_GEOMETRY = {"capitals", "mapsheets"}
# The file's header has names for four datums only.
FEW_DATUMS = {"exportboundaries"}


def apart_on_wgs84(case, crs, coordinates):
    """From each of the case's points to the nearest of these, in metres: a format may change the order."""
    # The bare datum, or another of EPSG's zones on it, may have other shifts to WGS 84 than the case's CRS.
    # So may any grid on it, if the tool read a file and was told the datum alone.
    is_other = crs != case.system.crs and (crs == case.datum or crs.authid().startswith("EPSG:") or not case.has_layer)
    is_other = is_other and datum_of(crs).is_like(datum_of(case.system.crs))
    start = by_qgis(case.system.crs, crs, *case.xy) if is_other else case.xy
    ours, theirs = by_qgis(crs, 4326, *coordinates), by_qgis(crs if is_other else case.system.crs, 4326, *start)
    return max(min((GEOD.inv(*one, *other)[2] for one in ours), default=np.inf) for other in theirs)


def errors_of(name, case, result):
    """In metres, by what was checked."""
    errors = {}
    if name == "exportpoints":
        north, east = np.loadtxt(result["OUTPUT"], delimiter=",", usecols=(1, 2)).T
        errors["OUTPUT"] = np.hypot(east - case.east, north - case.north).max()
    if name == "exportboundaries":
        rows = [line.split(",") for line in Path(result["OUTPUT"]).read_text("gbk").splitlines() if line[0] == "J"]
        north, east = np.array([row[2:] for row in rows], float).T
        errors["OUTPUT"] = max(np.hypot(east - x, north - y).min() for x, y in zip(case.east, case.north))
    if name == "transformraster":
        corner, crs = geotransform_of(result["OUTPUT"])[:, 0], QgsRasterLayer(result["OUTPUT"]).crs()
        (ours,), (theirs,) = by_qgis(crs, 4326, corner), by_qgis(case.system.crs, 4326, case.xy[0])
        errors["OUTPUT"] = GEOD.inv(*ours, *theirs)[2] if crs.isValid() else np.inf
    if name == "transformdrawing":
        lines = Path(result["OUTPUT"]).read_text().splitlines()
        found = np.array([value for code, value in zip(lines[::2], lines[1::2]) if code in ("10", "20")], float)
        errors["OUTPUT"] = np.abs(found.reshape(-1, 2) - case.xy).max()
    if name.endswith("parameters"):  # all of them 0, so the pipeline leads to the case's own coordinates
        given = (case.lon, case.lat) if name == "sevenparameters" else case.xy.T
        found = np.column_stack(pyproj.Transformer.from_pipeline(result["PIPELINE"]).transform(*given))
        is_degrees = case.system.plain.is_geographic
        errors["PIPELINE"] = (
            np.abs(found - (np.c_[case.lon, case.lat] if is_degrees else case.xy)).max() * 1e5**is_degrees
        )
    if name == "transformationcrs":
        found = by_qgis(QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"]), 4326, *case.xy)
        errors["CRS_WKT"] = GEOD.inv(*found.T, *case.applied.T)[2].max()
    if name == "exportshiftgrid":
        found = pyproj.Transformer.from_pipeline(f"+proj=hgridshift +grids={result['OUTPUT']}").transform(
            case.lon, case.lat
        )
        errors["OUTPUT"] = GEOD.inv(*found, *case.applied.T)[2].max()
    if name == "convertheights":
        lon, lat = by_qgis(case.system.crs, 4326, *case.xy).T
        unit = 1 if case.system.plain.is_geographic else case.system.plain.axis_info[0].unit_conversion_factor
        z = np.array([feature.geometry().constGet().z() for feature in result.layer.getFeatures()])
        errors["Z"] = np.abs((100 - z) * unit - slope(lon - case.system.lon + 117, lat - case.system.lat + 40)).max()
    for sink in sinks_of(name, result):
        layer = opened(result[sink])
        rows, fields = rows_of(layer), layer.fields().names()
        if name == "identifycrs":  # the other rows are other CRSs
            rows = [row for row in rows if str(row.get("rank")) == "1"]
        if layer.isSpatial() and name not in OWN_GEOMETRY:
            geometries = [feature.geometry() for feature in layer.getFeatures()]
            vertices = [(vertex.x(), vertex.y()) for geometry in geometries for vertex in geometry.vertices()]
            errors[sink] = apart_on_wgs84(case, layer.crs(), vertices) if layer.crs().isValid() else np.inf
        for row in rows if "crs_wkt" in fields else []:
            crs = QgsCoordinateReferenceSystem.fromWkt(row["crs_wkt"] or "")
            on_grid = by_qgis(case.system.crs, crs, *case.xy) if crs.isValid() else None
            errors["crs_wkt"] = np.inf if on_grid is None else apart_on_wgs84(case, crs, on_grid)
        if name == "mapsheets":
            sheets = QgsGeometry.unaryUnion([feature.geometry() for feature in layer.getFeatures()])
            inside = [
                sheets.intersects(QgsGeometry.fromPointXY(QgsPointXY(*xy)))
                for xy in by_qgis(case.system.crs, layer.crs(), *case.xy)
            ]
            errors[sink] = 0 if all(inside) else np.inf
        for north in (field for field in fields if field.endswith("_north") or field == "north"):
            pairs = np.array([(row[north.replace("north", "east")], row[north]) for row in rows], float)
            if "CRS_WKT" in result.outputs and north.startswith("loc_"):
                crs = QgsCoordinateReferenceSystem.fromWkt(result["CRS_WKT"])
                errors[north] = apart_on_wgs84(case, crs, pairs) if crs.isValid() else np.inf
            else:
                errors[north] = max(np.hypot(*(pairs - point).T).min() for point in zip(case.east, case.north))
    return errors


def sinks_of(name, result):
    algorithm = algorithm_named(name)
    outputs = algorithm.destinationParameterDefinitions()
    return [output.name() for output in outputs if output.type() == "sink" and output.name() in result.outputs]


def digest(folder):
    return {
        file.name: hashlib.sha256(file.read_bytes()).digest() for file in folder.glob("in.*") if "-" not in file.suffix
    }


@pytest.mark.parametrize("name", [kind.ID for kind in ALGORITHMS])
def test_right_or_warned_on_every_awkward_crs(name, tmp_path):
    silent, right = {}, 0
    for number, (label, system) in enumerate(AWKWARD.items()):
        case = SweepCase(system, tmp_path / str(number), f"{name} {label}")
        case.folder.mkdir()
        parameters = parameters_of(algorithm_named(name), case)
        before = digest(case.folder)
        try:
            result = run(name, **parameters)
        except QgsProcessingException as refusal:
            assert "Traceback" not in str(refusal), label  # noqa: PT017
        else:
            wrong = {what: error for what, error in errors_of(name, case, result).items() if not error <= MILLIMETRE}
            right += not wrong
            assert not result.log.errors, label
            if wrong and not result.log.warnings:
                silent[label] = wrong, parameters
        assert digest(case.folder) == before, label
    assert silent == {}
    assert right >= (1 if name in FEW_DATUMS else len(AWKWARD) / 3), "warnings and refusals alone prove little"
