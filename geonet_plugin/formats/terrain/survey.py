"""What a DEM from a survey found, as tables and sentences, for layers, reports and scripts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Texts
from geonet_plugin.core.groups import largest_of
from geonet_plugin.core.terrain.gridding.blunders import FAULTS, LEAST_FAULT
from geonet_plugin.core.terrain.gridding.making import Gridding
from geonet_plugin.core.terrain.gridding.survey import BREAKLINE, KINDS, POINT, Marks
from geonet_plugin.core.text import listed, tr

SOURCES = np.array(["point", "contour", "breakline"], object)  # by kind, in output tables
FAULT_KEYS = np.array(["zero", "spike", "level", "crossing"], object)  # by fault, likewise


def rms(values: Floats) -> float:
    """Of those that are not NaN; NaN without any."""
    known = values[~np.isnan(values)]
    return float(np.sqrt(np.mean(known**2))) if len(known) else np.nan


@dataclass(frozen=True)
class Findings:
    """Of a `Gridding` whose tiles are made."""

    gridding: Gridding
    errors: Floats  # (marks,): of left-out data
    names: Sequence[Texts]  # for each of the `KINDS`, of each point or line
    stream_names: Texts
    lake_names: Texts
    dropped: bool  # whether the DEM is without the likely blunders

    @property
    def rmse(self) -> float:
        return rms(self.errors)

    @property
    def misfits(self) -> Floats:
        """(marks,): each height less the DEM's."""
        return self.gridding.marks.places[:, 2] - self.gridding.fitted

    @cached_property
    def cuts(self) -> Floats:
        """(stretches of streams,): the most that each was lowered, so as to run downhill."""
        water = self.gridding.water
        return largest_of(water.streams.owners, water.cuts, len(water.streams))

    def ids(self, marks: Marks) -> Texts:
        ids = np.empty(len(marks), object)
        for kind in KINDS:
            ids[marks.kinds == kind] = self.names[kind][marks.rows[marks.kinds == kind]]
        return ids

    @property
    def blunder_ids(self) -> Texts:
        """(blunders,): both lines of a crossing."""
        blunders = self.gridding.blunders
        ids, crossing = self.ids(blunders.marks), blunders.others >= 0
        ids[crossing] += " × " + self.names[BREAKLINE][blunders.others[crossing]]
        return ids

    def residuals(self) -> tuple[Floats, dict[str, Array]]:
        """(n, 3) places on the map, and their columns: every spot height, a sample of the lines,
        and the place of each likely blunder."""
        marks, blunders = self.gridding.marks, self.gridding.blunders
        spot = blunders.marks.kinds == POINT
        every, extra = Marks.joined([marks, blunders.marks.take(~spot)]), int((~spot).sum())
        rows = np.empty(len(blunders), int)
        rows[spot] = np.searchsorted(marks.rows[marks.kinds == POINT], blunders.marks.rows[spot])
        rows[~spot] = len(marks) + np.arange(extra)
        ids, faults = self.ids(every), np.full(len(every), None, object)
        expected, blank = np.full(len(every), np.nan), np.full(extra, np.nan)
        ids[rows], faults[rows] = self.blunder_ids, FAULT_KEYS[blunders.faults]
        expected[rows] = blunders.expected
        return self.gridding.layout.on_map(every.places), {
            "id": ids,
            "source": SOURCES[every.kinds],
            "z": every.places[:, 2],
            "residual": np.append(self.misfits, blank),
            "left_out": np.append(self.errors, blank),
            "blunder": faults,
            "expected": expected,
        }

    @property
    def warnings(self) -> list[str]:
        gridding, faults = self.gridding, self.gridding.blunders.faults
        messages = (
            tr("Heights of 0, or a no-data code, among others far from it ({count}): {ids}."),
            tr("Spot heights that disagree with their neighbours ({count}): {ids}."),
            tr("Contours whose level seems wrong ({count}): {ids}."),
            tr("Breaklines that cross at different heights ({count}): {ids}."),
            tr("Spot heights in a lake, which is made flat over them ({count}): {ids}."),
            tr("Streams that were cut into rising ground to run downhill ({count}): {ids}."),
            tr(
                "Streams and lakes with a height of 0 or a no-data code, which is not used "
                "({count}): {ids}."
            ),
            tr(
                "Streams and lakes whose heights are far from the ground's. Check them ({count}): "
                "{ids}."
            ),
        )
        covered = gridding.drowned & (np.abs(self.misfits) > LEAST_FAULT)
        deep = self.cuts > np.fmax(3 * self.rmse, 5 * LEAST_FAULT)
        named = [self.blunder_ids[faults == fault] for fault in FAULTS]
        named += [
            self.ids(gridding.marks.take(covered)),
            self.stream_names[gridding.water.sources[deep]],
        ]
        conflicts = gridding.conflicts
        named += [
            np.append(self.stream_names[streams], self.lake_names[lakes])
            for streams, lakes in (
                (conflicts.blank_streams, conflicts.blank_lakes),
                (conflicts.odd_streams, conflicts.odd_lakes),
            )
        ]
        warnings = [
            message.format(count=len(ids), ids=listed(dict.fromkeys(ids)))
            for message, ids in zip(messages, named)
            if len(ids)
        ]
        if gridding.doubted.any():
            kept = tr(
                "The DEM holds these likely blunders. Correct them, or switch on 'Leave out likely "
                "blunders' (DROP_BLUNDERS)."
            )
            dropped = tr(
                "The DEM is made without the likely blunders, but for crossing breaklines."
            )
            warnings.insert(len(set(faults.tolist())), dropped if self.dropped else kept)
        apart = {
            POINT: tr(
                "Most spot heights are far from the contours, usually by {offset:+.3g}. Check that "
                "both have one datum and one unit."
            ),
            BREAKLINE: tr(
                "Most breaklines are far from the other heights, usually by {offset:+.3g}. Check "
                "that all have one datum and one unit."
            ),
        }
        return warnings + [apart[kind].format(offset=by) for kind, by in conflicts.offsets.items()]
