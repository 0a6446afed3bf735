"""Cells that a field book leaves empty, because they hold what was written above."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.groups import labels_of
from geonet_plugin.core.network import kinds
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.columns import KIND_WORDS, USE_WORDS
from geonet_plugin.formats.tables.columns import Cells
from geonet_plugin.formats.tables.vocabulary import plain_name

TALL = 30.0  # metres: few instruments and targets stand so high over their mark


def filled_down(texts: Sequence[str]) -> list[str]:
    last = ""
    return [last := text or last for text in texts]


def with_instrument_heights(cells: Cells, lengths: Mapping[str, float]) -> tuple[Cells, list[str]]:
    """A field book gives hi once for a set-up. An empty ht may be meant as 0, and stays so."""
    if not ({"hi", "ht"} & cells.found.keys() and {"kind", "station"} <= cells.found.keys()):
        return cells, []
    words = cells.texts("kind")
    raising = {kind.code for kind in kinds.KINDS if kind.raised}
    raised = {word: KIND_WORDS.get(plain_name(word)) in raising for word in set(words)}
    needed = np.array([raised[word] for word in words], bool)
    needed &= cells.choices("use", USE_WORDS, "1, 0") > 0
    hi, ht = (cells.measures(name, "m", lengths) for name in ("hi", "ht"))
    if np.isnan(hi).all() and np.isnan(ht).all():
        return cells, []
    empty = needed & np.isnan(hi)
    filled = _filled(hi, _set_ups(cells)) if empty.any() else hi
    found: list[tuple[Mask, str]] = [
        (
            empty & ~np.isnan(filled),
            tr("{source}: hi is empty, and taken from the same set-up, in rows {rows}."),
        ),
        (
            empty & np.isnan(filled),
            tr("{source}: hi is empty, and taken as 0, in rows {rows}. Give it, even if it is 0."),
        ),
        (
            needed & np.isnan(ht),
            tr("{source}: ht is empty, and taken as 0, in rows {rows}. Give it, even if it is 0."),
        ),
        (
            needed & (np.fmax(np.abs(hi), np.abs(ht)) > TALL),
            tr("{source}: hi or ht is over 30 m in rows {rows}. Check it, and its unit."),
        ),
    ]
    numbers = np.array(cells.rows)
    warnings = [
        text.format(source=cells.source, rows=listed(np.unique(numbers[flags])))
        for flags, text in found
        if flags.any()
    ]
    if found[0][0].any():
        cells = cells.with_columns(hi=np.where(needed, filled, hi).tolist()).with_unit(["hi"], "m")
    return cells, warnings


def _set_ups(cells: Cells) -> Indices:
    """Runs of rows at one station."""
    names = [
        np.unique(cells.texts(c), return_inverse=True)[1] for c in ("station", "setup", "file")
    ]
    return np.cumsum(np.diff(labels_of(*names), prepend=-1) != 0)


def _filled(values: Floats, runs: Indices) -> Floats:
    """From the nearest row above in its run, or else below."""
    for step in (1, -1):
        own, labels, rows = values[::step], runs[::step], np.arange(len(values))
        last = np.maximum.accumulate(np.where(np.isnan(own), 0, rows))
        values = np.where(labels[last] == labels, own[last], own)[::step]
    return values
