"""Geometries from and to arrays, by way of well-known binary: no call per vertex."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPoint

from geonet_plugin.core.arrays import Floats, offsets_of
from geonet_plugin.core.lines import Lines, Polygons

POINT, LINE, POLYGON = 1, 2, 3
WITH_Z = 1000


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _kind(base: int, points: Floats) -> bytes:
    return struct.pack("<BI", 1, base + WITH_Z * (points.shape[1] == 3))


def _counted(lines: Lines) -> Iterator[bytes]:
    points, offsets = np.ascontiguousarray(lines.points, "<f8"), lines.offsets.tolist()
    for start, stop in zip(offsets, offsets[1:]):
        yield struct.pack("<I", stop - start) + points[start:stop].tobytes()


def point_geometries(points: Floats) -> Iterator[QgsGeometry | None]:
    """None for a row without x or y."""
    kind, points = _kind(POINT, points), np.ascontiguousarray(points, "<f8")
    for point, known in zip(points, np.all(np.isfinite(points[:, :2]), axis=1).tolist()):
        yield _geometry(kind + point.tobytes()) if known else None


def line_geometries(lines: Lines) -> Iterator[QgsGeometry]:
    kind = _kind(LINE, lines.points)
    return (_geometry(kind + line) for line in _counted(lines))


def polygon_geometries(polygons: Polygons) -> Iterator[QgsGeometry]:
    kind, rings = _kind(POLYGON, polygons.rings.points), _counted(polygons.rings)
    for count in np.diff(polygons.offsets).tolist():
        yield _geometry(
            b"".join([kind, struct.pack("<I", count), *(next(rings) for _ in range(count))])
        )


def multipolygon(polygons: Polygons) -> QgsGeometry:
    geometry = QgsGeometry.collectGeometry(list(polygon_geometries(polygons)))
    geometry.convertToMultiType()
    return geometry


def parts_of(geometry: QgsGeometry) -> list[list[Floats]]:
    """For each point, line or polygon in it, the vertex rows (x, y, z or NaN) of each ring."""
    if geometry.isEmpty():
        return []
    straight: Any = geometry.constGet()
    if isinstance(straight, QgsPoint):  # a radar product has millions; without Z, z() is NaN
        return [[np.array([[straight.x(), straight.y(), straight.z()]])]]
    if straight.hasCurvedSegments() or straight.wkbType() % 1000 > 7:
        geometry = QgsGeometry(straight.segmentize())
    return _read(bytes(geometry.asWkb()), 0)[0]


def polygons_of(geometry: QgsGeometry) -> Polygons:
    """In plan. A line counts as a polygon of one open ring."""
    return as_polygons(parts_of(geometry))


def as_polygons(parts: list[list[Floats]]) -> Polygons:
    rings = [ring[:, :2] for part in parts for ring in part]
    lines = Lines(
        np.concatenate([np.empty((0, 2)), *rings]), offsets_of([len(ring) for ring in rings])
    )
    return Polygons(lines, offsets_of([len(part) for part in parts]))


def _read(wkb: bytes, at: int) -> tuple[list[list[Floats]], int]:
    (code,) = struct.unpack_from("=I", wkb, at + 1)
    code = code - 0x80000000 + WITH_Z if code & 0x80000000 else code  # the old 2.5D kinds
    extras, kind = divmod(code, 1000)
    at += 5

    def count() -> int:
        nonlocal at
        at += 4
        return struct.unpack_from("=I", wkb, at - 4)[0]

    def vertices(number: int) -> Floats:
        nonlocal at
        stored = np.frombuffer(wkb, float, number * (2, 3, 3, 4)[extras], at).reshape(number, -1)
        at += stored.nbytes
        return (
            stored[:, :3]
            if extras % 2
            else np.column_stack([stored[:, :2], np.full(number, np.nan)])
        )

    if kind <= POLYGON:
        rings = count() if kind == POLYGON else 1
        sizes = (1 if kind == POINT else count() for _ in range(rings))
        part = [vertices(size) for size in sizes if size]
        return [part] if part else [], at
    parts = []
    for _ in range(count()):
        members, at = _read(wkb, at)
        parts += members
    return parts, at
