"""An instrument from its standard deviations in the users' units."""

from __future__ import annotations

from collections.abc import Mapping

from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.network.weights import Instrument


def instrument_of(given: Mapping[str, float], unit: AngleUnit) -> Instrument:
    """By the parameters' names in lower case. What is not given has its usual value."""
    fields = {
        "distance_a": ("distance_a", MM),
        "distance_b": ("distance_b", 1e-6),
        "direction_sd": ("direction", unit.fine),
        "levelling_sd": ("levelling", MM),
        "offset_sd": ("offset", MM),
        "centring_sd": ("centring", MM),
    }
    return Instrument(
        **{field: given[name] * size for name, (field, size) in fields.items() if name in given}
    )
