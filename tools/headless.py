"""Starts QGIS without a window, with this checkout loaded as the plugin."""

from __future__ import annotations

import atexit
import importlib.util
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def register_package() -> Any:
    """Makes the checkout importable as `gk_tools`, whatever its folder is called."""
    spec: Any = importlib.util.spec_from_file_location("gk_tools", ROOT / "__init__.py")
    package = sys.modules["gk_tools"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


def start_qgis(load_plugin: bool = True) -> tuple[Any, Any]:
    """The application and the plugin; keep both for as long as QGIS is used."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = tempfile.mkdtemp()  # not the user's profile
    atexit.register(shutil.rmtree, os.environ["QGIS_CUSTOM_CONFIG_PATH"], ignore_errors=True)
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    if not load_plugin:
        return application, None
    plugin = register_package().classFactory(None)
    plugin.initProcessing()
    atexit.register(plugin.unload)
    return application, plugin
