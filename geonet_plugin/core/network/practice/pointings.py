"""Which rows were read in one pointing of the telescope."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.groups import labels_of, ranks_in
from geonet_plugin.core.network.kinds import Kind
from geonet_plugin.core.network.model import NONE, Observations

NEAR = (1, -1, 2, -2)  # a pointing gives three rows at most


def read_with(observations: Observations, one: Kind, other: Kind) -> Indices:
    """(rows,): for each row of one kind, the row of the other from the same pointing; else NONE.

    Where a sight has as many of both they pair off in order, so a table may be sorted by kind.
    """
    found = np.full(len(observations), NONE)
    mine, theirs = observations.are(one), observations.are(other)
    if not (mine.any() and theirs.any()):
        return found
    sights = labels_of(observations.stations, observations.targets, observations.setups)
    own, rows = np.flatnonzero(mine), np.flatnonzero(theirs)
    for step in reversed(NEAR):
        near = (own + step).clip(0, len(found) - 1)
        fits = theirs[near] & (sights[near] == sights[own])
        found[own[fits]] = near[fits]
    own = own[(np.bincount(sights, mine) == np.bincount(sights, theirs))[sights[own]]]
    rows = rows[np.argsort(sights[rows], kind="stable")]
    found[own] = rows[np.searchsorted(sights[rows], sights[own]) + ranks_in(sights[own])]
    return found


def values_at(observations: Observations, rows: Indices) -> Floats:
    """NaN for NONE."""
    return np.append(observations.values, np.nan)[rows]
