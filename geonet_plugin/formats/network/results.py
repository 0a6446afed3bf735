"""An analysis as tables in the users' units, for layers and reports alike."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Mask, modulo
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.groups import best_of_each, labels_of
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.drawing import Ellipses, side_vectors
from geonet_plugin.core.network.kinds import RATE
from geonet_plugin.core.network.model import ROLES
from geonet_plugin.core.network.quality import figures
from geonet_plugin.core.network.quality.precision import Errors
from geonet_plugin.core.network.repeated.velocities import Velocities
from geonet_plugin.core.network.units import ARCSECOND, MM, AngleUnit
from geonet_plugin.formats.network.rows import Columns, point_names, unless, values_in


def schema_of(columns: Columns) -> dict[str, type]:
    types = {"f": float, "i": int, "b": int}
    return {name: types.get(values.dtype.kind, str) for name, values in columns.items()}


def _ellipse(errors: Errors) -> Columns:
    a, b, bearings = errors.ellipses
    return {"a": a / MM, "b": b / MM, "az_a": np.degrees(bearings)}


def points(analysis: Analysis, axes: Axes) -> Columns:
    """e and n lie along the `axes`."""
    network, errors = analysis.network, analysis.point_errors
    observations, roles = network.observations, np.array(ROLES)[network.points.roles]
    centres, radii = figures.circles(*errors.ellipses, inner=True)
    return {
        "id": network.points.ids,
        "role": roles[:, 0],
        "role_h": roles[:, 2],
        **dict(zip("enh", axes.to_map(analysis.coordinates).T)),
        "sd_e": errors.ee**0.5 / MM,
        "sd_n": errors.nn**0.5 / MM,
        "sd_h": errors.hh**0.5 / MM,
        "cov_en": errors.en / MM**2,
        "m_p": errors.position / MM,
        **_ellipse(errors),
        "circle_r": radii / MM,
        "circle_e": np.abs(centres) / MM,
        "weighted": np.isin(
            np.arange(len(roles)),
            observations.targets[observations.trait("absolute") & observations.used],
        ),
        "code": unless("", network.points.codes),
    }


def residuals(analysis: Analysis, unit: AngleUnit, count: int | None = None) -> Columns:
    """Of the first `count` observations."""
    observations, reliability = analysis.network.observations, analysis.reliability
    angular = observations.trait("angular")
    units, implied = unit.error_units(angular), observations.used & (observations.sds == 0)
    adjusted = observations.as_read + analysis.residuals
    columns = {
        "row": observations.rows,
        **point_names(analysis.network.points, observations),
        "value": values_in(unit, observations, observations.as_read),
        "adjusted": values_in(
            unit, observations, np.where(angular, modulo(adjusted, 2 * np.pi), adjusted)
        ),
        "sd": observations.sds / units,
        "residual": analysis.residuals / units,
        "redundancy": np.where(implied, 0, analysis.spread(reliability.redundancies)),
        "w": analysis.spread(reliability.standardized),
        "mdb": analysis.spread(reliability.detectable(analysis.critical)) / units,
        "unit": np.where(observations.are(RATE), "mm/yr", unit.error_names(angular)),
        "status": analysis.statuses,
        "worst": _worst_of_each_side(analysis),
        "origin": unless("", observations.origins),
    }
    if analysis.settings.planned:
        columns |= dict.fromkeys(("adjusted", "residual", "w"), np.full(len(observations), np.nan))
    return {name: values[:count] for name, values in columns.items()}


def _worst_of_each_side(analysis: Analysis) -> Mask:
    """Of the suspect and removed observations between two points, the one to label."""
    observations = analysis.network.observations
    doubtful = np.isin(analysis.statuses, ("suspect", "removed"))
    sizes = np.abs(analysis.residuals) / np.maximum(observations.sds, 1e-12)
    worst = best_of_each(labels_of(*np.sort(observations.ends[:2], axis=0)), doubtful, sizes)
    return np.isin(np.arange(len(observations)), worst)


def sides(analysis: Analysis, in_degrees: bool = False) -> Columns:
    """Positions `in_degrees`, which a levelling network may have, give no lengths."""
    errors, vectors = analysis.pair_errors, side_vectors(analysis)
    lengths, bearings = np.abs(vectors) * (np.nan if in_degrees else 1), np.angle(vectors)
    across = errors.along(bearings + np.pi / 2)
    return {
        **dict(zip(("station", "target"), analysis.network.points.ids[analysis.pairs])),
        "length": lengths,
        "sd_along": errors.along(bearings) / MM,
        "sd_across": across / MM,
        "sd_azimuth": across / np.where(lengths > 0, lengths, np.nan) / ARCSECOND,
        **_ellipse(errors),
        "sd_dh": errors.hh**0.5 / MM,
    }


def velocities(found: Velocities) -> Columns:
    return {
        "id": found.analysis.network.points.ids,
        "vu": found.rates / MM,
        "su": found.sds / MM,
        "h": found.heights,
        "h_epoch": found.height_epochs,
        "w_steady": found.steadiness,
        "unsteady": found.unsteady,
    }


def ellipses(analysis: Analysis, found: Ellipses) -> Columns:
    one, other = analysis.network.points.ids[found.ends]
    absolute = one == other
    return {
        "kind": np.where(absolute, "absolute", "relative"),
        "id": one,
        "target": np.where(absolute, np.array(None), other),
        "a": found.a / MM,
        "b": found.b / MM,
        "az_a": np.degrees(found.bearings),
        "confidence": np.full(len(one), 100 * analysis.settings.confidence),
        "magnify": np.full(len(one), found.magnification),
    }
