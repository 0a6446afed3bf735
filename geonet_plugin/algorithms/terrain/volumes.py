from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import asdict, replace
from typing import ClassVar

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography import terrain_styles
from geonet_plugin.core.arrays import Floats, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Polygons
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.terrain.summary import summarise
from geonet_plugin.core.terrain.volumes import Base, Plane, Volume, Zone
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.units import length_label
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.raster_input import read_raster
from geonet_plugin.layers.regridding import into_raster
from geonet_plugin.layers.terrain import RasterBase, Terrain
from geonet_plugin.layers.wkb import as_polygons, multipolygon
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.terrain import earthworks
from geonet_plugin.steps.terrain.reading import READ, check_crs_pair, dem_parameters, read_terrain

AMOUNTS = ("cut", "fill", "net", "area", "cut_area", "fill_area", "no_data", "mean_h", "tonnes")
PLANE = ("level", "slope_e", "slope_n", "origin_e", "origin_n")
SCHEMA = dict.fromkeys((*AMOUNTS, *PLANE), float)
GIVEN, BALANCED, FITTED = range(3)
Designer = Callable[[Zone, Progress], "Base | None"]


class Volumes(Algorithm):
    TITLE = tr("Volumes")
    TAGS = tr("cut,fill,earthworks,stockpile,reserves,grading,design plane")
    HELP = tr(
        "Integrates cut and fill between the terrain surface and a level, a plane or another "
        "raster.\n"
        "Cut lies above the base and fill below it; net is cut less fill. Volumes are in m³ and "
        "areas in m². Each zone gets a row, with its mean height and the area that has no data.\n"
        "A balanced design gives each zone the plane on which its cut equals its fill.\n"
        "For reserves, give a seam's roof as the DEM, its floor as the base raster, and the "
        "density."
    )
    RESULTS: ClassVar = {
        "CUT": (float, tr("Cut, m³")),
        "FILL": (float, tr("Fill, m³")),
        "NET": (float, tr("Cut less fill, m³")),
        "AREA": (float, tr("Area with data, m²")),
        "NO_DATA_AREA": (float, tr("Area without data, m²")),
        "MEAN_HEIGHT": (float, tr("Mean height")),
        "TONNES": (float, tr("Mass of the cut, t")),
    }
    IN_VIEW = "INPUT ZONES LEVEL BASE DESIGN DENSITY OUTPUT DIFFERENCE ZERO_LINE"

    def declare(self) -> list[p.Parameter]:
        rising = tr("Of the design plane; positive where it rises that way.")
        return [
            *dem_parameters(),
            p.source(
                "ZONES",
                tr("Zones"),
                tr("In any CRS. Empty: the whole DEM."),
                [p.POLYGONS],
                optional=True,
            ),
            p.number(
                "LEVEL", tr("Level"), tr("The base's height, at the origin if it slopes. Empty: 0.")
            ),
            p.raster(
                "BASE",
                tr("Base raster"),
                tr(
                    "Instead of a level: its first band, on any grid and in any CRS. The Z factor "
                    "applies to it too."
                ),
                optional=True,
            ),
            p.choice(
                "DESIGN",
                tr("Design"),
                tr(
                    "Balanced: each zone's plane passes through its mean height, with the slopes "
                    "given or with those that fit best."
                ),
                [
                    tr("as given"),
                    tr("balanced, with the given slopes"),
                    tr("balanced, with fitted slopes"),
                ],
            ),
            p.number("SLOPE_E", tr("Slope to the east, %"), rising, 0.0),
            p.number("SLOPE_N", tr("Slope to the north, %"), rising, 0.0),
            p.point(
                "ORIGIN", tr("Origin of a sloping plane"), tr("Where a given plane has the level.")
            ),
            p.number("DENSITY", tr("Density, t/m³"), tr("Gives the mass of the cut."), least=0),
            p.layer_output(
                "OUTPUT",
                tr("Volumes"),
                tr(
                    "Each zone with cut, fill, net, area, cut_area, fill_area, no_data, mean_h and "
                    "tonnes, and its plane: level, slope_e, slope_n, origin_e and origin_n."
                ),
                p.POLYGONS,
            ),
            p.raster_output(
                "DIFFERENCE",
                tr("Difference"),
                tr("The DEM less the base, in the zones."),
                wanted=False,
            ),
            p.layer_output(
                "ZERO_LINE",
                tr("Zero-work line"),
                tr(
                    "Where cut meets fill, with cut on its left. The field zone is the zone's row, "
                    "from 1."
                ),
                p.LINES,
                wanted=False,
            ),
        ]

    def execute(self, job: Job) -> Results:
        terrain = read_terrain(job)
        design = _designer(job, terrain)
        features = job.features("ZONES") if job.given("ZONES") else None
        outlines = (
            _outlines(job, terrain, features) if features is not None else [terrain.grid.footprint]
        )
        works, rows = [], []
        for done, outline in enumerate(outlines):
            step = part(job.step(READ, 0.7), done / len(outlines), (done + 1) / len(outlines))
            zone = Zone(terrain.dem, terrain.model, terrain.metric, outline)
            base = design(zone, part(step, 0, 0.5))
            works.append((zone, base))
            volume = zone.volume(base or Plane(terrain.metric, 0, (0, 0)), part(step, 0.5, 1))
            rows.append(_row(volume, base, job.optional_number("DENSITY")))
        columns = {name: np.array([row.get(name, math.nan) for row in rows]) for name in SCHEMA}
        _warn_of_doubts(
            job, columns, features.ids() if features is not None else np.array([terrain.dem.name])
        )

        fields, attributes = (
            (features.fields, features.attributes) if features is not None else (None, None)
        )
        layer = job.outputs.layer("OUTPUT", SCHEMA, WkbType.MultiPolygon, terrain.crs, fields)
        layer.add(map(multipolygon, outlines), columns, attributes)
        job.outputs.style("OUTPUT", terrain_styles.zones)
        if job.outputs.wanted("DIFFERENCE"):
            earthworks.write_difference(job, terrain, works, job.step(0.7, 0.8))
        if job.outputs.wanted("ZERO_LINE"):
            earthworks.write_zero_line(job, terrain, works, job.step(0.8, 1))
        return _totals(columns, job.given("DENSITY"))


def _designer(job: Job, terrain: Terrain) -> Designer:
    design, level = job.choice("DESIGN"), job.number("LEVEL")
    gradient = job.number("SLOPE_E") / 100, job.number("SLOPE_N") / 100
    if job.given("BASE"):
        if design != GIVEN or level or any(gradient):
            raise InputError(
                tr(
                    "A base raster excludes a level, slopes and a balanced design. Clear one or "
                    "the other."
                )
            )
        layer = job.raster_layer("BASE")
        own_unit = read_raster(layer).unit
        factor = own_unit / terrain.metric.height_unit if own_unit else job.number("Z_FACTOR")
        if not own_unit and terrain.metric.height_unit != 1:
            message = tr("{layer} declares no unit, so its heights are taken in the DEM's: {unit}.")
            job.warn(
                message.format(layer=layer.name(), unit=length_label(terrain.metric.height_unit))
            )
        raster = read_raster(layer, 1, factor)
        job.warn(*summarise(raster.dem, job.step(READ, READ)).warnings)
        check_crs_pair(job, raster.dem.name, raster.crs, terrain)
        return lambda zone, progress: RasterBase(terrain, raster, job.projector)
    if design != GIVEN:
        if level or (design == FITTED and any(gradient)):
            raise InputError(
                tr(
                    "This design finds its own level or slopes. Clear them, or choose the design "
                    "'as given'."
                )
            )
        return lambda zone, progress: zone.balanced(
            gradient if design == BALANCED else None, progress
        )
    origin = job.point("ORIGIN", terrain.crs)
    if any(gradient) and origin is None:
        raise InputError(
            tr("A sloping plane needs the point at which it has the level. Give ORIGIN.")
        )
    if not job.given("LEVEL"):
        job.say(tr("Neither a level nor a base is given, so volumes are measured from height 0."))
    return lambda zone, progress: Plane(
        terrain.metric, level, origin or (math.nan, math.nan), *gradient
    )


def _outlines(job: Job, terrain: Terrain, features: Features) -> list[Polygons]:
    check_crs_pair(job, features.name, features.crs, terrain)
    outlines = []
    for name, parts in zip(features.ids(), features.shapes):
        outline = as_polygons(parts)
        points = into_raster(outline.rings.points, features.crs, terrain.raster, job.projector)
        outlines.append(replace(outline, rings=replace(outline.rings, points=points)))
        if parts and (np.isnan(points).any() or not multipolygon(outlines[-1]).isGeosValid()):
            message = tr(
                "{layer}, {id}: this is no valid polygon in the DEM's CRS. Check its CRS, or mend "
                "it with 'Fix geometries'."
            )
            raise InputError(message.format(layer=features.name, id=name))
    if not outlines:
        job.warn(tr("{layer} has no zones, so the result is empty.").format(layer=features.name))
    shapes = [multipolygon(outline) for outline in outlines if len(outline)]
    if shapes and QgsGeometry.unaryUnion(shapes).area() < (1 - 1e-6) * sum(
        shape.area() for shape in shapes
    ):
        job.warn(tr("Some zones overlap, so the totals count that ground more than once."))
    return outlines


def _row(volume: Volume, base: Base | None, density: float | None) -> dict[str, float]:
    if not volume.area:  # unknown, which is not the same as nothing
        return {"area": 0.0, "no_data": volume.no_data}
    row = {**asdict(volume), "net": volume.net, "mean_h": volume.mean_height}
    if density is not None:
        row["tonnes"] = volume.cut * density
    if isinstance(base, Plane):
        row.update(zip(PLANE, (base.height, 100 * base.east, 100 * base.north, *base.origin)))
    return row


def _warn_of_doubts(job: Job, columns: dict[str, Floats], names: Texts) -> None:
    lacking = columns["no_data"] > 0
    if lacking.any():
        message = tr("{area:,.6g} m² have no data and are not in the volumes: {ids}.")
        job.warn(message.format(area=columns["no_data"].sum(), ids=listed(names[lacking])))
    inverted = columns["fill"] > 0
    if job.given("DENSITY") and job.given("BASE") and inverted.any():
        message = tr(
            "The base lies above the DEM in parts of {ids}; the tonnes count only the rest."
        )
        job.warn(message.format(ids=listed(names[inverted])))


def _totals(columns: dict[str, Floats], weighed: bool) -> Results:
    area = columns["area"].sum()
    totals = {name.upper(): np.nansum(columns[name]) for name in ("cut", "fill", "net", "area")}
    return {
        **totals,
        "NO_DATA_AREA": columns["no_data"].sum(),
        "MEAN_HEIGHT": np.nansum(columns["mean_h"] * columns["area"]) / area if area else None,
        "TONNES": np.nansum(columns["tonnes"]) if weighed else None,
    }
