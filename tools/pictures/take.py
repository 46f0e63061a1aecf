"""Takes the manual's screenshots in QGIS's own program, with a throwaway profile on a virtual screen.

Arguments pick scenes by name. `--language ru --into FOLDER` shows how a translation looks.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
import package
from throwaway import Profile

_TIME_LIMIT = 900  # seconds
_SCREEN = ("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenes", nargs="*")
    parser.add_argument("--language", default="en_US")
    parser.add_argument("--into", type=Path, default=package.ROOT / "docs" / "images")
    given = parser.parse_args()
    given.into.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        profile = Profile(Path(folder), given.language)
        package.install(package.build(profile.home / "plugin.zip"), profile.folder)
        start, failures = profile.home / "start.py", profile.home / "failures.txt"
        arguments = json.dumps([given.scenes, str(given.into.resolve()), str(failures)])
        here = str(Path(__file__).parent)
        start.write_text(f"import sys\nsys.path.insert(0, {here!r})\nimport studio\nstudio.start(*{arguments})\n")
        command = [
            profile.program("qgis"),
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            folder,
            "--code",
            str(start),
        ]
        environment = profile.environment("qgis") | {"QT_QPA_PLATFORM": "xcb"}
        done = subprocess.run(
            [*_SCREEN, *command], env=environment, capture_output=True, timeout=_TIME_LIMIT, check=False
        )
        if not failures.exists() or failures.read_text():
            sys.exit(
                failures.read_text()
                if failures.exists()
                else f"QGIS stopped early:\n{(done.stdout + done.stderr).decode()}"
            )


if __name__ == "__main__":
    main()
