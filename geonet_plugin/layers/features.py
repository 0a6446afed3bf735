"""Vector layers as columns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, compress
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFields, QgsProcessingFeatureSource, QgsWkbTypes

from geonet_plugin.core.arrays import Array, Floats, Mask, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.columns import as_text
from geonet_plugin.formats.tables.numbers import Notation, unescaped
from geonet_plugin.layers import flat
from geonet_plugin.layers.compat import GeometryType, SourceFlag, is_null
from geonet_plugin.layers.crs import Crs, Projector, alike, stated
from geonet_plugin.layers.sinks import Schema, fields_of, plain
from geonet_plugin.layers.wkb import parts_of

NOWHERE = np.full((1, 3), np.nan)


@dataclass(frozen=True)
class Features:
    """A row for each feature, or for each part of one."""

    name: str
    crs: Crs
    fields: QgsFields
    fids: list[int]
    attributes: list[list]
    shapes: list[list[list[Floats]]]  # as `parts_of` gives them
    kind: Any = GeometryType.UnknownGeometry

    @classmethod
    def read(cls, source: QgsProcessingFeatureSource, progress: Progress = silent) -> Features:
        fids, attributes, shapes = [], [], []
        total = max(source.featureCount(), 1)
        features = source.getFeatures(
            QgsFeatureRequest(), SourceFlag.FlagSkipGeometryValidityChecks
        )
        for done, feature in enumerate(features):
            if not done % 2000:
                progress(min(done / total, 1))
            fids.append(feature.id())
            attributes.append(feature.attributes())
            shapes.append(parts_of(feature.geometry()))
        # A selection comes in any order. Unsaved features count down from −1.
        order = np.lexsort([np.abs(fids), np.less(fids, 0)]).tolist()
        rows: list[Any] = [[column[at] for at in order] for column in (fids, attributes, shapes)]
        read = cls(source.sourceName(), stated(source.sourceCrs()), source.fields(), *rows)
        read = replace(read, kind=QgsWkbTypes.geometryType(source.wkbType()))
        return read._unflattened() if set(flat.COLUMNS) <= set(read.fields.names()) else read

    def _unflattened(self) -> Features:
        """With the geometry that a CSV file or a spreadsheet of ours holds in columns."""
        shapes, kind = self.shapes, self.kind
        if not any(shapes):
            geometries = list(map(flat.shape_of, self._column(flat.SHAPE)))
            shapes = list(map(parts_of, geometries))
            kind = next(
                (geometry.type() for geometry in geometries if not geometry.isEmpty()), kind
            )
        # A .prj beside the file may be a Shapefile's, which has lost the code.
        crs, named = self.crs, flat.crs_of(self._column(flat.CRS))
        crs = named if not crs.isValid() or alike(crs, named) else crs
        kept = [at for at, name in enumerate(self.fields.names()) if name not in flat.COLUMNS]
        fields = QgsFields()
        for at in kept:
            field = self.fields.at(at)
            field.setName(unescaped(field.name()))
            fields.append(field)
        attributes = [[unescaped(values[at]) for at in kept] for values in self.attributes]
        return Features(self.name, crs, fields, self.fids, attributes, shapes, kind)

    def __len__(self) -> int:
        return len(self.fids)

    def single_parts(self) -> Features:
        if max(map(len, self.shapes), default=0) <= 1:
            return self
        rows = [
            (row, [part] if part else [])
            for row, parts in enumerate(self.shapes)
            for part in parts or [[]]
        ]
        fids = [self.fids[row] for row, _ in rows]
        attributes = [self.attributes[row] for row, _ in rows]
        return replace(self, fids=fids, attributes=attributes, shapes=[parts for _, parts in rows])

    def take(self, kept: Mask) -> Features:
        columns = self.fids, self.attributes, self.shapes
        rows: list[Any] = [list(compress(column, kept)) for column in columns]
        return replace(self, fids=rows[0], attributes=rows[1], shapes=rows[2])

    def with_columns(self, schema: Schema, columns: Mapping[str, Array]) -> Features:
        added = zip(*(plain(columns[name], kind) for name, kind in schema.items()))
        attributes = [[*old, *new] for old, new in zip(self.attributes, added)]
        return replace(self, fields=fields_of(schema, self.fields)[0], attributes=attributes)

    def without(self, names: Iterable[str]) -> Features:
        """Those of these fields that it has."""
        gone = set(map(self.fields.lookupField, filter(None, names)))
        kept, fields = [at for at in range(self.fields.count()) if at not in gone], QgsFields()
        for at in kept:
            fields.append(self.fields.at(at))
        attributes = [[values[at] for at in kept] for values in self.attributes]
        return replace(self, fields=fields, attributes=attributes)

    def followed_by(self, other: Features, projector: Projector) -> Features:
        """The points of both in this CRS, with the fields of both. One name of two types makes two
        fields."""
        fields, places = QgsFields(self.fields), []
        for field in other.fields.toList():
            name, number = field.name(), 0
            while (at := fields.lookupField(field.name())) >= 0 and (
                fields.at(at).type() != field.type()
            ):
                number += 1
                field.setName(f"{name[:7]}_{number}")
            if at < 0:
                fields.append(field)
            elif field.length() != fields.at(at).length():
                fields[at].setLength(0)  # or the longer texts would not fit
            places.append(fields.count() - 1 if at < 0 else at)
        added = [None] * (fields.count() - self.fields.count())
        rows = (dict(zip(places, values)) for values in other.attributes)
        attributes = [[*values, *added] for values in self.attributes]
        attributes += [list(map(row.get, range(fields.count()))) for row in rows]
        points = other.points()
        points[:, :2] = projector.transform(points, other.crs, self.crs)
        shapes = [[[point[None]]] if parts else [] for point, parts in zip(points, other.shapes)]
        fids, shapes = self.fids + other.fids, self.shapes + shapes
        return replace(self, fields=fields, fids=fids, attributes=attributes, shapes=shapes)

    def points(self) -> Floats:
        """Rows of x, y, z: each row's first vertex, or NaN."""
        firsts = [parts[0][0][:1] if parts else NOWHERE for parts in self.shapes]
        return np.concatenate([NOWHERE[:0], *firsts])

    def has(self, field: str) -> bool:
        return self.fields.lookupField(field) >= 0

    def ids(self, field: str = "") -> Texts:
        """Names for messages: the field, else one called id, else the feature's number."""
        field = field or ("id" if self.has("id") else "")
        names = self._column(field) if field else [None] * len(self)
        unnamed = tr("feature {number}")
        texts = (
            unnamed.format(number=fid) if is_null(name) else as_text(name)
            for fid, name in zip(self.fids, names)
        )
        return np.array(list(texts), dtype=object)

    def require(self, field: str) -> None:
        self._column(field)

    def texts(self, field: str) -> list[str]:
        """Empty for NULL."""
        return ["" if is_null(cell) else as_text(cell) for cell in self._column(field)]

    def numbers(self, field: str) -> Floats:
        """NaN for NULL. Text is read as a number, as a CSV layer needs."""

        def refuse(row: int, text: str) -> float:
            raise self._error(
                field, row, tr("is not a number. Correct it, or choose another field.")
            )

        return Notation(lambda: chain.from_iterable(self.attributes)).numbers(
            self._column(field),
            partial(self._error, field),
            refuse,
            lambda cell: "" if is_null(cell) else str(cell).strip(),
        )

    def on_ground(self, projector: Projector) -> Floats:
        """The geocentric position of each row; NaN where it has no geometry."""
        if self.shapes and not any(self.shapes):
            message = tr(
                "{layer} has no points. For a file of velocities, run 'Import station velocities' "
                "first."
            )
            raise InputError(message.format(layer=self.name))
        if not self.crs.isValid():
            message = tr(
                "{layer} has no CRS, so distances on the ground are unknown. "
                "Set its CRS, for example with 'Assign projection'."
            )
            raise InputError(message.format(layer=self.name))
        points = self.points()
        positions = projector.to_ground(points[:, :2], self.crs)
        lost = np.isfinite(points[:, :2]).all(axis=1) & np.isnan(positions).any(axis=1)
        if lost.any():
            message = tr(
                "{layer}: the coordinates of {ids} are not on the Earth in the layer's CRS. "
                "Check the CRS, and whether the two coordinates are swapped."
            )
            raise InputError(message.format(layer=self.name, ids=listed(self.ids()[lost])))
        return positions

    def _error(self, field: str, row: int, fault: str) -> InputError:
        message = tr("{layer}, {id}: '{text}' in the field '{field}' {fault}")
        text = str(self._column(field)[row]).strip()[:40]
        return InputError(
            message.format(layer=self.name, id=self.ids()[row], text=text, field=field, fault=fault)
        )

    def _column(self, field: str) -> list:
        index = self.fields.lookupField(field)
        if index < 0:
            message = tr("{layer} has no field '{field}'. Choose one of: {names}.")
            names = listed(self.fields.names(), 30)
            raise InputError(message.format(layer=self.name, field=field, names=names))
        return [values[index] for values in self.attributes]
