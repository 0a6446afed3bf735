from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import ClassVar

import numpy as np

from geonet_plugin.cartography import classes, movement_styles
from geonet_plugin.core.arrays import Array, Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.horizontal.profiles import Swath
from geonet_plugin.core.movement.horizontal.vectors import Vectors, check_errors, covariances_of
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.reports.page import write_page
from geonet_plugin.reports.profiles import Profile, profile_report, verdict
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, straining, swaths, vectors
from geonet_plugin.steps.movement.vectors import VectorLayer

NUMBERS = ("dist", "offset", "v_par", "s_par", "v_across", "s_across", "vu", "su")
SCHEMA = {"line": str, "id": str, **dict.fromkeys(NUMBERS, float)}
USUAL_WIDTH = 0.2  # of a line's length


class VelocityProfile(Algorithm):
    TITLE = tr("Velocity profile")
    TAGS = tr("swath,section,transect,fault,slip rate,gnss,gps,plot")
    HELP = tr(
        "Plots the velocities along a line: parallel to it, across it, and up.\n"
        "It takes the stations in a swath on both sides, and draws the field on the line with its "
        "95% band. The field is fitted to all the stations, unless you give its rasters.\n"
        "Draw the line across a fault: the parallel part then shows shortening or extension, and "
        "the part across it strike-slip."
    )
    RESULTS: ClassVar = {"COUNT": (int, tr("Stations in the swaths"))}

    def declare(self) -> list[p.Parameter]:
        fitted = " " + tr("Empty: fitted to the stations.")
        return [
            vectors.stations_parameter(),
            p.source(
                "LINE",
                tr("Profile lines"),
                tr("Each runs from its first vertex to its last."),
                [p.LINES],
            ),
            p.automatic(
                "WIDTH",
                tr("Width of the swath, m"),
                tr("Half of it lies on each side. Automatic: a fifth of the line's length."),
            ),
            straining.barriers_parameter(),
            *p.advanced(
                p.raster(
                    "VELOCITY",
                    tr("Horizontal velocity"),
                    tr("The bands ve and vn, in mm/yr.") + fitted,
                    True,
                ),
                p.raster(
                    "ERROR",
                    tr("Error of the horizontal velocity"),
                    tr("The bands se and sn, in mm/yr, and their correlation corr."),
                    True,
                ),
                p.raster(
                    "VERTICAL",
                    tr("Vertical velocity"),
                    tr("In mm/yr, as Collocation makes it.") + fitted,
                    True,
                ),
                p.raster(
                    "VERTICAL_ERROR",
                    tr("Error of the vertical velocity"),
                    tr("The velocity's standard deviation, in mm/yr."),
                    True,
                ),
            ),
            *straining.model_parameters(strain=False),
            *vectors.field_parameters(),
            p.layer_output(
                "OUTPUT",
                tr("Stations in the swath"),
                tr(
                    "In their order along the line: dist along it and offset to its left, in "
                    "metres; v_par, v_across to the left, and vu, with their errors."
                ),
                p.POINTS,
            ),
            p.layer_output(
                "FIELD",
                tr("Field along the line"),
                tr("With the same columns."),
                p.POINTS,
                wanted=False,
            ),
            p.report(tr("Plots of the profile"), tr("Parallel, across and up, for each line.")),
        ]

    def execute(self, job: Job) -> Results:
        layer, tracks = VectorLayer.read(job), swaths.read_tracks(job, "LINE")
        rows, ups = layer.rows, layer.ups
        check_errors(rows)
        if np.isnan(ups.values).all():
            layer.require_vectors()
        known = np.isfinite(rows.velocities).all(axis=1) | np.isfinite(ups.values)
        usable = np.flatnonzero(known & np.isfinite(rows.positions).all(axis=1))
        widths = [job.number("WIDTH") or USUAL_WIDTH * track.length for _, track in tracks]
        found = [
            track.swath(rows.positions[usable], width) for (_, track), width in zip(tracks, widths)
        ]
        if not any(len(swath.rows) for swath in found):
            message = tr(
                "No station lies within {half:g} m of the line. Check WIDTH, which is in metres, "
                "and the line's CRS."
            )
            raise InputError(message.format(half=max(widths) / 2))

        along = np.concatenate([track.positions for _, track in tracks])
        barriers = fitting.read_barriers(job, rows.positions[usable], layer.features.crs, None)[0]
        field = swaths.horizontal_along(job, layer, barriers, along)
        up, error = swaths.vertical_along(job, layer, barriers, along)
        profiles, start = [], 0
        for (name, track), width, swath in zip(tracks, widths, found):
            own, on_line = usable[swath.rows], np.arange(len(track.positions)) + start
            stations = _columns(name, swath, rows.take(own), ups.values[own], ups.sigmas[own])
            line = _columns(name, track.whole, field.take(on_line), up[on_line], error[on_line])
            profiles.append(Profile(name, track, width, stations, line))
            start += len(on_line)
        job.say(*(verdict(profile).text for profile in profiles))
        _write(job, "OUTPUT", layer, [profile.stations for profile in profiles])
        if job.outputs.wanted("FIELD"):
            _write(job, "FIELD", layer, [profile.field for profile in profiles])
        if job.outputs.wanted("REPORT"):
            notes = [tr("Frame: {frame}").format(frame=layer.frame) + "."] * bool(layer.frame)
            title = tr("Velocity profile of {layer}").format(layer=layer.features.name)
            write_page(
                job.outputs.file("REPORT"), title, profile_report(profiles, notes, job.warnings)
            )
        return {"COUNT": sum(len(swath.rows) for swath in found)}


def _columns(name: str, swath: Swath, rows: Vectors, up: Floats, error: Floats) -> dict[str, Array]:
    """Those of the `SCHEMA`, and the positions."""
    covariances = covariances_of(rows.sigmas, np.nan_to_num(rows.correlations))
    (along, across), (of_along, of_across) = (
        own.T for own in swath.split(rows.velocities, covariances)
    )
    numbers = swath.distances, swath.offsets, along, of_along, across, of_across, up, error
    names = np.full(len(rows), name, object)
    return {
        "line": names,
        "id": rows.ids,
        **dict(zip(NUMBERS, numbers)),
        "positions": rows.positions,
    }


def _write(job: Job, name: str, layer: VectorLayer, tables: Sequence[Mapping[str, Array]]) -> None:
    columns = {key: np.concatenate([table[key] for table in tables]) for key in tables[0]}
    points = job.projector.from_ground(columns["positions"], layer.features.crs)
    job.outputs.layer(name, SCHEMA, WkbType.Point, layer.features.crs).add(
        point_geometries(points), columns
    )
    shown = "v_across" if np.isfinite(columns["v_across"]).any() else "vu"
    job.outputs.style(
        name, partial(movement_styles.classed_points, classes.diverging(columns[shown]), shown)
    )
