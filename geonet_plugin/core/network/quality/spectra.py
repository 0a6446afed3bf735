"""The eigenvalues of both methods' normal equations, and what makes them spread.

Everything is scaled to metres: an angle as the shift across its sight, and an orientation as that
across its set's typical sight. Without such a choice a condition number means nothing.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.linear import dense
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.network.model import NONE, Network
from geonet_plugin.core.network.solving import condition, parametric
from geonet_plugin.core.network.solving.adjustment import Adjustment, adjust, in_metres
from geonet_plugin.core.network.solving.datum import minimal_datum
from geonet_plugin.core.network.weights import covariance_matrix, weight_matrix
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.scipy_modules import linalg, sparse, sparse_linalg
from geonet_plugin.core.text import tr

DENSE = 2000  # rows of a matrix whose whole spectrum is computed
Operator = Callable[[Floats], Floats]  # a symmetric matrix times columns


@dataclass(frozen=True)
class Spectrum:
    """The eigenvalues of a symmetric matrix."""

    values: Floats  # falling; for a large matrix only the first and the last
    whole: bool = True

    @property
    def condition(self) -> float:
        """The largest over the least."""
        return float(self.values[0] / self.values[-1])


@dataclass(frozen=True)
class Method:
    """The spectra of one method's normal matrix."""

    actual: Spectrum
    geometry: Spectrum  # with equal, uncorrelated errors of 1 m


@dataclass(frozen=True)
class Conditioning:
    """Of AᵀPA, of B Q Bᵀ, and of the observations' own covariances."""

    parametric: Method
    condition: Method | None  # None without redundancy, or beyond that method's size
    observed: Spectrum  # of the covariance matrix, without held observations
    adjusted: Spectrum | None  # of that of the adjusted observations, without its zeros

    @classmethod
    def of(cls, adjustment: Adjustment, progress: Progress) -> Conditioning:
        network, observations = adjustment.network, adjustment.network.observations
        if (
            len(adjustment.problem.unknowns)
            <= adjustment.problem.datum.defect + (observations.sds == 0).sum()
        ):
            raise InputError(tr("The network has no unknown to solve for. Free some points."))
        levers = in_metres(observations, adjustment.state, np.ones(len(observations)))
        plain = Network(network.points, observations).with_observations(
            sds=(observations.sds > 0) / levers
        )
        equal = adjust(plain, adjustment.problem, parametric.solve, progress=part(progress, 0, 0.1))

        def pulse() -> None:
            progress(0.1)

        by_parameters = Method(*(_parametric(one, levers, pulse) for one in (adjustment, equal)))
        progress(0.5)
        by_conditions = _by_conditions(adjustment, plain, levers, part(progress, 0.5, 0.9))
        return cls(by_parameters, by_conditions, *_of_observations(adjustment, levers, pulse))


def largest(operator: Operator, size: int, pulse: Callable[[], None]) -> tuple[float, Floats]:
    """The largest eigenvalue of a (size, size) operator, and its unit vector."""
    if size < 40:
        values, vectors = linalg.eigh(operator(np.eye(size)))
        return float(values[-1]), vectors[:, -1]

    def times(vector: Floats) -> Floats:
        pulse()
        return operator(vector.reshape(-1, 1))

    matrix = sparse_linalg.LinearOperator((size, size), times, dtype=float)
    values, vectors = sparse_linalg.eigsh(
        matrix, 1, v0=np.random.RandomState(0).randn(size), tol=1e-7
    )
    return float(values[0]), vectors[:, 0]


def _extremes(
    matrix: Operator, inverse: Operator, size: int, pulse: Callable[[], None]
) -> Spectrum:
    high, low = (largest(operator, size, pulse)[0] for operator in (matrix, inverse))
    return Spectrum(np.array([high, 1 / low]), whole=False)


def _parametric(adjustment: Adjustment, levers: Floats, pulse: Callable[[], None]) -> Spectrum:
    """On the changes that are neither the datum's nor forbidden by a held observation."""
    observations, problem = adjustment.network.observations, adjustment.problem
    rows, size = observations.sets != NONE, len(problem.unknowns)
    columns = problem.unknowns.orientations[observations.sets[rows]]
    counts = np.bincount(columns, minlength=size)
    squares = np.bincount(columns, levers[rows] ** 2, size) + (counts == 0)
    scales = np.sqrt(np.maximum(counts, 1) / squares)[:, None]
    design = adjustment.design @ sparse.diags(scales[:, 0])
    normal = design.T @ weight_matrix(adjustment.network) @ design
    motions = problem.datum.motions(
        adjustment.design, problem.unknowns, adjustment.state.coordinates
    )
    barred = np.hstack([motions / scales, design[observations.sds == 0].T.toarray()])
    basis = linalg.qr(barred, mode="economic")[0] if barred.size else barred

    def projected(operator: Operator) -> Operator:
        def allowed(x: Floats) -> Floats:
            return x - product(basis, product(basis.T, x))

        return lambda x: allowed(operator(allowed(x)))

    matrix = projected(lambda x: normal @ x)
    inverse = projected(lambda x: adjustment.cofactors.times(x / scales) / scales)
    if size > DENSE:
        return _extremes(matrix, inverse, size, pulse)
    return Spectrum(linalg.eigvalsh(matrix(np.eye(size)))[basis.shape[1] :][::-1])


def _by_conditions(
    adjustment: Adjustment, plain: Network, levers: Floats, progress: Progress
) -> Method | None:
    if not (adjustment.dof and condition.fits(adjustment.network)):
        return None
    unknowns, design = adjustment.problem.unknowns, adjustment.design
    motions = adjustment.problem.datum.motions(design, unknowns, adjustment.state.coordinates)
    split = condition.Split.of(design, unknowns, minimal_datum(motions, unknowns), progress)

    def spectrum(network: Network) -> Spectrum:
        normal, own = split.normal_matrix(network, progress), levers[split.redundant]
        normal *= own
        normal *= own[:, None]
        if len(own) <= DENSE:
            return Spectrum(linalg.eigvalsh(normal, lower=True)[::-1])
        factor = dense.cholesky(normal, progress)
        return _extremes(
            lambda x: product(factor, product(factor.T, x)),
            lambda x: linalg.cho_solve((factor, True), x, check_finite=False),
            len(own),
            lambda: progress(0.5),
        )

    return Method(spectrum(adjustment.network), spectrum(plain))


def _of_observations(
    adjustment: Adjustment, levers: Floats, pulse: Callable[[], None]
) -> tuple[Spectrum, Spectrum | None]:
    network = adjustment.network
    rows = np.flatnonzero(network.observations.sds > 0)
    scaling = sparse.diags(levers, format="csr")[rows]
    covariances = scaling @ covariance_matrix(network) @ scaling.T
    if len(rows) <= DENSE:
        design = scaling @ adjustment.design
        adjusted = linalg.eigvalsh(design @ adjustment.cofactors.times(design.T.toarray()))[::-1]
        observed = linalg.eigvalsh(covariances.toarray())[::-1]
        return Spectrum(observed), Spectrum(adjusted[: len(rows) - adjustment.dof])
    if not len(network.correlations):
        return Spectrum(np.sort(covariances.diagonal())[::-1]), None
    unscaling = sparse.diags(1 / levers, format="csr")[rows]
    weights = unscaling @ weight_matrix(network) @ unscaling.T
    return _extremes(covariances.dot, weights.dot, len(rows), pulse), None


def weakest_deformation(adjustment: Adjustment, pulse: Callable[[], None]) -> tuple[Floats, float]:
    """The principal component of the coordinates' errors at one sigma, as (points, 3) metres; and
    its share of their whole variance."""
    unknowns = adjustment.problem.unknowns
    columns = np.flatnonzero(unknowns.axes < 3)
    if not len(columns):
        return np.zeros(unknowns.coordinates.shape), 0.0

    def covariances(x: Floats) -> Floats:
        return adjustment.cofactors.times(np.pad(x, ((0, len(unknowns) - len(x)), (0, 0))))[columns]

    variance, vector = largest(covariances, len(columns), pulse)
    shifts = np.append(vector * np.sign(vector[np.abs(vector).argmax()]) * variance**0.5, 0)
    return shifts[unknowns.coordinates], variance / adjustment.cofactors.at(columns, columns).sum()
