"""Exported shift grids. pyproj and GDAL read them, and must give what "Apply transformation" gives."""

import shutil
from uuid import uuid4

import numpy as np
import pyproj
import pytest
from common_points import SEVEN, SITE, apply, fit, on_grid
from osgeo import gdal
from pytest import approx
from qgis.core import QgsProcessingException
from support import Log, by_qgis, points, run, xy_of

RANDOM = np.random.default_rng(26)
OLD = np.array([38_520_000, 3_380_000]) + RANDOM.uniform(0, 20_000, (12, 2))
NEW = OLD * 1.00001 + (-38_000_268, -31) + RANDOM.normal(0, 0.03, OLD.shape)
TOWN = np.vstack([OLD, np.array([38_522_000, 3_382_000]) + RANDOM.uniform(0, 16_000, (500, 2))])
DATUMS = {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4547"}


def export(made, path, **parameters):
    return run("exportshiftgrid", TRANSFORMATION=made["TRANSFORMATION"], OUTPUT=path, **parameters)


def shifted(path, degrees, tmp_path):
    plain = shutil.copy(path, tmp_path / f"{uuid4().hex}{path.suffix}")
    transformer = pyproj.Transformer.from_pipeline(f"+proj=hgridshift +grids={plain}")
    return np.column_stack(transformer.transform(*degrees.T))


def metres_between(one, other):
    return pyproj.Geod(ellps="GRS80").inv(*one.T, *other.T)[2].max()


@pytest.mark.parametrize("ending", ["gsb", "tif"])
@pytest.mark.parametrize("given", [{"MODEL": 0}, {"MODEL": 4}, {"SPREAD": True}])
def test_proj_gives_our_results_with_it(folder, tmp_path, given, ending):
    made, path = fit(OLD, NEW, **DATUMS, **given, TOLERANCE=0.2), folder / f"grid.{ending}"
    result = export(made, path)
    expected = by_qgis(4547, 4490, *xy_of(apply(points(2362, *TOWN), made).layer))
    error = metres_between(shifted(path, by_qgis(2362, 4610, *TOWN), tmp_path), expected)
    assert error <= result["MAX_ERROR"] * 1.05 <= 0.00105
    assert [file.name for file in folder.iterdir()] == [path.name]
    assert not result.log.warnings


def test_the_spacing_is_the_coarsest_that_holds(folder):
    made, sizes = fit(OLD, NEW, **DATUMS, SPREAD=True), []
    for tolerance in (0.016, 0.004, 0.001):
        result = export(made, folder / "grid.gsb", TOLERANCE=tolerance)
        # Bilinear errors grow with the square of the spacing, and no spacing is over twice the next.
        assert tolerance / 5 < result["MAX_ERROR"] <= tolerance
        sizes.append((folder / "grid.gsb").stat().st_size)
    assert sizes == sorted(set(sizes))


def test_gdal_reads_the_header_and_the_signs(folder):
    """NTv2 counts the shift in longitude to the west."""
    made = run("sevenparameters", SOURCE_CRS="EPSG:4214", TARGET_CRS="EPSG:4490", **SEVEN, CONVENTION=2, HEIGHTS=1)
    export(made, folder / "grid.gsb", EXTENT="114,115,30,31 [EPSG:4214]")
    dataset = gdal.Open(str(folder / "grid.gsb"))
    metadata, (west, step, _, north, _, _) = dataset.GetMetadata(), dataset.GetGeoTransform()
    assert (metadata["SYSTEM_F"], metadata["SYSTEM_T"]) == ("BEIJIN54", "CGCS2000")
    assert (float(metadata["MAJOR_F"]), float(metadata["MINOR_T"])) == approx((6378245, 6356752.314))
    assert (west + step / 2, north - step / 2) == approx((114, 31))
    lon, lat = (xy_of(apply(points(4214, (114, 31)), made).layer)[0] - (114, 31)) * 3600
    found = [np.frombuffer(dataset.GetRasterBand(band).ReadRaster(0, 0, 1, 1), np.float32)[0] for band in (1, 2)]
    assert found == approx([lat, -lon], abs=1e-5)


@pytest.mark.parametrize(
    ("source", "target", "place"),
    [
        ("EPSG:4267", "EPSG:4269", (-97.5, 30.5)),
        ("EPSG:4222", "EPSG:4148", (28.5, -26)),
        ("EPSG:4720", "EPSG:4326", (180, -17)),
    ],
)
def test_west_south_and_across_the_date_line(folder, tmp_path, source, target, place):
    made = run("sevenparameters", SOURCE_CRS=source, TARGET_CRS=target, **SEVEN, CONVENTION=2, HEIGHTS=1)
    lon, lat = place
    export(made, folder / "grid.gsb", EXTENT=f"{lon - 1},{lon + 1},{lat - 1},{lat + 1}")
    degrees = place + RANDOM.uniform(-1, 1, (100, 2))
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    expected = xy_of(apply(points(source, *degrees), made).layer)
    assert metres_between(shifted(folder / "grid.gsb", degrees, tmp_path), expected) <= 0.001


def test_known_parameters_cover_the_area_of_use(folder, tmp_path):
    made = run("sevenparameters", SOURCE_CRS="EPSG:2414", TARGET_CRS="EPSG:4490", **SEVEN, CONVENTION=2)
    assert export(made, folder / "grid.tif").warned("changes heights", "Z stays")
    assert np.isfinite(shifted(folder / "grid.tif", np.array([(112.6, 22), (115.4, 45)]), tmp_path)).all()


def test_doubts_are_repeated(folder):
    made = fit(OLD, NEW, **DATUMS, TOLERANCE=0.001)
    result = export(made, folder / "grid.gsb", EXTENT="113.5,115,30,31 [EPSG:4326]")
    assert result.warned("did not pass")
    assert result.warned("well outside")


@pytest.mark.parametrize(
    ("made", "given", "words"),
    [
        (lambda: fit(SITE, on_grid(SITE), TARGET_CRS="EPSG:4547"), {}, "not two datums"),
        (lambda: fit(NEW, NEW + 1, SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4547"), {}, "one datum"),
        (lambda: fit(OLD, NEW + 9000, **DATUMS), {}, "no two datums differ"),
        (lambda: fit(OLD, NEW, **DATUMS, SPREAD=True), {"TOLERANCE": 1e-7}, "up to 4000000 nodes"),
        (lambda: fit(OLD, NEW, **DATUMS), {"TOLERANCE": 0}, "greater than 0"),
    ],
)
def test_refusals_leave_nothing(folder, made, given, words):
    with pytest.raises(QgsProcessingException, match=words):
        export(made(), folder / "grid.gsb", **given)
    assert not list(folder.iterdir())


def test_another_ending_is_refused(folder):
    with pytest.raises(QgsProcessingException, match=r"\.gsb"):
        export(fit(OLD, NEW, **DATUMS), folder / "grid.txt")


def test_a_cancelled_run_leaves_nothing(folder):
    log = Log()
    log.progressChanged.connect(log.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        export(fit(OLD, NEW, **DATUMS, SPREAD=True), folder / "grid.gsb", log=log)
    assert not list(folder.iterdir())
