"""One step of the parametric method: sparse normal equations, with held observations exact."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.linear.cholesky import Factor
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.network.solving.cofactors import Cofactors
from geonet_plugin.core.network.solving.problem import LinearSystem, NetworkProblem, Solution
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.scipy_modules import linalg, sparse


def solve(problem: NetworkProblem, system: LinearSystem, progress: Progress) -> Solution:
    """The step (AᵀPA)⁻¹ AᵀP · gaps, in the minimal datum."""
    design, weights = system.design, weight_matrix(system.network)
    held = np.flatnonzero(system.network.observations.sds == 0)
    stiffness = (design.power(2).T @ weights.diagonal())[problem.unknowns.axes < 3]
    typical = np.median(stiffness[stiffness > 0]) if stiffness.any() else 1.0

    # Held observations and the minimal datum join in with ordinary weights, which make the matrix
    # regular and no worse conditioned. Lagrange's multipliers then make the held ones exact.
    constraints, extra = design[held], np.zeros(design.shape[0])
    extra[held] = typical / np.asarray(constraints.power(2).sum(axis=1)).ravel()
    weighted = design.T @ (weights + sparse.diags(extra))
    pins = np.bincount(system.pinned, minlength=design.shape[1]) * typical
    factor = Factor(problem.plan, weighted @ design + sparse.diags(pins), progress)
    step = factor.solve(weighted @ system.gaps)
    left = right = factor.solve(constraints.T.toarray())
    if len(held):
        scales = np.sqrt(extra[held])
        inverse = linalg.inv(scales[:, None] * (constraints @ right) * scales)
        left = -product(right, scales[:, None] * inverse * scales)
        step += left @ (constraints @ step - system.gaps[held])

    def cofactors(progress: Progress) -> Cofactors:
        stored = factor.selected_inverse(progress)
        return Cofactors(
            lambda one, other: stored[problem.plan.positions(one, other)], factor.solve, left, right
        )

    return Solution(step, cofactors)
