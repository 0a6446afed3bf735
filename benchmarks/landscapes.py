"""Generated lowlands, and a textbook flow accumulation that shares nothing with the plugin's."""

from __future__ import annotations

import heapq

import numpy as np
from scipy import ndimage

from geonet_plugin.core.arrays import Floats, Indices


def flow(heights: Floats, fill: bool = False) -> tuple[Indices, Indices]:
    """D8 by a priority flood from the edge (Barnes, Lehman and Mulla 2014). Returns each raveled
    cell's receiver, and the cells in an order that has receivers first.

    Water crosses a hollow along its floor, as in GRASS's r.watershed; or, with `fill`, by the
    shortest way over its lake, which depends on how the grid is turned.
    """
    framed = np.pad(heights.astype(float), 1, constant_values=np.nan)
    width, missing = framed.shape[1], np.isnan(framed)
    steps = np.array([-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1])
    edge = ndimage.binary_dilation(missing, np.ones((3, 3))) & ~missing
    z, seen = framed.ravel().tolist(), (missing | edge).ravel().tolist()
    reached_from, around, order = list(range(framed.size)), steps.tolist(), []
    waiting = sorted((z[cell], 0, cell) for cell in np.flatnonzero(edge).tolist())
    while waiting:
        level, _, cell = heapq.heappop(waiting)
        order.append(cell)
        for step in around:
            if not seen[near := cell + step]:
                seen[near], reached_from[near] = True, cell
                z[near] = max(z[near], level) if fill else z[near]
                heapq.heappush(waiting, (z[near], len(order), near))

    cells, levels, turns = np.array(order), np.array(z), np.full(framed.size, framed.size)
    turns[cells] = np.arange(len(cells))
    beside = cells + steps[:, None]
    slopes = (levels[cells] - levels[beside]) / np.repeat([1, 2**0.5], 4)[:, None]
    slopes[turns[beside] > turns[cells]] = 0
    falling = (slopes.max(axis=0) > 0) & ~edge.take(cells)
    below = np.where(falling, cells + steps[slopes.argmax(axis=0)], np.array(reached_from)[cells])
    numbers = np.pad(np.arange(heights.size).reshape(heights.shape), 1).ravel()
    receivers = np.arange(heights.size)
    receivers[numbers[cells]] = numbers[below]
    return receivers, numbers[cells]


def accumulated(receivers: Indices, order: Indices) -> Indices:
    """How many other cells drain through each."""
    counts, below = [0] * len(receivers), receivers.tolist()
    for cell in order[::-1].tolist():
        if below[cell] != cell:
            counts[below[cell]] += counts[cell] + 1
    return np.array(counts)


def swells(side: int, seed: int, widths: tuple[float, ...] = (2, 4, 8, 16, 32)) -> Floats:
    """Random ground with forms of these widths, the broader the higher; its deviation is 1."""
    random = np.random.RandomState(seed)
    total = sum(ndimage.gaussian_filter(random.randn(side, side), w) * w**2 for w in widths)
    return total / np.std(total)


def eroded(heights: Floats, rounds: int = 6) -> Floats:
    """Cut by its own streams, by implicit steps of the stream power law, and rounded by creep."""
    for _ in range(rounds):
        receivers, order = flow(heights)
        power = (0.04 * accumulated(receivers, order) ** 0.5).tolist()
        z, below = heights.ravel().tolist(), receivers.tolist()
        for cell in order.tolist():
            base = z[below[cell]]  # a hollow silts up to just above it
            z[cell] = base + max(z[cell] - base, 0.02) / (1 + power[cell])
        heights = ndimage.gaussian_filter(np.reshape(z, heights.shape), 0.8)
    return heights


def plain(side: int, seed: int) -> Floats:
    """Low rolling country with shallow valleys, in metres."""
    return 100 + eroded(0.15 * np.arange(side)[:, None] + 14 * swells(side, seed))


def flood_plain(side: int, seed: int) -> Floats:
    """Hills on either side of a floor 60 cells wide, on which a river winds in a shallow bed."""
    y, x = np.mgrid[:side, :side]
    across = x - side / 2 - 20 * np.sin(y / 60 + seed)
    bluffs = np.maximum(np.abs(across) - 30, 0)
    hills = eroded(0.5 * bluffs + np.tanh(bluffs / 20) * (45 + 18 * swells(side, seed)))
    bed = np.exp(-(((across - 14 * np.sin(y / 13)) / 4) ** 2))
    floor = 0.02 * np.minimum(np.abs(across), 30) - 1.5 * bed + 0.2 * swells(side, seed + 1)
    return 10 + 0.03 * y + floor + np.maximum(hills - 2, 0)


def coast(side: int, seed: int) -> Floats:
    """Hills, a coastal plain 60 cells wide, and a sea at 0."""
    inland = np.arange(side)[:, None] - 30 + 6 * swells(side, seed + 1, (24,))
    rise = np.maximum(inland - 60, 0)
    hills = 0.6 * rise + np.tanh(rise / 25) * (40 + 20 * swells(side, seed))
    low = 0.08 * inland + 0.5 * swells(side, seed + 2, (3, 6))
    return np.maximum(low + np.maximum(eroded(hills) - 2, 0), 0)


def surveyed(heights: Floats, noise: float = 0.5) -> Floats:
    """As a radar DEM has it: noisy over a cell or two, in whole metres, and with a level sea."""
    errors = ndimage.gaussian_filter(np.random.RandomState(0).randn(*heights.shape), 0.8)
    return np.where(heights == 0, 0, np.round(heights + noise * errors / errors.std()))


LOWLANDS = {"plain": plain, "flood plain": flood_plain, "coast": coast}
