"""The report of a planned network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.design.orders import Orders
from geonet_plugin.core.network.design.planning import Weakest
from geonet_plugin.core.network.units import ARCSECOND, MM
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network import results as network_results
from geonet_plugin.reports import network, network_lists
from geonet_plugin.reports.page import Block, Heading, Table, Verdict, fixed

ELEMENTS = (tr("weakest point (mm)"), tr("weakest side (mm)"), tr("weakest azimuth (″)"))
UNITS = np.array([MM, MM, ARCSECOND])


def errors_of(weakest: Weakest) -> Floats:
    return np.array([weakest.point_error, weakest.side_error, weakest.azimuth_error])


@dataclass(frozen=True)
class Trial:
    shift: float
    planned: Weakest
    errors: Floats  # a row for each run

    @property
    def changes(self) -> Floats:
        planned = errors_of(self.planned)
        return self.errors / np.where(planned > 0, planned, np.nan) - 1


def side_name(analysis: Analysis, side: int | None) -> str | None:
    return (
        None if side is None else " – ".join(analysis.network.points.ids[analysis.pairs[:, side]])
    )


def weakest_parts(analysis: Analysis, weakest: Weakest) -> list[str]:
    texts = [network.weakest_point(analysis)]
    if weakest.relative_error > 0:
        text = tr("The weakest side is {side}, with {error:.2f} mm, or 1:{ratio:,.0f}.")
        figures = {
            "error": weakest.side_error / MM,
            "ratio": float(f"{1 / weakest.relative_error:.3g}"),
        }
        texts.append(text.format(side=side_name(analysis, weakest.side), **figures))
    if weakest.azimuth_error > 0:
        text = tr("The weakest azimuth is {side}, with {error:.2f}″.")
        side = side_name(analysis, weakest.azimuth)
        texts.append(text.format(side=side, error=weakest.azimuth_error / ARCSECOND))
    return [text for text in texts if text]


def plan_report(
    subject: network.Subject,
    weakest: Weakest,
    orders: Orders | None,
    trial: Trial | None,
    warnings: Sequence[str],
) -> list[Block]:
    analysis = subject.analysis
    if not analysis.adjustment.dof:
        warnings = [*warnings, tr("The plan has no redundancy: no blunder would be seen.")]
    return [
        *map(Verdict, weakest_parts(analysis, weakest)),
        *(Verdict(text, caution=True) for text in warnings),
        *network.unchecked(analysis),
        Heading(tr("Sketch")),
        network.plan(subject),
        Heading(tr("Settings and figures")),
        network.settings_table(subject, []),
        *(_orders(orders, weakest) if orders else []),
        *(_trial(trial) if trial else []),
        *network_lists.coordinates(analysis, subject.axes, subject.in_degrees),
        *_sides(subject),
        *network_lists.residuals(analysis, subject.unit),
    ]


def _orders(orders: Orders, joint: Weakest) -> list[Block]:
    alone = tr("order {order} alone, at the point {id}")
    figures = [
        (tr("joint adjustment"), joint.point_error),
        (tr("customary sum of squares"), orders.customary),
        (tr("corrected formula"), orders.corrected),
    ]
    rows = [
        *(
            (alone.format(order=stage.order, id=stage.point), fixed(stage.error / MM, 1), "")
            for stage in orders.stages
        ),
        *(
            (
                label,
                fixed(error / MM, 1),
                fixed(100 * (error / (joint.point_error or np.nan) - 1), 0),
            )
            for label, error in figures
        ),
    ]
    if orders.corrected_square > 0:
        note = tr(
            "The corrected formula is M² = Σ mᵢ² − {factor:.3f} Σ (μᵢ/μⱼ) mᵢ mⱼ, where μ is an "
            "order's measuring error. It was fitted on a few layouts: rely on the joint result."
        )
    elif orders.corrected_square <= 0:
        note = tr("The corrected formula gives a negative square: it does not suit this network.")
    else:
        note = tr("The corrected formula needs two or three orders that measure the same kind.")
    return [
        Heading(tr("Orders")),
        tr("Each order alone is computed with the points of earlier orders held fixed."),
        Table([tr("Weakest point by"), tr("mm"), tr("% over joint")], rows, numeric=(1, 2)),
        note.format(factor=orders.factor),
    ]


def _trial(trial: Trial) -> list[Block]:
    text = tr(
        "The points were moved {count} times at random, with an sd of {shift:g} m in e and n."
    )
    columns = (errors_of(trial.planned), *np.sort(trial.errors, axis=0)[[0, -1]])
    largest = 100 * np.abs(trial.changes).max(axis=0)
    cells: list[network_lists.Cell] = [
        (tr("Error of the"), ELEMENTS, None),
        *zip((tr("As planned"), tr("Least"), tr("Greatest")), np.array(columns) / UNITS, [2] * 3),
        (tr("Largest change (%)"), largest, 1),
    ]
    note = text.format(count=len(trial.errors), shift=trial.shift)
    return [Heading(tr("Trial")), note, network_lists.table(cells)]


def _sides(subject: network.Subject) -> list[Block]:
    columns = network_results.sides(subject.analysis, subject.in_degrees)
    rows, note = network_lists.shortened(
        np.fmax(columns["a"] / (columns["length"] + 1), columns["sd_dh"] / 1e6)
    )
    cells: list[network_lists.Cell] = [
        (tr("Station"), columns["station"][rows], None),
        (tr("Target"), columns["target"][rows], None),
        (tr("Length (m)"), columns["length"][rows], 1),
        (tr("Along (mm)"), columns["sd_along"][rows], 2),
        (tr("Across (mm)"), columns["sd_across"][rows], 2),
        (tr("Azimuth (″)"), columns["sd_azimuth"][rows], 2),
        (tr("Height (mm)"), columns["sd_dh"][rows], 2),
    ]
    return [Heading(tr("Errors of the sides")), *note, network_lists.table(cells)]
