"""Instruments' files through "Import survey points". Positions are checked with PROJ, through QGIS."""

import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
)
from support import run, xy_of

LON, LAT = 17.88, 54.77
SYSTEM = """<Environment><CoordinateSystem><SystemName>Poland</SystemName><ZoneName>2000/18</ZoneName>
<DatumName>ETRS89</DatumName>
<Ellipsoid><EarthRadius>6378137</EarthRadius><Flattening>0.00335281068118</Flattening></Ellipsoid>
<Projection><Type>TransverseMercator</Type><ShiftGridFileName/><CentralLatitude>0</CentralLatitude>
<CentralLongitude>18</CentralLongitude><FalseNorthing>0</FalseNorthing><FalseEasting>6500000</FalseEasting>
<Scale>0.999923</Scale><GridOrientation>IncreasingNorthEast</GridOrientation></Projection>
<LocalSite><Type>Grid</Type></LocalSite>
<Datum><Type>ThreeParameter</Type><TranslationX>0</TranslationX></Datum>
<HorizontalAdjustment><Type>NoAdjustment</Type></HorizontalAdjustment></CoordinateSystem></Environment>"""
POLAND = {"GRID": 5, "GRID_CRS": "EPSG:2177"}


@pytest.fixture
def imported(folder):
    def importer(text, **parameters):
        (folder / "in.txt").write_text(text, encoding="utf-8")
        return run("importpoints", FILE=folder / "in.txt", **parameters)

    return importer


def job(system=SYSTEM, grid="EPSG:2177"):
    crss = (QgsCoordinateReferenceSystem(code) for code in ("EPSG:4258", grid))
    point = QgsCoordinateTransform(*crss, QgsProject.instance()).transform(LON, LAT)
    return (
        '<?xml version="1.0"?>\n<JOBFile version="5.3"><Reductions><Point><Name>1</Name><Code>A</Code>'
        f"<Description1>oak</Description1><WGS84><Latitude>{LAT}</Latitude><Longitude>{LON}</Longitude>"
        f"<Height>67.5</Height></WGS84><Grid><North>{point.y()}</North><East>{point.x()}</East>"
        f"<Elevation>37.25</Elevation></Grid></Point></Reductions>{system}</JOBFile>"
    )


@pytest.mark.parametrize("datum", ["ETRS89", "WGS 1984"])
def test_jobxml_brings_its_coordinate_system(imported, datum):
    result = imported(job(SYSTEM.replace("ETRS89", datum)))
    assert xy_of(result.layer).tolist() == [approx([LON, LAT], abs=1e-8, rel=0)]
    assert (result.rows[0]["height"], result.rows[0]["description1"], result.log.warnings) == (37.25, "oak", [])


@pytest.mark.parametrize(
    ("plain", "other", "warning"),
    [
        ("NoAdjustment", "PlaneAdjustment", "site calibration"),
        ("<Type>Grid", "<Type>KeyedInGroundScaleFactor", "ground scale"),
        ("IncreasingNorthEast", "IncreasingSouthWest", "southward"),
        ("<TranslationX>0", "<TranslationX>23.5", ""),
        ("<ShiftGridFileName/>", "<ShiftGridFileName>a.sgf</ShiftGridFileName>", ""),
        ("TransverseMercator", "CassiniSoldner", ""),
        ("6378137", "6378245", ""),
        ("ETRS89", "Own frame", ""),
    ],
)
def test_a_system_that_cannot_be_stated_truly_is_left_to_the_user(imported, plain, other, warning):
    text = job(SYSTEM.replace(plain, other))
    with pytest.raises(QgsProcessingException, match="DATUM"):
        imported(text)
    result = imported(text, **POLAND)
    assert result.warned(warning) if warning else result.log.warnings == []


def test_the_jobs_system_is_compared_with_the_chosen_one(imported):
    utm = SYSTEM.replace(">18<", ">15<").replace("6500000", "500000").replace("0.999923", "0.9996")
    assert imported(job(utm, "EPSG:25833"), GRID=5, GRID_CRS="EPSG:25833").log.warnings == []
    assert imported(job(utm, "EPSG:25833"), GRID=5, GRID_CRS="EPSG:25834").warned("The file says that it is in")


def test_jobxml_as_degrees_keeps_the_two_heights_apart(imported):
    (row,) = imported(job(), COORDINATES=1).rows
    assert (row["lon"], row["lat"], row["height"], row["ellipsoidal_height"]) == (LON, LAT, 37.25, "67.5")


RW5 = (
    "JB,NMJOB,DT01-01-2026,TM10:00:00\nMO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0\n"
    "GPS,PN1,LA46.570100000000,LN7.262100000000,EL600.000000,--\n--GS,PN1,N 1200010.0000,E 2600010.0000,EL550.0000,--\n"
)


def test_rw5_on_a_grid_and_as_degrees(imported):
    result = imported(RW5, GRID=5, GRID_CRS="EPSG:2056")
    assert [(row["north"], row["east"], row["height"]) for row in result.rows] == [(1200010, 2600010, 550)]
    assert result.log.warnings == []

    result = imported(RW5, COORDINATES=1)
    assert xy_of(result.layer).tolist() == [approx([7 + 26 / 60 + 21 / 3600, 46 + 57 / 60 + 1 / 3600], abs=1e-10)]
    assert (result.rows[0]["height"], result.rows[0]["antenna_height"]) == (None, "600.000000")
    assert result.warned("antenna")


def test_sdr_in_us_feet_on_a_grid_in_us_feet(imported):
    text = "00NMSDR33 V04-04.30     01-May-26 10:00 121111\n13DU3:US Feet:\n"
    result = imported(f"{text}08KI{'1':>16}{200000:<16.3f}{1000000:<16.3f}{100:<16.3f}\n", GRID=5, GRID_CRS="EPSG:2263")
    assert (result.rows[0]["north"], result.rows[0]["east"]) == (200000, 1000000)
    assert not result.warned("another foot")


def test_the_values_settle_x_and_y_on_a_grid(imported):
    text = f"For M5|Adr 00001|PI1 {'1':>27}|Y {2600010:>15.3f} m   |X {1200010:>15.3f} m   |{'':22}| \n"
    (row,) = imported(text, GRID=5, GRID_CRS="EPSG:2056").rows
    assert (row["north"], row["east"]) == (1200010, 2600010)
