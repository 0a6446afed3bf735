"""Draws the picture in the help of the error figures. It has symbols only, for every language."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.figure import Figure

from geonet_plugin.core.network.quality import figures
from scripts.qgis_cli import ROOT

BLUE, ORANGE, GREY = "#2166ac", "#c96a00", "#888888"
ELLIPSE = np.array([[1.0], [0.45], [np.radians(58)]])
BEARING = np.radians(22)


def trace(axes: Any, points: Any, **style: Any) -> None:
    axes.plot(np.imag(points), np.real(points), **style)


def write(axes: Any, text: str, place: complex, colour: str) -> None:
    axes.text(place.imag, place.real, text, color=colour, ha="center", va="center", size=11)


def main() -> None:
    figure = Figure((3.2, 5.2))
    upper, lower = figure.subplots(2, gridspec_kw={"top": 1, "bottom": 0, "left": 0, "right": 1})
    [centre], [radius] = figures.circles(ELLIPSE[0], ELLIPSE[1], ELLIPSE[2], inner=True)
    reading = centre + radius * np.exp(2j * BEARING)
    along = abs(reading) * np.exp(1j * BEARING)

    trace(upper, figures.ellipses(*ELLIPSE)[0], color=GREY)
    trace(upper, figures.pedal_curves(*ELLIPSE)[0], color=BLUE)
    trace(upper, [1.0, 0, along], color=GREY, lw=0.7)
    trace(upper, [0, along], color="black")
    trace(upper, np.exp(1j * ELLIPSE[2]) * [-1, 1], color=GREY, ls="--", lw=0.8)
    write(upper, "θ", 0.52 + 0.1j, "black")
    write(upper, "σ(θ)", along + 0.17, "black")
    write(upper, "a", 0.25 + 0.6j, GREY)

    trace(lower, centre + radius * figures.TURN, color=BLUE)
    trace(lower, [centre + radius, 0, centre - radius, centre + radius], color=ORANGE, lw=0.9)
    trace(lower, centre + radius * centre / abs(centre) * np.array([-1, 1]), color=GREY, ls="--")
    trace(lower, [centre, reading], color=GREY, lw=0.7)
    trace(lower, [0, reading], color="black")
    for text, place, colour in (
        ("σ(θ)", reading + 0.08 + 0.14j, "black"),
        ("2θ", centre + 0.2 + 0.085j, GREY),
        ("σₙ", 0.33 + 0.02j, ORANGE),
        ("σₑ", -0.45 + 0.01j, ORANGE),
        ("a", -0.38 + 0.6j, GREY),
        ("b", 0.03 - 0.24j, GREY),
    ):
        write(lower, text, place, colour)
    for axes in (upper, lower):
        trace(axes, [0], marker="o", color="black")
        axes.set_aspect("equal")
        axes.set_axis_off()
    figure.savefig(ROOT / "icons" / "error-figures.png", dpi=70, metadata={"Software": None})


if __name__ == "__main__":
    main()
