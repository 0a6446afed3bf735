"""A network's observations and ellipses as lines on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Rows, offsets_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.moves import formerly
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.quality import figures


@formerly(it="observations")
def sight_lines(observations: Observations, coordinates: Floats) -> Lines:
    """From the backsight, if any, over the station to the target; NaN for a coordinate."""
    vertices = np.column_stack(
        [observations.backsights, observations.stations, observations.targets]
    )
    drawn = np.column_stack(
        [observations.trait("has_backsight"), np.ones((len(observations), 2), bool)]
    )
    places = np.where(
        observations.trait("absolute")[:, None, None], np.nan, coordinates[vertices, :2]
    )
    return Lines(places[drawn], offsets_of(drawn.sum(axis=1)))


def equal_lines(vertices: Floats) -> Lines:
    """From an array of lines × vertices × 2."""
    count, size = vertices.shape[:2]
    return Lines(vertices.reshape(-1, 2), size * np.arange(count + 1))


def side_vectors(analysis: Analysis) -> Complexes:
    """(pairs,) metres, as n + ie: from each first point of the analysis's pairs to the second."""
    one, other = analysis.coordinates[analysis.pairs]
    return (other - one)[:, 1] + 1j * (other - one)[:, 0]


@dataclass(frozen=True)
class Ellipses:
    """At the chosen confidence. A point's has that point at both ends."""

    ends: Indices  # (2, n) points
    centres: Floats  # (n, 2) e and n
    a: Floats  # the semi-axes, in metres
    b: Floats
    bearings: Floats  # of a, in radians
    magnification: float

    @classmethod
    def of(cls, analysis: Analysis, relative: bool, magnification: float = 0) -> Ellipses:
        """Of the points, and if `relative` of the sides too. A magnification of 0 is chosen."""
        ends = np.tile(np.arange(len(analysis.coordinates)), (2, 1))
        shapes = np.array(analysis.point_errors.ellipses)
        if relative:
            ends = np.hstack([ends, analysis.pairs])
            shapes = np.hstack([shapes, analysis.pair_errors.ellipses])
        drawn = shapes[0] > 0
        ends = ends[:, drawn]
        a, b = shapes[:2, drawn] * analysis.ellipse_factor
        bearings = shapes[2, drawn]
        lengths = np.abs(side_vectors(analysis))
        spacing = float(np.median(lengths[lengths > 0])) if (lengths > 0).any() else 0
        spacing /= 2.5 if relative else 1  # they also stand between the points
        centres = analysis.coordinates[ends, :2].mean(axis=0)
        return cls(
            ends, centres, a, b, bearings, magnification or figures.magnification(a, spacing)
        )

    def rings(self, chosen: Rows) -> Lines:
        """Magnified, in metres east and north."""
        offsets = figures.ellipses(self.a[chosen], self.b[chosen], self.bearings[chosen])
        return equal_lines(figures.placed(self.centres[chosen], self.magnification * offsets))
