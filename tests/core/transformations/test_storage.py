"""The transformation file. Each data/transformation_v*.json was saved by that format version, and must never change."""

import json
import random

import numpy as np
import pyproj
import pytest
from oracles import ROOT
from pytest import approx

from gk_tools.core import WGS84, InputError, load_transformation, save_transformation
from gk_tools.core.transformations.conversions import Geocentric
from gk_tools.core.transformations.storage import LARGEST

SAMPLE = ROOT / "tests" / "data" / "transformation_v1.json"
SAMPLE_2 = SAMPLE.with_name("transformation_v2.json")


def test_version_1_gives_what_its_documented_formulas_give():
    pipeline = (
        "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +proj=helmert +x=-24 +y=123 +z=94 +rx=-1.5 +ry=2.5 +rz=4 "
        "+s=3 "
        "+convention=coordinate_frame +exact +step +inv +proj=cart +ellps=krass +step +proj=tmerc +lon_0=114 "
        "+x_0=500000 +ellps=krass"
    )
    east, north, height = pyproj.Transformer.from_pipeline(pipeline).transform(114.35, 30.55, 40)
    east, north = (
        1000 + 0.8 * (east - 533e3) + 0.6 * (north - 3381e3),
        2000 - 0.6 * (east - 533e3) + 0.8 * (north - 3381e3),
    )
    height += 12.5 + 0.02 * (east - 1000) / 1000 - 0.01 * (north - 2000) / 1000
    u, v = (east - 1000) / 500, (north - 2000) / 500
    square = (u - 1) ** 2 + v**2
    east += 0.01 + 0.002 * u + 0.003 * square * np.log(square)
    xyz = pyproj.Transformer.from_crs(4480, 4479, always_xy=True).transform(114.35, 30.55, 40)
    transformation = load_transformation(SAMPLE)
    assert transformation.forward(*xyz) == approx((east / 0.3048, north / 0.3048, height), abs=1e-6, rel=0)
    assert transformation.inverse(*transformation.forward(*xyz)) == approx(xyz, abs=1e-5, rel=0)


def test_version_2_gives_what_its_documented_formulas_give(tmp_path):
    transformation = load_transformation(SAMPLE_2)
    # A quarter of the first cell to the east, and half of it to the north.
    geoid_height = (0.75 * -14.2 + 0.25 * -13.8 + 0.75 * -14.6 + 0.25 * -14.1) / 2
    east, north = pyproj.Proj("+proj=tmerc +lon_0=114 +x_0=500000 +ellps=GRS80")(114.05, 30.45)
    assert transformation.forward(114.05, 30.45, 40) == approx((east, north, 40 - geoid_height + 0.35), abs=1e-6, rel=0)
    assert transformation.inverse(east, north, 40 - geoid_height + 0.35) == approx((114.05, 30.45, 40), abs=1e-9)
    assert np.isnan(transformation.forward([114.3, 113.9], [30.55, 30.45], 40)[2]).all()  # beside no data; outside
    save_transformation(transformation, tmp_path / "again.json")
    assert (tmp_path / "again.json").read_text("utf-8") == SAMPLE_2.read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new"), [("[-14.2, -13.8, -13.5]", "[-14.2, -13.8]"), ("[0.2, 0.1]", "[0.2, 0]"), ("-14.2", '"x"')]
)
def test_a_damaged_geoid_is_refused(tmp_path, old, new):
    (tmp_path / "edited.json").write_text(SAMPLE_2.read_text("utf-8").replace(old, new), "utf-8")
    with pytest.raises(InputError, match="damaged"):
        load_transformation(tmp_path / "edited.json")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_is_saved_as_it_was_read(tmp_path, encoding):
    (tmp_path / "edited.json").write_text(SAMPLE.read_text(encoding="utf-8"), encoding=encoding)
    save_transformation(load_transformation(tmp_path / "edited.json"), tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_bytes()) == json.loads(SAMPLE.read_bytes())


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1', '"version": 3', "Update the plugin"),
        ('"version": 1', '"version": "1"', "damaged"),
        ("gk-tools-transformation", "other", "no transformation file"),
        ('"scale_ppm"', '"scale"', "damaged.*scale"),
        ("12.5", "NaN", "damaged.*coefficients"),
        ("12.5", '"12.5"', "damaged.*coefficients"),
        ("12.5, ", "", "damaged.*coefficients"),
        ('"helmert"', '"molodensky"', "damaged.*steps"),
        ("[-0.6, 0.8]", "[0.8, 0.6]", "damaged.*line"),
        ("\n}", "", "damaged.*cut short"),
    ],
)
def test_a_damaged_or_newer_file_gets_a_clear_message(tmp_path, old, new, words):
    (tmp_path / "t.json").write_text(SAMPLE.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    with pytest.raises(InputError, match=words):
        load_transformation(tmp_path / "t.json")


def test_spoiled_bytes_give_a_transformation_or_our_own_error(tmp_path):
    dice, refused = random.Random(1), 0
    contents = [b"[" * 100_000, b" " * (LARGEST + 1)]
    for _ in range(500):
        data = bytearray(SAMPLE.read_bytes())
        start = dice.randrange(len(data))
        data[start : start + dice.randrange(4)] = dice.choice(
            [b"", b"0", b"-", b"null", b"[]", b"{}", b'"', b"e99", b"\xff"]
        )
        contents.append(data)
    for data in contents:
        (tmp_path / "t.json").write_bytes(data)
        try:
            assert len(load_transformation(tmp_path / "t.json").forward(-2266e3, 5008e3, 3223e3)) == 3
        except InputError:
            refused += 1
    assert 100 < refused < len(contents)


def test_geocentric_coordinates_agree_with_proj_from_pole_to_pole():
    points = np.random.default_rng(1).uniform((-180, -90, -10e3), (180, 90, 1e6), (500, 3)).T
    xyz = np.array(pyproj.Transformer.from_crs(4979, 4978, always_xy=True).transform(*points))
    assert Geocentric(WGS84).forward(points) == approx(xyz, abs=1e-8, rel=0)
    assert Geocentric(WGS84).forward(Geocentric(WGS84).inverse(xyz)) == approx(xyz, abs=2e-8, rel=0)
