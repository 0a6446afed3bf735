"""Misclosures as a table and as a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.network.closures.checking import CONDITIONS, Misclosures, Suspect
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.rows import Columns
from geonet_plugin.reports.network_lists import Cell, shortened, table
from geonet_plugin.reports.page import Block, Heading, Verdict
from geonet_plugin.reports.setups import SetUpReport
from geonet_plugin.reports.sketch import sketch

LONGEST_ROUTE = 30  # points that are spelled out
MOST_VERDICTS = 10


@dataclass(frozen=True)
class Check:
    network: Network
    found: Misclosures
    suspects: list[Suspect]
    unit: AngleUnit

    @cached_property
    def columns(self) -> Columns:
        found = self.found
        kinds, numbers = np.unique(found.kinds, return_inverse=True)
        measures = np.array([CONDITIONS[kind][1] for kind in kinds], int)[numbers]
        units = np.array([self.unit.fine, MM, 1e-6])[measures]
        ids = self.network.points.ids[found.routes.points[:, 0]].tolist()
        bounds = found.routes.offsets
        suspected, named = np.zeros(found.gradients.shape[1], bool), np.full(len(units), None)
        for suspect in self.suspects:
            suspected[suspect.rows] = True
        for row in np.flatnonzero(found.exceeded).tolist():
            own = found.gradients[row].indices
            named[row] = self.network.named(np.sort(own[suspected[own]]), 3)
        return {
            "kind": found.kinds,
            "route": np.array([_route(ids[a:b]) for a, b in zip(bounds, bounds[1:])], object),
            "misclosure": found.values / units,
            "tolerance": found.tolerances / units,
            "unit": np.array([self.unit.fine_name, "mm", "ppm"])[measures],
            "exceeded": found.exceeded,
            "suspects": named,
            "length": found.traverses[:, 0],
            "ratio": _ratios(found.traverses[:, 0], found.traverses[:, 2]),
        }

    @cached_property
    def _set_ups(self) -> SetUpReport:
        return SetUpReport(self.network, self.unit)

    @cached_property
    def _traverses(self) -> Indices:
        """A condition of each."""
        return np.flatnonzero(np.isin(self.found.kinds, ("traverse_e", "traverse_length")))

    def verdicts(self) -> list[Verdict]:
        return [*self._of_conditions(), *self._of_traverses(), *self._set_ups.verdicts()]

    def _of_traverses(self) -> list[Verdict]:
        ratios = self.columns["ratio"][self._traverses]
        if np.isnan(ratios).all():
            return []
        row = self._traverses[np.nanargmin(ratios)]
        text = tr(
            "The weakest traverse, {route}, closes by {size:,.1f} mm in {length:,.1f} m: {ratio}."
        )
        length, _, gap, _ = self.found.traverses[row]
        figures = {"size": gap / MM, "length": length, "ratio": _one_in(np.nanmin(ratios))}
        return [Verdict(text.format(route=self.columns["route"][row], **figures))]

    def _of_conditions(self) -> list[Verdict]:
        count, failing = len(self.found.values), int(self.found.exceeded.sum())
        if not count:
            text = tr(
                "The network has no short condition, so nothing was checked. Adjust it instead."
            )
            return [Verdict(text, caution=True)]
        if not failing:
            return [
                Verdict(
                    tr("All conditions close within their tolerance: {count:,}.").format(
                        count=count
                    )
                )
            ]
        text = tr("Conditions that exceed their tolerance: {failing:,} of {count:,}.")
        first = Verdict(text.format(failing=failing, count=count), caution=True)
        return [
            first,
            *(Verdict(self._suspicion(suspect), True) for suspect in self.suspects[:MOST_VERDICTS]),
        ]

    def _suspicion(self, suspect: Suspect) -> str:
        names = self.network.named(suspect.rows)
        angular = self.network.observations.trait("angular")
        if len(suspect.rows) > 1:
            return tr("Check these, which the conditions cannot tell apart: {names}.").format(
                names=names
            )
        own = angular[suspect.rows[0]]
        return tr("Check the {name}: it looks wrong by {size:+,.1f} {unit}.").format(
            name=names,
            size=suspect.error / self.unit.error_units(own),
            unit=self.unit.error_names(own),
        )

    def report(self, coordinates: Floats | None, warnings: Sequence[str]) -> list[Block]:
        """Without `coordinates` there is no sketch."""
        found, columns = self.found, self.columns
        blocks: list[Block] = [
            *self.verdicts(),
            *(Verdict(warning, caution=True) for warning in warnings),
        ]
        if found.unchecked.any():
            text = tr("In no condition, and so not checked here: {names}.")
            blocks.append(text.format(names=self.network.named(found.unchecked)))
        if coordinates is not None:
            failing = found.routes.take(found.exceeded)
            marked = (
                tr("exceeds its tolerance"),
                Lines(coordinates[failing.points[:, 0], :2], failing.offsets),
            )
            blocks += [
                Heading(tr("Sketch")),
                sketch(self.network, coordinates, marked),
            ]
        shares = np.abs(found.values) / found.tolerances
        rows, note = shortened(shares)
        rows = rows[np.argsort(~found.exceeded[rows], kind="stable")]
        cells: list[Cell] = [
            (tr("Condition"), [CONDITIONS[kind][0] for kind in found.kinds[rows]], None),
            (tr("Route"), columns["route"][rows], None),
            (tr("Misclosure"), columns["misclosure"][rows], 1),
            (tr("Tolerance"), columns["tolerance"][rows], 1),
            (tr("Unit"), columns["unit"][rows], None),
            (tr("% of tolerance"), 100 * shares[rows], 0),
        ]
        blocks += [*self._traverse_table(), *self._set_ups.blocks()]
        return [*blocks, Heading(tr("Conditions")), *note, table(cells, found.exceeded[rows])]

    def _traverse_table(self) -> list[Block]:
        if not len(self._traverses):
            return []
        shown, note = shortened(-self.columns["ratio"][self._traverses])
        rows = self._traverses[shown]
        lengths, angular, gaps, balanced = self.found.traverses[rows].T
        cells: list[Cell] = [
            (tr("Route"), self.columns["route"][rows], None),
            (tr("Length (m)"), lengths, 1),
            (tr("Angular ({unit})").format(unit=self.unit.fine_name), angular / self.unit.fine, 1),
            (tr("Linear (mm)"), gaps / MM, 1),
            (tr("Closure"), [*map(_one_in, _ratios(lengths, gaps))], 0),
            (tr("Angles balanced"), [*map(_one_in, _ratios(lengths, balanced))], 0),
        ]
        legend = tr(
            "The closure is that of the angles as measured. In the last column, the angular "
            "misclosure is first shared equally among them."
        )
        return [Heading(tr("Traverses")), legend, *note, table(cells)]


def _ratios(lengths: Floats, gaps: Floats) -> Floats:
    """The N of 1:N. A gap below any reading's last digit counts as that."""
    return (lengths / np.maximum(gaps, 0.01 * MM)).round()


def _one_in(ratio: float) -> str:
    """Rounded down to three digits, so that it never looks better than it is."""
    if not ratio >= 1:
        return ""
    step = 10 ** max(int(np.log10(ratio)) - 2, 0)
    return "1:" + f"{int(ratio) // step * step:,}".replace(",", "\u202f")


def _route(ids: list[str]) -> str:
    ids = ids[1:] if len(ids) > 2 and ids[0] == ids[1] else ids  # an angle without a backsight
    return " – ".join(ids if len(ids) <= LONGEST_ROUTE else [*ids[:12], "…", *ids[-12:]])
