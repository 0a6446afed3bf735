"""Ids that a reader takes for one, and a computer for two."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable

from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.numbers import MINUS_SIGNS

_LATIN = str.maketrans(
    "АВЕІЈКМНОРЅСТУХаеіјорѕсух" "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧον" + MINUS_SIGNS,
    "ABEIJKMHOPSCTYXaeijopscyx" "ABEZHIKMNOPTYXov" + "-" * len(MINUS_SIGNS),
    "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff",
)  # fmt: skip


def twin_warnings(ids: Iterable[str], listed_ids: Collection[str] | None = None) -> list[str]:
    """Case, O for 0 and a last full stop count too, unless both ids are among the `listed_ids`:
    a list of points may have A and a on purpose."""
    groups = defaultdict(list)
    for name in dict.fromkeys(ids):
        groups[_look(name).casefold().replace("o", "0").rstrip(".")].append(name)
    twins = [
        " / ".join(map(_spelt_out, group))
        for group in groups.values()
        if len(group) > 1
        and (
            len(set(map(_look, group))) < len(group)
            or not (listed_ids is None or all(name in listed_ids for name in group))
        )
    ]
    message = tr(
        "These ids look alike, but are taken as different points: {ids}. If they are one point, "
        "retype them alike."
    )
    return [message.format(ids=listed(twins))] if twins else []


def _look(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFKC", name).translate(_LATIN)


def _spelt_out(name: str) -> str:
    codes = [f"U+{ord(letter):04X}" for letter in name if _look(letter) != letter]
    return f"'{name}' ({listed(dict.fromkeys(codes), 3)})" if codes else f"'{name}'"
