"""Every point format is whole: registered, recognised, read, written back and documented."""

import math
import pkgutil

import pytest
from oracles import ROOT
from pytest import approx

from gk_tools.core.files import formats
from gk_tools.core.files.base.coordinates import Coordinates
from gk_tools.core.files.base.input_file import InputFile
from gk_tools.core.files.base.writer import OutputSettings, SurveyPoint
from gk_tools.core.files.formats.delimited import PackedDegreesWriter
from gk_tools.core.files.points.point_file import PointFile
from gk_tools.core.files.registry import FORMATS, exports, format_of, open_reader
from gk_tools.core.files.text.line_encoder import LineEncoder

SAMPLES = ROOT / "tests" / "data" / "formats"
# What each format's sample holds: its file is called as its module, with the format's first extension.
GRID_POINTS = [
    SurveyPoint("A1", "KERB", 6612345.678, 587654.321, 12.345),
    SurveyPoint("B2", "WELL", 6612300.5, 587700.001, -0.25),
]
DEGREE_POINTS = [SurveyPoint("A1", "KERB", 59.640123456, 10.555654321, 12.345), SurveyPoint("B2", "", -33.5, -70.25, 0)]
EXPORT_OPTIONS = {option.number: (point_format, option) for point_format, option in exports()}


def detected_format(path):
    return format_of(InputFile(path, "", lambda: None))


def points_in(path, coordinates=Coordinates.GRID):
    """No grid helps to choose the axes, so the format has to get them right."""
    file = PointFile(open_reader(path), coordinates)
    (block,) = file.blocks()
    assert block.findings() == []
    return list(zip(block.name, block.code, block.north, block.east, block.height))


def first_cells_in_docs(heading):
    section = (ROOT / "docs" / "point-files.md").read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    return [line.split("|")[1].strip() for line in section.splitlines() if line.startswith("|")]


def test_each_module_is_registered():
    assert {module.name for module in pkgutil.iter_modules(formats.__path__)} == {one.module for one in FORMATS}


@pytest.mark.parametrize("point_format", FORMATS, ids=lambda point_format: point_format.name)
def test_each_format_recognises_and_reads_its_sample(point_format):
    sample = SAMPLES / f"{point_format.module}{point_format.extensions[0]}"
    assert sample.is_file(), f"Write GRID_POINTS in this format into {sample}"
    assert detected_format(sample) is point_format
    assert points_in(sample) == GRID_POINTS


@pytest.mark.parametrize("number", EXPORT_OPTIONS)
def test_each_export_is_recognised_and_read_back(number, tmp_path):
    point_format, option = EXPORT_OPTIONS[number]
    writer, path = option.writer(decimals=3), tmp_path / f"out{option.extension}"
    points, coordinates = GRID_POINTS, Coordinates.GRID
    if writer.takes_degrees:
        points = DEGREE_POINTS
        coordinates = Coordinates.PACKED if isinstance(writer, PackedDegreesWriter) else Coordinates.DEGREES
    first_lines = writer.first_lines(OutputSettings(25832, 1.0, writer.default_encoding))
    lines = [*first_lines, *map(writer.point_line, points), *writer.last_lines()]
    path.write_bytes(LineEncoder(writer.default_encoding).encode(lines))

    assert option.extension in point_format.extensions
    assert detected_format(path) is point_format
    half_a_millimetre = math.degrees(0.0005 / 6_378_137) if writer.takes_degrees else 0
    assert points_in(path, coordinates) == [approx(tuple(point), abs=half_a_millimetre, rel=0) for point in points]
    assert open_reader(path).metadata.crs == ("EPSG:25832" if writer.can_name_crs else "")


def test_option_numbers_have_no_gap_and_no_duplicate():
    """QGIS knows an option by its index in the dialog's list."""
    numbers = [option.number for _, option in exports()]
    assert numbers == list(range(len(numbers)))


@pytest.mark.parametrize("point_format", FORMATS, ids=lambda point_format: point_format.name)
def test_each_format_has_its_rows_in_the_docs(point_format):
    assert point_format.name in first_cells_in_docs("Formats")
    documented_numbers = [cell.split()[0] for cell in first_cells_in_docs("Exporting")]
    for option in point_format.exports:
        assert str(option.number) in documented_numbers
