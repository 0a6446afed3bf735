"""A DEM and a zone from arrays, and what is derived from them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Mask, offsets_of
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import WGS84
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.terrain.contouring.contours import Band, Contours
from geonet_plugin.core.terrain.coverage import coverage
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import MODELS, Model
from geonet_plugin.core.terrain.metric import Metric
from geonet_plugin.core.terrain.skeleton.extraction import Skeleton
from geonet_plugin.core.terrain.summary import Summary, summarise
from geonet_plugin.core.text import tr
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.terrain.results import line_columns, point_columns

DOUBTFUL_CELL = 1.0  # a smaller cell, at coordinates that could be degrees, is in doubt
CHECK_SQUARES = 1000  # across a zone: a smaller loop in its outline goes unnoticed


def dem_of(heights: object, grid: Any) -> tuple[Dem, Summary]:
    nodes = arguments.floats("heights", heights, "rows", "columns")
    return dem_on(Grid(len(nodes), nodes.shape[1], _transform(grid, len(nodes))), nodes, "heights")


def dem_on(grid: Grid, nodes: Floats, name: str) -> tuple[Dem, Summary]:
    if nodes.shape != grid.shape:
        raise arguments.wrong_shape(name, nodes.shape, grid.shape)
    if np.isnan(nodes).all():
        raise InputError(tr("{name} has no data. Check what was read.").format(name=name))
    dem = Dem(grid, nodes.__getitem__, name)
    return dem, summarise(dem)


def _transform(grid: Any, rows: int) -> tuple[float, ...]:
    given = arguments.floats("grid", grid.to_gdal() if hasattr(grid, "to_gdal") else grid)
    if not given.ndim and 0 < (cell := float(given)) < math.inf:
        return 0.0, cell, 0.0, rows * cell, 0.0, -cell
    if given.shape == (6,) and np.isfinite(given).all():
        along, down = given[[1, 4]], given[[2, 5]]
        # In an affine matrix's order, the same numbers read as cells that are far from rectangles.
        is_affine = not (given[1] or given[3])
        if not is_affine and abs(along @ down) < 0.5 * np.hypot(*along) * np.hypot(*down):
            return tuple(given.tolist())
    remedy = tr(
        "Give a cell size, or GDAL's six numbers: (west, cell, 0, north, 0, -cell). Give "
        "rasterio's transform whole, since its numbers have another order."
    )
    raise arguments.refusal("grid", grid, remedy)


def model_of(key: object) -> Model:
    return arguments.option("model", key, {model.key: model for model in MODELS})


def metric_of(grid: Grid, given: Any, unit: object, height_unit: object) -> Metric:
    """Without a unit it is the metre, unless the grid looks as if it were in degrees. `given` is
    the grid as the script gave it."""
    west, south, east, north = np.abs(grid.bounds)
    on_globe = max(west, east) <= 361 and max(south, north) - grid.cell_sides.max() <= 90
    if unit is None and on_globe and grid.cell_sides.max() < DOUBTFUL_CELL:
        raise InputError(tr("The grid may be in degrees. Give its unit, as 'degree' or 'm'."))
    metres = arguments.metres_in_map_unit("m" if unit is None else unit)
    height = arguments.metres_in("height_unit", height_unit)
    if metres:
        return Metric(grid, metres, height)
    if not hasattr(given, "to_gdal") and not np.ndim(given):
        remedy = tr("In degrees the latitude matters, so give GDAL's six numbers.")
        raise arguments.refusal("grid", given, remedy)
    if not on_globe:
        raise arguments.refusal("unit", unit, tr("The grid reaches beyond the globe."))
    return Metric(grid, math.radians(1), height, WGS84)


def polygon_of(zone: Any) -> Polygons:
    """From one ring, or from a shell and its holes. A ring need not repeat its first vertex."""
    try:
        several = np.ndim(zone[0]) == 2
    except (TypeError, LookupError, ValueError):
        several = False
    rings = [arguments.floats("zone", ring, "n", 2) for ring in (zone if several else [zone])]
    if all(len(ring) > 2 and np.isfinite(ring).all() for ring in rings):
        lines = Lines(np.concatenate(rings), offsets_of([len(ring) for ring in rings]))
        polygon = Polygons(lines.as_rings(), np.array([0, len(rings)])).oriented()
        if _is_simple(polygon.rings):
            return polygon
    raise InputError(
        tr(
            "The zone is no valid polygon. Give its vertices in order, so that no sides cross, "
            "and its holes inside it."
        )
    )


def _is_simple(rings: Lines) -> bool:
    """The signed area counts a part that is wound twice or backwards, and the coverage does not."""
    low, sides = rings.points.min(axis=0), np.ptp(rings.points, axis=0)
    if not sides.all():
        return False
    scaled = Lines((rings.points - low) / sides * CHECK_SQUARES, rings.offsets)
    area, covered = scaled.areas().sum(), coverage(scaled, (CHECK_SQUARES,) * 2).sum()
    return bool(area > 1e-3 and abs(covered - area) < 1e-3)


def _apart(lines: Lines) -> list[Floats]:
    return np.split(lines.points, lines.offsets[1:-1]) if len(lines) else []


@dataclass(frozen=True, eq=False)
class ContourLines:
    """From the lowest level up. A line has high ground on its left; a ring repeats its first point.

    lines: for each, (vertices, 2) x and y.
    levels: (lines,) heights.
    depressions: (lines,) flags of the rings around lower ground.
    """

    lines: list[Floats]
    levels: Floats
    depressions: Mask

    @classmethod
    def of(cls, traced: Iterable[Contours | Band]) -> ContourLines:
        batches = [batch for batch in traced if isinstance(batch, Contours)]
        return cls(
            [line for batch in batches for line in _apart(batch.lines)],
            np.concatenate([np.zeros(0), *(batch.heights for batch in batches)]),
            np.concatenate([np.zeros(0, bool), *(batch.depressions for batch in batches)]),
        )


@dataclass(frozen=True, eq=False)
class TerrainLines:
    """Ridges and valleys, and the summits, pits and saddles.

    lines: for each, (vertices, 3) x, y and z. It runs downhill between junctions.
    columns: a row for each line: kind, rank (Strahler's), length (m), the relief across it,
        on_plain (1 where a valley's line crosses ground without the least relief) and on_saddle
        (1 over a saddle; the other lines form trees that run downhill).
    points: x, y, id, kind, z, prominence, the key saddle's id and saddle_z, and cut_short where
        the edge of the data leaves the prominence in doubt.
    min_relief: the least relief that was used.
    """

    lines: list[Floats]
    columns: dict[str, Array]
    points: dict[str, Array]
    min_relief: float

    @classmethod
    def of(cls, skeleton: Skeleton, metric: Metric, min_relief: float) -> TerrainLines:
        ridges = line_columns("ridge", skeleton.ridges, metric)
        valleys = line_columns("valley", skeleton.valleys, metric)
        positions, points = point_columns(skeleton, metric.grid)
        return cls(
            _apart(skeleton.ridges.lines) + _apart(skeleton.valleys.lines),
            {name: np.concatenate([ridges[name], valleys[name]]) for name in ridges},
            {"x": positions[:, 0], "y": positions[:, 1], **points},
            min_relief,
        )
