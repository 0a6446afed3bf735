"""Where arrows and strain crosses stand, and the columns from which they are drawn."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.cartography import vector_styles
from geonet_plugin.core.arrays import Array, Floats, Indices, Mask
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.scipy_modules import spatial
from geonet_plugin.formats.velocities.horizontal import RATES, arrow_columns, strain_columns
from geonet_plugin.layers.crs import Crs, Projector
from geonet_plugin.layers.sinks import Schema

AXES = ("eps1", "eps2", "azimuth", "shear", "dilatation")


@dataclass(frozen=True)
class Glyphs:
    points: Floats  # (n, 2) on the map
    columns: dict[str, Array]
    reference: float  # the rate that the legend shows

    @classmethod
    def arrows(
        cls,
        positions: Floats,
        velocities: Floats,
        covariances: Floats,
        crs: Crs,
        projector: Projector,
    ) -> Glyphs:
        columns = arrow_columns(velocities, covariances)
        # Where nothing moves, it is the ellipses that must fit.
        sizes = np.maximum(columns["speed"], 5 * np.median(np.r_[columns["se"], columns["sn"], 0]))
        reference = vector_styles.reference_for(sizes)
        return cls._placed(positions, columns, "bearing", reference, crs, projector)

    @classmethod
    def of_field(cls, points: Floats, found: Estimate, crs: Crs, projector: Projector) -> Glyphs:
        """Arrows at (n, 2) map points."""
        positions = projector.to_ground(points, crs)
        return cls.arrows(positions, found.velocities, found.velocity_covariances, crs, projector)

    @classmethod
    def crosses(cls, points: Floats, found: Estimate, crs: Crs, projector: Projector) -> Glyphs:
        """At those of (n, 2) map points with significant shear: without it the axes have no
        direction. They are to be thinned by `strongest`."""
        shown = found.shearing > 1
        rates = strain_columns(found.take(shown))
        columns = {name: rates[name] for name in (*AXES, *(RATES[name].error for name in AXES))}
        positions = projector.to_ground(points[shown], crs)
        return cls._placed(positions, columns, "azimuth", 1.0, crs, projector)

    def strongest(self, apart: float) -> Glyphs:
        """The crosses with the most shear, so many map units `apart`: an even spread would miss
        a narrow zone."""
        kept = self.take(kept_apart(self.points, -self.columns["shear"], apart))
        sizes = np.maximum(kept.columns["eps1"], -kept.columns["eps2"])
        return replace(kept, reference=vector_styles.reference_for(sizes, vector_styles.LONG_BAR))

    @classmethod
    def _placed(
        cls,
        positions: Floats,
        columns: dict[str, Array],
        bearing: str,
        reference: float,
        crs: Crs,
        projector: Projector,
    ) -> Glyphs:
        if not len(positions):
            return cls(
                np.empty((0, 2)),
                columns | dict.fromkeys(("lon", "lat", "turn"), np.empty(0)),
                reference,
            )
        lon, lat = np.degrees(geographic(positions))
        more = {"lon": lon, "lat": lat, "turn": projector.turns(positions, columns[bearing], crs)}
        return cls(projector.from_ground(positions, crs), columns | more, reference)

    def __len__(self) -> int:
        return len(self.points)

    @property
    def schema(self) -> Schema:
        return {name: str if name == "id" else float for name in self.columns}

    def take(self, rows: Mask | Indices) -> Glyphs:
        columns = {name: column[rows] for name, column in self.columns.items()}
        return Glyphs(self.points[rows], columns, self.reference)


def kept_apart(points: Floats, doubts: Floats, distance: float) -> Indices:
    """Rows of (n, 2) points of which no two are within `distance`, the least doubtful preferred."""
    order = np.argsort(doubts, kind="stable")
    if not len(order):
        return order
    # One in each small square first, or a dense set would have too many close pairs.
    squares = np.floor(points[order] / (distance / 3))
    order = order[np.sort(np.unique(squares, axis=0, return_index=True)[1])]
    pairs = spatial.cKDTree(points[order]).query_pairs(distance, output_type="ndarray")
    gone = np.zeros(len(order), bool)
    while len(pairs):  # each pair has its better one first
        rivalled = np.zeros(len(order), bool)
        rivalled[pairs[:, 1]] = True
        gone[pairs[~rivalled[pairs[:, 0]], 1]] = True
        pairs = pairs[~gone[pairs].any(axis=1)]
    return np.sort(order[~gone])
