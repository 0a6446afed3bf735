"""Columns into vector layers."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsGeometry

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FAST_INSERT, FIELD_TYPES

Schema = Mapping[str, type]  # an output's fields, and whether each is str, int or float


def fields_of(
    schema: Schema, inherited: QgsFields | None = None
) -> tuple[QgsFields, dict[str, str]]:
    """Inherited fields, then the schema's; and the inherited ones that had to make way."""
    fields, renamed = QgsFields(), {}
    old_fields = inherited.toList() if inherited else []
    own = {name.lower() for name in schema}
    taken = {field.name().lower() for field in old_fields} | own
    for field in old_fields:
        if field.name().lower() in own:
            names = (f"{field.name()[:7]}_{number}" for number in itertools.count(1))
            renamed[field.name()] = name = next(n for n in names if n.lower() not in taken)
            taken.add(name.lower())
            field.setName(name)
        fields.append(field)
    for name, kind in schema.items():
        fields.append(QgsField(name, FIELD_TYPES[kind]))
    return fields, renamed


def plain(column: Any, kind: type) -> list:
    """Python's own values, None for NaN: a sink silently loses a row with a numpy scalar."""
    values = np.asarray(column, dtype=object if kind is str else float).tolist()
    return [None if value is None or value != value else kind(value) for value in values]


class Writer:
    def __init__(
        self, sink: Any, schema: Schema, name: str, pulse: Callable[[], None] = lambda: None
    ) -> None:
        """`pulse` is called now and then, and may raise to cancel."""
        self._pulse = pulse
        self._sink, self._schema, self.name = sink, schema, name
        self.count = 0
        self.warnings: list[str] = []  # known once it is closed

    def add(
        self,
        geometries: Iterable[QgsGeometry | None] | None,
        columns: Mapping[str, Any],
        inherited: Sequence[list] | None = None,
    ) -> None:
        values = [plain(columns[name], kind) for name, kind in self._schema.items()]
        rows = zip(*values) if values else itertools.repeat(())
        shapes = itertools.repeat(None) if geometries is None else geometries
        for given, own, before in zip(shapes, rows, inherited or itertools.repeat([])):
            shape, attributes = self._row(given, [*before, *own])
            feature = QgsFeature()
            feature.setAttributes(attributes)
            if shape is not None:
                feature.setGeometry(shape)
            if not self._sink.addFeature(feature, FAST_INSERT):
                raise self._failure(self._sink.lastError())
            self.count += 1
            if not self.count % 5000:
                self._pulse()

    def close(self) -> None:
        """Dropping the last reference is what closes a file."""
        if self._sink is not None and not self._sink.flushBuffer():
            raise self._failure(self._sink.lastError())
        self.abandon()

    def abandon(self) -> None:
        self._sink = None

    def _row(self, shape: QgsGeometry | None, values: list[Any]) -> tuple[Any, list[Any]]:
        """As the format needs it."""
        return shape, values

    def _failure(self, cause: str) -> InputError:
        message = tr("{output} cannot be written: {cause}. Check the free space and the format.")
        return InputError(message.format(output=self.name, cause=cause))
