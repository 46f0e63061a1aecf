"""A throwaway PostgreSQL cluster with PostGIS, which listens only on a socket in its own folder."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


class Cluster:
    def __init__(self, folder):
        self.folder = folder
        extensions = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
        self._programs = Path("/usr/lib/postgresql", extensions[-1].parts[-3], "bin") if extensions else None
        # PostgreSQL refuses to run as root.
        self._user = {"user": "nobody", "extra_groups": []} if os.geteuid() == 0 else {}
        if self._user:
            shutil.chown(folder, "nobody")

    def call(self, program, *arguments):
        command = [self._programs / program if self._programs else program, *arguments]
        environment = {"PATH": os.environ["PATH"], "LC_ALL": "C"}
        done = subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, encoding="utf-8", check=False, **self._user
        )
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def sql(self, statement):
        return self.call("psql", "-XAtq", "-h", self.folder, "-p5432", "-Utester", "-dpostgres", "-c", statement)

    def uri(self, table, host=None):
        return f"dbname='postgres' host='{host or self.folder}' port=5432 user='tester' key='id' table={table} (geom)"


@contextmanager
def running_cluster():
    # Not among pytest's folders: another user must reach it, and a socket's path must be short.
    with tempfile.TemporaryDirectory(prefix="gk-pg-", dir="/tmp") as folder:
        cluster = Cluster(folder)
        cluster.call("initdb", "-Ddata", "-Utester", "-Atrust", "-EUTF8", "--no-sync")
        options = f"-F -p 5432 -k {folder} -c listen_addresses= -c jit=off"
        cluster.call("pg_ctl", "start", "-Ddata", "-llog", "-w", "-o", options)
        try:
            cluster.sql("CREATE EXTENSION postgis")
            yield cluster
        finally:
            cluster.call("pg_ctl", "stop", "-Ddata", "-mimmediate")
