"""The dialog of "Apply transformation"."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....core.messages import tr
from ...common.dialogs import declare as p
from ...common.dialogs.algorithm import Algorithm
from ..outputs import TAGS

if TYPE_CHECKING:
    from ...common.jobs.job import Job
    from ...common.running.run import Run


class ApplyTransformation(Algorithm):
    ID = "applytransformation"
    ICON = "transform"
    TAGS = f"{TAGS},apply,convert,四参数,七参数,点校正"

    def make_job(self, run: Run) -> Job:
        from .fields_job import FieldsJob
        from .geometries_job import GeometriesJob

        has_fields = any(run.given(name) for name in ("NORTH_FIELD", "EAST_FIELD", "HEIGHT_FIELD"))
        return FieldsJob(run) if has_fields else GeometriesJob(run)

    def displayName(self) -> str:
        return tr("Apply transformation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Takes a layer, or a table of coordinates, through a transformation file."),
            tr(
                "Every vertex is moved; curves, M values and attributes stay. Z changes only if the transformation "
                "has heights. A layer in another CRS on the source's datum is reprojected first, and one on another "
                "datum is refused. Features well outside the common points get a warning."
            ),
            tr("With coordinate fields the geometry stays, and new_north, new_east and new_height are added."),
        ]

    def parameters(self) -> list[p.Parameter]:
        field_help = tr("In the system that the transformation starts from. Empty: the geometries are transformed.")
        add_help = tr("Points get new_north, new_east and new_height. Their old fields stay as they were.")
        return [
            p.layer(tr("Input layer"), tr("Any vector layer or table."), p.SourceType.TypeVector),
            p.transformation_file(tr('From "Fit transformation", "Seven parameters" or "Four parameters".')),
            p.switch("INVERSE", tr("Backwards, from target to source"), tr("The exact inverse of the transformation.")),
            p.field("NORTH_FIELD", tr("Northing (the surveyor's x)"), field_help),
            p.field("EAST_FIELD", tr("Easting (the surveyor's y)"), field_help),
            p.field(
                "HEIGHT_FIELD", tr("Height"), tr("With coordinate fields: each row's height, or its geocentric Z.")
            ),
            p.opening_on(
                True, p.added_later(p.switch("ADD_FIELDS", tr("Add the new coordinates as fields"), add_help))
            ),
            p.prefix("new_"),
            p.sink(tr("Transformed"), tr("The features in the target system."), kind=p.SourceType.TypeVector),
        ]
