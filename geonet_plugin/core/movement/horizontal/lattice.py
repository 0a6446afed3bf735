"""A field at a dense grid's cells, from a lattice on which stars share the ends of their arms.

A star costs five sites by itself, and one on the lattice. That lies in a stereographic plane, with
four nodes to the stations' spacing, and doubles its step as they thin out.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask, Matrix, as_rows, pair_keys
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizon import Horizon, horizons
from geonet_plugin.core.movement.horizontal.exact import GROUP
from geonet_plugin.core.movement.horizontal.stars import JUMP, RADIUS, Stars, under_normals
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.predicting import patches
from geonet_plugin.core.movement.predicting.lattice import cubic_weights
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import sparse

NODES = 4  # to a spacing, at least
WIDEST = 1500e3  # metres from a plane's centre: there it shortens the arms by 1.4%
AROUND = np.arange(-1, 3)[:, None] + 1j * np.arange(-1, 3)  # the nodes of a cubic, in steps
STAR = np.array([0, 1, -1, 1j, -1j])


@dataclass(frozen=True)
class Lattice:
    spacing: float  # the stations', in metres
    arm: float  # metres
    barriers: Barriers | None

    @property
    def per_arm(self) -> int:
        """Of the finest steps."""
        return math.ceil(NODES * self.arm / self.spacing - 1e-9)

    @property
    def finest(self) -> float:
        """The shortest step, in metres."""
        return self.arm / self.per_arm

    def steps(self, sparseness: Floats) -> Floats:
        """(n,) metres, where the third station is so many metres away."""
        wanted = np.maximum(sparseness, self.spacing) / NODES
        return self.finest * 2 ** np.log2(wanted / self.finest).round().clip(0)

    def estimate(
        self,
        positions: Floats,
        steps: Floats,
        of: Callable[[Stars, Progress], Estimate],
        progress: Progress,
    ) -> tuple[Estimate, Mask]:
        """At (n, 3) positions no more than `WIDEST` from their middle; and (n,) where that cannot
        be trusted, as a fault runs between the nodes."""
        axes, finest = horizons(positions), self.finest
        plane = Horizon.of(RADIUS * axes[:, 2])
        places = plane.places(RADIUS * axes[:, 2]) / steps
        corners = np.floor(places.real) + 1j * np.floor(places.imag)
        strides = (steps / finest).round()
        # Many places lie in one square, whose nodes are then looked up once.
        squares, square = _distinct(corners * strides + strides * (0.5 + 0.5j), 2)
        first = np.empty(len(squares), int)
        first[square] = np.arange(len(square))
        nodes, node = _distinct((corners[first, None] + AROUND.ravel()) * strides[first, None])
        order = self._in_order(nodes)
        nodes, node = nodes[order], np.argsort(order)[node]
        points, rows = _distinct(nodes[:, None] + self.per_arm * STAR)
        stars = Stars.of(under_normals(plane.positions(finest * points)), rows, self.barriers)
        # East and north swing round near a pole, so it is the plane's axes that are interpolated.
        known = of(stars, progress).turned(
            _bearings(plane, finest * nodes, stars.sites.axes[rows[:, 0]])
        )
        inside = places - corners
        cubic, linear = (_weights(node[square], inside, kind) for kind in (cubic_weights, _linear))
        # Only weights without a negative one keep a covariance positive definite.
        covariances = (linear @ known.covariances.reshape(len(nodes), -1)).reshape(-1, 6, 6)
        found = Estimate(cubic @ known.means, covariances)
        angles = stars.sites.angles[stars.rows[:, 0]][node].reshape(len(squares), 4, 4, -1)
        bends = [np.abs(np.diff(angles, 2, axis)).max(axis=(1, 2, 3), initial=0) for axis in (1, 2)]
        broken = np.maximum(*bends) > JUMP
        return found.turned(-_bearings(plane, places * steps, axes)), broken[square]

    def _in_order(self, nodes: Complexes) -> Indices:
        """So that each few stars share many sites: those that lie whole arms apart do."""
        apart = as_rows(nodes) % self.per_arm
        keys = np.column_stack([as_rows(nodes), 1e12 * (apart[:, 0] * self.per_arm + apart[:, 1])])
        return np.concatenate(patches.split(keys, GROUP))


def compact_parts(positions: Floats) -> list[Indices]:
    """Rows of (n, 3) positions, in groups that each fit on one plane."""
    parts: list[Indices] = []
    pending = [np.arange(len(positions))] if len(positions) else []
    while pending:
        rows = pending.pop()
        own = positions[rows]
        if np.linalg.norm(own - own.mean(axis=0), axis=1).max() <= WIDEST:
            parts.append(rows)
        else:
            pending += [rows[half] for half in patches.split(own, len(rows) - 1)]
    return parts


def _distinct(places: Complexes, parts: int = 1) -> tuple[Complexes, Indices]:
    """Of places on a lattice with so many `parts` to 1: each once, and where each went."""
    x, y = (np.rint(parts * (axis - axis.min())).ravel() for axis in (places.real, places.imag))
    keys = pair_keys(x.astype(np.int64), y.astype(np.int64), int(y.max()) + 1)
    _, firsts, rows = np.unique(keys, return_index=True, return_inverse=True)
    return places.ravel()[firsts], rows.reshape(places.shape)


def _bearings(plane: Horizon, places: Complexes, axes: Floats) -> Floats:
    """(n,) radians anticlockwise from the east of (n, 3, 3) `axes` to the plane's first axis."""
    along = np.einsum("nak,nk->an", axes, plane.positions(places + 1) - plane.positions(places - 1))
    return np.arctan2(along[1], along[0])


def _linear(t: Floats) -> Floats:
    """As `cubic_weights`."""
    return np.array([0 * t, 1 - t, t, 0 * t])


def _weights(nodes: Indices, inside: Complexes, kind: Callable[[Floats], Floats]) -> Matrix:
    """(n, all nodes), from the (n, 16) `nodes` round each place and where it lies among them."""
    weights = np.einsum("an,bn->nab", kind(inside.real), kind(inside.imag))
    offsets = np.arange(0, nodes.size + 1, 16)
    return sparse.csr_matrix((weights.ravel(), nodes.flatten(), offsets))
