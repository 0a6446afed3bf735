"""Where there is data: the ground among a survey's places, without the voids around them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import compress
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import (
    Complexes,
    Floats,
    Indices,
    Mask,
    Tree,
    as_rows,
    pair_keys,
    ranges,
)
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import csgraph, sparse, spatial

MOST_PLACES = 60_000  # more are thinned: an outline needs no more, and they take a second
WIDER = 3.0  # than the usual gap, a void begins; hardly any among random places is
MOST_SITES = 6  # groups far apart; more of them are the profiles or clusters of one survey
LARGEST_HOLE = 0.5  # of the surveyed area: a lake is filled, and the inside of a ring road is not
MOSTLY = 0.6  # of an area: random places cover more of their box
BLOCK = 128  # cells on a side that are passed over together


@dataclass(frozen=True)
class Surveyed:
    """The Delaunay triangles of some places, but for the voids. Lengths are in the places' unit.

    A triangle's gap is the radius of its circle, which holds no place.
    """

    mesh: Any  # scipy's Delaunay, of the places less the `origin`
    origin: Floats
    kept: Mask  # (triangles,)
    rim: Tree  # places along the outline, and those that no kept triangle has
    widest_gap: float  # that is no void
    margin: float  # beyond the outline: the usual short side of a triangle

    @classmethod
    def of(cls, places: Floats, vouched: Callable[[Floats], Floats] | None = None) -> Surveyed:
        """From (n, 2) places, with the same unit on both axes; at least two must differ. `vouched`
        gives, for some of them, the (m,) gaps beside each that are known to be no voids."""
        origin = places.mean(axis=0)
        places, moved = _thinned(places - origin)
        # Three far corners stand for the outside, and give even places in one line a mesh.
        far = 10 * np.ptp(places, axis=0).max() * np.array([[-1, -1], [1, -1], [0, 1]])
        mesh = spatial.Delaunay(np.vstack([places, far]))
        corners: Complexes = (mesh.points[:, 0] + 1j * mesh.points[:, 1])[mesh.simplices]
        sides = np.roll(corners, 1, axis=1) - np.roll(corners, -1, axis=1)  # opposite each corner
        lengths, areas = np.abs(sides), np.abs((sides[:, 0] * sides[:, 1].conj()).imag) / 2
        gaps = lengths.prod(axis=1) / np.maximum(4 * areas, 1e-12 * lengths.max(axis=1) ** 2)
        inner = np.all(mesh.simplices < len(places), axis=1)

        # Slivers within a wavering profile say nothing of the gaps between profiles.
        telling = gaps[inner & (gaps < lengths.max(axis=1))]
        usual = np.quantile(telling, 1 / 3) if len(telling) else 0
        widest = WIDER * max(usual, _link(mesh.simplices, lengths, len(places)) / 2)
        kept = inner & (gaps <= widest)
        if vouched:
            spans = np.append(vouched(places + origin), np.zeros(3))[mesh.simplices].min(axis=1)
            kept |= inner & (np.minimum(gaps, lengths.max(axis=1)) <= spans)
        spanned = np.minimum(gaps, lengths.max(axis=1) / 2)[kept].max(initial=widest)
        kept = _with_holes(kept, mesh.neighbors, lengths > widest, areas)
        shortest = lengths[kept].min(axis=1) if kept.any() else widest / WIDER
        margin = max(float(np.median(shortest)), widest / 100, moved)

        outline = kept[:, None] & ~kept[mesh.neighbors]
        along = _along(np.roll(corners, -1, axis=1)[outline], sides[outline], margin / 2)
        alone = np.delete(places, mesh.simplices[kept].ravel(), axis=0)
        return cls(mesh, origin, kept, spatial.cKDTree(np.vstack([along, alone])), spanned, margin)

    def near(self, places: Floats, reach: float) -> Mask:
        """(n,): whether (n, 2) places lie inside the outline, or within `reach` of it."""
        places = places - self.origin
        triangles = self.mesh.find_simplex(places)
        near = (triangles >= 0) & self.kept[triangles]
        near[~near] = np.isfinite(self.rim.query(places[~near], distance_upper_bound=reach)[0])
        return near

    def covers(self, places: Floats) -> Mask:
        """(n,): whether there is data at (n, 2) places."""
        return self.near(places, self.margin)

    def fills(self, places: Floats) -> bool:
        """Whether only ordinary gaps part the data from (n, 2) places spread evenly over an area,
        as they part scattered points from the corners of their box."""
        mostly = self.covers(places).mean() > MOSTLY
        return bool(mostly and self.near(places, 2 * self.widest_gap).all())


def cells_within(
    grid: Grid, near: Callable[[Floats, float], Mask], reach: float, progress: Progress = silent
) -> Mask:
    """(rows, columns): the cells within `reach` of some ground, at a cost that follows their number
    and not the grid's. `near` is as `Surveyed.near`, in map units."""
    blocks = grid.tiles(BLOCK)
    y, x = np.array([[axis.start + BLOCK / 2 for axis in block] for block in blocks]).T
    touched = near(np.column_stack(grid.to_map(x, y)), reach + grid.cell_sides.sum() * BLOCK / 2)
    cells = np.zeros(grid.shape, bool)
    for block in reporting(list(compress(blocks, touched)), progress):
        east, north = grid.centres(block)
        found = near(np.column_stack([east.ravel(), north.ravel()]), reach)
        cells[block] = found.reshape(east.shape)
    return cells


def _thinned(places: Floats) -> tuple[Floats, float]:
    """One from each square, of a size that leaves at most `MOST_PLACES`; and its diagonal."""
    low, side = places.min(axis=0), np.ptp(places, axis=0).max() / MOST_PLACES
    while True:
        x, y = ((places - low) / side).astype(np.int64).T
        places = places[np.unique(pair_keys(x, y, MOST_PLACES + 1), return_index=True)[1]]
        if len(places) <= MOST_PLACES:
            return places, float(side) * 2**0.5
        side *= 2


def _link(triangles: Indices, lengths: Floats, count: int) -> float:
    """The longest step needed to join the first `count` vertices into `MOST_SITES` groups: the
    distance between profiles, or the spacing where the places are sparsest."""
    ends = np.sort([np.roll(triangles, shift, axis=1).ravel() for shift in (1, -1)], axis=0)
    once = np.unique(pair_keys(ends[0], ends[1], count + 3), return_index=True)[1]
    graph = sparse.csr_matrix((lengths.ravel()[once], tuple(ends[:, once])), (count + 3,) * 2)
    steps = np.sort(csgraph.minimum_spanning_tree(graph[:count, :count]).data)
    return float(steps[-min(MOST_SITES, (len(steps) + 1) // 2)])


def _with_holes(kept: Mask, neighbours: Indices, wide: Mask, areas: Floats) -> Mask:
    """With the smaller voids that no `wide` side opens to the outside. Both it and `neighbours`
    are (triangles, 3)."""
    outside = len(kept)
    rows, sides = np.nonzero(~kept[:, None] & wide & ((neighbours < 0) | ~kept[neighbours]))
    joins = np.ones(len(rows)), (rows, neighbours[rows, sides] % (outside + 1))
    voids = csgraph.connected_components(sparse.csr_matrix(joins, (outside + 1,) * 2), False)[1]
    small = np.bincount(voids, np.append(areas, np.inf)) <= LARGEST_HOLE * areas[kept].sum()
    return kept | small[voids[:-1]]


def _along(starts: Complexes, sides: Complexes, step: float) -> Floats:
    """(n, 2) places at most a step apart on these complex sides."""
    counts = (np.abs(sides) / step).astype(np.int64) + 1
    shares = ranges(np.zeros_like(counts), counts + 1) / np.repeat(counts, counts + 1)
    return as_rows(np.repeat(starts, counts + 1) + shares * np.repeat(sides, counts + 1))
