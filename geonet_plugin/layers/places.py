"""The files and tables that a layer really reads, however its source is spelt."""

from __future__ import annotations

import glob
import html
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


def database_place(provider: str, source: str) -> Place | None:
    """A server's database gets a made-up path, by which its tables can be compared."""
    uri = q.QgsDataSourceUri(source) if "table=" in source else None
    if uri is None or not uri.table():
        return None
    if provider == "spatialite":
        return Place(Path(uri.database()), uri.table())
    server = " ".join(filter(None, [uri.service(), uri.host(), uri.database()]))
    return Place(Path(server), f"{uri.schema() or 'public'}.{uri.table()}")


def _own_places(layer: Any) -> Iterator[Place]:
    provider = layer.providerType()
    if provider == "virtual":
        for part in q.QgsVirtualLayerDefinition.fromUrl(QUrl(layer.source())).sourceLayers():
            if not part.isReferenced():
                yield from _own_places(q.QgsVectorLayer(part.source(), "", part.provider()))
    if provider not in ("ogr", "gdal") and (place := database_place(provider, layer.source())):
        yield place
        return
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
                    waiting += _named_by(dataset, Path(source).parent) if dataset else []
    files = set(map(_on_disk, seen))
    return files | {side for file in files for side in side_files(file) if side.exists()}


def _named_by(dataset: Any, folder: Path) -> list[str]:
    """GDAL's list lacks a VRT's source that is part of a file, as NETCDF:"a.nc":z is."""
    xml = html.unescape("".join(dataset.GetMetadata_List("xml:VRT") or []))
    sources = re.findall(r"<Source(?:Filename|Dataset)[^>]*>\w{2,}:([^<]*)", xml)
    parts = (
        part
        for source in sources
        for part in re.findall(r'(?<=")[^"]+(?=")|(?:\w:)?[^:"]+', source)
    )
    files = [path for part in parts for path in (folder / part, Path(part)) if path.is_file()]
    return [*(dataset.GetFileList() or []), *map(str, files)]


def _on_disk(name: str) -> Path:
    """Of a file in an archive, the archive."""
    path = Path(re.sub(r"^(/vsi\w+/)+(?:\{(.*)\})?", r"\2", name))
    return next((file for file in path.parents if file.is_file()), path)


def owner_of(side: Path, file: Path) -> Path | None:
    """Another file than `file` that the existing side file belongs to: a.csv and a.shp would
    both take a.prj for theirs."""
    own = {file, *side_files(file), file.with_suffix(".qml")}
    rivals = file.parent.glob(f"{glob.escape(file.stem)}.*") if side.exists() else ()
    return next(
        (
            rival
            for rival in rivals
            if rival not in own and rival.stem == file.stem and _uses(rival, side)
        ),
        None,
    )


def _uses(file: Path, side: Path) -> bool:
    if file.suffix.lower() in FORMATS and side not in side_files(file):
        return False
    with opened(file, gdal.OF_VECTOR | gdal.OF_RASTER) as dataset:
        if dataset and file.suffix.lower() == ".csv":  # whose list of files is empty
            return dataset.GetLayer().GetSpatialRef() is not None
        return bool(dataset) and side.name in {
            Path(name).name for name in dataset.GetFileList() or ()
        }
