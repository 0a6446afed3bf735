"""Horizontal velocities from arrays, their rotation, and their field at places."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Array, ArrayLike, Floats, Mask
from geonet_plugin.core.movement.horizontal.analysis import VectorAnalysis
from geonet_plugin.core.movement.horizontal.poles import MAS, RotationFit
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.text import tr
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.scripting.movement import Ground, far_places, places_for, stations_of
from geonet_plugin.formats.velocities.horizontal import estimate_columns, vector_columns

GLOBE = Ground(None)


def vectors_of(lon: object, lat: object, ids: Any, **columns: object) -> Vectors:
    """`columns` are ve, vn, se, sn and corr. Each of the last three may be one number, or None."""
    longitudes = arguments.floats("lon", lon, "stations")
    count = len(longitudes)
    positions = GLOBE.positions(longitudes, arguments.floats("lat", lat, count))
    velocities = [arguments.floats(name, columns.pop(name), count) for name in ("ve", "vn")]
    errors = []
    for name, given in columns.items():
        own = arguments.floats(name, np.nan if given is None else given)
        if own.shape not in ((), (count,)):
            raise arguments.wrong_shape(name, own.shape, (count,))
        errors.append(own + np.zeros(count))
    names = stations_of(positions, velocities[0], None, ids, None).ids
    return Vectors(names, positions, np.transpose(velocities), np.transpose(errors[:2]), errors[2])


def flags(name: str, given: Any, count: int) -> Mask:
    """None is all."""
    chosen = np.ones(count, bool) if given is None else np.asarray(given)
    if chosen.dtype != bool:
        raise arguments.refusal(name, given, tr("Give True or False for each station."))
    if chosen.shape != (count,):
        raise arguments.wrong_shape(name, chosen.shape, (count,))
    return chosen


@dataclass(frozen=True, eq=False)
class PlateRotation:
    """A rigid rotation, and the stations less it. `at` gives its velocities anywhere.

    latitude, longitude (degrees), rate (°/Myr): the pole; positive is anticlockwise.
    vector, covariance: ω in mas/yr, and its (3, 3) covariance, or None for a given rotation.
    chi2, dof: of the stable stations.
    verdict: that in words.
    stations: a row for each input row: id; ve and vn less the rotation; and for the stable ones
        the residual in σ (pole_z) and outlier (1 or 0).
    """

    latitude: float
    longitude: float
    rate: float
    verdict: str
    stations: dict[str, Array] = field(repr=False)
    _fit: RotationFit = field(repr=False)

    @property
    def vector(self) -> Floats:
        return self._fit.rotation.vector / MAS

    @property
    def covariance(self) -> Floats | None:
        own = self._fit.rotation.covariance
        return None if own is None else own / MAS**2

    @property
    def chi2(self) -> float:
        return self._fit.chi2

    @property
    def dof(self) -> int:
        return self._fit.dof

    def at(self, lon: ArrayLike, lat: ArrayLike) -> dict[str, Floats]:
        """ve, vn, se, sn and corr, in the shape to which the coordinates broadcast."""
        positions, shape = places_for(GLOBE, lon, lat)
        rotation = self._fit.rotation
        found = vector_columns(rotation.velocities(positions), rotation.covariances(positions))
        return {name: column.reshape(shape) for name, column in found.items()}


@dataclass(frozen=True, eq=False)
class HorizontalField:
    """A fitted field of vectors. `at` gives its velocities and strain rates anywhere.

    loo_rmse: of predicting each station's vector from the others, in mm/yr.
    skill: the share of what a rigid rotation leaves that the field explains.
    verdict: that in words.
    strain_length: across which strain is taken, in km.
    stations: a row for each input row, with id and the columns of the tool's stations.
    analysis: the core's result, in metres.
    """

    loo_rmse: float
    skill: float
    verdict: str
    strain_length: float
    stations: dict[str, Array] = field(repr=False)
    analysis: VectorAnalysis = field(repr=False)

    def at(self, lon: ArrayLike, lat: ArrayLike) -> dict[str, Floats]:
        """All the bands of the tool's rasters by name, in the shape to which the coordinates
        broadcast: ve, vn, se, sn, corr, shear, sd_shear, dilatation and so on."""
        positions, shape = places_for(GLOBE, lon, lat)
        placed, found = np.all(np.isfinite(positions), axis=1), Estimate.unknown(len(positions))
        arguments.warn(far_places(self.analysis.vectors.stations, positions[placed]))
        found.put(placed, self.analysis.field.at(positions[placed]))
        return {name: column.reshape(shape) for name, column in estimate_columns(found).items()}
