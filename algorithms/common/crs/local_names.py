"""EPSG's English names, in the user's language where a country has its own."""

from __future__ import annotations

import re

from ....core.messages import tr


def local_name(epsg_name: str) -> str:
    """Such as "Xian 1980 / 3-degree Gauss-Kruger zone 38": a datum, and perhaps a projection."""
    datums = {
        "China Geodetic Coordinate System 2000": tr("China Geodetic Coordinate System 2000"),
        "CGCS2000": tr("CGCS2000"),
        "Xian 1980": tr("Xian 1980"),
        "Beijing 1954": tr("Beijing 1954"),
        "New Beijing": tr("New Beijing"),
    }
    datum, slash, projection = epsg_name.partition(" / ")
    return datums.get(datum, datum) + slash + _local_projection(projection)


def _local_projection(name: str) -> str:
    forms = {
        r"3-degree Gauss-Kruger zone (\d+)": tr("3-degree Gauss-Kruger zone {number}"),
        r"3-degree Gauss-Kruger CM (\d+)E": tr("3-degree Gauss-Kruger CM {number}E"),
        r"Gauss-Kruger zone (\d+)": tr("Gauss-Kruger zone {number}"),
        r"Gauss-Kruger CM (\d+)E": tr("Gauss-Kruger CM {number}E"),
    }
    for pattern, form in forms.items():
        if match := re.fullmatch(pattern, name):
            return form.format(number=match[1])
    return name
