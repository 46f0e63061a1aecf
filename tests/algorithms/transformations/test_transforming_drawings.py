"""The tool for drawings, in QGIS. Expected positions come from pyproj, or from the tool for layers."""

import ezdxf
import numpy as np
import pyproj
import pytest
from cad import bare_drawing
from oracles import ROOT
from qgis.core import QgsProcessingException
from support import Log, opened, points, run, xy_of

SAMPLE = ROOT / "samples" / "xian1980_plan.dxf"
ZONES = {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:2363"}


@pytest.fixture
def fitted(tmp_path):
    old = {"NORTH_FIELD": "old_north", "EAST_FIELD": "old_east", "SOURCE_CRS": "EPSG:2362"}
    new = {"TARGET_NORTH_FIELD": "new_north", "TARGET_EAST_FIELD": "new_east", "TARGET_CRS": "EPSG:4526"}

    def fit(**more):
        table, file = str(ROOT / "samples" / "xian1980_common_points.csv"), tmp_path / "fit.json"
        return {
            "TRANSFORMATION": run("fittransformation", table, **old, **new, TRANSFORMATION=file, **more)[
                "TRANSFORMATION"
            ]
        }

    return fit


@pytest.fixture
def transform(tmp_path):
    def transformed(drawing=SAMPLE, **parameters):
        if isinstance(drawing, bytes):
            (tmp_path / "in.dxf").write_bytes(drawing)
            drawing = tmp_path / "in.dxf"
        return run("transformdrawing", FILE=drawing, **{"OUTPUT": tmp_path / "out.dxf", **parameters})

    return transformed


def corners(file):
    return np.array([xy for line in ezdxf.readfile(file).modelspace().query("LWPOLYLINE") for xy in line.vertices()])


def positions(result):
    return np.array([point.dxf.location.xyz for point in ezdxf.readfile(result["OUTPUT"]).modelspace()])


@pytest.mark.parametrize("more", [{"DROP_BLUNDERS": True}, {"MODEL": 4, "DROP_BLUNDERS": True}, {"SPREAD": True}])
def test_the_sample_goes_where_a_layer_goes_and_back(more, fitted, transform, tmp_path):
    key = fitted(**more)
    result = transform(**key)
    as_layer = run("applytransformation", points(2362, *corners(SAMPLE)), **key)
    assert np.abs(corners(result["OUTPUT"]) - xy_of(as_layer.layer)).max() < 1e-6
    assert (result["MOVED"], result["FAILED"]) == (len(ezdxf.readfile(SAMPLE).modelspace()), 0)
    assert result.log.warnings == [] or "SPREAD" in more
    assert opened(result["OUTPUT"]).featureCount() == opened(SAMPLE).featureCount()
    back = transform(result["OUTPUT"], **key, INVERSE=True, OUTPUT=tmp_path / "back.dxf")
    assert np.abs(corners(back["OUTPUT"]) - corners(SAMPLE)).max() < 1e-6


def test_a_change_of_zone(transform):
    result = transform(**ZONES)
    expected = pyproj.Transformer.from_crs(2362, 2363, always_xy=True).transform(*corners(SAMPLE).T)
    assert np.abs(corners(result["OUTPUT"]) - np.transpose(expected)).max() < 1e-5
    text = ezdxf.readfile(result["OUTPUT"]).modelspace().query("TEXT")[0].dxf
    lon, lat = pyproj.Proj("EPSG:2362")(38538250, 3386470, inverse=True)
    old, new = (pyproj.Proj(crs).get_factors(lon, lat) for crs in ZONES.values())
    assert text.rotation == pytest.approx((new.meridian_convergence - old.meridian_convergence) % 360, abs=1e-6)
    assert text.height == pytest.approx(5 * new.meridional_scale / old.meridional_scale, abs=1e-7)
    assert not result.warned("atum")


def test_a_missing_datum_shift_is_warned_of(transform):
    assert transform(SOURCE_CRS="EPSG:2362", TARGET_CRS="EPSG:4526").warned("ballpark")


def test_a_datum_shift_is_named(transform):
    result = transform(bare_drawing("0=POINT 10=400000 20=300000"), SOURCE_CRS="EPSG:27700", TARGET_CRS="EPSG:32630")
    assert result.noted("Datum shift", "accuracy")


def test_a_failed_fit_is_repeated(fitted, transform):
    assert transform(**fitted(TOLERANCE=0.0001)).warned("tolerance")


def test_a_stray_entity_is_named(fitted, transform):
    near, far = "0=POINT 10=38538200 20=3386400", "0=POINT 5=AB 8=TK 10=38590000 20=3386400"
    result = transform(bare_drawing(f"{near} {near} {far}"), **fitted(DROP_BLUNDERS=True))
    assert len(result.log.warnings) == 1
    assert result.warned("outside the common points", "POINT on layer TK, handle AB")


def test_an_entity_without_a_result_stays(transform):
    result = transform(bare_drawing("0=POINT 10=38538200 20=3386400 " * 2 + "0=POINT 5=AB 10=1 20=2"), **ZONES)
    assert (result["MOVED"], result["FAILED"], *positions(result)[2]) == (2, 1, 1, 2, 0)
    assert result.warned("no result", "handle AB")


@pytest.mark.parametrize("easting", [538200, 39538200])
def test_a_missing_or_other_prefix_is_refused(easting, fitted, transform):
    for route in (fitted(), ZONES):
        with pytest.raises(QgsProcessingException, match="fit with x 38538200, so the zone prefix"):
            transform(bare_drawing(f"0=POINT 10={easting} 20=3386400"), **route)


def test_a_prefix_too_many_is_refused(transform):
    with pytest.raises(QgsProcessingException, match=r"fit with x 538[0-9]{3}, so the zone prefix"):
        transform(SOURCE_CRS="EPSG:2383", TARGET_CRS="EPSG:2384")


@pytest.mark.parametrize(
    ("place", "cause"), [("10=3386400 20=38538200", "exchanged"), ("10=38538200000 20=3386400000", "millimetre")]
)
def test_coordinates_far_off_are_explained(place, cause, fitted, transform):
    assert transform(bare_drawing(f"0=POINT {place}"), **fitted()).warned("far from where", cause)


def test_the_stated_unit_is_not_trusted(transform):
    header = "0=SECTION 2=HEADER 9=$INSUNITS 70=4 0=ENDSEC"
    result = transform(bare_drawing("0=POINT 10=38538200 20=3386400", header), **ZONES)
    assert (result.noted("millimetre", "was not used"), result.log.warnings) == (True, [])


def test_a_site_in_millimetres(transform, tmp_path):
    shifts = {"SHIFT_EAST": 500_000, "SHIFT_NORTH": 3_000_000, "SHIFT_HEIGHT": 20}
    key = run("fourparameters", SOURCE_UNIT=1, TARGET_CRS="EPSG:4547", **shifts, TRANSFORMATION=tmp_path / "key.json")
    drawing = bare_drawing("0=POINT 10=1000 20=2000 30=3000 0=POINT 10=1000 20=2000 30=0")
    result = transform(drawing, TRANSFORMATION=key["TRANSFORMATION"])
    assert positions(result) == pytest.approx(np.array([[500_001, 3_000_002, 23], [500_001, 3_000_002, 0]]), abs=1e-6)


def test_heights_change_their_unit_with_the_plane(transform):
    drawing = bare_drawing("0=POINT 10=1000000 20=200000 30=3937")
    result = transform(drawing, SOURCE_CRS="EPSG:2263", TARGET_CRS="EPSG:32118")
    assert positions(result)[0, 2] == pytest.approx(1200)
    assert result.warned("unit of heights")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "Give either"),
        ({"SOURCE_CRS": "EPSG:2362"}, "Give either"),
        ({**ZONES, "TRANSFORMATION": SAMPLE}, "Give either"),
        ({**ZONES, "INVERSE": True}, "exchange the two CRSs"),
        ({**ZONES, "TARGET_CRS": "EPSG:4490"}, "needs a plane"),
        ({**ZONES, "SOURCE_CRS": "EPSG:4479"}, "needs a plane"),
        ({**ZONES, "OUTPUT": SAMPLE}, "would overwrite the input"),
    ],
)
def test_refused_parameters(parameters, message, transform):
    with pytest.raises(QgsProcessingException, match=message):
        transform(**parameters)


def test_a_transformation_in_degrees_is_refused(transform, tmp_path):
    key = run("sevenparameters", SOURCE_CRS="EPSG:2362", TARGET_CRS="EPSG:4490", TRANSFORMATION=tmp_path / "key.json")
    with pytest.raises(QgsProcessingException, match="needs a plane"):
        transform(TRANSFORMATION=key["TRANSFORMATION"])


def test_a_cut_file_leaves_the_older_output(transform, tmp_path):
    (tmp_path / "out.dxf").write_text("older")
    with pytest.raises(QgsProcessingException, match="cut short"):
        transform(SAMPLE.read_bytes()[:-500], **ZONES)
    assert {file.name for file in tmp_path.iterdir()} == {"in.dxf", "out.dxf"}
    assert (tmp_path / "out.dxf").read_text() == "older"


def test_a_run_that_is_cancelled_while_it_writes_leaves_nothing(transform, tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        transform(log=log, **ZONES)
    assert list(tmp_path.iterdir()) == []
