"""The lines of profiles, and the field along them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import wrap_degrees
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizontal.profiles import Track
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.terrain.interpolation.models import BILINEAR
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.formats.velocities.horizontal import VECTOR, vector_columns
from geonet_plugin.layers.raster_input import read_raster
from geonet_plugin.layers.wkb import line_geometries, polygons_of
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import straining
from geonet_plugin.steps.movement.vectors import VectorLayer

STEPS = 300  # along a line, at least
MOST_LINES = 30
LEAST_SHIFT = 0.3  # mm/yr between stations and raster that is worth a warning


def read_tracks(job: Job, name: str) -> list[tuple[str, Track]]:
    """Each with its name. A line runs as it is drawn in its own CRS."""
    lines = job.features(name).single_parts()
    if not 0 < len(lines) <= MOST_LINES:
        message = tr("{layer} has {count} lines. Give from 1 to {most}.")
        raise InputError(message.format(layer=lines.name, count=len(lines), most=MOST_LINES))
    if not lines.crs.isValid():
        raise InputError(tr("{layer} has no CRS. Set it.").format(layer=lines.name))
    tracks, names = [], lines.texts("name") if lines.has("name") else [""] * len(lines)
    for number, (given, parts) in enumerate(zip(names, lines.shapes), 1):
        label = given or tr("Line {number}").format(number=number)
        points = parts[0][0][:, :2] if parts else np.zeros((2, 2))
        if lines.crs.isGeographic():  # the short way across the 180th meridian
            steps = wrap_degrees(np.diff(points[:, 0], prepend=0))
            points = np.column_stack([steps.cumsum(), points[:, 1]])
        [line] = line_geometries(Lines(points, np.array([0, len(points)])))
        if line.length() > 0:
            points = polygons_of(line.densifyByDistance(line.length() / STEPS)).rings.points
        positions = job.projector.to_ground(points, lines.crs)
        steps = np.linalg.norm(np.diff(positions, axis=0), axis=1)
        if not steps.sum() > 0:
            message = tr("{layer}, {id}: it has no length, or is not on the Earth. Draw it again.")
            raise InputError(message.format(layer=lines.name, id=label))
        tracks.append((label, Track(positions[np.r_[True, steps > 0]])))
    return tracks


def horizontal_along(
    job: Job, layer: VectorLayer, barriers: Barriers | None, positions: Floats
) -> Vectors:
    """The field at (n, 3) positions, from its rasters or else fitted; NaN where it is unknown."""
    found = _from_rasters(job, "VELOCITY", "ERROR", VECTOR, 2, positions)
    if job.given("VELOCITY"):
        _check_frame(job, layer)
    elif layer.has_vectors and _is_shown(job):
        with _or_without(job):
            stations = layer.screened(job, job.switch("KEEP_STRAYS"))[0]
            field = straining.fit(job, stations, barriers, job.step(0, 0.4)).field
            there = field.at(positions, job.step(0.4, 0.5))
            found[:] = list(vector_columns(there.velocities, there.velocity_covariances).values())
    return Vectors(np.full(len(positions), None), positions, found[:2].T, found[2:4].T, found[4])


def vertical_along(
    job: Job, layer: VectorLayer, barriers: Barriers | None, positions: Floats
) -> Floats:
    """(2, n): up and its error, likewise."""
    found = _from_rasters(job, "VERTICAL", "VERTICAL_ERROR", ("vu", "su"), 1, positions)
    if not job.given("VERTICAL") and np.isfinite(layer.ups.values).any() and _is_shown(job):
        with _or_without(job):
            stations = straining.vertical_stations(job, layer)
            field = straining.fit_vertical(job, stations, barriers, job.step(0.5, 0.8)).field
            found[:] = field.predict(positions)
    return found


def _is_shown(job: Job) -> bool:
    return job.outputs.wanted("FIELD") or job.outputs.wanted("REPORT")


@contextmanager
def _or_without(job: Job) -> Iterator[None]:
    """Stations along one line are a good profile, but give no field."""
    try:
        yield
    except InputError as error:
        job.progress(0)  # a cancellation goes on
        job.warn(tr("The stations are plotted without a field. {cause}").format(cause=error))


def _check_frame(job: Job, layer: VectorLayer) -> None:
    rows = layer.rows.take(np.all(np.isfinite(layer.rows.positions), axis=1))
    apart = rows.velocities - _sampled(job, "VELOCITY", VECTOR[:2], rows.positions).T
    apart = apart[np.isfinite(apart).all(axis=1)]
    shift = np.median(apart, axis=0) if len(apart) else np.zeros(2)
    if shift.any() and np.hypot(*shift) > np.median(np.hypot(*(apart - shift).T)) + LEAST_SHIFT:
        message = tr(
            "The stations differ from the velocity raster by some {shift} mm/yr throughout. Check "
            "that both are in one frame."
        )
        job.warn(message.format(shift=rounded(np.hypot(*shift), 2)))


def _from_rasters(
    job: Job, values: str, errors: str, bands: tuple[str, ...], split: int, positions: Floats
) -> Floats:
    """(bands, n), of which the raster of `values` has those before the `split`."""
    found = np.full((len(bands), len(positions)), np.nan)
    if job.given(errors) and not job.given(values):
        message = tr("{error} needs {velocity}. Give both, or neither.")
        raise InputError(message.format(error=errors, velocity=values))
    for name, own in ((values, slice(split)), (errors, slice(split, None))):
        if job.given(name):
            found[own] = _sampled(job, name, bands[own], positions)
            if np.isnan(found[own]).all():
                message = tr("{layer} has no values along the line.")
                job.warn(message.format(layer=job.raster_layer(name).name()))
    return found


def _sampled(job: Job, name: str, bands: tuple[str, ...], positions: Floats) -> Floats:
    """(bands, n) of a raster at (n, 3) positions, bilinearly; NaN where it has none."""
    layer = job.raster_layer(name)
    if layer.bandCount() != len(bands):
        message = tr("{name} must have the bands {bands}, and {layer} has {count}. Choose another.")
        words = {"name": name, "bands": ", ".join(bands), "layer": layer.name()}
        raise InputError(message.format(count=layer.bandCount(), **words))
    rasters = [read_raster(layer, band + 1) for band in range(len(bands))]
    if not rasters[0].crs.isValid():
        raise InputError(tr("{layer} has no CRS. Set it.").format(layer=layer.name()))
    x, y = job.projector.from_ground(positions, rasters[0].crs).T
    return np.array([heights_at(raster.dem, BILINEAR, x, y) for raster in rasters])
