"""The plots of velocities along lines."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.movement.analysis import Z_95
from geonet_plugin.core.movement.horizontal.profiles import Track
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.reports.page import BLUE, GREY, RED, Block, Heading, Verdict, plot

COMPONENTS = (  # the columns of a value and its error, the axis and the caption
    (
        "v_par",
        "s_par",
        tr("Parallel, mm/yr"),
        tr("Along the line, positive towards its end. A rise is extension."),
    ),
    (
        "v_across",
        "s_across",
        tr("Across, mm/yr"),
        tr("Across the line, positive to its left. A fall is right-lateral shear."),
    ),
    ("vu", "su", tr("Up, mm/yr"), tr("Positive is up.")),
)
MOST_BARS = 1500  # with more stations, their error bars would hide all else


class Profile(NamedTuple):
    name: str
    track: Track
    width: float  # metres
    stations: Mapping[str, Array]  # columns: dist, and those of the `COMPONENTS`
    field: Mapping[str, Array]


def verdict(profile: Profile) -> Verdict:
    text = tr(
        "{name}: {count} stations lie in a swath {length} km long and {width} km wide, which "
        "starts along the azimuth {bearing:.0f}°."
    )
    count, track = len(profile.stations["dist"]), profile.track
    length, width = (rounded(side / 1e3, 3) for side in (track.length, profile.width))
    bearing = np.degrees(np.arctan2(*track.whole.directions[0])) % 360
    said = text.format(name=profile.name, count=count, length=length, width=width, bearing=bearing)
    return Verdict(said, caution=not count)


def profile_report(
    profiles: Sequence[Profile], notes: Sequence[str], warnings: Sequence[str]
) -> list[Block]:
    blocks: list[Block] = [*map(verdict, profiles), *notes]
    blocks.append(
        tr(
            "Bars and bands are 95% intervals. The field is that on the line itself, so stations "
            "to its side may rightly differ from it."
        )
    )
    if warnings:
        blocks += [Heading(tr("Notes on the input")), *warnings]
    for profile in profiles:
        bent = tr(
            "Dotted lines mark its bends. A step there comes from its turning, not from the ground."
        )
        blocks += [Heading(profile.name), *[bent] * bool(len(profile.track.bends))]
        for value, error, label, caption in COMPONENTS:
            if np.isfinite(np.r_[profile.stations[value], profile.field[value]]).any():
                blocks.append(plot(partial(_draw, profile, value, error, label), caption, 2.7))
    return blocks


def _draw(profile: Profile, value: str, error: str, label: str, axes: Any) -> None:
    along, field, margin = (
        profile.field["dist"] / 1e3,
        profile.field[value],
        Z_95 * profile.field[error],
    )
    if np.isfinite(margin).any():
        axes.fill_between(along, field - margin, field + margin, color=RED, alpha=0.18, linewidth=0)
    if np.isfinite(field).any():
        axes.plot(along, field, RED, linewidth=1.3, label=tr("field"))
    known = np.isfinite(profile.stations[value])
    places, values, errors = (profile.stations[name][known] for name in ("dist", value, error))
    if known.any():
        axes.scatter(
            places / 1e3,
            values,
            11 if len(values) < MOST_BARS else 2,
            BLUE,
            linewidths=0,
            zorder=3,
            label=tr("stations"),
        )
    for bend in profile.track.bends:
        axes.axvline(bend / 1e3, color=GREY, linewidth=0.8, linestyle=":")
    limits = axes.get_ylim()  # one vague station must not flatten the plot
    if len(values) < MOST_BARS:
        axes.vlines(
            places / 1e3, values - Z_95 * errors, values + Z_95 * errors, GREY, linewidth=0.6
        )
    axes.set(
        xlabel=tr("Distance, km"), ylabel=label, xlim=(0, profile.track.length / 1e3), ylim=limits
    )
    axes.legend(frameon=False, ncol=2, loc="lower right", bbox_to_anchor=(1, 0.97))
