"""The datum defect: the shifts, turns and stretches of a network that no observation notices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.network.solving.equations import Unknowns
from geonet_plugin.core.scipy_modules import linalg, sparse

UNNOTICED = 1e-10


@dataclass(frozen=True)
class Geometry:
    """The design matrix without weights or units: rank is a matter of geometry alone."""

    matrix: Matrix
    scales: Floats  # its unknowns times these are the network's

    @classmethod
    def of(cls, design: Matrix, unknowns: Unknowns) -> Geometry:
        """Each row gets unit length over the coordinates, and each orientation's column too."""
        is_coordinate = unknowns.axes < 3
        rows = sparse.diags(_inverse_root(design.power(2) @ (1.0 * is_coordinate))) @ design
        scales = np.where(is_coordinate, 1, _inverse_root(np.asarray(rows.power(2).sum(0))[0]))
        return cls((rows @ sparse.diags(scales)).tocsr(), scales)


def _inverse_root(squares: Floats) -> Floats:
    return np.where(squares > 0, squares, 1) ** -0.5


def free_motions(
    geometry: Geometry, unknowns: Unknowns, coordinates: Floats, piece: Mask, count: int = 0
) -> Floats:
    """Orthonormal columns, in the geometry's units: the similarity motions of the flagged unknowns
    that go unnoticed, or the `count` that are noticed least."""
    axes, places = unknowns.axes[piece], np.nan_to_num(coordinates[unknowns.owners[piece]])
    (e, n, h), (east, north, up, turn) = (places - places.mean(axis=0)).T, np.eye(4)[:, axes]
    shifts = [east, north, up]
    turns = [east * n - north * e + turn, east * h - up * e, north * h - up * n]
    basis = np.column_stack([*shifts, *turns, east * e + north * n, up * h])
    basis /= geometry.scales[piece, None]
    basis, sizes, _ = linalg.svd(basis * _inverse_root((basis**2).sum(axis=0)), False)
    basis = basis[:, sizes > 1e-9]
    noticed = np.vstack([geometry.matrix[:, piece] @ basis, np.zeros((8, basis.shape[1]))])
    _, sizes, mixtures = linalg.svd(noticed, False)
    chosen = mixtures[len(sizes) - (count or (sizes < UNNOTICED).sum()) :]
    motions = np.zeros((len(unknowns), len(chosen)))
    motions[piece] = product(basis, chosen.T)
    return motions


@dataclass(frozen=True)
class Datum:
    """The inner constraints of a free network; without pieces, it has no defect."""

    pieces: tuple[tuple[Mask, int], ...]  # unknowns that move together, and in how many ways
    members: Mask  # flags of the unknowns whose corrections are least

    @property
    def defect(self) -> int:
        """The number of motions that no observation notices."""
        return sum(count for _, count in self.pieces)

    def motions(self, design: Matrix, unknowns: Unknowns, coordinates: Floats) -> Floats:
        """(unknowns, defect): the columns G with A G = 0, at these coordinates."""
        if not self.pieces:
            return np.zeros((len(unknowns), 0))
        geometry = Geometry.of(design, unknowns)
        found = [free_motions(geometry, unknowns, coordinates, *piece) for piece in self.pieces]
        return np.hstack(found) * geometry.scales[:, None]

    def anchors(self, motions: Floats) -> Floats:
        """(unknowns, defect): their transpose gives the motion that best fits a change of the
        members."""
        if not self.pieces:
            return motions
        return linalg.pinv(motions * self.members[:, None]).T


def minimal_datum(motions: Floats, unknowns: Unknowns) -> Indices:
    """As many coordinates as there are motions, which stop them most firmly."""
    if not motions.size:
        return np.zeros(0, int)
    return linalg.qr(motions[unknowns.axes < 3].T, mode="r", pivoting=True)[1][: motions.shape[1]]
