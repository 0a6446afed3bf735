from __future__ import annotations

from functools import partial
from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.terrain.gridding.voids import Voids, filled
from geonet_plugin.core.terrain.summary import summarise
from geonet_plugin.core.text import tr
from geonet_plugin.formats.terrain.voids import void_notes
from geonet_plugin.layers.raster_input import read_raster
from geonet_plugin.layers.terrain import metric_of
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job


class FillVoids(Algorithm):
    TITLE = tr("Fill voids")
    TAGS = tr("nodata,holes,gaps,mend,inpaint,interpolate,elevation")
    HELP = tr(
        "Mends the holes of a DEM with the surface of 'DEM from survey', which carries slopes, "
        "ridges and valleys across them.\n"
        "Every valid cell keeps its value. The outer edge of the data does not grow, unless you "
        "ask."
    )
    RESULTS: ClassVar = {"CELLS": (int, tr("The number of cells that were filled"))}

    def declare(self) -> list[p.Parameter]:
        return [
            p.raster("INPUT", tr("DEM"), tr("Its holes must be declared as no data.")),
            p.number(
                "MAX_AREA",
                tr("Largest void to fill, m² [0: any]"),
                tr("Larger ones, such as lakes, stay empty."),
                0.0,
                least=0,
            ),
            p.switch(
                "FILL_EDGES",
                tr("Fill voids at the edge too"),
                tr("Those that reach the raster's edge. Their heights are extrapolated."),
            ),
            *p.advanced(
                p.band("BAND", tr("Band"), tr("The band that holds the heights."), "INPUT")
            ),
            p.raster_output("OUTPUT", tr("Filled DEM"), tr("On the DEM's own grid.")),
            p.raster_output(
                "FILLED",
                tr("Filled cells"),
                tr("1 where a cell was filled, and 0 elsewhere."),
                wanted=True,
            ),
        ]

    def execute(self, job: Job) -> Results:
        source = read_raster(job.raster_layer("INPUT"), job.integer("BAND"))
        dem, metric = source.dem, metric_of(source, 1.0)
        summary = summarise(dem, job.step(0, 0.03))
        voids = Voids.of(dem, metric, job.step(0.03, 0.08))
        chosen = voids.chosen(job.number("MAX_AREA"), job.switch("FILL_EDGES"))
        notes, warnings = void_notes(dem.name, voids, chosen, job.switch("FILL_EDGES"))
        job.say(*notes)
        job.warn(*summary.warnings, *warnings)

        double, unit = source.double or not voids.single, source.unit or 1.0
        rasters = [
            job.outputs.raster(
                "OUTPUT", dem.grid, source.crs, double=double, unit=unit, metadata=source.metadata
            )
        ]
        if job.outputs.wanted("FILLED"):
            rasters.append(job.outputs.raster("FILLED", dem.grid, source.crs))
            job.outputs.style("FILLED", terrain_styles.filled_cells, veil=True)
        for tile, heights, new in filled(dem, metric, voids, chosen, job.step(0.08, 1)):
            for raster, values in zip(rasters, (heights, new.astype(np.float32))):
                raster.write(tile, values)
        limits = summary.low, summary.high
        job.outputs.style("OUTPUT", partial(terrain_styles.ramp, terrain_styles.TINTS, *limits))
        return {"CELLS": voids.cells[chosen].sum()}
