"""What is lost by forming angles from directions, and then taking them as independent."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import NONE, Network
from geonet_plugin.core.network.quality.precision import point_errors
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.solving.adjustment import Adjustment, adjust
from geonet_plugin.core.network.solving.problem import NetworkProblem
from geonet_plugin.core.network.weights import covariance_matrix, weight_matrix
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import linalg, sparse

MOST_UNKNOWNS = 2000


@dataclass(frozen=True)
class FormedAngles:
    """Errors are the weakest point's, and conditions those of the coordinates' covariance."""

    rigorous_error: float
    claimed_error: float  # by the adjustment that ignores the correlations
    true_error: float  # of its result
    worst_loss: float  # the largest ratio, over all points, of the true error to the rigorous one
    rigorous_condition: float
    claimed_condition: float


def formed_angles(rigorous: Adjustment, progress: Progress) -> FormedAngles | None:
    """With angles from each set's first direction. None without a set of three directions, with
    held directions, and for a large network."""
    network, observations = rigorous.network, rigorous.network.observations
    _, firsts, sets = np.unique(observations.sets, return_index=True, return_inverse=True)
    firsts, rows, oriented = firsts[sets], np.arange(len(observations)), observations.sets != NONE
    large = len(rigorous.problem.unknowns) > MOST_UNKNOWNS
    if large or np.bincount(sets, oriented).max() < 3 or (observations.sds[oriented] == 0).any():
        return None
    kept = ~oriented | (observations.targets != observations.targets[firsts])
    first = sparse.csr_matrix((1.0 * oriented, (rows, firsts)), (len(observations),) * 2)
    forming = (sparse.identity(len(observations)) - first).tocsr()[kept]
    covariances = forming @ covariance_matrix(network) @ forming.T
    angles = replace(
        observations,
        kinds=np.where(oriented, kinds.ANGLE.code, observations.kinds),
        backsights=np.where(oriented, observations.targets[firsts], observations.backsights),
        sets=np.full(len(observations), NONE),
    )
    others = ~oriented[network.pairs].any(axis=0)
    naive = Network(network.points, angles, network.pairs[:, others], network.correlations[others])
    naive = simulated(naive.only(kept).with_observations(sds=covariances.diagonal() ** 0.5))
    problem = NetworkProblem.of(naive, rigorous.state.coordinates, progress=part(progress, 0, 0.3))
    found = adjust(naive, problem, parametric.solve, progress=part(progress, 0.3, 0.6))
    columns = np.append(np.arange(len(problem.unknowns)), NONE)[problem.unknowns.coordinates]
    best = np.nan_to_num(point_errors(rigorous).position)
    if not best.any() or len(problem.unknowns) != (rigorous.problem.unknowns.axes < 3).sum():
        return None

    claimed = found.cofactors.times(np.eye(len(problem.unknowns)))
    gains = weight_matrix(naive) @ (found.design @ claimed)
    variances = np.append(np.einsum("ij,ij->j", gains, covariances @ gains), 0)
    true = np.sqrt(variances[columns[:, :2]].sum(axis=1))
    exact = rigorous.cofactors.times(np.eye(len(rigorous.problem.unknowns), len(claimed)))
    nulls = problem.datum.defect + (observations.sds == 0).sum()
    spectra = [linalg.eigvalsh(matrix[: len(claimed)])[nulls:] for matrix in (exact, claimed)]
    return FormedAngles(
        best.max(),
        float(np.nanmax(point_errors(found).position)),
        true.max(),
        (true[best > 1e-9] / best[best > 1e-9]).max(),
        *(values[-1] / values[0] for values in spectra),
    )
