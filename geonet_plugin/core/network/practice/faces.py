"""Directions that were read in the second face, half a circle from those of the first."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.groups import firsts_of, labels_of, means_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import TURNED, Network, Observations
from geonet_plugin.core.network.practice.pointings import read_with, values_at
from geonet_plugin.core.network.solving.equations import State, residuals
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import tr

ALIGNED = 0.99  # the cosine of 8°: farther from 0° or 180°, a difference is a blunder


def in_first_face(network: Network, progress: Progress = silent) -> tuple[Network, list[str]]:
    """With those directions turned by half a circle, and a warning of any that are in doubt.

    The face is the stated one, or that of the zenith angle. Targets that were read in both show
    whether the user has turned the readings already.
    """
    observations = network.observations
    rows = np.flatnonzero(observations.are(kinds.DIRECTION) & observations.used)
    if not len(rows):
        return network, []
    directions = observations.take(rows)
    zeniths = values_at(observations, read_with(observations, kinds.DIRECTION, kinds.ZENITH)[rows])
    shown = np.where(np.isnan(zeniths), 0, 1 + (kinds.wrapped(zeniths) < 0))
    faces = np.where(directions.faces != 0, directions.faces, shown)
    targets = labels_of(directions.sets, directions.targets)

    turned, doubtful = _by_faces(directions, faces, targets)
    # Readings without a face follow one of their target that has one, or else its first.
    order = np.argsort(faces == 0, kind="stable")
    leaders = order[firsts_of(targets[order])][targets]
    values = directions.values + np.pi * turned
    opposite = (faces == 0) & (np.cos(values - values[leaders]) < -ALIGNED)
    turned |= opposite
    paired = (np.bincount(targets, opposite) > 0)[targets]
    faces = np.where(paired & (faces == 0), 1, faces)
    doubtful |= paired & (shown[leaders] == 0) & (directions.faces[leaders] == 0)
    # In a set without any sure reading, the first target's are right by definition.
    sets = labels_of(directions.sets)
    adrift = (np.bincount(sets, ~doubtful) == 0)[sets]
    doubtful &= ~(adrift & (targets == targets[firsts_of(sets)][sets]))

    warnings = []
    if doubtful.any():
        fits = _fits(_turn(network, rows, turned, faces), rows, doubtful, progress)
        wrong = doubtful & (fits < 0)
        turned, faces = turned ^ wrong, np.where(wrong & turned, 1, faces)
        if (unknown := doubtful & np.isnan(fits) & ~turned).any():
            message = tr(
                "These directions are taken as in the first face, but nothing shows that they "
                "are: {names}. Give the face, 1 or 2, in a column 'face'."
            )
            warnings.append(message.format(names=network.named(rows[unknown])))
    return _turn(network, rows, turned, faces), warnings


def _by_faces(directions: Observations, faces: Indices, targets: Indices) -> tuple[Mask, Mask]:
    """Of those in the second face: which are still to be turned, and which are in doubt."""
    sets, values = labels_of(directions.sets), directions.values
    first = np.full(targets.max() + 1, np.nan)
    first[targets[faces == 1]] = values[faces == 1]
    cosines = np.where(faces == 2, np.cos(values - first[targets]), np.nan)
    votes = np.bincount(sets, 1 * (cosines < -ALIGNED) - (cosines > ALIGNED))[sets]
    stated, of_table = directions.faces == 2, votes.sum()
    raw = np.where(votes != 0, votes > 0, (of_table > 0) | (stated & (of_table == 0)))
    mixed = (np.bincount(sets, faces != 2) > 0)[sets]
    second = (faces == 2) & mixed
    return second & raw, second & ~stated & (votes == 0) & (of_table == 0)


def _turn(network: Network, rows: Indices, turned: Mask, faces: Indices) -> Network:
    values, all_faces = network.observations.values.copy(), network.observations.faces.copy()
    values[rows[turned]] -= np.pi
    all_faces[rows] = np.where(turned, TURNED, faces)
    return network.with_observations(values=values, faces=all_faces)


def _fits(network: Network, rows: Indices, doubtful: Mask, progress: Progress) -> Floats:
    """(rows,): the cosine of each one's misfit with what the sure observations give; or NaN."""
    sure = network.observations.used.copy()
    sure[rows[doubtful]] = False
    start = start_values(network.only(sure), progress, lenient=True)
    directions = network.observations.take(rows)
    sets = labels_of(directions.sets)
    misfits = residuals(directions, State(start, np.zeros(directions.sets.max() + 1)))
    known = np.where(doubtful, np.nan, misfits)
    turns = np.arctan2(means_of(sets, np.sin(known)), means_of(sets, np.cos(known)))
    return np.cos(misfits - turns[sets])
