"""Down-weighting: a station that its neighbours contradict gets a larger noise variance."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationSystem
from geonet_plugin.core.progress import Progress

CLIP = 2  # holds z at the limit, so a fit still sees that the tails exist
SUPPRESS = 4  # leaves a gross error next to no pull on the field
MOST_GROWTH = 1e10  # of a variance; beyond it the station's own would be lost in rounding
MAX_ROUNDS = 60
SEVERAL = 3  # stations make a feature; among many blunders, two are neighbours by chance
NEIGHBOURS = 6
CLEAR_Z = 2.0
MOST_UNLIKE = 10  # a neighbour that moves this much less is no support


def extra_noise(system: CollocationSystem, limit: float, power: int, progress: Progress) -> Floats:
    """(stations,): the variance to add to each station of a system that has none added yet.

    Past `limit`, a station's leave-one-out variance grows by (z / limit) ** power, so there is no
    jump at the limit.
    """
    return agreed_noise([system], np.ones(1), limit, power, progress)


def agreed_noise(
    systems: Sequence[CollocationSystem],
    shares: Floats,
    limit: float,
    power: int,
    progress: Progress,
) -> Floats:
    """As `extra_noise`, for the mean of several systems of the same stations."""
    projectors = [system.projector(lambda: progress(0)) for system in systems]
    for projector in projectors:
        lone = np.flatnonzero(projector.diagonal() < 1e-10 * np.median(projector.diagonal()))
        # Nothing predicts the only station of a source, and it has no residual.
        projector[lone, lone] = 1
    extra: Floats = np.zeros(len(projectors[0]))
    for done in range(MAX_ROUNDS):
        progress(done / MAX_ROUNDS)
        found = np.array([_leave_one_out(*pair, extra) for pair in zip(projectors, systems)])
        residuals, variances = mixed(shares, found[:, 0], found[:, 1])
        excess = (np.abs(residuals) / np.sqrt(variances) / limit) ** power
        wanted = variances * np.clip(excess - 1, 0, MOST_GROWTH)
        # A gross error also makes its neighbours look wrong, so the worst are dealt with first.
        waiting = extra == 0
        wanted[waiting & (excess < excess[waiting].max(initial=0) / 1.4**power)] = 0
        if np.allclose(wanted, extra, rtol=1e-4, atol=1e-4 * variances.min()):
            break
        extra = wanted
    return extra


def mixed(shares: Floats, means: Floats, variances: Floats) -> tuple[Floats, Floats]:
    """The mean and the variance of a mixture, whose members run along the first axis."""
    mean = np.einsum("i,i...->...", shares, means)
    return mean, np.einsum("i,i...->...", shares, variances + (means - mean) ** 2)


def supported(stations: Stations, residuals: Floats, z: Floats, chosen: Mask) -> Mask:
    """(stations,): those of the `chosen` that are part of a feature, because several neighbours
    leave a field the same way, clearly and by a like amount."""
    rows, found = np.flatnonzero(chosen), np.zeros(len(stations), bool)
    others, own = stations.neighbours(rows, NEIGHBOURS), residuals[rows, None]
    alike = (residuals[others] * own > own**2 / MOST_UNLIKE) & (np.abs(z[others]) > CLEAR_Z)
    several = alike.sum(axis=1) + 1 >= SEVERAL
    found[rows] = several
    # The supporters belong to it too, even one at its end that has few neighbours in it.
    supporters = alike & several[:, None] & (np.abs(residuals[others]) < MOST_UNLIKE * np.abs(own))
    found[others[supporters]] = True
    return found & chosen


def _leave_one_out(
    projector: Floats, system: CollocationSystem, extra: Floats
) -> tuple[Floats, Floats]:
    """Residuals and variances under the extra noise, by Woodbury's identity."""
    rows = np.flatnonzero(extra)
    columns = projector[:, rows] + projector[rows].T
    columns[rows, np.arange(len(rows))] /= 2
    inverse = np.linalg.inv(columns[rows] + np.diag(1 / extra[rows]))
    gain = product(inverse, columns.T)
    weights = system.weights - gain.T @ system.weights[rows]
    precision = projector.diagonal() - np.einsum("ij,ji->i", columns, gain)
    variances = 1 / np.maximum(precision, 1e-12 * projector.diagonal())
    residuals = weights * variances
    # At the down-weighted stations those differences cancel; these equal forms have none.
    share = gain[:, rows].diagonal()
    residuals[rows] = inverse @ system.weights[rows] / share
    variances[rows] = inverse.diagonal() / share
    least = np.minimum(system.noise, 1 / projector.diagonal())  # shared noise is partly foretold
    return residuals, np.maximum(variances, least)
