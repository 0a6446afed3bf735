"""Damped least squares from poor start values, for many separate trials at once."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, FREE, NONE, Network, Observations, Points
from geonet_plugin.core.network.solving.equations import State, Unknowns, design_matrix, residuals
from geonet_plugin.core.scipy_modules import sparse, sparse_linalg

LEAST_ANGLE_SD = 2e-5  # radians
LEAST_LENGTH_SD = 0.003  # metres
MOST_STEPS = 40


def loose_network(observations: Observations, coordinates: Floats, free: Mask) -> Network:
    """Only the `free` ones of the (points, 3) coordinates can move. No sd is missing, nor so small
    that its observation would hold the others back."""
    count = len(coordinates)
    points = Points(
        np.full(count, ""), coordinates, np.where(free, FREE, FIXED), np.ones(count, int)
    )
    lengths = observations.values * observations.are(kinds.DISTANCE, kinds.SLOPE)
    least = np.where(
        observations.trait("angular"), LEAST_ANGLE_SD, LEAST_LENGTH_SD + LEAST_ANGLE_SD * lengths
    )
    return Network(points, replace(observations, sds=np.fmax(observations.sds, least)))


def open_ends(network: Network) -> Mask:
    """(3, rows): at which of its ends an observation needs a coordinate that is missing."""
    observations, missing = network.observations, np.isnan(network.points.coordinates)
    lacking, ends = np.zeros((3, len(observations)), bool), observations.ends
    for kind, rows in observations.by_kind():
        lacking[:, rows] = np.any(missing[:, kind.axes], axis=1)[ends[:, rows]]
    return lacking


def misfits(observations: Observations, coordinates: Floats) -> Floats:
    """(observations,) in sds, without a sign; 0 where a coordinate is missing."""
    gaps = residuals(observations, State.at(coordinates, observations))
    return np.nan_to_num(np.abs(gaps / observations.sds))


def copies(network: Network, count: int) -> Network:
    """Side by side: point p of copy c is c · points + p."""
    points, observations = network.points, network.observations
    copy = np.arange(count).repeat(len(observations))
    tiled = observations.take(np.tile(np.arange(len(observations)), count))

    def shifted(numbers: Indices, step: int) -> Indices:
        return np.where(numbers == NONE, NONE, numbers + copy * step)

    rows = np.tile(np.arange(len(points)), count)
    return Network(
        Points(*(column[rows] for column in vars(points).values())),
        replace(
            tiled,
            stations=shifted(tiled.stations, len(points)),
            targets=shifted(tiled.targets, len(points)),
            backsights=shifted(tiled.backsights, len(points)),
            sets=shifted(tiled.sets, observations.sets.max(initial=NONE) + 1),
        ),
    )


def fitted(
    network: Network, trials: Indices, pulse: Callable[[], None], steps: int = MOST_STEPS
) -> tuple[Floats, Floats]:
    """Levenberg–Marquardt from the network's coordinates. `trials` numbers its separate parts, for
    each point. Gives the (points, 3) coordinates, and the χ² of each trial."""
    count = trials.max() + 1
    state = State.at(network.points.coordinates, network.observations)
    set_trials = np.zeros(len(state.orientations) + 1, int)
    set_trials[network.observations.sets] = trials[network.observations.targets]

    def chi2(observations: Observations, state: State) -> Floats:
        squares = (residuals(observations, state) / observations.sds) ** 2
        return np.bincount(trials[observations.targets], squares, count).astype(float)

    costs, damping = chi2(network.observations, state), np.full(count, 1e-3)
    moving = costs > 0
    for _ in range(steps):
        pulse()
        network = network.only(moving[trials[network.observations.targets]])
        unknowns = Unknowns.of(network)
        if not len(unknowns):
            break
        sets = len(unknowns.orientations)  # the last ones may have come to rest
        state = State(state.coordinates, state.orientations[:sets])
        step = _step(network.observations, state, unknowns, damping[trials[unknowns.owners]])
        tried = state.moved(unknowns, step)
        gains = costs - chi2(network.observations, tried)
        better = moving & (gains > 0)
        state = State(
            np.where(better[trials, None], tried.coordinates, state.coordinates),
            np.where(better[set_trials[:sets]], tried.orientations, state.orientations),
        )
        costs = costs - np.where(better, gains, 0)
        damping = np.where(better, np.maximum(damping / 10, 1e-12), damping * 10)
        moving &= (np.abs(gains) > 1e-3 * costs + 1e-6) & (damping < 1e4)
    return state.coordinates, costs


def refitted(network: Network, pulse: Callable[[], None], steps: int) -> Floats:
    """Its (points, 3) coordinates, fitted to the observations that need no missing one."""
    closed = network.only(~np.any(open_ends(network), axis=0))
    return fitted(closed, np.zeros(len(network.points), int), pulse, steps)[0]


def _step(observations: Observations, state: State, unknowns: Unknowns, damping: Floats) -> Floats:
    design = sparse.diags(1 / observations.sds) @ design_matrix(
        observations, state.coordinates, unknowns
    )
    design.data[~np.isfinite(design.data)] = 0  # of a sight without length
    normal = design.T @ design
    # A point is damped alike in all directions, also in those in which nothing holds it.
    is_turn, diagonal = unknowns.axes == 3, normal.diagonal()
    stiffness = np.bincount(unknowns.owners, diagonal * ~is_turn)[unknowns.owners]
    normal = normal + sparse.diags(damping * np.where(is_turn, diagonal, stiffness) + 1e-12)
    try:
        factor = sparse_linalg.splu(
            normal.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
    except RuntimeError:  # singular; without a step there is no gain, which ends the fit
        return np.zeros(len(unknowns))
    gaps = -residuals(observations, state) / observations.sds
    return factor.solve(np.asarray(design.T @ np.nan_to_num(gaps)))
