"""What a user chooses about a collocation."""

from __future__ import annotations

from dataclasses import dataclass, field

from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.covariance import Fixed


@dataclass(frozen=True)
class FitSettings:
    """The model of a collocation, and which of its parameters are fitted."""

    trend: int = 0  # the degree: 0, 1 or 2
    fixed: Fixed = field(default_factory=Fixed)
    outlier_z: float = 3.0  # the limit of |z|
    downweight: bool = False
    barriers: Barriers | None = None
    datum: int = 0  # the source whose datum the field has
    local: bool | None = None  # None: where there are too many stations for the exact method
    adaptive: bool = True  # False, as with any part of the covariance given: the classical field

    @property
    def may_adapt(self) -> bool:
        fixed = self.fixed
        return self.adaptive and fixed == Fixed(ratio=fixed.ratio and 1.0, azimuth=fixed.azimuth)
