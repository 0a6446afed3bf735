"""The report of a field of vectors, and the note of method that goes with its maps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, Texts
from geonet_plugin.core.movement.analysis import Z_95
from geonet_plugin.core.movement.horizontal.analysis import VectorAnalysis
from geonet_plugin.core.movement.horizontal.poles import RotationFit
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.text import distance, listed, rounded, tr
from geonet_plugin.formats.velocities.horizontal import RATES
from geonet_plugin.reports.movement import MOST_DOTS, MOST_OUTLIERS, WEAK_SKILL
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Table, Verdict, fixed, plot


def verdict(analysis: VectorAnalysis) -> Verdict:
    if analysis.skill < 0.005:
        text = tr(
            "The field predicts the stations no better than one rigid rotation, which misses them "
            "by {rigid:.2f} mm/yr. They show no pattern of strain: do not interpret it."
        )
    elif analysis.skill < WEAK_SKILL:
        text = tr(
            "The field explains little: {share:.0%} of what a rigid rotation leaves. Most of that "
            "is local movement or noise, so read the strain with care."
        )
    else:
        text = tr("The field explains {share:.0%} of the movement that a rigid rotation leaves.")
    return Verdict(
        text.format(share=min(analysis.skill, 0.99), rigid=analysis.rigid_rmse),
        analysis.skill < WEAK_SKILL,
    )


def doubts(analysis: VectorAnalysis) -> list[str]:
    message = tr(
        "Lone stations that their neighbours contradict grossly, left out of the field ({count}): "
        "{ids}. If they are right, switch on 'Keep gross outliers' (KEEP_OUTLIERS)."
    )
    ids = analysis.vectors.ids[analysis.dropped]
    return [message.format(count=len(ids), ids=listed(ids))] if len(ids) else []


def strain_note(analysis: VectorAnalysis) -> str:
    text = tr("Strain is taken across {length}.")
    faults = [tr("Slip on the faults is not counted as strain.")] * bool(
        analysis.field.model.barriers
    )
    return " ".join([text.format(length=distance(2 * analysis.field.arm, 3)), *faults])


def method_note(analysis: VectorAnalysis) -> str:
    text = tr(
        "Collocation of the horizontal velocities of {count} stations; leave-one-out RMSE {rmse} "
        "mm/yr."
    )
    note = text.format(count=len(analysis.field.vectors), rmse=rounded(round(analysis.rmse, 4), 2))
    weak = [verdict(analysis).text] * verdict(analysis).caution
    gone = zip(analysis.vectors.ids[analysis.dropped], analysis.residuals[analysis.dropped])
    off = tr("{id} ({speed} mm/yr)")
    lone = [off.format(id=name, speed=rounded(np.hypot(*apart), 2)) for name, apart in gone]
    left = tr("Left out for moving on their own: {ids}.").format(ids=listed(lone, 3))
    return " ".join([note, *[left] * bool(lone), *weak, strain_note(analysis)])


def horizontal_report(
    analysis: VectorAnalysis, mapped: Estimate, notes: Sequence[str], warnings: Sequence[str]
) -> list[Block]:
    accuracy = tr(
        "Each of the {count} stations was predicted from all the others. The predictions miss by "
        "{rmse:.3g} mm/yr (root mean square of the vectors); a rigid rotation misses by "
        "{rigid:.3g} mm/yr. {coverage:.0%} of the stations lie inside their 95% ellipse. Every "
        "station helps to fit the model, so new ones would do somewhat worse."
    ).format(
        count=len(analysis.field.vectors),
        rmse=analysis.rmse,
        rigid=analysis.rigid_rmse,
        coverage=analysis.coverage,
    )
    blocks: list[Block] = [verdict(analysis), accuracy, *notes]
    if warnings:
        blocks += [Heading(tr("Notes on the input")), *warnings]
    return blocks + _strain(analysis, mapped) + _residuals(analysis) + _model(analysis)


def _strain(analysis: VectorAnalysis, mapped: Estimate) -> list[Block]:
    dilatation, error = mapped.dilatation
    shares = tr(
        "At 95% confidence, shear is significant on {shear:.0%} of the mapped area, and dilatation "
        "on {dilatation:.0%}."
    ).format(
        shear=np.mean(mapped.shearing > 1), dilatation=np.mean(np.abs(dilatation) > Z_95 * error)
    )
    rows = []
    for name, rate in RATES.items():
        values, errors = rate.of(mapped)
        ends = ("", "") if name == "azimuth" else (values.min(), values.max())
        figures = (fixed(number, 1) for number in (*ends, float(np.median(errors))))
        rows.append((f"{rate.label}, {rate.unit}", name, rate.definition, *figures))
    headers = (
        tr("Quantity"),
        tr("Band"),
        tr("Definition"),
        tr("Least"),
        tr("Greatest"),
        tr("Usual error"),
    )
    return [
        Heading(tr("Strain rate")),
        strain_note(analysis)
        + " "
        + tr(
            "Each gradient is the difference of the field between two points that far apart, so a "
            "narrower zone appears wider and weaker than it is. e and n are true east and north, "
            "and 1 mm/yr over 1 km is 1000 nanostrain/yr."
        ),
        shares,
        Table(headers, rows, numeric=(3, 4, 5)),
        tr(
            "Noise raises the shear and the second invariant, which cannot be negative. Along a "
            "sharp fault some shear leaks into the dilatation; trust only what exceeds its error."
        ),
    ]


def _residuals(analysis: VectorAnalysis) -> list[Block]:
    kept = ~analysis.dropped
    summary = tr(
        "Stations more than 3.4σ from their prediction, which for a vector is as rare as 3σ: "
        "{count}."
    )
    return [
        Heading(tr("Residuals and outliers")),
        residual_plot(
            analysis.residuals[kept],
            analysis.outliers[kept],
            tr("Each station in the field less its prediction from the others."),
        ),
        summary.format(count=analysis.outliers.sum()),
        *outlier_table(analysis, analysis.vectors.ids, kept, tr("In the field")),
    ]


def outlier_table(
    fit: VectorAnalysis | RotationFit, ids: Texts, kept: Mask, header: str
) -> list[Block]:
    """The worst first, if there are any. The `header` stands over whether each was `kept`."""
    worst = np.argsort(-fit.scores * fit.outliers)[: min(fit.outliers.sum(), MOST_OUTLIERS)]
    rows = [
        (
            ids[row],
            *(fixed(part, 2) for part in fit.residuals[row]),
            fixed(fit.scores[row] ** 0.5, 1),
            tr("kept") if kept[row] else tr("left out"),
        )
        for row in worst
    ]
    headers = tr("Station"), tr("East, mm/yr"), tr("North, mm/yr"), "z", header
    return [Table(headers, rows, numeric=(1, 2, 3))] if rows else []


def residual_plot(residuals: Floats, outliers: Mask, caption: str) -> Block:
    """Of (n, 2) east and north in mm/yr."""

    def draw(axes: Any) -> None:
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.axvline(0, color=GREY, linewidth=0.6)
        usual = residuals[~outliers][:: 1 + len(residuals) // MOST_DOTS]
        axes.scatter(*usual.T, 9, BLUE, alpha=0.6, linewidths=0, label=tr("stations"))
        if outliers.any():
            axes.scatter(*residuals[outliers].T, 26, RED, marker="x", label=tr("outliers"))
        axes.set(xlabel=tr("East, mm/yr"), ylabel=tr("North, mm/yr"))
        axes.set_aspect("equal", "datalim")
        axes.legend(frameon=False)

    return plot(draw, caption)


def _model(analysis: VectorAnalysis) -> list[Block]:
    members = analysis.field.model.members
    terms = (
        tr("variance without curl, (mm/yr)²"),
        tr("variance without divergence, (mm/yr)²"),
        tr("length L, km"),
    )
    names = [f"{part}: {term}" for part in (tr("Smooth part"), tr("Rough part")) for term in terms]
    names += [tr("Nugget, (mm/yr)²"), tr("Factor on the stated variances")]
    columns = np.array([[*own.smooth, *own.rough, own.nugget, own.sigma_scale] for own in members])
    columns[:, [2, 5]] /= 1e3
    rows = [
        (name, *(f"{value:.3g}" if value < 100 else f"{value:.0f}" for value in values))
        for name, values in zip(names, columns.T)
    ]
    large = tr(
        "The covariance is fitted on blocks of the stations, and small collocations of "
        "neighbouring stations are blended."
    )
    return [
        Heading(tr("Covariance")),
        tr(
            "The velocities are a rotation of the Earth's surface, a smooth signal, a rough signal "
            "and noise. The field is the mean of two fits by restricted likelihood: one evenly "
            "rough, and one that is rougher where the first strains, and drawn out along such "
            "zones. Their disagreement is part of the error."
        ),
        *[large] * (not analysis.field.exact),
        Table([tr("Quantity"), tr("Even"), tr("Varying")], rows, numeric=(1, 2)),
    ]
