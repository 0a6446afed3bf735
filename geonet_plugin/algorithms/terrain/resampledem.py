from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.interpolation.resampling import resample
from geonet_plugin.core.text import tr
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, dem_parameters, read_terrain

MOST_CELLS = 4e9


class ResampleDem(Algorithm):
    TITLE = tr("Resample DEM")
    TAGS = tr("interpolate,densify,resolution,cubic,elevation")
    HELP = tr(
        "Interpolates a DEM to another cell size on a slope-aware surface.\n"
        "Lakes and graded pads stay flat, and their banks do not dip past them. The result is "
        "north-up, in the DEM's CRS. Each cell gets the height at its centre, so a coarser grid is "
        "sampled, not averaged."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.number(
                "CELL_SIZE",
                tr("Cell size"),
                tr("In the units of the DEM's CRS. Empty: half the DEM's."),
                least=0,
            ),
            p.extent("EXTENT", tr("Extent"), tr("Empty: the DEM's.")),
            p.raster_output("OUTPUT", tr("Resampled DEM"), tr("The heights of the surface.")),
        ]

    def execute(self, job: Job) -> None:
        terrain = read_terrain(job, measures=False)
        cell = job.number("CELL_SIZE") or float(terrain.grid.cell_sides.min()) / 2
        grid = Grid.covering(
            job.extent("EXTENT", terrain.crs) or terrain.grid.bounds, cell, MOST_CELLS
        )
        unit = terrain.metric.height_unit
        raster = job.outputs.raster(
            "OUTPUT", grid, terrain.crs, double=terrain.raster.double, unit=unit
        )
        empty = True
        for tile, heights in resample(terrain.dem, terrain.model, grid, job.step(READ, 1)):
            raster.write(tile, heights)
            empty = empty and bool(np.isnan(heights).all())
        if empty and terrain.summary.count:
            job.warn(
                tr(
                    "No cell's centre lies on the DEM's data. Check the extent, and the cell size, "
                    "which is in the CRS's units."
                )
            )
        limits = terrain.summary.low, terrain.summary.high
        job.outputs.style("OUTPUT", partial(terrain_styles.ramp, terrain_styles.TINTS, *limits))
