"""The sparse Cholesky factor by dense fronts, and those entries of the inverse that lie on it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import (
    Floats,
    Indices,
    Matrix,
    offsets_of,
    pair_keys,
    ranges,
    slices,
)
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear.dissection import dissect
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.scipy_modules import blas, lapack

MOST_ENTRIES = 2e8  # of the factor, and of one front: 1.6 GB each
ROOT = -1
DEPENDENT = 1e-9  # a pivot under this, in a matrix with entries near 1, is rounding


class NotPositiveError(Exception):
    """Elimination met a pivot that is not positive, in the column that is its argument."""


class FactorTooLargeError(InputError):
    """The factor would not fit in memory. The caller, who knows the remedy, tells the user."""


@dataclass(frozen=True)
class Front:
    """A dense block of the factor: a separator's unknowns, and those that they fill in."""

    own: slice  # the unknowns that it eliminates
    boundary: Indices  # the later ones that they touch
    parent: int
    panel: slice  # where its rows are stored

    @property
    def size(self) -> int:
        """How many unknowns it eliminates."""
        return self.own.stop - self.own.start

    @property
    def width(self) -> int:
        """How many unknowns it touches, its own included."""
        return self.size + len(self.boundary)

    @property
    def members(self) -> Indices:
        """Those unknowns, as positions in the order of elimination."""
        return np.concatenate([np.arange(self.own.start, self.own.stop), self.boundary])


class Elimination:
    """The order and the fronts for all matrices of one pattern (Duff and Reid's multifrontal
    method).

    `graph`, (nodes, nodes), joins the nodes. Each has a place, (nodes, 2) or NaN, and owns one or
    more unknowns: `owners` is (unknowns,).
    """

    def __init__(
        self, graph: Matrix, places: Floats, owners: Indices, progress: Progress = silent
    ) -> None:
        numbers = dissect(graph, places, part(progress, 0, 0.7))
        nodes = np.argsort(numbers, kind="stable")
        self.order = np.argsort(np.argsort(nodes)[owners], kind="stable")
        self._ranks = np.argsort(self.order)
        sizes = np.bincount(owners, minlength=len(nodes))[nodes]
        self.fronts = _fronts(graph[nodes][:, nodes], numbers[nodes], sizes, part(progress, 0.7, 1))
        self.entries = self.fronts[-1].panel.stop if self.fronts else 0

        members = [front.members for front in self.fronts]
        self.in_parent = [
            np.searchsorted(members[front.parent], front.boundary) for front in self.fronts
        ]
        widths = np.array([front.width for front in self.fronts], int)
        self._front_of = numbers[owners[self.order]]
        self._keys = pair_keys(
            np.repeat(np.arange(len(widths)), widths),
            np.concatenate([widths[:0], *members]),
            len(owners),
        )
        row_starts = offsets_of(widths[self._front_of])[:-1]
        self._shifts = row_starts - offsets_of(widths)[self._front_of]

    def positions(self, one: Indices, other: Indices) -> Indices:
        """Where the entries for pairs of unknowns are stored. They must lie on the pattern."""
        one, other = self._ranks[one], self._ranks[other]
        row, column = np.minimum(one, other), np.maximum(one, other)
        keys = pair_keys(self._front_of[row], column, len(self.order))
        return self._shifts[row] + np.searchsorted(self._keys, keys)


def _fronts(graph: Matrix, numbers: Indices, sizes: Indices, progress: Progress) -> list[Front]:
    bounds, starts = offsets_of(np.bincount(numbers)).tolist(), offsets_of(sizes)
    inherited: list[list[Indices]] = [[] for _ in bounds]
    fronts, stored = [], 0
    for number in reporting(range(len(bounds) - 1), progress):
        first, stop = bounds[number : number + 2]
        touched = graph.indices[graph.indptr[first] : graph.indptr[stop]]
        touched = np.concatenate([touched, *inherited[number]])
        later = np.unique(touched[touched >= stop])
        parent = int(numbers[later[0]]) if len(later) else ROOT
        inherited[parent].append(later)
        own = slice(int(starts[first]), int(starts[stop]))
        boundary, size = ranges(starts[later], sizes[later]), own.stop - own.start
        panel = slice(stored, stored := stored + size * (size + len(boundary)))
        if max(stored, (size + len(boundary)) ** 2) > MOST_ENTRIES:
            raise FactorTooLargeError(f"a factor of more than {MOST_ENTRIES:.0f} entries")
        fronts.append(Front(own, boundary, parent, panel))
    return fronts


class Factor:
    """Of a positive definite matrix. A front's transpose is what LAPACK sees, without a copy."""

    def __init__(
        self, plan: Elimination, matrix: Matrix, progress: Progress = silent, pinning: bool = False
    ) -> None:
        """With `pinning` the matrix may be singular, if its entries are near 1: each unknown that
        depends on those before it gets 1 added to its diagonal, and is listed in `pins`."""
        self._plan = plan
        self.pins: list[int] = []
        entries, stored = matrix.tocoo(), np.zeros(plan.entries)
        for some in slices(entries.nnz, 1_000_000):
            progress(0)
            rows, columns = entries.row[some], entries.col[some]
            once = rows <= columns
            stored[plan.positions(rows[once], columns[once])] = entries.data[some][once]
        updates: dict[int, list[tuple[Indices, Floats]]] = {}
        self._blocks = []
        for number, front in enumerate(reporting(plan.fronts, progress)):
            size, width = front.size, front.width
            dense: Floats = np.zeros(width * width)
            dense[: size * width] = stored[front.panel]
            for at, update in updates.pop(number, ()):
                dense[np.add.outer(at * width, at)] += update
            dense = dense.reshape(width, width)
            corner = self._corner(dense[:size, :size], plan.order[front.own], pinning)
            below = dense[:size, size:].T
            if width > size:
                below = blas.dtrsm(1.0, corner, below, side=1, lower=1, trans_a=1)
                update = blas.dsyrk(-1.0, below, 1.0, dense[size:, size:].T, lower=1).T
                updates.setdefault(front.parent, []).append((plan.in_parent[number], update))
            self._blocks.append((corner, below))

    def _corner(self, block: Floats, unknowns: Indices, pinning: bool) -> Floats:
        while True:
            corner, failed = lapack.dpotrf(block.T, lower=1, clean=1)
            if not pinning:
                if failed:
                    raise NotPositiveError(unknowns[failed - 1])
                return corner
            weak = corner.diagonal() ** 2 < DEPENDENT
            weak[failed - 1] |= failed > 0
            if not weak.any():
                return corner
            block[weak.argmax(), weak.argmax()] += 1
            self.pins.append(unknowns[weak.argmax()])

    def solve(self, right: Floats) -> Floats:
        """matrix⁻¹ · right, for a `right` of (unknowns,) or (unknowns, k)."""
        x = np.array(right, float)[self._plan.order]
        if not x.size:
            return x
        x = x.reshape(len(x), -1)
        steps = list(zip(self._plan.fronts, self._blocks))
        for front, (corner, below) in steps:
            x[front.own] = blas.dtrsm(1.0, corner, x[front.own], lower=1)
            if len(below):
                x[front.boundary] -= blas.dgemm(1.0, below, x[front.own])
        for front, (corner, below) in reversed(steps):
            if len(below):
                x[front.own] -= blas.dgemm(1.0, below, x[front.boundary], trans_a=1)
            x[front.own] = blas.dtrsm(1.0, corner, x[front.own], lower=1, trans_a=1)
        return x[np.argsort(self._plan.order)].reshape(np.shape(right))

    def selected_inverse(self, progress: Progress = silent) -> Floats:
        """The inverse at `Elimination.positions`, by Takahashi's recurrence down the tree."""
        plan = self._plan
        stored = np.empty(plan.entries)
        whole: dict[int, Floats] = {}
        first_child = {
            front.parent: number for number, front in reversed(list(enumerate(plan.fronts)))
        }
        for number in reporting(range(len(plan.fronts))[::-1], progress):
            front, (corner, below) = plan.fronts[number], self._blocks[number]
            size, dense = front.size, np.empty((front.width, front.width))
            # On blocks this small, products with the inverse beat dpotri and dtrsm.
            root = lapack.dtrtri(corner, lower=1)[0]
            own = blas.dtrmm(1.0, root, root, lower=1, trans_a=1)
            if len(below):
                at, parent = plan.in_parent[number], whole[front.parent]
                dense[size:, size:] = known = parent.take(at, axis=0).take(at, axis=1)
                shares = blas.dtrmm(1.0, root, below, side=1, lower=1)
                dense[size:, :size] = mixed = blas.dgemm(-1.0, known.T, shares)
                dense[:size, size:] = mixed.T
                own = blas.dgemm(-1.0, shares, mixed, 1.0, own, trans_a=1, overwrite_c=1)
                if first_child[front.parent] == number:
                    del whole[front.parent]
            dense[:size, :size] = own.T
            stored[front.panel] = dense[:size].ravel()
            if number in first_child:
                whole[number] = dense
        return stored
