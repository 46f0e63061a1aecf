"""Making and reading small rasters. Pixels that hold their own column and row show where each one went."""

import numpy as np
from osgeo import gdal, osr
from support import run

TYPES = {"uint8": "Byte", "int16": "Int16", "uint16": "UInt16", "int32": "Int32", "float32": "Float32"}
TYPES |= {"float64": "Float64"}


def make_raster(path, values, geotransform=None, crs=None, options=(), driver="GTiff", edit=None, **band):
    """`band` has GDAL's setters without "Set", such as NoDataValue. `edit` gets the dataset before it is saved."""
    values = values.reshape(-1, *values.shape[-2:])
    count, height, width = values.shape
    dataset = gdal.GetDriverByName("MEM").Create(
        "", width, height, count, gdal.GetDataTypeByName(TYPES[values.dtype.name])
    )
    dataset.WriteRaster(0, 0, width, height, values.tobytes())
    if geotransform is not None:
        dataset.SetGeoTransform([float(number) for number in geotransform])
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(f"EPSG:{crs}")
        dataset.SetProjection(reference.ExportToWkt())
    for number in range(1, count + 1):
        for name, value in band.items():
            getattr(dataset.GetRasterBand(number), f"Set{name}")(value)
    if edit:
        edit(dataset)
    assert gdal.GetDriverByName(driver).CreateCopy(str(path), dataset, 0, list(options)) is not None
    return path


def own_pixels(width, height):
    """Two bands: the column and the row of each pixel's middle."""
    return np.array(np.meshgrid(np.arange(width) + 0.5, np.arange(height) + 0.5))


def values_of(path):
    dataset = gdal.Open(str(path))
    data = dataset.ReadRaster(buf_type=gdal.GDT_Float64)
    return np.frombuffer(data).reshape(-1, dataset.RasterYSize, dataset.RasterXSize)


def has_data(path, band=1):
    dataset = gdal.Open(str(path))
    data = dataset.GetRasterBand(band).GetMaskBand().ReadRaster()
    return np.frombuffer(data, "uint8").reshape(dataset.RasterYSize, -1) > 0


def geotransform_of(path):
    return np.reshape(gdal.Open(str(path)).GetGeoTransform(), (2, 3))


def info_of(path):
    return gdal.Info(str(path), format="json")


def places(geotransform, pixels):
    """Rows of x and y."""
    geotransform = np.reshape(geotransform, (2, 3))
    return (geotransform[:, :1] + geotransform[:, 1:] @ pixels.reshape(2, -1)).T


def middles_of(path):
    height, width = values_of(path).shape[1:]
    return places(geotransform_of(path), own_pixels(width, height))


def transform(source, made, output="out.tif", **parameters):
    """Beside the source."""
    given = {"TRANSFORMATION": made["TRANSFORMATION"], "OUTPUT": source.parent / output}
    return run("transformraster", source, **given | parameters)
