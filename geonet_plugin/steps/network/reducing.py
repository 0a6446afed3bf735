"""From the ground to the grid: the user's choice, and a warning where it matters."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.vertical import curvature_warning
from geonet_plugin.core.network.reduction import EARTH_RADIUS, REFRACTION, LocalSphere, Reduction
from geonet_plugin.core.network.solving.adjustment import Corrections, flat
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import describe
from geonet_plugin.layers.projection import reduction_for
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.network.reading import Survey

NOTICEABLE = 1e-5  # a change of scale


def reduction_parameters() -> list[p.Parameter]:
    return [
        p.switch(
            "REDUCE",
            tr("Reduce ground measurements to the grid"),
            tr(
                "Applies height, the projection's scale, arc-to-chord, convergence, curvature and "
                "refraction. Leave it off for values that are already reduced."
            ),
        ),
        *p.advanced(
            p.switch(
                "CURVATURE",
                tr("Allow for curvature and refraction on a local grid"),
                tr(
                    "The grid then lies on a sphere, and the plumb lines converge. It matters for "
                    "zenith angles over 200 m. Reducing to the grid of a CRS includes it."
                ),
                optional=True,
            ),
            p.number(
                "GRID_HEIGHT",
                tr("Height of the local grid (m)"),
                tr(
                    "With curvature: the height at which the grid is true to scale. Empty: 0. For "
                    "a grid of ground distances, give the height of the site."
                ),
            ),
            p.number(
                "MEAN_HEIGHT",
                tr("Height of points without one (m)"),
                tr("For the reduction. Empty: the mean of the given heights."),
            ),
            p.number(
                "GEOID_HEIGHT",
                tr("Height of the geoid (m)"),
                tr("Above the CRS's ellipsoid, for the reduction. 6 m change lengths by 1 mm/km."),
                0.0,
            ),
            p.number(
                "REFRACTION",
                tr("Refraction coefficient"),
                tr("For zenith angles, with the reduction or curvature."),
                REFRACTION,
            ),
        ),
    ]


def read_corrections(job: Job, survey: Survey) -> Corrections:
    network = survey.network
    reduced, curved = job.switch("REDUCE"), job.switch("CURVATURE")
    if not ((reduced or curved) and network.observed[:, :2].any()):
        return flat
    height, coordinates = job.optional_number("MEAN_HEIGHT"), network.points.coordinates
    if height is None and np.isnan(coordinates[:, 2]).all():
        job.warn(tr("No point has a height, so the reduction takes 0 m. Give the mean height."))
    settings = {
        "mean_height": _mean_height(coordinates) if height is None else height,
        "refraction": job.number("REFRACTION"),
    }
    # Trigonometric levelling has no positions, and needs no more than a sphere.
    placed = network.observations.are(*kinds.BEARINGS).any() or ~np.isnan(coordinates[:, 0]).all()
    if reduced and placed and (survey.crs.isValid() or not curved):
        geoid = job.number("GEOID_HEIGHT")
        return reduction_for(survey.crs, coordinates, geoid_height=geoid, **settings)
    level, scale = job.optional_number("GRID_HEIGHT"), settings["mean_height"] / EARTH_RADIUS
    if level is None and placed and abs(scale) > NOTICEABLE:
        message = tr(
            "The local grid lies at height 0, where lengths differ from those on the ground by "
            "{size:.0f} mm/km. For a grid of ground distances, give its height."
        )
        job.warn(message.format(size=abs(scale) * 1e6))
    return LocalSphere.under(coordinates, geoid_height=0 - (level or 0), **settings)


def _mean_height(coordinates: Floats) -> float:
    return 0.0 if np.isnan(coordinates[:, 2]).all() else float(np.nanmean(coordinates[:, 2]))


def warn_if_unreduced(job: Job, survey: Survey, network: Network, coordinates: Floats) -> None:
    """Of what the model leaves out, or may apply to the wrong kind."""
    if not network.observed[:, :2].any() or np.isnan(coordinates[:, 0]).all():
        return
    reduced, curved = (job.asks(name) and job.switch(name) for name in ("REDUCE", "CURVATURE"))
    if job.asks("CURVATURE") and not (reduced or curved):
        _warn_if_curved(job, network, coordinates)
    if not survey.crs.isValid():
        return
    try:
        reduction = reduction_for(survey.crs, coordinates, mean_height=_mean_height(coordinates))
    except InputError as error:
        if survey.crs.toProj().startswith("+proj="):  # not a local engineering CRS
            job.warn(str(error))
        return
    if reduced:
        checked: tuple[kinds.Kind, ...] = (kinds.AZIMUTH,)
        message = tr(
            "Azimuths are taken from true north, which in {crs} is {size:,.1f} {unit} from grid "
            "north for the {observation}. Give a grid bearing the kind 'grid_azimuth'."
        )
    else:
        checked = (kinds.DISTANCE, kinds.SLOPE, kinds.AZIMUTH)
        message = tr(
            "In {crs}, grid and ground differ by {size:,.1f} {unit} for the {observation}. If "
            "the values were measured on the ground, they need 'Reduce ground measurements'."
        )
    row, change, share = _most_changed(network, checked, reduction, coordinates)
    if share > 0.5:
        angular = network.observations.trait("angular")[row]
        job.warn(
            message.format(
                crs=describe(survey.crs),
                size=change / survey.unit.error_units(angular),
                unit=survey.unit.error_names(angular),
                observation=network.describe(row),
            )
        )


def _warn_if_curved(job: Job, network: Network, coordinates: Floats) -> None:
    sphere = LocalSphere.under(coordinates, geoid_height=-_mean_height(coordinates))
    row, change, share = _most_changed(network, (kinds.ZENITH,), sphere, coordinates)
    if share > 1:
        station, target = coordinates[network.observations.ends[:2, row]]
        job.warn(curvature_warning(network, row, change * np.hypot(*(target - station)[:2])))


def _most_changed(
    network: Network, checked: tuple[kinds.Kind, ...], reduction: Reduction, coordinates: Floats
) -> tuple[int, float, float]:
    """The observation of these kinds, the size of its change, and that over its sd."""
    observations = network.observations
    rows = np.flatnonzero(observations.are(*checked) & observations.used)
    if not len(rows):
        return 0, 0.0, 0.0
    changes = np.abs(reduction(observations.take(rows), coordinates))
    shares = np.nan_to_num(changes / np.maximum(observations.sds[rows], 1e-9))
    return rows[shares.argmax()], changes[shares.argmax()], shares.max()
