"""Compact blocks of a large set at several densities, from which its covariance is fitted."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask
from geonet_plugin.core.movement.predicting import patches
from geonet_plugin.core.movement.predicting.local import shuffled
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationProblem

THINNING = 6  # from one density to the next


@dataclass(frozen=True)
class Blocks:
    """The dense blocks show the noise and the short waves, the thinned ones the long waves."""

    sample: CollocationProblem  # has the set's width and spacing, which bound a fit
    problems: list[CollocationProblem]  # share no station

    @classmethod
    def of(
        cls, whole: CollocationProblem, size: int = 150, most: int = 16, wanted: Mask | None = None
    ) -> Blocks:
        """Of at most `size` stations each, and `most` of each density. The trend is removed; each
        has a constant of its own, and one that holds both sources an offset. A few are chosen
        for the `wanted` stations that they hold."""
        stations = replace(whole.stations, values=whole.residuals()[0])
        rest = replace(whole, stations=stations, trend=replace(whole.trend, degree=0))
        levels, order = levels_of(whole.stations, size, most, wanted)

        def block(rows: Indices) -> CollocationProblem:
            both = np.ptp(stations.sources[rows])
            return replace(rest.take(rows), datum=rest.datum if both else None)

        densest = levels[0] if levels else []
        problems = [block(rows) for level in [*levels, [order]] for rows in level]
        return cls(block(np.concatenate([*densest, order])), problems)


def levels_of(
    stations: Stations, size: int, most: int, wanted: Mask | None = None
) -> tuple[list[list[Indices]], Indices]:
    """The rows of the blocks of each density, the densest first, and of one that spans the set."""
    order, random = shuffled(stations), np.random.RandomState(0)
    levels: list[list[Indices]] = []
    while len(order) > size:
        kept = max(len(order) // THINNING, size // 3)
        order, level = order[:kept], order[kept:]
        groups = [level[rows] for rows in patches.split(stations.positions[level], size)]
        groups = [groups[at] for at in random.permutation(len(groups))]
        # A small second source would else be missed.
        groups.sort(key=lambda rows: -int(np.ptp(stations.sources[rows])))
        if wanted is not None:
            counts = np.array([wanted[rows].sum() for rows in groups])
            first = [at for at in np.argsort(-counts, kind="stable")[: most // 4] if counts[at]]
            groups = [groups[at] for at in dict.fromkeys([*first, *range(len(groups))])]
        levels.append(groups[:most])
    return levels, order
