"""Rectangles that cover the plane, each with few stations, and the weights that blend them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, as_rows
from geonet_plugin.core.scipy_modules import spatial

SURROUND = 8  # the tiles cover so many widths of the network, and the outermost all beyond


class Detail(NamedTuple):
    stations: int  # at most so many lie within a tile's reach
    reach: float  # in half-diagonals
    overlap: float  # of a tile's side; it stays within the reach, but for the corners


class Share(NamedTuple):
    """What one tile gives to a set of places."""

    centre: complex  # metres, as is the reach
    reach: float
    rows: Indices
    weights: Floats


class Tiling:
    """Rectangles that are halved until few stations are within their reach. So they grow smoothly
    into gaps, and a tile knows every station of the ground over which it is blended."""

    def __init__(self, places: Complexes, detail: Detail) -> None:
        """`places` are the stations', in metres."""
        points = as_rows(places)
        tree, rank = (
            spatial.cKDTree(points, balanced_tree=False),
            [min(detail.stations, len(points))],
        )
        self._tree, self._detail = tree, detail
        low, width = points.min(axis=0), float(np.ptp(points, axis=0).max())
        # Sized so that evenly spread stations fill their squares, which costs least.
        sample = points[np.lexsort(points.T)[:: 1 + len(points) // 500]]
        usual = np.percentile(tree.query(sample, rank)[0], 10) * np.sqrt(2) / detail.reach
        usual = max(usual, 1e-6 * width)
        side = usual * 2 ** np.ceil(np.log2(SURROUND * width / usual))
        self._root = low + width / 2
        centres, halves = self._root[None], np.full(2, side / 2)
        self._levels: list[tuple[Floats, Floats, Indices]] = []  # centres, half-sides, first child
        while len(centres):
            split = np.ravel(tree.query(centres, rank)[0]) < detail.reach * np.hypot(*halves)
            split &= halves.max() > 1e-6 * width and len(points) > detail.stations
            self._levels.append((centres, halves, np.where(split, 2 * split.cumsum() - 2, -1)))
            shift = halves * np.eye(2)[halves.argmax()] / 2
            centres = (centres[split, None] + [-shift, shift]).reshape(-1, 2)
            halves = halves - shift

    def count(self, centre: complex, reach: float) -> int:
        """Of the stations within so many metres."""
        return int(
            self._tree.query_ball_point([centre.real, centre.imag], reach, return_length=True)
        )

    def shares(self, places: Complexes, blended: bool) -> list[Share]:
        """Of each tile that serves any of the places. Unblended, each place has one tile."""
        outer, overlap = self._levels[0][1], blended * 2 * self._detail.overlap
        axes = as_rows(places).clip(self._root - outer, self._root + outer).T.copy()
        rows, nodes, tiles = np.arange(len(places)), np.zeros(len(places), int), []
        for centres, halves, children in self._levels:
            if (ended := children[nodes] < 0).any():
                order = np.argsort(nodes[ended], kind="stable")
                own, leaves = rows[ended][order], nodes[ended][order]
                outside = np.abs(axes[:, own] - centres[leaves].T) / halves[:, None] - 1
                share = (0.5 - outside / (2 * overlap)).clip(0, 1) if blended else 1 + 0 * outside
                weights = (share * share * (3 - 2 * share)).prod(axis=0)
                own, leaves, weights = (column[weights > 0] for column in (own, leaves, weights))
                found, starts = np.unique(leaves, return_index=True)
                reach = self._detail.reach * float(np.hypot(*halves))
                tiles += [
                    Share(complex(*centres[leaf]), reach, own[start:stop], weights[start:stop])
                    for leaf, start, stop in zip(found, starts, [*starts[1:], len(own)])
                ]
                rows, nodes = rows[~ended], nodes[~ended]
            axis = halves.argmax()
            along = (axes[axis][rows] - centres[:, axis][nodes]) / halves[axis]
            near = (np.abs(along) <= 1 + overlap / 2) | (not blended)
            lower, upper = near & (along < overlap / 2), near & (along >= -overlap / 2)
            rows = np.r_[rows[lower], rows[upper]]
            nodes = np.r_[children[nodes[lower]], children[nodes[upper]] + 1]
        return tiles
