"""Two solutions in one frame, by the rotation between them at the sites that they share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.horizontal.poles import RotationFit, fit_rotation
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.text import tr

SAME_SITE = 100.0  # metres
FLOOR = 0.01  # (mm/yr)² on the variances of a pair: two solutions never agree as they claim
LEAST_PAIRS = 3  # two would give a rotation that next to nothing checks


@dataclass(frozen=True)
class Alignment:
    """The fit's rotation is that of the solution less the reference."""

    rows: Indices  # (pairs,) of the solution
    partners: Indices  # (pairs,) of the reference
    fit: RotationFit


def align(
    solution: Vectors, reference: Vectors, within: float = SAME_SITE, drop_outliers: bool = False
) -> Alignment:
    """Each station pairs with the nearest of the reference `within` so many metres. Names are not
    compared: one site has several, and one name several sites."""
    partners = nearest(reference.positions, solution.positions, 1, within)[1][:, 0]
    rows = np.flatnonzero(partners < len(reference))
    own, other = solution.take(rows), reference.take(partners[rows])
    if (count := len(np.unique(partners[rows]))) < LEAST_PAIRS:
        message = tr(
            "The two solutions share too few sites within {distance:g} m: {count}, where {least} "
            "are needed. Check their CRSs; if the coordinates are rounded, allow a larger distance."
        )
        raise InputError(message.format(count=count, distance=within, least=LEAST_PAIRS))
    covariances = own.covariances + other.covariances + FLOOR * np.eye(2)
    stated = covariances if own.sigmas.any() or other.sigmas.any() else None
    differences = own.velocities - other.velocities
    return Alignment(
        rows, partners[rows], fit_rotation(own.positions, differences, stated, drop_outliers)
    )
