"""Builds the plugin zip. Needs only Python, and lrelease once there are translations."""

from __future__ import annotations

import configparser
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = "geonet_plugin"
TOP_LEVEL = ("metadata.txt", "LICENSE", "icons/*.svg", "icons/*.png", "i18n/*.qm")
INSIDE = ("**/*.py", "**/*.html", "models/*.model3")


def build(target: Path) -> Path:
    for translation in ROOT.glob("i18n/*_*.ts"):
        subprocess.run(["lrelease", "-silent", str(translation)], check=True)
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", "utf-8")
    target.mkdir(parents=True, exist_ok=True)
    path = target / f"{FOLDER}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for base, patterns in ((ROOT, TOP_LEVEL), (ROOT / FOLDER, INSIDE)):
            for file in sorted(file for pattern in patterns for file in base.glob(pattern)):
                archive.write(file, FOLDER / file.relative_to(base))
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
