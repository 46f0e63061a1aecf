"""Alignments from LandXML. Expected values are from the closed formulas in landxml_samples.py and here."""

import math

import numpy as np
import pytest
from landxml_samples import FEET, METRES, ORIGIN, XmlRoute, alignment, document, line, nearest_on, parabola, railway
from pytest import approx

from gk_tools.core.files.registry import open_reader
from gk_tools.core.messages import InputError
from gk_tools.core.shapes.shape import ShapeKind

STRAIGHT = line(ORIGIN, ORIGIN + 1000)
EVERY_DECIMETRE = np.linspace(0, 1000, 10_001)
POINT = '<CgPoint name="1">1 2</CgPoint>'


@pytest.fixture
def read(tmp_path):
    def read(body, units=METRES):
        (tmp_path / "a.xml").write_text(document(body, units))
        (shape,) = open_reader(tmp_path / "a.xml").shapes(ShapeKind.LINE)
        return shape

    return read


def misses(shape, route):
    (path,) = shape.paths
    return nearest_on(path[:, 1] + 1j * path[:, 0], path[:, 2], route.positions)


def heights_along_straight(shape):
    (path,) = shape.paths
    return np.interp(EVERY_DECIMETRE, path[:, 1] - ORIGIN.real, path[:, 2])


@pytest.mark.parametrize("sense", [1, -1])
@pytest.mark.parametrize(("units", "metres"), [(METRES, 1), (FEET, 0.3048)])
def test_lines_arcs_and_clothoids_with_their_heights(read, sense, units, metres):
    route = railway(sense)
    profile = '<PVI>700 100</PVI><ParaCurve length="400">1200 115</ParaCurve><PVI>1850 102</PVI>'
    shape = read(alignment(route.xml, profile, 'staStart="700" length="1150"'), units)
    distances, heights = misses(shape, route)
    assert shape.problems == {}
    assert distances.max() * metres < 0.00051
    assert np.abs(heights - parabola(700 + route.stations, 1200, 115, 400, (0.03, -0.02))).max() * metres < 0.00051


@pytest.mark.parametrize(
    "route",
    [
        XmlRoute().arc(2 * math.pi * 15, 15, -1),
        XmlRoute().arc(150, 30, 1),
        XmlRoute().spiral(100, math.inf, 20, -1),
        XmlRoute().spiral(300, math.inf, 12_000, 1),
    ],
    ids=["whole circle", "loop", "hairpin", "high speed"],
)
def test_sharp_and_flat_curves(read, route):
    shape = read(alignment(route.xml))
    assert (shape.problems, misses(shape, route)[0].max() < 0.00051) == ({}, True)
    assert np.isnan(shape.paths[0][:, 2]).all()


@pytest.mark.parametrize("length", [50, 150])
def test_an_arc_without_a_centre(read, length):
    route = XmlRoute().arc(length, 30, -1)
    before, _, rest = route.xml.partition("<Center>")
    assert misses(read(alignment(before + rest.partition("</Center>")[2])), route)[0].max() < 0.00051


def test_an_unsymmetrical_curve_is_two_parabolas_that_join_the_middles_of_its_tangents(read):
    curve = '<UnsymParaCurve lengthIn="100" lengthOut="300">400 88</UnsymParaCurve>'
    shape = read(alignment(STRAIGHT, f"<PVI>0 100</PVI>{curve}<PVI>1000 100</PVI>"))
    common = (91 - 89.5) / 200
    first = parabola(EVERY_DECIMETRE, 350, 89.5, 100, (-0.03, common))
    second = parabola(EVERY_DECIMETRE, 550, 91, 300, (common, 0.02))
    assert heights_along_straight(shape) == approx(np.where(EVERY_DECIMETRE < 400, first, second), abs=0.00051)


@pytest.mark.parametrize(("sign", "radius"), [(1, 2000), (1, -2000), (-1, 2000)])
def test_a_circular_curve(read, sign, radius):
    """The centre is where the parallels of both grades meet. A parabola would be centimetres off."""
    grades = np.array([-0.12, 0.04]) * sign
    offsets = sign * 2000 * np.hypot(1, grades)
    along = (offsets[1] - offsets[0]) / (grades[0] - grades[1])
    centre, touching = (500 + along, 100 + grades[0] * along + offsets[0]), 500 + along + 2000**2 * grades / offsets
    on_circle = centre[1] - sign * np.sqrt(2000**2 - (EVERY_DECIMETRE - centre[0]) ** 2)
    on_grades = 100 + np.where(EVERY_DECIMETRE < 500, *grades) * (EVERY_DECIMETRE - 500)
    expected = np.where((touching[0] < EVERY_DECIMETRE) & (touching[1] > EVERY_DECIMETRE), on_circle, on_grades)
    curve = f'<CircCurve length="318.8" radius="{radius}">500 100</CircCurve>'
    shape = read(alignment(STRAIGHT, f"<PVI>0 {expected[0]}</PVI>{curve}<PVI>1000 {expected[-1]}</PVI>"))
    assert (shape.problems, heights_along_straight(shape)) == ({}, approx(expected, abs=0.00051))


@pytest.mark.parametrize(
    ("equation", "middle", "last"),
    [
        ('staAhead="2000"', 700, 1100),  # internal stations
        ('staAhead="2000"', 2300, 2700),  # posted ones
        ('staAhead="350"', 700, 1100),
        ('staAhead="350"', 650, 1050),
        ('staAhead="5000" staIncrement="decreasing"', 4700, 4300),
    ],
)
def test_station_equations(read, equation, middle, last):
    profile = f'<PVI>100 50</PVI><ParaCurve length="200">{middle} 62</ParaCurve><PVI>{last} 58</PVI>'
    shape = read(alignment(STRAIGHT, profile, 'staStart="100"', f'<StaEquation staInternal="400" {equation}/>'))
    expected = parabola(EVERY_DECIMETRE, 600, 62, 200, (0.02, -0.01))
    assert (shape.problems, heights_along_straight(shape)) == ({}, approx(expected, abs=0.00051))


@pytest.mark.parametrize("profile", ["<PVI>800 9</PVI>", "<PVI>380 9</PVI><PVI>950 5</PVI>"])
def test_stations_that_can_be_read_in_two_ways_are_warned_of(read, profile):
    equation = '<StaEquation staInternal="400" staAhead="350"/>'
    assert "equation" in read(alignment(STRAIGHT, f"<PVI>0 5</PVI>{profile}", more=equation)).problems


def test_a_profile_that_covers_a_part_gives_no_heights_to_the_rest(read):
    shape = read(alignment(STRAIGHT, "<PVI>0.02 10</PVI><PVI>610.02 16.1</PVI>"))
    heights = heights_along_straight(shape)
    assert heights[:6100] == approx(10 + (EVERY_DECIMETRE[:6100] - 0.02) / 100)
    assert np.isnan(heights[6102:]).all()
    assert "0.020 to 610.020" in shape.problems["partial profile"]


def test_repeated_points_and_steps_in_a_profile(read):
    profile = "<PVI>0 1</PVI><PVI>0 1</PVI><PVI>500 1</PVI><PVI>500 2</PVI><PVI>1000 2</PVI>"
    assert heights_along_straight(read(alignment(STRAIGHT, profile)))[[0, 4999, 5001, -1]] == approx([1, 1, 2, 2])


@pytest.mark.parametrize(("length", "last_height"), [(1000, 10), (900, 9)])
def test_a_gap_parts_the_line_and_counts_if_the_stated_length_has_it(read, length, last_height):
    geometry = line(ORIGIN, ORIGIN + 400) + line(ORIGIN + 500, ORIGIN + 1000)
    shape = read(alignment(geometry, "<PVI>0 0</PVI><PVI>1000 10</PVI>", f'length="{length}"'))
    assert (len(shape.paths), shape.paths[1][-1, 2]) == (2, approx(last_height))
    assert list(shape.problems) == ["gap"]
    assert "100.000 m after north 6650000.000, east 500400.000" in shape.problems["gap"]


SPIRAL = XmlRoute().spiral(100, math.inf, 300, 1).xml
ARC = XmlRoute().arc(100, 300, 1).xml
LEVEL = "<PVI>0 5</PVI>{}<PVI>1000 5</PVI>"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (alignment(SPIRAL.replace("clothoid", "bloss")), '"bloss" in line 4 is not known'),
        (alignment(SPIRAL.replace("ccw", "cw")), "disagree"),
        (alignment(SPIRAL.replace('length="100"', 'length="100.01"')), "disagree by 0.010 m"),
        (alignment(SPIRAL.replace('"INF" radiusEnd="300"', '"300" radiusEnd="INF"')), "disagree"),
        (alignment(ARC.replace("ccw", "cw")), "disagree"),
        (alignment(ARC.replace('rot="ccw"', "")), "No geometry: the element Curve in line 4"),
        (alignment(STRAIGHT + "<Spline/>"), "Spline in line 5 is not known"),
        (alignment(STRAIGHT, attributes='length="1200"'), "1000.000 m long"),
        (alignment(STRAIGHT, LEVEL.format("<Cubic>500 6</Cubic>")), "Cubic in line 5 is not known"),
        (alignment(STRAIGHT, LEVEL.format("<PVI>2000 6</PVI>")), "do not ascend"),
        (alignment(STRAIGHT, LEVEL.format("<PVI>500</PVI>")), "not used: the element PVI"),
        (alignment(STRAIGHT, LEVEL.format('<ParaCurve length="300">100 6</ParaCurve>')), "does not fit"),
        (alignment(STRAIGHT, LEVEL.format('<CircCurve length="9" radius="900">500 6</CircCurve>')), "does not fit"),
        (alignment(STRAIGHT, LEVEL.format('</ProfAlign><ProfAlign name="Q">')), "2 profiles, and the heights are"),
        (alignment(STRAIGHT, more="<Profile><ProfSurf/></Profile>"), "ground"),
        (alignment(line(0j, 9e10 + 0j)), "more than 1000000 vertices"),
        (
            alignment(STRAIGHT, LEVEL.format(""), more='<StaEquation staInternal="1" staAhead="2"/>' * 201),
            "200 station",
        ),
        ('<Alignment name="A"><AlignPIs/></Alignment>', "AlignPIs"),
    ],
    ids=lambda value: "" if "<" in value else value,
)
def test_what_is_wrong_is_named(read, body, words):
    assert words in " ".join(read(POINT + body).problems.values())


def test_without_a_profile_the_elements_own_heights_are_used_unless_all_are_0(read):
    geometry = "<Line><Start>0 0 {}</Start><End>0 100 {}</End></Line>"
    assert read(alignment(geometry.format(0, 4))).paths[0].tolist() == [[0, 0, 0], [0, 50, 2], [0, 100, 4]]
    assert np.isnan(read(alignment(geometry.format(0, 0))).paths[0][:, 2]).all()


def test_a_file_with_nothing_that_can_be_drawn_is_refused(read):
    with pytest.raises(InputError, match=r"no points.*the element Line in line 4"):
        read(alignment("<Line/>"))
