"""Collocation of 1,000 stations beside PyKrige, and of 5,000 beside release 0.1.0."""

from __future__ import annotations

import sys
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measuring import (
    PLUGIN,
    Cost,
    compare,
    geonet,
    in_turns,
    measure,
    released_plugin,
)
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.sample import synthetic_stations

PYKRIGE = """
import sys, numpy as np
from pykrige.ok import OrdinaryKriging
x, y, v = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=(0, 1, 2)).T
x, y = x * 76, y * 111
kriging = OrdinaryKriging(x, y, v, "exponential")
kriging.execute("grid", np.linspace(x.min(), x.max(), 400), np.linspace(y.min(), y.max(), 400))
"""


def station_layer(folder: Path, count: int) -> tuple[Path, Path]:
    stations = synthetic_stations(count)
    table, layer = folder / f"{count}.csv", folder / f"{count}.gpkg"
    columns = [*np.degrees(geographic(stations.positions)), stations.values, stations.sigmas]
    np.savetxt(table, np.transpose(columns), "%.6f", ",", header="lon,lat,vu,su", comments="")
    geonet("importvelocities", INPUT=table, OUTPUT=layer)
    return table, layer


def start_up(folder: Path) -> Cost:
    """Of QGIS and the plugin: a run with next to nothing to do."""
    table = station_layer(folder, 10)[0]
    return in_turns(partial(geonet, "importvelocities", INPUT=table, OUTPUT=folder / "few.gpkg"))[0]


def main(folder: Path) -> None:
    grid = {
        "CRS": "EPSG:32634",
        "EXTENT": "250000,1130000,4760000,5640000",
        "CELL_SIZE": 2200,
        "OUTPUT": folder / "velocity.tif",
        "ERROR": folder / "error.tif",
    }
    idle, (table, layer) = start_up(folder), station_layer(folder, 1000)
    ours, theirs, imports = in_turns(
        partial(geonet, "collocation", INPUT=layer, **grid),
        partial(measure, sys.executable, "-c", PYKRIGE, table),
        partial(measure, sys.executable, "-c", "import pykrige.ok"),
    )
    compare(
        "1,000 stations to 400², start-up aside", "PyKrige", ours.less(idle), theirs.less(imports)
    )
    layer = station_layer(folder, 5000)[1]
    costs = (
        geonet("collocation", plugin, INPUT=layer, **grid).less(idle)
        for plugin in (PLUGIN, released_plugin(folder))
    )
    compare("5,000 stations to 400², start-up aside", "0.1.0", *costs)
