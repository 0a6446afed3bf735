"""A network as the columns of its three tables: the reverse of `tables`."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Array, Floats
from geonet_plugin.core.network.model import FIXED, NONE, ROLES, Network, Observations, Points
from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.formats.network.tables import AXES

POINT_SCHEMA = {
    "id": str,
    **dict.fromkeys(AXES, float),
    "role": str,
    "role_h": str,
    **{f"sd_{axis}": float for axis in AXES},
    "order": int,
}
OBSERVATION_SCHEMA = {
    "id": int,
    **dict.fromkeys(("kind", "station", "target", "backsight"), str),
    "value": float,
    "sd": float,
    "set": int,
    **dict.fromkeys(("hi", "ht", "length"), float),
    "order": int,
    "use": int,
}
ORIGIN_SCHEMA = {
    **dict.fromkeys(("setup", "face"), int),
    **dict.fromkeys(("instrument", "code", "epoch", "file"), str),
    "line": int,
}
COVARIANCE_SCHEMA = {"first": str, "second": str, "corr": float}
Columns = dict[str, Array]


@dataclass(frozen=True)
class Tables:
    points: Columns  # e and n in metres
    observations: Columns
    covariances: Columns
    rows: Observations  # those that became rows, and not the sd of a point


def point_names(points: Points, observations: Observations) -> Columns:
    ids = np.append(points.ids, np.array([None]))
    return {
        "kind": observations.trait("name"),
        "station": ids[observations.stations],
        "target": ids[observations.targets],
        "backsight": ids[observations.backsights],
    }


def unless(blank: object, values: Array) -> Array:
    """With None, which a layer stores as NULL, in place of the `blank`."""
    return np.where(values == blank, np.array(None), values)


def values_in(unit: AngleUnit, observations: Observations, values: Floats) -> Floats:
    return np.where(observations.trait("angular"), unit.numbers(values), values)


def tables_of(network: Network, unit: AngleUnit) -> Tables:
    points, observations = network.points, network.observations
    at = observations.targets, observations.trait("axis")
    own = (
        observations.trait("absolute")
        & observations.used
        & (observations.values == points.coordinates[at])
        & (observations.sds > 0)
    )
    own &= points.roles[at] != FIXED
    candidates = np.flatnonzero(own)
    own[:] = False
    own[candidates[np.unique((3 * at[0] + at[1])[candidates], return_index=True)[1]]] = True
    sds = np.full((len(points), 3), np.nan)
    sds[at[0][own], at[1][own]] = observations.sds[own] / MM

    names = (~own).cumsum().astype(str).astype(object)
    names[own] = [f"{AXES[axis]}:{points.ids[point]}" for point, axis in np.transpose(at)[own]]
    roles, rows = np.array(ROLES)[points.roles], observations.take(~own)
    return Tables(
        {
            "id": points.ids,
            **dict(zip(AXES, points.coordinates.T)),
            "role": roles[:, 0],
            "role_h": roles[:, 2],
            **{f"sd_{axis}": values for axis, values in zip(AXES, sds.T)},
            "order": points.orders,
        },
        {
            "id": np.arange(len(rows)) + 1,
            **point_names(points, rows),
            "value": values_in(unit, rows, rows.values),
            "sd": rows.sds / unit.error_units(rows.trait("angular")),
            "set": np.where(rows.sets == NONE, np.nan, rows.sets + 1),
            "hi": np.where(rows.trait("raised"), rows.instrument_heights, np.nan),
            "ht": np.where(rows.trait("raised"), rows.target_heights, np.nan),
            "length": rows.lengths / 1e3,
            "order": rows.orders,
            "use": rows.used,
        },
        dict(zip(COVARIANCE_SCHEMA, (*names[network.pairs], network.correlations))),
        rows,
    )
