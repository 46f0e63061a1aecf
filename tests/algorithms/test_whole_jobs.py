"""Import, fit, apply and export. The last file holds the truth, or a run has warned; a clean job has no warning."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException
from support import algorithm_named, run
from whole_jobs import CONTROL_COUNT, FOOT, GRIDS, US_FOOT, Survey, read_points, write_points

UNIT_OPTIONS = {1: 0, 0.001: 1, FOOT: 2, US_FOOT: 3}
FORMAT_OPTIONS = {".csv": 0, ".dat": 1, ".kof": 2, ".xml": 3}
CONSTANT, INCLINED_PLANE = 1, 2
CLOSE = {"abs": 0.002, "rel": 0}


class WholeJob:
    """`omitted` names what the user forgets to set: "unit", "heights" or "grid"."""

    def __init__(self, seed, folder, in_dialogs, omitted=(), **fixed):
        self._random = random = np.random.default_rng(seed)
        self._folder, self._in_dialogs, self._omitted = folder, in_dialogs, omitted
        drawn = {
            "code": int(random.choice(list(GRIDS))),
            "is_gnss": random.random() < 0.3,
            "unit": float(random.choice(list(UNIT_OPTIONS))),
            "has_heights": random.random() < 0.75,
            "first_format": str(random.choice([".csv", ".dat", ".xml"])),
            "last_format": str(random.choice(list(FORMAT_OPTIONS))),
        }
        self.__dict__.update(drawn | fixed)
        if self.code == 4526 and self.last_format == ".kof":  # KOF has no room for the prefix
            self.last_format = ".dat"
        self.survey, self.warnings = Survey.drawn(random, self.code), {}

    def _run(self, step, tool, layer=None, **parameters):
        if self._in_dialogs:
            algorithm = algorithm_named(tool)
            definitions = algorithm.parameterDefinitions()
            shown = {one.name(): one.defaultValueForGui() for one in definitions if not one.isDestination()}
            parameters = shown | parameters | ({} if layer is None else {"INPUT": layer})
        if tool != "exportpoints" and self._random.random() < 0.5:
            parameters["OUTPUT"] = self._folder / f"{step}.gpkg"
        result = run(tool, layer, **parameters)
        if result.log.warnings:
            self.warnings[step] = result.log.warnings
        return result

    def _imported_survey(self):
        axes, names = 3 if self.has_heights else 2, self.survey.names
        if self.is_gnss:
            rows = self.survey.by_gnss(self._random)[:, :axes]
            file = write_points(self._folder / "gnss.csv", names, rows, titles="lat,lon")
            # In the dialog the points go into a grid, and a careful user chooses the job's own.
            grid = {"GRID": 5, "GRID_CRS": f"EPSG:{self.code}"} if self._in_dialogs else {}
            return self._run("survey", "importpoints", FILE=file, COORDINATES=1, DATUM=self.survey.datum, **grid).layer
        rows = self.survey.on_a_site(self._random, self.unit)[:, :axes]
        file = write_points(self._folder / f"site{self.first_format}", names, rows, self.unit)
        return self._run("survey", "importpoints", FILE=file, COORDINATES=3).layer

    def _imported_control(self):
        rows = self.survey.truth[:CONTROL_COUNT, : 3 if self.has_heights else 2]
        file = write_points(self._folder / "control.csv", self.survey.names, rows, top=[f"# EPSG:{self.code}"])
        return self._run("control", "importpoints", FILE=file).layer

    def last_file(self):
        survey, control = self._imported_survey(), self._imported_control()
        choices = {}
        if not self.is_gnss and self.first_format != ".xml" and "unit" not in self._omitted:
            choices["SOURCE_UNIT"] = UNIT_OPTIONS[self.unit]
        if self.has_heights and "heights" not in self._omitted:
            choices["HEIGHT_MODEL"] = INCLINED_PLANE if self.is_gnss else CONSTANT
        # A script's layers are in degrees, unless it says otherwise. The dialogs keep the file's grid.
        if not self._in_dialogs and "grid" not in self._omitted:
            choices["TARGET_CRS"] = f"EPSG:{self.code}"
        fit = self._run("fit", "fittransformation", survey, TARGET=control, **choices)
        moved = self._run("apply", "applytransformation", survey, TRANSFORMATION=fit["TRANSFORMATION"]).layer
        grid = {} if self._in_dialogs or "grid" in self._omitted else {"GRID": 6}
        file = self._folder / f"last{self.last_format}"
        self._run("export", "exportpoints", moved, FORMAT=FORMAT_OPTIONS[self.last_format], OUTPUT=file, **grid)
        return file

    def truth(self):
        return self.survey.truth if self.has_heights else self.survey.truth * (1, 1, np.nan)

    def assert_clean(self):
        names, found = read_points(self.last_file())
        if self.last_format == ".kof" and self.code not in (5110, 25832):
            assert "names no CRS" in self.warnings["export"].pop()
        assert [text for texts in self.warnings.values() for text in texts] == []
        assert (names, found) == (self.survey.names, approx(self.truth(), nan_ok=True, **CLOSE))


@pytest.mark.parametrize("in_dialogs", [False, True], ids=["script", "dialogs"])
@pytest.mark.parametrize("seed", range(20))
def test_a_clean_job_gives_the_truth_and_no_warning(folder, seed, in_dialogs):
    WholeJob(seed, folder, in_dialogs).assert_clean()


@pytest.mark.parametrize("in_dialogs", [False, True], ids=["script", "dialogs"])
@pytest.mark.parametrize(
    "fixed",
    [
        {"is_gnss": False, "unit": 0.001, "first_format": ".csv"},
        {"is_gnss": False, "unit": US_FOOT, "first_format": ".xml"},
        {"is_gnss": True},
    ],
    ids=["BIM model in millimetres", "mine grid in feet", "GNSS with levelled heights"],
)
def test_three_typical_jobs(folder, fixed, in_dialogs):
    WholeJob(100, folder, in_dialogs, has_heights=True, **fixed).assert_clean()


@pytest.mark.parametrize("in_dialogs", [False, True], ids=["script", "dialogs"])
@pytest.mark.parametrize("omitted", ["unit", "heights", "grid"])
@pytest.mark.parametrize("seed", range(200, 208))
def test_with_a_setting_forgotten_the_run_that_goes_wrong_warns(folder, seed, omitted, in_dialogs):
    job = WholeJob(seed, folder, in_dialogs, [omitted])
    try:
        names, found = read_points(job.last_file())
    except QgsProcessingException as refusal:
        assert (omitted, "does not fit KOF" in str(refusal)) == ("grid", True)  # noqa: PT017
        return
    assert names == job.survey.names
    if found[:, :2] != approx(job.truth()[:, :2], **CLOSE) and "export" not in job.warnings:
        # A script that has only degrees, and names no grid, gets the 6° zones that it always got.
        assert (job.is_gnss, in_dialogs, omitted) == (True, False, "grid")
        assert found[:, :2] == approx(job.survey.in_six_degree_zones(), **CLOSE)
    if found[:, 2] != approx(job.truth()[:, 2], nan_ok=True, **CLOSE):
        assert {"fit", "apply"} <= job.warnings.keys()
