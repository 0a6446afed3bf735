"""Moves the nodes of branches into the cell, to the lowest point of their cross sections."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import SMOOTH
from geonet_plugin.core.terrain.interpolation.sampling import visit
from geonet_plugin.core.terrain.interpolation.surface import Surface
from geonet_plugin.core.terrain.skeleton.branches import Branches
from geonet_plugin.core.terrain.skeleton.ground import Ground
from geonet_plugin.core.terrain.skeleton.refining import Height, height_on

PROBES = np.linspace(-1, 1, 9)[:, None]
# Rounds of smoothing for a direction: on a steep line, its error moves the section's low point.
STEADY = 24
SURFACE_SHARE = 0.9  # of the last move: beside a sharp line, the spline overshoots
SWERVE = 0.5  # cells aside in one step towards the edge; more would draw a kink
RUN_OUT = 20  # cells; sections that near the edge are too short to show a line


def placed(
    branches: Branches,
    places: Complexes,
    ground: Ground,
    whole: tuple[Dem, int],
    sign: int,
    progress: Progress,
    tethers: Floats | None = None,
) -> Complexes:
    """First on the calmed ground, then on the smooth surface, whatever the model: the kinks of
    the others would draw a line to the grid's own rows and columns. `whole` is the DEM, and the
    step by which the ground was thinned from it. Places move about as far as their `tethers`
    at most, in cells."""
    dem, step = whole
    course, places = branches.faired(places, 3), branches.faired(places, 8)
    for reach in (4, 2):
        across = reach * ground.units(branches.directions(places, STEADY), 1j)
        places = branches.faired(places + _to_lowest(ground.height, places, across), 12)
    across = ground.units(branches.directions(places, STEADY), 1j)
    across *= np.minimum(0.9, 1.2 / np.abs(across))
    moves = _on_surface(dem, sign, step * places, across, ground.ripple / step**2, progress) / step
    places = branches.faired(places + SURFACE_SHARE * moves, 6)
    if tethers is None:
        return places
    for _ in range(3):  # sections of a wide floor would draw a river out of its bed
        strayed = places - course
        excess = strayed * np.maximum(1 - tethers / np.maximum(np.abs(strayed), 1e-9), 0)
        places = places - 1.5 * branches.smoothed(excess, 2)
    return places


def run_out(
    tips: Indices, behind: Indices, places: Complexes, ground: Ground
) -> tuple[Complexes, Indices]:
    """New places, and edges to them, that take free ends near the edge of the data up to it."""
    step = ground.units(places[tips] - places[behind])
    across, walk = 2 * ground.units(step, 1j), [places[tips]]
    for _ in range(RUN_OUT):
        aside = _to_lowest(ground.height, walk[-1] + step, across)
        walk.append(walk[-1] + step + aside * SWERVE / np.maximum(np.abs(aside), SWERVE))
    ahead = np.array(walk[1:])
    on_data = np.logical_and.accumulate(~np.isnan(ground.height(ahead)))
    sides = np.minimum(ground.height(ahead + across), ground.height(ahead - across))
    in_valley = ~(sides <= ground.height(ahead)).any(axis=0)
    added = on_data & ~on_data[-1] & in_valley
    numbers = np.vstack([tips, len(places) + added.cumsum().reshape(added.shape) - 1])
    return ahead[added], np.array([numbers[:-1][added], numbers[1:][added]])


def _on_surface(
    dem: Dem, sign: int, places: Complexes, across: Complexes, ripple: float, progress: Progress
) -> Complexes:
    moves = np.zeros_like(places)

    def work(surface: Surface, chosen: Indices) -> None:
        moves[chosen] = _to_lowest(height_on(surface, sign), places[chosen], across[chosen], ripple)

    visit(dem, SMOOTH, places.real, places.imag, work, progress, batch=3000)
    return moves


def _to_lowest(
    height: Height, places: Complexes, across: Complexes, ripple: float = 0
) -> Complexes:
    """The move to each section's nearest low point: none without one, little for a ripple."""
    z = height(places + PROBES * across)
    low_points = (z[1:-1] <= z[:-2]) & (z[1:-1] < z[2:])
    middle = 1 + np.where(low_points, np.abs(PROBES[1:-1]), np.inf).argmin(axis=0)
    before, here, after = np.take_along_axis(z, middle + np.array([[-1], [0], [1]]), 0)
    bend = (before - here) + (after - here)  # in this order, never rounded to 0 at a low point
    found = low_points.any(axis=0)
    between = (before - after) / np.where(found, 2 * bend, 1) * (PROBES[1] - PROBES[0])
    depth = np.nan_to_num(z[0] + z[-1] - 2 * here, nan=1e6 * ripple + 1) ** 2
    trust = depth / (depth + ripple**2 + 1e-30)
    return np.where(found, PROBES[middle, 0] + between, 0) * trust * across
