"""The files and tables that a layer really reads, however its source is spelt."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.PyQt.QtCore import QUrl

from geonet_plugin.layers.compat import opened, q
from geonet_plugin.layers.file_formats import FORMATS, side_files
from geonet_plugin.layers.packages import contents_of


@dataclass(frozen=True)
class Place:
    file: Path
    table: str = ""  # empty: the whole file

    def overlaps(self, other: Place) -> bool:
        tables = {self.table.casefold(), other.table.casefold()}
        return ("" in tables or len(tables) == 1) and same_file(self.file, other.file)


def same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return os.path.normcase(first.resolve()) == os.path.normcase(second.resolve())


def places_of(layer: Any, project: Any = None) -> Iterator[Place]:
    """With those of the layers that are joined to it, or that it is a query on."""
    waiting, seen = [layer], set()
    while waiting:
        layer = waiting.pop()
        if layer is not None and layer.id() not in seen:
            seen.add(layer.id())
            yield from _own_places(layer)
            if isinstance(layer, q.QgsVectorLayer):
                waiting += [join.joinLayer() for join in layer.vectorJoins()]
            if project is not None:
                waiting += [project.mapLayer(other.layerId()) for other in layer.dependencies()]


def _own_places(layer: Any) -> Iterator[Place]:
    provider = layer.providerType()
    if provider == "virtual":
        for part in q.QgsVirtualLayerDefinition.fromUrl(QUrl(layer.source())).sourceLayers():
            if not part.isReferenced():
                yield from _own_places(q.QgsVectorLayer(part.source(), "", part.provider()))
    parts = q.QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if not parts.get("path"):
        return
    path, is_raster = Path(parts["path"]), provider == "gdal"
    if contents := contents_of(path):
        if is_raster:
            table = parts.get("layerName") or contents[-1]
        elif re.match(r"\s*(select|with)\b", layer.subsetString(), re.IGNORECASE):
            table = ""
        else:
            table = parts.get("layerName") or contents[int(parts.get("layerId") or 0)]
        yield Place(path, table)
        return
    name = layer.source().partition("|")[0] if provider in ("gdal", "ogr") else str(path)
    yield from map(Place, {path, *_files_behind(name, is_raster or path.is_dir())})


def _files_behind(name: str, ask_gdal: bool) -> set[Path]:
    """The file of a name that GDAL opens, with its side files and the sources of a VRT. Opening a
    vector file may mean parsing all of it, so GDAL is not always asked."""
    waiting, seen = [name], set()
    while waiting:
        source = waiting.pop()
        if source not in seen:
            seen.add(source)
            if (ask_gdal and source == name) or source.lower().endswith(".vrt"):
                with opened(source, gdal.OF_VECTOR | gdal.OF_RASTER) as dataset:
                    waiting += (dataset.GetFileList() or []) if dataset else []
    files = set(map(_on_disk, seen))
    return files | {side for file in files for side in side_files(file) if side.exists()}


def _on_disk(name: str) -> Path:
    """Of a file in an archive, the archive."""
    path = Path(re.sub(r"^(/vsi\w+/)+(?:\{(.*)\})?", r"\2", name))
    return next((file for file in path.parents if file.is_file()), path)


def owner_of(side: Path, file: Path) -> Path | None:
    """Another file than `file` that the existing side file belongs to: a.csv and a.shp would
    both take a.prj for theirs."""
    rivals = (file.with_suffix(suffix) for suffix in FORMATS if suffix != file.suffix.lower())
    for rival in rivals if side.exists() else ():
        if side in side_files(rival) and rival.exists() and not _is_plain_table(rival):
            return rival
    return None


def _is_plain_table(file: Path) -> bool:
    with opened(file, gdal.OF_VECTOR) as dataset:
        return file.suffix == ".csv" and not (dataset and dataset.GetLayer().GetSpatialRef())
