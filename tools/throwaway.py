"""Runs qgis_process in a profile of its own, away from the user's."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any


class Profile:
    def __init__(self, home: Path, language: str = "en") -> None:
        self.home, self.folder = home, home / "profiles" / "default"
        settings = self.folder / "QGIS"
        settings.mkdir(parents=True)
        for name in ("QGIS3.ini", "QGIS4.ini"):
            (settings / name).write_text(f"[PythonPlugins]\ngk_tools=true\n[locale]\nuserLocale={language}\n")

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        # Debian 12's launcher passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        homes = dict.fromkeys(("QGIS_CUSTOM_CONFIG_PATH", "HOME", "XDG_RUNTIME_DIR"), str(self.home))
        kept = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "PYTHON", "QGIS_"))}
        # The embedded Python finds its library through the first python3 on PATH, which must be QGIS's own.
        path = os.pathsep.join([str(Path(shutil.which(program) or program).parent), os.environ["PATH"]])
        environment = {**kept, **homes, "QT_QPA_PLATFORM": "offscreen", "PATH": path, "LC_ALL": "C.UTF-8"}
        return subprocess.run(
            [program, *arguments], env=environment, cwd=self.home, capture_output=True, encoding="utf-8", check=False
        )

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """The algorithm's results, and its messages under "log"."""
        done = self.call("run", algorithm, "--json", "--", *(f"{name}={value}" for name, value in parameters.items()))
        if done.returncode:
            raise RuntimeError(f"qgis_process run {algorithm} failed:\n{done.stderr}{done.stdout}")
        answer = json.loads(done.stdout[done.stdout.index("{") :])
        return {**answer["results"], "log": answer.get("log", {})}
