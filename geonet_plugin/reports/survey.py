"""The report of a DEM from a survey."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.gridding.survey import KINDS
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.formats.terrain.survey import Findings, rms
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Table, Verdict, fixed, plot

MOST_ROWS = 1000
MOST_DRAWN = 20_000  # points
MOST_NUMBERED = 30  # blunders on the plan


def verdict(findings: Findings) -> Verdict:
    count = int(np.count_nonzero(~np.isnan(findings.errors)))
    if not count:
        return Verdict(
            tr("There are too few data to leave any out, so the error is unknown."), True
        )
    text = tr(
        "Left-out data are met with an RMSE of {rmse}, in the unit of the heights ({count} tried)."
    )
    return Verdict(text.format(rmse=rounded(round(findings.rmse, 6), 3), count=count))


def survey_report(findings: Findings, warnings: Sequence[str]) -> list[Block]:
    gridding, grid = findings.gridding, findings.gridding.layout.grid
    count, cell = len(gridding.blunders), float(grid.cell_sides[0])
    found = tr("Likely blunders: {count}. Check them before you use the DEM.").format(count=count)
    size = tr("The DEM has {columns} × {rows} cells of {cell:g}.")
    return [
        verdict(findings),
        Verdict(found, True) if count else Verdict(tr("No likely blunder was found.")),
        size.format(columns=grid.columns, rows=grid.rows, cell=cell),
        *warnings,
        plot(
            lambda axes: _plan(axes, findings),
            tr("The survey, with the likely blunders in red."),
            5.5,
        ),
        *_blunders(findings, max(math.ceil(1 - math.log10(cell)), 2)),
        *_errors(findings),
        *_water(findings),
    ]


def _blunders(findings: Findings, decimals: int) -> list[Block]:
    blunders = findings.gridding.blunders
    faults = (
        tr("a height of 0"),
        tr("unlike its neighbours"),
        tr("a wrong level"),
        tr("crossing breaklines"),
    )
    sources = tr("spot height"), tr("contour"), tr("breakline")
    places = findings.gridding.layout.on_map(blunders.marks.places)[:MOST_ROWS]
    columns = blunders.marks.kinds, findings.blunder_ids, blunders.faults, places, blunders.expected
    rows = [
        (
            number,
            sources[kind],
            name,
            faults[fault],
            fixed(x, decimals),
            fixed(y, decimals),
            fixed(z, 2),
            fixed(other, 2),
        )
        for number, (kind, name, fault, (x, y, z), other) in enumerate(zip(*columns), 1)
    ]
    headers = ["", tr("Data"), tr("Feature"), tr("Fault"), "x", "y", tr("Height"), tr("Expected")]
    more = tr("Only the first {count} are listed. The residuals layer has all.")
    blocks: list[Block] = [Heading(tr("Likely blunders")), Table(headers, rows, (0, 4, 5, 6, 7))]
    return blocks * bool(rows) + [more.format(count=MOST_ROWS)] * (len(blunders) > MOST_ROWS)


def _errors(findings: Findings) -> list[Block]:
    gridding, rows = findings.gridding, []
    for kind, label in zip(KINDS, (tr("spot heights"), tr("contours"), tr("breaklines"))):
        own = (gridding.marks.kinds == kind) & ~gridding.doubted & ~gridding.drowned
        errors = findings.errors[own & ~np.isnan(findings.errors)]
        spread = (
            [errors.mean(), *np.percentile(np.abs(errors), [95, 100])]
            if len(errors)
            else [np.nan] * 3
        )
        figures = rms(findings.misfits[own]), rms(errors), *spread
        misfit, *others = (fixed(float(figure), 3) for figure in figures)
        if count := len(findings.names[kind]):
            rows.append((label, count, misfit, len(errors), *others))
    headers = [
        tr("Data"),
        tr("Count"),
        tr("Misfit, RMS"),
        tr("Left out"),
        tr("RMSE"),
        tr("Mean"),
        tr("95% within"),
        tr("Largest"),
    ]
    errors = findings.errors[~np.isnan(findings.errors)]
    caption = tr("Left-out heights less those of the DEM made without them.")
    return [
        Heading(tr("Errors")),
        Table(headers, rows, range(1, 8)),
        tr(
            "The misfit is a height less the DEM's at its place, bilinear between cells, which "
            "cuts the corner at a breakline. The other figures come from making the DEM again, "
            "several times, without a tenth of the spot heights and of the contours' levels; a "
            "large survey is tried in five patches. A left-out contour leaves twice the usual gap, "
            "so its error is more than the DEM's. Likely blunders take no part."
        ),
        *([plot(lambda axes: _histogram(axes, errors), caption, 2.6)] if len(errors) > 20 else []),
    ]


def _water(findings: Findings) -> list[Block]:
    water, lakes, blocks = findings.gridding.water, findings.lake_names, list[Block]()
    if len(lakes):
        origins = tr("the data"), tr("the ground along its shore")
        rows = [
            (name, fixed(level, 2), origins[int(estimated)])
            for name, level, estimated in zip(lakes[:MOST_ROWS], water.levels, water.estimated)
        ]
        blocks += [
            Heading(tr("Lakes")),
            Table([tr("Feature"), tr("Level"), tr("From")], rows, (1,)),
        ]
    if len(water.streams):
        ends = np.sort([water.streams.firsts[:, 2], water.streams.lasts[:, 2]], axis=0)
        figures = np.column_stack([ends[1], ends[0], findings.cuts])
        deepest = np.argsort(-findings.cuts, kind="stable")[:MOST_ROWS]
        streams = [
            (findings.stream_names[water.sources[row]], *(fixed(z, 2) for z in figures[row]))
            for row in deepest
        ]
        headers = [tr("Feature"), tr("Upper end"), tr("Lower end"), tr("Deepest cut")]
        blocks += [Heading(tr("Streams")), Table(headers, streams, (1, 2, 3))]
    return blocks


def _plan(axes: Any, findings: Findings) -> None:
    survey, layout = findings.gridding.survey, findings.gridding.layout

    def draw(lines: Lines, colour: str, width: float) -> None:
        places = np.insert(layout.on_map(lines.points), lines.offsets[1:], np.nan, axis=0)
        axes.plot(places[:, 0], places[:, 1], color=colour, linewidth=width)

    draw(survey.contours, "#c49a6c", 0.4)
    draw(survey.breaklines, "#222222", 0.6)
    draw(Lines.joined([survey.streams, survey.shores]), BLUE, 0.8)
    spots = layout.on_map(survey.points[:: len(survey.points) // MOST_DRAWN + 1])
    axes.plot(spots[:, 0], spots[:, 1], ".", color=GREY, markersize=1.5)
    x, y, _ = layout.on_map(findings.gridding.blunders.marks.places).T
    axes.plot(x, y, "o", color=RED, markersize=8, markerfacecolor="none", markeredgewidth=1.5)
    for number, place in enumerate(zip(x[:MOST_NUMBERED], y), 1):
        axes.annotate(
            str(number), place, (6, 5), textcoords="offset points", color=RED, weight="bold"
        )
    axes.set_aspect(1 / findings.gridding.aspect, "datalim")
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(nbins=6)


def _histogram(axes: Any, errors: Floats) -> None:
    limit = max(float(np.abs(errors).max()), 1e-3)
    axes.hist(errors, 41, (-limit, limit), color=BLUE)
    axes.set(xlabel=tr("Error"), ylabel=tr("Count"))
