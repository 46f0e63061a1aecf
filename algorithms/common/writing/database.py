"""Tables on a database server."""

from __future__ import annotations

import re
from html import unescape
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from .storage_locations import StorageLocation

SERVERS = ("postgres", "postgresraster", "mssql", "oracle", "hana")
_NAME = re.compile(r'"((?:[^"]|"")*)"|`([^`]*)`|\[([^]]*)]|\'([^\']*)\'|(\w+)')


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def names_in(sql: str) -> set[str]:
    """All that could be a table's name, in lower case."""
    return {"".join(groups).replace('""', '"').lower() for groups in _NAME.findall(sql)} - {""}


class ServerTable:
    def __init__(self, provider: str, uri: str) -> None:
        self._provider, self._uri = provider.replace("postgresraster", "postgres"), QgsDataSourceUri(uri)
        self._schema, self._table = self._uri.schema(), self._uri.table()
        self.name = ".".join(part for part in (self._schema, self._table) if part)  # the URI may hold a password
        self._from = ".".join(quoted(part) for part in (self._schema, self._table) if part)
        if self._table.startswith("("):
            self._from = f"{self._table} AS query"

    def location(self) -> StorageLocation:
        """Where a table of this name is created."""
        if self._provider != "postgres":
            return StorageLocation(self._identity(), self._table.lower(), is_file=False)
        # The server cuts long names.
        table = self._table.encode()[:63].decode(errors="ignore")
        return StorageLocation(self._identity(), f"{self._home_schema()}.{table}", is_file=False)

    def locations_read(self) -> list[StorageLocation]:
        """With the tables under a view, a query or a filter."""
        own = self.location()
        if self._provider != "postgres":
            return [own, *(own._replace(table=name) for name in names_in(f"{self._table} {self._uri.sql()}"))]
        query = "EXPLAIN (VERBOSE, FORMAT XML) SELECT * FROM {source} WHERE {condition}"
        plans = "".join(
            str(self._value(query.format(source=self._from, condition=condition)))
            for condition in {"true", self._uri.sql() or "true"}
        )
        scanned = re.findall(r"<Relation-Name>(.*)</Relation-Name>\s*<Schema>(.*)</Schema>", plans)
        return [own, *(own._replace(table=unescape(f"{schema}.{table}")) for table, schema in scanned)]

    def exists(self) -> bool | None:
        """None if there is no answer."""
        try:
            if self._provider != "postgres":
                return bool(self._connection().tableExists(self._schema, self._table))
            name = f"{quoted(self._home_schema())}.{quoted(self._table)}".replace("'", "''")
            return bool(int(self._connection().executeSql(f"SELECT count(to_regclass('{name}'))")[0][0]))
        except QgsProviderConnectionException:
            return None

    def count(self) -> int | None:
        """None if there is no such table, or no answer."""
        query = "SELECT count(*) FROM {source}"
        count = self._value(query.format(source=self._from))
        return None if count is None else int(count)

    def drop(self) -> bool:
        try:
            self._connection().dropVectorTable(self._home_schema(), self._table)
        except QgsProviderConnectionException:
            return False
        return True

    def _home_schema(self) -> str:
        if self._schema or self._provider != "postgres":
            return str(self._schema)
        return str(self._value("SELECT current_schema()::text") or "public")

    def _identity(self) -> str:
        """A socket, a host's names and a service file can all lead to one database, so it is asked."""
        query = "SELECT extract(epoch FROM pg_postmaster_start_time())::text || current_database()"
        answer = self._value(query) if self._provider == "postgres" else None
        return f"{self._provider}:{answer or self._uri.database().lower()}"

    def _value(self, query: str) -> Any:
        try:
            rows = self._connection().executeSql(query)
        except QgsProviderConnectionException:
            return None
        return rows[0][0] if rows else None

    def _connection(self) -> Any:
        metadata = QgsProviderRegistry.instance().providerMetadata(self._provider)
        if metadata is None:
            raise QgsProviderConnectionException(self._provider)
        return metadata.createConnection(self._uri.uri(False), {})
