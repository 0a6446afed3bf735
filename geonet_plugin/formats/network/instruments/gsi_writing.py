"""A generated survey as a total station would store it, in GSI-16."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from geonet_plugin.core.network.model import FIXED, Network
from geonet_plugin.core.network.units import GON


def write_gsi(path: Path, network: Network) -> None:
    """Each sight must be three rows: its direction, zenith angle and slope distance."""
    with path.open("w", encoding="ascii", newline="\r\n") as file:
        for at, (index, name, words) in enumerate(_lines(network)):
            file.write(f"*{index}{(at + 1) % 10_000:04}+{name:0>16} {' '.join(words)} \n")


def _lines(network: Network) -> Iterator[tuple[int, str, list[str]]]:
    points, observations = network.points, network.observations
    for at in np.flatnonzero(points.roles[:, 0] == FIXED).tolist():
        yield 11, points.ids[at], [*map(_length, (81, 82, 83), points.coordinates[at])]
    sights, (hz, zeniths, slopes) = (
        observations.take(slice(0, None, 3)),
        observations.values.reshape(-1, 3).T,
    )
    for at, target in enumerate(sights.targets):
        if not at or sights.sets[at] != sights.sets[at - 1]:
            station = f"42....+{points.ids[sights.stations[at]]:0>16}"
            yield 41, "21", [station, f"43....{round(sights.instrument_heights[at] * 1e3):+017}"]
        words = [_angle(21, hz[at]), _angle(22, zeniths[at]), _length(31, slopes[at])]
        code = f"71....+{points.codes[target]:0>16}"
        yield 11, points.ids[target], [*words, _length(87, sights.target_heights[at]), code]


def _length(index: int, metres: float) -> str:
    return f"{index}..06{round(metres * 1e4):+017}"


def _angle(index: int, radians: float) -> str:
    return f"{index}.322{round(radians / (2 * np.pi) * GON.turn * 1e5):+017}"
