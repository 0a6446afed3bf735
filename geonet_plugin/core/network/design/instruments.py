"""Which distance meters, of sd a + b·S, give a design the precision that it must reach."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.design.orders import orders_of
from geonet_plugin.core.network.design.planning import preanalyse
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.quality.precision import observed_pairs, pair_errors, point_errors
from geonet_plugin.core.network.solving import parametric
from geonet_plugin.core.network.solving.adjustment import adjust
from geonet_plugin.core.progress import Progress, reporting
from geonet_plugin.core.scipy_modules import optimize
from geonet_plugin.core.text import tr

RAYS = 21
SEARCHED = (1e-5, 10.0)  # the sd of a typical distance, in metres


@dataclass(frozen=True)
class DistanceMeter:
    """One of sd a + b·S, and the errors in metres that it gives the design."""

    a: float  # metres
    b: float  # metres per metre
    point_error: float  # the largest
    side_error: float  # the largest among the sides of the last order


class Design:
    """Every distance that is not held takes the candidate's sd; other observations keep theirs."""

    def __init__(
        self,
        network: Network,
        settings: AdjustmentSettings,
        required: Floats | Sequence[float],
        pulse: Progress,
    ) -> None:
        """`required` are the point and side errors, inf for one that does not matter."""
        self._instrument = settings.instrument
        self.required = np.array(required)
        self._pulse = pulse
        self._first = preanalyse(network, settings, progress=lambda _: pulse(0)).adjustment
        observations, orders = self._first.network.observations, orders_of(self._first.network)
        self._distances = observations.are(kinds.DISTANCE, kinds.SLOPE) & (observations.sds > 0)
        if not self._distances.any():
            raise InputError(
                tr("The design has no distance to measure. Add some, or choose another.")
            )
        self.typical = float(np.median(observations.values[self._distances]))
        self._sides = observed_pairs(observations.take(orders == orders.max()))

    def tried(self, a: float, b: float) -> DistanceMeter:
        """The design adjusted with this distance meter."""
        network, coordinates = self._first.network, self._first.state.coordinates
        observations = replace(
            network.observations, sds=np.where(self._distances, np.nan, network.observations.sds)
        )
        sds = replace(self._instrument, distance_a=a, distance_b=b).sds(observations, coordinates)
        found = adjust(
            network.with_observations(sds=sds),
            self._first.problem,
            parametric.solve,
            progress=lambda _: self._pulse(0),
        )
        e, n, _ = (coordinates[self._sides[1]] - coordinates[self._sides[0]]).T
        sides = pair_errors(found, self._sides).along(np.arctan2(e, n))
        return DistanceMeter(
            a,
            b,
            *(
                float(np.nan_to_num(errors).max())
                for errors in (point_errors(found).position, sides)
            ),
        )

    def shares(self, candidate: DistanceMeter) -> Floats:
        """Of the two required errors."""
        return np.array([candidate.point_error, candidate.side_error]) / self.required

    def boundary(self, progress: Progress) -> list[DistanceMeter]:
        """The worst admissible instruments, from a = 0 to b = 0. Errors grow with a and with b,
        so all that lies below them is admissible too."""
        return [
            self._on_ray(share) for share in reporting(np.linspace(0, 1, RAYS).tolist(), progress)
        ]

    def _on_ray(self, share: float) -> DistanceMeter:
        @cache
        def candidate(log_sd: float) -> DistanceMeter:
            sd = float(np.exp(log_sd))
            return self.tried(sd * share, sd * (1 - share) / self.typical)

        def excess(log_sd: float) -> float:
            return float(np.log(self.shares(candidate(log_sd)).max() + 1e-30))

        low, high = np.log(SEARCHED)
        if excess(low) > 0:
            message = tr(
                "No distance meter is good enough: with nearly perfect distances the point error "
                "is still {point:.3g} mm and the side error {side:.3g} mm. Improve the other "
                "observations or the layout."
            )
            best = candidate(low)
            raise InputError(
                message.format(point=1e3 * best.point_error, side=1e3 * best.side_error)
            )
        if excess(high) < 0:  # the other observations suffice
            return candidate(high)
        return candidate(optimize.brentq(excess, low, high, xtol=1e-5) - 2e-5)


Candidate = DistanceMeter  # its released name
