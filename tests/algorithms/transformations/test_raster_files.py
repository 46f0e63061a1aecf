"""What "Transform raster" keeps of a file, and leaves on the disk. GDAL reads the results."""

import os
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingOutputLayerDefinition, QgsRasterLayer, QgsRasterRange
from qgis.PyQt import sip
from rasters import geotransform_of, has_data, info_of, make_raster, transform, values_of
from support import Log, bytes_in, run

from gk_tools.algorithms.common.bridge.compat import gdal_options

ON_SITE = (1500, 2, 0, 2500, 0, -2)
PHOTO = np.random.default_rng(1).integers(0, 256, (3, 64, 80)).astype("uint8")
AREA = pytest.approx(64 * 80, rel=0.01)
COS, SIN = np.cos(np.radians(30)), np.sin(np.radians(30))
# By the formula in the help of "Four parameters".
TURNED = [538_000 + 2500 * SIN + 1500 * COS, 2 * COS, -2 * SIN, 3_380_000 + 2500 * COS - 1500 * SIN, -2 * SIN, -2 * COS]


@pytest.fixture(scope="module")
def made():
    return run("fourparameters", SHIFT_NORTH=3_380_000, SHIFT_EAST=538_000, ROTATION=30, TARGET_CRS="EPSG:4547")


def after_opening(source):
    """The folder, once QGIS has stored the statistics that it computes for any raster layer."""
    sip.delete(QgsRasterLayer(str(source)))
    return bytes_in(source.parent)


def assert_turned(result):
    assert geotransform_of(result["OUTPUT"]).ravel() == pytest.approx(TURNED, abs=1e-6, rel=0)
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:4547"


def palette(*colours):
    table = gdal.ColorTable()
    for number, colour in enumerate(colours):
        table.SetColorEntry(number, colour)
    return table


def with_world_file(path, driver):
    make_raster(path, PHOTO, driver=driver)
    path.with_suffix(path.suffix[:2] + path.suffix[-1] + "w").write_text("2\n0\n0\n-2\n1501\n2499\n")
    return path


@pytest.mark.parametrize(
    ("name", "driver", "output", "world"),
    [
        ("图.tif", "GTiff", "新.tif", "新.tfw"),
        ("图.jpg", "JPEG", "新.jpg", "新.jgw"),
        ("图.jpg", "JPEG", "新.tif", None),
        ("图.png", "PNG", "新.png", "新.pgw"),
    ],
)
def test_a_scan_with_a_world_file(folder, made, name, driver, output, world):
    source = with_world_file(folder / name, driver)
    before = after_opening(source)
    result = transform(source, made, output)
    assert_turned(result)
    assert (values_of(result["OUTPUT"]) == values_of(source)).all()
    assert (result.log.warnings, before.items() <= bytes_in(folder).items()) == ([], True)
    if world:
        east, a, b, north, c, d = TURNED
        assert np.loadtxt(folder / world) == pytest.approx(
            [a, c, b, d, east + (a + b) / 2, north + (c + d) / 2], abs=1e-6
        )


@pytest.mark.parametrize(
    ("driver", "options"),
    [
        ("GTiff", ["COMPRESS=JPEG", "PHOTOMETRIC=YCBCR", "TILED=YES"]),
        ("GTiff", ["COMPRESS=JPEG", "BIGTIFF=YES"]),
        ("COG", ["COMPRESS=JPEG"]),
    ],
)
def test_a_jpeg_orthophoto_is_not_compressed_again(folder, made, driver, options):
    source = make_raster(folder / "in.tif", PHOTO, ON_SITE, driver=driver, options=options)
    result = transform(source, made)
    assert_turned(result)
    assert (values_of(result["OUTPUT"]) == values_of(source)).all()
    assert "JPEG" in info_of(result["OUTPUT"])["metadata"]["IMAGE_STRUCTURE"]["COMPRESSION"]


def test_what_a_side_file_says_is_kept_but_not_its_position(folder, made):
    source = make_raster(folder / "in.tif", PHOTO[0], (5, 1, 0, 5, 0, -1))
    band = "<PAMRasterBand band='1'><NoDataValue>9</NoDataValue><Scale>0.5</Scale></PAMRasterBand>"
    Path(f"{source}.aux.xml").write_text(
        f"<PAMDataset><GeoTransform>1500,2,0,2500,0,-2</GeoTransform>{band}</PAMDataset>"
    )
    result = transform(source, made)
    assert_turned(result)
    assert [(band["noDataValue"], band["scale"]) for band in info_of(result["OUTPUT"])["bands"]] == [(9, 0.5)]


@pytest.mark.parametrize("north_up", [False, True])
def test_old_rpcs_are_left_out(folder, made, north_up):
    terms = {f"{axis}_{part}_COEFF": "1" + " 0" * 19 for axis in ("LINE", "SAMP") for part in ("NUM", "DEN")}
    terms |= {f"{axis}_{part}": "1" for axis in ("LINE", "SAMP", "LAT", "LONG", "HEIGHT") for part in ("OFF", "SCALE")}
    source = make_raster(folder / "in.tif", PHOTO, ON_SITE, edit=lambda dataset: dataset.SetMetadata(terms, "RPC"))
    assert "RPC" in info_of(source)["metadata"]
    assert "RPC" not in info_of(transform(source, made, NORTH_UP=north_up)["OUTPUT"])["metadata"]


@pytest.mark.parametrize(
    ("options", "colours", "void"), [(["NBITS=1", "COMPRESS=CCITTFAX4"], (0, 1), 2), ([], (0, 3), 1)]
)
def test_colour_numbers_are_not_blended(folder, made, options, colours, void):
    table = palette((0, 0, 0), (255, 255, 255), *([(9, 9, 9), (200, 0, 0)] if not options else []))
    values = np.array(colours, "uint8")[PHOTO[0] % 2]
    source = make_raster(folder / "in.tif", values, ON_SITE, options=options, ColorTable=table)
    result = transform(source, made, NORTH_UP=True, RESAMPLING=1)
    found, is_data = values_of(result["OUTPUT"])[0], has_data(result["OUTPUT"])
    assert (set(found[is_data]), set(found[~is_data]), is_data.sum()) == (set(colours), {void}, AREA)
    old, new = (info_of(one)["bands"][0]["colorTable"]["entries"] for one in (source, result["OUTPUT"]))
    assert [new[number] for number in colours] == [old[number] for number in colours]
    assert result.warned("nearest neighbour")


@pytest.mark.parametrize("method", [0, 1, 2])
@pytest.mark.parametrize("dtype", ["uint8", "int16", "uint16", "int32", "float32"])
def test_new_corners_are_no_data_and_zero_stays_data(folder, made, dtype, method):
    source = make_raster(folder / "in.tif", np.zeros((64, 80), dtype), ON_SITE, Description="深度", Scale=0.5)
    result = transform(source, made, NORTH_UP=True, RESAMPLING=method)
    is_data = has_data(result["OUTPUT"])
    assert (is_data.sum(), is_data[0, 0], values_of(result["OUTPUT"])[0][is_data].any()) == (AREA, False, False)
    (old,), (new,) = info_of(source)["bands"], info_of(result["OUTPUT"])["bands"]
    assert [new[key] for key in ("type", "description", "scale")] == [old["type"], "深度", 0.5]
    assert ("noDataValue" in new) == (dtype != "uint8")


@pytest.mark.parametrize("output", ["out.tif", "out.png"])
@pytest.mark.parametrize("north_up", [False, True])
@pytest.mark.parametrize("kind", ["alpha", "internal mask", "external mask", "no data"])
def test_hidden_pixels_stay_hidden_and_colour_nothing(folder, made, kind, north_up, output):
    values, shown = np.full((3, 64, 80), 200, "uint8"), np.full((1, 64, 80), 255, "uint8")
    values[:, 20:40, 30:50], shown[:, 20:40, 30:50] = 9, 0

    def add_mask(dataset):
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteRaster(0, 0, 80, 64, shown.tobytes())

    more = {"alpha": {"options": ["PHOTOMETRIC=RGB", "ALPHA=YES"]}, "no data": {"NoDataValue": 9}}
    with gdal_options({"GDAL_TIFF_INTERNAL_MASK": "NO" if kind == "external mask" else "YES"}):
        values = np.vstack([values, shown]) if kind == "alpha" else values
        source = make_raster(folder / "in.tif", values, ON_SITE, **more.get(kind, {"edit": add_mask}))
    result = transform(source, made, output, NORTH_UP=north_up, RESAMPLING=2)
    found, is_data = values_of(result["OUTPUT"]), has_data(result["OUTPUT"])
    assert (len(found), set(found[:3, is_data].ravel())) == (len(values), {200})
    assert is_data.sum() == pytest.approx(64 * 80 - 400, rel=0.01)


@pytest.mark.parametrize("kind", ["photo", "grey", "palette"])
def test_qgis_draws_the_new_corners_transparent(folder, made, kind):
    band = {"ColorTable": palette((0, 0, 0), (255, 255, 255))} if kind == "palette" else {}
    source = make_raster(folder / "in.tif", PHOTO if kind == "photo" else PHOTO[0] % 2, ON_SITE, **band)
    layer = QgsRasterLayer(transform(source, made, NORTH_UP=True)["OUTPUT"])
    image = layer.renderer().block(1, layer.extent(), 50, 50).image()
    assert (image.pixelColor(0, 0).alpha(), image.pixelColor(25, 25).alpha()) == (0, 255)


@pytest.mark.parametrize("output", ["out.tif", "out.png"])
@pytest.mark.parametrize(("count", "options"), [(2, ["NBITS=1"]), (2, []), (16, ["NBITS=4"]), (255, [])])
def test_qgis_draws_a_scan_in_its_own_colours(folder, made, count, options, output):
    colours = [(number, 255 - number, 77) for number in range(count)]
    values = (np.arange(64 * 80).reshape(64, 80) % count).astype("uint8")
    source = make_raster(folder / "in.tif", values, ON_SITE, options=options, ColorTable=palette(*colours))
    layer = QgsRasterLayer(transform(source, made, output, NORTH_UP=True)["OUTPUT"])
    image = layer.renderer().block(1, layer.extent(), 50, 50).image()
    drawn = {image.pixelColor(column, 25).getRgb()[:3] for column in range(15, 35)}
    assert len(drawn) > 1
    assert drawn <= set(colours)


def test_a_scan_that_uses_every_colour_keeps_them_all_and_gets_a_mask(folder, made):
    values = (np.arange(64 * 80).reshape(64, 80) % 256).astype("uint8")
    table = palette(*((number, number, number) for number in range(256)))
    result = transform(make_raster(folder / "in.tif", values, ON_SITE, ColorTable=table), made, NORTH_UP=True)
    is_data = has_data(result["OUTPUT"])
    assert (len(set(values_of(result["OUTPUT"])[0][is_data])), is_data.sum()) == (256, AREA)
    assert result.warned("Paletted/Unique values")


def test_each_band_has_its_own_voids(folder, made):
    values = np.full((4, 64, 80), 500, "int16")
    values[1, 20:40, 30:50] = -1
    source = make_raster(folder / "in.tif", values, ON_SITE, NoDataValue=-1)
    output = transform(source, made, NORTH_UP=True, RESAMPLING=1)["OUTPUT"]
    assert set(values_of(output).ravel()) == {-1, 500}
    assert [has_data(output, band).sum() for band in (1, 2, 4)] == pytest.approx([5120, 4720, 5120], rel=0.01)


def test_a_colour_that_the_layer_hides_changes_no_other_colour(folder, made):
    values = np.full((3, 64, 80), 255, "uint8")
    values[1:, :32] = 10
    layer = QgsRasterLayer(str(make_raster(folder / "in.tif", values, ON_SITE)))
    for band in (1, 2, 3):
        layer.dataProvider().setUserNoDataValue(band, [QgsRasterRange(255, 255)])
    given = {"TRANSFORMATION": made["TRANSFORMATION"], "OUTPUT": folder / "o.tif", "NORTH_UP": True}
    output = run("transformraster", layer, **given, RESAMPLING=1)["OUTPUT"]
    assert np.unique(values_of(output)[:, has_data(output)], axis=1).tolist() == [[255], [10], [10]]


def test_a_fourth_band_does_not_become_alpha(folder, made):
    source = make_raster(folder / "in.tif", np.vstack([PHOTO, PHOTO[:1]]), ON_SITE, options=["PHOTOMETRIC=RGB"])
    colours = [
        band["colorInterpretation"] for band in info_of(transform(source, made, NORTH_UP=True)["OUTPUT"])["bands"]
    ]
    assert colours == ["Red", "Green", "Blue", "Undefined"]


@pytest.mark.parametrize(("method", "name"), [(1, "bilinear"), (2, "cubic")])
def test_the_values_are_gdalwarps(folder, made, method, name):
    source = make_raster(folder / "in.tif", PHOTO[0].astype("float32"), ON_SITE)
    ours = transform(source, made, NORTH_UP=True, RESAMPLING=method)["OUTPUT"]
    (left, size, _), (top, _, _) = geotransform_of(ours)
    height, width = values_of(ours).shape[1:]
    extent = [left, top - height * size, left + width * size, top]
    turned = make_raster(folder / "turned.tif", PHOTO[0].astype("float32"), TURNED)
    options = f"-r {name} -wo XSCALE=1 -wo YSCALE=1 -dstnodata -9999 -ts {width} {height} -te".split()
    gdal.Warp(str(folder / "theirs.tif"), str(turned), options=[*options, *map(str, extent)]).FlushCache()
    assert values_of(ours) == pytest.approx(values_of(folder / "theirs.tif"), abs=0.001)


@pytest.mark.parametrize(("suffix", "north_up"), [("img", False), ("img", True), ("asc", True), ("gpkg", True)])
def test_other_formats(folder, made, suffix, north_up):
    source = make_raster(folder / "in.tif", PHOTO[0].astype("float32") + 0.25, ON_SITE)
    ours, plain = (transform(source, made, name, NORTH_UP=north_up) for name in (f"o.{suffix}", "plain.tif"))
    is_data = has_data(plain["OUTPUT"])
    assert (has_data(ours["OUTPUT"]) == is_data).all()
    assert (values_of(ours["OUTPUT"]) == values_of(plain["OUTPUT"]))[0, is_data].all()
    assert geotransform_of(ours["OUTPUT"]) == pytest.approx(geotransform_of(plain["OUTPUT"]), abs=1e-5, rel=0)
    assert ours.log.warnings == []
    assert gdal.Open(ours["OUTPUT"]).GetSpatialRef().GetProjParm("central_meridian") == 114


@pytest.mark.parametrize(
    ("output", "words"),
    [("o.asc", "NORTH_UP"), ("o.gpkg", "NORTH_UP"), ("o.png", "values"), ("o.vrt", "ends in .tif"), ("o.jpg", "JPEG")],
)
def test_a_format_that_cannot_hold_it_is_refused(folder, made, output, words):
    source = make_raster(folder / "in.tif", PHOTO[0].astype("float32") + 0.25, ON_SITE)
    before = after_opening(source)
    with pytest.raises(QgsProcessingException, match=words):
        transform(source, made, output)
    assert bytes_in(folder) == before


def test_a_new_jpeg_is_warned_of(folder, made):
    result = transform(make_raster(folder / "in.tif", PHOTO, ON_SITE), made, "o.jpg", NORTH_UP=True)
    assert (result.warned("JPEG compression"), has_data(result["OUTPUT"]).sum()) == (True, AREA)


def test_what_is_not_georeferenced_is_refused(folder, made):
    with pytest.raises(QgsProcessingException, match="not georeferenced"):
        transform(make_raster(folder / "in.tif", PHOTO), made)
    ties = [gdal.GCP(1500 + 2 * column, 2500 - 2 * row, 0, column, row) for column, row in ((0, 0), (80, 0), (0, 64))]
    with pytest.raises(QgsProcessingException, match="ground control points"):
        transform(make_raster(folder / "ties.tif", PHOTO, edit=lambda dataset: dataset.SetGCPs(ties, "")), made)


def test_a_service_is_refused(folder, made):
    layer = QgsRasterLayer(f"type=xyz&url={folder.parent.as_uri()}/{{z}}/{{x}}/{{y}}.png", "tiles", "wms")
    with pytest.raises(QgsProcessingException, match="not a raster file"):
        run("transformraster", layer, TRANSFORMATION=made["TRANSFORMATION"], OUTPUT=folder / "o.tif")


def test_a_cut_file_is_refused(folder, made):
    source = make_raster(folder / "in.tif", PHOTO, ON_SITE)
    source.write_bytes(source.read_bytes()[:9000])
    with pytest.raises(QgsProcessingException, match="cannot read the pixels"):
        transform(source, made, NORTH_UP=True)
    assert set(os.listdir(folder)) <= {"in.tif", "in.tif.aux.xml"}


@pytest.mark.parametrize("through_vrt", [False, True])
@pytest.mark.parametrize("output", ["in.tif", "in.tiff", "in.tif.ovr", "link.tif"])
def test_no_file_of_the_input_is_written_over(folder, made, output, through_vrt):
    source = with_world_file(folder / "in.tif", "GTiff")
    gdal.Open(str(source)).BuildOverviews("NEAREST", [2])
    (folder / "link.tif").symlink_to(source)
    if through_vrt:
        gdal.BuildVRT(str(folder / "inner.vrt"), [str(source)]).FlushCache()
        gdal.BuildVRT(str(source := folder / "outer.vrt"), [str(folder / "inner.vrt")]).FlushCache()
    before = after_opening(source)
    with pytest.raises(QgsProcessingException, match=r"overwrite the input|not supported"):
        transform(source, made, output)
    assert bytes_in(folder) == before
    assert (values_of(transform(source, made)["OUTPUT"]) == PHOTO).all()


def test_the_input_does_not_get_the_outputs_prj(folder, made):
    source = make_raster(folder / "dem.bil", PHOTO[0].astype("int16"), ON_SITE, driver="EHdr")
    before = after_opening(source)
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        transform(source, made, "dem.asc", NORTH_UP=True)
    assert bytes_in(folder) == before


def test_an_older_outputs_side_files_go(folder, made):
    old = with_world_file(folder / "out.tif", "GTiff")
    gdal.Open(str(old)).BuildOverviews("NEAREST", [2])
    gdal.Info(str(old), stats=True)
    assert_turned(transform(make_raster(folder / "in.tif", PHOTO, ON_SITE), made))
    assert [file.name for file in folder.glob("out.*")] == ["out.tif"]


@pytest.mark.parametrize(("output", "north_up"), [("o.tif", False), ("o.tif", True), ("o.png", True)])
def test_a_cancelled_run_leaves_the_folder_as_it_was(folder, made, output, north_up):
    source, log = make_raster(folder / "in.tif", PHOTO, ON_SITE), Log()
    (folder / output).write_text("older")
    before = after_opening(source)
    log.progressChanged.connect(lambda percent: percent > 75 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        transform(source, made, output, NORTH_UP=north_up, log=log)
    assert bytes_in(folder) == before


@pytest.mark.parametrize("north_up", [False, True])
def test_a_full_disk_leaves_nothing(folder, made, north_up):
    resource = pytest.importorskip("resource")
    source = make_raster(folder / "in.tif", np.random.default_rng(1).random((600, 600)), ON_SITE)
    before, limits = after_opening(source), resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (2_000_000, limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="could not be written"):
            transform(source, made, NORTH_UP=north_up)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert bytes_in(folder) == before


def test_outputs_as_the_dialogs_give_them(folder, made):
    source = make_raster(folder / "in.tif", PHOTO, ON_SITE)
    for output in ("TEMPORARY_OUTPUT", QgsProcessingOutputLayerDefinition(str(folder / "new" / "o.tif"))):
        assert_turned(transform(source, made, OUTPUT=output))
