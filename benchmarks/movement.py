"""Collocation beside PyKrige, and its accuracy on real velocities."""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measuring import DATA, compare, geonet, in_turns, measure
from geonet_plugin.core.geodesy import geocentric, geographic
from geonet_plugin.core.movement.analysis import Z_95, FitSettings, analyse
from geonet_plugin.core.movement.fitting.screening import screen
from geonet_plugin.core.movement.sample import synthetic_stations
from geonet_plugin.core.movement.stations import Stations

# The least 10-fold RMSE, in mm/yr, of a TIN, IDW, PyKrige, GSTools and Verde.
BEST_PEERS = {"alps": 0.560, "carpathians": 0.773, "fennoscandia": 0.267, "yunnan_levelling": 0.390}
PYKRIGE = """
import sys, numpy as np
from pykrige.ok import OrdinaryKriging
x, y, v = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=(0, 1, 2)).T
x, y = x * 76, y * 111
kriging = OrdinaryKriging(x, y, v, "exponential")
kriging.execute("grid", np.linspace(x.min(), x.max(), 400), np.linspace(y.min(), y.max(), 400))
"""


def cross_validate(path: Path) -> tuple[float, float]:
    """Ten folds by row number, all refitted: the RMSE, and the share inside the 95% interval."""
    table = np.genfromtxt(path, delimiter=",", names=True)
    rows = np.arange(len(table))
    positions = geocentric(np.radians(table["lon"]), np.radians(table["lat"]))
    stations = Stations(rows, positions, table["vu"], table["su"])
    misses, deviations = np.empty((2, len(rows)))
    for fold in range(10):
        held = rows % 10 == fold
        analysis = analyse(screen(stations.take(~held)).stations, FitSettings())
        values, errors = analysis.field.predict(positions[held])
        misses[held] = table["vu"][held] - values
        deviations[held] = np.sqrt(errors**2 + analysis.covariance.noise(table["su"][held]))
    return float(np.sqrt(np.mean(misses**2))), float(np.mean(np.abs(misses) <= Z_95 * deviations))


def station_layer(folder: Path, count: int) -> tuple[Path, Path]:
    stations = synthetic_stations(count)
    table, layer = folder / f"{count}.csv", folder / f"{count}.gpkg"
    columns = [*np.degrees(geographic(stations.positions)), stations.values, stations.sigmas]
    np.savetxt(table, np.transpose(columns), "%.6f", ",", header="lon,lat,vu,su", comments="")
    geonet("importvelocities", INPUT=table, OUTPUT=layer)
    return table, layer


def main(folder: Path) -> None:
    grid = {
        "CRS": "EPSG:32634",
        "EXTENT": "250000,1130000,4760000,5640000",
        "CELL_SIZE": 2200,
        "OUTPUT": folder / "velocity.tif",
        "ERROR": folder / "error.tif",
    }
    table, layer = station_layer(folder, 1000)
    costs = in_turns(
        partial(geonet, "collocation", INPUT=layer, **grid),
        partial(measure, sys.executable, "-c", PYKRIGE, table),
    )
    compare("1,000 stations to 400 x 400", "PyKrige", *costs)
    print("5,000 stations:", geonet("collocation", INPUT=station_layer(folder, 5000)[1], **grid))
    for name, peer in BEST_PEERS.items() if DATA.is_dir() else ():
        rmse, coverage = cross_validate(DATA / "velocities" / f"{name}.csv")
        print(f"{name}: RMSE {rmse:.3f}, ratio to peer {rmse / peer:.3f}, inside {coverage:.1%}")
