"""What is imported only at its first use. Each test starts a process, since this one has imported everything."""

import json
import subprocess
import sys

import pytest
from oracles import ROOT

import gk_tools.core

START = f"""
import json, os, sys
sys.path.insert(0, {str(ROOT / "tools")!r})
from headless import start_qgis
application, plugin = start_qgis()
"""


def answer_after_start(code):
    script = f"{START}{code}\nprint(json.dumps(answer), flush=True)\nos._exit(0)"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


def test_starting_and_closing_qgis_imports_no_job_and_no_projection():
    modules = answer_after_start("""
for algorithm in application.processingRegistry().providerById("gk").algorithms():
    algorithm.shortDescription(), algorithm.tags(), algorithm.icon()
plugin.unload()
answer = [name for name in sys.modules if name.startswith("gk_tools")]
""")
    assert "gk_tools.algorithms.provider" in modules
    assert not [name for name in modules if name.endswith((".job", ".run", ".setting", ".projection", ".methods"))]
    assert not [name for name in modules if name.endswith((".formats", ".reader", ".adjustment", ".zones"))]


def test_the_menu_imports_no_window():
    modules = answer_after_start("""
import gk_tools.gui.desktop
answer = [name for name in sys.modules if name.startswith("gk_tools")]
""")
    assert not [
        name for name in modules if name.endswith((".panel", ".job", ".run", ".projection", ".outcome_message"))
    ]


def test_it_works_after_qgis_has_unloaded_and_loaded_it():
    """QGIS forgets only the modules that it saw in import statements."""
    passed = answer_after_start("""
from headless import register_package
from gk_tools.core import Fit
plugin.unload()
for name in ("gk_tools", "gk_tools.core.transformations.step", "gk_tools.core.transformations.transformation"):
    del sys.modules[name]
register_package()
from gk_tools.core import CommonPoints, Fit, Plane, Transformation
Transformation((Plane.similarity((0, 0), (0, 0), 0, 1),))
corners = [(0, 0), (9, 0), (0, 9)]
answer = [Fit(CommonPoints(corners, corners)).passed, Fit.__init__.__globals__["Transformation"] is Transformation]
""")
    assert passed == [True, True]


def test_the_first_use_may_come_from_several_threads_at_once():
    eastings = answer_after_start("""
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from qgis.core import QgsExpression, QgsExpressionContext

together = Barrier(4)
def evaluate(_):
    expression = QgsExpression("gk_easting(make_point(116.068, 39.892), crs:='EPSG:4490')")
    together.wait()
    return expression.evaluate(QgsExpressionContext())
answer = list(ThreadPoolExecutor(4).map(evaluate, range(4)))
""")
    assert eastings == pytest.approx([20420287.052] * 4, abs=0.0005)  # the lecture's example


def test_the_core_lists_its_public_names_and_no_invented_ones():
    assert set(gk_tools.core.__all__) <= set(dir(gk_tools.core))
    with pytest.raises(AttributeError, match="Mercator"):
        gk_tools.core.Mercator  # noqa: B018
