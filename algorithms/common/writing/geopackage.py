"""The bulk path from GeoPackage to GeoPackage: rows move by SQL, and only the new columns through Python.

QGIS still creates the output table, so its schema and CRS are those of the ordinary loop.
"""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFields, QgsGeometry, QgsProcessingFeatureSourceDefinition, QgsProviderRegistry, QgsWkbTypes

from ....core.maths import Array, Integers
from ....core.messages import InputError, tr
from ..bridge.wkb import from_wkb, point_columns
from ..reading.batch import SHAPES_PER_BATCH, Batch, is_single_point
from ..running.run import Run
from .database import quoted
from .output import Output
from .sources import table_name
from .storage_locations import is_same_file

_POINTS_PER_BATCH = 16384
_VARIABLES = 999  # per statement, in every build of SQLite
# QGIS rewrites values of other types, such as DATETIME and JSON, on the way through.
_PLAIN_TYPE = re.compile(r"INTEGER|(MEDIUM|SMALL|TINY)?INT|BOOLEAN|REAL|DOUBLE|TEXT(\(\d+\))?|DATE|BLOB")
# A blob is 8 bytes of header, an envelope whose size the flags in the fourth byte give, and WKB.
_ENVELOPE = (0, 32, 48, 48, 64)


def _sql(template: str, **names: str | list[str]) -> str:
    """SQL cannot bind names as parameters: they are quoted here, and nowhere else."""
    return template.format(
        **{key: quoted(name) if isinstance(name, str) else ", ".join(map(quoted, name)) for key, name in names.items()}
    )


class _Schema:
    def __init__(self, database: sqlite3.Connection, schema: str, table: str) -> None:
        query = (
            "SELECT table_name, column_name, srs_id FROM {s}.gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE"
        )
        row: Any = database.execute(_sql(query, s=schema), [table]).fetchone() or ("", "", 0)
        self.table, self.geometry, self.srs = row
        columns = database.execute("SELECT name, type, pk FROM pragma_table_info(?, ?)", [table, schema]).fetchall()
        self.key = [name for name, _, is_key in columns if is_key]
        self.types = {name: kind.upper() for name, kind, _ in columns if name != self.geometry}
        self.index = f"rtree_{self.table}_{self.geometry}"
        query = "SELECT 1 FROM {s}.sqlite_master WHERE name = ?"
        self.has_index = bool(database.execute(_sql(query, s=schema), [self.index]).fetchone())


class GeoPackageTable:
    """A GeoPackage layer whose file holds exactly what QGIS would read from it."""

    def __init__(self, run: Run, path: Path, name: str) -> None:
        self._run, self._path, self._name = run, path, name
        # A network path on Windows fails to open this way, and takes the ordinary loop.
        self._uri = path.resolve().as_uri() + "?mode=ro"

    @classmethod
    def if_plain(cls, run: Run) -> GeoPackageTable | None:
        """For the main thread."""
        layer, value = run.input_layer(), run.parameters.get("INPUT")
        if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
            value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
        ):
            return None
        if layer is None or layer.providerType() != "ogr" or layer.dataProvider().storageType() != "GPKG":
            return None
        fields, uri = layer.fields(), QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        stored = all(fields.fieldOrigin(i) == QgsFields.FieldOrigin.OriginProvider for i in range(fields.count()))
        options = {key for key, part in uri.items() if part} - {"path", "layerName", "layerId"}
        if layer.isEditable() or layer.subsetString() or options or not stored or not Path(uri["path"]).is_file():
            return None
        return cls(run, Path(uri["path"]), table_name(layer.source()))

    def batches(self) -> Iterator[Batch] | None:
        """None if only QGIS can read this layer right."""
        return self._batches() if self._schema else None

    def copy(self, output: Output, compute: Callable[[Batch], list[Array]], progress_start: float) -> bool:
        """Fills the empty output. False if the ordinary loop must."""
        destination = output.destination
        if destination.suffix != ".gpkg" or destination.appends or not self._schema or not self._schema.has_index:
            return False
        # SQLite cannot open GDAL's virtual files, and in the source's file it would wait for its own lock.
        is_on_disk = destination.path is not None and destination.path.is_file()
        if not is_on_disk or is_same_file(destination.file, str(self._path)):
            return False
        # GDAL registers each kind of curve as it meets one among a geometry's parts.
        kind = QgsWkbTypes.flatType(self._run.source.wkbType())
        if QgsWkbTypes.isCurvedType(kind) or kind == QgsWkbTypes.Type.GeometryCollection:
            return False
        output.close()
        try:
            with closing(self._connect(Path(destination.file))) as database:
                table = (
                    destination.table or database.execute("SELECT table_name FROM gpkg_geometry_columns").fetchone()[0]
                )
                target, source = _Schema(database, "main", table), self._schema
                names = [*source.types, *output.names.values()]
                if (
                    list(target.types) == names
                    and (target.key, target.srs) == (source.key, source.srs)
                    and target.has_index
                ):
                    output.written = self._fill(database, source, target, compute, progress_start)
                    return True
        except sqlite3.Error as error:
            self._run.stop_if_cancelled()
            raise output.write_error(str(error)) from error
        output.reopen()
        return False

    def _connect(self, target: Path | None = None) -> sqlite3.Connection:
        """The source is attached read-only, under the name `source`."""
        database = sqlite3.connect(":memory:" if target is None else str(target), uri=True, isolation_level=None)
        database.set_progress_handler(self._run.feedback.isCanceled, 1_000_000)
        database.execute("ATTACH ? AS source", [self._uri])
        return database

    @cached_property
    def _schema(self) -> _Schema | None:
        try:
            with closing(self._connect()) as database:
                schema = _Schema(database, "source", self._name)
                return schema if self._is_plain(database, schema) else None
        except sqlite3.Error:
            self._run.stop_if_cancelled()
            return None

    def _is_plain(self, database: sqlite3.Connection, schema: _Schema) -> bool:
        source = self._run.source
        if not schema.table or schema.key != ["fid"] or list(schema.types) != source.fields().names():
            return False
        if not all(_PLAIN_TYPE.fullmatch(kind) for kind in schema.types.values()):
            return False
        if schema.has_index:  # which is to be copied, so it must be complete
            query = "SELECT (SELECT count(*) FROM source.{t}) = (SELECT count(*) FROM source.{i})"
            if not database.execute(_sql(query, t=schema.table, i=schema.index + "_rowid")).fetchone()[0]:
                return False
        # QGIS converts a geometry that is not of the layer's type, such as a polygon among multipolygons,
        # and writes a missing one as empty.
        code = int(source.wkbType())
        wkb_start = b"\x01" + (code if code > 0 else 0).to_bytes(4, "little")
        offsets = " ".join(f"WHEN x'{2 * size + 1:02x}' THEN {9 + _ENVELOPE[size]}" for size in range(len(_ENVELOPE)))
        other_type = _sql(
            "SELECT 1 FROM source.{t} WHERE substr({g}, CASE substr({g}, 4, 1) ", t=schema.table, g=schema.geometry
        )
        return not database.execute(
            " ".join([other_type, offsets, "ELSE 1 END, 5) IS NOT ? LIMIT 1"]), [wkb_start]
        ).fetchone()

    def _batches(self, database: sqlite3.Connection | None = None) -> Iterator[Batch]:
        if database is None:
            with closing(self._connect()) as own:
                try:
                    yield from self._batches(own)
                except sqlite3.Error as error:
                    self._run.stop_if_cancelled()
                    raise InputError(tr("The input could not be read: {reason}.").format(reason=error)) from error
            return
        schema: Any = self._schema
        size = _POINTS_PER_BATCH if is_single_point(self._run.source.wkbType()) else SHAPES_PER_BATCH
        rows = database.execute(_sql("SELECT fid, {g} FROM source.{t} ORDER BY fid", g=schema.geometry, t=schema.table))
        with closing(rows):
            while some := rows.fetchmany(size):
                yield _GeoPackageBatch(database, schema.table, some, self._run)

    def _fill(
        self,
        database: sqlite3.Connection,
        source: _Schema,
        target: _Schema,
        compute: Callable[[Batch], list[Array]],
        progress_start: float,
    ) -> int:
        database.execute("BEGIN")
        # The triggers keep the index and the count row by row, with functions that only GDAL has.
        query = "SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
        triggers = database.execute(query, [target.table]).fetchall()
        for name, _ in triggers:
            database.execute(_sql("DROP TRIGGER main.{n}", n=name))
        count = 0
        with closing(self._batches(database)) as batches:  # type: ignore[type-var]
            for batch in self._run.paced(batches, progress_start, 95):
                _insert(database, source, target, np.column_stack([batch.ids, *compute(batch)]), batch.ids)
                count += len(batch.ids)
        # The feature ids are the same, so the finished index can be copied as it is stored.
        for part in ("_node", "_parent", "_rowid"):
            database.execute(_sql("DELETE FROM main.{t}", t=target.index + part))
            database.execute(
                _sql("INSERT INTO main.{t} SELECT * FROM source.{s}", t=target.index + part, s=source.index + part)
            )
        extent = database.execute(
            _sql("SELECT min(minx), min(miny), max(maxx), max(maxy) FROM source.{s}", s=source.index)
        ).fetchone()
        query = "UPDATE main.gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?"
        database.execute(query, [*extent, target.table])
        if database.execute("SELECT 1 FROM main.sqlite_master WHERE name = 'gpkg_ogr_contents'").fetchone():
            database.execute(
                "UPDATE main.gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [count, target.table]
            )
        for _, definition in triggers:
            database.execute(definition)
        database.execute("COMMIT")
        return count


def _insert(database: sqlite3.Connection, source: _Schema, target: _Schema, values: Array, ids: Integers) -> None:
    """Copies the rows with these ids, adding the values. SQLite stores NaN as NULL, and 20.0 as 20."""
    width = values.shape[1]
    flat = np.where(np.isfinite(values), values, np.nan).ravel().tolist()
    flat[::width] = ids.tolist()  # a float cannot hold every id
    old = ", ".join("old." + quoted(name) for name in [source.geometry, *source.types])
    new = ", ".join(f"new.column{number}" for number in range(2, width + 1))
    head = _sql("INSERT INTO main.{t} ({c}) SELECT", t=target.table, c=[target.geometry, *target.types])
    tail = _sql("AS new CROSS JOIN source.{t} AS old ON old.fid = new.column1", t=source.table)
    row, step = f"({','.join('?' * width)})", min(_VARIABLES // width, 200) * width
    for start in range(0, len(flat), step):
        some = flat[start : start + step]
        database.execute(f"{head} {old}, {new} FROM (VALUES {','.join([row] * (len(some) // width))}) {tail}", some)


class _GeoPackageBatch(Batch):
    def __init__(self, database: sqlite3.Connection, table: str, rows: list[tuple[int, bytes]], run: Run) -> None:
        self._database, self._table = database, table
        self._blobs = [row[1] for row in rows]
        self.ids = np.array([row[0] for row in rows], np.int64)
        self.crs, self._are_points = run.source.sourceCrs(), is_single_point(run.source.wkbType())

    def values(self, field: str) -> list[Any]:
        query = _sql("SELECT {f} FROM source.{t} WHERE fid BETWEEN ? AND ? ORDER BY fid", f=field, t=self._table)
        return [row[0] for row in self._database.execute(query, self.ids[[0, -1]].tolist())]

    @cached_property
    def geometries(self) -> list[QgsGeometry]:
        return [from_wkb(blob[_wkb_start(blob) :]) for blob in self._blobs]

    def plain_points(self) -> tuple[Array, Array] | None:
        if not self._are_points or len(set(map(len, self._blobs))) != 1:
            return None
        return point_columns(b"".join(self._blobs), len(self._blobs), _wkb_start(self._blobs[0]))


def _wkb_start(blob: bytes) -> int:
    envelope_code = (blob[3] >> 1) & 0b111
    return 8 + _ENVELOPE[envelope_code]
