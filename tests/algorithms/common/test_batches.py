"""Every feature comes once and in order, however the batches fall."""

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeatureSource
from support import make_layer

from gk_tools.algorithms.common.reading.batch import feature_batches

SMALL, LARGE = "LineString(0 0,1 1)", "LineString(" + ",".join(f"{x} 0" for x in range(40)) + ")"


@pytest.mark.parametrize(
    ("kind", "wkts", "sizes"),
    [
        ("LineString", [], []),
        ("LineString", [SMALL] * 512, [512]),
        ("LineString", [SMALL] * 2048, [2048]),
        ("LineString", [None, SMALL] * 1100, [2048, 152]),
        ("LineString", [LARGE] * 600, [512, 88]),
        ("LineString", [SMALL] * 600 + [LARGE] * 1000, [1024, 512, 64]),
        ("CircularString", ["CircularString(0 0,1 1,2 0)"] * 40, [32, 8]),
        ("Point", ["Point(0 0)"] * 2049, [2048, 1]),
    ],
)
def test_large_shapes_come_in_small_batches(kind, wkts, sizes):
    layer, context = make_layer(kind, 4326, wkts), QgsProcessingContext()
    ids = [batch.ids.tolist() for batch in feature_batches(QgsProcessingFeatureSource(layer, context))]
    assert list(map(len, ids)) == sizes
    assert [one for batch in ids for one in batch] == list(range(1, len(wkts) + 1))
