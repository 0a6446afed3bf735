"""Observations computed from the coordinates: exact for a plan, with noise for a sample."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import modulo
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.solving.equations import State, computed
from geonet_plugin.core.network.weights import blockwise


def simulated(network: Network, random: np.random.RandomState | None = None) -> Network:
    """With `random`, each set gets any orientation and each value its stated, correlated noise."""
    observations = network.with_observations(
        values=np.zeros(len(network.observations))
    ).observations
    turns = np.zeros(observations.sets.max(initial=-1) + 1)
    if random is not None:
        turns = 2 * np.pi * random.rand(len(turns))
    values = computed(observations, State(network.points.coordinates, turns))
    if random is not None:
        values += observations.sds * (
            blockwise(network, np.linalg.cholesky) @ random.randn(len(observations))
        )
    return network.with_observations(
        values=np.where(observations.trait("angular"), modulo(values, 2 * np.pi), values)
    )
