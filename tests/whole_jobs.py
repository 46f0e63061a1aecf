"""A true survey, the files in which it is handed over, and a reader of the last file that shares no code with ours."""

import csv
from dataclasses import dataclass
from xml.etree import ElementTree

import numpy as np
import pyproj

FOOT, US_FOOT = 0.3048, 1200 / 3937
LANDXML_UNITS = {1: "meter", 0.001: "millimeter", FOOT: "foot", US_FOOT: "USSurveyFoot"}
# Where each grid's survey lies.
GRIDS = {
    4547: (538_000, 3_386_000),
    4526: (38_538_000, 3_386_000),
    5110: (104_000, 1_209_000),
    25832: (513_000, 5_403_000),
    2056: (2_650_000, 1_200_000),
    32756: (334_000, 6_250_000),
}
CONTROL_COUNT, POINT_COUNT = 6, 12


@dataclass
class Survey:
    """Rows of east, north and height. The first points are the control, which lie around the others."""

    code: int
    names: list
    truth: np.ndarray

    @classmethod
    def drawn(cls, random, code):
        turns = np.arange(CONTROL_COUNT) * 2 * np.pi / CONTROL_COUNT + random.uniform(0, 1)
        ring = np.c_[np.cos(turns), np.sin(turns)] * random.uniform(250, 400, (CONTROL_COUNT, 1))
        plan = np.vstack([ring, random.uniform(-120, 120, (POINT_COUNT - CONTROL_COUNT, 2))]) + GRIDS[code]
        names = [f"K{number}" if number < CONTROL_COUNT else f"P{number}" for number in range(POINT_COUNT)]
        return cls(code, names, np.c_[plan, random.uniform(100, 130, POINT_COUNT)])

    @property
    def datum(self):
        return f"EPSG:{pyproj.CRS(self.code).geodetic_crs.to_epsg()}"

    def in_degrees(self):
        return pyproj.Transformer.from_crs(self.code, self.datum, always_xy=True).transform(*self.truth.T[:2])

    def in_six_degree_zones(self):
        (lon, lat), shape = self.in_degrees(), pyproj.CRS(self.code).ellipsoid
        zone = int(lon[0] // 6) + 1
        ellipsoid = {"a": shape.semi_major_metre, "rf": shape.inverse_flattening}
        projection = pyproj.Proj(proj="tmerc", lon_0=6 * zone - 3, x_0=zone * 1_000_000 + 500_000, **ellipsoid)
        return np.column_stack(projection(lon, lat))

    def on_a_site(self, random, unit):
        """Turned, shifted, and with heights from the site's own zero."""
        plan = (self.truth[:, :2] - GRIDS[self.code]) @ (1, 1j) * np.exp(1j * random.uniform(0, 6)) + (5000 + 3000j)
        return np.c_[plan.real, plan.imag, self.truth[:, 2] - random.uniform(5, 90)] / unit

    def by_gnss(self, random):
        """Degrees, and ellipsoidal heights over a geoid that slopes."""
        lon, lat = self.in_degrees()
        geoid = random.uniform(-40, 45) + (self.truth[:, :2] - GRIDS[self.code]) @ random.uniform(-5e-5, 5e-5, 2)
        return np.c_[lon, lat, self.truth[:, 2] + geoid]


def write_points(path, names, rows, unit=1, titles="north,east", top=()):
    """The path's ending chooses the format. A row without a third number has no height."""
    decimals = 10 if titles == "lat,lon" else 4
    texts = [[f"{value:.{decimals}f}" for value in row[:2]] + [f"{value:.4f}" for value in row[2:]] for row in rows]
    points = [(name, east, north, "".join(height)) for name, (east, north, *height) in zip(names, texts)]
    if path.suffix == ".dat":
        lines = [f"{name},,{east},{north},{height}" for name, east, north, height in points]
    elif path.suffix == ".kof":
        lines = [f" 05 {name:10} {'':8} {north:>12} {east:>11} {height:>8}" for name, east, north, height in points]
    elif path.suffix == ".xml":
        system = "Metric" if "meter" in LANDXML_UNITS[unit] else "Imperial"
        elements = [f'<CgPoint name="{name}">{north} {east} {height}</CgPoint>' for name, east, north, height in points]
        lines = [f'<LandXML><Units><{system} linearUnit="{LANDXML_UNITS[unit]}"/></Units>', *elements, "</LandXML>"]
    else:
        header = f"name,{titles}" + (",height" if len(rows[0]) > 2 else "")
        lines = [*top, header, *(f"{name},{north},{east},{height}".rstrip(",") for name, east, north, height in points)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def read_points(path):
    """Names, and rows of east, north and height in metres, as an instrument would take them."""
    lines = path.read_text(encoding="utf-8").splitlines()
    if path.suffix == ".xml":
        root = ElementTree.parse(path).getroot()
        unit_name = next(element.get("linearUnit") for element in root.iter() if element.get("linearUnit"))
        unit = next(metres for metres, name in LANDXML_UNITS.items() if name == unit_name)
        rows = [(point.get("name"), *point.text.split(), "")[:4] for point in root.findall(".//{*}CgPoint")]
    elif path.suffix == ".kof":
        unit, rows = 1, [(line[4:14].strip(), line[24:36], line[37:48], line[49:57]) for line in lines[1:]]
    elif path.suffix == ".dat":
        unit, rows = 1, [(name, north, east, height) for name, _, east, north, height in csv.reader(lines)]
    else:
        unit, rows = 1, [row[:4] for row in csv.reader(lines)]
    numbers = [[float(cell.strip() or "nan") for cell in (east, north, height)] for _, north, east, height in rows]
    return [row[0] for row in rows], unit * np.array(numbers)
