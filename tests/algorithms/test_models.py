"""Every algorithm in models, in a background thread, on a selection, and as a copied command."""

from pathlib import Path

import package
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QEventLoop, QTimer
from support import Log, algorithm_named, has_sink, opened, parameters_for, points, rows_of, run, saved, xy_of
from throwaway import Profile

from gk_tools.algorithms.checks.lecture_check.model import MODEL_FILE
from gk_tools.algorithms.provider import ALGORITHMS

NAMES = [algorithm.ID for algorithm in ALGORITHMS]


def main_output(name):
    return "TRANSFORMATION" if name.endswith("parameters") else "OUTPUT"


def model_of(*steps, output="OUTPUT"):
    """Each step is an id, an algorithm and its parameters. The last one's output is the model's."""
    model = QgsProcessingModelAlgorithm("test", "")
    for name, algorithm, parameters in steps:
        child = QgsProcessingModelChildAlgorithm()
        child.setChildId(name)
        child.setAlgorithmId(algorithm)
        child.setConfiguration(parameters.pop("configuration", {}))
        child.setDependencies(parameters.pop("after", []))
        for key, value in parameters.items():
            child.addParameterSources(key, [value if isinstance(value, Source) else Source.fromStaticValue(value)])
        if name == steps[-1][0]:
            result = QgsProcessingModelOutput("result")
            result.setChildId(name)
            result.setChildOutputName(output)
            child.setModelOutputs({"result": result})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def run_model(model, place="memory:"):
    import processing

    name = model.destinationParameterDefinitions()[0].name()
    return processing.run(model, {name: place}, feedback=Log()).get(name)


@pytest.mark.parametrize("from_toolbox", [False, True])
def test_the_bundled_model(from_toolbox):
    model = algorithm_named("lecturecheck") if from_toolbox else QgsProcessingModelAlgorithm()
    assert from_toolbox or model.fromFile(str(MODEL_FILE))
    assert model.validate() == (True, [])
    rows = rows_of(run_model(model))
    assert len(rows) == 34
    assert max(abs(row[name]) for row in rows for name in ("d_north", "d_east")) < 1e-6


def test_a_transformations_crs_feeds_assign_projection(folder):
    parameters, source = parameters_for("transformationcrs", folder), str(folder / "in_points.gpkg")
    assign = {"INPUT": source, "CRS": Source.fromChildOutput("crs", "CRS_WKT")}
    reproject = {"INPUT": Source.fromChildOutput("assign", "OUTPUT"), "TARGET_CRS": "EPSG:4214"}
    steps = ("crs", "gk:transformationcrs", parameters), ("assign", "native:assignprojection", assign)
    layer = run_model(model_of(*steps, ("to", "native:reprojectlayer", reproject)))
    assert xy_of(layer) == pytest.approx(xy_of(run("applytransformation", source, **parameters).layer), abs=1e-9, rel=0)


@pytest.mark.parametrize("name", [name for name in NAMES if name != "transformationcrs"])  # it makes no file
def test_in_a_saved_model(name, folder):
    parameters = parameters_for(name, folder)
    expected, output = run(name, **parameters), main_output(name)
    parameters.pop("OUTPUT", None)
    assert model_of(("only", f"gk:{name}", parameters), output=output).toFile(str(folder / "saved.model3"))
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(folder / "saved.model3"))
    if has_sink(name):
        assert [{"fid": number, **row} for number, row in enumerate(rows_of(run_model(model)), 1)] == expected.rows
    else:
        file = run_model(model, str(folder / f"by model{Path(expected[output]).suffix}"))
        assert Path(file).read_bytes() == Path(expected[output]).read_bytes()


@pytest.mark.parametrize("shape", [0, 4])
def test_the_crs_feeds_reproject_layer(folder, shape):
    source = saved(
        points(4490, (112, 34.6), (112.5, 34.7), (112.2, 34.9), h=[0.0, 300.0, 90.0]), folder / "site.gpkg"
    ).source()
    reproject = {
        "INPUT": Source.fromChildOutput("grid", "OUTPUT"),
        "TARGET_CRS": Source.fromChildOutput("grid", "CRS_WKT"),
    }
    design = {"INPUT": source, "SHAPE": shape, "HEIGHT_FIELD": "h"}
    layer = run_model(model_of(("grid", "gk:localgrid", design), ("to", "native:reprojectlayer", reproject)))
    assert xy_of(layer).tolist() == [
        pytest.approx([row["loc_east"], row["loc_north"]], abs=0.001, rel=0) for row in rows_of(layer)
    ]


@pytest.mark.parametrize(("latitude", "is_taken"), [(40, False), (95, True)])
def test_failed_feeds_a_conditional_branch(folder, latitude, is_taken):
    source = saved(points(4490, (116, latitude)), folder / "in.gpkg").source()
    branch = QgsProcessingModelChildDependency()
    branch.childId, branch.conditionalBranch = "test", "bad"
    after_add = QgsProcessingModelChildDependency()
    after_add.childId = "add"
    condition = {"conditions": [{"name": "bad", "expression": "@Add_GK_coordinates_FAILED > 0 OR @add_FAILED > 0"}]}
    model = model_of(
        ("add", "gk:addgkcoordinates", {"INPUT": source}),
        ("test", "native:condition", {"configuration": condition, "after": [after_add]}),
        ("then", "gk:capitals", {"after": [branch]}),
    )
    assert (run_model(model) is not None) == is_taken


@pytest.mark.parametrize("name", NAMES)
def test_in_a_background_thread(name, folder):
    algorithm, context, log, loop, outcome = algorithm_named(name), QgsProcessingContext(), Log(), QEventLoop(), []
    assert not algorithm.flags() & algorithm.Flag.FlagNoThreading
    task = QgsProcessingAlgRunnerTask(algorithm, parameters_for(name, folder), context, log)
    task.executed.connect(lambda ok, results: (outcome.extend([ok, results]), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(120_000, loop.quit)
    loop.exec()
    assert (outcome[0], outcome[1]["FAILED"], log.errors) == (True, 0, [])
    if name == "transformationcrs":
        assert QgsCoordinateReferenceSystem.fromWkt(outcome[1]["CRS_WKT"]).isValid()
        return
    made = outcome[1][main_output(name)]
    assert (
        opened(made).featureCount() >= (1 if name in ("splitalignment", "importboundaries") else 3)
        if has_sink(name)
        else Path(made).stat().st_size
    )


@pytest.mark.parametrize(
    "name",
    [
        "addgkcoordinates",
        "pointsfromgk",
        "changezone",
        "widezonetm",
        "localgrid",
        "addlinereductions",
        "validate",
        "addareas",
        "applytransformation",
    ],
)
def test_selected_features_only(name, folder, project):
    parameters = parameters_for(name, folder)
    layer = project.addMapLayer(opened(parameters["INPUT"]))
    layer.selectByIds([2])
    result = run(name, **{**parameters, "INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), True)})
    assert [row["fid"] for row in result.rows] == [2]


@pytest.mark.parametrize("name", NAMES)
def test_copy_as_python_command(name, folder):
    import processing

    algorithm, context = algorithm_named(name), QgsProcessingContext()
    # As from the dialog, which sends every parameter.
    parameters = {one.name(): one.defaultValue() for one in algorithm.parameterDefinitions()} | parameters_for(
        name, folder
    )
    command = algorithm.asPythonCommand(parameters, context)
    assert eval(command, {"processing": processing, **vars(__import__("qgis.core").core)})["FAILED"] == 0


def test_every_algorithm_under_qgis_process(tmp_path):
    profile = Profile(tmp_path / "home")
    package.install(package.build(tmp_path / "plugin.zip"), profile.folder)
    for name in NAMES:
        assert profile.run(f"gk:{name}", **parameters_for(name, tmp_path))["FAILED"] == 0


def test_an_empty_output_cell_of_the_batch_dialog_is_skipped(folder):
    empty = QgsProcessingOutputLayerDefinition("")
    assert "PROJECTED" not in run("widezonetm", **parameters_for("widezonetm", folder), PROJECTED=empty).outputs
