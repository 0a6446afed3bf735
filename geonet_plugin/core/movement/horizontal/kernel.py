"""The covariance of tangent vectors on the Earth: a smooth part and a rough one.

For unit vectors a at x and b at y, with the chord δ = y − x, M = ((Σx + Σy)/2)⁻¹ and
r = √(δᵀMδ)/L, each part is

    B = √det M · [g(r) M + g′(r)/r · (Mδ)(Mδ)ᵀ/L²]
    K = s(x) s(y) [c · aᵀB b + d · (ux × a)ᵀ B (uy × b)]

B is the covariance of the gradient of a random potential in space, so K is positive definite on the
whole globe; c is the variance that is free of curl, and d that free of divergence. The amplitudes s
and shapes Σ (after Paciorek and Schervish, 2006) vary only in the rough part.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.barriers import Barriers, damp
from geonet_plugin.core.movement.covariance import JITTER
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.scipy_modules import spatial

# Turning both vectors a quarter round takes ee, en, ne, nn to nn, −ne, −en, ee.
QUARTER_TURN = np.fliplr(np.diag([1.0, -1, -1, 1]))
UPPER = (0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)
TINY = 1e-12  # added to r, which is divided by
FARTHEST = 60.0  # of r: beyond it lie the subnormal numbers that slow LAPACK


@dataclass(frozen=True)
class Sites:
    """Places with all that the covariance asks of them. Every array leads with the places' axes."""

    positions: Floats  # (n, 3) metres
    axes: Floats  # (n, 3, 3): rows of east, north and up
    angles: Floats  # (n, faults), as `Barriers.angles`
    amplitudes: Floats  # (n,) s
    shapes: Floats  # (n, 3, 3) Σ, geocentric, with the determinant 1

    @classmethod
    def at(cls, positions: Floats, barriers: Barriers | None = None) -> Sites:
        """On ground that is equally rough everywhere."""
        count = len(positions)
        angles = barriers.angles(positions) if barriers else np.empty((count, 0))
        even = np.broadcast_to(np.eye(3), (count, 3, 3))
        return cls(positions, horizons(positions), angles, np.ones(count), even)

    def __len__(self) -> int:
        return len(self.positions)

    def take(self, rows: Indices | slice) -> Sites:
        return Sites(*(column[rows] for column in vars(self).values()))


class Part(NamedTuple):
    """Of the signal."""

    curl_free: float  # (mm/yr)², as is the next
    divergence_free: float
    length: float  # metres

    @property
    def mix(self) -> Floats:
        """(4, 4): from the entries of B to those of K."""
        return self.curl_free * np.eye(4) + self.divergence_free * QUARTER_TURN


class Pairs(NamedTuple):
    """What B takes from two sets of sites, whatever L. The 4 are ee, en, ne and nn."""

    distances: Floats  # (n, m): √(δᵀMδ)
    overlaps: Floats  # (4, n, m): aᵀM b, times all the factors before the bracket
    spans: Floats  # (4, n, m): (aᵀMδ)(bᵀMδ), likewise

    def block(self, length: float, smooth: bool, out: Floats | None = None) -> Floats:
        """(4, n, m): B."""
        along, across = profile(self.distances, length, smooth)
        out = np.multiply(self.overlaps, along, out=out)
        out -= self.spans * across
        return out

    def block_stretch(self, length: float, smooth: bool) -> Floats:
        """The derivative of `block` by log(length)."""
        r = self.distances / length + TINY
        decay = np.exp(-np.minimum(r, FARTHEST))
        along, across = (r * r, r - 2) if smooth else (r, 1 - 1 / r)
        return self.overlaps * (along * decay) - self.spans * (across * decay / length**2)


def profile(distances: Floats, length: float, smooth: bool) -> tuple[Floats, Floats]:
    """g, which is (1 + r) exp(−r) or exp(−r), and −g′/(r L²)."""
    minus = np.maximum(distances * (-1 / length) - TINY, -FARTHEST)
    decay = np.exp(minus)
    if smooth:
        return (1 - minus) * decay, decay * length**-2
    return decay, decay / minus * -(length**-2)


@dataclass(frozen=True)
class VectorCovariance:
    """The signal's two parts, and nugget · I + sigma_scale · (stated covariance) for the noise."""

    smooth: Part
    rough: Part
    nugget: float  # (mm/yr)²
    sigma_scale: float
    varying: bool = False  # whether the rough part takes the sites' amplitudes and shapes

    def noise(self, stated: Floats) -> Floats:
        """(n, 2, 2), like the stated covariances."""
        jitter = JITTER * (sum(self.smooth[:2]) + sum(self.rough[:2]))
        return (self.nugget + jitter) * np.eye(2) + self.sigma_scale * stated

    def pairs(self, one: Sites, other: Sites) -> tuple[Pairs, Pairs]:
        """Those of the smooth part and of the rough one."""
        even = even_pairs(one, other)
        return even, varying_pairs(one, other) if self.varying else even

    def between(self, smooth: Pairs, rough: Pairs) -> Floats:
        """(2, 2, n, m): K, between east and north at the first sites and at the second."""
        blocks = np.empty((2, *smooth.overlaps.shape))
        smooth.block(self.smooth.length, True, blocks[0])
        rough.block(self.rough.length, False, blocks[1])
        mixed = product(np.hstack([self.smooth.mix, self.rough.mix]), blocks.reshape(8, -1))
        return mixed.reshape(2, 2, *smooth.distances.shape)


def even_pairs(one: Sites, other: Sites) -> Pairs:
    """With M = I and s = 1. Sites with two leading axes pair up within each row."""
    chord, turns = _chord(one, other), _turns(one, other, 2)
    back = -_chord(other, one, 2).swapaxes(-1, -2)
    spans = chord[:2, None] * back
    pairs = Pairs(np.sqrt(_sum(chord, chord)), *map(_flat, (turns, spans)))
    return _weighted(pairs, _damping(one, other))


def varying_pairs(one: Sites, other: Sites) -> Pairs:
    """Worked in the axes of the first sites, with M = adj(S)/det(S) for S = (Σx + Σy)/2."""
    chord, turns = _chord(one, other), _turns(one, other, 3)
    axes = np.moveaxis(one.axes, -2, 0)
    forms = np.array([axes[i][..., None] * axes[j][..., None, :] / 2 for i, j in UPPER])
    own = (forms * one.shapes).sum(axis=(-1, -2))
    nine = other.shapes.reshape(*other.amplitudes.shape, 9)
    a, b, c, d, e, f = _dots(forms.reshape(*own.shape, 9), nine, own)
    adjugate = np.empty((3, 3, *a.shape))
    cofactors = (d, f, e, e), (c, e, b, f), (b, e, c, d), (a, f, c, c), (b, c, a, e), (a, d, b, b)
    for (i, j), (p, q, r, s) in zip(UPPER, cofactors):
        np.subtract(p * q, r * s, out=adjugate[i, j])
        adjugate[j, i] = adjugate[i, j]
    inverse = 1 / (a * adjugate[0, 0] + b * adjugate[0, 1] + c * adjugate[0, 2])
    pulled = np.einsum("ij...,j...->i...", adjugate, chord) * inverse  # Mδ
    factors = np.sqrt(inverse) * one.amplitudes[..., None] * other.amplitudes[..., None, :]
    overlaps = np.einsum("ik...,kj...->ij...", adjugate[:2], turns) * (factors * inverse)
    spans = (pulled[:2] * factors)[:, None] * np.einsum("k...,kj...->j...", pulled, turns)
    pairs = Pairs(np.sqrt(_sum(chord, pulled)), _flat(overlaps), _flat(spans))
    return _weighted(pairs, _damping(one, other))


def even_signal(covariance: VectorCovariance, one: Sites, other: Sites, weights: Floats) -> Floats:
    """(n, 2): K · weights for (2, m) weights, several times faster than through `between`."""
    origin, damping = other.positions[0], _damping(one, other)
    places, known = one.positions - origin, other.positions - origin
    east, north = other.axes[:, 0], other.axes[:, 1]
    pulls = weights[0, :, None] * east + weights[1, :, None] * north
    turned = weights[0, :, None] * north - weights[1, :, None] * east
    distances = spatial.distance.cdist(places, known)
    smooth, rough = covariance.smooth, covariance.rough
    profiles = np.array(
        [profile(distances, smooth.length, True), profile(distances, rough.length, False)]
    )
    profiles = profiles if damping is None else profiles * damping
    mixed = product(np.transpose([smooth[:2], rough[:2]]), profiles.reshape(2, -1))
    sums = []
    for (along, across), vectors in zip(mixed.reshape(profiles.shape), (pulls, turned)):
        across *= (known * vectors).sum(axis=1) - product(places, vectors.T)
        total = product(along, vectors) - product(across, known)
        sums.append(np.einsum("nij,nj->in", one.axes, total + places * across.sum(axis=1)[:, None]))
    return np.column_stack([sums[0][0] + sums[1][1], sums[0][1] - sums[1][0]])


def _dots(left: Floats, right: Floats, added: Floats | None = None) -> Floats:
    """(..., n, m): the dot products of (..., n, k) rows with (m, k) ones, or with (n₀, m, k) ones
    within each row. `added` has a number for each of the left."""
    if added is not None:
        left = np.concatenate([left, added[..., None]], axis=-1)
        right = np.concatenate([right, np.ones_like(right[..., :1])], axis=-1)
    if right.ndim > 2:
        return np.einsum("...rik,rjk->...rij", left, right)
    return product(left.reshape(-1, left.shape[-1]), right.T).reshape(*left.shape[:-1], len(right))


def _chord(one: Sites, other: Sites, count: int = 3) -> Floats:
    """(count, n, m): δ along the first sites' east, north and up."""
    axes = np.moveaxis(one.axes, -2, 0)[:count]
    return _dots(axes, other.positions, -(axes * one.positions).sum(axis=-1))


def _turns(one: Sites, other: Sites, count: int) -> Floats:
    """(count, 2, n, m): the second sites' east and north along the axes of the first."""
    axes = np.moveaxis(one.axes, -2, 0)[:count]
    return np.stack([_dots(axes, other.axes[..., axis, :]) for axis in (0, 1)], axis=1)


def _sum(one: Floats, other: Floats) -> Floats:
    return np.einsum("i...,i...->...", one, other)


def _flat(entries: Floats) -> Floats:
    return entries.reshape(4, *entries.shape[2:])


def _damping(one: Sites, other: Sites) -> Floats | None:
    """(n, m): the factor for the faults between them."""
    if not one.angles.shape[-1]:
        return None
    if one.angles.ndim > 2:
        return np.cos(one.angles[:, :, None] - other.angles[:, None]).prod(axis=-1)
    damping = np.ones((len(one), len(other)))
    damp(damping, one.angles, other.angles)
    return damping


def _weighted(pairs: Pairs, factors: Floats | None) -> Pairs:
    if factors is None:
        return pairs
    return Pairs(pairs.distances, pairs.overlaps * factors, pairs.spans * factors)
