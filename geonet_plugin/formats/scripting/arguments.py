"""The checks of a script's arguments. An error names the argument, and says what to give."""

from __future__ import annotations

import math
import numbers
import os
import reprlib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.units import LENGTHS, unit_named

Meaning = TypeVar("Meaning")
DEGREES = ("degree", "degrees", "deg")


def refusal(name: str, given: object, remedy: str) -> InputError:
    shown = reprlib.repr(given.tolist() if isinstance(given, (np.ndarray, np.generic)) else given)
    message = tr("{name} cannot be {given}. {remedy}")
    return InputError(message.format(name=name, given=shown, remedy=remedy))


def floats(name: str, given: Any, *shape: int | str) -> Floats:
    """A copy, with NaN for what is None or masked. A length in `shape` that is free has a name."""
    try:
        if np.asarray(given).dtype.kind in "cmM" or given is None:  # complex numbers, and times
            raise TypeError
        array = np.array(given, float)
    except (TypeError, ValueError):
        raise refusal(name, given, tr("Give numbers, with NaN for what is missing.")) from None
    if np.ma.isMaskedArray(given):
        array[np.ma.getmaskarray(given)] = np.nan
    fitting = (isinstance(wanted, str) or wanted == own for wanted, own in zip(shape, array.shape))
    if shape and not (array.ndim == len(shape) and all(fitting)):
        raise wrong_shape(name, array.shape, shape)
    return array


def wrong_shape(name: str, own: tuple[int, ...], wanted: tuple[int | str, ...]) -> InputError:
    message = tr("{name} has the shape ({own}). Give it the shape ({wanted}).")
    return InputError(message.format(name=name, own=listed(own), wanted=listed(wanted)))


def number(name: str, given: object, least: float = -math.inf, most: float = math.inf) -> float:
    value = float(given) if isinstance(given, numbers.Real) else math.nan
    if isinstance(given, bool) or not math.isfinite(value):
        raise refusal(name, given, tr("Give a number."))
    if value < least:
        raise refusal(name, given, tr("Give at least {least:g}.").format(least=least))
    if value > most:
        raise refusal(name, given, tr("Give at most {most:g}.").format(most=most))
    return value


def optional(
    name: str, given: object, least: float = -math.inf, most: float = math.inf
) -> float | None:
    return None if given is None else number(name, given, least, most)


def size(name: str, given: object) -> float | None:
    """Above 0, or None."""
    if (value := optional(name, given)) is not None and value <= 0:
        raise refusal(name, given, tr("Give a number above 0."))
    return value


def switch(name: str, given: object) -> bool:
    if not isinstance(given, (bool, np.bool_)):
        raise refusal(name, given, tr("Use one of: {words}.").format(words="True, False"))
    return bool(given)


def option(name: str, given: object, options: Mapping[Any, Meaning]) -> Meaning:
    if not (given is None or isinstance(given, str)) or given not in options:
        words = listed(map(repr, options), 40)
        raise refusal(name, given, tr("Use one of: {words}.").format(words=words))
    return options[given]


def position(name: str, given: object, *options: str | None) -> int:
    return option(name, given, {word: at for at, word in enumerate(options)})


def metres_in(name: str, unit: object) -> float:
    """Of a unit of length, in any spelling that a header may have."""
    return option(name, (isinstance(unit, str) and unit_named(unit)) or unit, LENGTHS)


def metres_in_map_unit(unit: object) -> float | None:
    """None for degrees."""
    if isinstance(unit, str) and unit_named(unit) in LENGTHS:
        return metres_in("unit", unit)
    return option("unit", unit, {**dict.fromkeys(DEGREES), **LENGTHS})


def extent(given: object) -> Bounds:
    west, south, east, north = floats("bounds", given, 4).tolist()
    if not (0 < east - west < math.inf and 0 < north - south < math.inf):
        raise refusal("bounds", given, tr("Give west, south, east and north, in that order."))
    return west, south, east, north


def is_path(given: object) -> bool:
    return isinstance(given, (str, os.PathLike))


def path(name: str, given: Any) -> Path:
    if not is_path(given):
        raise refusal(name, given, tr("Give the path of a file."))
    return Path(given).expanduser()


def headers(given: Mapping[str, object], keywords: Collection[str]) -> dict[str, str]:
    """The headers, or numbers from 1, that keywords choose for columns."""
    for keyword in given:
        position("keyword", keyword, *keywords)
    return {keyword: str(header) for keyword, header in given.items() if header is not None}
