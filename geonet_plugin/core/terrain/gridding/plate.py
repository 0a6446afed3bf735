"""An elastic plate on a window of nodes: it bends, is under tension, and is tied to data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.linear.multilevel import Preconditioner, conjugate_gradients
from geonet_plugin.core.scipy_modules import sparse

TIGHTNESS = 10  # of a tie: a misfit costs as much as a second difference so many times its size
RIM = 2  # rings of nodes that keep their heights, and so their slope
PAIRS = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))


@dataclass(frozen=True)
class Ties:
    """Weighted equations, matrix · heights = targets, on a window's raveled nodes."""

    matrix: Matrix
    targets: Floats

    @classmethod
    def of(cls, nodes: Indices, factors: Floats, targets: Floats, size: int) -> Ties:
        """`nodes` and `factors` are (terms, equations), and `size` counts the window's nodes."""
        offsets = np.arange(0, nodes.size + 1, len(nodes))
        parts = TIGHTNESS * factors.T.ravel(), nodes.T.ravel(), offsets
        return cls(sparse.csr_matrix(parts, (len(targets), size)), TIGHTNESS * targets)

    @classmethod
    def joined(cls, parts: Sequence[Ties]) -> Ties:
        matrix = sparse.csr_matrix(sparse.vstack([part.matrix for part in parts]))
        return cls(matrix, np.concatenate([part.targets for part in parts]))


@dataclass(frozen=True)
class Plate:
    """Its heights z minimise Σ hᵀ·C·h + Σ tension·rise² + Σ spring·(z − rest)² and the squared
    misfits of the ties, where h holds a node's second differences zxx, zyy and zxy."""

    stiffness: Floats  # (6, rows, columns), single precision: the `PAIRS` of C
    tension: Floats  # (2, rows, columns), likewise: of the edge to the next column, and row
    springs: Floats  # (rows, columns)
    rests: Floats  # (rows, columns)
    ties: Ties

    def settled(self, guess: Floats, free: Mask, share: float) -> Floats:
        """(rows, columns) heights. Those that are not `free`, and the `RIM`, stay as guessed.
        `share` is how much of the guess's imbalance may remain."""
        inner = np.zeros_like(free)
        inner[RIM:-RIM, RIM:-RIM] = free[RIM:-RIM, RIM:-RIM]
        pulls = self.ties.matrix.T @ (self.ties.targets - self.ties.matrix @ guess.ravel())
        load = pulls.reshape(guess.shape) + self.springs * (self.rests - guess)
        load -= self._forces(guess)
        ties, springs = self.ties.matrix.astype(np.float32), self.springs.astype(np.float32)
        back, movable = ties.T, inner.astype(np.float32)

        def apply(heights: Floats) -> Floats:
            forces = self._forces(heights)
            forces += springs * heights
            forces += (back @ (ties @ heights.ravel())).reshape(forces.shape)
            forces *= movable
            return forces

        return guess + conjugate_gradients(apply, inner * load, self._preconditioner(inner), share)

    def _forces(self, heights: Floats) -> Floats:
        """Half the gradient of the bending and the tension; right inside the `RIM` only. The
        arrays are taken as one long row, in which numpy is fastest."""
        z, width = heights.ravel(), heights.shape[1]
        edge = width + 1
        inside = np.s_[edge:-edge]
        across, down = z[1:] - z[:-1], z[width:] - z[:-width]
        xx = across[edge:-width] - across[width:-edge]
        yy = down[edge:-1] - down[1:-edge]
        central = z[2:] - z[:-2]
        xy = central[2 * width :] - central[: -2 * width]
        xy *= 0.25
        a, b, c, ab, ac, bc = self.stiffness.reshape(6, -1)[:, inside]
        moment_x, moment_y, twist = (
            a * xx + ab * yy + ac * xy,
            ab * xx + b * yy + bc * xy,
            ac * xx + bc * yy + c * xy,
        )
        across *= self.tension[0].ravel()[:-1]
        across[edge:-width] += moment_x
        across[width:-edge] -= moment_x
        down *= self.tension[1].ravel()[:-width]
        down[edge:-1] += moment_y
        down[1:-edge] -= moment_y
        twist *= 0.25
        twist = twist[:-2] - twist[2:]
        forces = np.zeros_like(z)
        np.subtract(across[:-1], across[1:], out=forces[1:-1])
        forces[width:] += down
        forces[:-width] -= down
        forces[2 * width + 2 : -2] += twist
        forces[2 : -2 * width - 2] -= twist
        return forces.reshape(heights.shape)

    def _preconditioner(self, free: Mask) -> Preconditioner:
        a, b, c, ab = self.stiffness[:4]
        bending = 4 * (a + b) + 8 * ab + 1e-3
        bending[:, 1:-1] += a[:, 2:] + a[:, :-2]
        bending[1:-1] += b[2:] + b[:-2]
        bending += c / 4
        ties = self.ties.matrix
        springs = self.springs + np.bincount(ties.indices, ties.data**2, free.size).reshape(a.shape)
        return Preconditioner(bending, 2 * self.tension.sum(axis=0), springs, free)
