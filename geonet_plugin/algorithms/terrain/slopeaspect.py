from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.cartography.terrain_styles import COMPASS, STEEPNESS, ramp
from geonet_plugin.core.terrain.interpolation.resampling import slopes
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
        ]

    def execute(self, job: Job) -> None:
        terrain = read_terrain(job)
        names = ["SLOPE", "ASPECT"] if job.outputs.wanted("ASPECT") else ["SLOPE"]
        rasters = [job.outputs.raster(name, terrain.grid, terrain.crs) for name in names]
        steep = 0.0
        for tile, angles in slopes(terrain.dem, terrain.model, terrain.metric, job.step(READ, 1)):
            angles = np.degrees(angles)
            for raster, values in zip(rasters, angles):
                raster.write(tile, values)
            steep = max(steep, float(np.percentile(np.nan_to_num(angles[0, ::3, ::3]), 99)))
        styles = partial(ramp, STEEPNESS, 0, 4 * np.ceil(steep / 4)), partial(ramp, COMPASS, 0, 360)
        for name, style in zip(names, styles):
            job.outputs.style(name, style)
