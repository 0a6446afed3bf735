"""The report of a collocation, and the note of method that goes with its rasters."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from geonet_plugin.core.movement.adaptive.features import Feature
from geonet_plugin.core.movement.analysis import FieldAnalysis
from geonet_plugin.core.movement.covariance import FUNCTIONS
from geonet_plugin.core.movement.fitting.empirical import DistanceClasses
from geonet_plugin.core.movement.predicting.local import LocalField
from geonet_plugin.core.movement.trend import TREND_NAMES
from geonet_plugin.core.text import listed, rounded, tr
from geonet_plugin.reports import adaptive
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Table, Verdict, plot

WEAK_SKILL, STRONG_SKILL = 0.25, 0.7
MOST_OUTLIERS = 50
MOST_DOTS = 20_000
LOCAL_NOTE = tr(
    "The local method is used: the covariance is fitted on a sample, and small collocations of "
    "neighbouring points are blended."
)
MOST_SCALE = 50  # of the stated variances: more, with two sources, is a wrong unit
METHOD_TAG = "GEONET_METHOD"  # raster metadata that the map sheet prints


def verdict(analysis: FieldAnalysis) -> Verdict:
    skill = analysis.skill
    if skill < 0.005:
        text = tr(
            "The field explains nothing beyond the trend: it predicts a station no better than "
            "the trend alone. Do not interpret its pattern."
        )
    elif skill < WEAK_SKILL:
        text = tr(
            "The field explains little: {share:.0%} of the variation around the trend. Most of "
            "what sets stations apart is local movement or noise, so read its pattern with care."
        )
    elif skill < STRONG_SKILL:
        text = tr(
            "The field explains {share:.0%} of the variation around the trend. "
            "The rest is local movement or noise."
        )
    else:
        text = tr("The field explains most of the variation around the trend: {share:.0%}.")
    if count := (analysis.problem.extra_noise > 0).sum():
        text += " " + tr("Down-weighted outliers ({count}) are not counted in these figures.")
    return Verdict(text.format(share=min(skill, 0.99), count=count), caution=skill < WEAK_SKILL)


def doubts(analysis: FieldAnalysis) -> list[str]:
    """Warnings of the fitted parameters."""
    found, scales = [], (analysis.covariance.sigma_scale, analysis.covariance.second_scale)
    if analysis.field.system.offset and max(scales) > MOST_SCALE:
        found.append(
            tr("The two sources disagree far more than their sigmas allow. Check their units.")
        )
    if (flattened := analysis.flattened).any():
        message = tr(
            "Stations {ids} are down-weighted although they agree with each other, so the "
            "classical field may flatten a real feature there. The adaptive field keeps it."
        )
        found.append(message.format(ids=listed(analysis.problem.stations.ids[flattened])))
    if (ignored := analysis.problem.extra_noise > 0).any() and not analysis.settings.downweight:
        message = tr("Lone gross errors, which lose their weight ({count}): {ids}.")
        ids = listed(analysis.problem.stations.ids[ignored])
        found.append(message.format(count=ignored.sum(), ids=ids))
    if not (analysis.length_resolved or analysis.adaptive):
        found.append(
            tr(
                "The half-length is far beyond the network's size, so it and the variance are not "
                "determined separately. The field is not affected; a plane trend may describe it "
                "better."
            )
        )
    return found


def offset_note(analysis: FieldAnalysis) -> list[str]:
    """Empty for one source."""
    offset = analysis.field.system.offset
    text = tr("The second source lies {offset:+.2f} ± {sd:.2f} mm/yr from the first.")
    datum = (
        tr("The field has the second's datum.")
        if analysis.settings.datum
        else tr("The field has the first's datum.")
    )
    return [f"{text.format(offset=offset[0], sd=offset[1])} {datum}"] if offset else []


def _extras(analysis: FieldAnalysis) -> list[str]:
    covariance = analysis.used
    stretched = tr(
        "The correlation reaches {ratio:.2g} times as far along the azimuth {azimuth:.0f}°."
    )
    notes = (
        (
            analysis.problem.stations.shared is not None,
            tr("The velocities' full covariance is used."),
        ),
        (
            covariance.ratio != 1,
            stretched.format(ratio=covariance.ratio, azimuth=covariance.azimuth),
        ),
        (analysis.settings.barriers, tr("The field may jump across faults.")),
    )
    return [*(text for holds, text in notes if holds), *offset_note(analysis)]


def method_note(analysis: FieldAnalysis) -> str:
    covariance = analysis.used
    steady = tr(
        "Least-squares collocation of {count} stations: {trend} trend, {function} covariance, "
        "half-length {length} km. Leave-one-out RMSE {rmse} mm/yr."
    )
    varying = tr(
        "Adaptive least-squares collocation of {count} stations: {trend} trend, signal and noise "
        "fitted from place to place. Leave-one-out RMSE {rmse} mm/yr."
    )
    note = (varying if adaptive.varies(analysis) else steady).format(
        count=len(analysis.residuals),
        trend=TREND_NAMES[analysis.settings.trend],
        function=covariance.function.name,
        length=rounded(covariance.half_length / 1e3, 3),
        rmse=rounded(analysis.rmse, 2),
    )
    return " ".join([note, *_extras(analysis), verdict(analysis).text])


def movement_report(
    analysis: FieldAnalysis,
    classes: DistanceClasses,
    warnings: Sequence[str],
    significant: float | None = None,
    features: Sequence[Feature] | None = None,
) -> list[Block]:
    """With the `features` of a field that was mapped, it also says which field that is."""
    blocks: list[Block] = [verdict(analysis), _accuracy(analysis), *_extras(analysis)]
    if isinstance(analysis.field, LocalField):
        blocks.append(LOCAL_NOTE)
    if significant is not None:
        text = tr(
            "Movement differs from zero, at 95% confidence, on {share:.0%} of the mapped area."
        )
        blocks.append(text.format(share=significant))
    if warnings:
        blocks += [Heading(tr("Notes on the input")), *warnings]
    if features is not None:
        blocks += adaptive.local_features(analysis, features) + adaptive.method(analysis)
    return blocks + _covariance(analysis, classes) + _residuals(analysis)


def _accuracy(analysis: FieldAnalysis) -> str:
    return tr(
        "Each of the {count} stations was predicted from all the others. The predictions miss by "
        "{rmse:.3g} mm/yr (root mean square); the trend alone misses by {trend:.3g} mm/yr. "
        "{coverage:.0%} of the stations lie inside their 95% interval."
    ).format(
        count=analysis.scored.sum(),
        rmse=analysis.rmse,
        trend=analysis.trend_rmse,
        coverage=analysis.coverage,
    )


def _covariance(analysis: FieldAnalysis, classes: DistanceClasses) -> list[Block]:
    chosen, fixed = analysis.covariance, analysis.settings.fixed
    function = f"{FUNCTIONS.index(chosen.function) + 1}: {chosen.function.name}"
    entries = [
        (tr("Function"), "COVARIANCE", function),
        (tr("Signal variance, (mm/yr)²"), "VARIANCE", f"{chosen.variance:.10g}"),
        (tr("Half-length, km"), "HALF_LENGTH", f"{chosen.half_length / 1e3:.10g}"),
        (tr("Nugget, (mm/yr)²"), "NUGGET", f"{chosen.nugget:.10g}"),
        (tr("Factor on the stated variances"), "SIGMA_SCALE", f"{chosen.sigma_scale:.10g}"),
    ]
    entries += [
        (tr("Second source: nugget"), "SECOND_NUGGET", f"{chosen.second_nugget:.10g}"),
        (
            tr("Second source: factor on the stated variances"),
            "SECOND_SCALE",
            f"{chosen.second_scale:.10g}",
        ),
        (tr("Anisotropy ratio"), "ANISOTROPY", f"{chosen.ratio:.10g}"),
        (tr("Azimuth of the longest correlation, degrees"), "AZIMUTH", f"{chosen.azimuth:.10g}"),
    ]
    origins = [tr("fitted") if value is None else tr("given") for value in vars(fixed).values()]
    origins[-1], stations = origins[-2], analysis.problem.stations
    for source, row in enumerate((4, 6)):
        if not stations.sigmas[stations.sources == source].any():
            origins[row] = tr("no sigmas")
    shown = [True] * 5 + [bool(stations.sources.any())] * 2 + [chosen.ratio != 1] * 2
    rows = [(*entry, origin) for entry, origin, wanted in zip(entries, origins, shown) if wanted]
    degree = analysis.settings.trend
    rows.insert(0, (tr("Trend"), "TREND", f"{degree}: {TREND_NAMES[degree]}", tr("given")))
    blocks: list[Block] = [
        Heading(tr("Covariance")),
        Table([tr("Quantity"), tr("Parameter"), tr("Value"), tr("Obtained")], rows),
        tr(
            "The correlation is {formula}, where r = {half:.4f} × distance / half-length. "
            "Typed back in, these values give the classical field."
        ).format(formula=chosen.function.formula, half=chosen.function.half),
        _covariance_plot(analysis, classes),
    ]
    return blocks + (_comparison(analysis) if len(analysis.candidates) > 1 else [])


def _comparison(analysis: FieldAnalysis) -> list[Block]:
    best = max(candidate.log_likelihood for candidate in analysis.candidates)
    rows = [
        (
            covariance.function.name,
            covariance.function.formula,
            rounded(covariance.half_length / 1e3, 4),
            tr("far") if fit.abandoned else f"{best - fit.log_likelihood:.1f}",
        )
        for fit in analysis.candidates
        for covariance in [fit.covariance]
    ]
    headers = [
        tr("Function"),
        tr("Correlation"),
        tr("Half-length, km"),
        tr("Log-likelihood below the best"),
    ]
    rule = tr("Of the functions within 2 of the best log-likelihood, the roughest is chosen.")
    return [Table(headers, rows, numeric=(2, 3)), rule]


def _treatment(analysis: FieldAnalysis) -> str:
    """Of the outliers."""
    if analysis.settings.downweight:
        return tr("They are down-weighted.")
    if analysis.problem.extra_noise.any():
        return tr("Only the lone gross errors among them are down-weighted.")
    return tr("They keep their full weight; 'Down-weight outliers' removes their bull's-eyes.")


def _residuals(analysis: FieldAnalysis) -> list[Block]:
    stations, z = analysis.problem.stations, analysis.z
    worst = np.argsort(-np.abs(z))[: min(analysis.outliers.sum(), MOST_OUTLIERS)]
    summary = tr("Stations more than {limit:g} standard deviations from their prediction: {count}.")
    blocks: list[Block] = [
        Heading(tr("Residuals and outliers")),
        plot(
            lambda axes: _draw_residuals(axes, analysis),
            tr("Stations against their predictions from the others; on the line the two agree.")
            + (" " + tr("The dots are a sample.")) * (len(z) >= MOST_DOTS),
        ),
        summary.format(limit=analysis.settings.outlier_z, count=analysis.outliers.sum()),
    ]
    if len(worst):
        blocks.append(_treatment(analysis))
        rows = [
            (
                stations.ids[i],
                f"{stations.values[i]:.2f}",
                f"{analysis.residuals[i]:+.2f}",
                f"{z[i]:+.1f}",
            )
            for i in worst
        ]
        headers = [tr("Station"), tr("Observed, mm/yr"), tr("Residual, mm/yr"), "z"]
        blocks.append(Table(headers, rows, numeric=(1, 2, 3)))
    if len(worst) < analysis.outliers.sum():
        blocks.append(
            tr("These are the {count} largest; the stations layer flags all.").format(
                count=len(worst)
            )
        )
    return blocks


def _covariance_plot(analysis: FieldAnalysis, classes: DistanceClasses) -> Block:
    covariance, fixed, shared = analysis.covariance, analysis.settings.fixed, 0.0
    if covariance.variance > 3 * classes.covariance[0] and len(classes.pairs) > 1:
        above = covariance.signal(classes.distance[1:]) - classes.covariance[1:]
        shared = float(np.average(above, weights=classes.pairs[1:]))  # it would flatten the dots
    given = None not in (fixed.variance, fixed.half_length)
    caption = [
        tr("The covariance of pairs of stations, less the trend. Larger dots hold more pairs."),
        tr("The curve is the given one.")
        if given
        else tr("The curve is fitted to the stations by restricted likelihood, not to the dots."),
    ]
    if shared:
        text = tr(
            "It is drawn {shared} lower, because removing the trend takes away what all stations "
            "share."
        )
        caption.append(text.format(shared=rounded(shared, 4)))
    if analysis.adaptive:
        caption.append(tr("It is that of the classical field, not of the adaptive one."))
    return plot(lambda axes: _draw_covariance(axes, analysis, classes, shared), " ".join(caption))


def _draw_covariance(
    axes: Any, analysis: FieldAnalysis, classes: DistanceClasses, shared: float
) -> None:
    distance = np.linspace(0, classes.high[-1], 300)
    axes.axhline(0, color=GREY, linewidth=0.6)
    sizes = 8 + 50 * classes.pairs[1:] / classes.pairs[1:].max(initial=1)
    axes.scatter(
        classes.distance[1:] / 1e3,
        classes.covariance[1:],
        sizes,
        BLUE,
        label=tr("distance classes"),
    )
    axes.scatter(
        0, classes.covariance[0], 40, "white", edgecolors=BLUE, label=tr("variance, noise included")
    )
    curve = analysis.covariance.signal(distance) - shared
    axes.plot(distance / 1e3, curve, RED, label=analysis.covariance.function.name)
    axes.set(xlabel=tr("Distance, km"), ylabel=tr("Covariance, (mm/yr)²"))
    axes.legend(frameon=False)


def _draw_residuals(axes: Any, analysis: FieldAnalysis) -> None:
    shown = np.s_[:: 1 + len(analysis.residuals) // MOST_DOTS]
    observed, outliers = analysis.problem.stations.values[shown], analysis.outliers[shown]
    predicted = observed - analysis.residuals[shown]
    axes.plot(*[[np.nanmin(predicted), np.nanmax(predicted)]] * 2, GREY, linewidth=0.8)
    axes.scatter(
        predicted[~outliers],
        observed[~outliers],
        9,
        BLUE,
        alpha=0.6,
        linewidths=0,
        label=tr("stations"),
    )
    if outliers.any():
        axes.scatter(
            predicted[outliers], observed[outliers], 26, RED, marker="x", label=tr("outliers")
        )
    axes.set(xlabel=tr("Predicted, mm/yr"), ylabel=tr("Observed, mm/yr"))
    axes.legend(frameon=False)
