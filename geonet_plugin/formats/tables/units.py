"""Units as people write them, in English, German, Polish, Russian and Ukrainian."""

from __future__ import annotations

import re
from functools import lru_cache

from geonet_plugin.core.network.units import DEGREES, FOOT, GON

METRIC = {"mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1.0, "km": 1e3}
LENGTHS = {  # in metres, under their names in the EPSG dataset
    **METRIC,
    "ft": FOOT,
    "US survey foot": 1200 / 3937,
    "Clarke's foot": 0.3047972654,
    "Gold Coast foot": 6378300 / 20926201,
    "Indian foot": 12 / 39.370142,
    "Indian foot (1937)": 0.30479841,
    "Indian foot (1962)": 0.3047996,
    "Indian foot (1975)": 0.3047995,
    "British foot (1865)": 0.9144025 / 3,
    "British foot (1936)": 0.3048007491,
    "British foot (Sears 1922)": 12 / 39.370147,
    "British foot (Sears 1922 truncated)": 0.914398 / 3,
    "British foot (Benoit 1895 A)": 0.9143992 / 3,
    "British foot (Benoit 1895 B)": 12 / 39.370113,
    "inch": FOOT / 12,
    "yard": 3 * FOOT,
    "fathom": 6 * FOOT,
}
TURNS = {"deg": DEGREES.turn, "gon": GON.turn}
FINE_ANGLES = {"arcsec": DEGREES.fine, "cc": GON.fine}

_METRE = r"(?:met(?:er|re)[sn]?|metr(?:y|ów|ach)?|метр(?:ы|и|а|ов|ів|ах)?)"
_FOOT = r"(?:ft|foot|feet)"
_METRIC = {
    "mm": rf"mm|мм|(?:mill?i|милли|мілі){_METRE}",
    "cm": rf"[cс]m|[cс]м|(?:[cz]ent[iy]|санти){_METRE}",
    "dm": rf"dm|дм|(?:de[cz][iy]|деци){_METRE}",
    "km": rf"km|км|(?:kilo|кило|кіло){_METRE}",
    "m": rf"m|м|{_METRE}",
}
_SPELLINGS = {  # without spaces and punctuation
    **_METRIC,
    "m": rf"{_METRIC['m']}|masl|müNN|müNHN|mnpm",
    "ft": rf"(?:int(?:l|ernational)?)?{_FOOT}(?:int(?:l|ernational)?)?|fuss|stop[ay]|фут\w*",
    "US survey foot": rf"(?:us|survey|ussurvey){_FOOT}|{_FOOT}(?:us|survey|ussurvey)|u?sft",
    "Clarke's foot": rf"clarkes?{_FOOT}|{_FOOT}cla(?:rke)?",
    "Gold Coast foot": rf"goldcoast{_FOOT}|{_FOOT}g(?:old)?c(?:oast)?",
    "Indian foot": rf"ind(?:ian)?{_FOOT}|{_FOOT}ind(?:ian)?",
    "inch": "in|inch(?:es)?",
    "yard": "yd|yards?",
    "fathom": "fath(?:oms?)?",
    "deg": r"°|deg(?:rees?)?|dms|stop(?:ni|nie|ień)|град(?:ус\w*)?",
    "gon": r"gons?|grads?|grady|g|гон\w*",
    "arcsec": r"\"|″|''|(?:arc)?sec(?:onds?)?|sek|сек",
    "cc": "cc",
}
_YEAR = r"(?:years?|yrs?|annum|jahr|rok|год|рік|(?:y|a|j|r|г|р)\b\.?)"
_PER = r"(?:/|per\b|pro\b|je\b|im\b|na\b|a\b|в\b|за\b|на\b)"
_INVERSE = r" *\^?[-−⁻][1¹]"
# Alone, a letter is a year only after a stroke or before an exponent.
_A_YEAR = rf"(?: *{_PER} *{_YEAR}|[ ·.*]*(?:{_YEAR}{_INVERSE}|years?|yrs?|rocznie|jährlich))"
_OTHER_SPAN = (
    r"\d+ *\w+|d(?:ays?)?|weeks?|mo(?:nths?)?|decade|century|k[ay]r?|tag|monat|dzień|dobę|miesiąc"
    r"|сут\w*|день|доб\w|мес\w*|міс\w*|век|столет\w*|століт\w*"
)
_ANY_METRIC = "|".join(_METRIC.values())
# These are compiled on first use: they would add a twentieth to the loading of the plugin.
_RATE = (
    rf"(?<![^\W\d])(?<!\d\.)({_ANY_METRIC}|{_FOOT}|inch(?:es)?|in(?=/))"
    rf"(?:({_A_YEAR})| *(?:/|per\b) *(?:{_OTHER_SPAN}))(?![^\W\d])"
)
_AMOUNT = r"(?<![\w.,])(?!(?:19|20)\d\d\b)\d+(?:[.,]\d+)? ?[^\W\d]+"
_FRACTION = (  # a unit such as 0.1 mm/yr
    r"(?:(?:\b(?:in|w|[ву]|units?(?: of)?:?) +|[(\[])(?:0[.,]0*1|1/10+|10(?:\^?-\d)?) *"
    rf"|\b(?:tenths?|hundredths?|zehntel|десят\w+|сот\w+)[ -]*(?:of (?:an? )?|дол\w+ )?)"
    rf"(?:{_ANY_METRIC}){_A_YEAR}"
)
RATES = {"mm": 1.0, "cm": 10.0, "m": 1000.0}  # a year, in mm/yr


@lru_cache(maxsize=4096)
def unit_named(text: str) -> str | None:
    """A key of `LENGTHS`, `TURNS` or `FINE_ANGLES`."""
    word = _squashed(text)
    named = (name for name in LENGTHS if _squashed(name) == word)
    spelt = (name for name, forms in _SPELLINGS.items() if re.fullmatch(forms, word, re.IGNORECASE))
    return next(named, None) or next(spelt, None)


def in_feet(text: str) -> bool:
    return abs(LENGTHS.get(unit_named(text) or "", 0) / FOOT - 1) < 1e-4


def length_label(metres: float) -> str:
    """The name that `unit_named` knows it by; else its size, which `length_of` reads too."""
    names = (name for name, size in LENGTHS.items() if abs(size / metres - 1) < 1e-9)
    return next(names, f"{metres!r} m")


def length_of(text: str) -> float | None:
    """In metres. '0.01 m' is a unit too, and so is 'feet above sea level'."""
    if re.search(r"/|\bper\b|[-−]1\b", text):
        return None
    multiple = re.match(r"\s*(\d+\.?\d*)", text)
    words = text[multiple.end() if multiple else 0 :].replace(",", " ").split()[:8]
    runs = (
        words[at : at + n] for n in range(len(words), 0, -1) for at in range(len(words) - n + 1)
    )
    names = (" ".join(run) for run in runs if run != ["in"] or run == words)
    size = next(filter(None, (LENGTHS.get(unit_named(name) or "") for name in names)), 0)
    return size * (float(multiple[1]) if multiple else 1) or None


@lru_cache(maxsize=4096)
def rate_named(text: str) -> str | None:
    """A key of `RATES`, for a text that is nothing but that unit. mm may stand for mm/yr."""
    text = text.casefold().replace("_", " ").strip()
    found = re.fullmatch(
        rf"({_ANY_METRIC})(?:{_A_YEAR}|[ ·.]*(?:per *)?{_YEAR})|([mcмс]{{1,2}})", text
    )
    name = found and unit_named(found[1] or found[2])
    return name if name in RATES else None


def rates_in(text: str, amounts: bool = False) -> set[str | None]:
    """The units of rate that a title or a comment mentions; None for one that is not in `RATES`.
    With `amounts`, also those of 'a plate moves by 2 cm/yr', which says nothing of the table."""
    text = text.casefold()
    if re.search(_FRACTION, text):
        return {None}
    found = re.findall(_RATE, text if amounts else re.sub(_AMOUNT, " ", text))
    names = (year and unit_named(length) for length, year in found)
    return {name if name in RATES else None for name in names}


def lengths_in(text: str) -> set[str]:
    """The units of length that stand as words in a title or a comment, without an amount."""
    text = re.sub(r"\bсм\. +(?=\w)", "", re.sub(_AMOUNT, " ", text.casefold()))  # Russian for 'see'
    words = set(re.findall(r"[^\W\d_]{2,}", text)) - {"in"}
    return {name for name in map(unit_named, words) if name in LENGTHS and name}


def _squashed(text: str) -> str:
    return re.sub(r"(?<=\w)'|[\s_.()\[\]-]", "", text).casefold()
