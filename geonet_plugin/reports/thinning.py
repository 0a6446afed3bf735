"""The report of the thinning test."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from geonet_plugin.core.terrain.interpolation.models import BILINEAR, MODELS
from geonet_plugin.core.terrain.interpolation.thinning import Score, best_of
from geonet_plugin.core.text import tr
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Table, Verdict, plot

SIGNIFICANCE = 0.05


def verdict(scores: Sequence[Score]) -> Verdict:
    best = best_of(scores)
    if best.model is BILINEAR:
        return Verdict(tr("Use the bilinear model: on this DEM no other predicts heights better."))
    if best.p > SIGNIFICANCE:
        text = tr(
            "Use the {model} model, though it is not significantly better than the bilinear here."
        )
    else:
        text = tr(
            "Use the {model} model: its error is {ratio:.0%} of the bilinear model's, a "
            "significant gain."
        )
    return Verdict(text.format(model=best.model.name, ratio=best.f**-0.5), best.p > SIGNIFICANCE)


def thinning_report(scores: Sequence[Score], warnings: Sequence[str]) -> list[Block]:
    if not scores:
        return list(warnings)
    rows = [
        (
            score.step,
            score.model.name,
            str(score.count),
            f"{score.rmse:.4g}",
            f"{score.f**-0.5:.3f}",
            f"{score.f:.4g}",
            f"{score.p:.3f}",
        )
        for score in scores
    ]
    headers = [tr("Step"), tr("Model"), tr("Nodes"), tr("RMSE"), tr("Ratio to bilinear"), "F", "p"]
    return [
        verdict(scores),
        *warnings,
        tr(
            "At step k, every k-th node is kept, and the nodes between them are interpolated and "
            "compared with their true heights. The recommendation follows the smallest step."
        ),
        Heading(tr("Errors")),
        plot(
            lambda axes: _draw(axes, scores),
            tr("The error of each model, in the DEM's unit of height."),
        ),
        Table(headers, rows, numeric=(0, 2, 3, 4, 5, 6)),
        tr(
            "F is the bilinear model's mean squared error over the other's, and p the chance of so "
            "large an F between equally good models. Fisher's test takes the errors as "
            "independent, which neighbouring ones are not, so read p as a guide."
        ),
    ]


def _draw(axes: Any, scores: Sequence[Score]) -> None:
    steps = sorted({score.step for score in scores})
    for number, (model, colour) in enumerate(zip(MODELS, (BLUE, RED, GREY, "#92c5de"))):
        places = [row + 0.2 * (number - 1.5) for row in range(len(steps))]
        axes.bar(
            places,
            [score.rmse for score in scores if score.model is model],
            0.18,
            color=colour,
            label=model.name,
        )
    axes.set(xlabel=tr("Step"), ylabel=tr("RMSE"), xticks=range(len(steps)), xticklabels=steps)
    axes.legend(frameon=False, loc="upper left", bbox_to_anchor=(1, 1))
