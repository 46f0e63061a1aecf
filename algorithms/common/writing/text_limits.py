"""Texts that a file cannot hold: QGIS writes "?" for a letter outside the encoding, and cuts what is too long."""

from __future__ import annotations

import codecs
import locale
from contextlib import suppress

from qgis.core import QgsFeature, QgsFields, QgsVectorFileWriter

from ....core.messages import tr
from ..bridge.compat import holds
from .destination import Destination

FIXED_WIDTH = (".shp", ".dbf", ".tab", ".mif")
_LONGEST = 254  # bytes, in those formats
_SHOWN = 40  # characters of an example


class TextLimits:
    """Watches the features on their way to the file."""

    def __init__(self, destination: Destination, fields: QgsFields, default_encoding: str) -> None:
        self._codec = _codec_for(destination, destination.encoding or default_encoding)
        self._has_limit = destination.suffix in FIXED_WIDTH
        is_safe = self._codec.startswith("utf") and not self._has_limit
        self._watched = {} if is_safe else {i: field.name() for i, field in enumerate(fields) if holds(field, str)}
        self._garbled: list[str] = []
        self._cut_fields: set[str] = set()
        self._check(fields.names(), "")

    def watch(self, features: list[QgsFeature]) -> None:
        for index, name in self._watched.items():
            self._check([text for feature in features if isinstance(text := feature.attribute(index), str)], name)

    def _check(self, texts: list[str], field: str) -> None:
        for text in texts:
            try:
                size = len(text.encode(self._codec))
            except UnicodeEncodeError:
                self._garbled = self._garbled or [text]
                size = len(text)
            if field and self._has_limit and size > _LONGEST:
                self._cut_fields.add(field)

    def warnings(self) -> list[str]:
        warnings = []
        if self._garbled:
            message = tr(
                'The encoding {encoding} lacks some letters, as in "{text}", so the file has "?" for them. Choose the '
                "file encoding UTF-8, or write a GeoPackage."
            )
            warnings.append(message.format(encoding=self._codec, text=self._garbled[0][:_SHOWN]))
        if self._cut_fields:
            message = tr("This format holds {limit} bytes of a text, so texts in {fields} are cut. Write a GeoPackage.")
            warnings.append(message.format(limit=_LONGEST, fields=", ".join(sorted(self._cut_fields))))
        return warnings


def _codec_for(destination: Destination, encoding: str) -> str:
    """Python's name for the encoding that QGIS will use. It takes "System", or an unknown name, for the system's."""
    if not destination.file or destination.provider == "spatialite":
        return "utf-8"
    driver = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(QgsVectorFileWriter.driverForExtension(destination.suffix), driver)
    name = (driver.compulsoryEncoding or encoding).lower()
    for spelling in (name, name.replace("windows-", "cp")):
        with suppress(LookupError):
            return codecs.lookup(spelling).name
    system = codecs.lookup(locale.getpreferredencoding(False)).name
    return "utf-8" if system == "ascii" else system  # as Qt does where no locale is set
