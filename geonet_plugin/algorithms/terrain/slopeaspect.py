from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.cartography.terrain_styles import COMPASS, STEEPNESS, hillshade, ramp
from geonet_plugin.core.terrain.interpolation.resampling import slopes
from geonet_plugin.core.terrain.metric import lit
from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, dem_parameters, read_terrain


class SlopeAspect(Algorithm):
    TITLE = tr("Slope and aspect")
    TAGS = tr("gradient,steepness,exposure,elevation")
    HELP = tr(
        "Maps slope and aspect from the derivatives of the terrain surface, on the DEM's own "
        "grid.\n"
        "Every pixel with a height gets a slope, at the border and beside gaps too. Where cells "
        "meet in a kink, the slopes on either side are averaged."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.raster_output("SLOPE", tr("Slope"), tr("In degrees.")),
            p.raster_output(
                "ASPECT",
                tr("Aspect"),
                tr("Downhill, in degrees clockwise from grid north. Level ground has none."),
                wanted=True,
            ),
            p.raster_output(
                "HILLSHADE",
                tr("Hillshade"),
                tr(
                    "From 0 to 1, lit from the north-west at 45°. It is drawn over a DEM's colours."
                ),
                wanted=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        terrain = read_terrain(job)
        names = ["SLOPE", *filter(job.outputs.wanted, ("ASPECT", "HILLSHADE"))]
        rasters = {name: job.outputs.raster(name, terrain.grid, terrain.crs) for name in names}
        steep = 0.0
        for tile, angles in slopes(terrain.dem, terrain.model, terrain.metric, job.step(READ, 1)):
            values = dict(zip(("SLOPE", "ASPECT"), np.degrees(angles)))
            for name, raster in rasters.items():
                raster.write(tile, values[name] if name in values else lit(*angles))
            steep = max(steep, float(np.percentile(np.nan_to_num(values["SLOPE"][::3, ::3]), 99)))
        job.outputs.style("SLOPE", partial(ramp, STEEPNESS, 0, 4 * np.ceil(steep / 4)))
        job.outputs.style("ASPECT", partial(ramp, COMPASS, 0, 360))
        job.outputs.style("HILLSHADE", hillshade, veil=True)
