"""Characteristic lines and points as tables, for layers and scripts alike."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, Floats
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton.extraction import RankedLines, Skeleton


def line_columns(kind: str, found: RankedLines, metric: Metric) -> dict[str, Array]:
    lengths = found.lines.sums(metric.steps(found.lines))
    return {
        "kind": np.full(len(lengths), kind),
        "rank": found.ranks,
        "length": lengths,
        "relief": found.reliefs,
        "on_plain": found.plains.astype(int),
        "on_saddle": found.passes.astype(int),
    }


def point_columns(skeleton: Skeleton, grid: Grid) -> tuple[Floats, dict[str, Array]]:
    """The (n, 3) positions on the map of the summits, pits and saddles, and their columns."""
    summits, pits = skeleton.summits, skeleton.pits
    both = {name: np.r_[values, getattr(pits, name)] for name, values in vars(summits).items()}
    count, keyed = len(both["places"]), np.flatnonzero(~np.isnan(both["saddle_places"]))
    # One saddle may be the key of several points.
    _, firsts, numbers = np.unique(
        both["saddle_places"][keyed].round(2), return_index=True, return_inverse=True
    )
    saddles = keyed[firsts]
    places = np.r_[both["places"], both["saddle_places"][saddles]]
    prominence, saddle, saddle_z, cut_short = np.full((4, len(places)), np.nan)
    prominence[:count], cut_short[:count] = both["prominences"], both["cut_short"]
    saddle[keyed], saddle_z[keyed] = count + 1 + numbers, both["saddle_heights"][keyed]
    counts = [len(summits.places), len(pits.places), len(saddles)]
    z = np.r_[both["heights"], both["saddle_heights"][saddles]]
    return np.column_stack([*grid.to_map(places.real, places.imag), z]), {
        "id": np.arange(len(places)) + 1,
        "kind": np.repeat(["summit", "pit", "saddle"], counts),
        "z": z,
        "prominence": prominence,
        "saddle": saddle,
        "saddle_z": saddle_z,
        "cut_short": cut_short,
    }
