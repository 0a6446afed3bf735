"""What the algorithms on a DEM share: their first parameters, and the checks of their input."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.terrain.interpolation.models import MODELS
from geonet_plugin.core.terrain.summary import summarise
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.units import length_label
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.raster_input import read_raster
from geonet_plugin.layers.terrain import Terrain, metric_of
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job

READ = 0.05  # the share of a run that the first pass takes
TRUE_SCALE = 0.01


def dem_parameters() -> list[p.Parameter]:
    return [
        p.raster(
            "INPUT",
            tr("DEM"),
            tr("Heights belong to pixel centres. Without a CRS it is a local grid in metres."),
        ),
        p.choice(
            "MODEL",
            tr("Surface model"),
            tr(
                "Differential: exact on any quadratic surface. Smooth: bicubic, without kinks. "
                "Bilinear: never passes its nodes. Model accuracy compares them on your DEM."
            ),
            [model.name for model in MODELS],
        ),
        *p.advanced(
            p.band("BAND", tr("Band"), tr("The band that holds the heights."), "INPUT"),
            p.number(
                "Z_FACTOR",
                tr("Z factor"),
                tr(
                    "Multiplies the heights to give metres: 0.3048 for feet. Distances are "
                    "converted from the CRS's unit, degrees included."
                ),
                1.0,
                decimals=10,
            ),
        ),
    ]


def read_terrain(
    job: Job, measures: bool = True, check: Callable[[Grid], None] | None = None
) -> Terrain:
    """`measures`: whether the result depends on the units of length. `check` may refuse the
    grid before any of it is read."""
    factor = job.number("Z_FACTOR")
    if not factor:
        raise InputError(
            tr("Z_FACTOR is 0, which would flatten the DEM. Use 1 for heights in metres.")
        )
    raster = read_raster(job.raster_layer("INPUT"), job.integer("BAND"), factor)
    if check:
        check(raster.dem.grid)
    height_unit = raster.unit if raster.unit and factor == 1 else 1.0
    metric = metric_of(raster, height_unit)
    summary = summarise(raster.dem, job.step(0, READ))
    terrain = Terrain(raster, MODELS[job.choice("MODEL")], metric, summary)
    job.warn(*summary.warnings)
    if not summary.count:
        job.warn(tr("{layer} has no data, so the result is empty.").format(layer=raster.dem.name))
    elif not terrain.has_relief:
        message = tr("{layer} is constant: every height is {height:g}.")
        job.warn(message.format(layer=raster.dem.name, height=summary.low))
    if measures:
        _check_units(job, terrain, factor)
    return terrain


def _check_units(job: Job, terrain: Terrain, factor: float) -> None:
    metric, name = terrain.metric, terrain.dem.name
    declared, unit_name = terrain.raster.unit, terrain.raster.unit_name
    if metric.height_unit != 1:
        message = tr(
            "{layer} declares its heights in {unit}. They stay so, as do levels, and are converted "
            "for slopes and volumes."
        )
        job.say(message.format(layer=name, unit=length_label(metric.height_unit)))
    elif declared and abs(abs(factor) / declared - 1) > 1e-4 and declared != 1:
        message = tr("{layer} declares its heights in {unit}, but Z_FACTOR is used instead.")
        job.warn(message.format(layer=name, unit=length_label(declared)))
    elif unit_name and not declared and factor == 1:
        message = tr(
            "{layer} declares the unit '{unit}', which is no known length, so its heights are "
            "taken as metres. If they are not, set Z_FACTOR."
        )
        job.warn(message.format(layer=name, unit=unit_name[:40]))
    if metric.ellipsoid or not terrain.crs.isValid():
        return
    if metric.unit != 1 and factor == 1 and not terrain.raster.unit:
        message = tr(
            "The CRS of {layer} is not in metres, but its heights are taken as metres. If they are "
            "feet, set Z_FACTOR to 0.3048."
        )
        job.warn(message.format(layer=name))
    centre = np.mean(np.reshape(terrain.grid.bounds, (2, 2)), axis=0, keepdims=True)
    try:
        distortion = job.projector.distortion(centre, terrain.crs)
    except InputError:  # a site grid, which has no place on the Earth
        return
    if distortion > TRUE_SCALE:
        message = tr(
            "Lengths in the CRS of {layer} differ from those on the ground by {share:.0%}, and so "
            "will slopes, areas and volumes. Reproject it to a local CRS."
        )
        job.warn(message.format(layer=name, share=distortion))


def check_crs_pair(job: Job, name: str, crs: Crs, terrain: Terrain) -> None:
    if crs.isValid() != terrain.crs.isValid():
        message = tr(
            "Only one of {layer} and {dem} has a CRS, so their coordinates are taken to be in the "
            "same one."
        )
        job.warn(message.format(layer=name, dem=terrain.dem.name))
