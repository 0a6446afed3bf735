"""A surface of any size, from coarse to fine, in overlapping tiles.

Node k of level l is node k · 2^l of the finest. A tile starts from the coarser level and stays near
it, so its neighbours agree with it and are blended without seams. The tiles depend on the whole box
alone, and only those are solved that are asked for: a part costs by its area and equals the whole.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Optional

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.grid import Tile, overlap
from geonet_plugin.core.parallel import in_parallel
from geonet_plugin.core.progress import Progress

SIDE = 336  # of a tile, at most
HALO = 24  # nodes that are solved around it
BLEND = 8  # nodes on either side of its edge, in which it gives way to its neighbour
MARGIN = 12  # nodes of each level around the box
TOP_SIDE = 16  # of the box on the coarsest level that is of use

Key = tuple[int, int]  # a tile's row and column
Solver = Callable[[Optional[Floats]], Floats]  # a window's heights, from the coarser level's if any


class _Level:
    def __init__(self, box: Tile, number: int) -> None:
        self._edges = []
        for axis in box:
            start, stop = (axis.start >> number) - MARGIN, (axis.stop >> number) + 1 + MARGIN
            count = -((start - stop) // SIDE)
            self._edges.append(np.linspace(start, stop, count + 1).astype(np.int64))
        self.solved: dict[Key, Floats] = {}

    def keys(self, area: Tile) -> list[Key]:
        """The tiles that have a say in it."""
        spans = (
            np.flatnonzero((edges[:-1] - BLEND < axis.stop) & (edges[1:] + BLEND > axis.start))
            for axis, edges in zip(area, self._edges)
        )
        rows, columns = (span.tolist() for span in spans)
        return list(product(rows, columns))

    def window(self, key: Key, beyond: int = HALO) -> Tile:
        rows, columns = (
            slice(
                int(max(edges[at] - beyond, edges[0])), int(min(edges[at + 1] + beyond, edges[-1]))
            )
            for at, edges in zip(key, self._edges)
        )
        return rows, columns

    def heights(self, area: Tile) -> Floats:
        total = np.zeros(shape_of(area))
        for key in self.keys(area):
            if part := overlap(area, self.window(key, BLEND)):
                down, across = map(_weights, part, key, self._edges)
                own = self.solved[key][inside(part, self.window(key))]
                total[inside(part, area)] += down[:, None] * across * own
        return total

    def refined(self, area: Tile) -> Floats:
        """An area of the next finer level, by cubic interpolation."""
        heights = self.heights(_coarser(area))
        for axis in area:
            fine = np.repeat(heights[1:-2], 2, axis=0)
            fine[1::2] = (9 * (heights[1:-2] + heights[2:-1]) - heights[:-3] - heights[3:]) / 16
            heights = fine[axis.start % 2 :][: axis.stop - axis.start].T
        return np.ascontiguousarray(heights)


@dataclass(frozen=True)
class Pyramid:
    box: Tile  # the finest nodes that may be asked for
    prepare: Callable[[int, Tile], Solver]  # for a level and a window, in the caller's thread
    most_levels: int = 64

    def heights(self, areas: Sequence[Tile], progress: Progress) -> Iterator[Floats]:
        """(rows, columns) for each area in turn. A tile is dropped after its last use."""
        top = (max(shape_of(self.box)) // TOP_SIDE).bit_length()
        levels = [_Level(self.box, number) for number in range(min(top + 1, self.most_levels))]
        needs, wanted = [], areas
        for level in levels:
            needs.append(list(dict.fromkeys(key for area in wanted for key in level.keys(area))))
            wanted = [_coarser(level.window(key)) for key in needs[-1]]
        total, done = sum(map(len, needs)), 0

        def solved(number: int) -> Iterator[tuple[Key, Floats]]:
            def tasks() -> Iterator[tuple[Solver, Floats | None]]:
                nonlocal done
                for window in map(levels[number].window, needs[number]):
                    progress(done / total)
                    done += 1
                    guess = levels[number + 1].refined(window) if number + 1 < len(levels) else None
                    yield self.prepare(number, window), guess

            return zip(needs[number], in_parallel(lambda task: task[0](task[1]), tasks()))

        for number in range(len(levels) - 1, 0, -1):
            levels[number].solved = dict(solved(number))
        finest, arriving = levels[0], solved(0)
        last_use = {key: at for at, area in enumerate(areas) for key in finest.keys(area)}
        for at, area in enumerate(areas):
            while not finest.solved.keys() >= set(finest.keys(area)):
                finest.solved.update([next(arriving)])
            yield finest.heights(area)
            finest.solved = {key: tile for key, tile in finest.solved.items() if last_use[key] > at}


def shape_of(area: Tile) -> tuple[int, int]:
    return area[0].stop - area[0].start, area[1].stop - area[1].start


def inside(part: Tile, whole: Tile) -> Tile:
    """Where a part lies in an array of the whole."""
    rows, columns = (slice(a.start - b.start, a.stop - b.start) for a, b in zip(part, whole))
    return rows, columns


def grown(area: Tile, nodes: int) -> Tile:
    """By so many nodes on each side."""
    rows, columns = (slice(axis.start - nodes, axis.stop + nodes) for axis in area)
    return rows, columns


def around(marked: Mask, tile: Tile | None = None, reach: int = 0) -> Tile:
    """The least part of an array that holds its marked cells and so many more on each side. With
    the array's `tile`, in that tile's numbering."""
    spans = []
    for axis, start in enumerate((tile[0].start, tile[1].start) if tile else (0, 0)):
        first, last = np.flatnonzero(np.any(marked, axis=1 - axis))[[0, -1]].tolist()
        spans.append(
            slice(start + max(first - reach, 0), start + min(last + 1 + reach, marked.shape[axis]))
        )
    return spans[0], spans[1]


def _coarser(area: Tile) -> Tile:
    """The nodes of the next coarser level that interpolate it."""
    rows, columns = (slice(axis.start // 2 - 1, (axis.stop - 1) // 2 + 3) for axis in area)
    return rows, columns


def _weights(span: slice, at: int, edges: Indices) -> Floats:
    """A tile's share along one axis. Those of two neighbours add up to 1."""
    nodes = np.arange(span.start, span.stop) + 0.5
    weights = np.ones(len(nodes))
    for edge, sense in ((at, 1), (at + 1, -1)):
        if 0 < edge < len(edges) - 1:
            past = np.clip(sense * (nodes - edges[edge]) / BLEND, -1, 1)
            weights *= (1 + np.sin(np.pi / 2 * past)) / 2
    return weights
