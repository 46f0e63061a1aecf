"""Draws the figures in docs/, and prints the numbers for the accuracy page."""

from __future__ import annotations

import sys
from typing import Any

import numpy as np
from headless import ROOT, start_qgis

IMAGES = ROOT / "docs" / "images"


def accuracy() -> None:
    import pyproj

    from gk_tools.algorithms.common.html.lengths import length_text
    from gk_tools.algorithms.common.html.plot import COLOURS, Plot, even_ticks
    from gk_tools.algorithms.common.running.options import method_names
    from gk_tools.core import WGS84, TransverseMercator
    from gk_tools.core.methods import METHODS
    from gk_tools.tests.oracles import geographiclib

    longitudes = np.arange(0.25, 90.1, 0.25)
    lon, lat = (grid.ravel() for grid in np.meshgrid(longitudes, np.linspace(0, 90, 181)))
    east, north, _, _ = geographiclib(WGS84, lon, lat)
    projections = {name: TransverseMercator(WGS84, method=key).forward for key, name in zip(METHODS, method_names())}
    projections[f"PROJ {pyproj.proj_version_str}"] = pyproj.Proj("+proj=tmerc +ellps=WGS84")
    plot = Plot((0, 90), (-9.5, 5))
    levels = [(power, length_text(10.0**power)) for power in range(-9, 6)]
    plot.axes(even_ticks(0, 90, "°", 9), levels, "Longitude from the central meridian", "Largest error at any latitude")
    plot.line([(0, -3), (90, -3)], "#c62828", 1, dashed=True)
    print("| method | error within 3° | within 30° | within 60° | good to 1 mm up to | no result from |")
    for (name, forward), colour in zip(projections.items(), [*COLOURS[:4], "#f0b400"]):
        worst = (np.hypot(*(np.array(forward(lon, lat)) - [east, north]))).reshape(-1, len(longitudes)).max(axis=0)
        is_peer = name.startswith("PROJ")
        plot.line(zip(longitudes, np.log10(np.maximum(worst, 1e-9))), colour, 1.4 if is_peer else 2.2, dashed=is_peer)
        plot.key(colour, name)
        cells = [length_text(worst[longitudes <= limit].max()) for limit in (3, 30, 60)]
        cells += [f"{longitudes[np.maximum.accumulate(worst) <= 0.001].max():g}°"]
        cells += [f"{longitudes[~np.isfinite(worst)].min():g}°" if not np.isfinite(worst).all() else "–"]
        print("|", " | ".join([name, *cells]), "|")
    svg = plot.svg("Error of each method").replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
    (IMAGES / "accuracy.svg").write_text(svg + "\n", encoding="utf-8")

    sys.path.append(str(ROOT / "tests"))
    from gk_tools.tests.core.methods.test_analytic import errors_against_geographiclib

    errors = "forward {:.1e} m, inverse {:.1e} m, scale {:.0e}, convergence {:.0e}°"
    print("Analytic, at the hard places:", errors.format(*errors_against_geographiclib(WGS84, 20_000)))


def whole_earth() -> None:
    import processing
    from qgis import core
    from qgis.PyQt.QtCore import QSize
    from qgis.PyQt.QtGui import QColor, QImage

    def projected(geometries: list[Any], colour: str, width: str) -> Any:
        layer = core.QgsVectorLayer("MultiLineString?crs=EPSG:4326", "lines", "memory")
        for geometry in geometries:
            feature = core.QgsFeature()
            feature.setGeometry(geometry)
            layer.dataProvider().addFeature(feature)
        parameters = {"INPUT": layer, "DENSIFY": 1000, "OUTPUT": "memory:", "PROJECTED": "memory:"}
        result = processing.run("gk:widezonetm", parameters)["PROJECTED"]
        result.renderer().setSymbol(core.QgsLineSymbol.createSimple({"color": colour, "width": width}))
        return result

    countries = core.QgsVectorLayer(
        f"{core.QgsApplication.pkgDataPath()}/resources/data/world_map.gpkg|layername=countries"
    )
    land = core.QgsGeometry.unaryUnion([feature.geometry().makeValid() for feature in countries.getFeatures()])
    # Holes are slivers between countries, except the Caspian Sea; the map's frame is no coast.
    land = land.removeInteriorRings(20)
    coast = core.QgsGeometry(land.constGet().boundary())
    coast = coast.intersection(core.QgsGeometry.fromRect(core.QgsRectangle(-179.8, -89, 179.8, 90)))
    lines = [f"({lon} -90,{lon} 90)" for lon in range(-180, 180, 15)]
    lines += [f"(-180 {lat},180 {lat})" for lat in [*range(-75, 90, 15), -1e-9]]
    graticule = [core.QgsGeometry.fromWkt(f"MultiLineString({line})") for line in lines]
    layers = [projected([coast], "#1c2733", "0.2"), projected(graticule, "#6fa3cc", "0.2")]

    settings = core.QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setExtent(layers[1].extent().buffered(4e5))
    settings.setOutputSize(QSize(860, 668))
    job = core.QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    palette = [QColor(name).rgb() for name in ("white", "#dbe8f2", "#a5c6df", "#6fa3cc", "#8d9399", "#1c2733")]
    small = job.renderedImage().convertToFormat(QImage.Format.Format_Indexed8, palette)
    small.save(str(IMAGES / "whole-earth.png"), "PNG", 0)


if __name__ == "__main__":
    running = start_qgis()
    IMAGES.mkdir(exist_ok=True)
    accuracy()
    whole_earth()
