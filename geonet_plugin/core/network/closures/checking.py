"""All misclosures of a network with their tolerances, and the observations that explain them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix, Texts
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.closures.derived import Closures, Derived
from geonet_plugin.core.network.closures.figures import figure_closures
from geonet_plugin.core.network.closures.loops import sum_closures, traverse_closures
from geonet_plugin.core.network.closures.measured import Measured, routes_of
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.setups import index_errors
from geonet_plugin.core.network.solving.equations import faces
from geonet_plugin.core.network.weights import covariance_matrix
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.scipy_modules import sparse
from geonet_plugin.core.text import tr

ANGLE, LENGTH, RATIO = range(3)
CONDITIONS = {  # a label, and what the misclosure is
    "repeated": (tr("repeated length or height"), LENGTH),
    "repeated_angle": (tr("repeated angle"), ANGLE),
    "horizon": (tr("angles at a station"), ANGLE),
    "control_angle": (tr("angle between control points"), ANGLE),
    "control_length": (tr("length between control points"), LENGTH),
    "triangle": (tr("triangle, angles"), ANGLE),
    "triangle_side": (tr("triangle, side opposite an angle"), LENGTH),
    "quadrilateral": (tr("braced quadrilateral, from angles"), RATIO),
    "quadrilateral_sides": (tr("braced quadrilateral, from sides"), ANGLE),
    "central": (tr("central system, from angles"), RATIO),
    "central_sides": (tr("central system, from sides"), ANGLE),
    "traverse_angle": (tr("traverse, angles"), ANGLE),
    "traverse_e": (tr("traverse, east"), LENGTH),
    "traverse_n": (tr("traverse, north"), LENGTH),
    "traverse_length": (tr("traverse, end to end"), LENGTH),
    "levelling": (tr("levelling"), LENGTH),
    "vector_e": (tr("vectors, east"), LENGTH),
    "vector_n": (tr("vectors, north"), LENGTH),
    "vector_h": (tr("vectors, up"), LENGTH),
}
ANGLE_SUMS = ("repeated_angle", "horizon", "control_angle", "triangle", "traverse_angle")
GROSS = 0.1  # radians
MOST_SUSPECTS = 50
LEAST_PAIRS = 3  # targets in both faces, to tell an index error from a blunder
ROUNDING = 1e-9


@dataclass(frozen=True)
class Suspect:
    rows: Indices  # observations that the conditions cannot tell apart
    error: float  # of the first of them, if it is the blunder: metres or radians


@dataclass(frozen=True)
class Misclosures:
    """A row for each condition: in metres, radians or as a ratio, as `CONDITIONS` says."""

    kinds: Texts  # keys of CONDITIONS
    routes: Lines  # their one column is a point's number
    values: Floats
    tolerances: Floats
    gradients: Matrix  # B: (conditions, observations)
    # (conditions, 4) for a traverse's misclosure in position, else NaN: its length, the angular
    # misclosure, and the linear one before and after that is shared among the angles.
    traverses: Floats = field(default_factory=lambda: np.zeros((0, 4)))

    @property
    def exceeded(self) -> Mask:
        return np.abs(self.values) > self.tolerances

    @property
    def unchecked(self) -> Mask:
        """Flags of the observations that are in no condition."""
        return self.gradients.getnnz(axis=0) == 0

    def suspects(self) -> list[Suspect]:
        """In turn, the observation whose one error would explain most of what is left. So one that
        is also in a condition that closes is cleared by it."""
        shares: Matrix = (sparse.diags(1 / self.tolerances) @ self.gradients).tocsr()
        left, sums = self.values / self.tolerances, np.isin(self.kinds, ANGLE_SUMS)
        counted = np.ones(len(left), bool)
        found: list[Suspect] = []
        while (failing := self.exceeded & counted).any() and len(found) < MOST_SUSPECTS:
            # Beside a gross angle, only plain sums of angles are still linear.
            gross = (failing & sums & (np.abs(self.values) > GROSS)).any()
            trusted = counted & (sums | ~gross)
            pulls, sizes = shares.T @ (left * trusted), shares.power(2).T @ trusted + 1e-300
            explained = pulls**2 / sizes * (abs(shares).T @ (failing & trusted) > 0)
            if not explained.any():
                break
            rows = np.flatnonzero(explained > explained.max() * (1 - 1e-6))
            found.append(Suspect(rows, pulls[rows[0]] / sizes[rows[0]]))
            counted &= shares[:, rows].getnnz(axis=1) == 0
        return found


def misclosures(
    network: Network, coordinates: Floats, factor: float, progress: Progress = silent
) -> Misclosures:
    """Of used observations with their sd. A tolerance is `factor` · √(B Q Bᵀ); the approximate
    `coordinates`, (points, 3), only tell the shape of a figure."""
    found, traverses = [], []
    for closures in _all(network, coordinates, progress):
        progress(0)
        values, gradients = closures.misclosures.values, closures.misclosures.gradients
        # One that no observation can change, as the angles of a loop of bearings, checks nothing.
        known = ~np.isnan(values) & (
            np.nan_to_num(abs(gradients) @ np.ones(gradients.shape[1]), nan=1) > 1e-12
        )
        found.append(
            Closures(closures.kind, closures.misclosures[known], closures.routes.take(known))
        )
        figures = closures.traverses
        traverses.append(np.full((known.sum(), 4), np.nan) if figures is None else figures[known])
    joined = Derived.joined(*(closures.misclosures for closures in found))
    gradients = joined.gradients
    gradients.data[~(np.abs(gradients.data) > 1e-14)] = 0
    gradients.eliminate_zeros()
    variances = np.asarray((gradients @ covariance_matrix(network)).multiply(gradients).sum(axis=1))
    return Misclosures(
        np.repeat(
            [closures.kind for closures in found], [len(closures.routes) for closures in found]
        ),
        Lines.joined([closures.routes for closures in found]),
        joined.values,
        factor * np.sqrt(variances[:, 0].clip(0)) + ROUNDING,
        gradients,
        np.vstack(traverses),
    )


def _all(network: Network, coordinates: Floats, progress: Progress) -> Iterator[Closures]:
    measured, variances = Measured(network), network.observations.sds**2
    yield from _repeated(measured)
    yield from measured.angles.closures()
    yield from figure_closures(measured, coordinates[:, 1] + 1j * coordinates[:, 0])
    yield from traverse_closures(measured, part(progress, 0.2, 0.4))
    yield from sum_closures(
        "levelling", measured.rises, measured.control[2], variances, part(progress, 0.4, 0.7)
    )
    for axis, (kind, edges) in enumerate(zip(kinds.VECTORS, measured.vectors)):
        share = part(progress, 0.7 + axis / 10, 0.8 + axis / 10)
        yield from sum_closures(kind.name, edges, measured.control[axis], variances, share)


def _repeated(measured: Measured) -> Iterator[Closures]:
    """Each measurement less the one before it. Horizontal angles are compared at their station."""
    observations = measured.network.observations
    signed = observations.are(kinds.DH, *kinds.VECTORS)
    turned = (observations.stations > observations.targets) & (
        signed | observations.are(kinds.DISTANCE, kinds.SLOPE)
    )
    ends = np.where(turned, observations.ends[1::-1], observations.ends[:2])
    rise = (
        (observations.target_heights - observations.instrument_heights)
        * observations.trait("raised")
        * np.where(turned, -1, 1)
    )
    keys = np.array([rise.round(6), observations.backsights, *ends[::-1], observations.kinds])
    order = np.lexsort(keys)
    order = order[~observations.are(*kinds.BEARINGS)[order]]
    same = (keys[:, order[1:]] == keys[:, order[:-1]]).all(axis=0)
    earlier, later = order[:-1][same], order[1:][same]
    values = measured.values * (faces(observations) * np.where(turned & signed, -1, 1))
    values -= index_errors(observations, LEAST_PAIRS) * faces(observations)
    gaps, routes = values[later] - values[earlier], routes_of(*ends[:, later])
    angular = observations.trait("angular")[later]
    yield Closures("repeated", gaps[~angular], routes.take(~angular))
    yield Closures("repeated_angle", gaps[angular].wrapped(), routes.take(angular))
