"""The local method of collocation: its accuracy beside the exact one, and its growth."""

from __future__ import annotations

import subprocess
from pathlib import Path

import numpy as np

from benchmarks.measuring import geonet
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.movement.analysis import FitSettings, analyse
from geonet_plugin.core.movement.stations import Stations

SIDE = 1e5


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


def rmse_ratio(count: int, noise: float, roughness: float) -> float:
    """Local over exact, against the true field at other places. Each fits its own covariance."""
    places, truth, values = scene(count + 4000, noise, roughness)
    stations = Stations(np.arange(count), places[:count], values[:count], np.zeros(count))
    local, exact = (
        analyse(stations, FitSettings(local=local)).field.values(places[count:]) - truth[count:]
        for local in (True, False)
    )
    return float(np.linalg.norm(local) / np.linalg.norm(exact))


def write_scene(folder: Path, count: int) -> Path:
    places, _, values = scene(count, 1.0, 0.0)
    table, layer = folder / "points.csv", folder / f"{count}.gpkg"
    rows = np.column_stack([places[:, :2] + (45e4, 55e5), values])
    np.savetxt(table, rows, "%.3f", ",", header="x,y,vu", comments="")
    options = ["X_POSSIBLE_NAMES=x", "Y_POSSIBLE_NAMES=y", "AUTODETECT_TYPE=YES"]
    opening = [word for option in options for word in ("-oo", option)]
    subprocess.run(["ogr2ogr", "-a_srs", "EPSG:32633", *opening, layer, table], check=True)
    return layer


def main(folder: Path) -> None:
    for noise, roughness in ((0.3, 0.5), (2.0, -0.5)):
        print(
            f"5,000 points, noise {noise}: RMSE ratio {rmse_ratio(5000, noise, roughness):.3f}",
            flush=True,
        )
    for count in (20_000, 200_000):
        layer = write_scene(folder, count)
        grid = {"EXTENT": "450000,550000,5500000,5600000", "CELL_SIZE": 100}
        cost = geonet(
            "collocation", INPUT=layer, **grid, OUTPUT=folder / "v.tif", ERROR=folder / "e.tif"
        )
        print(f"{count:,} points to 1,000² cells: {cost}", flush=True)
