"""Sets whose circle was turned midway: a station set up twice, or rounds from different zeros."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask, offsets_of
from geonet_plugin.core.groups import earlier, labels_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.text import listed, tr

# Above any collimation error or slip in aiming, and below any deliberate turn of the circle.
TURNED = np.radians(0.1)
LONGEST_ROUND = 1000  # readings


def with_one_circle_a_set(network: Network) -> tuple[Network, list[str]]:
    """With a new set from each row on at which the repeated readings all shift, and a warning."""
    observations = network.observations
    rows = np.flatnonzero(observations.are(kinds.DIRECTION) & observations.used)
    sets, values = observations.sets[rows], observations.values[rows]
    before = earlier(labels_of(sets, observations.targets[rows]))
    shifted = (before >= 0) & (np.abs(_either_face(values - values[before])) > TURNED)
    new, count = observations.sets.copy(), observations.sets.max(initial=0)
    starts: list[int] = []
    order, bounds = np.argsort(sets, kind="stable"), offsets_of(np.bincount(sets))
    for number in np.unique(sets[shifted]):
        own = order[bounds[number] : bounds[number + 1]]
        resumed = np.diff(own, prepend=own[0]) > 1
        resumed[1:] |= np.diff(observations.instrument_heights[rows[own]]) != 0
        for cut in _cuts(values[own], observations.targets[rows[own]], resumed):
            count += 1
            new[rows[own[cut:]]] = count
            starts.append(rows[own[cut]])
    if not starts:
        return network, []
    message = tr(
        "The circle was turned within a set, as when a station is set up twice, so a new set "
        "begins at: {places}. Check this, and give each its own number in the column 'set'."
    )
    names = network.points.ids[observations.stations]
    places = (
        tr("station {station}, row {row}").format(station=names[at], row=observations.rows[at])
        for at in sorted(starts)
    )
    return network.with_observations(sets=new), [message.format(places=listed(places))]


def _either_face(differences: Floats) -> Floats:
    return kinds.wrapped(2 * differences) / 2


def _cuts(values: Floats, targets: Indices, resumed: Mask) -> list[int]:
    """Of one set's readings in their order. `resumed` flags those after another set's rows, or
    with another height of the instrument.

    One shifted reading is a blunder. It takes the next repeated target, shifted alike, to show
    that the circle moved; or else that the instrument was elsewhere in between.
    """
    cuts, start, rows = [], 0, np.arange(len(values))
    before = earlier(targets)
    shifts = _either_face(values - values[before])
    shifted = (before >= 0) & (np.abs(shifts) > TURNED)
    steady, returned = (
        np.maximum.accumulate(np.where(flags, rows, 0))
        for flags in ((before >= 0) & ~shifted, resumed)
    )
    for at in np.flatnonzero(shifted).tolist():
        if before[at] < start:
            continue
        back = int(returned[at])
        was_away = back > max(before[at], steady[at])
        later = before[at + 1 : at + LONGEST_ROUND]
        if len(witnesses := at + 1 + np.flatnonzero((later >= start) & (later < at))):
            moved = abs(_either_face(shifts[witnesses[:1]] - shifts[at])[0]) < TURNED
        else:
            moved = was_away and not resumed[back + 1 : back + 2].all()
        if moved:
            start = back if was_away else at
            cuts.append(start)
    return cuts
