"""What a file says of itself, and the traces of damage, are never passed over in silence."""

import pytest
from qgis.core import QgsProcessingException
from support import points, run, xy_of

UTM32 = {"GRID": 5, "GRID_CRS": "EPSG:25832", "PLACE": 1}
ROW = "A,5800000,400000,100"
KOF = " 05 A          B         5800000.123  400000.456  123.456"
XML = '<LandXML>{}<CgPoints><CgPoint name="A">5800000 400000 100</CgPoint></CgPoints></LandXML>'


def read(folder, name, text, **parameters):
    (folder / name).write_text(text, "utf-8")
    return run("importpoints", FILE=folder / name, **{**UTM32, **parameters})


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.csv", f"name,north,east,height,zone\n{ROW},33U", "another zone"),
        ("a.csv", f"name,north,east,Level,Z\n{ROW},3", '"Level" was taken'),
        ("a.csv", f"name,north,east,Elevation (usft)\n{ROW}", "names a unit"),
        ("a.csv", f"# EPSG:4326 and EPSG:25833\nname,north,east,height\n{ROW}", "several CRSs"),
        ("a.csv", "name,north,east,height\nA,5800000,400000,-99999", "marker"),
        ("a.csv", f"name,north,east,Height above datum\n{ROW}", "No heights were read"),
        ("a.kof", f"{KOF}\n{KOF[:43]}", "40000…"),
        ("a.kof", f"{KOF}\n{KOF[:52]}", "12…"),
        ("a.xml", XML.format('<CoordinateSystem horizontalCoordinateSystemName="EPSG:25833"/>'), "25833"),
        ("a.xml", XML.format('<Units><Metric linearUnit="meter" elevationUnit="feet"/></Units>'), "heights in foot"),
    ],
)
def test_it_is_warned_of(name, text, words, folder):
    assert read(folder, name, text).warned(words)


def test_the_grids_own_zone_is_not(folder):
    assert read(folder, "a.csv", f"name,north,east,height,zone\n{ROW},32U").log.warnings == []


def test_other_units_on_a_grid_in_feet(folder):
    feet = {"GRID_CRS": "EPSG:2229"}
    assert read(folder, "a.csv", "name,north (m),east (m)\nA,1847000,6486000", **feet).warned("names a unit")
    xml = XML.format('<Units><Imperial linearUnit="foot"/></Units>').replace("5800000 400000", "1847000 6486000")
    assert read(folder, "a.xml", xml, **feet).warned("another foot")


def test_a_second_header_in_another_order(folder):
    with pytest.raises(QgsProcessingException, match="Line 3 is a header"):
        read(folder, "a.csv", "north,east,name\n5800000,400000,A\neast,north,name\n400000,5800000,B")


def test_our_packed_angles_are_not_read_as_degrees(folder):
    file = run("exportpoints", points(4258, (13.5, 52.3)), FORMAT=5, OUTPUT=folder / "a.csv")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="header says"):
        run("importpoints", FILE=file, COORDINATES=1, DATUM="EPSG:4258")


@pytest.mark.parametrize("suffix", [".shp", ".geojson"])
def test_a_point_without_a_height_is_kept(suffix, folder):
    result = read(folder, "a.csv", f"name,north,east,height\n{ROW}\nB,5800001,400001,", OUTPUT=folder / f"b{suffix}")
    assert xy_of(result.layer).tolist() == [[400000, 5800000], [400001, 5800001]]
    assert result.warned("Z is 0")


def test_imported_heights_are_exported(folder):
    layer = read(folder, "a.csv", f"name,north,east,height\n{ROW}", PLACE=0).layer
    run("exportpoints", layer, GRID=3, OUTPUT=folder / "b.csv")
    assert (folder / "b.csv").read_text().split(",")[3] == "100.000"
    assert run("exportpoints", layer, GRID=4, CENTRAL_MERIDIAN=8, FORMAT=3, OUTPUT=folder / "b.xml").warned("no CRS")
