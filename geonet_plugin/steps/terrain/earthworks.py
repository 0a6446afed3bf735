"""The maps that go with volumes: the difference raster and the zero-work line."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography import classes, movement_styles, terrain_styles
from geonet_plugin.core.grid import Tile, overlap
from geonet_plugin.core.progress import Progress, part, reporting
from geonet_plugin.core.terrain.contouring import contours
from geonet_plugin.core.terrain.contouring.choices import subdivisions_for
from geonet_plugin.core.terrain.contouring.levels import Listed
from geonet_plugin.core.terrain.dem import HALO
from geonet_plugin.core.terrain.volumes import Base, Zone, difference_dem
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import GeometryType, WkbType
from geonet_plugin.layers.terrain import Terrain
from geonet_plugin.layers.wkb import line_geometries, multipolygon
from geonet_plugin.steps.job import Job

Work = tuple[Zone, "Base | None"]  # no base could be fitted where a zone has no data


def write_difference(job: Job, terrain: Terrain, works: Sequence[Work], progress: Progress) -> None:
    """At every pixel that a zone touches. Of overlapping zones, the later one shows."""
    raster = job.outputs.raster(
        "DIFFERENCE",
        terrain.grid,
        terrain.crs,
        double=terrain.raster.double,
        unit=terrain.metric.height_unit,
    )
    stride, glimpses = 1 + int(terrain.grid.size**0.5) // 1000, []
    for tile in reporting(terrain.grid.tiles(512), progress):
        values = np.full([axis.stop - axis.start for axis in tile], np.nan)
        for zone, base in works:
            shared = overlap(tile, zone.pixels)
            if base and shared:
                over = difference_dem(terrain.dem, base, shared)
                within = tuple(
                    slice(common.start - axis.start, common.stop - axis.start)
                    for common, axis in zip(shared, tile)
                )
                np.copyto(
                    values[within], over.read(over.grid.whole), where=zone.covered(shared) > 1e-6
                )
        raster.write(tile, values)
        glimpses.append(values[::stride, ::stride].flatten())
    colours = classes.diverging(np.concatenate(glimpses))
    job.outputs.style("DIFFERENCE", partial(movement_styles.classed_raster, colours))


def write_zero_line(job: Job, terrain: Terrain, works: Sequence[Work], progress: Progress) -> None:
    layer = job.outputs.layer("ZERO_LINE", {"zone": int}, WkbType.LineString, terrain.crs)
    job.outputs.style("ZERO_LINE", partial(terrain_styles.plain_line, tr("zero-work line")))
    for number, (zone, base) in enumerate(works):
        pixels = overlap(_widened(zone.pixels), terrain.grid.whole)
        if not (base and pixels and len(zone.polygons)):
            continue
        over = difference_dem(terrain.dem, base, pixels)
        subdivisions = subdivisions_for(over.grid)
        settings = contours.ContourSettings(
            Listed((0.0,)), terrain.model, subdivisions, tile_side=512 // subdivisions
        )
        outline = multipolygon(zone.polygons)
        for batch in contours.trace(
            over, settings, part(progress, number / len(works), (number + 1) / len(works))
        ):
            if isinstance(batch, contours.Contours):
                lines = list(line_geometries(batch.lines))
                if job.given("ZONES"):
                    lines = _inside(lines, outline)
                layer.add(lines, {"zone": [number + 1] * len(lines)})


def _widened(pixels: Tile) -> Tile:
    rows, columns = (slice(axis.start - HALO, axis.stop + HALO) for axis in pixels)
    return rows, columns


def _inside(lines: list[QgsGeometry], outline: QgsGeometry) -> list[QgsGeometry]:
    parts = QgsGeometry.collectGeometry(lines).intersection(outline).asGeometryCollection()
    return [
        part for part in parts if part.type() == GeometryType.LineGeometry and not part.isEmpty()
    ]
