"""Words for users: the translation hook that every folder shares, and lists of names."""

from __future__ import annotations

from collections.abc import Callable, Iterable

import numpy as np

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """Translate a literal. Fill its {placeholders} afterwards, with `str.format`."""
    return _translate(text)


def rounded(number: float, digits: int) -> str:
    """To so many significant digits, without an exponent."""
    return np.format_float_positional(number, digits, fractional=False, trim="-")


def distance(metres: float, digits: int) -> str:
    """With its unit."""
    number, unit = (metres / 1e3, tr("km")) if metres >= 1e3 else (metres, tr("m"))
    return f"{rounded(number, digits)} {unit}"


def listed(names: Iterable[object], most: int = 8) -> str:
    """The first few names, and how many more there are."""
    texts = [str(name) for name in names]
    shown = ", ".join(texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(texts) - most)
