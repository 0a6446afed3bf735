"""The points, lines or rings of a layer with their heights. A drawing's layer holds all three."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Texts, offsets_of
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.terrain.gridding.segments import cut_up
from geonet_plugin.core.terrain.gridding.survey import moved, no_lines
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.crs import Crs, Projector, describe
from geonet_plugin.layers.features import Features

POINTS, LINES, AREAS = range(3)
PIECES = 200  # to a layer's width: a long side keeps its course in another CRS
LETTERING = ("Text", "AcDbAttribute", "Dimension", "Leader")  # in a DXF entity's classes


@dataclass(frozen=True)
class Shapes:
    """A point is a line of one vertex. Shells run anticlockwise and holes clockwise."""

    layer: str
    lines: Lines  # x, y and z, which is NaN where there is none
    parts: Indices  # (lines,): the rings of one polygon have the same number
    names: Texts  # (lines,): of their features

    def __len__(self) -> int:
        return len(self.lines)

    @classmethod
    def none(cls) -> Shapes:
        return cls("", no_lines(), np.zeros(0, int), np.zeros(0, object))

    @classmethod
    def of(cls, features: Features, kind: int, field: str = "") -> tuple[Shapes, list[str]]:
        """Those of one `kind`, with z from the `field` if any; and a warning for all others."""
        parts = [part for own in features.shapes for part in own]
        rings = [ring for part in parts for ring in part]
        lines = Lines(np.concatenate([np.empty((0, 3)), *rings]), offsets_of([*map(len, rings)]))
        of_rings = np.repeat(np.arange(len(parts)), [*map(len, parts)] or 0)
        rows = np.repeat(np.arange(len(features)), [*map(len, features.shapes)] or 0)[of_rings]
        ids, plan = features.ids(), Lines(lines.points[:, :2], lines.offsets)
        shapes = cls(features.name, lines, of_rings, ids[rows])
        if field:
            shapes = shapes.with_z(features.numbers(field)[rows[lines.owners]])

        fits = (lines.counts == 1, plan.lengths() > 0, plan.closed & (plan.counts > 3))[kind]
        fits &= ~shapes.any(~np.all(np.isfinite(plan.points), axis=1))
        if features.has("SubClasses") and not field:
            classes = features.texts("SubClasses")
            fits &= ~np.array([any(word in own for word in LETTERING) for own in classes], bool)[
                rows
            ]
        shapes = shapes if fits.all() else shapes.take(fits)
        if kind == AREAS and len(shapes):
            starts = np.append(np.unique(shapes.parts, return_index=True)[1], len(shapes))
            shapes = replace(shapes, lines=Polygons(shapes.lines, starts).oriented().rings)

        unused = np.delete(ids, rows[fits])
        messages = (
            tr(
                "{layer}: features that are not points, or are lettering, left out ({count}): "
                "{ids}."
            ),
            tr("{layer}: features that are not lines, left out ({count}): {ids}."),
            tr("{layer}: features that enclose no area, left out ({count}): {ids}."),
        )
        warnings = [
            messages[kind].format(layer=features.name, count=len(unused), ids=listed(unused))
        ]
        if not len(features):
            return shapes, [tr("{layer} is empty.").format(layer=features.name)]
        return shapes, warnings if len(unused) else []

    @property
    def z(self) -> Floats:
        """(vertices,)"""
        return self.lines.points[:, 2]

    def any(self, flags: Mask) -> Mask:
        """(lines,): whether one of a line's vertices is flagged."""
        return np.bincount(self.lines.owners[flags], minlength=len(self)) > 0

    def take(self, kept: Mask) -> Shapes:
        return Shapes(self.layer, self.lines.take(kept), self.parts[kept], self.names[kept])

    def with_z(self, z: Floats) -> Shapes:
        return replace(
            self, lines=Lines(np.column_stack([self.lines.points[:, :2], z]), self.lines.offsets)
        )

    def joined(self, other: Shapes) -> Shapes:
        lines, names = Lines.joined([self.lines, other.lines]), np.append(self.names, other.names)
        return Shapes(self.layer or other.layer, lines, np.arange(len(lines)), names)

    def transformed(self, source: Crs, target: Crs, projector: Projector) -> Shapes:
        """In plan: heights stay as they are."""
        if not len(self) or source == target or not source.isValid():
            return self
        width = float(np.ptp(self.lines.points[:, :2], axis=0).max()) or 1.0
        lines = moved(
            cut_up(self.lines, width / PIECES),
            lambda plan: projector.transform(plan, source, target),
        )
        shapes = replace(self, lines=lines)
        if (lost := shapes.any(np.isnan(lines.points[:, 0]))).any():
            message = tr("{layer}: {ids} cannot be transformed to {crs}. Check the layer's CRS.")
            raise InputError(
                message.format(layer=self.layer, ids=listed(self.names[lost]), crs=describe(target))
            )
        return shapes
