"""Angles and numbers as people type them. Expected values are closed formulas."""

import math
import random

import pytest
from pytest import approx

from gk_tools.core.angles import ddmmss_to_degrees, degrees_to_ddmmss, dms_text, parse_angle
from gk_tools.core.messages import InputError
from gk_tools.core.number_text import parse_number, parse_pair


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("23.4258815", 23.7163375), ("22.4", 22 + 2 / 3), ("-0.3", -0.5), ("114,1", 114 + 1 / 6), ("7", 7)],
)
def test_packed_angles_go_by_their_digits(text, degrees):
    assert ddmmss_to_degrees(text) == ddmmss_to_degrees(float(text.replace(",", "."))) == approx(degrees, abs=1e-13)


@pytest.mark.parametrize(
    "text",
    [
        "36.456890",
        "1.6",
        "",
        ".",
        "1e2",
        "12.34.56",
        "-22°N",
        "22°61′",
        "22.5°30′",
        "39.5331°",
        "400",
        "nan",
        "9" * 5000,
    ],
)
def test_impossible_angles_are_refused(text):
    with pytest.raises(InputError):
        parse_angle(text, packed=True)


@pytest.mark.parametrize(
    "text",
    [
        "-22°40'30\"",
        "22° 40′ 30″ S",
        "S22 40 30",
        "22:40:30s",
        "-22d40m30s",
        "南纬22度40分30秒",
        "22º40’30’’W",
        "−22,675",
        "22°40.5′S",
        "22-40-30 ю.ш.",
    ],
)
def test_angles_as_people_write_them(text):
    assert parse_angle(text) == approx(-22.675)


def test_angles_survive_the_round_trip_and_never_show_60():
    generator = random.Random(1)
    for _ in range(5000):
        decimals = generator.randrange(7)
        degrees = generator.choice([generator.uniform(-360, 360), generator.randint(-20000, 20000) / 60 - 1e-12])
        assert ddmmss_to_degrees(degrees_to_ddmmss(degrees, decimals)) == approx(
            degrees, abs=0.5001 / 3600 / 10**decimals
        )
        assert parse_angle(dms_text(degrees)) == approx(degrees, abs=2e-10)


def test_numbers():
    assert [parse_number(text) for text in ("1.234.567,8", "1'234'567.8", "1\u202f234\xa0567,8", "1,2345678E6")] == [
        1234567.8
    ] * 4
    assert all(math.isnan(parse_number(text)) for text in ("", "inf", "1_0", "1e999", "12 34", "1,23,456", "1.2.3"))
    assert parse_number("405.12 m") == parse_number("405,12м") == 405.12
    assert parse_pair("3,793,412", "587,123") == (3793412, 587123)
