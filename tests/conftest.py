import gc
import os

import pytest
from headless import register_package

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# The tests' thousands of small files need not survive a power cut.
os.environ.setdefault("OGR_SQLITE_SYNCHRONOUS", "OFF")
register_package()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    from qgis.core import QgsApplication, QgsSettings, QgsVectorLayer
    from qgis.PyQt import sip

    import gk_tools

    if os.environ.get("GK_GDAL_EXCEPTIONS"):  # as after another plugin has turned them on
        from osgeo import gdal, ogr, osr

        for module in (gdal, ogr, osr):
            module.UseExceptions()
    QgsSettings().setValue("locale/userLocale", "en")  # in pytest-qgis's throwaway profile
    QgsApplication.createDatabase()  # for the user's CRSs, as QGIS's own programs do
    loaded = gk_tools.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    # QGIS never frees the frames of a failed run, and a layer that outlives QGIS crashes Python's exit.
    for layer in [thing for thing in gc.get_objects() if type(thing) is QgsVectorLayer]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture
def project():
    from qgis.core import QgsCoordinateTransformContext, QgsProject

    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture
def folder(tmp_path):
    """A place for files whose path has a space, Chinese and an apostrophe."""
    path = tmp_path / "测量 o'data"
    path.mkdir()
    return path


@pytest.fixture(scope="session")
def postgis(qgis_app):
    from postgis import running_cluster
    from qgis.core import QgsProviderRegistry

    if "postgres" not in QgsProviderRegistry.instance().providerList():
        pytest.skip("this QGIS has no PostGIS provider")
    with running_cluster() as cluster:
        yield cluster


@pytest.fixture
def desktop():
    from desktop import desktop_with_plugin

    with desktop_with_plugin() as made:
        yield made
