"""The units in which users give and read angles, lengths and their errors."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, Texts
from geonet_plugin.core.text import tr

MM = 1e-3
FOOT = 0.3048
ARCSECOND = math.radians(1 / 3600)


@dataclass(frozen=True)
class AngleUnit:
    label: str
    turn: float  # a full circle
    fine: float  # the unit of standard deviations and residuals, in radians
    fine_name: str
    packed: bool = False  # written as DDD.MMSS

    def radians(self, numbers: Floats) -> Floats:
        """Of angles as the user writes them."""
        if self.packed:
            degrees, minutes, seconds = unpacked(numbers)
            numbers = np.sign(numbers) * (degrees + minutes / 60 + seconds / 3600)
        return numbers * (2 * np.pi / self.turn)

    def numbers(self, radians: Floats) -> Floats:
        """The reverse of `radians`."""
        numbers = radians * (self.turn / (2 * np.pi))
        if not self.packed:
            return numbers
        with np.errstate(invalid="ignore"):  # as in `modulo`
            minutes, seconds = np.divmod((np.abs(numbers) * 3600).round(7), 60)
            return np.sign(numbers) * (minutes // 60 + minutes % 60 / 100 + seconds / 1e4)

    def error_units(self, angular: Mask) -> Floats:
        """The size of each observation's unit of error, in radians or metres."""
        return np.where(angular, self.fine, MM)

    def error_names(self, angular: Mask) -> Texts:
        """The name of each observation's unit of error."""
        return np.where(angular, self.fine_name, "mm")


def unpacked(numbers: Floats) -> tuple[Floats, Floats, Floats]:
    """The degrees, minutes and seconds of DDD.MMSS, without the sign."""
    with np.errstate(invalid="ignore"):  # as in `modulo`
        rest, seconds = np.divmod((np.abs(numbers) * 1e4).round(8), 100)
        return rest // 100, rest % 100, seconds


DEGREES = AngleUnit(tr("degrees"), 360, ARCSECOND, "″")
GON = AngleUnit(tr("gon"), 400, math.pi / 2e6, "cc")
PACKED = AngleUnit(tr("packed DDD.MMSS"), 360, ARCSECOND, "″", packed=True)
ANGLE_UNITS = (DEGREES, GON, PACKED)
