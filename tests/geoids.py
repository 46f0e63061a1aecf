"""Made-up geoid grids. `slope` is bilinear, so that interpolation in any grid of it gives it back exactly."""

import shutil
import struct

import numpy as np
import pyproj
import pytest
from oracles import REFERENCE
from osgeo import gdal, osr

STEP = 0.125


def slope(lon, lat):
    return 30 + 2 * (lon - 117) - 3 * (lat - 40) + 0.5 * (lon - 117) * (lat - 40)


def nodes(surface=slope, west=116, south=39, step=STEP, columns=17, rows=17):
    """In rows from the south."""
    return surface(*np.meshgrid(west + step * np.arange(columns), south + step * np.arange(rows)))


def gtx(path, values=None, west=116, south=39, step=STEP):
    values = nodes() if values is None else values
    path.write_bytes(struct.pack(">4d2i", south, west, step, step, *values.shape) + values.astype(">f4").tobytes())
    return path


def raster(path, values=None, west=116, south=39, step=STEP, crs=4490, kind=gdal.GDT_Float32, options=(), **stated):
    """`stated` may have unit, scale, offset and no_data; all else is metadata."""
    values = nodes() if values is None else values
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind, list(options))
    dataset.SetGeoTransform((west - step / 2, step, 0, south + (rows - 0.5) * step, 0, -step))
    if crs:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(crs)
        dataset.SetProjection(reference.ExportToWkt())
    band = dataset.GetRasterBand(1)
    setters = {
        "unit": band.SetUnitType,
        "scale": band.SetScale,
        "offset": band.SetOffset,
        "no_data": band.SetNoDataValue,
    }
    for name, value in stated.items():
        if name in setters:
            setters[name](value)
        else:
            dataset.SetMetadataItem(name, value)
    band.WriteRaster(0, 0, columns, rows, values[::-1].astype(float).tobytes(), buf_type=gdal.GDT_Float64)
    dataset.FlushCache()
    return path


def published_grid(name, folder):
    """A copy, since QGIS writes its statistics beside a raster."""
    if not REFERENCE.is_dir():
        pytest.skip("the published grids are not beside the checkout")
    return shutil.copyfile(REFERENCE / "geoids" / f"{name}.tif", folder / f"{name}.tif")


def vgridshift(path, lon, lat):
    """PROJ's geoid heights."""
    transformer = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={path} +multiplier=1")
    return np.array(transformer.transform(lon, lat, np.zeros(len(lon)))[2])
