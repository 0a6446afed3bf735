"""The least-squares solution of a network, by iteration on the full observation equations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear.cholesky import NotPositiveError
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network.model import Network, Observations
from geonet_plugin.core.network.solving.cofactors import Cofactors
from geonet_plugin.core.network.solving.datum import minimal_datum
from geonet_plugin.core.network.solving.equations import (
    State,
    design_matrix,
    residuals,
    sensitivities,
)
from geonet_plugin.core.network.solving.problem import LinearSystem, NetworkProblem, Solver
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import listed, tr

# What to add to values computed in the grid to get those on the ground, at given coordinates.
Corrections = Callable[[Observations, Floats], Floats]
MOST_ITERATIONS = 40
SETTLED = 1e-7  # metres
HELD_TOLERANCE = 1e-5  # metres


def flat(observations: Observations, coordinates: Floats) -> Floats:
    """The `Corrections` of values that are already in the grid: none."""
    return np.zeros(len(observations))


@dataclass(frozen=True)
class Adjustment:
    """The Gauss–Markov solution, with weights P = Q⁻¹. Precision in here is a priori."""

    network: Network  # the observations that took part
    problem: NetworkProblem
    state: State
    design: Matrix  # A: (observations, unknowns)
    residuals: Floats  # v: adjusted less observed, in metres or radians
    cofactors: Cofactors
    chi2: float  # vᵀ P v
    iterations: int
    conditions: object

    @property
    def dof(self) -> int:
        """Observations less unknowns, plus the datum defect."""
        return self.design.shape[0] - self.design.shape[1] + self.problem.datum.defect

    @property
    def sigma_ratio(self) -> float | None:
        """√(vᵀ P v / dof): the a posteriori sigma over the a priori; None without redundancy."""
        return (self.chi2 / self.dof) ** 0.5 if self.dof else None


def adjust(
    network: Network,
    problem: NetworkProblem,
    solver: Solver,
    corrections: Corrections = flat,
    start: Floats | None = None,
    progress: Progress = silent,
) -> Adjustment:
    """Gauss–Newton, from (points, 3) `start` values or else the problem's. The observations all
    have a standard deviation, and none of them is implied by others."""
    observations, unknowns = network.observations, problem.unknowns
    state = first = State.at(problem.start if start is None else start, observations)
    last = np.inf
    for done in range(MOST_ITERATIONS):
        design = design_matrix(observations, state.coordinates, unknowns)
        if not np.isfinite(design.data).all():
            break
        share = part(progress, 0.8 * (1 - 0.6**done), 0.8 * (1 - 0.6 ** (done + 1)))
        share(0)
        motions = problem.datum.motions(design, unknowns, state.coordinates)
        gaps = -residuals(observations, state, corrections(observations, state.coordinates))
        system = LinearSystem(network, design, gaps, minimal_datum(motions, unknowns))
        solution = None  # frees the last step's factor before the next is made
        try:
            share(0)
            solution = solver(problem, system, share)
        except (NotPositiveError, np.linalg.LinAlgError) as error:
            if not done:
                raise _ill_conditioned(network, problem, error) from None
            break
        share(1)
        anchors = problem.datum.anchors(motions)
        so_far = unknowns.gathered(state.coordinates - problem.start)
        step = solution.step - motions @ (anchors.T @ (so_far + solution.step))
        state = state.moved(unknowns, step)
        size = np.abs(step[unknowns.axes < 3]).max(initial=0)
        if not size < 1e8:
            break
        # The next step would be smaller than this one by at least the last ratio.
        if size < SETTLED or (done and size < 1e-3 and size * size < SETTLED * last):
            misfits = residuals(observations, state, corrections(observations, state.coordinates))
            progress(0.8)
            chi2 = float(misfits @ (weight_matrix(network) @ misfits))
            cofactors = solution.cofactors(part(progress, 0.8, 1)).in_datum(motions, anchors)
            return Adjustment(
                network,
                problem,
                state,
                design,
                misfits,
                cofactors,
                chi2,
                done + 1,
                solution.conditions,
            )
        last = size
    message = tr(
        "The adjustment does not converge. The largest misclosures at the start values: "
        "{misclosures}. Check these observations, their ids, and the points' coordinates."
    )
    raise InputError(message.format(misclosures=_largest_misclosures(network, first)))


def check_implied(network: Network, state: State, corrections: Corrections) -> None:
    """Held observations that took no part must agree with the result."""
    observations = network.observations
    misfits = residuals(observations, state, corrections(observations, state.coordinates))
    wrong = np.abs(in_metres(observations, state, misfits)) > HELD_TOLERANCE
    if wrong.any():
        message = tr(
            "With sd 0, these contradict the fixed points or other held observations: "
            "{observations}. Give them a standard deviation, or free a point."
        )
        raise InputError(message.format(observations=network.named(wrong)))


@formerly(it="observations")
def in_metres(observations: Observations, state: State, misfits: Floats) -> Floats:
    """(observations,) misfits, with an angle's as the shift across its sight."""
    per_metre = sensitivities(observations, state.coordinates) / 2**0.5
    sight = np.linalg.norm(
        state.coordinates[observations.targets] - state.coordinates[observations.stations], axis=1
    )
    lever = np.where(observations.trait("raised"), sight, 1 / np.where(per_metre > 0, per_metre, 1))
    return misfits * np.where(observations.trait("angular"), lever, 1)


def _largest_misclosures(network: Network, state: State) -> str:
    observations = network.observations
    misfits = residuals(observations, state)
    worst = np.argsort(
        -np.nan_to_num(np.abs(in_metres(observations, state, misfits))), kind="stable"
    )[:5]
    angular = observations.trait("angular")
    return listed(
        f"{network.describe(row)} "
        + (f"{np.degrees(misfits[row]):+.4f}°" if angular[row] else f"{misfits[row]:+.3f} m")
        for row in worst
    )


def _ill_conditioned(network: Network, problem: NetworkProblem, error: Exception) -> InputError:
    message = tr(
        "The standard deviations around {points} differ too much, or the geometry is too weak, to "
        "compute with. Use sd 0 for an exact observation, and 'use' 0 for a worthless one."
    )
    if isinstance(error, NotPositiveError):
        points = problem.unknowns.owners[[error.args[0]]]
    else:
        points = network.observations.targets[[network.observations.sds.argmax()]]
    return InputError(message.format(points=network.points.named(points)))
