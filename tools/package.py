"""Builds the plugin's ZIP, and installs it in a QGIS profile."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ZIP = ROOT / "dist" / "gk_tools.zip"
_CONTENTS = (
    "__init__.py",
    "plugin.py",
    "old_python.py",
    "metadata.txt",
    "LICENSE",
    "README*.md",
    "core/**/*.py",
    "algorithms/**/*.py",
    "algorithms/**/*.csv",
    "algorithms/**/*.model3",
    "gui/**/*.py",
    "icons/*.svg",
    "samples/*",
    "i18n/*.qm",
    "docs/**/*.*",
)


def build(target: Path = ZIP) -> Path:
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = target.with_suffix(".part")
    with zipfile.ZipFile(partial, "w") as archive:
        for path in sorted(path for pattern in _CONTENTS for path in ROOT.glob(pattern)):
            if path.name.endswith(".aux.xml"):  # QGIS leaves one beside a sample that it has opened
                continue
            # A fixed date and mode make the ZIP depend on the files' contents alone.
            entry = zipfile.ZipInfo(f"gk_tools/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return partial.replace(target)


def install(archive: Path, profile: Path) -> Path:
    folder = profile / "python" / "plugins" / "gk_tools"
    if folder.is_symlink() or (folder / ".git").exists():
        sys.exit(f"{folder} is a checkout or a link, and was left alone. Update it with git, or move it away.")
    shutil.rmtree(folder, ignore_errors=True)
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(folder.parent)
    return folder


def user_profile(name: str) -> Path:
    homes = {"win32": os.environ.get("APPDATA", ""), "darwin": "~/Library/Application Support"}
    home = Path(homes.get(sys.platform) or os.environ.get("XDG_DATA_HOME") or "~/.local/share").expanduser() / "QGIS"
    return home / ("QGIS4" if (home / "QGIS4").is_dir() else "QGIS3") / "profiles" / name


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--install", metavar="PROFILE", help="also install it in this profile of yours")
    profile_name = parser.parse_args().install
    print(f"Built {build()}")
    if profile_name:
        print(f"Installed in {install(ZIP, user_profile(profile_name))}")
        print("Restart QGIS, and tick GK Tools under Plugins > Manage and Install Plugins > Installed.")
