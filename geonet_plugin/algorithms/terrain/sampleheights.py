from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.arrays import Floats, Mask, offsets_of, ranges
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.interpolation.profiles import chainages, densified, stretches
from geonet_plugin.core.terrain.interpolation.sampling import HEIGHT_AND_GRADIENT, sample
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.compat import GeometryType, SourceType, WkbType
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.regridding import into_raster
from geonet_plugin.layers.terrain import Terrain
from geonet_plugin.layers.wkb import as_polygons, line_geometries, point_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, check_crs_pair, dem_parameters, read_terrain

POINT_SCHEMA = {"z": float, "slope": float, "aspect": float}
LINE_SCHEMA = {"from_m": float, "to_m": float, "z_min": float, "z_max": float}
PROFILE_SCHEMA = {"distance": float, **POINT_SCHEMA}
MOST_VERTICES = 20e6


class SampleHeights(Algorithm):
    TITLE = tr("Sample heights")
    TAGS = tr("drape,profile,spot height,section,elevation,z")
    HELP = tr(
        "Reads the terrain surface at points, or along lines as profiles.\n"
        "Points get a Z, and the fields z, slope and aspect in degrees. Lines get more vertices, "
        "each with a Z, and the fields from_m and to_m (metres along the line), z_min and z_max.\n"
        "A line is cut where the DEM has no data. A feature wholly off the data is kept, with NULL "
        "heights. The parts of a multipart feature become features of their own."
    )

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.source(
                "FEATURES",
                tr("Points or lines"),
                tr("In any CRS, which the output keeps."),
                [p.POINTS, p.LINES],
            ),
            p.number(
                "STEP",
                tr("Step along lines, m"),
                tr("The longest distance between vertices. Empty: half a cell."),
                least=0,
            ),
            p.layer_output(
                "OUTPUT",
                tr("Features with heights"),
                tr("The input, with Z."),
                SourceType.TypeVectorAnyGeometry,
            ),
            p.layer_output(
                "PROFILE",
                tr("Profile points"),
                tr("For lines: every vertex, with its distance in metres, z, slope and aspect."),
                p.POINTS,
                wanted=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        terrain = read_terrain(job)
        features = job.features("FEATURES").single_parts()
        check_crs_pair(job, features.name, features.crs, terrain)
        if features.kind == GeometryType.PointGeometry:
            off_data = _points(job, terrain, features)
        elif features.kind == GeometryType.LineGeometry:
            off_data = _lines(job, terrain, features)
        else:
            message = tr(
                "{layer} holds neither points nor lines. For polygons, use 'Polygons to lines' "
                "first."
            )
            raise InputError(message.format(layer=features.name))
        if off_data.any():
            message = tr("Features wholly or partly off the DEM's data ({count}): {ids}.")
            job.warn(message.format(count=off_data.sum(), ids=listed(features.ids()[off_data])))


def _sampled(job: Job, terrain: Terrain, on_map: Floats) -> dict[str, Floats]:
    x, y = terrain.grid.from_map(*on_map.T)
    z, p, q = sample(terrain.dem, terrain.model, x, y, HEIGHT_AND_GRADIENT, job.step(READ, 0.6))
    return dict(zip(POINT_SCHEMA, [z, *np.degrees(terrain.metric.slope_and_aspect(x, y, z, p, q))]))


def _with_z(job: Job, output: str, points: Floats, z: Floats) -> Iterator[QgsGeometry | None]:
    if np.isnan(z).any() and not job.outputs.holds_unknown_z(output):
        job.warn(tr("This format cannot hold an unknown Z, so it is 0 where the field z is NULL."))
        z = np.nan_to_num(z)
    return point_geometries(np.column_stack([points, z]))


def _points(job: Job, terrain: Terrain, features: Features) -> Mask:
    points = features.points()[:, :2]
    columns = _sampled(
        job, terrain, into_raster(points, features.crs, terrain.raster, job.projector)
    )
    layer = job.outputs.layer("OUTPUT", POINT_SCHEMA, WkbType.PointZ, features.crs, features.fields)
    layer.add(_with_z(job, "OUTPUT", points, columns["z"]), columns, features.attributes)
    job.outputs.style("OUTPUT", terrain_styles.spot_heights)
    return np.isnan(columns["z"])


def _lines(job: Job, terrain: Terrain, features: Features) -> Mask:
    def on_map(lines: Lines) -> Lines:
        return replace(
            lines, points=into_raster(lines.points, features.crs, terrain.raster, job.projector)
        )

    drawn = np.flatnonzero([bool(parts) for parts in features.shapes])
    lines = as_polygons([features.shapes[row][0] for row in drawn]).rings
    step = job.number("STEP") or np.hypot(*terrain.metric.cell_shape).min() / 2
    pieces = np.ceil(np.nan_to_num(terrain.metric.steps(on_map(lines))) / step - 1e-9)
    if pieces.sum() > MOST_VERTICES:
        message = tr(
            "A step of {step:g} m makes {count:,.0f} vertices; the limit is {most:,.0f}. Use a "
            "longer step, or clip the lines."
        )
        raise InputError(message.format(step=step, count=pieces.sum(), most=MOST_VERTICES))
    lines = densified(lines, pieces)
    projected = on_map(lines)
    columns = _sampled(job, terrain, projected.points)
    distance = chainages(lines, np.nan_to_num(terrain.metric.steps(projected)))
    points, owners = np.column_stack([lines.points, columns["z"]]), drawn[lines.owners]

    first, counts = stretches(lines, ~np.isnan(columns["z"]))
    draped = Lines(points[ranges(first, counts)], offsets_of(counts))
    lost = np.setdiff1d(np.arange(len(features)), owners[first])
    extremes = (
        extreme.reduceat(draped.points[:, 2], draped.offsets[:-1])
        for extreme in (np.minimum, np.maximum)
    )
    values = [distance[first], distance[first + counts - 1], *extremes]
    rows, shapes = np.r_[owners[first], lost], [*line_geometries(draped), *[None] * len(lost)]
    order = np.argsort(rows, kind="stable")
    table = np.pad(values, ((0, 0), (0, len(lost))), constant_values=np.nan)[:, order]
    layer = job.outputs.layer(
        "OUTPUT", LINE_SCHEMA, WkbType.LineStringZ, features.crs, features.fields
    )
    layer.add(
        (shapes[i] for i in order),
        dict(zip(LINE_SCHEMA, table)),
        [features.attributes[row] for row in rows[order]],
    )
    job.outputs.style("OUTPUT", partial(terrain_styles.plain_line, tr("profile")))

    if job.outputs.wanted("PROFILE"):
        layer = job.outputs.layer(
            "PROFILE", PROFILE_SCHEMA, WkbType.PointZ, features.crs, features.fields
        )
        layer.add(
            _with_z(job, "PROFILE", lines.points, columns["z"]),
            {"distance": distance, **columns},
            [features.attributes[row] for row in owners],
        )
        job.outputs.style("PROFILE", terrain_styles.profile_points)
    return np.isin(np.arange(len(features)), np.r_[lost, owners[np.isnan(columns["z"])]])
