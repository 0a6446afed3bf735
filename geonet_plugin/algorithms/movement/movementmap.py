from __future__ import annotations

from functools import partial

from geonet_plugin.cartography.movement_layers import MappedField
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.adaptive.features import Regional
from geonet_plugin.core.movement.predicting.grids import field_on_grid, fill_pinholes
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.layers.crs import metres_per_unit
from geonet_plugin.layers.field_grid import grid_for
from geonet_plugin.reports.adaptive import feature_note
from geonet_plugin.reports.movement import method_note
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, settings, sources
from geonet_plugin.steps.movement.printing import Printer, sheet_parameters


class MovementMap(Algorithm):
    TITLE = tr("Movement map")
    TAGS = tr("velocity,uplift,subsidence,collocation,kriging,layout,pdf")
    HELP = tr(
        "Takes station velocities to a finished map sheet in one step.\n"
        "It fits the covariance, maps the field and its error by collocation as far as the "
        "stations reach, and lays out the sheet. The report says how much the field explains.\n"
        "To choose the CRS or the grid, run Collocation and then Movement map from rasters."
    )
    RESULTS = fitting.FIELD_RESULTS
    MAIN_THREAD = True

    def declare(self) -> list[p.Parameter]:
        return [
            *sources.station_parameters(),
            settings.adaptive_parameter(),
            *settings.model_parameters(),
            *p.advanced(
                p.number(
                    "MAX_DISTANCE",
                    tr("Map as far from a station as, km"),
                    tr("Empty: far enough to close the network's usual gaps."),
                    least=0,
                )
            ),
            *sheet_parameters(),
            p.report(tr("How much the field explains, its local features and its outliers.")),
        ]

    def execute(self, job: Job) -> Results:
        printer = Printer(job)
        given = fitting.read_input(job, adaptive=not job.choice("ADAPTIVE"))
        crs = job.projector.north_up_crs(given.stations.positions, given.features.crs)
        reach = 1e3 * job.number("MAX_DISTANCE") or given.stations.reach
        grid = grid_for(given.stations, crs, job.projector, reach=reach)
        least = 3 * grid.cell_sides[0] * metres_per_unit(crs)
        if reach < least:
            message = tr("MAX_DISTANCE is too short to show on this map. Use at least {least} km.")
            raise InputError(message.format(least=rounded(1.1 * least / 1e3, 2)))

        given, faults = fitting.with_barriers(job, given, crs, grid)
        fitted = fitting.fit(job, given, job.step(0, 0.4))
        place = partial(job.projector.cells_on_ground, crs=crs)
        mapped = field_on_grid(fitted.field, grid, place, reach, job.step(0.4, 0.65))
        fill_pinholes(mapped, fitted.field, grid, place)
        analysis = fitting.check(job, fitted, job.step(0.65, 0.68))
        features = Regional(fitted.field, job.step(0.68, 0.69)).features(job.step(0.69, 0.7))
        extent = tr("Mapped to about {distance} km from the stations.").format(
            distance=rounded(reach / 1e3, 2)
        )
        if job.text("VALUE") not in ("", "vu"):
            extent += " " + tr("Field: {name}.").format(name=job.text("VALUE"))
        note = " ".join([method_note(analysis), *feature_note(analysis, features), extent])
        field = MappedField(grid, crs, mapped[0], mapped[1], note, faults)
        stations = [
            layer.with_columns(fitting.STATION_SCHEMA, columns)
            for layer, columns in given.station_layers(analysis)
        ]
        printer.print(field, stations, job.step(0.7, 0.95))
        fitting.write_report(
            job, printer.design.title or self.TITLE, analysis, mapped=mapped, features=features
        )
        return fitting.field_results(job, analysis)
