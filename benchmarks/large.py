"""Collocation of large sets: beside the exact method, release 0.1.0 and GPBoost, and its growth."""

from __future__ import annotations

import subprocess
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measuring import compare, geonet, in_turns, python_with, released_plugin
from benchmarks.movement import start_up
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.movement.analysis import Z_95, FitSettings, analyse
from geonet_plugin.core.movement.fields import fit_field
from geonet_plugin.core.movement.stations import Stations

SIDE = 1e5
PROBES = 4000  # places at which the true field is compared
GRID = {"EXTENT": "450000,550000,5500000,5600000", "CELL_SIZE": 100}
# Its Vecchia model with the default 20 neighbours and the default Matérn shape.
GPBOOST = """
import sys, time, gpboost, numpy as np
given = np.load(sys.argv[1])
def predict(places):
    found = model.predict(
        gp_coords_pred=places, X_pred=np.ones((len(places), 1)), predict_var=True,
        predict_response=False)
    return found["mu"]
start = time.perf_counter()
model = gpboost.GPModel(
    gp_coords=given["places"], cov_function="matern", cov_fct_shape=1.5, gp_approx="vecchia")
model.fit(y=given["values"], X=np.ones((len(given["values"]), 1)))
predict(np.mgrid[0.05:100:0.1, 0.05:100:0.1].reshape(2, -1).T)
seconds = time.perf_counter() - start
print(seconds, np.sqrt(np.mean((predict(given["probes"]) - given["truth"]) ** 2)))
"""


def scene(count: int, noise: float, roughness: float, seed: int = 0) -> tuple[Array, Array, Array]:
    """Places in a local grid, a field of waves of all lengths at them, and that with noise."""
    random = np.random.RandomState(seed)
    lengths, turns = np.geomspace(SIDE, SIDE / 100, 150), 2 * np.pi * random.rand(2, 150)
    sizes = lengths ** (1 - roughness)
    places, truth = SIDE * random.rand(count, 3) * (1, 1, 0), np.zeros(count)
    for length, size, bearing, phase in zip(lengths, 3 * sizes / np.linalg.norm(sizes), *turns):
        truth += size * np.cos(
            2 * np.pi * (places @ (np.sin(bearing), np.cos(bearing), 0)) / length + phase
        )
    return places, truth, truth + noise * random.randn(count)


def rmse_ratio(count: int, noise: float, roughness: float, adaptive: bool = True) -> float:
    """The local method over the exact classical one, against the true field at other places."""
    places, truth, values = scene(count + PROBES, noise, roughness)
    stations = Stations(np.arange(count), places[:count], values[:count], np.zeros(count))
    local, exact = (
        analyse(stations, FitSettings(local=local, adaptive=adaptive and local)).field.values(
            places[count:]
        )
        - truth[count:]
        for local in (True, False)
    )
    return float(np.linalg.norm(local) / np.linalg.norm(exact))


def accuracy(count: int, seed: int = 0) -> tuple[float, float]:
    """The RMSE against the true field, and the share of it inside the 95% interval."""
    places, truth, values = scene(count + PROBES, 1.0, 0.0, seed)
    stations = Stations(np.arange(count), places[:count], values[:count], np.zeros(count))
    found, errors = fit_field(stations, FitSettings()).field.predict(places[count:])
    misses = np.abs(found - truth[count:])
    return float(np.sqrt(np.mean(misses**2))), float(np.mean(misses <= Z_95 * errors))


def gpboost(folder: Path, count: int) -> tuple[float, float]:
    """Its seconds, start-up aside, and its RMSE."""
    python = python_with("gpboost==1.8.0", folder)
    places, truth, values = scene(count + PROBES, 1.0, 0.0)
    known, probes = np.split(places[:, :2] / 1e3, [count])
    file = folder / "scene.npz"
    np.savez(file, places=known, values=values[:count], probes=probes, truth=truth[count:])
    said = subprocess.run([python, "-c", GPBOOST, file], capture_output=True, text=True, check=True)
    seconds, rmse = map(float, said.stdout.split()[-2:])
    return seconds, rmse


def write_scene(folder: Path, count: int) -> Path:
    places, _, values = (column[:count] for column in scene(count + PROBES, 1.0, 0.0))
    table, layer = folder / "points.csv", folder / f"{count}.gpkg"
    rows = np.column_stack([places[:, :2] + (45e4, 55e5), values])
    np.savetxt(table, rows, "%.3f", ",", header="x,y,vu", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    opening = [word for option in options for word in ("-oo", option)]
    subprocess.run(["ogr2ogr", "-a_srs", "EPSG:32633", *opening, layer, table], check=True)
    return layer


def main(folder: Path) -> None:
    for noise, roughness in ((0.3, 0.5), (2.0, -0.5)):
        ratio = rmse_ratio(5000, noise, roughness)
        print(f"5,000 points, noise {noise}: RMSE ratio {ratio:.3f}", flush=True)
    idle, released = start_up(folder), released_plugin(folder)
    outputs = {"OUTPUT": folder / "v.tif", "ERROR": folder / "e.tif"}
    for count in (20_000, 200_000, 2_000_000):
        run = partial(geonet, "collocation", INPUT=write_scene(folder, count), **GRID, **outputs)
        task = f"{count:,} points to 1,000², start-up aside"
        if count > 200_000:
            print(f"{task}: {run().less(idle)}", flush=True)
            continue
        ours, old = (cost.less(idle) for cost in in_turns(run, partial(run, plugin=released)))
        compare(task, "0.1.0", ours, old)
        (rmse, coverage), (seconds, theirs) = accuracy(count), gpboost(folder, count)
        print(
            f"  RMSE {rmse:.4f}, inside {coverage:.1%};",
            f"GPBoost {seconds:.0f} s, RMSE {theirs:.4f}; ratio {ours.seconds / seconds:.2f}",
            flush=True,
        )
