"""Closes the files of layers at once. Windows cannot replace a file that is open."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QThread

_OPENED_FOR_US = "gk_tools/opened_for_a_run"


@contextmanager
def opened_layer(uri: str) -> Iterator[QgsVectorLayer]:
    """For its fields and CRS. After reading its features, call `close_readers`."""
    layer = QgsVectorLayer(uri, "", "ogr")
    try:
        yield layer
    finally:
        sip.delete(layer)


def close_readers(layer: QgsMapLayer) -> None:
    """QGIS reads features through a pool of handles, which outlive the layer until Qt's event loop runs."""
    if layer.isValid() and layer.providerType() == "ogr":
        layer.dataProvider().reloadData()


@contextmanager
def marking_opened_inputs(context: QgsProcessingContext) -> Iterator[None]:
    """Marks the layers that QGIS opens meanwhile, from paths among the parameters. Older ones are the caller's."""
    store = context.temporaryLayerStore()
    before = set(store.mapLayers())
    try:
        yield
    finally:
        for layer_id in set(store.mapLayers()) - before:
            store.mapLayer(layer_id).setCustomProperty(_OPENED_FOR_US, True)


def close_opened_inputs(context: QgsProcessingContext) -> None:
    """They would last as long as the context, and QGIS never frees that of a failed run."""
    store = context.temporaryLayerStore()
    for layer_id, layer in store.mapLayers().items():
        if layer.customProperty(_OPENED_FOR_US):
            close_readers(layer)
            store.removeMapLayer(layer_id)


def close_readers_of_dropped_layers() -> None:
    """For a script without an event loop, which has read a layer and let it go."""
    thread = QThread.currentThread()
    if thread == QCoreApplication.instance().thread() and thread.loopLevel() == 0:
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
