"""The stations of a fit: one source or two, perhaps with their full covariance."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.fitting.screening import Screened, check_numbers, screen
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.covariance import VelocityCovariance
from geonet_plugin.layers.features import Features
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job


def station_parameters() -> list[p.Parameter]:
    value = tr("In mm/yr. Stations where it is NULL are left out and counted.")
    sigma = tr("In mm/yr. NULL counts as the median. Without a field, all stations weigh the same.")
    return [
        p.source("INPUT", tr("Stations"), tr("Points with a velocity, in any CRS."), [p.POINTS]),
        p.field("VALUE", tr("Velocity field"), value, "vu"),
        p.field("SIGMA", tr("Standard deviation field"), sigma, "su"),
        p.file(
            "VELOCITY_COVARIANCE",
            tr("Full covariance of the velocities"),
            tr("From 'Velocities from levelling'. It takes the place of the standard deviations."),
            optional=True,
        ),
        p.source(
            "SECOND",
            tr("Second source"),
            tr(
                "Stations in another datum, such as GNSS beside levelling. Offset and noise are "
                "fitted."
            ),
            [p.POINTS],
            optional=True,
        ),
        *p.advanced(
            p.field(
                "SECOND_VALUE",
                tr("Second source: velocity field"),
                tr("Empty: vu."),
                parent="SECOND",
            ),
            p.field(
                "SECOND_SIGMA",
                tr("Second source: standard deviation field"),
                tr("Empty: su, if the velocity is vu."),
                parent="SECOND",
            ),
            p.choice(
                "DATUM",
                tr("Datum of the field"),
                tr("With two sources, the field agrees with this one."),
                [tr("the stations"), tr("the second source")],
            ),
        ),
    ]


def read_stations(job: Job) -> tuple[list[Features], Screened]:
    """The layers, and the rows of all of them in turn."""
    names = {"INPUT": "", **({"SECOND": "SECOND_"} if job.given("SECOND") else {})}
    if job.choice("DATUM") and not job.given("SECOND"):
        raise InputError(
            tr(
                "The datum is that of the second source, but none is given. Give one, or choose "
                "the stations' datum."
            )
        )
    layers = [job.features(name).single_parts() for name in names]
    rows = [_rows(job, features, prefix) for features, prefix in zip(layers, names.values())]
    if job.given("VELOCITY_COVARIANCE"):
        path = job.file("VELOCITY_COVARIANCE")
        matrix = VelocityCovariance.load(path).of_stations(rows[0].ids, rows[0].values, path.name)
        rows[0] = rows[0].with_covariance(matrix)
        job.say(tr("The full covariance of the velocities is used."))
    elif layers[0].has("w_steady"):
        message = tr(
            "These velocities come from levelling, whose errors are shared along the lines. "
            "Without their full covariance the map's errors will be far too small: give that file."
        )
        job.warn(message)
    job.progress(0)
    screened = screen(
        rows[0].with_second(rows[1]) if rows[1:] else rows[0], job.switch("KEEP_STRAYS")
    )
    job.warn(*screened.warnings)
    for source, features in enumerate(layers if layers[1:] else ()):
        if not (screened.stations.sources == source).any():
            message = tr("{layer} has no station that can be used. Check its CRS and its fields.")
            raise InputError(message.format(layer=features.name))
    return layers, screened


def target_sigmas(job: Job, targets: Features, first: Features, stations: Stations) -> Floats:
    """(targets,): from the field that the `first` source's sigmas have, or else their median."""
    sigma = _sigma_field(job, first, "")
    own = targets.numbers(sigma) if sigma and targets.has(sigma) else np.full(len(targets), np.nan)
    check_numbers(Stations(targets.ids(), targets.points(), 0 * own, own))
    return np.where(np.isnan(own), np.median(stations.sigmas[stations.sources == 0]), own)


def _require_component(features: Features, field: str, values: Floats) -> None:
    """Where a file had other components than this `field`, say what to do with them."""
    if not np.isnan(values).all():
        return
    remedies = {
        "v_los": tr(
            "Its rates are along a radar's line of sight: map the field v_los, or turn two tracks "
            "into up and east first."
        ),
        "vn": tr("Its velocities are horizontal: use 'Horizontal movement map'."),
        "ve": tr("It has east velocities: choose the field ve."),
    }
    for other, remedy in remedies.items():
        if features.has(other) and np.isfinite(features.numbers(other)).any():
            message = tr("{layer} has no values in '{field}'. {remedy}")
            raise InputError(message.format(layer=features.name, field=field, remedy=remedy))


def _sigma_field(job: Job, features: Features, prefix: str) -> str:
    sigma = job.text(prefix + "SIGMA") if job.given(prefix + "SIGMA") else ""
    # The default sigma belongs to the default value only.
    by_default = not sigma if prefix else not job.mentions("SIGMA")
    usual = (job.text(prefix + "VALUE") or "vu").lower() == "vu" and features.has("su")
    return "su" if by_default and usual else sigma


def _rows(job: Job, features: Features, prefix: str) -> Stations:
    positions = features.on_ground(job.projector)
    value = job.text(prefix + "VALUE") or "vu"
    values = features.numbers(value)
    if not prefix:
        _require_component(features, value, values)
    sigma = _sigma_field(job, features, prefix)
    if sigma.lower() == "su" and value.lower() in ("ve", "vn"):
        message = tr("The sigma 'su' belongs to 'vu', not to '{field}'. Check the choice.")
        job.warn(message.format(field=value))
    if not sigma and (prefix or not job.given("VELOCITY_COVARIANCE")):
        job.say(tr("No standard deviations are used, so all stations weigh the same."))
    sigmas = features.numbers(sigma) if sigma else np.zeros(len(features))
    return Stations(features.ids("" if prefix else job.text("ID")), positions, values, sigmas)
