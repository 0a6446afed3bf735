from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from geonet_plugin.cartography import classes, movement_styles
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.line_of_sight import Decomposition, Track, decompose, default_cell
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.crs import Crs, axes_of, describe
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm
from geonet_plugin.steps.job import Job

NEEDED = ("v_los", "los_e", "los_n", "los_u")
SCHEMA = {
    "id": str,
    **dict.fromkeys(("vu", "su", "ve", "se", "corr_ue", "scatter"), float),
    **dict.fromkeys(("n_asc", "n_desc"), int),
}


class DecomposeLos(Algorithm):
    TITLE = tr("Up and east from radar")
    TAGS = tr("insar,egms,line of sight,los,ascending,descending,decompose,subsidence")
    HELP = tr(
        "Turns the line-of-sight rates of an ascending and a descending radar track into up and "
        "east velocities, in every cell that both see.\n"
        "The points need the fields that 'Import station velocities' writes: v_los and s_los in "
        "mm/yr, positive towards the satellite; and los_e, los_n and los_u, the unit vector from "
        "the ground to the satellite. Both tracks must share their reference and their period.\n"
        "Radar hardly sees north, so that velocity is assumed. The log says how much it matters.\n"
        "The fields are vu and ve; su and se, which take in the stated sigmas and the scatter "
        "within the cell; their correlation corr_ue; that scatter; and n_asc and n_desc, the "
        "numbers of points."
    )

    def declare(self) -> list[p.Parameter]:
        points = tr("Points with v_los, s_los, los_e, los_n and los_u, in any CRS.")
        return [
            p.source("ASCENDING", tr("Ascending track"), points, [p.POINTS]),
            p.source("DESCENDING", tr("Descending track"), points, [p.POINTS]),
            p.automatic(
                "CELL_SIZE",
                tr("Cell size"),
                tr(
                    "In the units of the ascending track's projection; in metres if it has "
                    "degrees. Automatic: 100 m, or more where the points are sparse."
                ),
            ),
            p.number(
                "NORTH_VELOCITY",
                tr("Assumed north velocity, mm/yr"),
                tr("Of the whole area, in the frame of the rates: from GNSS, for example."),
                0.0,
            ),
            p.layer_output(
                "OUTPUT", tr("Up and east"), tr("A station among each cell's points."), p.POINTS
            ),
        ]

    def execute(self, job: Job) -> None:
        first, crs = _track(job, "ASCENDING", None)
        job.progress(0.4)
        second, _ = _track(job, "DESCENDING", crs)
        axes, north = axes_of(crs), job.number("NORTH_VELOCITY")
        size = job.number("CELL_SIZE") * axes.metres or default_cell(first, second)
        job.progress(0.8)
        found = decompose(first, second, size, north)
        job.say(tr("The cells are {size:g} m wide, in {crs}.").format(size=size, crs=describe(crs)))
        _tell(job, found, first, second, north)
        job.progress(0.9)
        columns = _columns(found)
        layer = job.outputs.layer("OUTPUT", SCHEMA, WkbType.Point, crs)
        layer.add(point_geometries(axes.to_map(found.places)), columns)
        colours = classes.diverging(columns["vu"], columns["su"])
        job.outputs.style("OUTPUT", partial(movement_styles.classed_points, colours, "vu"))


def _usable(job: Job, layer: Features) -> tuple[Features, Floats]:
    """The points that have all that is `NEEDED`, and those numbers as (4, points)."""
    if missing := [name for name in NEEDED if not layer.has(name)]:
        message = tr(
            "{layer} lacks the line-of-sight fields {names}. Read a radar file, such as EGMS L2b, "
            "with 'Import station velocities'."
        )
        raise InputError(message.format(layer=layer.name, names=listed(missing)))
    numbers = np.array([layer.numbers(name) for name in NEEDED])
    whole = np.all(np.isfinite([*numbers, *layer.points().T[:2]]), axis=0)
    if not whole.any():
        message = tr("No point of {layer} has a position and all of {names}. Fill them in.")
        raise InputError(message.format(layer=layer.name, names=listed(NEEDED)))
    if not whole.all():
        message = tr(
            "{layer}: points without a position, a rate or a line of sight, left out ({count}): "
            "{ids}."
        )
        ids = listed(layer.ids()[~whole])
        job.warn(message.format(layer=layer.name, count=(~whole).sum(), ids=ids))
    job.progress(0)
    return layer.take(whole), numbers[:, whole]


def _track(job: Job, name: str, crs: Crs | None) -> tuple[Track, Crs]:
    """In `crs`, or else in one that suits it."""
    layer, numbers = _usable(job, job.features(name).single_parts())
    ground = layer.on_ground(job.projector)
    crs = crs or job.projector.suitable_crs(ground, layer.crs)
    places = axes_of(crs).to_plane(job.projector.transform(layer.points(), layer.crs, crs))
    if np.isnan(places).any():
        message = tr("{layer} has points that lie outside {crs}. Check its CRS.")
        raise InputError(message.format(layer=layer.name, crs=describe(crs)))
    job.progress(0)
    sigmas = _sigmas(job, layer)
    return Track(layer.name, layer.ids(), places, numbers[0], sigmas, numbers[1:].T), crs


def _sigmas(job: Job, layer: Features) -> Floats:
    sigmas = layer.numbers("s_los") if layer.has("s_los") else np.zeros(len(layer))
    known = np.isfinite(sigmas) & (sigmas != 0)
    if not known.any():
        message = tr("{layer} has no s_los, so only the scatter within cells gives its errors.")
        job.warn(message.format(layer=layer.name))
    elif not known.all():
        message = tr("{layer}: where s_los is NULL or 0, its median is taken ({count}).")
        job.warn(message.format(layer=layer.name, count=(~known).sum()))
    return np.where(known, sigmas, classes.typical(sigmas[known]))


def _tell(job: Job, found: Decomposition, first: Track, second: Track, north: float) -> None:
    counts = tr(
        "Cells solved: {cells}. Left out, as not seen from both sides: {others} cells, with "
        "{ascending} ascending and {descending} descending points."
    )
    assumption = tr(
        "The north velocity is assumed to be {north:g} mm/yr, and the errors do not cover that. "
        "Each 1 mm/yr more would change up by {up:+.3f} and east by {east:+.3f} mm/yr (medians)."
    )
    totals = np.array([len(first.rates), len(second.rates)])
    lost = totals - found.counts.sum(axis=0)
    told = counts.format(
        cells=len(found.cells), others=found.one_sided, ascending=lost[0], descending=lost[1]
    )
    (job.warn if (2 * lost > totals).all() else job.say)(told)
    up, east = np.median(found.per_north, axis=0)
    job.say(
        assumption.format(north=north, up=up, east=east),
        tr(
            "Rates are taken as positive towards the satellite, with one reference for both tracks."
        ),
    )
    if np.median(first.sights[:, 0]) > 0:
        message = tr(
            "The ascending track is seen from the east, as a descending one usually is. Swapped "
            "layers, or a radar that looks left, do no harm. But if los_e has the wrong sign, so "
            "has ve."
        )
        job.warn(message)


def _columns(found: Decomposition) -> dict[str, Any]:
    (vu, ve), (su, se) = found.velocities.T, np.sqrt(found.covariances.diagonal(0, 1, 2)).T
    ids = [f"{column}_{row}" for column, row in found.cells.tolist()]
    correlations = found.covariances[:, 0, 1] / (su * se)
    return dict(zip(SCHEMA, (ids, vu, su, ve, se, correlations, found.scatter, *found.counts.T)))
