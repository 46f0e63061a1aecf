"""A user's script for release 1.0.0. Never change it. It is given `folder`, and leaves its numbers in `results`."""

import processing
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from gk_tools.core import BESSEL, CGCS2000, Ellipsoid, TransverseMercator

results = {}


def run(name, algorithm, **parameters):
    outputs = processing.run(algorithm, {"OUTPUT": "memory:", **parameters})
    layer = outputs["OUTPUT"]
    if algorithm.startswith("gk:"):
        numeric = [field.name() for field in layer.fields() if field.isNumeric()]
        features = list(layer.getFeatures())[:4]
        results[name] = {field: [feature[field] for feature in features] for field in numeric}
        results[name] |= {key: [value] for key, value in outputs.items() if isinstance(value, (int, float))}
    return layer


cities = run("capitals", "gk:capitals")
six = run("six", "gk:addgkcoordinates", INPUT=cities, EXTRAS=[0, 1, 2, 3, 4], HEIGHT=850)
run("three", "gk:addgkcoordinates", INPUT=cities, GRID=1, EASTING=1, NAMING=1, PREFIX="k_", METHOD=2)
run("utm", "gk:addgkcoordinates", INPUT=cities, GRID=3, ONE_ZONE=True)
run("meridian", "gk:addgkcoordinates", INPUT=cities, GRID=4, CENTRAL_MERIDIAN=104.25, EASTING=2)
run("crs", "gk:addgkcoordinates", INPUT=cities, GRID=5, GRID_CRS="EPSG:4543")
stored = {"INPUT": six, "NORTH_FIELD": "gk_north", "EAST_FIELD": "gk_east"}
run("back", "gk:pointsfromgk", **stored, DATUM="EPSG:4490")
run("change", "gk:changezone", **stored, TARGET_GRID=1)
run("audit", "gk:validate", **stored)
run("wide", "gk:widezonetm", INPUT=cities, CENTRAL_MERIDIAN=30, SCALE_FACTOR=0.9996, FALSE_EASTING=500000)

file = folder / "points.csv"  # noqa: F821
rows = ["A,3386000.5,38538000.25,40", "B,3391000,38561000,95", "C,3412000,38547000,210", "D,3404000,38529000,120"]
file.write_text("\n".join(["name,north,east,height", *rows]))
site = run("import", "gk:importpoints", FILE=str(file), GRID=1, DATUM="EPSG:4490")
for shape in range(5):
    run(f"local {shape}", "gk:localgrid", INPUT=site, SHAPE=shape, HEIGHT_FIELD="height")
path = run("path", "qgis:pointstopath", INPUT=site, ORDER_EXPRESSION="line")
run("lines", "gk:addlinereductions", INPUT=path, GRID=1, HEIGHT=120)

context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(cities))
context.setFeature(next(cities.getFeatures()))
expressions = [
    "gk_northing($geometry)",
    "gk_easting($geometry, 'gk3', style:='no_prefix')",
    "gk_zone($geometry, 'utm')",
    "gk_central_meridian($geometry)",
    "gk_scale($geometry)",
    "gk_convergence($geometry)",
    "x(gk_point(4417953.220, 20420287.052))",
    "tm_northing($geometry, 30)",
    "tm_easting($geometry, 30)",
    "ddmmss_to_degrees(degrees_to_ddmmss(23.7163375, 3))",
]
results["expressions"] = {text: [QgsExpression(text).evaluate(context)] for text in expressions}

results["core"] = {
    "forward": TransverseMercator(CGCS2000, 117, false_easting=20_500_000).forward(116.068, 39.892),
    "inverse": TransverseMercator(BESSEL, 9, method="analytic").inverse(120_000, 5_400_000),
    "factors": TransverseMercator(Ellipsoid(6378245, 298.3), 39, scale_factor=0.9999).factors(37.6, 55.75),
}
