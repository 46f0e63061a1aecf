"""A parameter is used as given, or refused."""

import pytest
from qgis.core import QgsProcessingException, QgsProperty
from support import points, run

import gk_tools


def add(**parameters):
    return run("addgkcoordinates", points(4490, (114.4, 30.6), z=[19]), **parameters)


@pytest.mark.parametrize(
    ("given", "degrees"),
    [("114°20′", 114 + 20 / 60), ("114,5", 114.5), (" 114.25", 114.25), (QgsProperty.fromExpression("110 + 4"), 114)],
)
def test_a_meridian_as_people_write_it(given, degrees):
    assert add(GRID=4, CENTRAL_MERIDIAN=given, EXTRAS=[0]).rows[0]["gk_cm"] == pytest.approx(degrees, abs=1e-12)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("CENTRAL_MERIDIAN", "east"),
        ("CENTRAL_MERIDIAN", "114°70′"),
        ("ZONE", "20N"),
        ("ZONE", [20]),
        ("ZONE", QgsProperty.fromExpression("1 +")),
        ("GRID", 1.5),
        ("ONE_ZONE", "no"),
        *((name, QgsProperty.fromField("z")) for name in ("ZONE", "HEIGHT", "GRID", "DATUM", "PREFIX")),
        ("HEIGHT", QgsProperty.fromExpression("z($geometry)")),
    ],
)
def test_what_cannot_be_read_is_refused(name, value):
    with pytest.raises(QgsProcessingException, match=name):
        add(**{name: value})


def test_a_number_with_two_readings_is_refused():
    with pytest.raises(QgsProcessingException, match="ORIGIN_EAST"):
        run("localgrid", points(4490, (114.4, 30.6)), ORIGIN_EAST="1,500")


def test_a_misspelt_parameter_is_pointed_out():
    assert add(ZONES=20).warned("no parameter ZONES")


def test_an_old_python_gets_a_plain_message(monkeypatch):
    monkeypatch.setattr(gk_tools, "_OLDEST_PYTHON", (99, 0))
    assert "needs Python 3.9" in gk_tools.classFactory(None).message
