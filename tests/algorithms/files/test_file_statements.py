"""What a file says of itself, and the traces of damage, are never passed over in silence."""

import pytest
from qgis.core import QgsProcessingException
from support import by_qgis, points, run, xy_of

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


CITY = {"GRID": 1, "GRID_CRS": None, "ZONE": 38, "EASTING": 1, "DATUM": "EPSG:4490"}
TABLE = "点名,北坐标,东坐标\nA,3380000.123,530000.456\n"


@pytest.mark.parametrize(
    ("title", "words"),
    [
        ("中央子午线：114°20′", "114°20"),
        ("中央经线,117", "中央经线 117"),
        ("中央子午线经度：东经114度30分00秒", "114度30"),
        ("Central meridian (deg) = 114.5", "114.5"),
        ("Central meridian: 114° W", "114° w"),
        ("L0=117°", "117°"),
        ("UTM sone 50", "UTM SONE 50"),
        ("ГСК-2011", "ГСК-2011"),
        ("中央子午线 3度带 114度", ""),
        ("中央子午线：自定，3度带", ""),
        ("带号/中央子午线：38/114°", ""),
        ("Осевой меридиан 38-й зоны 114°", ""),
        ("坐标系：1980西安坐标系", "1980西安"),
        ("北京54 控制点成果表", "北京54"),
        ("Datum: WGS-84", "WGS-84"),
        ("Каталог координат, СК-42", "СК-42"),
        ("2000国家大地坐标系，中央子午线114°00′00″", ""),
        ("CGCS2000 中央子午线 114 3度带", ""),
        ("中央子午线：114.0000", ""),
        ("西安80转CGCS2000", ""),
        ("Task 42, surveyed 50 m from the road", ""),
    ],
)
def test_a_datum_or_a_meridian_in_words_is_compared(title, words, folder):
    result = read(folder, "a.csv", f"{title}\n{TABLE}", **CITY)
    assert len(result.rows) == 1
    assert result.warned(words) if words else result.log.warnings == []


@pytest.mark.parametrize("meridian", ["114°20′", "114.20", "114.3333333", "114 20 00", "114:20:00"])
def test_a_citys_own_meridian_in_any_form(meridian, folder):
    own = {**CITY, "GRID": 4, "ZONE": None, "EASTING": 0, "CENTRAL_MERIDIAN": 114 + 1 / 3}
    assert read(folder, "a.csv", f"中央子午线：{meridian}\n{TABLE}", **own).log.warnings == []


@pytest.mark.parametrize("title", ["epsg", "gk_epsg", "SRID", "EPSG code"])
def test_a_column_of_codes_is_compared_row_by_row(title, folder):
    codes = ["25832", "EPSG:25833", "32632", "", "4258", "4326", "99999"]
    result = read(folder, "a.csv", f"name,north,east,height,{title}\n" + "".join(f"{ROW},{code}\n" for code in codes))
    assert result.warned("another CRS", "EPSG:25833", "3 row(s); line 3, 4, 7]")


def test_a_column_of_codes_beside_degrees(folder):
    text = "name,lat,lon,epsg\nA,52.3,9.5,4258\nB,52.3,9.5,4230\nC,52.3,9.5,31467\n"
    assert read(folder, "a.csv", text, COORDINATES=1).warned("another CRS", "1 row(s); line 3]")


@pytest.mark.parametrize(("longitude", "is_wrong"), [("7.5323", False), ("13.5323", True)])
def test_landxmls_own_degrees_are_compared(longitude, is_wrong, folder):
    """By pyproj the point is at 52.3412° N, 7.5321° E."""
    text = XML.format("").replace('name="A"', f'name="A" latitude="52.3412" longitude="{longitude}"')
    assert bool(read(folder, "a.xml", text).warned("own longitude")) == is_wrong


WHOLE = "A,5800000.125,400000.250,100.500\nB,5800010.125,400010.250,101.500\nC,5800020.125,400020.250,102.750"


@pytest.mark.parametrize("lost", [*range(1, 7), *range(9, 18)])
def test_a_file_that_is_cut_inside_its_last_numbers(lost, folder):
    result = read(folder, "a.csv", "name,north,east,height\n" + WHOLE[:-lost])
    assert result.warned("line 4]")
    assert [bool(row["problem"]) for row in result.rows] == [False, False, True]


@pytest.mark.parametrize("text", [WHOLE, WHOLE[:-1] + "\n", WHOLE.replace("100.500", "100.51")[:-2]])
def test_a_whole_file_is_not_taken_for_a_cut_one(text, folder):
    assert read(folder, "a.csv", "name,north,east,height\n" + text).log.warnings == []


def test_a_gsi_file_of_stations_alone(folder):
    station = "*110001+00000000000000S1 84..10+0000000400000123 85..10+0000005800000456 86..10+0000000000100789\n"
    row = read(folder, "a.gsi", station).rows[0]
    assert (row["name"], row["east"], row["north"], row["height"]) == ("S1", 400000.123, 5800000.456, 100.789)
    with pytest.raises(QgsProcessingException, match="raw observations"):
        read(folder, "a.gsi", station + "*110002+00000000000000P1 21.322+0000000003496940 31..00+0000000000030485\n")


@pytest.mark.parametrize(
    ("titles", "row", "sign"),
    [
        ("Latitude (N/S),Longitude (E/W)", "39.9,116.4", 1),
        ("Latitude (north or south),Longitude (east or west)", "39.9,116.4", 1),
        ("Latitude (D M S),Longitude (D M S)", "39 54 00,116 24 00", 1),
        ("Latitude (dd mm s),Longitude (dd mm s)", "39 54 00,116 24 00", 1),
        ("Lat (south negative),Lon (negative for west)", "39.9,116.4", 1),
        ("Lat (deg min s),Lon (W84)", "39 54 00,116 24 00", 1),
        ("Широта (с.ш.),Долгота (в.д.)", "39.9,116.4", 1),
        ("Широта (ю.ш.),Долгота (з.д.)", "39.9,116.4", -1),
        ("Latitude (S),Longitude (W)", "39.9,116.4", -1),
        ("Latitude (DMS S),Longitude (DMS W)", "39 54 00,116 24 00", -1),
    ],
)
def test_only_a_title_that_names_one_hemisphere_sets_it(titles, row, sign, folder):
    result = read(folder, "a.csv", f"name,{titles}\nA,{row}\n", COORDINATES=1, PLACE=0, GRID_CRS="EPSG:32650")
    assert xy_of(result.layer)[0] == pytest.approx([sign * 116.4, sign * 39.9])


@pytest.mark.parametrize(
    ("titles", "kind"),
    [("纬度(度.分秒),经度(度.分秒)", 1), ("Широта (ГГ.ММСС),Долгота", 1), ("Lat (decimal degrees),Lon", 2)],
)
def test_a_title_that_names_the_other_kind_of_angle(titles, kind, folder):
    with pytest.raises(QgsProcessingException, match="header says"):
        read(folder, "a.csv", f"name,{titles}\nA,52.2710,9.3020\n", COORDINATES=kind)


SYDNEY = {"GRID": 3, "GRID_CRS": None, "DATUM": "EPSG:4326", "PLACE": 0}


@pytest.mark.parametrize(
    ("title", "cell"), [("Band", "H"), ("Zone letter", "h"), ("Hemisphere", "S"), ("N/S", "South")]
)
def test_a_band_or_hemisphere_in_a_column_of_its_own(title, cell, folder):
    result = read(folder, "a.csv", f"Name,Zone,{title},Easting,Northing\nA,56,{cell},333374,6258580\n", **SYDNEY)
    assert xy_of(result.layer) == pytest.approx(by_qgis(32756, 4326, (333374, 6258580)))
    assert result.log.warnings == []


def test_a_southern_row_in_a_given_northern_zone(folder):
    result = read(folder, "a.csv", "Name,Hemisphere,Easting,Northing\nA,S,333374,6258580\n", ZONE=56, **SYDNEY)
    assert result.warned("in the south")


@pytest.mark.parametrize(
    ("title", "zone", "is_wrong"), [("South", 56, True), ("South", -56, False), ("North", 56, False)]
)
def test_a_southern_zone_in_a_title(title, zone, is_wrong, folder):
    result = read(
        folder, "a.csv", f"UTM zone 56 {title}\nName,Easting,Northing\nA,333374,6258580\n", ZONE=zone, **SYDNEY
    )
    assert bool(result.warned("in the south")) == is_wrong
