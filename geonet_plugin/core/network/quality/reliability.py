"""How well the observations check each other, and the tests of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.scipy_modules import special

POWER = 0.8  # the chance of finding an error of the detectable size
UNCHECKED = 1e-6  # a redundancy number below this is rounding


def default_significance(count: int) -> float:
    """Baarda's 0.1%, or less where that would raise a false alarm in one network in twenty."""
    return min(0.001, 0.05 / max(count, 1))


def critical_value(significance: float) -> float:
    """The two-sided limit of a standard normal w: 3.29 at 0.1%."""
    return float(-special.ndtri(significance / 2))


def global_limits(dof: int, confidence: float) -> tuple[float, float]:
    """The two-sided interval of the sigma ratio: √(χ²(dof) / dof) at either tail."""
    low, high = special.chdtri(dof, [(1 + confidence) / 2, (1 - confidence) / 2]) / dof
    return low**0.5, high**0.5


@dataclass(frozen=True)
class Reliability:
    """For each observation, after Baarda (1968). All but the redundancy are NaN where nothing
    checks it. P is the weight matrix, v the residuals and Qv their cofactors."""

    redundancies: Floats  # (Qv P)ᵢᵢ, which add up to the degrees of freedom
    error_sds: Floats  # of an estimated blunder in it: 1 / √(P Qv P)ᵢᵢ, in metres or radians
    standardized: Floats  # w = (P v)ᵢ / √(P Qv P)ᵢᵢ, with the a priori sd
    squares: Floats  # vᵢ (P v)ᵢ: its share of χ²

    @classmethod
    def of(cls, adjustment: Adjustment, progress: Progress = silent) -> Reliability:
        weights, design = weight_matrix(adjustment.network), adjustment.design
        own, weighted = weights.diagonal(), (weights @ design).tocsr()
        absorbed = adjustment.cofactors.between(design, weighted, part(progress, 0, 0.7))
        redundancies = np.where(own > 0, 1 - absorbed, 0)
        left = own * redundancies
        if len(adjustment.network.correlations):
            left = own - adjustment.cofactors.between(weighted, weighted, part(progress, 0.7, 1))
        error_sds = np.where(left > UNCHECKED * own, left, np.nan) ** -0.5
        pulls = weights @ adjustment.residuals
        redundancies[np.abs(redundancies) < 1e-9] = 0
        return cls(redundancies, error_sds, pulls * error_sds, pulls * adjustment.residuals)

    def detectable(self, critical: float) -> Floats:
        """The minimal detectable error, in metres or radians: 4.13 `error_sds` at 0.1% and 80%."""
        return (critical + special.ndtri(POWER)) * self.error_sds


@dataclass(frozen=True)
class Component:
    """The variance component of one kind of observation."""

    kind: int
    count: int
    redundancy: float
    ratio: float  # of its actual to its stated sd; NaN with too little redundancy


def variance_components(adjustment: Adjustment, reliability: Reliability) -> list[Component]:
    """Förstner's estimate: each kind's share of χ² over its share of the redundancy."""
    found = []
    for kind, rows in adjustment.network.observations.by_kind():
        redundancy, squares = reliability.redundancies[rows].sum(), reliability.squares[rows].sum()
        ratio = (squares / redundancy) ** 0.5 if redundancy > 0.5 and squares >= 0 else np.nan
        found.append(Component(kind.code, len(rows), float(redundancy), float(ratio)))
    return found
