"""Repeated levelling: its size, and how honest the intervals of a collocation of it are."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.spatial.distance import cdist

from benchmarks.measuring import geonet
from geonet_plugin.core.movement.analysis import Z_95, FitSettings, analyse
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance, Fixed
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.network.model import Observations
from geonet_plugin.core.network.repeated.velocities import known_rates, velocities
from geonet_plugin.core.samples import repeated_levelling

SIGNAL = Covariance(FUNCTIONS[1], 0.25, 15e3, 0, 1)
NOISE = 3.0  # mm/√km


def honesty(trials: int, fixed: Fixed) -> dict[str, tuple[float, float]]:
    """With the full covariance and with its diagonal: the share of true values inside their 95%
    interval, and the RMSE. Each trial draws a field and levels it."""
    sample = repeated_levelling(6, 5)
    observations, places = (
        sample.network.observations,
        sample.network.points.coordinates * (1, 1, 0),
    )
    places, count = np.nan_to_num(places), len(places)
    everywhere = np.vstack([places, (places[:30] + places[1:31]) / 2 + (3e3, 0, 0)])
    root = np.linalg.cholesky(
        SIGNAL.signal(cdist(everywhere, everywhere)) + 1e-9 * np.eye(len(everywhere))
    )
    found: dict[str, list] = {"full": [], "diagonal": []}
    for seed in range(trials):
        random = np.random.RandomState(seed)
        truth, sds = (
            root @ random.randn(len(root)),
            NOISE * 1e-3 * np.sqrt(observations.lengths / 1e3),
        )
        values = (
            (truth[observations.targets] - truth[observations.stations])
            / 1e3
            * (sample.epochs - 2000)
        )
        measured = replace(
            observations, values=values + sds * random.randn(len(observations)), sds=sds
        )
        datum = known_rates(np.array([0]), truth[:1] / 1e3, np.zeros(1))
        network = replace(sample.network, observations=Observations.joined(measured, datum))
        result = velocities(network, np.r_[sample.epochs, np.nan])
        stations = Stations(network.points.ids, places, 1e3 * result.rates, 1e3 * result.sds)
        shared = 1e6 * result.covariance() * (1 - np.eye(count))
        for name, given in (("full", replace(stations, shared=shared)), ("diagonal", stations)):
            field = analyse(given, FitSettings(fixed=fixed)).field
            values, errors = field.predict(everywhere[count:])
            found[name].append([values - truth[count:], errors])
    return {
        name: (float(np.mean(np.abs(misses) < Z_95 * errors)), float(np.sqrt(np.mean(misses**2))))
        for name, runs in found.items()
        for misses, errors in [np.hstack(runs)]
    }


def write_levelling(folder: Path) -> dict[str, Path]:
    sample = repeated_levelling(101, 100)
    points, observations = sample.network.points, sample.network.observations
    tables = {
        "POINTS": ("id,e,n", (points.ids, *points.coordinates.T[:2])),
        "OBSERVATIONS": (
            "station,target,value,length,epoch",
            (
                *points.ids[observations.ends[:2]],
                observations.values,
                observations.lengths / 1e3,
                sample.epochs,
            ),
        ),
    }
    for name, (header, columns) in tables.items():
        np.savetxt(
            folder / f"{name}.csv", np.column_stack(columns), "%s", ",", header=header, comments=""
        )
    return {name: folder / f"{name}.csv" for name in tables}


def main(folder: Path) -> None:
    for signal, fixed in (("known", Fixed(**vars(SIGNAL))), ("fitted", Fixed(SIGNAL.function))):
        for name, (inside, rmse) in honesty(400, fixed).items():
            print(f"{name} covariance, signal {signal}: {inside:.1%} inside, RMSE {rmse:.3f} mm/yr")
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS")}
    print("50,098 benchmarks:", geonet("levellingvelocities", **write_levelling(folder), **outputs))
