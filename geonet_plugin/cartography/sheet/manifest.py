"""Tells the files that GeoNet wrote into a project's folder from those of the user."""

from __future__ import annotations

import hashlib
import itertools
import json
from collections.abc import Callable, Iterable
from pathlib import Path

NAME, FORMAT, VERSION = "geonet.json", "geonet-map-data", 1
SQLITE_HEADER = 100  # bytes, with counters that change when QGIS merely opens a GeoPackage


def write_manifest(folder: Path) -> None:
    files = {path.name: _digest(path) for path in sorted(folder.iterdir())}
    content = {"format": FORMAT, "version": VERSION, "sha256": files}
    (folder / NAME).write_text(json.dumps(content, indent=1), "utf-8")


def untouched(folder: Path) -> set[str]:
    """The names of the files that are as they were written, the manifest among them."""
    try:
        content = json.loads((folder / NAME).read_text("utf-8"))
        if (content["format"], content["version"]) != (FORMAT, VERSION):
            return set()
        digests = dict(content["sha256"])
    except (OSError, ValueError, KeyError, TypeError):
        return set()
    listed = (path for path in folder.iterdir() if path.name in digests and path.is_file())
    return {NAME, *(path.name for path in listed if _digest(path) == digests[path.name])}


def usual_folder(project: Path) -> Path:
    return project.with_name(f"{project.stem}_data")


def free_folder(
    project: Path, names: Iterable[str], in_use: Callable[[Path], bool]
) -> tuple[Path, set[str]]:
    """The first that is not `in_use`, and in which files of these names would replace nothing of
    the user's; and what is `untouched` in it."""
    usual, wanted = usual_folder(project), {NAME, *names}
    numbered = (usual.with_name(f"{usual.name}_{number}") for number in itertools.count(2))
    unused = itertools.filterfalse(in_use, itertools.chain([usual], numbered))
    folders = ((folder, untouched(folder)) for folder in unused)
    return next(
        (folder, ours)
        for folder, ours in folders
        if not folder.is_file() and not any((folder / name).exists() for name in wanted - ours)
    )


def _digest(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        file.seek(SQLITE_HEADER if path.suffix == ".gpkg" else 0)
        while block := file.read(1 << 20):
            digest.update(block)
    pending = path.with_name(f"{path.name}-wal")  # edits that SQLite has not yet moved in
    return "" if pending.exists() and pending.stat().st_size else digest.hexdigest()
