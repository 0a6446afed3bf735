from __future__ import annotations

from typing import ClassVar

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.skeleton.extraction import (
    check_size,
    extract,
)
from geonet_plugin.core.terrain.skeleton.scales import default_relief
from geonet_plugin.core.text import tr
from geonet_plugin.formats.terrain.results import line_columns, point_columns
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.wkb import line_geometries, point_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain.reading import READ, dem_parameters, read_terrain

LINE_SCHEMA = {
    "kind": str,
    "rank": int,
    "length": float,
    "relief": float,
    "on_plain": int,
    "on_saddle": int,
}
POINT_SCHEMA = {
    "id": int,
    "kind": str,
    "z": float,
    "prominence": float,
    "saddle": int,
    "saddle_z": float,
    "cut_short": int,
}


class CharacteristicLines(Algorithm):
    TITLE = tr("Characteristic lines and points")
    TAGS = tr("ridge,valley,thalweg,divide,summit,peak,pit,saddle,prominence,skeleton,elevation")
    HELP = tr(
        "Draws ridges and valleys as connected, ranked lines, and finds summits, pits and "
        "saddles.\n"
        "A line lies inside the cell, where the section across it is highest or lowest. It is kept "
        "if, within ten cells, the ground on both sides falls or rises by the least relief. "
        "Rivers are also followed through broader valleys and across plains, to the sea or the "
        "edge of the data; on_plain is 1 there. For broader ridges, resample the DEM to a larger "
        "cell first.\n"
        "Lines run on over saddles, and so close into loops. The filter on_saddle = 0 leaves trees "
        "that run downhill: valleys only join, and ridges only part.\n"
        "Summits need that much prominence, and pits that much depth. Raising the least relief "
        "takes lesser lines away and leaves the greater ones in place."
    )
    RESULTS: ClassVar = {"MIN_RELIEF": (float, tr("The least relief that was used"))}

    def declare(self) -> list[p.Parameter]:
        return [
            *dem_parameters(),
            p.automatic(
                "MIN_RELIEF",
                tr("Least relief"),
                tr("In units of height, after the Z factor. 0: from the DEM's noise and relief."),
            ),
            p.layer_output(
                "LINES",
                tr("Ridges and valleys"),
                tr(
                    "Lines with Z that run downhill between junctions: kind, rank (Strahler's "
                    "order, from 1), length in metres, the mean relief across them, on_plain (1 "
                    "across a plain or a wide floor, 0 in a true valley) and on_saddle (1 over a "
                    "saddle)."
                ),
                p.LINES,
            ),
            p.layer_output(
                "POINTS",
                tr("Summits, pits and saddles"),
                tr(
                    "With id, kind, z, prominence (a pit's depth), the id and height of the key "
                    "saddle, and cut_short where the edge of the data leaves the prominence in "
                    "doubt."
                ),
                p.POINTS,
                wanted=True,
            ),
        ]

    def execute(self, job: Job) -> Results:
        terrain = read_terrain(job, measures=False, check=check_size)
        lines = job.outputs.layer("LINES", LINE_SCHEMA, WkbType.LineStringZ, terrain.crs)
        job.outputs.style("LINES", terrain_styles.characteristic_lines)
        points = None
        if job.outputs.wanted("POINTS"):
            points = job.outputs.layer("POINTS", POINT_SCHEMA, WkbType.PointZ, terrain.crs)
            job.outputs.style("POINTS", terrain_styles.characteristic_points)
        if not terrain.has_relief:
            return {"MIN_RELIEF": None}

        heights = terrain.dem.read(terrain.grid.whole)
        job.progress(READ)
        least = job.number("MIN_RELIEF") or default_relief(heights)
        job.say(tr("The least relief is {relief:g}.").format(relief=least))
        in_memory = Dem.of(heights, terrain.grid.transform)
        skeleton = extract(in_memory, terrain.model, terrain.metric, least, job.step(READ, 0.95))
        for kind, found in (("ridge", skeleton.ridges), ("valley", skeleton.valleys)):
            job.progress(0.95)
            lines.add(line_geometries(found.lines), line_columns(kind, found, terrain.metric))
        if not lines.count:
            job.warn(tr("No ridge or valley has that much relief. Lower it, or use a coarser DEM."))
        if points:
            positions, columns = point_columns(skeleton, terrain.grid)
            points.add(point_geometries(positions), columns)
        return {"MIN_RELIEF": least}
