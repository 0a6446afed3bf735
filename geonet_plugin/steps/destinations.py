"""Where an output is meant to go, from any of the ways in which Processing spells it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProcessingOutputLayerDefinition

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import SourceType, is_null, q
from geonet_plugin.layers.file_formats import (
    RASTER_FORMATS,
    TABLE_FORMATS,
    VECTOR_FORMATS,
    offered,
)
from geonet_plugin.layers.places import Place, database_place

TEMPORARY = "TEMPORARY_OUTPUT"


@dataclass(frozen=True)
class Destination:
    """It outlives its parameter: a model deletes a step before the outputs are in place."""

    name: str
    kind: str  # the parameter's type
    title: str
    suffixes: Sequence[str]  # of the formats that are offered
    text: str = ""
    place: Place | None = None  # None for a temporary output, a database or a layer to append to
    appended: bool = False  # to an existing layer
    encoding: str = "UTF-8"
    project: Any = None  # into which it is loaded

    @classmethod
    def of(cls, definition: Any, value: Any, context: Any) -> Destination:
        found = cls(
            definition.name(), definition.type(), definition.description(), _suffixes(definition)
        )
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            chosen = value.createOptions.get("fileEncoding") or "System"
            found = replace(
                found,
                appended=value.useRemapping(),
                # The dialog's default is a code page on Windows, which loses other alphabets.
                encoding=found.encoding if chosen.lower() == "system" else chosen,
                project=value.destinationProject,
                title=value.destinationName or found.title,
            )
            value = value.sink
        if hasattr(value, "valueAsString"):
            value = value.valueAsString(context.expressionContext())[0]
        text = "" if is_null(value) else str(value)
        if found.appended or text in ("", TEMPORARY):
            return replace(found, text=text)
        if found.kind == "sink":
            return replace(found, text=text, place=_vector_place(text))
        path = _with_suffix(text, ".tif") if found.is_raster else Path(text)
        return replace(found, text=text, place=Place(path))

    @property
    def is_raster(self) -> bool:
        return self.kind == "rasterDestination"

    @property
    def is_scratch(self) -> bool:
        return self.text in ("", TEMPORARY) or self.text.startswith("memory:")

    @property
    def source(self) -> str:
        """As a layer opens it."""
        place = _vector_place(self.text) if self.text.startswith("ogr:") else None
        return source_of(place) if place else self.text

    @property
    def database(self) -> Place | None:
        provider, _, uri = self.text.partition(":")
        return None if self.place or provider == "ogr" else database_place(provider, uri)

    def load_later(self, source: str, context: Any) -> None:
        """If the user asked for that."""
        if self.project is not None and self.kind != "fileDestination":
            hints = q.QgsProcessingUtils.LayerHint
            details = q.QgsProcessingContext.LayerDetails(
                self.title,
                self.project,
                self.name,
                hints.Raster if self.is_raster else hints.Vector,
            )
            context.addLayerToLoadOnCompletion(source, details)


def source_of(place: Place) -> str:
    """As a layer opens it."""
    return f"{place.file}|layername={place.table}" if place.table else str(place.file)


def _suffixes(definition: Any) -> list[str]:
    if definition.type() == "fileDestination":
        return re.findall(r"\*(\.\w+)", definition.fileFilter())
    if definition.type() == "rasterDestination":
        return offered(RASTER_FORMATS)
    is_table = definition.dataType() == SourceType.TypeVector
    return offered(TABLE_FORMATS if is_table else VECTOR_FORMATS)


def _with_suffix(text: str, default: str) -> Path:
    path = Path(text)
    has_suffix = path.suffix[1:2].isalpha()  # rates_v1.2 has none
    return path if has_suffix or path.is_dir() else Path(text + default)


def _vector_place(text: str) -> Place | None:
    prefix = re.match(r"(\w{3,}):", text)
    provider, rest = (prefix[1], text[prefix.end() :]) if prefix else ("", text)
    if provider not in ("", "ogr"):
        return None
    uri = QgsDataSourceUri(rest if provider else "")
    file, _, table = rest.partition("|layername=")
    if uri.database():
        file, table = uri.database(), uri.table()
    path = _with_suffix(file, ".gpkg")
    suffix = path.suffix.lower()
    if suffix in VECTOR_FORMATS and VECTOR_FORMATS[suffix].tables:
        return Place(path, table or (path.stem if provider else ""))
    if table and suffix in (".xlsx", ".ods"):
        message = tr("{file} cannot take a table: it is no GeoPackage. Choose another name.")
        raise InputError(message.format(file=path))
    return Place(path.with_suffix(suffix) if suffix == ".shp" else path)  # as GDAL spells it
