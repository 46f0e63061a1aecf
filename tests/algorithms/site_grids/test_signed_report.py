"""What a checking engineer needs in a report. Check points are proved with pyproj through the delivered CRS."""

import re
from datetime import date

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException
from support import make_layer, run

# A hill of 600 m between km 20 and 24, which is about 94 ppm.
HILL = "LineStringZ(500000 3400000 0,520000 3400000 0,522000 3400000 600,524000 3400000 0,540000 3400000 0)"


def report(folder, kind, *wkts, **parameters):
    result = run("localgrid", make_layer(kind, 4547, wkts), REPORT=folder / "r.html", **parameters)
    return result, (folder / "r.html").read_text("utf-8")


def rows_under(title, page):
    rows = re.findall(r"<tr>(<td>.*?)</tr>", page.split(f"<h2>{title}</h2>")[1].split("</table>")[0])
    return [re.findall(r"<td>(.*?)</td>", row) for row in rows]


def test_a_line(folder):
    result, page = report(folder, "LineStringZ", HILL, USE_Z=True, SHAPE=3, OBJECTIVE=1, NAME="<Hill>")
    assert all(text in page for text in ("&lt;Hill&gt;", str(date.today()), "GK Tools 1.", "Mean", "Height (m)"))
    ((start, end, worst),) = np.array(rows_under("Past the limit", page), float)
    assert 20 <= start < 22 < end <= 24
    assert -worst == pytest.approx(result["MAX_PPM"], abs=0.01)
    lat, lon, north, east = np.array(rows_under("Check points", page), float).T
    found = pyproj.Transformer.from_crs(4490, result["CRS_WKT"], always_xy=True).transform(lon, lat)
    assert np.hypot(found[0] - east, found[1] - north).max() < 0.001
    assert "try a fitted one" not in page


def test_an_area_is_filled_and_a_network_has_no_chainage(folder):
    square = "Polygon((500000 3400000,560000 3400000,560000 3460000,500000 3460000,500000 3400000))"
    _, page = report(folder, "Polygon", square, HEIGHT=1, SHAPE=2, LIMIT=2)
    assert page.count("<rect") > 80 > page.count("<circle")
    assert rows_under("Past the limit", page)
    lines = [f"LineString(500000 3400000,{500_000 + x} 3405000)" for x in (-900, 0, 900)]
    assert "Along the line" not in report(folder, "LineString", *lines, HEIGHT=1)[1]


def test_a_duplicated_line_and_an_overlap_that_no_zone_has():
    line = "LineString(500000 3400000,650000 3400000)"
    assert run("splitalignment", make_layer("LineString", 4547, [line, line]), HEIGHT=1).warned(
        "turns back", "km 149.9"
    )
    with pytest.raises(QgsProcessingException, match="longer than the overlap"):
        run("splitalignment", make_layer("LineString", 4547, [line]), HEIGHT=1, OVERLAP=200_000)


def test_zones_are_not_designed_around_a_blunder_in_silence():
    vertices = ",".join(f"{500_000 + 1500 * at} 3400000 {0 if at == 20 else 400 + at}" for at in range(41))
    layer = make_layer("LineStringZ", 4547, [f"LineStringZ({vertices})"])
    assert run("splitalignment", layer, USE_Z=True, LIMIT=100).warned("far apart", "530000")
