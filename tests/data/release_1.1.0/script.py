"""A user's script for release 1.1.0. Never change it. It is given `folder`, and leaves its numbers in `results`."""

from pathlib import Path

import processing

import gk_tools

samples, results = Path(gk_tools.__file__).parent / "samples", {}


def run(name, algorithm, **parameters):
    outputs = processing.run(algorithm, {"OUTPUT": "memory:", **parameters})
    layer = outputs["OUTPUT"]
    features = list(layer.getFeatures())[:4]
    numeric = [field.name() for field in layer.fields() if field.isNumeric()]
    results[name] = {field: [feature[field] for feature in features] for field in numeric}
    results[name] |= {key: [value] for key, value in outputs.items() if isinstance(value, (int, float))}
    vertices = [feature.geometry().vertexAt(0) for feature in features]
    results[name] |= {"x": [vertex.x() for vertex in vertices], "y": [vertex.y() for vertex in vertices]}
    return outputs


old = {"NORTH_FIELD": "old_north", "EAST_FIELD": "old_east", "SOURCE_CRS": "EPSG:2362"}
new = {"TARGET_NORTH_FIELD": "new_north", "TARGET_EAST_FIELD": "new_east", "TARGET_CRS": "EPSG:4526"}
table, parcels = str(samples / "xian1980_common_points.csv"), str(samples / "xian1980_parcels.geojson")
fit = run("fit", "gk:fittransformation", INPUT=table, **old, **new, DROP_BLUNDERS=True, SPREAD=True)
moved = run("apply", "gk:applytransformation", INPUT=parcels, TRANSFORMATION=fit["TRANSFORMATION"])["OUTPUT"]
run("corners", "gk:boundarypoints", INPUT=moved, GRID=1)
run("areas", "gk:addareas", INPUT=moved, GRID=1, HEIGHT=30)
processing.run("gk:exportboundaries", {"INPUT": moved, "OUTPUT": str(folder / "parcels.txt")})  # noqa: F821
lines = (folder / "parcels.txt").read_text("gbk").splitlines()  # noqa: F821
results["file"] = {"numbers": [int(line.split(",")[0][1:]) for line in lines if line.startswith("J")]}

site = run("import", "gk:importpoints", FILE=str(samples / "site_survey.dat"), COORDINATES=3)["OUTPUT"]
four = processing.run(
    "gk:fourparameters", {"TARGET_CRS": "EPSG:4547", "SHIFT_NORTH": 3e6, "SHIFT_EAST": 5e5, "ROTATION": 3}
)
run("four", "gk:applytransformation", INPUT=site, TRANSFORMATION=four["TRANSFORMATION"])
shifts = {"SHIFT_X": -24, "SHIFT_Y": 123, "SHIFT_Z": 94, "ROTATION_Z": 1.5, "CONVENTION": 2}
seven = processing.run("gk:sevenparameters", {"SOURCE_CRS": "EPSG:2362", "TARGET_CRS": "EPSG:4526", **shifts})
run("seven", "gk:applytransformation", INPUT=parcels, TRANSFORMATION=seven["TRANSFORMATION"])
