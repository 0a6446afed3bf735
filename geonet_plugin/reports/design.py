"""The reports of a layout and of the choice of an instrument."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.design.instruments import SEARCHED, Design, DistanceMeter
from geonet_plugin.core.network.design.layouts import Layout
from geonet_plugin.core.network.design.planning import Weakest
from geonet_plugin.core.network.drawing import Ellipses
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.rows import Columns
from geonet_plugin.reports.network_lists import Cell, table
from geonet_plugin.reports.page import BLUE, RED, Block, Heading, Verdict, literal, plot
from geonet_plugin.reports.preanalysis import ELEMENTS, UNITS, errors_of, weakest_parts
from geonet_plugin.reports.sketch import sketch


def design_report(
    network: Network,
    analysis: Analysis | None,
    layout: Layout | None,
    side: float,
    warnings: Sequence[str],
) -> list[Block]:
    cautions = [Verdict(text, caution=True) for text in warnings]
    coordinates = network.points.coordinates
    if analysis is None:
        return [*cautions, sketch(network, coordinates)]
    weakest, instrument = Weakest.of(analysis), analysis.settings.instrument
    summary = tr(
        "{points:,} points, {count:,} observations and {dof:,} degrees of freedom. Distances are "
        "taken as measured to {a:g} mm + {b:g} mm/km."
    ).format(
        points=len(network.points),
        count=len(network.observations),
        dof=analysis.adjustment.dof,
        a=instrument.distance_a / MM,
        b=instrument.distance_b * 1e6,
    )
    blocks: list[Block] = [
        *map(Verdict, weakest_parts(analysis, weakest)),
        *cautions,
        summary,
        sketch(
            network,
            coordinates,
            None,
            Ellipses.of(analysis, False),
        ),
    ]
    if not (layout and layout.formulas):
        return blocks
    quick = layout.quick_errors(instrument.distance_a, instrument.distance_b, side) / (MM, MM, 1)
    cells: list[Cell] = [
        (tr("Error of the"), ELEMENTS, None),
        (tr("Formula"), [f"{a:g} a + {b:g} b S" for a, b in layout.formulas], None),
        (tr("By the formula"), quick, 1),
        (tr("Rigorous"), errors_of(weakest) / UNITS, 1),
    ]
    note = tr(
        "From V. A. Vilensky and S. N. Khodorov (1987). S is the first-order side in km. With a in "
        "cm and b in cm/km they give cm and arcseconds. That of the azimuth holds only at S = "
        "{usual:g}."
    )
    return [
        *blocks,
        Heading(tr("Quick formulas")),
        table(cells),
        note.format(usual=layout.side / 1e3),
    ]


def candidate_columns(design: Design, candidates: Sequence[DistanceMeter]) -> Columns:
    """a in mm, b in mm/km, and the errors in mm."""
    a, b, point, side = np.reshape(
        [list(vars(candidate).values()) for candidate in candidates], (-1, 4)
    ).T
    shares = np.reshape([design.shares(candidate) for candidate in candidates], (-1, 2))
    return {
        "a": a / MM,
        "b": b * 1e6,
        "m_p": point / MM,
        "m_s": side / MM,
        "limit": np.array(["point", "side"])[shares.argmax(axis=1)],
        "admissible": shares.max(axis=1) <= 1 + 1e-9,
    }


def instrument_verdicts(
    design: Design, boundary: Columns, offered: Columns | None
) -> list[Verdict]:
    if boundary["a"][-1] * MM >= SEARCHED[1] * 0.999:
        text = tr("Any distance meter will do: the other observations give the required precision.")
    else:
        text = tr(
            "The limit runs from {b:.3g} mm/km alone to {a:.3g} mm alone. Between them, an "
            "instrument needs about {sd:.3g} mm on a distance of {length:,.0f} m."
        )
    middle = len(boundary["a"]) // 2
    sd = boundary["a"][middle] + boundary["b"][middle] * design.typical / 1e3
    found = [
        Verdict(text.format(a=boundary["a"][-1], b=boundary["b"][0], sd=sd, length=design.typical))
    ]
    if offered is None:
        return found
    if not offered["admissible"].any():
        return [*found, Verdict(tr("No instrument of the list qualifies."), caution=True)]
    names = listed(offered["name"][offered["admissible"]], 20)
    return [*found, Verdict(tr("These qualify: {names}.").format(names=names))]


def instrument_report(design: Design, boundary: Columns, offered: Columns | None) -> list[Block]:
    def cells(columns: Columns) -> list[Cell]:
        limits = {"point": tr("point"), "side": tr("side")}
        return [
            (tr("a (mm)"), columns["a"], 2),
            (tr("b (mm/km)"), columns["b"], 2),
            (tr("Point error (mm)"), columns["m_p"], 1),
            (tr("Side error (mm)"), columns["m_s"], 1),
            (tr("Limited by"), [limits[limit] for limit in columns["limit"]], None),
        ]

    wanted = (tr("Required point error: {size:g} mm."), tr("Required side error: {size:g} mm."))
    blocks: list[Block] = [
        *instrument_verdicts(design, boundary, offered),
        " ".join(
            text.format(size=required / MM)
            for text, required in zip(wanted, design.required)
            if required < np.inf
        ),
        plot(
            lambda axes: _region(axes, boundary, offered),
            tr("Instruments of sd a + b·S inside the shaded region reach the required precision.")
            + ("" if offered is None else " " + tr("The marks are those of the list.")),
            height=4.6,
        ),
    ]
    if offered is not None:
        verdicts = [
            tr("qualifies") if admissible else tr("fails") for admissible in offered["admissible"]
        ]
        named: list[Cell] = [
            (tr("Instrument"), offered["name"], None),
            *cells(offered),
            ("", verdicts, None),
        ]
        blocks += [Heading(tr("Instruments")), table(named, ~offered["admissible"])]
    return [*blocks, Heading(tr("The edge of the region")), table(cells(boundary))]


def _region(axes: Any, boundary: Columns, offered: Columns | None) -> None:
    axes.fill(np.r_[0, boundary["a"]], np.r_[0, boundary["b"]], color=BLUE, alpha=0.18, lw=0)
    axes.plot(boundary["a"], boundary["b"], color=BLUE)
    if offered is not None:
        for name, a, b, good in zip(*(offered[name] for name in ("name", "a", "b", "admissible"))):
            axes.plot(a, b, "o" if good else "X", color="#222222" if good else RED, clip_on=False)
            axes.annotate(literal(name), (a, b), (5, 4), textcoords="offset points", size=8)
    axes.set(xlabel=tr("a (mm)"), ylabel=tr("b (mm/km)"), xlim=(0, None), ylim=(0, None))
