"""Made-up LandXML, with the true curves from closed formulas. A position is the complex number east + north·i."""

import cmath
import math

import numpy as np

METRES, FEET = '<Metric linearUnit="meter"/>', '<Imperial linearUnit="foot"/>'
ORIGIN = complex(500_000, 6_650_000)  # in UTM zone 32


def document(body, units=METRES, epsg=25832):
    crs = f'<CoordinateSystem epsgCode="{epsg}"/>' if epsg else ""
    return f'<?xml version="1.0"?>\n<LandXML><Units>{units}</Units>{crs}\n{body}\n</LandXML>'


def point(tag, position, height=""):
    return f"<{tag}>{position.imag:.6f} {position.real:.6f} {height}</{tag}>"


def line(start, end):
    return f"<Line>{point('Start', start)}{point('End', end)}</Line>\n"


def outline(*corners):
    """Corners are counted from ORIGIN."""
    return "".join(line(ORIGIN + one, ORIGIN + other) for one, other in zip(corners, corners[1:]))


def alignment(geometry, profile="", attributes='staStart="0"', more=""):
    profile = profile and f'<Profile><ProfAlign name="P">{profile}</ProfAlign></Profile>'
    return f'<Alignment name="A" {attributes}><CoordGeom>\n{geometry}</CoordGeom>{more}{profile}</Alignment>'


def fresnel(t):
    """The integral of exp(i·u²/2) from 0 to t, by its power series (Abramowitz and Stegun 7.3.11 and 7.3.13)."""
    return sum((0.5j) ** n * t ** (2 * n + 1) / (math.factorial(n) * (2 * n + 1)) for n in range(20))


class XmlRoute:
    """Lays elements end to end. `stations` and `positions` sample the true line closely."""

    def __init__(self, start=ORIGIN, direction=0.7):
        self.xml, self.length, self._end, self._direction = "", 0.0, start, direction
        self.stations, self.positions = np.zeros(1), np.array([start])

    def straight(self, length):
        start = self._end
        self._add(length, lambda s: s + 0j, 0)
        self.xml += line(start, self._end)
        return self

    def arc(self, length, radius, sense):
        start, centre = self._end, self._end + sense * radius * 1j * cmath.exp(1j * self._direction)
        self._add(
            length, lambda s: sense * radius * 1j * (1 - np.exp(sense * 1j * s / radius)), sense * length / radius
        )
        points = point("Start", start) + point("Center", centre) + point("End", self._end)
        self.xml += f'<Curve rot="{_ROT[sense]}" radius="{radius}" length="{length}">{points}</Curve>\n'
        return self

    def spiral(self, length, first_radius, last_radius, sense):
        """A piece of the clothoid whose curvature is s/A², mirrored where the curvature falls."""
        start, direction = self._end, self._direction
        rate = sense * (1 / last_radius - 1 / first_radius) / length
        a, first = 1 / math.sqrt(abs(rate)), sense / first_radius / rate

        def local(s):
            piece = a * (fresnel((first + s) / a) - fresnel(first / a)) * cmath.exp(-0.5j * (first / a) ** 2)
            return piece if rate > 0 else np.conj(piece)

        turn = sense * length * (1 / first_radius + 1 / last_radius) / 2
        self._add(length, local, turn)
        end = complex(local(length))
        intersection = start + (end.real - end.imag / math.tan(turn)) * cmath.exp(1j * direction)
        radii = f'radiusStart="{first_radius}" radiusEnd="{last_radius}"'.replace("inf", "INF")
        points = point("Start", start) + point("PI", intersection) + point("End", self._end)
        self.xml += f'<Spiral rot="{_ROT[sense]}" spiType="clothoid" length="{length}" {radii}>{points}</Spiral>\n'
        return self

    def _add(self, length, local, turn):
        along = np.linspace(0, length, math.ceil(length / 0.05) + 1)[1:]
        positions = self._end + local(along) * cmath.exp(1j * self._direction)
        self.stations = np.concatenate([self.stations, self.length + along])
        self.positions = np.concatenate([self.positions, positions])
        self.length, self._end, self._direction = self.length + length, complex(positions[-1]), self._direction + turn


_ROT = {1: "ccw", -1: "cw"}


def nearest_on(positions, heights, truth):
    """For each true position: its distance from the line through `positions`, and the line's height there."""
    distances, found = np.full(len(truth), np.inf), np.full(len(truth), np.nan)
    for start, end, first, last in zip(positions, positions[1:], heights, heights[1:]):
        fraction = np.clip(((truth - start) / (end - start)).real, 0, 1)
        distance = np.abs(start + fraction * (end - start) - truth)
        found = np.where(distance < distances, first + fraction * (last - first), found)
        distances = np.minimum(distance, distances)
    return distances, found


def railway(sense=1, start=ORIGIN):
    """1150 long, with every kind of element."""
    route = XmlRoute(start).straight(200).spiral(120, math.inf, 600, sense).arc(150, 600, sense)
    route.spiral(80, 600, 250, sense).arc(100, 250, sense).spiral(60, 250, 900, sense)
    return route.spiral(90, 900, math.inf, sense).spiral(50, math.inf, 300, -sense).arc(300, 300, -sense)


def parabola(stations, station, height, length, grades):
    """The textbook's z = z0 + g1·x + (g2 − g1)·x²/(2L), between its two grades."""
    x = np.clip(stations - station + length / 2, 0, length)
    on_first_grade = height + grades[0] * (stations - station)
    beyond = np.maximum(stations - station - length / 2, 0)
    return on_first_grade + (grades[1] - grades[0]) * (x**2 / (2 * length) + beyond)
