from __future__ import annotations

import math
from functools import partial
from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.terrain.gridding.layout import GridSettings
from geonet_plugin.core.terrain.gridding.making import Gridding
from geonet_plugin.core.text import tr
from geonet_plugin.formats.terrain.survey import Findings
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import metres_per_unit
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.reports.page import write_page
from geonet_plugin.reports.survey import survey_report, verdict
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.painting import USUAL_IN_BOX
from geonet_plugin.steps.terrain.survey import SurveyLayers, read_survey

RESIDUAL_SCHEMA = {
    "id": str,
    "source": str,
    "z": float,
    "residual": float,
    "left_out": float,
    "blunder": str,
    "expected": float,
}


class DemFromSurvey(Algorithm):
    TITLE = tr("DEM from survey")
    TAGS = tr(
        "interpolate,contours,breaklines,spot heights,tin,topo to "
        "raster,dxf,streams,lakes,elevation"
    )
    HELP = tr(
        "Makes a DEM from any mix of spot heights, contours and breaklines, in any CRSs.\n"
        "Breaklines stay sharp, streams run downhill and lakes are flat. The ground between two "
        "contours lies between their levels, hilltops are rounded, and ridges and valleys carry on "
        "through the gaps. Only the surveyed ground is painted.\n"
        "The report gives the error of left-out data, and points at likely blunders. For a raster "
        "of errors, use 'DEM from points'."
    )
    RESULTS: ClassVar = {"RMSE": (float, tr("RMSE of left-out data"))}
    IN_VIEW = "POINTS VALUE CONTOURS CONTOUR_VALUE BREAKLINES STREAMS LAKES CELL_SIZE OUTPUT REPORT"

    def declare(self) -> list[p.Parameter]:
        def layer(name: str, label: str, help: str, *kinds: object) -> p.Parameter:
            return p.source(name, label, help, kinds, optional=True)

        return [
            layer(
                "POINTS",
                tr("Spot heights"),
                tr("Without a CRS they are in a local grid in metres."),
                p.POINTS,
            ),
            p.field("VALUE", tr("Height field"), tr("Empty: the points' Z."), parent="POINTS"),
            layer(
                "CONTOURS",
                tr("Contour lines"),
                tr(
                    "They may have gaps, and run either way. A line whose Z varies is taken as a "
                    "breakline."
                ),
                p.LINES,
            ),
            p.field(
                "CONTOUR_VALUE", tr("Level field"), tr("Empty: the lines' Z."), parent="CONTOURS"
            ),
            layer(
                "BREAKLINES",
                tr("Breaklines"),
                tr(
                    "Edges of roads, banks, ditches and walls. With Z they are held; without, the "
                    "slope may break there."
                ),
                p.LINES,
                p.POLYGONS,
            ),
            layer(
                "STREAMS",
                tr("Streams"),
                tr(
                    "With Z or without, drawn either way. Their beds are cut so that they never "
                    "rise."
                ),
                p.LINES,
            ),
            layer(
                "LAKES",
                tr("Lakes"),
                tr(
                    "Each is flat: at its Z, at the spot heights in it, or at the level of its "
                    "shore."
                ),
                p.POLYGONS,
            ),
            p.field(
                "LAKE_VALUE",
                tr("Lakes' level field"),
                tr("It comes before their Z."),
                parent="LAKES",
            ),
            layer(
                "BOUNDARY",
                tr("Boundary"),
                tr("All inside it is painted, and nothing else. Data outside it still count."),
                p.POLYGONS,
            ),
            p.number(
                "CELL_SIZE",
                tr("Cell size"),
                tr("In the units of the output CRS. Empty: one that suits the data."),
                least=0,
            ),
            p.extent(
                "EXTENT",
                tr("Extent"),
                tr(
                    "The cells start at its north-west corner. A part has the same heights as the "
                    "whole. Empty: all that is painted."
                ),
            ),
            p.number(
                "MAX_DISTANCE",
                tr("Paint up to this distance from the data, m"),
                tr("Empty: within the data's outline. 0: their whole bounding box."),
                least=0,
            ),
            p.crs(
                "CRS",
                tr("Output CRS"),
                tr(
                    "Empty: that of the first layer with a projected one. Layers without a CRS are "
                    "taken to be in it."
                ),
            ),
            p.switch(
                "DROP_BLUNDERS",
                tr("Leave out likely blunders"),
                tr("Otherwise they are reported, and stay in the DEM."),
            ),
            p.switch(
                "KEEP_STRAYS",
                tr("Keep stray points"),
                tr("By default, a few points far from all the rest are left out with a warning."),
            ),
            p.raster_output("OUTPUT", tr("DEM"), tr("The heights.")),
            p.layer_output(
                "RESIDUALS",
                tr("Residuals and blunders"),
                tr(
                    "The spot heights and a sample of the lines: z, its residual from the DEM and "
                    "its error when left_out, in the unit of the heights; for a likely blunder, "
                    "its kind and the expected height."
                ),
                p.POINTS,
                wanted=True,
            ),
            p.report(
                tr("DEM report"), tr("The errors, the likely blunders, and the lakes and streams.")
            ),
        ]

    def execute(self, job: Job) -> Results:
        layers = read_survey(job)
        settings = _settings(job, layers)
        job.progress(0.05)
        gridding = Gridding(layers.survey, settings, job.step(0.05, 0.2))
        _write_dem(job, gridding, layers)
        errors = gridding.left_out(job.step(0.85, 0.95))
        findings = Findings(
            gridding,
            errors,
            layers.names,
            layers.stream_names,
            layers.lake_names,
            settings.drop_blunders,
        )
        job.say(verdict(findings).text)
        job.warn(*findings.warnings)
        if job.outputs.wanted("RESIDUALS"):
            places, columns = findings.residuals()
            residuals = job.outputs.layer("RESIDUALS", RESIDUAL_SCHEMA, WkbType.PointZ, layers.crs)
            residuals.add(point_geometries(places), columns)
            job.outputs.style("RESIDUALS", partial(terrain_styles.residuals, findings.rmse))
        if job.outputs.wanted("REPORT"):
            blocks = survey_report(findings, job.warnings)
            write_page(job.outputs.file("REPORT"), self.TITLE, blocks)
        return {"RMSE": findings.rmse}


def _settings(job: Job, layers: SurveyLayers) -> GridSettings:
    crs, vertices, metres = layers.crs, layers.survey.vertices, job.optional_number("MAX_DISTANCE")
    east = north = metres_per_unit(crs)
    if crs.isGeographic() and len(vertices):
        east, north = job.projector.scales(np.median(vertices[:, :2], axis=0, keepdims=True), crs)[
            0
        ]
        if not math.isfinite(east * north):
            message = tr("The coordinates are not degrees, as their CRS says. Assign the true CRS.")
            raise InputError(message)
    return GridSettings(
        job.number("CELL_SIZE"),
        job.extent("EXTENT", crs),
        layers.boundary,
        None if metres is None else metres / north,
        east / north,
        job.switch("DROP_BLUNDERS"),
    )


def _write_dem(job: Job, gridding: Gridding, layers: SurveyLayers) -> None:
    grid = gridding.layout.grid
    size = tr("The DEM has {columns} × {rows} cells of {cell:g}.")
    job.say(size.format(columns=grid.columns, rows=grid.rows, cell=grid.cell_sides[0]))
    raster = job.outputs.raster(
        "OUTPUT", grid, layers.crs, double=True, sparse=grid.size > USUAL_IN_BOX
    )
    for tile, heights in gridding.tiles(job.step(0.2, 0.85)):
        raster.write(tile, heights)
    sound = gridding.marks.places[~(gridding.doubted | gridding.drowned), 2]
    limits = (round(sound.min(), 2), round(sound.max(), 2)) if len(sound) else (0, 1)
    job.outputs.style("OUTPUT", partial(terrain_styles.ramp, terrain_styles.TINTS, *limits))
    job.keep_visible("LAKES")
