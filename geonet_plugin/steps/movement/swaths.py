"""The lines of profiles, and a field along them from its rasters."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.horizontal.profiles import Track
from geonet_plugin.core.terrain.interpolation.models import BILINEAR
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from geonet_plugin.core.text import tr
from geonet_plugin.layers.raster_input import read_raster
from geonet_plugin.layers.wkb import line_geometries, polygons_of
from geonet_plugin.steps.job import Job

STEPS = 300  # along a line, at least
MOST_LINES = 30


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


def sampled(job: Job, name: str, bands: tuple[str, ...], positions: Floats) -> Floats:
    """(bands, n) of a raster at (n, 3) positions, bilinearly; NaN where it has none."""
    layer = job.raster_layer(name)
    if layer.bandCount() != len(bands):
        message = tr("{name} must have the bands {bands}, and {layer} has {count}. Choose another.")
        raise InputError(
            message.format(
                name=name, bands=", ".join(bands), layer=layer.name(), count=layer.bandCount()
            )
        )
    values = np.full((len(bands), len(positions)), np.nan)
    for band, row in enumerate(values, 1):
        raster = read_raster(layer, band)
        if not raster.crs.isValid():
            raise InputError(tr("{layer} has no CRS. Set it.").format(layer=layer.name()))
        points = job.projector.from_ground(positions, raster.crs)
        row[:] = heights_at(raster.dem, BILINEAR, points[:, 0], points[:, 1])
    if np.isnan(values).all():
        job.warn(tr("{layer} has no values along the line.").format(layer=layer.name()))
    return values
