"""FILE and COLUMNS of the fit. The files are written from a known similarity."""

import re

import numpy as np
import pytest
from common_points import GNSS, SITE, TENTH, apply, in_beijing, on_grid, with_z, xyz_of
from pytest import approx
from qgis.core import QgsProcessingException
from support import points, run, xy_of

GRID, NAMES = on_grid(SITE, 38_538_000 + 3_380_000j), [f"G{number}" for number in range(8)]
BOTH = "name,north,east,target_north,target_east"


def written(folder, rows, top=(), name="points.txt", encoding="utf-8", delimiter="\t"):
    lines = [delimiter.join([point, *(f"{value:.10f}" for value in row)]) for point, row in zip(NAMES, rows)]
    (folder / name).write_text("\n".join([*top, *lines]) + "\n", encoding=encoding)
    return folder / name


def assert_fits_the_site(made):
    assert (made["PASSED"], made.log.warnings, [row["name"] for row in made.rows]) == (True, [], NAMES)
    assert xy_of(apply(points(None, *SITE), made).layer) == approx(GRID, **TENTH)


@pytest.mark.parametrize("encoding", ["utf-16", "gbk"])
def test_a_table_with_a_title_row_reads_after_one_message(folder, encoding):
    top = ["公共点坐标", "点号\t原X\t原Y\t新X\t新Y"]
    file = written(folder, np.c_[SITE[:, ::-1], GRID[:, ::-1]], top, encoding=encoding)
    with pytest.raises(QgsProcessingException, match=r"\(COLUMNS\) to") as refusal:
        run("fittransformation", FILE=file)
    advised = re.search(r"\(COLUMNS\) to (\S+)\.", str(refusal.value))[1]
    assert advised == BOTH
    assert_fits_the_site(run("fittransformation", FILE=file, COLUMNS=advised))


def test_a_header_in_our_own_words_needs_no_columns(folder):
    file = written(folder, np.c_[GRID, SITE], ["name;target_east;target_north;east;north"], delimiter=";")
    assert_fits_the_site(run("fittransformation", FILE=file))


def test_degrees_heights_and_check_points(folder):
    target = in_beijing(GNSS)
    file = written(folder, np.c_[GNSS[:, [1, 0, 2]], target[:, [1, 0, 2]], np.arange(8) == 3])
    columns = "name,lat,lon,elevation,target_north,target_east,target_height,check"
    crss = {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:2414"}
    made = run("fittransformation", FILE=file, COLUMNS=columns, CHECK_FIELD="check", MODEL=4, **crss)
    assert (made.rows[3]["fit_status"], made.log.warnings) == ("check", [])
    assert xyz_of(apply(with_z(4490, GNSS), made).layer) == approx(target, **TENTH)


def test_a_spoiled_or_half_empty_row_keeps_the_others_paired(folder):
    file = written(folder, np.c_[SITE[:, ::-1], GRID[:, ::-1]])
    lines = file.read_text().splitlines()
    lines[2] = lines[2].replace("338", "33B")
    lines[4] = "\t".join(["", *lines[4].split("\t")[1:2], "", "", ""])
    file.write_text("\n".join(lines))
    made = run("fittransformation", FILE=file, COLUMNS=BOTH)
    assert (made["FAILED"], made["RMS"] < 1e-6, made.warned("not a number", "line 3]")) == (2, True, True)


def test_a_file_of_one_side_in_feet_with_a_target_layer(folder):
    elements = [
        f'<CgPoint name="{name}">{y!r} {x!r}</CgPoint>' for name, (x, y) in zip(NAMES, (SITE / 0.3048).tolist())
    ]
    (folder / "site.xml").write_text(
        f'<LandXML><Units><Imperial linearUnit="foot"/></Units>{"".join(elements)}</LandXML>'
    )
    made = run(
        "fittransformation", FILE=folder / "site.xml", TARGET=points(4526, *GRID, name=NAMES), MODEL=1, TOLERANCE=0.1
    )
    assert (made["PASSED"], made.log.warnings) == (True, [])
    with pytest.raises(QgsProcessingException, match="must hold both sides"):
        run("fittransformation", FILE=folder / "site.xml")


def test_either_a_layer_or_a_file(folder):
    file = written(folder, np.c_[SITE, GRID])
    for given in ({}, {"INPUT": points(None, *SITE), "FILE": file}):
        with pytest.raises(QgsProcessingException, match="Give either"):
            run("fittransformation", **given)
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run("fittransformation", FILE=file, COLUMNS=BOTH, TRANSFORMATION=file)
    assert run("fittransformation", FILE=file, COLUMNS=BOTH, NORTH_FIELD="n").warned("NORTH_FIELD", "not used")


def test_the_titles_order_of_the_axes_is_advised_and_compared(folder):
    file = written(folder, np.c_[SITE, GRID], ["name\tEasting\tNorthing\tGrid Easting\tGrid Northing"])
    with pytest.raises(QgsProcessingException, match=r"\(COLUMNS\) to name,east,north,target_east,target_north"):
        run("fittransformation", FILE=file)
    assert run("fittransformation", FILE=file, COLUMNS=BOTH).warned("Easting", "other axis")


def test_heights_in_metres_beside_a_plan_in_millimetres(folder):
    rows = np.c_[1000 * SITE, [100] * 8, GRID, [150] * 8]
    file = written(folder, rows, ["name\teast (mm)\tnorth (mm)\theight (m)\tE\tN\tH"])
    columns = "name,east,north,height,target_east,target_north,target_height"
    made = run("fittransformation", FILE=file, COLUMNS=columns, SOURCE_UNIT=1, HEIGHT_MODEL=1)
    assert xyz_of(apply(with_z(None, np.array([[2e6, 2e6, 103_000]])), made).layer)[0, 2] == approx(153)


def test_what_the_file_states_is_compared(folder):
    target = {"TARGET": points(4526, *GRID, name=NAMES)}
    file = written(folder, on_grid(SITE), ["# EPSG:2383", "name\teast\tnorth"])
    assert not run("fittransformation", FILE=file, **target).log.warnings
    assert run("fittransformation", FILE=file, SOURCE_CRS="EPSG:4547", **target).warned("file says", "2383")
    with pytest.raises(QgsProcessingException, match="no column sigma"):
        run("fittransformation", FILE=file, SIGMA_FIELD="sigma", **target)
    file = written(folder, 1000 * SITE, ["name\teast (mm)\tnorth (mm)"])
    assert run("fittransformation", FILE=file, **target).warned("east (mm)", "SOURCE_UNIT")
    elements = "".join(f'<CgPoint name="{name}">{y} {x}</CgPoint>' for name, (x, y) in zip(NAMES, on_grid(SITE)))
    (folder / "a.xml").write_text(f'<LandXML><Units><Imperial linearUnit="foot"/></Units>{elements}</LandXML>')
    assert run("fittransformation", FILE=folder / "a.xml", SOURCE_CRS="EPSG:2383", **target).warned("unit is foot")


@pytest.mark.parametrize(
    ("titles", "words"),
    [
        ("E_site,N_site,E_plant,N_plant", "east,north,target_east,target_north"),
        ("lon,lat,N,E", "east,north,target_north,target_east"),
    ],
)
def test_the_proposed_columns_agree_with_the_titles(folder, titles, words):
    (folder / "in.csv").write_text(f"name,{titles}\nA,10.5,11.5,2366.025,6366.025\nB,30.5,12.5,4048.076,7452.628\n")
    with pytest.raises(QgsProcessingException, match=f"name,{words}"):
        run("fittransformation", FILE=folder / "in.csv")
