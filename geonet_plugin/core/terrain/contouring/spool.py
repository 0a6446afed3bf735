"""Contour pieces parked on disk tile by tile, and read back level by level."""

from __future__ import annotations

from collections.abc import Iterator
from typing import IO

import numpy as np

from geonet_plugin.core.arrays import batches, offsets_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.contouring.marching import Pieces

BATCH_POINTS = 400_000
POINT_BYTES = 16


class Spool:
    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._tables = [np.zeros((5, 0), np.int64)]
        self.point_count = 0

    def add(self, pieces: Pieces) -> None:
        lines = pieces.lines
        if len(lines):
            self._file.write(lines.points.data)
            starts = lines.offsets[:-1] + self.point_count
            ends = (pieces.start_edges, pieces.end_edges)
            self._tables.append(np.array([pieces.levels, *ends, starts, lines.counts]))
            self.point_count += len(lines.points)

    def by_level(self) -> Iterator[Pieces]:
        """Batches of ascending levels; each holds every piece of its levels."""
        table = np.concatenate(self._tables, axis=1)
        self._tables = [table]
        order = np.argsort(table[0], kind="stable")
        firsts = np.unique(table[0, order], return_index=True)[1]
        bounds = np.append(firsts, len(order))
        for part in batches(np.diff(offsets_of(table[4, order])[bounds]), BATCH_POINTS):
            rows = np.sort(order[bounds[part.start] : bounds[part.stop]])
            levels, start_edges, end_edges, starts, counts = table[:, rows]
            offsets = offsets_of(counts)
            points = np.empty((offsets[-1], 2))
            runs = [*np.flatnonzero(np.diff(rows, prepend=-2) != 1), len(rows)]  # one a tile
            for first, last in zip(runs, runs[1:]):
                self._file.seek(int(starts[first]) * POINT_BYTES)
                self._file.readinto(points[offsets[first] : offsets[last]].data)  # type: ignore[attr-defined]
            yield Pieces(Lines(points, offsets), levels, start_edges, end_edges)
