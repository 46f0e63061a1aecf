"""Building layers and running algorithms in real QGIS."""

import shutil
from contextlib import nullcontext
from dataclasses import dataclass

import numpy as np
import pytest
from headless import ROOT
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from gk_tools.algorithms.common.bridge.compat import is_null


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


@dataclass
class Result:
    outputs: dict
    log: Log

    def __getitem__(self, name):
        return self.outputs[name]

    @property
    def layer(self):
        return opened(self.outputs["OUTPUT"])

    @property
    def rows(self):
        return rows_of(self.layer)

    def column(self, name):
        return np.array([row[name] for row in self.rows], float)

    def warned(self, *words):
        return any(all(word in warning for word in words) for warning in self.log.warnings)

    def noted(self, *words):
        return any(all(word in info for word in words) for info in self.log.infos)


def run(algorithm, layer=None, log=None, **parameters):
    import processing

    log, context = log or Log(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    context.setTransformContext(QgsProject.instance().transformContext())
    values = {"OUTPUT": "memory:", **({} if layer is None else {"INPUT": layer}), **parameters}
    values = {
        name: str(value) if hasattr(value, "parent") and hasattr(value, "suffix") else value
        for name, value in values.items()
    }
    return Result(
        processing.run(algorithm if ":" in algorithm else f"gk:{algorithm}", values, feedback=log, context=context), log
    )


def algorithm_named(name, configuration=None):
    return QgsApplication.processingRegistry().createAlgorithmById(f"gk:{name}", configuration or {})


def evaluate(text, layer=None):
    """On the layer's first feature. An expression error is raised as ValueError."""
    expression = QgsExpression(text)
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    if layer is not None:
        context.setFeature(next(layer.getFeatures()))
    value = expression.evaluate(context)
    if expression.hasParserError() or expression.hasEvalError():
        raise ValueError(expression.parserErrorString() + expression.evalErrorString())
    return None if is_null(value) else value


def opened(source):
    return source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "opened", "ogr")


def in_project(layer, name=None):
    if name:
        layer.setName(name)
    return QgsProject.instance().addMapLayer(layer)


def rows_of(layer):
    names = layer.fields().names()
    return [
        {n: None if is_null(v) else v for n, v in zip(names, feature.attributes())} for feature in layer.getFeatures()
    ]


def wkts_of(layer):
    return [feature.geometry().asWkt() for feature in layer.getFeatures()]


def crs_named(crs):
    if isinstance(crs, QgsCoordinateReferenceSystem):
        return crs
    if isinstance(crs, int):
        return QgsCoordinateReferenceSystem(f"EPSG:{crs}")
    return QgsCoordinateReferenceSystem(crs) if crs else QgsCoordinateReferenceSystem()


def make_layer(kind, crs, wkts, **columns):
    """Each column's type is that of its first value."""
    types = {str: "string", int: "integer", float: "double"}
    fields = "&".join(
        f"field={name}:{types[type(next(v for v in values if v is not None))]}(0,0)" for name, values in columns.items()
    )
    layer = QgsVectorLayer(f"{kind}?{fields}", "test", "memory")
    layer.setCrs(crs_named(crs))
    features = []
    for index, wkt in enumerate(wkts):
        features.append(QgsFeature(layer.fields()))
        features[-1].setGeometry(QgsGeometry.fromWkt(wkt) if wkt else QgsGeometry())
        features[-1].setAttributes([values[index] for values in columns.values()])
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def points(crs, *positions, **columns):
    return make_layer(
        "Point",
        crs,
        [None if xy is None else f"Point({float(xy[0])!r} {float(xy[1])!r})" for xy in positions],
        **columns,
    )


def table(**columns):
    return make_layer("None", None, [None] * len(next(iter(columns.values()))), **columns)


def saved(layer, path, name=None, encoding="UTF-8", options=()):
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    settings.fileEncoding, settings.layerOptions = encoding, list(options)
    if name:
        settings.layerName = name
        if path.exists():
            settings.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    error = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsProject.instance().transformContext(), settings
    )
    assert error[0] == QgsVectorFileWriter.WriterError.NoError, error
    return opened(f"{path}|layername={name}" if name else path)


def by_qgis(source, target, *positions):
    transform = QgsCoordinateTransform(crs_named(source), crs_named(target), QgsProject.instance())
    return np.array(
        [(p.x(), p.y()) for p in (transform.transform(QgsPointXY(float(x), float(y))) for x, y in positions)]
    )


def xy_of(layer):
    return np.array([(p.x(), p.y()) for p in (feature.geometry().asPoint() for feature in layer.getFeatures())])


def bytes_in(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


def refused_unless(is_inside, words):
    return nullcontext() if is_inside else pytest.raises(QgsProcessingException, match=words)


def parameters_for(name, folder):
    """Parameters that work, with files only."""
    wkts = ["LineString(116 39.9,116.1 39.8)", "LineString(116 39.8,116.1 39.7)", "LineString(116 39.7,116.1 39.9)"]
    saved(make_layer("LineString", 4490, wkts, n=[4417953.22] * 3, e=[20420287.052] * 3), folder / "in.gpkg")
    file = str(ROOT / "tests" / "data" / "point_files" / "header_gbk_prefixed.csv")
    saved(points(4490, (116, 39.9), (116, 39.8), (116.1, 39.7)), folder / "in_points.gpkg")
    plots = [f"Polygon(({x} 39.9,{x} 39.901,{x + 0.001} 39.901,{x} 39.9))" for x in (116, 116.01, 116.02)]
    parcels = {"INPUT": saved(make_layer("Polygon", 4490, plots), folder / "in_parcels.gpkg").source()}
    layer, stored = {"INPUT": str(folder / "in.gpkg")}, {"NORTH_FIELD": "n", "EAST_FIELD": "e"}
    samples = ROOT / "samples"
    old = {"NORTH_FIELD": "old_north", "EAST_FIELD": "old_east"}
    new = {"TARGET_NORTH_FIELD": "new_north", "TARGET_EAST_FIELD": "new_east"}
    special = {
        "capitals": {},
        "importpoints": {"FILE": file, "GRID": 1, "DATUM": "EPSG:4490"},
        "exportpoints": {"INPUT": str(folder / "in_points.gpkg")},
        "splitalignment": {"INPUT": str(folder / "in_points.gpkg"), "HEIGHT": 50},
        "boundarypoints": parcels,
        "addareas": parcels | {"HEIGHT": 50},
        "exportboundaries": parcels,
        "importboundaries": {"FILE": str(ROOT / "tests" / "data" / "parcel_with_hole.txt")},
        "mapsheets": {"EXTENT": "116,116.2,39.8,39.9 [EPSG:4490]"},
        "identifycrs": layer | {"NEAR": "116,39.8 [EPSG:4326]"},
        "pointsfromgk": layer | stored,
        "changezone": layer | stored,
        "fittransformation": {"INPUT": str(samples / "xian1980_common_points.csv"), **old, **new},
        "sevenparameters": {"SOURCE_CRS": "EPSG:4490", "TARGET_CRS": "EPSG:4214", "SHIFT_X": 20},
        "transformdrawing": {
            "FILE": str(samples / "xian1980_plan.dxf"),
            "SOURCE_CRS": "EPSG:2362",
            "TARGET_CRS": "EPSG:2383",
        },
        "fourparameters": {"TARGET_CRS": "EPSG:4547", "SHIFT_NORTH": 3e6, "SHIFT_EAST": 5e5},
    }
    if name in ("transformationcrs", "exportshiftgrid"):
        file = run("sevenparameters", **special["sevenparameters"], TRANSFORMATION=folder / "in.json")["TRANSFORMATION"]
        special[name] = {"TRANSFORMATION": file}
    if name == "convertheights":
        gnss = make_layer("PointZ", 4490, [f"PointZ({lon} 30.6 25)" for lon in (114.36, 114.38, 114.4)])
        special[name] = {"INPUT": saved(gnss, folder / "in_gnss.gpkg").source()}
        special[name]["GEOID"] = shutil.copy(samples / "made_up_geoid.gtx", folder)  # QGIS writes beside it
    if name == "applytransformation":
        file = run("sevenparameters", **special["sevenparameters"], TRANSFORMATION=folder / "in.json")["TRANSFORMATION"]
        special[name] = {**layer, "TRANSFORMATION": file}
    if name == "transformraster":
        file = run("fourparameters", SOURCE_CRS="EPSG:2362", ROTATION=30, TRANSFORMATION=folder / "in.json")
        sheet = shutil.copy(samples / "xian1980_sheet.tif", folder / "in.tif")
        special[name] = {"INPUT": str(sheet), "TRANSFORMATION": file["TRANSFORMATION"], "NORTH_UP": True}
    output = QgsApplication.processingRegistry().algorithmById(f"gk:{name}").parameterDefinition("OUTPUT")
    return special.get(name, layer) | (
        {"OUTPUT": str(folder / f"out.{output.defaultFileExtension()}")} if output else {}
    )


def has_sink(name):
    output = QgsApplication.processingRegistry().algorithmById(f"gk:{name}").parameterDefinition("OUTPUT")
    return output is not None and output.type() == "sink"
