"""Up and east from radar rates along two lines of sight, cell by cell.

A point measures v = l · (east, north, up), where l is the unit vector from the ground to the
satellite. Orbits run nearly north and south, so l has little north in it, and that is assumed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Texts, round_step
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.groups import firsts_of, labels_of, means_of
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.core.text import listed, tr

LEAST_CELL = 100.0  # metres: the automatic size, where the points are dense
LEAST_ANGLE = np.radians(20)  # between the two views; there east is four times as noisy as a point
LENGTH_TOLERANCE = 0.02  # of a unit vector that was written with two decimals
BORROWED_FREEDOM = 2  # what the scatter of all cells counts for, beside a cell's own
LEAST_VARIANCE = 1e-12  # keeps the weights of exact data finite


@dataclass(frozen=True)
class Track:
    """The points that one geometry sees. Rates and sigmas share a unit."""

    name: str
    ids: Texts
    places: Floats  # (n, 2) metres in a plane
    rates: Floats  # positive towards the satellite
    sigmas: Floats  # zeros where none is stated
    sights: Floats  # (n, 3): east, north and up of the unit vector towards the satellite

    def __post_init__(self) -> None:
        skewed = np.abs(np.linalg.norm(self.sights, axis=1) - 1) > LENGTH_TOLERANCE
        of_length = tr(
            "{layer}: the line of sight of {ids} is not a unit vector. Check los_e, los_n and "
            "los_u."
        )
        of_sense = tr(
            "{layer}: the line of sight of {ids} points down. It must point from the ground to "
            "the satellite: negate los_e, los_n and los_u, and make sure that v_los is positive "
            "towards the satellite."
        )
        of_sigma = tr("{layer}: s_los of {ids} is negative. Set unknown sigmas to NULL.")
        faults = (
            (of_length, skewed),
            (of_sense, self.sights[:, 2] <= 0),
            (of_sigma, self.sigmas < 0),
        )
        for message, wrong in faults:
            if wrong.any():
                raise InputError(message.format(layer=self.name, ids=listed(self.ids[wrong])))


@dataclass(frozen=True)
class Decomposition:
    """A row for each cell that is seen from both sides. Up comes first, then east."""

    cells: Indices  # (cells, 2): column and row, counted from the plane's origin
    places: Floats  # (cells, 2): midway between the centres of the two tracks' points
    velocities: Floats  # (cells, 2)
    covariances: Floats  # (cells, 2, 2); NaN where sigmas lack, and no cell shows a scatter
    per_north: Floats  # (cells, 2): what one more unit of assumed north velocity adds
    scatter: Floats  # of a cell's points, beyond their sigmas
    counts: Indices  # (cells, 2): the points of each track
    one_sided: int  # the cells that are left out


def sights_of(incidence: Floats, heading: Floats) -> Floats:
    """(n, 3) of a radar that looks to the right. In radians: `incidence` from the vertical, and
    `heading` of the flight, clockwise from north."""
    level = np.sin(incidence)
    return np.column_stack([-level * np.cos(heading), level * np.sin(heading), np.cos(incidence)])


def default_cell(first: Track, second: Track) -> float:
    """A round size in metres, at which most points of the sparser track find a partner.

    Its own spacing bounds the size, so that tracks of different regions stay apart."""
    few, many = sorted((first.places, second.places), key=len)
    probes = few[:: len(few) // 2000 + 1]
    across = spatial.cKDTree(many, balanced_tree=False).query(probes)[0]
    own = spatial.cKDTree(few, balanced_tree=False).query(probes, [min(2, len(few))])[0]
    return round_step(max(LEAST_CELL, 3 * min(float(np.median(across)), float(np.median(own)))))


def decompose(first: Track, second: Track, size: float, north: float = 0) -> Decomposition:
    """Weighted least squares in squares of `size` metres, with `north` as the north velocity.

    A point's variance is its sigma squared plus the square of its cell's scatter.
    """
    places, rates, sigmas, sights = (
        np.concatenate([getattr(first, name), getattr(second, name)])
        for name in ("places", "rates", "sigmas", "sights")
    )
    sides = np.repeat([0, 1], [len(first.rates), len(second.rates)])
    squares = np.floor(places / size).astype(np.int64)
    labels = labels_of(*squares.T)
    leans = _means(labels, sides, np.arctan2(sights[:, 0], sights[:, 2]))
    solvable = _from_both_sides(leans, first.name, second.name, size)
    used = solvable[labels]
    cells, sides = (np.cumsum(solvable) - 1)[labels[used]], sides[used]
    design, northward = sights[used][:, [2, 0]], sights[used, 1]
    reduced, stated = rates[used] - north * northward, sigmas[used] ** 2
    scatter = _excess_variance(cells, design, reduced, stated)
    fit = _Fit(cells, design, 1 / (stated + scatter[cells]).clip(LEAST_VARIANCE))
    has_errors = stated.all() or len(cells) > 2 * len(scatter)
    return Decomposition(
        squares[used][firsts_of(cells)],
        np.column_stack([_means(cells, sides, axis).mean(axis=1) for axis in places[used].T]),
        fit.solve(reduced),
        fit.covariances * (1 if has_errors else np.nan),
        -fit.solve(northward),
        np.sqrt(scatter),
        np.bincount(2 * cells + sides).reshape(-1, 2),
        int((~solvable).sum()),
    )


class _Fit:
    """Two unknowns in each cell."""

    def __init__(self, cells: Indices, design: Floats, weights: Floats) -> None:
        self._cells, self._design, self._weighted = cells, design, design * weights[:, None]
        normals = [self._sums(column) for column in design.T]
        self.covariances: Floats = np.linalg.inv(np.stack(normals, axis=1))

    def solve(self, values: Floats) -> Floats:
        return np.einsum("cij,cj->ci", self.covariances, self._sums(values))

    def residuals(self, values: Floats) -> Floats:
        return values - np.einsum("ni,ni->n", self._design, self.solve(values)[self._cells])

    def redundancies(self) -> Floats:
        covariances = self.covariances[self._cells]
        return 1 - np.einsum("ni,nij,nj->n", self._design, covariances, self._weighted)

    def _sums(self, values: Floats) -> Floats:
        return np.column_stack([np.bincount(self._cells, row * values) for row in self._weighted.T])


def _excess_variance(cells: Indices, design: Floats, values: Floats, stated: Floats) -> Floats:
    """(cells,): the τ² by which the points' variances exceed the `stated` s².

    For any weights w, the residuals e and redundancies r have E Σ w e² = Σ w r (s² + τ²). A cell
    of few points says little of its τ², and one of two nothing, so each borrows from the mean.
    """
    weights = 1 / (stated + (np.median(stated) or 1))
    fit, freedom = _Fit(cells, design, weights), np.bincount(cells) - 2
    shares = weights * fit.redundancies()
    excess = np.bincount(cells, weights * fit.residuals(values) ** 2 - shares * stated)
    own = freedom * excess / np.where(freedom > 0, np.bincount(cells, shares), 1)
    usual = max(own.sum() / max(freedom.sum(), 1), 0)
    return np.maximum((own + BORROWED_FREEDOM * usual) / (freedom + BORROWED_FREEDOM), 0)


def _means(cells: Indices, sides: Indices, values: Floats) -> Floats:
    """(cells, 2): of each track; NaN where it has no point."""
    return means_of(2 * cells + sides, values, 2 * int(cells.max()) + 2).reshape(-1, 2)


def _from_both_sides(leans: Floats, first: str, second: str, size: float) -> Mask:
    """(cells,), from the (cells, 2) angles by which the lines of sight lean to the east."""
    if np.isnan(leans).any(axis=1).all():
        message = tr(
            "No cell of {size:g} m holds points of both {first} and {second}. Check that they "
            "cover the same ground, and their CRSs; or enlarge 'Cell size' (CELL_SIZE)."
        )
        raise InputError(message.format(size=size, first=first, second=second))
    one, other = np.nan_to_num(leans).T
    opposed: Mask = (one * other < 0) & (np.abs(one - other) >= LEAST_ANGLE)
    if not opposed.any():
        message = tr(
            "{first} and {second} have the same geometry: they see the ground from one side, so "
            "up cannot be told from east. Give one ascending and one descending track."
        )
        raise InputError(message.format(first=first, second=second))
    return opposed
