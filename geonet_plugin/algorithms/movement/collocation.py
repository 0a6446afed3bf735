from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from geonet_plugin.cartography import classes, movement_styles, terrain_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.adaptive.features import Regional
from geonet_plugin.core.movement.analysis import FieldAnalysis
from geonet_plugin.core.movement.predicting.grids import field_on_grid
from geonet_plugin.core.movement.predicting.tilt import tilt
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.tags import FieldTags, quantity_of, with_unit
from geonet_plugin.layers.areas import cells_in
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.faults import FAULTS_TAG
from geonet_plugin.layers.features import Features
from geonet_plugin.reports.movement import METHOD_TAG, method_note
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, gridding, settings, sources
from geonet_plugin.steps.movement.cover import Cover

TILTS = ("TILT", "TILT_AZIMUTH")
PREDICTION_SCHEMA = {"value": float, "sd": float, "sd_noise": float}
PARTS = ("REGIONAL", "LOCAL")
CAPTIONS = {  # above the legends of the rasters that are no velocities
    "ERROR": tr("Error (1σ), mm/yr"),
    "TILT": tr("mm/yr per km"),
    "TILT_AZIMUTH": tr("degrees from north"),
}


class Collocation(Algorithm):
    TITLE = tr("Collocation")
    TAGS = tr("kriging,interpolation,velocity,uplift,subsidence,gaussian process")
    HELP = tr(
        "Turns station velocities into a continuous field with its errors, by least-squares "
        "collocation.\n"
        "Each velocity is taken as trend, regional signal and noise. The covariance of the signal "
        "and the size of the noise are fitted by restricted likelihood, unless you fix them under "
        "the advanced parameters. Distances are those on the ground, whatever the CRS.\n"
        "Where the data demand it, the signal and the noise vary over the map, so that a "
        "subsidence bowl is kept and the error is large only on rough ground.\n"
        "Every station is also predicted from all the others, which flags outliers and shows how "
        "much the field explains. Large sets are solved in tiles, without seams."
    )
    RESULTS = fitting.FIELD_RESULTS
    IN_VIEW = (
        "INPUT VALUE SIGMA VELOCITY_COVARIANCE BARRIERS CELL_SIZE OUTPUT ERROR STATIONS REPORT"
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *sources.station_parameters(),
            settings.adaptive_parameter(),
            *settings.model_parameters(),
            *gridding.grid_parameters(),
            p.raster_output("OUTPUT", tr("Velocity"), tr("Trend plus signal, in mm/yr.")),
            p.raster_output(
                "ERROR",
                tr("Error"),
                tr("The standard deviation of the velocity, in mm/yr."),
                wanted=True,
            ),
            p.layer_output(
                "STATIONS",
                tr("Stations with residuals"),
                tr(
                    "Every input row, with the field's value there (signal), the leave-one-out "
                    "residual (loo_resid), its standard score (loo_z), an outlier flag, and "
                    "whether it was used (fit_status)."
                ),
                p.POINTS,
                wanted=True,
            ),
            p.layer_output(
                "PREDICTIONS",
                tr("Predictions"),
                tr(
                    "The points to predict at, in their order, with value, its sd, and the noise "
                    "that a station there would add (sd_noise). That uses a target's own standard "
                    "deviation field, if it has one of the same name, and else the median."
                ),
                p.POINTS,
                wanted=False,
            ),
            p.layer_output(
                "SECOND_STATIONS",
                tr("Second source with residuals"),
                tr("As the stations with residuals."),
                p.POINTS,
                wanted=False,
            ),
            p.raster_output(
                "TILT",
                tr("Tilt"),
                tr("The size of the field's gradient, in mm/yr per km (µrad/yr)."),
                wanted=False,
            ),
            p.raster_output(
                "TILT_AZIMUTH",
                tr("Direction of the tilt"),
                tr("Towards the fastest rise, in degrees from true north."),
                wanted=False,
            ),
            p.raster_output(
                "REGIONAL",
                tr("Regional part"),
                tr("The broad, tectonic part of the velocity, in mm/yr."),
                wanted=False,
            ),
            p.raster_output(
                "LOCAL",
                tr("Local part"),
                tr("The velocity less its regional part, in mm/yr: bowls, domes and slides."),
                wanted=False,
            ),
            p.report(
                tr("Report of the collocation"),
                tr("How much the field explains, its local features and its outliers."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        given = fitting.read_input(job, adaptive=not job.choice("ADAPTIVE"))
        crs, grid, reach = gridding.read_grid(job, given.stations, given.features.crs)
        targets = _targets(job, given)

        given, faults = fitting.with_barriers(job, given, crs, grid)
        job.keep_visible("BARRIERS")

        fitted = fitting.fit(job, given, job.step(0, 0.4))
        on_grid = partial(
            field_on_grid,
            fitted.field,
            grid,
            partial(job.projector.cells_on_ground, crs=crs),
            reach,
        )
        mapped = on_grid(job.step(0.4, 0.75))
        gridding.require_values(mapped[0])
        analysis = fitting.check(job, fitted, job.step(0.75, 0.8))
        rasters = dict(zip(("OUTPUT", "ERROR"), mapped))
        if any(map(job.outputs.wanted, TILTS)):
            rasters |= dict(zip(TILTS, on_grid(job.step(0.8, 0.85), partial(tilt, analysis.field))))
        found = None
        if any(map(job.outputs.wanted, (*PARTS, "REPORT"))):
            regional = Regional(analysis.field, job.step(0.85, 0.86))
            if job.outputs.wanted("REPORT"):
                found = regional.features(job.step(0.86, 0.88))
            if any(map(job.outputs.wanted, PARTS)):
                broad, _ = on_grid(job.step(0.88, 0.9), lambda *at: (regional.values(*at),) * 2)
                rasters |= dict(zip(PARTS, (broad, mapped[0] - broad)))
        tags = _tags(job, given.stations, mapped, grid, crs)
        metadata = {
            METHOD_TAG: method_note(analysis),
            **({FAULTS_TAG: faults.geometry.asWkt(7)} if faults else {}),
        }
        _write_rasters(job, rasters, grid, crs, metadata, tags)
        values = {"STATIONS": tags.value, "SECOND_STATIONS": job.text("SECOND_VALUE") or "vu"}
        for name, (features, columns) in zip(values, given.station_layers(analysis)):
            if job.outputs.wanted(name):
                job.outputs.points(name, features, fitting.STATION_SCHEMA, columns)
                job.outputs.style(name, partial(movement_styles.residual_stations, values[name]))
        if targets:
            _predict(job, analysis, *targets)
        title = tr("Collocation of {layer}").format(layer=given.features.name)
        fitting.write_report(job, title, analysis, mapped=mapped, features=found)
        return fitting.field_results(job, analysis)


def _tags(job: Job, stations: Stations, mapped: Floats, grid: Grid, crs: Crs) -> FieldTags:
    """The breaks suit the part of the `mapped` values and errors that a sheet would show."""
    tags, shown = FieldTags(job.text("VALUE") or "vu"), ~np.isnan(mapped[0])
    if not (job.number("MAX_DISTANCE") or job.given("EXTENT")):
        cover = Cover.of(job, stations, crs)
        tags = replace(tags, gap=cover.gap, rim=cover.rim)
        near = shown & cells_in(cover.outline, grid)
        shown = near if near.any() else shown
    error = classes.typical(mapped[1, shown])
    return replace(tags, breaks=tuple(classes.breaks_for(mapped[0, shown], error)), error=error)


def _write_rasters(
    job: Job,
    rasters: dict[str, Floats],
    grid: Grid,
    crs: Crs,
    metadata: dict[str, str],
    tags: FieldTags,
) -> None:
    for name, values in rasters.items():
        if not (name == "OUTPUT" or job.outputs.wanted(name)):
            continue
        own = (
            replace(tags, breaks=tuple(classes.diverging(values, rasters["ERROR"]).breaks))
            if name in PARTS
            else tags
        )
        caption = CAPTIONS.get(name) or with_unit(quantity_of(tags.value)[0])
        tagged = metadata if name in CAPTIONS else {**metadata, **own.metadata}
        job.outputs.raster(name, grid, crs, metadata=tagged, caption=caption).write(
            grid.whole, values
        )
        if name == "TILT_AZIMUTH":
            job.outputs.style(name, partial(terrain_styles.ramp, terrain_styles.COMPASS, 0, 360))
        else:
            colours = (
                classes.sequential(values) if name in CAPTIONS else classes.coloured(own.breaks)
            )
            job.outputs.style(name, partial(movement_styles.classed_raster, colours))


def _targets(job: Job, given: fitting.Input) -> tuple[Features, Floats, Floats] | None:
    """With their positions and their sigmas."""
    if not gridding.predicts(job):
        return None
    features = job.features("TARGETS").single_parts()
    positions = features.on_ground(job.projector)
    return features, positions, sources.target_sigmas(job, features, given.features, given.stations)


def _predict(
    job: Job, analysis: FieldAnalysis, features: Features, positions: Floats, sigmas: Floats
) -> None:
    placed = gridding.placed(job, features, positions)
    columns = np.full((3, len(positions)), np.nan)
    columns[2, placed] = np.sqrt(analysis.field.noise(positions[placed], sigmas[placed]))
    columns[:2, placed] = analysis.field.predict(positions[placed], job.step(0.9, 0.95))
    job.outputs.points(
        "PREDICTIONS", features, PREDICTION_SCHEMA, dict(zip(PREDICTION_SCHEMA, columns))
    )
    job.outputs.style(
        "PREDICTIONS",
        partial(movement_styles.classed_points, classes.diverging(columns[0], columns[1]), "value"),
    )
