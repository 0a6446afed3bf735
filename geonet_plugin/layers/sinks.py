"""Columns into vector layers."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.text import is_formula
from geonet_plugin.layers.compat import FAST_INSERT, FIELD_TYPES, without_exceptions

COUNTABLE = (".csv", ".geojson", ".gml", ".gpkg", ".shp")
SHAPEFILE_BYTES = 254  # of a text
Schema = Mapping[str, type]  # an output's fields, and whether each is str, int or float


def fields_of(
    schema: Schema, inherited: QgsFields | None = None
) -> tuple[QgsFields, dict[str, str]]:
    """Inherited fields, then the schema's; and the inherited ones that had to make way."""
    fields, renamed = QgsFields(), {}
    old_fields = inherited.toList() if inherited else []
    taken = {field.name().lower() for field in old_fields} | set(schema)
    for field in old_fields:
        if field.name().lower() in schema:
            names = (f"{field.name()[:7]}_{number}" for number in itertools.count(1))
            renamed[field.name()] = name = next(n for n in names if n.lower() not in taken)
            taken.add(name.lower())
            field.setName(name)
        fields.append(field)
    for name, kind in schema.items():
        fields.append(QgsField(name, FIELD_TYPES[kind]))
    return fields, renamed


def for_shapefile(fields: QgsFields) -> QgsFields:
    """QGIS asks for one byte of text more than the format has, and GDAL complains."""
    fitted = QgsFields()
    for field in fields.toList():
        if field.type() == FIELD_TYPES[str] and not 0 < field.length() <= SHAPEFILE_BYTES:
            field.setLength(SHAPEFILE_BYTES)
        fitted.append(field)
    return fitted


def plain(column: Any, kind: type) -> list:
    """Python's own values, None for NaN: a sink silently loses a row with a numpy scalar."""
    values = np.asarray(column, dtype=object if kind is str else float).tolist()
    return [None if value is None or value != value else kind(value) for value in values]


@contextmanager
def open_vector(file: str, update: bool = False) -> Iterator[Any]:
    """Where SQLite is built with ICU, GDAL complains of a sound table whose name is not ASCII."""
    with without_exceptions(ogr):
        yield ogr.Open(file, int(update))


def _is_whole(destination: str, count: int) -> bool:
    """Several drivers say nothing of a full disk, so the file is read back."""
    file, _, table = destination.partition("|layername=")
    path = Path(file)
    if path.suffix.lower() not in COUNTABLE or not path.is_file():
        return True
    if path.suffix.lower() == ".csv":
        with path.open("rb") as text:
            text.seek(max(path.stat().st_size - 1, 0))
            if text.read() != b"\n":
                return False
    try:
        with open_vector(file) as dataset:
            layer = dataset.GetLayerByName(table) if table else dataset.GetLayer()
            return layer.GetFeatureCount() >= count
    except (RuntimeError, AttributeError):  # as GDAL is set to fail
        return False


def _inert(value: Any) -> Any:
    return f"'{value}" if isinstance(value, str) and is_formula(value) else value


def _too_long(value: Any) -> bool:
    return isinstance(value, str) and len(value.encode(errors="replace")) > SHAPEFILE_BYTES


class Writer:
    def __init__(
        self, sink: Any, schema: Schema, name: str, pulse: Callable[[], None] = lambda: None
    ) -> None:
        """`pulse` is called now and then, and may raise to cancel."""
        self._pulse = pulse
        self._sink, self._schema, self.name = sink, schema, name
        self._as_csv = name.lower().endswith((".csv", ".tsv"))
        self._as_shapefile = name.lower().endswith((".shp", ".dbf"))
        self.count = self.cut_short = 0  # rows, and those with a text too long for the format

    def add(
        self,
        geometries: Iterable[QgsGeometry | None] | None,
        columns: Mapping[str, Any],
        inherited: Sequence[list] | None = None,
    ) -> None:
        values = [plain(columns[name], kind) for name, kind in self._schema.items()]
        rows = zip(*values) if values else itertools.repeat(())
        shapes = itertools.repeat(None) if geometries is None else geometries
        for shape, own, before in zip(shapes, rows, inherited or itertools.repeat([])):
            feature = QgsFeature()
            feature.setAttributes(
                [*map(_inert, (*before, *own))] if self._as_csv else [*before, *own]
            )
            if self._as_shapefile:
                self.cut_short += any(map(_too_long, (*before, *own)))
            if shape is not None:
                feature.setGeometry(shape)
            if not self._sink.addFeature(feature, FAST_INSERT):
                raise self._failure()
            self.count += 1
            if not self.count % 5000:
                self._pulse()

    def close(self) -> None:
        """Dropping the last reference is what closes a file."""
        if self._sink is not None and not self._sink.flushBuffer():
            raise self._failure()
        self.abandon()
        if self.count and not _is_whole(self.name, self.count):
            message = tr("{output} was not written whole. Check the free space.")
            raise InputError(message.format(output=self.name))

    def abandon(self) -> None:
        self._sink = None

    def _failure(self) -> InputError:
        message = tr("{output} cannot be written: {cause}. Check the free space and the format.")
        return InputError(message.format(output=self.name, cause=self._sink.lastError()))
