"""The values and standard deviations in a table of observations, in their users' units."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.units import GON, AngleUnit, unpacked
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.columns import LENGTH_UNITS
from geonet_plugin.formats.tables.angles import QUADRANT, quadrant_bearing, sexagesimal
from geonet_plugin.formats.tables.columns import Cells
from geonet_plugin.formats.tables.units import FINE_ANGLES, TURNS, unit_named

OR = ("", "or", "oder", "bzw.", "lub", "или", "або", "чи")


def _length_unit(cells: Cells, name: str, angles: Mapping[str, float], own: float | None) -> str:
    """Empty where none is stated. The header of a column of both lengths and angles may give a
    unit of each. That of the angles must be the user's `own`, which is None without angles."""
    stated = cells.unit(name)
    words = (
        [stated] if unit_named(stated) else re.split(r"[\s/,;]+", stated.replace("us ft", "usft"))
    )
    named = [unit_named(word) or word for word in words if word not in OR]
    lengths = [unit for unit in named if unit in LENGTH_UNITS]
    if len(lengths) > 1 or not set(named) <= {*LENGTH_UNITS, *angles}:
        raise cells.unknown_unit(name, [*LENGTH_UNITS, *angles])
    if own and (other := [unit for unit in named if angles.get(unit, own) != own]):
        message = tr("{source}: the unit of the column '{name}' is {unit}. Choose that angle unit.")
        raise InputError(message.format(source=cells.source, name=name, unit=other[0]))
    return lengths[0] if lengths else ""


def read_sds(cells: Cells, angular: Mask, unit: AngleUnit) -> Floats:
    length = _length_unit(cells, "sd", FINE_ANGLES, unit.fine if angular.any() else None)
    return cells.numbers("sd") * np.where(angular, unit.fine, LENGTH_UNITS[length or "mm"])


def read_values(
    cells: Cells,
    name: str,
    angular: Mask,
    from_north: Mask,
    used: Mask,
    unit: AngleUnit,
    lengths: Mapping[str, float],
) -> Floats:
    """Of the column `name`, in metres or radians. Only angles `from_north` may be in quadrants."""
    written = np.zeros(len(cells), bool)  # with minutes and seconds

    def other(row: int, text: str) -> float:
        if angular[row] and not from_north[row] and QUADRANT.match(text):
            raise cells.error(row, name, tr("is a bearing. Give it the kind 'azimuth'."))
        degrees = sexagesimal(text) if angular[row] else None
        if angular[row] and (bearing := _from_quadrant(text, unit)) is not None:
            written[row] = True
            return bearing
        if degrees is not None and unit is not GON:
            written[row] = True
            return degrees
        if not used[row]:
            return np.nan
        if not angular[row]:
            raise cells.not_a_number(row, name)
        fault = (
            tr("is not an angle. Write it as 53.13, 53°07'48\", 53-07-48 or N 53-07-48 E.")
            if degrees is None
            else tr("has minutes and seconds, but the angle unit is gon. Choose degrees.")
        )
        raise cells.error(row, name, fault)

    numbers = cells.numbers(name, other)
    length = lengths[_length_unit(cells, name, TURNS, unit.turn if angular.any() else None) or "m"]
    plain = angular & ~written & used
    if (beyond := plain & (np.abs(numbers) > unit.turn + 0.01)).any():
        fault = (
            tr("is more than a full circle. The angles look like gon: check the angle unit.")
            if np.abs(numbers[beyond]).max() <= GON.turn
            else tr("is more than a full circle. Correct it, and check its kind.")
        )
        raise cells.error(int(beyond.argmax()), name, fault)
    if unit.packed and (wrong := plain & (np.max(unpacked(numbers)[1:], axis=0) > 60)).any():
        fault = tr("has over 60 minutes or seconds, so it is not DDD.MMSS. Check the angle unit.")
        raise cells.error(int(wrong.argmax()), name, fault)
    return np.select(
        [written, angular], [np.radians(numbers), unit.radians(numbers)], numbers * length
    )


def _from_quadrant(text: str, unit: AngleUnit) -> float | None:
    return quadrant_bearing(text, lambda number: np.degrees(unit.radians(np.array(number))).item())
