"""Repeated levelling from its two tables: those of a network, with epochs and known rates."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network, Observations
from geonet_plugin.core.network.repeated.velocities import known_rates
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import OBSERVATION_COLUMNS, POINT_COLUMNS
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.epochs import read_epochs
from geonet_plugin.formats.tables.units import RATES, rate_named
from geonet_plugin.formats.tables.vocabulary import WORDS

COLUMNS = {
    "POINTS": (
        *(
            column
            for column in POINT_COLUMNS
            if column.name in ("id", "e", "n", "h", "role", "role_h")
        ),
        Column("vu", tr("Known velocity"), (*WORDS["vu"], *WORDS["velocity"], "vz")),
        Column.of("su", tr("sd of the known velocity")),
    ),
    "OBSERVATIONS": tuple(
        column
        for column in OBSERVATION_COLUMNS
        if column.name
        not in ("backsight", "set", "order", "id", "face", "setup", "instrument", "code")
    ),
}
RATE_UNITS = {name: size * MM for name, size in RATES.items()}


def with_kind(observations: Cells) -> Cells:
    """Without a column that says otherwise, every row is a height difference."""
    if "kind" in observations.found:
        return observations
    return observations.with_columns(kind=["dh"] * len(observations))


def with_rates_and_epochs(
    network: Network, benchmarks: Cells, cells: Cells, date_order: int
) -> tuple[Network, Floats, list[str]]:
    """The network with its known rates as last observations; each observation's year, which for
    those is NaN; and warnings."""
    observations = network.observations
    if (others := observations.used & ~observations.are(kinds.DH)).any():
        fault = tr(
            "is no height difference. Select only height differences, or set its 'use' to 0."
        )
        raise cells.error(int(others.argmax()), "kind", fault)
    epochs = read_epochs(cells, observations.used, date_order)
    rates, sds = (benchmarks.measures(name, "mm", RATE_UNITS, rate_named) for name in ("vu", "su"))
    rows = np.flatnonzero(~np.isnan(rates))
    if (sds[rows] < 0).any():
        fault = tr("is negative. Correct it, or leave the cell empty.")
        raise benchmarks.error(rows[sds[rows] < 0][0], "su", fault)
    held = [tr("A known rate without its su is held fixed.")] if np.isnan(sds[rows]).any() else []
    known = known_rates(rows, rates[rows], np.nan_to_num(sds[rows]))
    network = replace(network, observations=Observations.joined(observations, known))
    return network, np.r_[epochs, np.full(len(rows), np.nan)], held
