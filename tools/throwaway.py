"""Runs QGIS in a profile of its own, away from the user's."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

_SETTINGS = """[PythonPlugins]
gk_tools=true
processing=true
[locale]
userLocale={language}
overrideFlag=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


class Profile:
    def __init__(self, home: Path, language: str = "en") -> None:
        self.home, self.folder = home, home / "profiles" / "default"
        settings = self.folder / "QGIS"
        settings.mkdir(parents=True)
        for name in ("QGIS3.ini", "QGIS4.ini"):
            (settings / name).write_text(_SETTINGS.format(language=language))

    @staticmethod
    def program(name: str) -> str:
        """Debian 12's launchers pass an option that the programs reject."""
        return shutil.which(f"{name}.bin") or shutil.which(name) or name

    def environment(self, name: str) -> dict[str, str]:
        homes = dict.fromkeys(("QGIS_CUSTOM_CONFIG_PATH", "HOME", "XDG_RUNTIME_DIR"), str(self.home))
        kept = {key: value for key, value in os.environ.items() if not key.startswith(("XDG_", "PYTHON", "QGIS_"))}
        # The embedded Python finds its library through the first python3 on PATH, which must be QGIS's own.
        path = os.pathsep.join([str(Path(self.program(name)).parent), os.environ["PATH"]])
        return {**kept, **homes, "QT_QPA_PLATFORM": "offscreen", "PATH": path, "LC_ALL": "C.UTF-8"}

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        command, environment = [self.program("qgis_process"), *arguments], self.environment("qgis_process")
        return subprocess.run(
            command, env=environment, cwd=self.home, capture_output=True, encoding="utf-8", check=False
        )

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """The algorithm's results, and its messages under "log"."""
        done = self.call("run", algorithm, "--json", "--", *(f"{name}={value}" for name, value in parameters.items()))
        if done.returncode:
            raise RuntimeError(f"qgis_process run {algorithm} failed:\n{done.stderr}{done.stdout}")
        answer = json.loads(done.stdout[done.stdout.index("{") :])
        return {**answer["results"], "log": answer.get("log", {})}
