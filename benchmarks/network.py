"""Network adjustment: whole runs, and the sparse solver beside SuperLU."""

from __future__ import annotations

import shutil
import time
from functools import partial
from pathlib import Path

import numpy as np
from scipy.sparse.linalg import splu

from benchmarks.measuring import DATA, REPEATS, compare, geonet, in_turns, measure
from geonet_plugin.core.linear.cholesky import Factor
from geonet_plugin.core.network.kinds import DIRECTION, DISTANCE
from geonet_plugin.core.network.model import FIXED, Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.solving.equations import Unknowns, design_matrix
from geonet_plugin.core.network.solving.problem import plan_for
from geonet_plugin.core.network.units import ARCSECOND
from geonet_plugin.core.network.weights import weight_matrix
from geonet_plugin.core.progress import silent
from geonet_plugin.formats.network.gama.writing import write_gama

NEIGHBOURS = ((0, 1), (1, 0), (1, 1), (0, -1), (-1, 0), (-1, -1))


def true_grid(side: int, seed: int = 0) -> Network:
    """Points 500 m apart, with directions and distances to six neighbours. Corners are fixed."""
    cells = np.indices((side, side)).reshape(2, -1).T
    places = 500 * (cells + np.random.RandomState(seed).uniform(-0.2, 0.2, cells.shape))
    roles = FIXED * np.isin(cells, (0, side - 1)).all(axis=1)
    reached = cells[:, None] + NEIGHBOURS
    stations, which = np.nonzero(((reached >= 0) & (reached < side)).all(axis=2))
    targets = reached[stations, which] @ (side, 1)
    observations = Observations.of(
        np.tile([DIRECTION.code, DISTANCE.code], len(stations)),
        stations.repeat(2),
        targets.repeat(2),
        sds=np.tile([3 * ARCSECOND, 0.003], len(stations)),
    )
    return Network(Points.of([f"P{at}" for at in range(side**2)], places, roles), observations)


def jittered_grid(side: int, seed: int = 0) -> Network:
    """Measured, and with approximate coordinates that are some 5 cm off."""
    random = np.random.RandomState(seed + 1)
    network = simulated(true_grid(side, seed), random)
    points = network.points
    errors = 0.05 * random.randn(len(points), 3) * (points.roles != FIXED)
    return network.with_points(coordinates=points.coordinates + errors)


def solver_times(network: Network) -> tuple[float, float]:
    """Ours for ordering, factor and selected inverse; SuperLU's for its factor."""
    unknowns, coordinates = Unknowns.of(network), network.points.coordinates
    design = design_matrix(network.observations, coordinates, unknowns)
    normal = (design.T @ weight_matrix(network) @ design).tocsc()
    start = time.perf_counter()
    Factor(plan_for(network, unknowns, coordinates, None, silent), normal).selected_inverse()
    middle = time.perf_counter()
    splu(normal, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return middle - start, time.perf_counter() - middle


def main(folder: Path) -> None:
    file = folder / "grid.gkf"
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "ELLIPSES")}
    for side in (45, 71, 317):
        network = jittered_grid(side)
        write_gama(file, network)
        task = f"{side**2:,} points, {len(network.observations):,} observations"
        ours = partial(geonet, "adjustfile", INPUT=file, **outputs)
        if side < 100 and shutil.which("gama-local"):
            peer = partial(measure, "gama-local", file, "--xml", folder / "gama.xml")
            compare(task, "gama-local", *in_turns(ours, peer))
        else:
            print(f"{task}:", *in_turns(ours))
        seconds, peer_seconds = np.min([solver_times(network) for _ in range(REPEATS)], axis=0)
        print(f"  solver {seconds:.2f} s, splu {peer_seconds:.2f} s: {seconds / peer_seconds:.2f}")
    write_gama(file, jittered_grid(32))
    print("condition method, 1,024 points:", geonet("adjustfile", INPUT=file, METHOD=1, **outputs))
    if (railway := DATA / "networks" / "hard" / "railway-no-start-values.gkf").exists():
        print("railway without start values:", geonet("adjustfile", INPUT=railway, **outputs))
