from __future__ import annotations

from functools import partial

from geonet_plugin.cartography.sheet.field import MappedField
from geonet_plugin.core.movement.adaptive.features import Regional
from geonet_plugin.core.movement.predicting.grids import field_on_grid
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.tags import FieldTags
from geonet_plugin.reports.adaptive import feature_note
from geonet_plugin.reports.movement import method_note
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, settings, sources
from geonet_plugin.steps.movement.cover import Cover, reach_parameter
from geonet_plugin.steps.movement.printing import Printer
from geonet_plugin.steps.movement.sheet_parameters import sheet_parameters


class MovementMap(Algorithm):
    TITLE = tr("Movement map")
    TAGS = tr("velocity,uplift,subsidence,collocation,kriging,layout,pdf")
    HELP = tr(
        "Takes station velocities to a finished map sheet in one step.\n"
        "It fits the covariance, maps the field and its error by collocation as far as the "
        "stations reach, and lays out the sheet. The report says how much the field explains.\n"
        "The map's layers and its layout arrive in the project. The advanced parameters set the "
        "scale, the legend, a template and a series of sheets.\n"
        "To choose the grid, run Collocation and then Movement map from rasters."
    )
    RESULTS = fitting.FIELD_RESULTS
    MAIN_THREAD = True
    IN_VIEW = (
        "INPUT VALUE SIGMA VELOCITY_COVARIANCE BARRIERS TITLE "
        "PAGE_SIZE ADD_TO_PROJECT OUTPUT PROJECT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *sources.station_parameters(),
            settings.adaptive_parameter(),
            *settings.model_parameters(),
            reach_parameter(),
            *sheet_parameters("INPUT"),
            p.report(
                tr("Report of the mapped field"),
                tr("How much the field explains, its local features and its outliers."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        printer = Printer(job)
        given = fitting.read_input(job, adaptive=not job.choice("ADAPTIVE"))
        positions = given.stations.positions
        crs = printer.crs(positions, job.projector.north_up_crs(positions, given.features.crs))
        printer.check_labels(given.layers)
        cover = Cover.of(job, given.stations, crs)
        framing = printer.frame(cover.outline, crs, given.features.crs)
        grid = cover.grid_on(framing)
        given, faults = fitting.with_barriers(job, given, crs, grid)

        fitted = fitting.fit(job, given, job.step(0, 0.4))
        place = partial(job.projector.cells_on_ground, crs=crs)
        mapped = field_on_grid(
            fitted.field, grid, place, None, job.step(0.4, 0.65), cells=cover.cells(grid)
        )
        analysis = fitting.check(job, fitted, job.step(0.65, 0.68))
        features = Regional(fitted.field, job.step(0.68, 0.69)).features(job.step(0.69, 0.7))
        strongest = [] if printer.shows_a_part else feature_note(analysis, features)
        note = " ".join([method_note(analysis), *strongest, cover.note])
        tags = FieldTags(job.text("VALUE") or "vu")
        field = MappedField(grid, crs, mapped[0], mapped[1], note, tags, faults, cover.outline)
        stations = [
            layer.with_columns(fitting.STATION_SCHEMA, columns)
            for layer, columns in given.station_layers(analysis)
        ]
        printer.print(field, stations, framing, job.step(0.7, 0.95))
        mapped = mapped[:, field.cells(cover.outline)]
        fitting.write_report(
            job, printer.design.title or self.TITLE, analysis, mapped=mapped, features=features
        )
        return fitting.field_results(job, analysis)
