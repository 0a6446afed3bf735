"""Characteristic lines: the rivers they follow, their steadiness under noise, their time."""

from __future__ import annotations

from functools import partial
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from benchmarks.accuracy import EXPECTED, heights_of
from benchmarks.landscapes import LOWLANDS, accumulated, flow, surveyed
from benchmarks.measuring import DATA, compare, geonet, in_turns
from benchmarks.terrain import gdal_contour, mirrored
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import DIFFERENTIAL
from geonet_plugin.core.terrain.interpolation.profiles import densified
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton.extraction import Skeleton, extract
from geonet_plugin.core.terrain.skeleton.scales import default_relief


def skeleton_of(heights: Array, least: float) -> Skeleton:
    dem = Dem.of(heights)
    return extract(dem, DIFFERENTIAL, Metric(dem.grid), least)


def share_near(lines: Lines, others: Lines, reach: float) -> float:
    """Of the length of `lines`."""
    dense = densified(others, np.full(len(others.points), 5)).points[:, :2]
    return float(
        np.average(cKDTree(dense).query(lines.points[:, :2])[0] <= reach, weights=lines.steps())
    )


def steadiness(heights: Array) -> float:
    """The least share of ridge or valley length within 1.5 cells of its like, either way round,
    after adding noise of a tenth of the default least relief."""
    least = default_relief(heights)
    noise = least / 10 * np.random.RandomState(0).randn(*heights.shape)
    one, other = skeleton_of(heights, least), skeleton_of(heights + noise, least)
    pairs = [
        (getattr(one, kind).lines, getattr(other, kind).lines) for kind in ("ridges", "valleys")
    ]
    return min(share_near(*pair[::way], 1.5) for pair in pairs for way in (1, -1))


def rivers_followed(heights: Array, valleys: Lines, fill: bool = False) -> float:
    """Of the cells that drain over 3,000 others, the share with a valley line within three cells.
    A sea at the height 0 does not count."""
    drained = accumulated(*flow(heights, fill)).reshape(heights.shape)
    cells = np.argwhere((drained > 3000) & (heights != 0))[:, ::-1]
    dense = densified(valleys, np.full(len(valleys.points), 5)).points[:, :2]
    return float(np.mean(cKDTree(dense).query(cells)[0] <= 3))


def print_rivers(name: str, dems: list[Array]) -> None:
    found = [(z, skeleton_of(z, default_relief(z)).valleys.lines) for z in dems]
    along, over = ([rivers_followed(*pair, fill) for pair in found] for fill in (False, True))
    print(
        f"{name}: {np.mean(along):.1%} of the rivers have a line, at least {min(along):.1%}; "
        f"{np.mean(over):.1%} with hollows filled",
        flush=True,
    )


def main(folder: Path) -> None:
    for name, make in LOWLANDS.items():
        dems = [make(400, seed) for seed in range(10, 14)]
        print_rivers(name, dems)
        print_rivers(f"{name}, noisy and in whole metres", [surveyed(z) for z in dems])
    if not DATA.is_dir():
        print("The benchmarks of characteristic lines need", DATA)
        return
    for name in EXPECTED:
        heights = heights_of(DATA / "dem" / f"{name}.tif")
        print(
            f"{name}: MIN_RELIEF {default_relief(heights):g}, {steadiness(heights):.1%} stays",
            flush=True,
        )
        print_rivers(name, [heights])
    outputs = {"LINES": folder / "l.gpkg", "POINTS": folder / "p.gpkg"}
    for side in (1000, 2500, 5000):
        dem = mirrored(folder, side)
        ours = partial(geonet, "characteristiclines", INPUT=dem, **outputs)
        costs = in_turns(ours, partial(gdal_contour, dem))
        compare(f"characteristic lines, {side:,}²", "gdal_contour", *costs)
