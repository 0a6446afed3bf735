"""What makes a network unusable before any computation, and what its user should know after."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, NONE, Network
from geonet_plugin.core.network.solving.adjustment import Adjustment
from geonet_plugin.core.network.weights import levelled_lengths
from geonet_plugin.core.text import tr

LARGEST = 1e9  # metres: beyond any coordinate on Earth, zone prefixes included


def check_network(network: Network, needs_values: bool = True) -> None:
    """Raises InputError at the first fault among the used observations. A plan needs no values."""
    observations = network.observations
    if not observations.used.any():
        raise InputError(
            tr("There is no observation to use. Check the table and its 'use' column.")
        )
    if (far := np.any(np.abs(network.points.coordinates) > LARGEST, axis=1)).any():
        message = tr("The coordinates of {points} are too large to be real. Correct them.")
        raise InputError(message.format(points=network.points.named(far)))
    with_backsight = observations.trait("has_backsight")
    same = (observations.stations == observations.targets) & ~observations.trait("absolute")
    same |= with_backsight & (
        (observations.backsights == observations.stations)
        | (observations.backsights == observations.targets)
    )
    sizes = np.abs(
        [
            observations.values,
            observations.sds,
            observations.instrument_heights,
            observations.target_heights,
            observations.lengths,
        ]
    )
    faults: list[tuple[Mask, str]] = [
        (
            with_backsight & (observations.backsights == NONE),
            tr("The backsight is missing in row {row}. Give it in the column 'backsight'."),
        ),
        (same, tr("One point is named twice in {observations}. Correct the ids.")),
        (
            np.isnan(observations.values) & needs_values,
            tr("There is no value for {observations}. Give one, or set 'use' to 0."),
        ),
        (
            (sizes > LARGEST).any(axis=0) | ((observations.sds > 0) & (observations.sds < 1e-13)),
            tr("A number of {observations} is too large or too small to be real. Correct it."),
        ),
        (
            observations.sds < 0,
            tr("The sd of {observations} is negative. Correct it, or leave it to the instrument."),
        ),
        (
            observations.are(kinds.DISTANCE, kinds.SLOPE) & (observations.values <= 0),
            tr("The value of {observations} is not positive. Correct it, or set 'use' to 0."),
        ),
        (
            observations.are(kinds.DH) & (observations.lengths <= 0) & np.isnan(observations.sds),
            tr("The length of {observations} is not positive. Give it in km, or give an sd."),
        ),
        (
            observations.trait("absolute") & np.isnan(observations.sds),
            tr("An observed coordinate needs its own sd. Give one for {observations}."),
        ),
    ]
    for flags, message in faults:
        if (flags := flags & observations.used).any():
            raise InputError(
                message.format(observations=network.named(flags), row=observations.rows[flags][0])
            )


def observation_cautions(stated: Network, coordinates: Floats) -> list[str]:
    """`stated` is the network as its user gave it."""
    observations = stated.observations
    raised = (observations.instrument_heights != 0) | (observations.target_heights != 0)
    found = [
        (
            observations.are(kinds.DH)
            & np.isnan(observations.sds)
            & np.isnan(levelled_lengths(observations, coordinates)),
            tr("Without a length, an sd or positions, these count as 1 km of levelling: {names}."),
        ),
        (
            observations.are(kinds.DH, kinds.VECTORS[2]) & raised,
            tr("These run from mark to mark, so their hi and ht are not applied: {names}."),
        ),
        (observations.sds == 0, tr("Held exactly, because their sd is 0: {names}.")),
    ]
    found = [(flags & observations.used, text) for flags, text in found]
    return [text.format(names=stated.named(flags)) for flags, text in found if flags.any()]


def cautions(stated: Network, adjustment: Adjustment) -> list[str]:
    """Warnings of the points and the observations, after the adjustment."""
    points, observed = stated.points, adjustment.network.observed
    guessed = observed & (points.roles == DATUM) & np.isnan(points.coordinates)
    named = stated.only(stated.observations.used).observed
    found = [
        (~np.any(named, axis=1), tr("No observation uses {names}. They stay as given.")),
        (
            np.any(guessed, axis=1) & bool(adjustment.problem.datum.defect),
            tr("The datum rests on computed start values for {names}. Give theirs to settle it."),
        ),
    ]
    unknowns, datum = adjustment.problem.unknowns, adjustment.problem.datum
    for axis in (0, 2):
        pieces = [piece for piece, _ in datum.pieces if (unknowns.axes[piece] == axis).any()]
        hung = unknowns.owners[np.any(pieces, axis=0) & datum.members] if len(pieces) > 1 else []
        message = tr(
            "The network is in parts that no observation joins, each on its own datum: {names}."
        )
        found.append((np.isin(np.arange(len(points)), hung), message))
    about_points = [text.format(names=points.named(flags)) for flags, text in found if flags.any()]
    about_rows = observation_cautions(stated, adjustment.state.coordinates)
    return [*about_rows, *dict.fromkeys(about_points)]
