"""The sketch of a network."""

from __future__ import annotations

from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.network.drawing import Ellipses, equal_lines
from geonet_plugin.core.network.model import FREE, Network
from geonet_plugin.core.network.quality.precision import observed_pairs
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import tr
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, literal, plot

MOST_LABELS = 70
MOST_ELLIPSES = 1000
MOST_SIDES = 8000  # more would print as a grey area


def sketch(
    network: Network,
    coordinates: Floats,
    marked: tuple[str, Lines] | None = None,
    ellipses: Ellipses | None = None,
    confidence: float = 0.95,
    point_names: tuple[str, str] = (tr("new point"), tr("control or datum point")),
) -> Block:
    """`marked` lines stand out under their legend text. The caption says what is drawn."""
    placed = ~np.isnan(coordinates[:, 0])
    spans = np.ptp(coordinates[placed, :2], axis=0) if placed.any() else np.zeros(2)
    if not spans.any():
        return tr("There is no sketch, because the points have no positions.")
    observations, crowded = network.observations, len(coordinates) > 4 * MOST_LABELS
    pairs = observed_pairs(observations.take(observations.used))
    caption = [
        tr("North is up."),
        tr("Grey lines join the points that are observed together.")
        if pairs.shape[1] <= MOST_SIDES
        else tr("The observations are too many to draw."),
    ]
    if ellipses and len(ellipses.a) > MOST_ELLIPSES:
        caption.append(tr("The error ellipses are too many to draw."))
    elif ellipses and len(ellipses.a):
        text = tr("The {confidence:g}% error ellipses are enlarged {times:,.0f} times.")
        caption.append(text.format(confidence=100 * confidence, times=ellipses.magnification))

    def draw(axes: Any) -> None:
        if pairs.shape[1] <= MOST_SIDES:
            _lines(
                axes, equal_lines(coordinates[pairs.T, :2]), color=GREY, lw=0.25 if crowded else 0.6
            )
        if marked and len(marked[1]):
            _lines(axes, marked[1], color=RED, lw=2, label=marked[0])
        _points(axes, network, coordinates, 0.35 if crowded else 1, point_names)
        if ellipses and 0 < len(ellipses.a) <= MOST_ELLIPSES:
            relative = ellipses.ends[0] != ellipses.ends[1]
            style = {"lw": 0.4 if crowded else 1, "zorder": 4}
            _lines(axes, ellipses.rings(~relative), color=BLUE, **style)
            if relative.any():
                _lines(
                    axes,
                    ellipses.rings(relative),
                    color="#e08214",
                    label=tr("relative ellipse"),
                    **style,
                )
            size = round_step(float(ellipses.a.max()) / MM)
            text = tr("{size:g} mm of error").format(size=size)
            _bar(axes, size * MM * ellipses.magnification, text, BLUE, "lower right", 1)
        length = round_step(float(spans.max()) / 12)
        _bar(axes, length, tr("{length:,g} m").format(length=length), "#222222", "lower left", 0)
        axes.set_aspect("equal", "datalim")
        axes.margins(0.07)
        axes.set_axis_off()
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=4, frameon=False, fontsize=8)

    return plot(
        draw,
        " ".join(caption),
        height=float(np.clip(7 * spans[1] / max(spans[0], 1e-9) + 1, 3, 7.5)),
    )


def _lines(axes: Any, lines: Lines, **style: Any) -> None:
    axes.plot(*np.insert(lines.points, lines.offsets[1:], np.nan, axis=0).T, **style)


def _points(
    axes: Any, network: Network, coordinates: Floats, scale: float, names: tuple[str, str]
) -> None:
    observations = network.observations
    control = (network.observed & (network.points.roles != FREE)).any(axis=1)
    control[observations.targets[observations.trait("absolute")]] = True
    new = coordinates[~control]
    for places, text, style in (
        (
            new[:: 1 + len(new) // 20_000],
            names[0],
            {"marker": "o", "mfc": "white", "ms": 4 * scale},
        ),
        (coordinates[control], names[1], {"marker": "^", "ms": 3 + 4 * scale}),
    ):
        if len(places):
            axes.plot(*places.T[:2], ls="", color="#222222", mew=0.8 * scale, label=text, **style)
    named = network.landmarks(MOST_LABELS)
    halo = {"fc": "white", "ec": "none", "alpha": 0.7, "pad": 0.6}
    for name, (e, n, _) in zip(network.points.ids[named], coordinates[named]):
        axes.annotate(
            literal(name),
            (e, n),
            (5, 5),
            textcoords="offset points",
            size=8,
            bbox=halo,
            zorder=5,
        )


def _bar(axes: Any, length: float, text: str, colour: str, corner: str, side: int) -> None:
    from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar

    anchor = {"bbox_to_anchor": (side, -0.05), "bbox_transform": axes.transAxes}
    font = {"fontproperties": {"size": 8}, "color": colour, "frameon": False}
    axes.add_artist(AnchoredSizeBar(axes.transData, length, text, corner, sep=3, **anchor, **font))
