"""Stations from arrays, and their field at places and on a grid."""

from __future__ import annotations

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Array, ArrayLike, Floats, modulo
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import geocentric, geographic, wrap_degrees
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.movement.adaptive.features import Regional
from geonet_plugin.core.movement.analysis import FieldAnalysis
from geonet_plugin.core.movement.predicting import grids
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.progress import silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.scripting.rasters import Raster
from geonet_plugin.formats.velocities.covariance import ROUNDING, VelocityCovariance, is_covariance
from geonet_plugin.formats.velocities.reading import Choices, StationVelocities, read_velocities

MOST_DEGREES = 30  # of a cell


@dataclass(frozen=True)
class Ground:
    """What x and y are: so many `metres` in a plane, or with None degrees on WGS 84."""

    metres: float | None

    def positions(self, x: Floats, y: Floats) -> Floats:
        """(n, 3) metres of coordinates in any shape; NaN where one of them is."""
        x, y = x.ravel(), y.ravel()
        if self.metres:
            return np.column_stack([x, y, np.zeros(len(x))]) * self.metres
        if len(wrong := np.flatnonzero((np.abs(x) > 540) | (np.abs(y) > 90))):
            message = tr(
                "{x:g}, {y:g} at index {index} is no longitude and latitude in degrees. Check "
                "whether they are swapped; for projected coordinates, give their unit."
            )
            raise InputError(message.format(x=x[wrong[0]], y=y[wrong[0]], index=wrong[0]))
        return geocentric(np.radians(x), np.radians(y))

    def coordinates(self, positions: Floats) -> Floats:
        """The reverse of `positions`: (2, n)."""
        return positions.T[:2] / self.metres if self.metres else np.degrees(geographic(positions))

    def doubts(self, x: Floats, y: Floats) -> list[str]:
        """A warning where a plane's coordinates look like degrees. Kilometres always would."""
        like_degrees = not ((np.abs(x) > 360) | (np.abs(y) > 90)).any()
        message = tr("x and y look like degrees, but are taken as lengths. Check the unit.")
        return [message] if self.metres and self.metres < 1e3 and like_degrees else []

    def corners(self, x: Floats, y: Floats) -> Floats:
        """(2, 2): the lowest x and y and the highest, across 0° or 180° if that is shorter."""
        ways = [x] if self.metres else [x, wrap_degrees(x), modulo(x, 360)]
        x = min(ways, key=lambda way: round(float(np.ptp(way)), 6))
        return np.array([[x.min(), y.min()], [x.max(), y.max()]])


def stations_of(
    positions: Floats, values: Floats, sigmas: object, ids: Any, covariance: object
) -> Stations:
    """Without ids they go by their index."""
    count = len(values)
    names = np.arange(count).astype(str) if ids is None else np.array(ids).astype(str)
    if names.shape != (count,):
        raise arguments.wrong_shape("ids", names.shape, (count,))
    stated = arguments.floats("su", 0 if sigmas is None else sigmas)
    if stated.shape not in ((), (count,)):
        raise arguments.wrong_shape("su", stated.shape, (count,))
    stations = Stations(names, positions, values, np.zeros(count) + stated)
    if covariance is None:
        return stations
    correlated = stations.with_covariance(_matrix_of(covariance, stations, ids is not None))
    differing = (np.abs(correlated.sigmas - stated) > ROUNDING) & ~np.isnan(values)
    if sigmas is not None and differing.any():
        message = tr("The covariance does not give the su of {ids}. Check its order, or omit su.")
        raise InputError(message.format(ids=listed(names[differing])))
    return correlated


def _matrix_of(covariance: Any, stations: Stations, named: bool) -> Floats:
    """In the stations' order."""
    names, count, unused = stations.ids, len(stations), np.isnan(stations.values)
    if arguments.is_path(covariance):
        covariance = VelocityCovariance.load(arguments.path("covariance", covariance))
    if isinstance(covariance, VelocityCovariance):
        if not named and np.array_equal(stations.values[~unused], covariance.values):
            names = np.full(count, "", object)
            names[~unused] = covariance.ids
        elif not named:
            raise InputError(tr("The covariance is of other rows. Give ids, to match them."))
        return covariance.of_stations(names, stations.values, "covariance")
    matrix = arguments.floats("covariance", covariance, count, count)
    labels = np.array(getattr(covariance, "columns", names)).astype(str)  # of a DataFrame
    labelled = not np.array_equal(labels, np.arange(count).astype(str))
    if named and labelled and np.array_equal(np.sort(labels), np.sort(names)):
        order = np.argsort(labels, kind="stable")[np.argsort(np.argsort(names, kind="stable"))]
        matrix = matrix[np.ix_(order, order)]
    matrix[unused] = matrix[:, unused] = 0
    if not is_covariance(matrix):
        raise InputError(
            tr("The covariance is not symmetric and positive semidefinite. Check the matrix.")
        )
    return matrix


def places_for(ground: Ground, x: ArrayLike, y: ArrayLike) -> tuple[Floats, tuple[int, ...]]:
    """The (n, 3) positions of coordinates that broadcast, and the shape that they do so to."""
    east, north = arguments.floats("x", x), arguments.floats("y", y)
    try:
        east, north = np.broadcast_arrays(east, north)
    except ValueError:
        raise arguments.wrong_shape("y", north.shape, east.shape) from None
    return ground.positions(east, north), east.shape


def far_places(stations: Stations, positions: Floats) -> list[str]:
    """A warning of those of (n, 3) positions that the stations say nothing of."""
    message = tr(
        "Places far from every station get little but the trend ({count}). Check the "
        "order and the unit of x and y."
    )
    far = (stations.distance_from(positions) > stations.diameter).sum()
    return [message.format(count=far)] if far else []


def read_in_any_crs(path: Path, answers: Choices, has_crs: bool) -> StationVelocities:
    """Without PROJ a CRS's name says nothing, so the columns show whether it is projected."""
    if has_crs:
        with contextlib.suppress(InputError):
            return read_velocities(path, replace(answers, geographic=False))
    return read_velocities(path, replace(answers, geographic=has_crs or None))


@dataclass(frozen=True, eq=False)
class VelocityField:
    """A fitted field. Ask it for values with `at`, `grid`, `parts`, `noise` and `features`.

    function, variance, half_length (km), nugget, sigma_scale, anisotropy, azimuth: the classical
        covariance. Given back to `collocate`, they give the classical field.
    adaptive: whether this is the adaptive field instead.
    loo_rmse: of predicting each station from the others, in mm/yr.
    skill: the share of the variation around the trend that the field explains.
    verdict: that in words.
    stations: a row for each input row: id, the field there (signal), the leave-one-out residual
        (loo_resid) and its standard score (loo_z), outlier (1 or 0), and whether the row was used
        (fit_status). The numbers are NaN for one that was not.
    analysis: the core's result, in metres.
    """

    function: str
    variance: float
    half_length: float
    nugget: float
    sigma_scale: float
    anisotropy: float
    azimuth: float
    loo_rmse: float
    skill: float
    verdict: str
    stations: dict[str, Array] = field(repr=False)
    analysis: FieldAnalysis = field(repr=False)
    _ground: Ground = field(repr=False)
    _corners: Floats = field(repr=False)

    @property
    def adaptive(self) -> bool:
        return self.analysis.adaptive

    def at(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """The velocities and their standard deviations in mm/yr, at coordinates like the stations'.

        x and y are numbers, or arrays that broadcast; the results have their shape.
        """
        values, errors = self._at(x, y, self.analysis.field.predict)
        return values, errors

    def parts(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """The broad, regional part of the velocities and the local rest, in mm/yr; as for `at`."""

        def both(positions: Floats) -> tuple[Floats, Floats]:
            broad = self._regional.values(positions)
            return broad, self.analysis.field.values(positions) - broad

        regional, local = self._at(x, y, both)
        return regional, local

    def noise(self, x: ArrayLike, y: ArrayLike, su: float | None = None) -> Floats:
        """The standard deviation that a new station would add there, in mm/yr; as for `at`.

        su: the one that it states. None: the stations' median.
        """
        field, stated = self.analysis.field, arguments.optional("su", su, 0)
        sigma = np.median(field.problem.stations.sigmas) if stated is None else stated

        def both(positions: Floats) -> tuple[Floats, Floats]:
            variances = field.noise(positions, np.full(len(positions), sigma))
            return np.sqrt(variances), variances

        return self._at(x, y, both)[0]

    def features(self) -> dict[str, Array]:
        """A row for each bowl or dome, the strongest first: x and y of its peak, its width in km at
        half the peak, the local part there (peak), the velocity there (vu, su), and a list of the
        ids of the stations that support it (stations)."""
        found, ids = self._regional.features(), self.analysis.problem.stations.ids
        x, y = self._ground.coordinates(np.reshape([one.position for one in found], (-1, 3)))
        rows = [(one.width / 1e3, one.peak, one.rate, one.sd) for one in found]
        numbers = dict(zip(("width", "peak", "vu", "su"), np.reshape(rows, (-1, 4)).T))
        stations = np.empty(len(found), object)
        for row, one in enumerate(found):
            stations[row] = ids[one.rows].tolist()
        return {"x": x, "y": y, **numbers, "stations": stations}

    @cached_property
    def _regional(self) -> Regional:
        return Regional(self.analysis.field)

    def _at(
        self, x: ArrayLike, y: ArrayLike, of: Callable[[Floats], tuple[Floats, Floats]]
    ) -> Floats:
        """(2, *shape): the two that `of` gives at (n, 3) positions."""
        positions, shape = places_for(self._ground, x, y)
        placed = np.isfinite(positions).all(axis=1)
        arguments.warn(far_places(self.analysis.problem.stations, positions[placed]))
        found = np.full((2, len(positions)), np.nan)
        found[:, placed] = of(positions[placed])
        return found.reshape(2, *shape)

    def grid(
        self,
        cell: float | None = None,
        *,
        bounds: ArrayLike | None = None,
        max_distance: float | None = None,
    ) -> Raster:
        """The velocities and their standard deviations on a grid, in mm/yr.

        cell: in the unit of the stations' coordinates. None: a round one, at most 500 across.
        bounds: west, south, east, north. None: the stations and a margin.
        max_distance: cells farther than so many km from every station get NaN.
        """
        cell, reach = arguments.size("cell", cell), arguments.size("max_distance", max_distance)
        if cell and not self._ground.metres:  # a larger one is surely meant in metres or km
            arguments.number("cell", cell, most=MOST_DEGREES)
        if bounds is None:
            low, high = self._corners
            margin = (high - low).max() / 20
            grid = grids.grid_around(low - margin, high + margin, cell, not self._ground.metres)
        else:
            box = arguments.extent(bounds)
            self._ground.positions(np.array(box[::2]), np.array(box[1::2]))  # may refuse them
            grid = grids.grid_within(box, cell)
        self._require_stations_near(grid)
        values, errors = grids.field_on_grid(
            self.analysis.field, grid, self._on_globe, reach and 1e3 * reach, silent
        )
        return Raster(values, grid.transform, errors)

    def _on_globe(self, x: Floats, y: Floats) -> Floats:
        """A last row of cells may lie beyond the pole."""
        beyond = (np.abs(y) > 90) & (not self._ground.metres)
        return self._ground.positions(x, np.where(beyond, np.nan, y))

    def _require_stations_near(self, grid: Grid) -> None:
        west, south, east, north = grid.bounds
        x, y = np.meshgrid(np.linspace(west, east, 30), np.linspace(south, north, 30))
        probes, stations = self._on_globe(x, y), self.analysis.problem.stations
        probes = probes[np.isfinite(probes).all(axis=1)]
        reach = max(stations.diameter, float(np.linalg.norm(probes[-1] - probes[0])))
        if stations.distance_from(probes).min() > reach:
            message = tr("The bounds lie far from every station. Check their order and their unit.")
            raise InputError(message)
