from __future__ import annotations

from functools import partial

import numpy as np

from geonet_plugin.cartography import classes, movement_styles, symbols, vector_styles
from geonet_plugin.cartography.glyphs import Glyphs
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.horizontal.analysis import VectorAnalysis, check_vectors
from geonet_plugin.core.movement.horizontal.grids import Overview, estimates_in_tiles
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import check_errors, with_usual_errors
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities import horizontal
from geonet_plugin.formats.velocities.horizontal import STATION_SCHEMA, STRAIN, VECTOR
from geonet_plugin.formats.velocities.tags import TAG, FieldTags
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.faults import FAULTS_TAG
from geonet_plugin.layers.file_formats import require_bands
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.reports.horizontal import method_note
from geonet_plugin.reports.movement import METHOD_TAG
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, gridding, straining, vectors
from geonet_plugin.steps.movement.vectors import VectorLayer

BANDS = {"OUTPUT": VECTOR[:2], "ERROR": VECTOR[2:], "STRAIN": STRAIN}
SAMPLED = 100  # cells across, which choose the colours and give the report's figures
GLYPHS = 25  # across


class HorizontalField(Algorithm):
    TITLE = tr("Horizontal field and strain")
    TAGS = tr("strain rate,shear,dilatation,vector,kriging,gpsgridder,gnss,gps,interpolation")
    HELP = tr(
        "Turns horizontal station velocities into a continuous field and its strain rate, with "
        "their errors.\n"
        "East and north are collocated together on the globe, as a rotation, a signal and noise, "
        "so a rigid plate has no strain in any frame. The covariance is fitted, and follows zones "
        "of shear without their being drawn in. A lone station that moves on its own is left out "
        "and named.\n"
        "Velocities are true east and north in mm/yr, whatever the CRS, and strain rates are in "
        "nanostrain/yr. The report defines each."
    )
    RESULTS = straining.RESULTS
    IN_VIEW = "INPUT BARRIERS CELL_SIZE OUTPUT ERROR STRAIN ARROWS AXES STATIONS REPORT"

    def declare(self) -> list[p.Parameter]:
        return [
            vectors.stations_parameter(),
            straining.barriers_parameter(),
            *gridding.grid_parameters(),
            *straining.model_parameters(),
            *vectors.field_parameters(),
            p.raster_output(
                "OUTPUT", tr("Horizontal velocity"), tr("The bands ve and vn, in mm/yr.")
            ),
            p.raster_output(
                "ERROR",
                tr("Error of the horizontal velocity"),
                tr("The bands se and sn, in mm/yr, and their correlation corr."),
                wanted=True,
            ),
            p.raster_output(
                "STRAIN",
                tr("Strain rate"),
                tr(
                    "Named bands: shear, dilatation, invariant, rotation, the principal rates eps1 "
                    "and eps2, the azimuth of eps1, and the tensor; then the error of each."
                ),
                wanted=True,
            ),
            p.layer_output(
                "ARROWS",
                tr("Arrows"),
                tr("The field at evenly spread points, drawn with 95% ellipses."),
                p.POINTS,
                wanted=True,
            ),
            p.layer_output(
                "AXES",
                tr("Strain crosses"),
                tr("The principal axes, where the shear is significant and greatest."),
                p.POINTS,
                wanted=True,
            ),
            p.layer_output(
                "STATIONS",
                tr("Stations with residuals"),
                tr(
                    "Every input row, with the field there (signal_e, signal_n), the leave-one-out "
                    "residual (loo_e, loo_n), its length in σ (loo_z), an outlier flag, and "
                    "whether it was used (fit_status)."
                ),
                p.POINTS,
                wanted=True,
            ),
            p.layer_output(
                "PREDICTIONS",
                tr("Predictions"),
                tr(
                    "The points to predict at, with all that the rasters hold, and the noise that "
                    "a station there would add (se_noise, sn_noise, corr_noise). That uses a "
                    "target's own se, sn and corr, or else the stations' median."
                ),
                p.POINTS,
                wanted=False,
            ),
            p.report(
                tr("Report of the horizontal field"),
                tr("How much the field explains, the definitions of strain, and the outliers."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        for name in filter(job.outputs.wanted, BANDS):
            require_bands(job.outputs.path(name))
        layer = VectorLayer.read(job)
        stations, screened = layer.screened(job, job.switch("KEEP_STRAYS"))
        check_vectors(stations)
        crs, grid, reach = gridding.read_grid(job, stations.stations, layer.features.crs)
        targets = _targets(job) if gridding.predicts(job) else None
        barriers, faults = fitting.read_barriers(job, stations.positions, crs, grid)
        job.keep_visible("BARRIERS")

        analysis = straining.fit(job, stations, barriers, job.step(0, 0.3))
        metadata = {METHOD_TAG: method_note(analysis), **FieldTags("ve").metadata}
        metadata |= {FAULTS_TAG: faults.geometry.asWkt(7)} if faults else {}
        overview = _write_rasters(job, analysis, grid, crs, reach, metadata)
        _write_glyphs(job, overview, grid, crs)
        if job.outputs.wanted("STATIONS"):
            columns = horizontal.station_columns(screened, analysis)
            job.outputs.points("STATIONS", layer.features, STATION_SCHEMA, columns)
            job.outputs.style("STATIONS", partial(movement_styles.residual_stations, ""))
        if targets:
            _predict(job, analysis, targets)
        title = tr("Horizontal field of {layer}").format(layer=layer.features.name)
        return straining.finish(job, title, analysis, overview.every()[1])


def _write_rasters(
    job: Job, analysis: VectorAnalysis, grid: Grid, crs: Crs, reach: float, metadata: dict[str, str]
) -> Overview:
    wanted = [name for name in BANDS if name == "OUTPUT" or job.outputs.wanted(name)]
    of_strain = {key: text for key, text in metadata.items() if key != TAG}
    writers = {
        name: job.outputs.raster(
            name, grid, crs, metadata=metadata if name == "OUTPUT" else of_strain, bands=BANDS[name]
        )
        for name in wanted
    }
    place = partial(job.projector.cells_on_ground, crs=crs)
    overview = Overview(grid, round(max(grid.shape) / SAMPLED))
    for tile, cells, found in estimates_in_tiles(
        analysis.field, grid, place, reach, job.step(0.3, 0.85)
    ):
        columns, values = horizontal.estimate_columns(found), np.full(cells.shape, np.nan)
        for name, writer in writers.items():
            for number, band in enumerate(BANDS[name], 1):
                values[cells] = columns[band]
                writer.write(tile, values, number)
        overview.add(tile, cells, found)
    mapped = overview.every()[1]
    gridding.require_values(mapped.means)
    (east, error), (shear, doubt) = mapped.component(0), mapped.shear
    colours = {
        "OUTPUT": classes.diverging(east, error),
        "ERROR": classes.sequential(error),
        "STRAIN": classes.coloured(
            classes.rising_breaks(shear, classes.typical(doubt)), symbols.WARM
        ),
    }
    for name in wanted:
        job.outputs.style(name, partial(movement_styles.classed_raster, colours[name]))
    return overview


def _write_glyphs(job: Job, overview: Overview, grid: Grid, crs: Crs) -> None:
    apart = max(grid.shape) * grid.transform[1] / GLYPHS
    strides = max(min(SAMPLED, max(grid.shape)) // GLYPHS, 1)
    arrows = Glyphs.of_field(*overview.every(strides), crs, job.projector)
    crosses = Glyphs.crosses(*overview.every(), crs, job.projector).strongest(apart)
    for name, glyphs, style in (
        ("ARROWS", arrows, vector_styles.arrows),
        ("AXES", crosses, vector_styles.crosses),
    ):
        if job.outputs.wanted(name):
            writer = job.outputs.layer(name, glyphs.schema, WkbType.Point, crs)
            writer.add(point_geometries(glyphs.points), glyphs.columns)
            job.outputs.style(name, partial(style, glyphs.reference))


def _targets(job: Job) -> VectorLayer:
    targets = VectorLayer.read(job, "TARGETS")
    check_errors(targets.rows)
    return targets


def _predict(job: Job, analysis: VectorAnalysis, targets: VectorLayer) -> None:
    rows, placed = targets.rows, gridding.placed(job, targets.features, targets.rows.positions)
    found = Estimate.unknown(len(rows))
    found.put(placed, analysis.field.at(rows.positions[placed], job.step(0.9, 0.97)))
    noise = analysis.field.model.noise(with_usual_errors(rows, analysis.vectors).covariances)
    noise[~placed] = np.nan
    columns = horizontal.estimate_columns(found) | horizontal.noise_columns(noise)
    vectors.write_arrows(
        job, "PREDICTIONS", targets.features, dict.fromkeys(columns, float), columns
    )
