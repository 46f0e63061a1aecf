"""The work of "Which CRS is this?"."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsReferencedPointXY, QgsWkbTypes

from ....core.messages import InputError, tr
from ...common.crs.datums import datum_of, wgs84
from ...common.crs.definitions import label_of, wkt_of
from ...common.crs.locator import Locator
from ...common.html.lengths import length_text
from ...common.jobs.job import Job
from ...common.running.run import Run
from ...common.writing.columns import Column, Kind
from ...common.writing.output import Output
from .answers import Identification
from .by_place import identify_by_place
from .by_reference import identify_by_reference
from .pairing import pairings
from .repaired import write_repaired
from .sampling import Sample, sample_of
from .search import Search
from .systems import of_layer
from .wording import note_on, tell, tell_of_shift, title_of

# The most features that are read. Two samples must be large to share some things; if they share none, larger.
_FOR_A_PLACE, _FOR_A_REFERENCE = 1000, (50_000, 500_000)
# The share of the vertices that are surely no strays. A drawing may have its frame at 0, 0.
_SOUND_SHARE = {"INPUT": 0.6, "REFERENCE": 0.98}
_AROUND_REFERENCE = 1000.0  # metres
_LARGEST_RADIUS = 1_000_000


class IdentifyCrsJob(Job):
    def __init__(self, run: Run) -> None:
        super().__init__(run)
        labels = {"place": run.label("NEAR"), "reference": run.label("REFERENCE")}
        if not (run.given("NEAR") or run.given("REFERENCE")):
            raise InputError(tr("Say where the layer is: give {place} or {reference}.").format(**labels))
        self._reference = run.features("REFERENCE")
        if self._reference is None:
            self._read_place()
        else:
            self._known_crs = self._reference.sourceCrs()
            if of_layer(self._known_crs) is None:
                message = tr("{reference} has no CRS that places it on the Earth. Set its true CRS, or give {place}.")
                raise InputError(message.format(**labels))
            if run.given("NEAR"):
                run.warn(tr("{place} is not used, since {reference} is given.").format(**labels))
        self._choice = run.number("CHOICE")
        if self._choice < 1 or not self._choice.is_integer():
            raise InputError(tr("{parameter} must be a whole number from 1.").format(parameter=run.label("CHOICE")))
        self._table = Output(run)
        self._repaired = Output(run, "REPAIRED") if run.given("REPAIRED") else None

    def _read_place(self) -> None:
        """A point without a CRS is in degrees: the layer's own CRS is what is in doubt."""
        run = self.run
        point = run.algorithm.parameterAsPoint(run.parameters, "NEAR", run.context)
        has_crs = isinstance(run.parameters["NEAR"], QgsReferencedPointXY) or "[" in run.text("NEAR").replace("[]", "")
        crs = run.algorithm.parameterAsPointCrs(run.parameters, "NEAR", run.context) if has_crs else wgs84()
        self._known_crs, self._radius = crs, run.positive("RADIUS")
        self._place = np.array([complex(point.x(), point.y())])
        if point.isEmpty() or of_layer(crs) is None or not np.isfinite(self._positions(self._place)).all():
            message = tr(
                "{parameter} is no place on the Earth. Pick it on a map that has a CRS, or type longitude,latitude "
                "like 114.3,30.6 [EPSG:4326]."
            )
            raise InputError(message.format(parameter=run.label("NEAR")))
        if self._radius > _LARGEST_RADIUS:
            raise InputError(tr("{parameter} must be 1000 km at most.").format(parameter=run.label("RADIUS")))

    def _positions(self, points: Any) -> Any:
        locator = Locator(self._known_crs, datum_of(self._known_crs), self.run.context.transformContext())
        lon, lat, _ = locator.locate(points.real.copy(), points.imag.copy())
        return lon + 1j * lat

    def execute(self) -> dict[str, Any]:
        run = self.run
        try:
            found = self._by_place() if self._reference is None else self._by_reference()
        finally:
            self._reference = None  # closes its file
        run.progress(50)
        stated = run.source.sourceCrs()
        tell(run, found, label_of(stated) if of_layer(stated) else "")
        if found.noise is not None and self._choice <= len(found.rows):
            tell_of_shift(run, found, int(self._choice))
        self._write_table(found)
        results = {"OUTPUT": self._table.id, "DECIDED": found.is_decided, "FAILED": 0}
        if self._repaired:
            results.update(self._write_repaired(self._repaired, found))
        run.problems.report(run.feedback)
        return results

    def _sample(self, name: str, source: Any, most_features: int) -> Sample:
        sample = sample_of(self.run, source, most_features, _SOUND_SHARE[name])
        if sample is None:
            message = tr("{parameter} has no geometries. Choose a layer with points, lines or polygons.")
            raise InputError(message.format(parameter=self.run.label(name)))
        return sample

    def _search(self, layer: Sample, known: Any, radius: float) -> Search:
        crss = [self.run.source.sourceCrs(), *([] if self._reference is None else [self._known_crs])]
        return Search(self.run, layer.vertices.points, datum_of(self._known_crs), known, radius, crss)

    def _by_place(self) -> Identification:
        layer = self._sample("INPUT", self.run.source, _FOR_A_PLACE)
        return identify_by_place(self._search(layer, self._positions(self._place), self._radius))

    def _by_reference(self) -> Identification:
        largest = max(self.run.source.featureCount(), self._reference.featureCount())
        for most_features in _FOR_A_REFERENCE:
            layer = self._sample("INPUT", self.run.source, most_features)
            reference = self._placed_reference(most_features)
            self.run.progress(20)
            search = self._search(layer, reference.vertices.points, _AROUND_REFERENCE)
            if found := pairings(search, layer, reference):
                return identify_by_reference(search, found)
            if largest <= most_features or not (search.placings or search.own_meridian_placings):
                break
        return identify_by_place(search)

    def _placed_reference(self, most_features: int) -> Sample:
        reference = self._sample("REFERENCE", self._reference, most_features).converted(self._positions)
        if not len(reference.vertices.points):
            message = tr("The coordinates of {parameter} are impossible in its CRS. Choose a layer whose CRS is true.")
            raise InputError(message.format(parameter=self.run.label("REFERENCE")))
        return reference

    def _write_table(self, found: Identification) -> None:
        columns = [
            Column("rank", tr("Rank"), Kind.INTEGER),
            Column("name", tr("Name"), Kind.TEXT),
            Column("repair", tr("Repair"), Kind.TEXT),
            Column("miss", tr("Miss (m)")),
            Column("fits", tr("Fits"), Kind.INTEGER),
            Column("apart", tr("From row 1 (m)")),
            Column("note", tr("Note"), Kind.TEXT),
            Column("crs_wkt", tr("CRS as WKT"), Kind.TEXT),
        ]
        has_room = not self._table.has_fixed_widths
        if not has_room:
            self.run.warn(tr("This format's fields are too short for a CRS, so crs_wkt is empty. Write a GeoPackage."))
        rows = [
            [
                rank,
                row.placing.system.name,
                row.placing.repair.describe(),
                round(row.miss, 3),
                int(row.fits),
                round(found.apart(found.rows[0], row), 3),
                note_on(row, found),
                wkt_of(row.placing.system.crs) if has_room else None,
            ]
            for rank, row in enumerate(found.rows, 1)
        ]
        fields = self._table.add_columns(QgsFields(), "", columns)
        with self._table.writing(fields, QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()):
            self._table.add_rows(rows, [QgsGeometry() for _ in rows])

    def _write_repaired(self, output: Output, found: Identification) -> dict[str, Any]:
        run, label = self.run, self.run.label("REPAIRED")
        if not found.rows:
            run.warn(tr("{parameter} was not written, since nothing fits.").format(parameter=label))
            return {}
        if self._choice > len(found.rows):
            message = tr("{parameter}: there are only {count} answer(s). Give the rank of one of them.")
            raise InputError(message.format(parameter=run.label("CHOICE"), count=len(found.rows)))
        answer = found.rows[int(self._choice) - 1]
        values = {"parameter": label, "rank": int(self._choice), "answer": title_of(answer)}
        if not answer.fits:
            message = tr("{parameter} follows row {rank}, which does not fit: {answer}. It misses by {miss}.")
            run.warn(message.format(miss=length_text(answer.miss), **values))
        elif not found.is_decided:
            message = tr("{parameter} follows row {rank}, which is not certain: {answer}. Check it at a known point.")
            run.warn(message.format(**values))
        if answer.placing.repair.factor != 1 and QgsWkbTypes.hasZ(run.source.wkbType()):
            message = tr(
                "Z was taken to be in the same unit as x and y, and was multiplied by {factor:.10g}. Check a height."
            )
            run.warn(message.format(factor=answer.placing.repair.factor))
        failed = write_repaired(run, output, answer.placing, 50)
        return {"REPAIRED": output.id, "FAILED": failed}
