"""Tells a point file's format by its content."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from ..messages import InputError, tr
from .boundary_text import boundary_encoding, is_boundary_text
from .gsi import Gsi, is_gsi
from .kof import Kof, is_kof
from .landxml import LandXml, is_xml
from .sdr import Sdr, is_sdr
from .source import Source
from .tables import DelimitedText
from .text import TextFile, start_of


def open_source(path: Path, encoding: str = "", poll: Callable[[], None] = lambda: None) -> Source:
    if is_xml(start_of(path)):
        return LandXml(path, encoding, poll)
    text = TextFile(path, encoding or boundary_encoding(path), poll)
    sample = text.sample()
    if is_boundary_text(sample):
        raise InputError(
            tr('This is a land-boundary file of parcels. Use "Import land-boundary file" (gk:importboundaries).')
        )
    if is_sdr(sample):
        return Sdr(text, sample)
    if is_gsi(sample):
        return Gsi(text)
    if is_kof(sample, path.suffix.lower()):
        return Kof(text, sample)
    return DelimitedText(text, sample)
