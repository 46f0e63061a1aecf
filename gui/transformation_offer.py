"""Offers the saved transformations beside the file chooser of a tool's dialog."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingParameterDefinition
from qgis.gui import QgsFileWidget

from ..core.messages import tr
from .saved_transformations import SavedTransformations, newest_of_session, saved


def offer_saved_transformations(window: Any) -> None:
    """A required one is filled with the last that was made. An optional one is never filled in unasked."""
    parameter = window.algorithm().parameterDefinition("TRANSFORMATION")
    choosers = [one for one in window.findChildren(QgsFileWidget) if "*.json" in one.filter()]
    if parameter is None or parameter.isDestination() or len(choosers) != 1 or not saved():
        return
    chooser, offer = choosers[0], SavedTransformations()
    offer.setToolTip(tr("The transformations that you have made or saved."))
    chooser.layout().insertWidget(0, offer, 1)
    offer.activated.connect(lambda: chooser.setFilePath(str(offer.path() or "")))
    chooser.fileChanged.connect(lambda path: offer.choose(Path(path) if Path(path) in saved() else None))
    is_optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    if not is_optional and not chooser.filePath() and (newest := newest_of_session()):
        chooser.setFilePath(str(newest))
