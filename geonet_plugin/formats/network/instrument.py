"""An instrument from its standard deviations in the users' units."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Cells, Column

_SDS = "distance_a distance_b direction_sd zenith_sd levelling_sd centring_sd target_centring_sd"
INSTRUMENT_COLUMNS = (
    Column("instrument", "", ("name|id",)),
    *(Column(name, "") for name in (*_SDS.split(), "height_sd")),
)


def instrument_of(given: Mapping[str, float], unit: AngleUnit) -> Instrument:
    """By the parameters' names in lower case. What is not given has its usual value."""
    fields = {
        "distance_a": ("distance_a", MM),
        "distance_b": ("distance_b", 1e-6),
        "direction_sd": ("direction", unit.fine),
        "levelling_sd": ("levelling", MM),
        "offset_sd": ("offset", MM),
        "centring_sd": ("centring", MM),
        "zenith_sd": ("zenith", unit.fine),
        "target_centring_sd": ("target_centring", MM),
        "height_sd": ("heights", MM),
    }
    sds: dict[str, Any] = {
        field: given[name] * size for name, (field, size) in fields.items() if name in given
    }
    return Instrument(**sds)


def named_instruments(
    cells: Cells, usual: Mapping[str, float], unit: AngleUnit
) -> dict[str, Instrument]:
    """From a table with a row for each. An empty cell has the `usual` value."""
    cells.require("instrument")
    columns = {column.name: cells.numbers(column.name) for column in INSTRUMENT_COLUMNS[1:]}
    instruments: dict[str, Instrument] = {}
    for row, name in enumerate(cells.texts("instrument")):
        if not name or name in instruments:
            raise cells.error(row, "instrument", tr("is empty or given twice. Correct it."))
        own = {key: values[row] for key, values in columns.items() if not np.isnan(values[row])}
        if negative := [key for key, value in own.items() if value < 0]:
            fault = tr("is negative. Correct it, or leave the cell empty.")
            raise cells.error(row, negative[0], fault)
        instruments[name] = instrument_of({**usual, **own}, unit)
    return instruments
