"""The a priori covariance of the unknowns, which for a large network is never formed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Matrix, batches, ranges, slices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.progress import Progress, part, reporting, silent

WIDE = 10_000  # pairs of entries in two rows; beyond that it is quicker to solve
BATCH = 1_000_000


@dataclass(frozen=True)
class Cofactors:
    """Q = Z + left · rightᵀ. Of Z there are the entries for unknowns that share an observation,
    and its products; the low-rank term holds constraints and the datum."""

    entries: Callable[[Indices, Indices], Floats]
    solve: Callable[[Floats], Floats]
    left: Floats  # (unknowns, k), as is the next
    right: Floats

    def times(self, matrix: Floats) -> Floats:
        """Q · matrix, for a matrix of (unknowns, n)."""
        return self.solve(matrix) + product(self.left, product(self.right.T, matrix))

    def at(self, one: Indices, other: Indices) -> Floats:
        """Q[one, other], pair by pair, in m² or rad². Each pair must share an observation."""
        return self.entries(one, other) + np.einsum("ij,ij->i", self.left[one], self.right[other])

    def in_datum(self, motions: Floats, anchors: Floats) -> Cofactors:
        """Baarda's S-transformation S Q Sᵀ, with S = I − motions · anchorsᵀ; both of these are
        (unknowns, defect)."""
        moved = self.times(anchors)
        moved -= product(motions, product(anchors.T, moved)) / 2
        left = np.hstack([self.left, -motions, -moved])
        return Cofactors(self.entries, self.solve, left, np.hstack([self.right, moved, motions]))

    def between(self, one: Matrix, other: Matrix, progress: Progress = silent) -> Floats:
        """The diagonal of one · Q · otherᵀ, for two matrices of (n, unknowns)."""
        widths = np.diff(other.indptr).astype(np.int64)
        pairs, found = np.diff(one.indptr) * widths, np.zeros(one.shape[0])
        wide = np.flatnonzero(pairs > WIDE)
        pairs[wide] = 0
        for rows in reporting(batches(pairs + self.left.shape[1], BATCH), part(progress, 0, 0.9)):
            row = np.repeat(np.arange(rows.start, rows.stop), pairs[rows])
            first, second = np.divmod(ranges(0 * pairs[rows], pairs[rows]), widths[row])
            first, second = first + one.indptr[row], second + other.indptr[row]
            terms = self.entries(one.indices[first], other.indices[second])
            terms *= one.data[first] * other.data[second]
            found[rows] = np.bincount(row - rows.start, terms, rows.stop - rows.start)
            found[rows] += np.einsum("ij,ij->i", one[rows] @ self.left, other[rows] @ self.right)
        parts = list(slices(len(wide), 10 * BATCH // max(one.shape[1], 1)))
        for some in reporting(parts, part(progress, 0.9, 1)):
            solved = self.times(other[wide[some]].T.toarray())
            found[wide[some]] = np.einsum("ij,ji->i", one[wide[some]].toarray(), solved)
        return found
