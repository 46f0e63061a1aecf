"""No output goes where an input or another output is. The oracle is the folder's bytes, before and after."""

import os
import zipfile

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVirtualLayerDefinition,
)
from support import crs_named, opened, points, run, saved, table

from gk_tools.algorithms.common.dialogs.algorithm import Algorithm


def site():
    return points(4490, (116, 40), (116.1, 40.1), (116, 40.1), n=[1, 2, 3])


def refused(folder, source, algorithm="addgkcoordinates", words="overwrite the input", **parameters):
    def files():
        # Merely opening a layer makes journals, and puts statistics into a VRT.
        found = (file for file in folder.rglob("*") if file.suffix not in (".gpkg-wal", ".gpkg-shm", ".vrt", ".xml"))
        return {file: file.read_bytes() for file in found}

    before = files()
    with pytest.raises(QgsProcessingException, match=words):
        run(algorithm, source, **parameters)
    assert files() == before


def in_file(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize(
    ("file", "output"),
    [
        ("survey_1.5.gpkg", "{}/survey_1.5"),
        ("in.dat.gpkg", "{}/in.dat"),
        ("in.dbf.shp", "{}/in.dbf"),
        ("in.shp", "{}/in.SHP"),
        ("in.gpkg", "{}/../{name}/in.gpkg"),
        ("in.gpkg", "ogr:{}/in.gpkg"),
        ("in.gpkg", "ogr:dbname='{}/in.gpkg' table=\"IN\" (geom)"),
        ("in.shp", "ogr:dbname='{}/in.shp' table=\"other\" (geom)"),
    ],
)
def test_other_names_for_the_input(tmp_path, file, output):
    refused(tmp_path, saved(site(), tmp_path / file), OUTPUT=output.format(tmp_path, name=tmp_path.name))


def test_a_layer_name_among_the_options_does_not_spare_the_file(folder):
    output = QgsProcessingOutputLayerDefinition(str(folder / "in.gpkg"))
    output.createOptions = {"layerName": "other"}
    refused(folder, saved(site(), folder / "in.gpkg"), OUTPUT=output)


@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_links(folder, link):
    source = saved(site(), folder / "in.shp")
    link(folder / "in.dbf", folder / "out.dbf")
    refused(folder, source, OUTPUT=folder / "out.shp")


def test_sidecars_and_archives(folder):
    source = saved(site(), folder / "in.shp")
    refused(folder, source, "localgrid", CRS_FILE=folder / "in.prj")
    refused(folder, opened(f"{folder}|layername=in"), OUTPUT=folder / "in.shp")
    assert len(run("addgkcoordinates", opened(f"{folder}|layername=in"), OUTPUT=folder / "in.tab").rows) == 3
    with zipfile.ZipFile(folder / "all.zip", "w") as archive:
        for suffix in ("shp", "shx", "dbf", "prj"):
            archive.write(folder / f"in.{suffix}", f"in.{suffix}")
    zipped = f"/vsizip/{folder}/all.zip/in.shp"
    refused(folder, opened(zipped), "validate", REPORT=folder / "all.zip")
    refused(folder, opened(zipped), OUTPUT=zipped)


@pytest.mark.parametrize("way", ["embedded", "referenced", "by name"])
def test_the_file_under_a_virtual_layer(folder, project, way):
    under, definition = project.addMapLayer(saved(site(), folder / "in.gpkg")), QgsVirtualLayerDefinition()
    under.setName("my points")
    if way == "by name":
        definition.setQuery('SELECT * FROM "my points"')
    else:
        definition.addSource("a", *((under.source(), "ogr") if way == "embedded" else (under.id(),)))
    layer = QgsVectorLayer(definition.toString(), "virtual", "virtual")
    assert layer.featureCount() == 3
    refused(folder, layer, OUTPUT=folder / "in.gpkg")


def test_a_joined_layer(folder, project):
    layer, join = site(), QgsVectorLayerJoinInfo()
    join.setJoinLayer(project.addMapLayer(saved(table(n=[1], more=[2]), folder / "joined.gpkg")))
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    layer.addJoin(join)
    refused(folder, layer, OUTPUT=folder / "joined.gpkg")


def test_a_delimited_text_layer_and_a_point_file(tmp_path):
    (tmp_path / "in.csv").write_text("x,y\n116,40\n")
    uri = (tmp_path / "in.csv").as_uri() + "?xField=x&yField=y&crs=EPSG:4490"
    refused(tmp_path, QgsVectorLayer(uri, "text", "delimitedtext"), OUTPUT=tmp_path / "in.csv")
    (tmp_path / "in.dat").write_text("A,4417953.22,20420287.052\n")
    refused(tmp_path, None, "importpoints", FILE=tmp_path / "in.dat", OUTPUT=tmp_path / "in.tab")


def test_a_dem_and_what_is_under_a_vrt(tmp_path):
    dem = gdal.GetDriverByName("GPKG").Create(str(tmp_path / "dem.gpkg"), 2, 2, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((115, 1, 0, 41, 0, -1))
    dem.SetProjection(crs_named(4490).toWkt())
    dem.GetRasterBand(1).Fill(50)
    del dem
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [str(tmp_path / "dem.gpkg")]).FlushCache()
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")]).FlushCache()
    for file in ("dem.gpkg", "outer.vrt"):
        refused(tmp_path, site(), DEM=tmp_path / file, OUTPUT=tmp_path / "dem.gpkg")
    refused(tmp_path, site(), DEM=tmp_path / "dem.gpkg", OUTPUT=in_file(tmp_path / "dem.gpkg", "dem"))
    beside = run("addgkcoordinates", site(), DEM=tmp_path / "dem.gpkg", OUTPUT=in_file(tmp_path / "dem.gpkg", "new"))
    assert len(beside.rows) == 3


def test_the_table_under_a_view_a_query_or_a_vector_vrt(tmp_path):
    path = tmp_path / "in.gpkg"
    saved(site(), path, "first")
    saved(site(), path, "base")
    dataset = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    dataset.ExecuteSQL("CREATE VIEW seen AS SELECT * FROM base")
    del dataset
    (tmp_path / "in.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="base"><SrcDataSource>{path}</SrcDataSource></OGRVRTLayer>'
        "</OGRVRTDataSource>"
    )
    for source in (f"{path}|subset=SELECT * FROM seen", tmp_path / "in.vrt"):
        refused(tmp_path, opened(source), OUTPUT=in_file(path, "base"))


@pytest.mark.parametrize(
    "outputs",
    [
        {"OUTPUT": "site.shp", "CRS_FILE": "site.prj"},
        {"OUTPUT": "site", "REPORT": "site.gpkg"},
        {"REPORT": "site.txt", "CRS_FILE": "site.txt"},
    ],
)
def test_two_outputs(folder, outputs):
    refused(folder, site(), "localgrid", "separate files", **{name: folder / file for name, file in outputs.items()})


def test_two_outputs_in_different_tables_of_one_file(tmp_path):
    tables = {name: in_file(tmp_path / "both.gpkg", name.lower()) for name in ("OUTPUT", "PROJECTED")}
    refused(tmp_path, site(), "widezonetm", "separate files", **tables)


class Merger(Algorithm):
    ID = "merger"

    def parameters(self):
        return [
            QgsProcessingParameterMultipleLayers("LAYERS"),
            QgsProcessingParameterFile("NOTES", optional=True),
            QgsProcessingParameterFileDestination("RESULT"),
        ]

    def make_job(self, run):
        return None


@pytest.mark.parametrize(("file", "accepted"), [("b.dbf", False), ("notes.txt", False), ("new.txt", True)])
def test_a_new_tool_is_guarded_without_asking(folder, file, accepted):
    (folder / "notes.txt").write_text("kept")
    layers = [saved(site(), folder / "a.gpkg"), saved(site(), folder / "b.shp").source()]
    values = {"LAYERS": layers, "NOTES": str(folder / "notes.txt"), "RESULT": str(folder / file)}
    tool = Merger()
    tool.initAlgorithm()
    is_fine, message = tool.checkParameterValues(values, QgsProcessingContext())
    assert (is_fine, "overwrite the input" in message) == (accepted, not accepted)
