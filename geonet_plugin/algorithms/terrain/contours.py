from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.cartography import movement_styles, terrain_styles
from geonet_plugin.core.arrays import Rows
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.contouring import choices as contour_choices
from geonet_plugin.core.terrain.contouring import contours
from geonet_plugin.core.terrain.contouring.levels import Levels, Listed, Regular
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.numbers import parse_list
from geonet_plugin.formats.velocities.tags import FieldTags
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.sinks import Writer
from geonet_plugin.layers.terrain import Terrain
from geonet_plugin.layers.wkb import as_polygons, line_geometries, parts_of, polygon_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, dem_parameters, read_terrain

LINE_SCHEMA = {"level": float, "is_index": int, "depression": int}
BAND_SCHEMA = {"low": float, "high": float}


class Contours(Algorithm):
    TITLE = tr("Contours")
    TAGS = tr("isolines,isohypses,filled bands,hypsometric,elevation")
    HELP = tr(
        "Traces contours and filled bands on the terrain surface.\n"
        "Every vertex lies exactly on its level. Lines never cross, and have high ground on their "
        "left. A closed line around lower ground is flagged as a depression.\n"
        "The bands cover all the data and share their edges with the lines. Ground exactly on a "
        "level belongs to the band above it."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.automatic(
                "INTERVAL",
                tr("Interval"),
                tr(
                    "In units of height, after the Z factor. 0: a round one that suits the DEM, or "
                    "the breaks between the colours of a velocity from Collocation."
                ),
            ),
            p.number(
                "OFFSET",
                tr("Offset"),
                tr("A height that has a contour, and an index contour."),
                0.0,
            ),
            p.text(
                "LEVELS",
                tr("Levels"),
                tr(
                    "A list such as 100, 102.5, 110, used instead of the interval. For decimal "
                    "commas, separate with semicolons."
                ),
            ),
            p.integer(
                "INDEX_EVERY",
                tr("Index contour every"),
                tr("Index contours are heavier and labelled. 0: none."),
                5,
                0,
                1000,
            ),
            p.number(
                "MIN_LENGTH",
                tr("Minimum length, m"),
                tr("Shorter lines are left out and counted. The bands keep them."),
                0.0,
                least=0,
            ),
            p.switch("ADD_Z", tr("Give the lines a Z"), tr("Each vertex gets its level as Z.")),
            *p.advanced(
                p.integer(
                    "SUBDIVISIONS",
                    tr("Subdivisions of a cell"),
                    tr(
                        "More give smoother lines with more vertices. 0: from 2 on a large grid to "
                        "16 on a small one."
                    ),
                    0,
                    0,
                    32,
                )
            ),
            *p.advanced(p.faults()),
            p.layer_output(
                "OUTPUT", tr("Contours"), tr("Lines with level, is_index and depression."), p.LINES
            ),
            p.layer_output(
                "BANDS",
                tr("Filled bands"),
                tr("Polygons with the levels below and above them: low and high."),
                p.POLYGONS,
                wanted=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        given = parse_list(job.text("LEVELS"), "LEVELS")
        terrain = read_terrain(job, measures=False)
        velocity = FieldTags.read(terrain.raster.metadata)
        if (
            not (given or job.number("INTERVAL") or job.number("OFFSET"))
            and job.number("Z_FACTOR") == 1
        ):
            given = list(velocity.breaks)
        settings = _settings(job, terrain, given) if terrain.has_relief else None
        kind = WkbType.LineStringZ if job.switch("ADD_Z") else WkbType.LineString
        lines = job.outputs.layer("OUTPUT", LINE_SCHEMA, kind, terrain.crs)
        job.outputs.style(
            "OUTPUT", movement_styles.isolines if velocity.value else terrain_styles.contours
        )
        limits: list[tuple[float, float]] = []
        if job.outputs.wanted("BANDS"):
            bands = job.outputs.layer("BANDS", BAND_SCHEMA, WkbType.Polygon, terrain.crs)
            job.outputs.style("BANDS", partial(terrain_styles.bands, limits))

        faults = job.faults(terrain.raster.metadata, terrain.crs, terrain.crs)
        cut, traced = faults and faults.cutter(terrain.grid), 0
        for item in contours.trace(terrain.dem, settings, job.step(READ, 1)) if settings else ():
            if isinstance(item, contours.Band):
                limits.append((item.low, item.high))
                columns = {name: [getattr(item, name)] * len(item.polygons) for name in BAND_SCHEMA}
                bands.add(polygon_geometries(item.polygons), columns)
            else:
                item = _stopped(item, cut) if faults else item
                traced += len(item.lines)
                _write(job, terrain, item, lines)
        if traced > lines.count:
            job.say(
                tr("Lines under the minimum length, left out: {count}.").format(
                    count=traced - lines.count
                )
            )
        if settings and not traced:
            message = tr("No level crosses the DEM, whose heights run from {low:g} to {high:g}.")
            job.warn(message.format(low=terrain.summary.low, high=terrain.summary.high))


def _settings(job: Job, terrain: Terrain, given: list[float]) -> contours.ContourSettings:
    levels: Levels
    if given:
        levels = Listed(tuple(given))
        job.say(tr("Levels: {levels}.").format(levels=listed(f"{level:.10g}" for level in given)))
    else:
        interval = job.number("INTERVAL") or contour_choices.round_interval(terrain.summary)
        levels = Regular(interval, job.number("OFFSET"))
        job.say(tr("The interval is {interval:g}.").format(interval=interval))
    subdivisions = job.integer("SUBDIVISIONS") or contour_choices.subdivisions_for(terrain.grid)
    if subdivisions % 2 and not terrain.summary.complete:
        subdivisions += 1
        job.say(
            tr(
                "{count} subdivisions are used: only an even number can follow the edge of a gap."
            ).format(count=subdivisions)
        )
    side = contour_choices.tile_side_for(terrain.summary, levels, subdivisions)
    return contours.ContourSettings(
        levels, terrain.model, subdivisions, job.outputs.wanted("BANDS"), side
    )


def _stopped(batch: contours.Contours, cut: Any) -> contours.Contours:
    """At the faults."""
    pieces = [[parts_of(piece)[0] for piece in cut(line)] for line in line_geometries(batch.lines)]
    rows = np.repeat(np.arange(len(pieces)), [len(own) for own in pieces])
    columns = {name: getattr(batch, name)[rows] for name in ("heights", "numbers", "depressions")}
    return replace(
        batch, lines=as_polygons([piece for own in pieces for piece in own]).rings, **columns
    )


def _write(job: Job, terrain: Terrain, batch: contours.Contours, layer: Writer) -> None:
    lines = batch.lines
    kept: Rows = slice(None)
    if job.switch("ADD_Z"):
        lines = Lines(np.column_stack([lines.points, batch.heights[lines.owners]]), lines.offsets)
    if job.number("MIN_LENGTH"):
        kept = lines.sums(terrain.metric.steps(lines)) >= job.number("MIN_LENGTH")
        lines = lines.take(kept)
    every = job.integer("INDEX_EVERY")
    is_index = (batch.numbers % max(every, 1) == 0) & (every > 0)
    columns = (batch.heights[kept], is_index[kept], batch.depressions[kept])
    layer.add(line_geometries(lines), dict(zip(LINE_SCHEMA, columns)))
