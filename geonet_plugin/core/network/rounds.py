"""Adjusting again and again, as blunders and variance components change the weights."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.quality.reliability import Reliability, variance_components
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.text import tr

FLAG, REMOVE, DOWN_WEIGHT = range(3)
MOST_BLUNDERS = 100
MOST_REWEIGHTINGS = 30
LEAST_REDUNDANCY = 3  # of a kind whose standard deviations are estimated
# Adjusts the flagged observations, from the coordinates of the last round or from None.
Solve = Callable[[Network, Mask, Optional[Floats], Progress], Adjustment]


class Rounds:
    """The first is done at once; `more` says whether to leave progress for others."""

    def __init__(
        self, network: Network, active: Mask, solve: Solve, more: bool, progress: Progress
    ) -> None:
        self.network, self.active = network, active.copy()
        self._solve, self._left, self._progress = solve, 0.8 * more, progress
        self._start: Floats | None = None
        self._done = 0
        self.blunders: list[int] = []
        self.factors: dict[int, float] = {}
        self.warnings: list[str] = []
        self._adjust()
        self.first_ratio = self.adjustment.sigma_ratio or 0.0

    def _adjust(self) -> None:
        progress = part(
            self._progress, 1 - self._left**self._done, 1 - self._left ** (self._done + 1)
        )
        self.adjustment = self._solve(
            self.network, self.active, self._start, part(progress, 0, 0.8)
        )
        self.reliability = Reliability.of(self.adjustment, part(progress, 0.8, 1))
        self._start, self._done = self.adjustment.state.coordinates, self._done + 1

    def treat_blunders(self, treatment: int, critical: float) -> None:
        """The worst one at a time: a blunder raises the residuals of its neighbours too."""
        while (
            treatment != FLAG
            and (sizes := np.nan_to_num(np.abs(self.reliability.standardized))).max() > critical
        ):
            if len(self.blunders) == MOST_BLUNDERS:
                message = tr(
                    "The search stopped after {count} blunders, and more observations fail the "
                    "test. The standard deviations are probably too small: check them."
                )
                self.warnings.append(message.format(count=MOST_BLUNDERS))
                return
            alike = np.flatnonzero(sizes > sizes.max() * (1 - 1e-4))
            worst = alike[self.adjustment.network.observations.sds[alike].argmax()]
            row = int(np.flatnonzero(self.active)[worst])
            if len(alike) > 1:
                message = tr(
                    "{chosen} was taken for the blunder, but the network cannot tell it from: "
                    "{others}. Measure them again; the coordinates near them may be wrong."
                )
                others = self.adjustment.network.named(alike[alike != worst])
                self.warnings.append(
                    message.format(chosen=self.network.describe(row), others=others)
                )
            self.blunders.append(row)
            if treatment == REMOVE:
                self.active[row] = False
            else:  # its sd becomes as large as its error
                sds = self.network.observations.sds.copy()
                sds[row] = np.hypot(sds[row], sizes[worst] * self.reliability.error_sds[worst])
                self.network = self.network.with_observations(sds=sds)
            self._adjust()

    def reweight_kinds(self) -> None:
        """Scales each kind's sds by its variance component, until all are within 0.1% of 1."""
        for _ in range(MOST_REWEIGHTINGS):
            ratios = {
                component.kind: component.ratio
                for component in variance_components(self.adjustment, self.reliability)
                if component.redundancy >= LEAST_REDUNDANCY and component.ratio > 1e-3
            }
            if not ratios:
                self.warnings.append(tr("No kind was re-weighted: each has a redundancy below 3."))
            if all(abs(ratio - 1) < 1e-3 for ratio in ratios.values()):
                return
            observations = self.network.observations
            sds = observations.sds.copy()
            for kind, ratio in ratios.items():
                sds[observations.kinds == kind] *= ratio
                self.factors[kind] = self.factors.get(kind, 1.0) * ratio
            self.network = self.network.with_observations(sds=sds)
            self._adjust()
        self.warnings.append(
            tr("The variance components did not settle. There is too little redundancy for them.")
        )
