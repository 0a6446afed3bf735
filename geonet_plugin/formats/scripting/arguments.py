"""The checks of a script's arguments. An error names the argument, and says what to give."""

from __future__ import annotations

import math
import numbers
import os
import reprlib
import warnings
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError, InputWarning
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.units import LENGTHS, unit_named

Meaning = TypeVar("Meaning")
DEGREES = ("degree", "degrees", "deg")
# No map is in mm or cm, so such a unit was meant for the values.
MAP_UNITS = {name: metres for name, metres in LENGTHS.items() if metres > 0.1}
MISSING = ("<NA>", "NaT", "--")  # as pandas and masked arrays print it


def refusal(name: str, given: object, remedy: str) -> InputError:
    shown = reprlib.repr(given.tolist() if isinstance(given, (np.ndarray, np.generic)) else given)
    shown = type(given).__name__ if "\n" in shown else shown  # a printed table
    message = tr("{name} cannot be {given}. {remedy}")
    return InputError(message.format(name=name, given=shown, remedy=remedy))


def plain(cell: Any) -> Any:
    """A number, a text or None."""
    if isinstance(cell, (np.number, np.bool_, np.bytes_)):
        cell = cell.item()
    if cell is None or isinstance(cell, (str, float, int)):
        return cell
    text = cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)
    return None if text in MISSING else text


def floats(name: str, given: Any, *shape: int | str) -> Floats:
    """A copy, with NaN for what is None or masked. A length in `shape` that is free has a name."""
    try:
        own = np.ma.array(given if isinstance(given, (list, np.ndarray)) else np.asarray(given))
        if own.dtype.kind in "cmM" or given is None:  # complex numbers, and times
            raise TypeError
        cells = np.frompyfunc(plain, 1, 1)(own.data) if own.dtype == object else own.data
        array = np.array(cells, float)
    except (TypeError, ValueError):
        raise refusal(name, given, tr("Give numbers, with NaN for what is missing.")) from None
    array[np.ma.getmaskarray(own)] = np.nan
    fitting = (
        isinstance(wanted, str) or wanted == count for wanted, count in zip(shape, array.shape)
    )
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
    named = isinstance(unit, str) and unit_named(unit)
    return option(
        "unit", named if named in MAP_UNITS else unit, {**dict.fromkeys(DEGREES), **MAP_UNITS}
    )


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


def warn(*groups: Iterable[str]) -> None:
    """From the line of the script that called the caller."""
    for group in groups:
        for text in group:
            warnings.warn(text, InputWarning, stacklevel=3)
