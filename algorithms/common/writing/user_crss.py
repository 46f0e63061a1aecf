"""The user's own CRSs, in Settings > Custom Projections. For the main thread."""

from __future__ import annotations

from itertools import count

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from ....core.messages import tr
from ..crs.definitions import wkt_of
from ..running.log import RunLog


def save_user_crs(wkt: str, name: str, feedback: RunLog) -> None:
    """A CRS is saved once. One that is there is never changed, since that would move the layers that have it."""
    registry, crs = QgsApplication.coordinateReferenceSystemRegistry(), QgsCoordinateReferenceSystem.fromWkt(wkt)
    saved = registry.userCrsList()
    for entry in saved:
        if wkt_of(QgsCoordinateReferenceSystem.fromWkt(entry.wkt)) == wkt_of(crs):
            feedback.pushInfo(tr('This CRS is already among your own, as "{name}".').format(name=entry.name))
            return
    taken = {entry.name for entry in saved}
    free = name if name not in taken else next(new for n in count(2) if (new := f"{name} ({n})") not in taken)
    if registry.addUserCrs(crs, free) < 0:
        feedback.pushWarning(tr("QGIS could not save the CRS. Paste its WKT into Settings > Custom Projections."))
    elif free != name:
        message = tr('You already have another CRS called "{name}". It was kept, and the new one is "{new}".')
        feedback.pushWarning(message.format(name=name, new=free))
    else:
        message = tr('The CRS was saved as "{name}". Every CRS chooser lists it under "User-defined".')
        feedback.pushInfo(message.format(name=name))
