"""The report of a network's conditioning."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.quality.formed_angles import MOST_UNKNOWNS, FormedAngles
from geonet_plugin.core.network.quality.spectra import Conditioning, Method, Spectrum
from geonet_plugin.core.network.units import MM
from geonet_plugin.core.text import tr
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Table, Verdict, plot

DIGITS = 16
RISKY = 10  # digits


def _figure(number: float) -> str:
    return f"{float(f'{number:.4g}'):.10g}" if 1e-3 <= number < 1e7 else f"{number:.3e}"


def _methods(found: Conditioning) -> list[tuple[str, Method]]:
    both = ((tr("parametric"), found.parametric), (tr("condition"), found.condition))
    return [(name, method) for name, method in both if method]


def verdicts(found: Conditioning) -> list[Verdict]:
    text = tr(
        "The {name} method has the condition number {number}, which puts {digits:.1f} of {all} "
        "digits at risk."
    )
    digits = {name: math.log10(method.actual.condition) for name, method in _methods(found)}
    lines = [
        Verdict(
            text.format(name=name, number=_figure(10**lost), digits=lost, all=DIGITS), lost > RISKY
        )
        for name, lost in digits.items()
    ]
    if not found.condition:
        last = tr(
            "The condition method is left out: there is no redundancy, or too many observations."
        )
    elif max(digits.values()) <= RISKY:
        last = tr("The {name} method is the safer, but rounding harms neither.")
    else:
        last = tr("The {name} method is the safer.")
    return [*lines, Verdict(last.format(name=min(digits, key=digits.__getitem__)))]


def conditioning_report(
    analysis: Analysis,
    found: Conditioning,
    angles: FormedAngles | None,
    shifts: Floats,
    share: float,
) -> list[Block]:
    sizes = np.linalg.norm(shifts, axis=1)
    weakest = tr(
        "One deformation holds {share:.0%} of the coordinates' variance. At one sigma it moves the "
        "point {id} most, by {size:.2f} mm. Observations that resist it strengthen the network "
        "best."
    )
    return [
        *verdicts(found),
        Heading(tr("Normal equations")),
        tr(
            "Everything is in millimetres: an angle as the shift across its sight, an orientation "
            "as that across its set's typical sight. The datum's zero eigenvalues are left out. "
            "Geometry is the same network with equal, uncorrelated errors; weights can change its "
            "condition number by at most that of the observations' covariance."
        ),
        _parts(found),
        *_spectra(found),
        Heading(tr("Weakest deformation")),
        weakest.format(
            share=share, id=analysis.network.points.ids[sizes.argmax()], size=sizes.max() / MM
        ),
        Heading(tr("Adjusted observations")),
        *_observations(found),
        Heading(tr("Angles taken as independent")),
        *_angles(angles),
    ]


def _parts(found: Conditioning) -> Table:
    weights, methods = found.observed.condition, _methods(found)
    labels = (
        tr("Largest eigenvalue"),
        tr("Smallest eigenvalue"),
        tr("Condition number"),
        tr("Due to geometry"),
        tr("Factor due to weights"),
        tr("Largest possible factor"),
        tr("Lower bound"),
        tr("Upper bound"),
    )
    columns = [
        (
            *(method.actual.values[[0, -1]] * unit),
            method.actual.condition,
            method.geometry.condition,
            method.actual.condition / method.geometry.condition,
            weights,
            max(method.geometry.condition / weights, 1),
            method.geometry.condition * weights,
        )
        for (_, method), unit in zip(methods, (MM**2, MM**-2))
    ]
    rows = [(label, *map(_figure, numbers)) for label, *numbers in zip(labels, *columns)]
    return Table(["", *(name for name, _ in methods)], rows, numeric=(1, 2))


def _curve(axes: Any, values: Floats, **style: Any) -> None:
    axes.semilogy(
        np.arange(len(values)) + 1, values, marker="." if len(values) < 60 else "", **style
    )
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.yaxis.get_minor_formatter().minor_thresholds = 2, 0.5  # number a short axis too
    axes.set_xlabel(tr("Number of the eigenvalue"))
    axes.legend(frameon=False)


def _spectra(found: Conditioning) -> list[Block]:
    whole = [
        (name, method, colour)
        for (name, method), colour in zip(_methods(found), (BLUE, RED))
        if method.actual.whole
    ]
    large = tr("Of a large matrix only the extreme eigenvalues are computed, by Lanczos's method.")

    def draw(axes: Any) -> None:
        for name, method, colour in whole:
            _curve(axes, method.actual.values / method.actual.values[0], color=colour, label=name)
            label = tr("{name}, geometry alone").format(name=name)
            _curve(
                axes,
                method.geometry.values / method.geometry.values[0],
                color=colour,
                ls=":",
                label=label,
            )
        axes.set_ylabel(tr("Share of the largest"))

    figure = (
        [plot(draw, tr("The eigenvalues of the normal equations, each as a share of the largest."))]
        if whole
        else []
    )
    return [*figure, *[large] * (len(whole) < len(_methods(found)))]


def _observations(found: Conditioning) -> list[Block]:
    observed: Spectrum = found.observed
    adjusted = found.adjusted
    text = tr("The eigenvalues of the observations' covariance run from {low} to {high} mm².")
    low, high = (_figure(variance / MM**2) for variance in observed.values[[-1, 0]])
    if adjusted is None:
        return [text.format(low=low, high=high), tr("Adjustment can only lower each of them.")]

    def draw(axes: Any) -> None:
        _curve(axes, observed.values / MM**2, color=GREY, label=tr("observed"))
        _curve(axes, adjusted.values / MM**2, color=BLUE, label=tr("adjusted"))
        axes.set_ylabel(tr("Eigenvalue (mm²)"))

    kept = tr(
        "Adjustment leaves {share:.0%} of their sum, and makes {zeros:,} of them zero."
    ).format(
        share=adjusted.values.sum() / observed.values.sum(),
        zeros=len(observed.values) - len(adjusted.values),
    )
    return [
        text.format(low=low, high=high) + " " + kept,
        plot(
            draw,
            tr(
                "The eigenvalues of the observations' covariance, before and after adjustment. "
                "Zeros are left out."
            ),
        ),
    ]


def _angles(angles: FormedAngles | None) -> list[Block]:
    if angles is None:
        text = tr(
            "This needs a set of three or more directions, none held, and at most {most:,} "
            "unknowns."
        )
        return [text.format(most=MOST_UNKNOWNS)]
    rows = [
        (
            tr("directions, rigorously"),
            f"{angles.rigorous_error / MM:.2f}",
            _figure(angles.rigorous_condition),
        ),
        (
            tr("independent angles, as claimed"),
            f"{angles.claimed_error / MM:.2f}",
            _figure(angles.claimed_condition),
        ),
        (tr("independent angles, in truth"), f"{angles.true_error / MM:.2f}", ""),
    ]
    text = tr(
        "Angles formed from each set's first direction share its error. Ignoring that makes a "
        "point's true error up to {loss:.1%} larger than it need be."
    )
    headers = [
        tr("Adjusted as"),
        tr("Weakest point (mm)"),
        tr("Condition number of the coordinates"),
    ]
    return [text.format(loss=angles.worst_loss - 1), Table(headers, rows, numeric=(1, 2))]
