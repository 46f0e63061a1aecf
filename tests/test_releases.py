"""What users saved with a release still runs. The expected numbers are those that the release itself gave."""

import json

import pytest
from oracles import ROOT
from qgis.core import QgsProcessingModelAlgorithm
from support import Log, rows_of

from gk_tools.algorithms.common.bridge.compat import is_null

RELEASES = sorted((ROOT / "tests" / "data").glob("release_*"))


def assert_as_released(results, file):
    for step, columns in json.loads(file.read_text(encoding="utf-8")).items():
        for name, expected in columns.items():
            values = [None if is_null(value) else value for value in results[step][name]]
            # A fit's last digits depend on the machine's linear algebra.
            tolerance = 1e-4 if step.startswith("local") else 1e-7
            assert values == pytest.approx(expected, abs=tolerance, rel=0), (step, name)


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_script(release, folder):
    names = {"folder": folder}
    exec((release / "script.py").read_text(encoding="utf-8"), names)
    assert_as_released(names["results"], release / "script.json")


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_model(release):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / "model.model3"))
    assert model.validate() == (True, [])
    output = model.destinationParameterDefinitions()[0].name()
    rows = rows_of(processing.run(model, {output: "memory:"}, feedback=Log())[output])[:4]
    assert_as_released({"model": {name: [row[name] for row in rows] for name in rows[0]}}, release / "model.json")
