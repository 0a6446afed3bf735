"""The report of repeated levelling."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.drawing import sight_lines
from geonet_plugin.core.network.model import FIXED, FREE
from geonet_plugin.core.network.repeated.velocities import Velocities
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network import results as network_results
from geonet_plugin.reports import network, network_lists
from geonet_plugin.reports.page import Block, Heading, Table, Verdict
from geonet_plugin.reports.sketch import sketch


def verdicts(found: Velocities) -> list[Verdict]:
    ids, known = found.analysis.network.points.ids, found.known
    datum = [
        text.format(points=listed(ids[known.targets[chosen]]))
        for chosen, text in (
            (known.sds == 0, tr("The velocity datum is the fixed rate of {points}.")),
            (known.sds > 0, tr("The velocity datum is the weighted rate of {points}.")),
        )
        if chosen.any()
    ]
    free = tr(
        "No rate is known, so the velocity datum is a zero mean: all velocities are relative."
    )
    doubts = (
        (
            np.isnan(found.rates),
            tr("Benchmarks whose velocity cannot be determined ({count:,}): {points}."),
        ),
        (found.unsteady, tr("Benchmarks that do not move steadily ({count:,}): {points}.")),
    )
    return [
        *network.test_verdicts(found.analysis),
        Verdict(" ".join(datum) or free),
        *(
            Verdict(text.format(count=flags.sum(), points=listed(ids[flags], 40)), True)
            for flags, text in doubts
            if flags.any()
        ),
    ]


def levelling_report(found: Velocities, in_degrees: bool, warnings: Sequence[str]) -> list[Block]:
    analysis, columns = found.analysis, network_results.velocities(found)
    observations = analysis.network.observations
    epochs = found.epochs[observations.used & observations.are(kinds.DH)]
    figures = [
        (tr("Benchmarks"), str(len(found.rates))),
        (tr("Observations used"), str(analysis.active.sum())),
        (tr("Epochs"), f"{epochs.min():.2f} – {epochs.max():.2f}"),
        (tr("Precision"), tr("a posteriori") if analysis.a_posteriori else tr("a priori")),
        (tr("Degrees of freedom"), str(analysis.adjustment.dof)),
        *network.test_rows(analysis)[1:],
    ]
    rows, note = network_lists.shortened(np.nan_to_num(columns["su"]) + 1e9 * found.unsteady)
    cells: list[network_lists.Cell] = [
        (tr("Point"), columns["id"][rows], None),
        (tr("Velocity, mm/yr"), columns["vu"][rows], 2),
        (tr("sd"), columns["su"][rows], 2),
        (tr("Height, m"), columns["h"][rows], 4),
        (tr("In the year"), columns["h_epoch"][rows], 1),
        (tr("Steadiness, |w|"), columns["w_steady"][rows], 1),
    ]
    return [
        *verdicts(found),
        *(Verdict(text, caution=True) for text in warnings),
        *([] if in_degrees else [Heading(tr("Sketch")), _sketch(found)]),
        Heading(tr("Settings and figures")),
        Table((), figures),
        Heading(tr("Velocities")),
        *note,
        network_lists.table(cells, found.unsteady[rows]),
        *network_lists.residuals(analysis, DEGREES, found.epochs),
    ]


def _sketch(found: Velocities) -> Block:
    analysis = found.analysis
    places = analysis.network.points.coordinates
    roles = np.full_like(analysis.network.points.roles, FREE)
    roles[found.known.targets] = FIXED
    doubtful = analysis.network.observations.take(
        np.isin(analysis.statuses, ("suspect", "removed"))
    )
    marked = tr("suspect or removed"), sight_lines(doubtful, places)
    names = tr("benchmark"), tr("benchmark with a known rate")
    return sketch(analysis.network.with_points(roles=roles), places, marked, point_names=names)
