"""Builds the plugin zip. Needs only Python."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = "geonet_plugin"
TOP_LEVEL = (
    "metadata.txt",
    "LICENSE",
    "icons/*.svg",
    "icons/*.png",
    "i18n/*.qm",
    "docs/html/*",
    "docs/images/*",
)
INSIDE = ("**/*.py", "**/*.html", "models/*.model3", "templates/*.qpt")


def build(target: Path) -> Path:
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
