"""GK Tools. QGIS is imported only on demand, so that `gk_tools.core` works without it."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .old_python import OldPythonNotice
    from .plugin import GkToolsPlugin

_OLDEST_PYTHON = (3, 9)

# When QGIS unloads a plugin, it forgets only some of its modules. Old classes must not meet the new ones.
for _name in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_name]


def classFactory(iface: QgisInterface | None) -> GkToolsPlugin | OldPythonNotice:
    if sys.version_info < _OLDEST_PYTHON:
        from .old_python import OldPythonNotice

        return OldPythonNotice(iface)
    from .plugin import GkToolsPlugin

    return GkToolsPlugin(iface)
