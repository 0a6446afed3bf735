"""The continuous surface over one tile: heights and derivatives, in grid coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.scipy_modules import sparse
from geonet_plugin.core.terrain.dem import HALO, MARGIN, Window
from geonet_plugin.core.terrain.interpolation.flats import flat_nodes, with_inlets
from geonet_plugin.core.terrain.interpolation.ghosts import with_ghosts
from geonet_plugin.core.terrain.interpolation.models import INNER, RIM, Model, Nodes
from geonet_plugin.core.terrain.interpolation.walls import bend_limits

ON_EDGE = 1e-6  # of a cell: what converting coordinates may lose


def de_casteljau(controls: list[Floats], t: Floats) -> Floats:
    """A Bézier curve's value. Equal controls give exactly that value, which weights would not."""
    while len(controls) > 1:
        controls = [a + t * (b - a) for a, b in zip(controls, controls[1:])]
    return controls[0]


def bernstein(t: Floats, degree: int) -> Floats:
    """The weights C(degree, i) tⁱ (1 − t)^(degree − i) of the controls, in a new first axis."""
    weights = np.zeros((degree + 1, *t.shape))
    weights[0] = 1
    for done in range(1, degree + 1):
        passed = t * weights[:done]
        weights[:done] -= passed
        weights[1 : done + 1] += passed
    return weights


@dataclass(frozen=True)
class Surface:
    """A tensor-product Bézier patch on each cell."""

    net: Floats  # the controls, as `Model.net` gives them
    degree: int
    origin: tuple[int, int]  # the row and column of the first node
    valid: Mask  # for each node: whether its pixel has data

    @classmethod
    def over(cls, window: Window, model: Model) -> Surface:
        """It holds on the window's tile and `MARGIN` nodes around."""
        flat = flat_nodes(window.nodes)
        limits = bend_limits(window.nodes) if model.heeds_walls else None
        heights = with_ghosts(window.nodes, flat, min(model.degree, 2), limits)
        flat = with_inlets(flat, heights)
        unused = HALO - MARGIN - RIM
        used = np.s_[unused:-unused, unused:-unused]
        measured, heights, flat = window.nodes[used], heights[used], flat[used]
        limits = None if limits is None else limits[used]
        net = model.net(Nodes(measured, heights, flat, window.grid.transform[5] < 0, limits))
        rows, columns = window.tile
        origin = (rows.start - MARGIN, columns.start - MARGIN)
        return cls(net, model.degree, origin, ~np.isnan(measured[INNER]))

    def covers(self, x: Floats, y: Floats) -> Mask:
        """Whether each place is in a pixel with data, or on its edge."""
        return np.any(self.valid[self._pixels(y, 0)[:, None], self._pixels(x, 1)], axis=(0, 1))

    def covers_lattice(self, x: Floats, y: Floats) -> Mask:
        """As `covers` for every pair of an x and a y."""
        covered = self.valid
        for axis, positions in enumerate((y, x)):
            before, after = self._pixels(positions, axis)
            covered = covered.take(before, axis) | covered.take(after, axis)
        return covered

    def at(self, x: Floats, y: Floats, dx: int = 0, dy: int = 0) -> Floats:
        """(n,): the height at each place, or its derivative of order `dx` in x and `dy` in y, per
        cell."""
        rows, row_weights = self._stencil(y, 0, dy)
        columns, column_weights = self._stencil(x, 1, dx)
        # Differences from one control keep flats exact.
        width = self.net.shape[1]
        base = self.net.take(rows[0] * width + columns[0])
        total = np.zeros_like(base) if dx or dy else base
        for row, weight in zip(rows, row_weights):
            controls = self.net.take(row * width + columns) - base
            total = total + weight * (controls * column_weights).sum(axis=0)
        return total

    def on_lattice(self, x: Floats, y: Floats, dx: int = 0, dy: int = 0) -> Floats:
        """As `at` for every pair of an x and a y, (len(y), len(x)), at a fraction of the cost."""
        across = self._operator(x, 1, dx) @ self.net.T
        return self._operator(y, 0, dy) @ across.T

    def sections(self, positions: Floats, axis: int, net: Floats | None = None) -> Floats:
        """The controls of the curves that the surface has at these positions of an axis."""
        net = self.net if net is None else net
        first, t = self.locate(positions, axis)
        between = np.flatnonzero(t)
        sections = net.take(first, axis)
        controls = [net.take(first[between] + i, axis) for i in range(self.degree + 1)]
        if axis:
            sections[:, between] = de_casteljau(controls, t[between])
        else:
            sections[between] = de_casteljau(controls, t[between, None])
        return sections

    def locate(self, positions: Floats, axis: int) -> tuple[Indices, Floats]:
        """The first control of each position's cell, and how far into the cell it lies."""
        cells = np.floor(positions)
        return (cells.astype(np.intp) - self.origin[axis]) * self.degree, positions - cells

    def _pixels(self, positions: Floats, axis: int) -> Indices:
        """Each position's pixel twice, or the two on whose edge it lies."""
        nudged = np.add.outer([0.5 - ON_EDGE, 0.5 + ON_EDGE], positions)
        return np.floor(nudged).astype(np.intp) - self.origin[axis]

    def _stencil(self, positions: Floats, axis: int, order: int) -> tuple[Indices, Floats]:
        """The controls that matter at each position, and their weights."""
        degree = self.degree
        if order == 1:
            nearest = np.rint(positions)
            positions = np.where(np.abs(positions - nearest) < ON_EDGE, nearest, positions)
        first, t = self.locate(positions, axis)
        controls = np.add.outer(np.arange(degree + 1), first)
        if order > degree:
            return controls, np.zeros(controls.shape)
        weights = bernstein(t, degree - order) * math.perm(degree, order)
        for _ in range(order):
            weights = -np.diff(weights, axis=0, prepend=0, append=0)
        if order == 1:  # on a cell's edge, the mean of the slopes on either side
            controls[0] -= t == 0
            weights *= np.where(t == 0, 0.5, 1)
        return controls, weights

    def _operator(self, positions: Floats, axis: int, order: int) -> Matrix:
        controls, weights = self._stencil(positions, axis, order)
        offsets = np.arange(0, controls.size + 1, len(controls))
        shape = (len(positions), self.net.shape[axis])
        return sparse.csr_matrix((weights.T.ravel(), controls.T.ravel(), offsets), shape)
