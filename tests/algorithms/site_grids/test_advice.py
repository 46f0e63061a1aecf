"""Every failing verdict's advice is followed, by reading the settings from its text."""

import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from railways import as_layer, railway
from support import make_layer, points, run

from gk_tools.algorithms.site_grids import grid_crs
from gk_tools.core.site import splitting

LINE = railway("made up")[:, :100:5]
X, Y = 500_000, 3_320_000
NOTHING = "No other setting that was tried holds"


def advised(text):
    settings = {name: float(value) for name, value in re.findall(r"\(([A-Z]+)\) = (\d+(?:\.\d+)?)", text)}
    return {name: int(value) if value.is_integer() else value for name, value in settings.items()}


def along(line):
    """A corridor of points is much faster to fit than one of a line."""
    return points(4326, *line[:2].T, h=line[2].tolist())


def follow_local(layer, **parameters):
    """The advice, once a run with it has passed."""
    (text,) = [one for one in run("localgrid", layer, **parameters).log.warnings if "was tried" in one]
    result = run("localgrid", layer, **parameters | advised(text))
    assert (result["PASSED"], result.warned("was tried")) == (True, False)
    return text


def follow_split(line, **parameters):
    layer = as_layer(np.array(line, float).T, crs=4547)
    with pytest.raises(QgsProcessingException) as failure:
        run("splitalignment", layer, USE_Z=True, **parameters)
    text = str(failure.value)
    followed = {"LIMIT": 10} | parameters | advised(text)
    assert run("splitalignment", layer, USE_Z=True, **followed)["MAX_PPM"] <= followed["LIMIT"]
    return text


@pytest.mark.parametrize("shape", range(4))
def test_each_shape_gives_way_to_one_that_holds(shape):
    assert advised(follow_local(as_layer(LINE), USE_Z=True, SHAPE=shape, LIMIT=0.5)) == {"SHAPE": 4}


def test_a_line_that_only_a_corridor_holds():
    """At 2 km the corridor's edge has 2.5 ppm, which is over twice the lower limit."""
    line = as_layer(railway("sample"))
    assert advised(follow_local(line, USE_Z=True, SHAPE=4, LIMIT=1.5)) == {"SHAPE": 5}
    assert advised(follow_local(line, USE_Z=True, SHAPE=4, LIMIT=1)) == {"SHAPE": 5, "CORRIDOR": 1000}


def test_the_simplest_shape_that_holds_but_none_that_would_be_refused(folder):
    site = points(4490, (114, 30), (114.01, 30), h=[100.0, 150.0])
    assert advised(follow_local(site, HEIGHT_FIELD="h", LIMIT=2, REPORT=folder / "r.html")) == {"SHAPE": 2}
    assert advised(follow_local(site, HEIGHT_FIELD="h", LIMIT=2, ROTATION=10)) == {"SHAPE": 3}


def test_least_squares_gives_way_to_the_worst_distortion():
    site = points(4490, *[(114, 30)] * 4, h=[0.0, 0.0, 0.0, 90.0])
    assert advised(follow_local(site, HEIGHT_FIELD="h", SHAPE=2, OBJECTIVE=1, LIMIT=8)) == {"OBJECTIVE": 0}


def test_a_corridor_is_narrowed_where_that_helps():
    text = follow_local(along(LINE), HEIGHT_FIELD="h", SHAPE=5, CORRIDOR=20_000, LIMIT=1)
    assert advised(text)["CORRIDOR"] < 20_000


def test_and_not_where_it_does_not():
    """No grid has two scales in one place."""
    text = follow_local(points(4490, (114, 30), (114, 30), h=[0.0, 25.0]), HEIGHT_FIELD="h", SHAPE=5, LIMIT=1)
    assert (NOTHING in text, "Split alignment" in text, list(advised(text))) == (True, True, ["LIMIT"])


def test_a_corridors_edge():
    track = points(4490, *((114, 30 + step / 20) for step in range(11)))
    assert "corridor's edge" in follow_local(track, SHAPE=5, HEIGHT=100, OBJECTIVE=1, CORRIDOR=60_000, LIMIT=7)


def test_an_area_is_not_sent_to_the_tool_for_lines_nor_said_to_have_no_weight():
    """Only its corners are past the limit, and they have no area."""
    area = make_layer("Polygon", 4490, ["Polygon((114 30,116 30,116 32,114 32,114 30))"])
    worst = run("localgrid", area, SHAPE=1, LIMIT=500)["MAX_PPM"]
    assert "weight" not in follow_local(area, SHAPE=1, LIMIT=worst - 0.01)
    text = follow_local(area, SHAPE=1, LIMIT=5)
    assert (NOTHING in text, "Split alignment" in text) == (True, False)


def test_a_failure_where_the_weight_is_0():
    site = points(4490, (114, 30), (114, 30), h=[0.0, 300.0], w=[1.0, 0.0])
    assert "weight 0" in follow_local(site, HEIGHT_FIELD="h", WEIGHT_FIELD="w", SHAPE=2)


def test_a_grid_without_a_crs(monkeypatch):
    """As under a PROJ that cannot invert the corridor."""
    monkeypatch.setattr(grid_crs, "corridor_pipeline", lambda *_: "+proj=noop")
    assert "could not be made a CRS" in follow_local(along(LINE[:, :3]), HEIGHT_FIELD="h", SHAPE=5)


def test_an_overlap_that_is_longer_than_a_zone():
    text = follow_split([(X - 100_000, Y, 5), (X + 100_000, Y, 5)], OVERLAP=90_000)
    assert ("longer than the overlap" in text, advised(text)) == (True, {"OVERLAP": 45_000})


def test_a_climb_that_no_overlap_can_span():
    text = follow_split([(X, Y, 0), (X, Y + 1100, 220)])
    assert ("heights there range" in text, advised(text)) == (True, {"OVERLAP": 500})


def test_a_step_that_only_a_higher_limit_holds():
    text = follow_split([(X, Y, 0), (X, Y + 3000, 0), (X, Y + 3001, 294), (X, Y + 6000, 294)])
    assert (NOTHING in text, "Local minimal-distortion grid" in text) == (True, True)
    assert advised(text) == {"LIMIT": 25}  # 294 m are 46 ppm


def test_too_many_zones(monkeypatch):
    """Two level zones of 100 km need a limit of 15.4 ppm."""
    monkeypatch.setattr(splitting, "MOST_ZONES", 2)
    assert advised(follow_split([(X - 100_000, Y, 5), (X + 100_000, Y, 5)])) == {"LIMIT": 20}


def test_a_slope_that_only_another_kind_of_zone_follows():
    """A meridian cannot tilt the scale to the north."""
    text = follow_split([(X, Y, 0), (X, Y + 300, 15)], LIMIT=0.01, OVERLAP=0)
    assert advised(text) == {"FAMILY": 1}
