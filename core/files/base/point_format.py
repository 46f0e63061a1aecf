"""The record by which a point format is known to the rest of the plugin."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from .input_file import InputFile
from .reader import Reader
from .writer import Writer


@dataclass(frozen=True)
class ExportOption:
    """One choice of the parameter FORMAT in "Export survey points"."""

    number: int  # saved models and scripts have it: take the next free one, and never change it
    extension: str  # with its dot
    label: Callable[[], str]  # a function, since the language is not known when the module is imported
    writer: type[Writer]


@dataclass(frozen=True)
class PointFormat:
    name: str  # as docs/point-files.md and the file dialog have it
    extensions: tuple[str, ...]  # with their dots; those that the import dialog shows
    signature: Callable[[InputFile], bool]  # whether a file has this format
    reader: Callable[[InputFile], Reader]
    exports: tuple[ExportOption, ...] = ()
