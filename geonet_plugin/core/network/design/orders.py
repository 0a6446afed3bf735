"""A network of several orders: each order alone, and the formulas that combine them.

The corrected formula is that of V. A. Vilensky and S. N. Khodorov (1987).
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.closures.figures import cliques
from geonet_plugin.core.network.design.planning import Weakest, preanalyse
from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.quality.precision import observed_pairs
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.text import tr

OF_TRIANGLES, OF_SQUARES = 3**-0.5, 1.8**-0.5  # the formula's factor for three orders


def orders_of(network: Network) -> Indices:
    """Of each observation: its own, or the last among its points."""
    observations = network.observations
    return np.maximum(observations.orders, network.points.orders[observations.ends].max(axis=0))


@dataclass(frozen=True)
class Stage:
    """One order adjusted alone."""

    order: int
    point: str  # the weakest, with the earlier orders held
    error: float  # of that point, in metres
    measuring: float  # the median sd of the kind that all orders measure; else NaN


@dataclass(frozen=True)
class Orders:
    stages: list[Stage]
    factor: float  # NaN for more than three orders

    @property
    def customary(self) -> float:
        """√(Σ mᵢ²) of the stages' errors mᵢ, in metres."""
        return sum(stage.error**2 for stage in self.stages) ** 0.5

    @property
    def corrected_square(self) -> float:
        """Σ mᵢ² − factor · Σ (μᵢ / μⱼ) mᵢ mⱼ over i < j, with μ a stage's `measuring`. Far from the
        networks that it was fitted on, it may be negative."""
        pairs = combinations(self.stages, 2)
        overlap = sum(i.measuring / j.measuring * i.error * j.error for i, j in pairs)
        return self.customary**2 - self.factor * overlap

    @property
    def corrected(self) -> float:
        """In metres; NaN where the square is negative."""
        return self.corrected_square**0.5 if self.corrected_square > 0 else np.nan


def each_order(joint: Analysis, progress: Progress) -> Orders | None:
    """None for a network of one order."""
    network = joint.network.only(joint.network.observations.used)
    observations, points, orders = network.observations, network.points, orders_of(network)
    numbers = np.unique(orders)
    if len(numbers) < 2:
        return None
    weighted = observations.sds > 0
    common = [
        rows
        for _, rows in observations.by_kind()
        if np.isin(numbers, orders[rows[weighted[rows]]]).all()
    ]
    measuring = np.isin(np.arange(len(observations)), max(common, key=len, default=[])) & weighted
    stages = []
    for done, order in enumerate(numbers.tolist()):
        roles = np.where((points.orders < order)[:, None] & bool(done), FIXED, points.roles)
        alone = network.only(orders == order).with_points(roles=roles)
        try:
            found = preanalyse(
                alone, joint.settings, progress=part(progress, done / len(numbers), 1)
            )
        except InputError as error:
            progress(0)  # a cancelled run ends here
            message = tr("Order {order} cannot be computed alone. {cause}")
            raise InputError(message.format(order=order, cause=error)) from None
        sds, point = observations.sds[measuring & (orders == order)], found.weakest_point
        name = "" if point is None else points.ids[point]
        stages.append(
            Stage(
                order, name, Weakest.of(found).point_error, np.median(sds) if len(sds) else np.nan
            )
        )
    braced = cliques(observed_pairs(observations.take(orders == numbers[-1])), 4).size
    return Orders(
        stages, {2: 1.0, 3: OF_SQUARES if braced else OF_TRIANGLES}.get(len(stages), np.nan)
    )
