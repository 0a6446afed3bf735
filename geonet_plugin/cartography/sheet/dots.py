"""Stations as dots that do not bury the field."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.core.arrays import Floats, Indices, Mask, pair_keys
from geonet_plugin.layers.areas import bounds_of, points_in
from geonet_plugin.layers.crs import Projector
from geonet_plugin.layers.features import Features

# Lengths are in mm on paper, chosen by eye on sheets of 200 to 100,000 stations.
SIZES = 0.45, 1.3
INK = 0.035  # the share of the stations' ground that their dots may cover
NEIGHBOURHOOD = 8.0  # the squares by which that ground is measured
THINNED = 2.1  # the squares of which each keeps one dot
MOST_OUTLIERS = 20  # on each sheet of a thinned set


@dataclass(frozen=True)
class Dots:
    features: Features
    points: Floats  # (stations, 2) on the map
    size: float  # mm
    drawn: Mask  # (stations,)

    @property
    def thinned(self) -> bool:
        return not self.drawn.all()

    @classmethod
    def of(
        cls, features: Features, framing: Framing, clip: QgsGeometry | None, projector: Projector
    ) -> Dots:
        points = projector.transform(features.points(), features.crs, framing.crs)
        if clip is not None:
            inside = points_in(clip, points)
            features, points = features.take(inside), points[inside]
        corners, paper = np.reshape(bounds_of(framing.shown), (2, 2)), points / framing.millimetre
        seen = np.all((points >= corners[0]) & (points <= corners[1]), axis=1)
        ground = len(one_in_each(paper[seen], NEIGHBOURHOOD)) * NEIGHBOURHOOD**2
        size = math.sqrt(4 / math.pi * INK * ground / seen.sum()) if seen.any() else SIZES[1]
        drawn = np.full(len(points), size >= SIZES[0])
        if size < SIZES[0]:
            scored = features.has("outlier") and features.has("loo_z")
            doubts = np.zeros(len(points))
            if scored:
                doubts = np.nan_to_num(features.numbers("outlier") * features.numbers("loo_z"))
            plain = np.flatnonzero(np.isfinite(points[:, 0]) & (doubts == 0))
            drawn[plain[one_in_each(paper[plain], THINNED)]] = True
            worst = np.argsort(-np.abs(doubts) * seen)[: MOST_OUTLIERS * len(framing.frames)]
            drawn[worst[doubts[worst] != 0]] = True
        return cls(features, points, float(np.clip(size, *SIZES)), drawn)


def one_in_each(points: Floats, side: float) -> Indices:
    """A row of the (n, 2) `points` for each square that has any. It is drawn by lot, or the order
    of a file would show as a pattern."""
    order = np.random.default_rng(0).permutation(len(points))
    squares = np.floor(points[order] / side).astype(np.int64)
    squares -= squares.min(axis=0, initial=0)
    keys = pair_keys(squares[:, 0], squares[:, 1], int(squares.max(initial=0)) + 1)
    return order[np.unique(keys, return_index=True)[1]]
