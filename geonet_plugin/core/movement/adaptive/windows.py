"""How the local amplitude and the noise of a large set vary, from windows of near points."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Tree, slices
from geonet_plugin.core.movement.adaptive.nested import Nested
from geonet_plugin.core.movement.barriers import damp
from geonet_plugin.core.movement.predicting import patches
from geonet_plugin.core.movement.predicting.local import shuffled
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import blas, lapack, sparse, spatial

WINDOW = 64  # stations
WINDOWS = 2500  # about so many, unless each station would be in over four, or under half in none
NOISES = np.arange(-4, 8.1, 0.25)  # logarithms of the factor on the noise variance
RATIOS = np.arange(-12, 14.1, 0.5)  # and of that on the local variance, over the noise's
DENSITIES = 3
ROUNDS = 40
PASSES = 3
BY_CHANCE, STRIKING = 0.05, 3.0  # gains in the log-likelihood of a window
ALONE = 0.02  # the chance that a window is unlike all its neighbours
WIDEST = 5.0  # a window's reach, in distances to the fourth neighbour
BLENDED = 12  # windows of one size at a place
ALIKE = 3.0  # the most ratio of two radii of one size
FARTHEST = 5.0  # radii, beyond which a window has no weight
FAINT = 0.02  # the weight of the whole set's mean, which rules far from every window


class Roughness:
    """Scales that are known at the windows' centres, and blended smoothly between them."""

    def __init__(self, centres: Floats, radii: Floats, logs: Floats, usual: Floats) -> None:
        """(windows, 3) centres and (windows,) radii in metres; (2, windows) logarithms of the local
        amplitude and of the factor on the noise variance; and (2, 1) of the whole set."""
        # Each size has its own nearest, or a cluster's many windows would hide the wide ones.
        sizes = np.floor(np.log(radii.max() / radii) / np.log(ALIKE))
        chosen = {size: sizes == size for size in np.unique(sizes)}
        self._usual = usual
        self._sizes = [
            (spatial.cKDTree(centres[rows]), radii[rows], logs[:, rows], ALIKE**size)
            for size, rows in chosen.items()
        ]

    def __call__(self, positions: Floats) -> Floats:
        """As `Covariance.scales`."""
        sums = np.tile(FAINT * self._usual, len(positions))
        total = np.full(len(positions), FAINT)
        for centres, radii, logs, say in self._sizes:
            reach = FARTHEST * radii.max()
            for rows in slices(len(positions), 100_000):
                away, near = centres.query(positions[rows], BLENDED + 1, distance_upper_bound=reach)
                away, near = np.minimum(away, reach), np.minimum(near, len(radii) - 1)
                # A window's weight is 0 by the time that another takes its place among the nearest.
                taper = (1 - (away / (away[:, -1:] + 1e-9)) ** 2) ** 2
                weights = say * taper * np.exp(-((away / radii[near]) ** 2))
                sums[:, rows] += np.einsum("ij,kij->ki", weights, logs[:, near])
                total[rows] += weights.sum(axis=1)
        return np.exp(sums / total)


def roughness(
    problem: CollocationProblem, nested: Nested, progress: Progress
) -> tuple[Roughness, float]:
    """The scales of a covariance whose own are ignored, and the log-likelihood that they gain over
    the best that are the same everywhere.

    A window alone says little. So the distribution of the scales over the map is estimated from all
    windows (Kiefer and Wolfowitz, 1956), and each gets its posterior mean under that.
    """
    stations = problem.stations
    centres, windows, radii = _windows(stations)
    noise = problem.noise(nested, np.ones(len(stations))) + problem.extra_noise
    stretched = problem.stretched(stations.positions, nested)
    table = np.empty((len(windows), len(NOISES) * len(RATIOS)), np.float32)
    totals = np.zeros(table.shape[1])
    for batch in reporting(list(slices(len(windows), 100)), progress):
        chains = [
            _chain(problem, nested, stretched[rows], noise[rows], rows) for rows in windows[batch]
        ]
        logs = _log_likelihoods(np.array(chains))
        table[batch] = np.exp(np.maximum(logs, -60).astype(np.float32))
        totals += logs.sum(axis=0)

    prior = np.full(table.shape[1], 1 / table.shape[1], np.float32)
    for _ in range(ROUNDS):
        progress(1)
        evidences = np.einsum("ij,j->i", table, prior)
        prior = np.maximum(prior * np.einsum("ij,i->j", table, 1 / evidences) / len(table), 1e-9)
    repeats = windows.size / len(np.unique(windows))
    evidences = np.log(np.einsum("ij,j->i", table, prior))
    # Windows share their long waves, so each gains a little even on even ground. One small bowl
    # gains less in all than that allowance, but all of it in a few windows.
    striking = evidences - np.log(table[:, totals.argmax()]) - STRIKING
    everywhere = evidences.sum(dtype=float) - totals.max() - BY_CHANCE * len(table)
    gain = float(max(everywhere, striking.clip(0).sum()))

    likely, tree = prior > 1e-8, spatial.cKDTree(centres)
    factors = np.exp([np.add.outer(NOISES, RATIOS).ravel(), NOISES.repeat(len(RATIOS))])
    posterior = _with_neighbours(tree, table[:, likely], prior[likely])
    means = np.einsum("ij,kj->ki", posterior, factors[:, likely].astype(np.float32))
    halves = np.array([[0.5], [1]])
    usual = halves * np.log(means.mean(axis=1, keepdims=True))
    return Roughness(centres, radii, halves * np.log(means), usual), gain / repeats


def _windows(stations: Stations) -> tuple[Floats, Indices, Floats]:
    """(windows, 3) centres, (windows, WINDOW) rows, and how many metres each speaks for. Scattered
    stations between dense clusters, which no window reaches, get windows of their own."""
    share = np.clip(2 * len(stations) / WINDOW / WINDOWS, 0.5, 2)
    rows = shuffled(stations)
    found: list[tuple[Floats, Indices, Floats]] = []
    while len(rows) >= WINDOW and len(found) < DENSITIES:
        some = stations.take(rows)
        groups = patches.split(some.positions, int(share * WINDOW))
        centres = np.array([some.positions[group].mean(axis=0) for group in groups])
        away, windows = map(np.asarray, some.tree.query(centres, WINDOW))
        # By the spacing, since a window across a gap is wide without knowing more. But stations in
        # clumps have next to none, and their windows must still meet.
        nearest = some.tree.query(some.positions[windows[:, ::8]], [5])[0]
        tree = spatial.cKDTree(centres)
        apart = np.ravel(tree.query(centres, [4])[0])
        known = np.maximum(WIDEST * np.median(nearest, axis=(1, 2)), apart)
        radii = np.minimum(away[:, -1], known) + 1e-9
        found.append((centres, rows[windows], radii))
        distances, closest = tree.query(some.positions)
        rows, share = rows[distances > 2 * radii[closest]], 0.25
    centres, windows, radii = map(np.concatenate, zip(*found))
    return centres, windows, radii


def _with_neighbours(centres: Tree, table: Floats, prior: Floats) -> Floats:
    """(windows, scales): the posterior of each, from the likelihoods in `table` and a prior that is
    mostly what its neighbours found. Alone, quiet ground would be mottled by chance."""
    count = min(BLENDED, len(table))
    near = np.asarray(centres.query(centres.data, list(range(1, count + 1)))[1]).ravel()
    shares = np.full(len(near), (1 - ALONE) / count, np.float32)
    mean = sparse.csr_matrix((shares, near, np.arange(len(table) + 1) * count), (len(table),) * 2)
    posterior = table * prior
    for _ in range(PASSES):
        posterior /= posterior.sum(axis=1, keepdims=True)
        posterior = table * (mean @ posterior + ALONE * prior)
    return posterior / posterior.sum(axis=1, keepdims=True)


def _chain(
    problem: CollocationProblem, nested: Nested, stretched: Floats, noise: Floats, rows: Indices
) -> Floats:
    """(2, WINDOW − 1): the local part T of one window's differences, in a basis in which the rest
    is I, T is tridiagonal, and only the first value is not 0. The rows are T's diagonal, and the
    squares of that value and of T's off-diagonal. It is quicker to find than eigenvectors.
    """
    distance = spatial.distance.cdist(stretched, stretched)
    local, rest = nested.local.signal(distance), nested.signal(distance)
    if problem.barriers:
        angles = problem.barriers.angles(problem.stations.positions[rows])
        damp(local, angles, angles)
        damp(rest, angles, angles)
    rest[np.diag_indices(len(rows))] += noise
    base = noise.argmin()
    others = np.flatnonzero(np.arange(len(rows)) != base)
    local, rest = (
        (part - part[base] - part[:, base, None] + part[base, base])[others][:, others]
        for part in (local, rest)
    )
    factor, failed = lapack.dpotrf(rest, lower=True)
    if failed:
        return np.zeros((2, len(others)))
    values, bordered = problem.stations.values[rows], np.zeros((len(rows), len(rows)), order="F")
    bordered[1:, 0] = blas.dtrsv(factor, values[others] - values[base], lower=True)
    bordered[1:, 1:] = lapack.dsygst(local, factor, lower=True)[0]
    _, diagonal, beside, *_ = lapack.dsytrd(bordered, lower=True, overwrite_a=True)
    return np.array([diagonal[1:], beside**2])


def _log_likelihoods(chains: Floats) -> Floats:
    """(windows, NOISES × RATIOS), each window's less its greatest, from (windows, 2, WINDOW − 1).

    The pivots of I + ratio × T, from the last up, give its determinant and its inverse's corner.
    """
    ratios, (diagonals, squares) = np.exp(RATIOS), chains.transpose(1, 2, 0)[..., None]
    carried, log_determinants = np.zeros((2, len(chains), len(ratios)))
    for diagonal, square in zip(diagonals[::-1], squares[::-1]):
        pivots = np.maximum(1 + ratios * diagonal - ratios**2 * carried, 1)
        carried, log_determinants = square / pivots, log_determinants + np.log(pivots)
    noises = NOISES[:, None, None]
    logs = -(np.exp(-noises) * carried + log_determinants + len(diagonals) * noises) / 2
    logs = logs.transpose(1, 0, 2).reshape(len(chains), -1)
    return logs - logs.max(axis=1, keepdims=True)
