import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

# The checkout is the package, whatever its folder is called.
_spec = importlib.util.spec_from_file_location("gk_tools", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)])
sys.modules["gk_tools"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["gk_tools"])


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    import gk_tools

    loaded = gk_tools.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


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
