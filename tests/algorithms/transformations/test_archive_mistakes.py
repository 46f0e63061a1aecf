"""Mistakes that are made when a whole archive is moved. Expected values follow from the shifts that are typed in."""

import ezdxf
import numpy as np
import pytest
from common_points import SITE, apply, fit
from osgeo import gdal
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from rasters import make_raster
from support import opened, points, run, saved

X, Y = 520_000, 3_320_000
PLACE = (X, 1, 0, Y, 0, -1)


@pytest.fixture
def shift():
    crss = {"SOURCE_CRS": "EPSG:2383", "TARGET_CRS": "EPSG:4547"}
    return {"TRANSFORMATION": run("fourparameters", **crss, SHIFT_EAST=117, SHIFT_HEIGHT=2)["TRANSFORMATION"]}


def test_a_second_run_within_one_datum_is_warned_of():
    old = np.add(SITE, (X, Y))
    made = fit(old, np.add(old, (38e6 + 0.8, -0.5)), SOURCE_CRS="EPSG:4547", TARGET_CRS="EPSG:4526")
    once = apply(points(4547, *old), made)
    assert not once.log.warnings
    assert apply(once.layer, made).warned("where the transformation ends")
    assert apply(points(4547, *old), made, INVERSE=True).warned("where the transformation ends")


def test_another_zone_prefix_is_named():
    old = np.add(SITE, (X, Y))
    made = fit(old, old + 100, SOURCE_CRS="EPSG:2383", TARGET_CRS="EPSG:4547")
    assert apply(points(None, *np.add(old, (38e6, 0))), made).warned("another zone prefix")
    assert not apply(points(None, *np.add(old, (40_000, 0))), made).warned("another zone prefix")


def test_a_block_with_true_heights_rises_and_a_symbol_on_a_flat_map_stays(shift, tmp_path):
    drawing = ezdxf.new()
    drawing.blocks.new("PIPE").add_line((0, 0, 50), (30, 0, 50))
    drawing.blocks.new("TREE").add_line((0, 0, 0), (0, 0, 6))
    for name in ("PIPE", "TREE"):
        drawing.modelspace().add_blockref(name, (X, Y, 0))
    drawing.saveas(tmp_path / "in.dxf")
    result = run("transformdrawing", FILE=tmp_path / "in.dxf", **shift, OUTPUT=tmp_path / "out.dxf")
    pipe, tree = (next(one.virtual_entities()).dxf.start for one in ezdxf.readfile(tmp_path / "out.dxf").modelspace())
    assert (tuple(pipe), tuple(tree)) == (approx((X + 117, Y, 52), abs=1e-6), approx((X + 117, Y, 0), abs=1e-6))
    assert result.warned("stands on Z 0")


@pytest.mark.parametrize(("marker", "kind"), [(65535, "uint16"), (32767, "int16"), (9999, "float32")])
def test_a_void_above_any_mountain_is_no_height(shift, tmp_path, marker, kind):
    dem = make_raster(tmp_path / "dem.tif", np.array([[50, marker], [50, 50]], kind), PLACE)
    result = run("transformraster", dem, **shift, IS_DEM=True, OUTPUT=tmp_path / "out.tif")
    dataset = gdal.Open(result["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert (list(band.GetMaskBand().ReadRaster()), band.ComputeRasterMinMax(False)) == ([255, 0, 255, 255], (52, 52))
    assert result.warned("over 9000 m")


def test_other_datasets_and_the_input_keep_their_side_files_and_layers(shift, tmp_path):
    sheet = make_raster(tmp_path / "in.tif", np.ones((4, 4), "uint8"), PLACE)
    gdal.Translate(str(tmp_path / "photo.jpg"), str(sheet), creationOptions=["WORLDFILE=YES"])
    for name in ("sheet.shp", "all.gpkg"):
        saved(points(2383, (X, Y)), tmp_path / name)
    for source, name, words in [
        (sheet, "sheet.asc", "sheet.prj"),
        (sheet, "all.gpkg", "other layers"),
        (tmp_path / "photo.jpg", "photo.jpeg", "photo.jgw"),
    ]:
        with pytest.raises(QgsProcessingException, match=words):
            run("transformraster", source, **shift, OUTPUT=tmp_path / name)
    assert [opened(tmp_path / name).crs().authid() for name in ("sheet.shp", "all.gpkg")] == ["EPSG:2383"] * 2
    assert gdal.Open(str(tmp_path / "photo.jpg")).GetGeoTransform()[0] == X


def test_old_coordinates_under_the_new_crs_are_warned_of(shift, tmp_path, project):
    made = run("transformationcrs", **shift)
    layer = project.addMapLayer(points(QgsCoordinateReferenceSystem.fromWkt(made["CRS_WKT"]), (X, Y)))
    assert run("exportpoints", layer, GRID=7, OUTPUT=tmp_path / "out.csv").warned("may give old coordinates")
    assert run("addgkcoordinates", layer, GRID=1, **shift).warned("may give old coordinates")
    new = run("addgkcoordinates", layer, GRID=1)
    assert (new.column("gk_east")[0], new.log.warnings) == (approx(38e6 + X + 117, abs=0.001), [])
    assert not run("transformationcrs", **shift, LAYERS=[layer]).warned("had the CRS")
