from __future__ import annotations

from dataclasses import replace

import numpy as np

from geonet_plugin.cartography.sheet.field import MappedField, bounds_of_data
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.units import RATES, rate_named
from geonet_plugin.formats.velocities.tags import FieldTags
from geonet_plugin.layers.areas import common, rectangle
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.raster_input import RasterSource, read_raster
from geonet_plugin.layers.regridding import finer_grid, printable_grid, values_on
from geonet_plugin.reports.movement import METHOD_TAG
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement.cover import Cover, reach_parameter
from geonet_plugin.steps.movement.printing import Printer
from geonet_plugin.steps.movement.sheet_parameters import sheet_parameters


class MapLayout(Algorithm):
    TITLE = tr("Movement map from rasters")
    TAGS = tr("layout,print,sheet,pdf,isolines,uplift,subsidence")
    HELP = tr(
        "Lays out a velocity raster as a finished map sheet, and as a QGIS project to edit.\n"
        "The sheet has filled bands centred on zero, labelled isolines, the stations, a legend, a "
        "scale bar, a graticule and a note of the method. With an error raster it adds a small map "
        "of the error, and hatches the area where movement is not significant at 95%.\n"
        "The map's layers and its layout arrive in the project. The advanced parameters set the "
        "scale, the legend, a template and a series of sheets."
    )
    MAIN_THREAD = True

    def declare(self) -> list[p.Parameter]:
        return [
            p.raster("VELOCITY", tr("Velocity"), tr("In mm/yr, as Collocation makes it.")),
            p.raster(
                "ERROR",
                tr("Error"),
                tr("The velocity's standard deviation, in mm/yr."),
                optional=True,
            ),
            p.source(
                "STATIONS",
                tr("Stations"),
                tr("Those from Collocation show the outliers too."),
                [p.POINTS],
                optional=True,
            ),
            *p.advanced(
                p.source(
                    "SECOND",
                    tr("Second source"),
                    tr("More stations, drawn as squares."),
                    [p.POINTS],
                    optional=True,
                ),
                p.faults(),
            ),
            reach_parameter(),
            *sheet_parameters("STATIONS"),
        ]

    def execute(self, job: Job) -> None:
        printer = Printer(job)
        stations = [
            job.features(name).single_parts() for name in ("STATIONS", "SECOND") if job.given(name)
        ]
        printer.check_labels(stations)
        velocity = _rates(job, "VELOCITY")
        tags = FieldTags.read(velocity.metadata)
        grid, crs = printable_grid(velocity, job.projector, printer.crs)
        values = values_on(velocity, grid, crs, job.projector, job.step(0, 0.05))
        cover = Cover.of_layers(job, stations, tags, crs)
        outline = cover.outline if cover else None
        data = common(rectangle(bounds_of_data(grid, values)), outline)
        if data.isEmpty():
            raise InputError(tr("No station is near the field. Check the stations' CRS."))
        framing = printer.frame(data, crs, velocity.crs)
        if finer := finer_grid(velocity, grid, framing.part_of(data), framing.cells_across(data)):
            grid = finer
            values = values_on(velocity, grid, crs, job.projector, job.step(0.05, 0.1))
        errors = _errors(job, velocity, values, grid, crs) if job.given("ERROR") else None
        if printer.shows_a_part:
            tags = replace(tags, breaks=())  # they suit the whole field
        method = [velocity.metadata.get(METHOD_TAG, ""), cover.note if cover else ""]
        faults = job.faults(velocity.metadata, velocity.crs, crs)
        field = MappedField(
            grid,
            crs,
            values,
            errors,
            " ".join(method).strip(),
            tags,
            faults,
            outline,
        )
        if field.untested:
            job.warn(
                tr("The error raster covers only part of the velocities; the rest is hatched.")
            )
        printer.print(field, stations, framing, job.step(0.2, 1))


def _errors(job: Job, velocity: RasterSource, values: Floats, grid: Grid, crs: Crs) -> Floats:
    """On the grid of the velocity's `values`."""
    error = _rates(job, "ERROR")
    errors = values_on(error, grid, crs, job.projector, job.step(0.1, 0.2))
    if np.array_equal(errors, values, equal_nan=True):
        message = tr(
            "{layer} is given as both the velocity and its error. Choose the error raster, or none."
        )
        raise InputError(message.format(layer=error.dem.name))
    if np.nanpercentile(errors, 1) < 0:
        message = tr(
            "{layer} has negative values, so it is no error raster. Check whether the two "
            "rasters are swapped."
        )
        raise InputError(message.format(layer=error.dem.name))
    if len({raster.metadata.get(METHOD_TAG) for raster in (velocity, error)} - {None}) > 1:
        message = tr("{error} comes from another collocation than {velocity}. Check the choice.")
        job.warn(message.format(error=error.dem.name, velocity=velocity.dem.name))
    return errors


def _rates(job: Job, name: str) -> RasterSource:
    """In mm/yr, as the legend will say."""
    layer = job.raster_layer(name)
    stated = read_raster(layer).unit_name
    unit = rate_named(stated)
    if stated and unit is None:
        message = tr("{layer} declares the unit '{unit}', but its values are taken as mm/yr.")
        job.warn(message.format(layer=layer.name(), unit=stated[:40]))
    elif unit and unit != "mm":
        job.warn(tr("Converted from {unit}/yr to mm/yr.").format(unit=unit))
    return read_raster(layer, 1, RATES[unit or "mm"])
