"""The longest that a cancellation could wait: the time between two looks at the button."""

from __future__ import annotations

import sys
import time
import traceback
from pathlib import Path
from unittest.mock import patch

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from benchmarks.horizontal import scattered, station_layer
from benchmarks.large import write_scene
from benchmarks.levelling import write_levelling
from benchmarks.measuring import DATA
from benchmarks.network import jittered_grid
from benchmarks.terrain import mirrored
from geonet_plugin.formats.network.gama.writing import write_gama
from geonet_plugin.provider import GeoNetProvider
from geonet_plugin.steps.job import Job


def longest_wait(algorithm: str, **parameters: object) -> str:
    looks, look = [(time.perf_counter(), "the start")], Job.progress

    def noted(job: Job, fraction: float) -> None:
        callers = (frame for frame, _ in traceback.walk_stack(sys._getframe(1)))
        caller = next(
            caller.f_code
            for caller in callers
            if not caller.f_code.co_filename.endswith("progress.py")
        )
        looks.append((time.perf_counter(), f"{Path(caller.co_filename).stem}.{caller.co_name}"))
        look(job, fraction)

    made = QgsApplication.processingRegistry().createAlgorithmById(f"geonet:{algorithm}")
    values = {name: str(value) for name, value in parameters.items()}
    with patch.object(Job, "progress", noted):
        made.run(values, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)
    waits = np.diff([moment for moment, _ in looks])
    longest = {f"{looks[at][1]} → {looks[at + 1][1]}": waits[at] for at in np.argsort(waits)[-40:]}
    worst = sorted(longest.items(), key=lambda pause: -pause[1])[:2]
    return f"{algorithm}: " + "; ".join(f"{wait:.1f} s {place}" for place, wait in worst)


def main(folder: Path) -> None:
    application = QgsApplication([], False)
    application.initQgis()
    application.processingRegistry().addProvider(provider := GeoNetProvider())
    layer, raster, report = folder / "out.gpkg", folder / "out.tif", folder / "out.html"
    for side, method in ((32, 1), (71, 0), (317, 0)):
        write_gama(folder / "n.gkf", jittered_grid(side))
        outputs = {"OUTPUT": layer, "RESIDUALS": folder / "r.gpkg", "REPORT": report}
        print(
            side**2,
            longest_wait("adjustfile", INPUT=folder / "n.gkf", METHOD=method, **outputs),
            flush=True,
        )
    print(longest_wait("levellingvelocities", **write_levelling(folder), OUTPUT=layer), flush=True)
    for count in (5000, 200_000):
        print(
            count,
            longest_wait(
                "collocation", INPUT=write_scene(folder, count), CELL_SIZE=500, OUTPUT=raster
            ),
            flush=True,
        )
    for count in (1500, 5000):
        stations = station_layer(folder, scattered(count))[1]
        print(count, longest_wait("horizontalfield", INPUT=stations, OUTPUT=raster), flush=True)
    if DATA.is_dir():
        dem = mirrored(folder, 3600)
        for algorithm, parameters in {
            "contours": {"INTERVAL": 20, "OUTPUT": layer},
            "resampledem": {"OUTPUT": raster},
            "volumes": {"LEVEL": 1200, "OUTPUT": layer},
        }.items():
            print(longest_wait(algorithm, INPUT=dem, **parameters), flush=True)
        print(
            longest_wait("characteristiclines", INPUT=mirrored(folder, 5000), LINES=layer),
            flush=True,
        )
    application.processingRegistry().removeProvider(provider)
