"""The instrument's errors and the spread of the rounds, at each set-up."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.setups import SetUps
from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.text import tr
from geonet_plugin.reports.network_lists import Cell, shortened, table
from geonet_plugin.reports.page import Block, Heading, Verdict

LARGE = 2  # standard deviations of one reading


@dataclass(frozen=True)
class SetUpReport:
    network: Network  # with its directions in the first face, and every sd
    unit: AngleUnit

    @cached_property
    def _found(self) -> SetUps:
        return SetUps.of(self.network.observations)

    def verdicts(self) -> list[Verdict]:
        """Of the largest collimation error, and the largest index error."""
        observations, found, verdicts = self.network.observations, self._found, []
        for errors, kind, text in (
            (
                found.collimations,
                kinds.DIRECTION,
                tr("The largest collimation error is {size:+.1f}{unit}, at {station}."),
            ),
            (
                found.indices,
                kinds.ZENITH,
                tr("The largest index error is {size:+.1f}{unit}, at {station}."),
            ),
        ):
            if np.isnan(errors).all():
                continue
            worst = np.nanargmax(np.abs(errors))
            station = self.network.points.ids[observations.stations[found.firsts[worst]]]
            size = errors[worst] / self.unit.fine
            text = text.format(size=size, unit=self.unit.fine_name, station=station)
            usual = np.median(observations.sds[observations.are(kind)])
            if large := bool(abs(errors[worst]) > LARGE * usual):
                text += " " + tr(
                    "It cancels in the mean of both faces, but swells their residuals and stays "
                    "in sights of one face. Have the instrument adjusted."
                )
            verdicts.append(Verdict(text, large))
        return verdicts

    def blocks(self) -> list[Block]:
        found, observations, fine = self._found, self.network.observations, self.unit.fine
        if not len(found):
            return []
        rows, note = shortened(np.fmax(found.direction_spreads, found.zenith_spreads))
        firsts = observations.take(found.firsts[rows])
        cells: list[Cell] = [
            (tr("Station"), self.network.points.ids[firsts.stations], None),
            (tr("Row"), firsts.rows, 0),
            (tr("Rounds"), found.rounds[rows], 0),
            (tr("Collimation"), found.collimations[rows] / fine, 1),
            (tr("Index error"), found.indices[rows] / fine, 1),
            (tr("Spread of directions"), found.direction_spreads[rows] / fine, 1),
            (tr("Spread of zenith angles"), found.zenith_spreads[rows] / fine, 1),
            (tr("Spread of distances"), found.distance_spreads[rows] / MM, 1),
        ]
        legend = tr(
            "Angles are in {unit}, and distances in mm. Collimation and index error are half the "
            "mean difference between the faces. A spread is the largest difference between two "
            "rounds to one target."
        )
        return [
            Heading(tr("Set-ups")),
            legend.format(unit=self.unit.fine_name),
            *note,
            table(cells),
        ]
