"""The broad part of a field, and the local features that stand out from it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, pair_keys
from geonet_plugin.core.movement.adaptive.nested import spread_out
from geonet_plugin.core.movement.covariance import FUNCTIONS, Covariance
from geonet_plugin.core.movement.fields import AnyField
from geonet_plugin.core.movement.fitting.outliers import CLEAR_Z, MOST_UNLIKE, NEIGHBOURS, SEVERAL
from geonet_plugin.core.movement.fitting.spikes import MEDIAN_TO_SD
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.predicting.collocation import Field
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.movement.system import CollocationSystem
from geonet_plugin.core.progress import Progress, part, reporting, silent
from geonet_plugin.core.scipy_modules import ndimage

SAMPLES = 400  # of the field, evenly spread, through which the regional part is laid
# Their noise over the signal, for each of them. Stiff at first, so that no bowl draws it in; at
# last it follows waves of half the network's width.
STIFFNESS = np.geomspace(1e-2, 3e-5, 12)
LONGEST = 500e3  # metres, of its half-length: what is wider than that is tectonic on any map
MISFIT = 0.15  # of the regional part's spread: so much it may miss of a smooth field
STANDS_OUT = 3.0  # times the usual size of the local part
LEAST_Z = 4.0  # of the mean of a feature's stations
LEAST_SHARE = 0.03  # of the strongest peak; less is what the regional part misses beside it
MOST_FEATURES = 20
PROBES = 25  # across a feature


@dataclass(frozen=True)
class Feature:
    """A bowl or a dome. Rates are in the stations' unit."""

    position: Floats  # (3,) metres, of its peak
    width: float  # metres: the diameter of a circle as large as its part beyond half the peak
    peak: float  # of the local part
    rate: float  # of the whole field there
    sd: float  # of that rate
    rows: Indices  # the stations that support it, the fastest first


class Regional:
    """A stiff surface through the field, which gives no weight to what stands out from it. It may
    jump at faults, whose movement is tectonic."""

    def __init__(self, field: AnyField, progress: Progress = silent) -> None:
        self.field, stations = field, field.problem.stations
        rows, radii = spread_out(stations, SAMPLES)
        positions = np.vstack([stations.positions[rows], _in_gaps(stations, radii[-1])])
        (values, errors), count = field.predict(positions, part(progress, 0, 0.5)), len(positions)
        samples = Stations(np.arange(count), positions, values, np.zeros(count))
        problem = replace(field.problem, stations=samples, datum=None)
        length = min(stations.diameter / 2, max(LONGEST, 4 * radii[-1]))
        covariance = Covariance(FUNCTIONS[2], 1, length, 0, 0)
        within = max(count, 100) * (2 * length / stations.diameter) ** 2  # samples in that length
        around, distrust = samples.neighbours(np.arange(count), SEVERAL), np.ones(count)
        least = max(float(np.median(errors[: len(rows)])), 1e-9 * stations.values.std())
        for stiffness in reporting(list(STIFFNESS), part(progress, 0.5, 1)):
            weighted = replace(problem, extra_noise=within * stiffness * distrust)
            self._surface = Field(CollocationSystem(weighted, covariance))
            broad = self._surface.at_stations()
            sizes, misfit = np.abs(values - broad), MISFIT * float(broad[: len(rows)].std())
            self.usual = max(MEDIAN_TO_SD * float(np.median(sizes[: len(rows)])), least, misfit)
            # A bowl's rim hardly stands out, and would draw the surface down.
            sizes = np.maximum(sizes, sizes[around].max(axis=1) / 2) / (STANDS_OUT * self.usual)
            distrust = (1 + np.minimum(sizes, 1e3) ** 2) ** 2

    def values(self, positions: Floats, progress: Progress = silent) -> Floats:
        """(n,) at (n, 3) positions in metres."""
        return self._surface.values(positions, progress)

    def features(self, progress: Progress = silent) -> list[Feature]:
        """The strongest first. Each has several neighbouring stations at which the field stands out
        the same way, and whose own values bear that out."""
        field, stations = self.field, self.field.problem.stations
        broad = self.values(stations.positions, part(progress, 0, 0.5))
        local, offset = field.at_stations() - broad, field.system.offset
        own = stations.values - broad
        if offset:
            own -= offset[0] * (stations.sources - (field.problem.datum or 0))
        # One gross error draws the field at its neighbours along, but not their values.
        borne_out = own * local > local**2 / 3
        rows = np.flatnonzero(borne_out & (np.abs(local) > STANDS_OUT * self.usual))
        noise = field.covariance.noise(stations.sigmas, stations.sources)
        noise[rows] = np.minimum(
            noise[rows], field.noise(stations.positions[rows], stations.sigmas[rows])
        )
        groups, least = self._groups(rows, local[rows]), CLEAR_Z * math.sqrt(np.median(noise))
        groups = [
            group for group in groups if _is_supported(np.abs(own[group]), noise[group], least)
        ]
        groups.sort(key=lambda group: -np.abs(local[group]).max())
        found = [
            self._measured(group[np.argsort(-np.abs(own[group]))], np.sign(local[group[0]]))
            for group in reporting(groups[:MOST_FEATURES], part(progress, 0.5, 1))
        ]
        found.sort(key=lambda feature: -abs(feature.peak))
        return [one for one in found if abs(one.peak) >= LEAST_SHARE * abs(found[0].peak)]

    def _local(self, positions: Floats) -> Floats:
        return self.field.values(positions) - self.values(positions)

    def _groups(self, rows: Indices, local: Floats) -> list[Indices]:
        """These stations, with the local part at each, by the bowl or dome to which they belong."""
        if len(rows) < SEVERAL:
            return []
        stations, sizes, signs = self.field.problem.stations, np.abs(local), np.sign(local)
        number = np.full(len(stations), -1)
        number[rows] = np.arange(len(rows))
        others = number[stations.neighbours(rows, 4 * NEIGHBOURS)]
        alike = (others >= 0) & (signs[others] == signs[:, None])
        # Each station leads to the fastest of its nearest, and so on to a peak.
        near = np.column_stack([number[rows], np.where(alike, others, number[rows, None])])
        up = near[np.arange(len(rows)), sizes[near[:, : NEIGHBOURS + 1]].argmax(axis=1)]
        while not np.array_equal(up, up[up]):
            up = up[up]
        first, rank = np.nonzero(alike & (up[others] != up[:, None]))
        pairs = np.array([first, others[first, rank]])
        saddles, far = sizes[pairs].min(axis=0), rank >= NEIGHBOURS
        between = self._local(stations.positions[rows[pairs[:, far]]].mean(axis=0))
        saddles[far] = np.minimum(saddles[far], signs[first[far]] * between)
        high = saddles > STANDS_OUT * self.usual
        peaks = _joined(up, sizes, up[pairs[:, high]], saddles[high])
        groups = np.split(
            rows[np.argsort(peaks, kind="stable")], np.unique(peaks, return_counts=True)[1].cumsum()
        )
        return [group for group in groups if len(group) >= SEVERAL]

    def _measured(self, rows: Indices, sign: float) -> Feature:
        """From a lattice over the stations, out to their next neighbours."""
        stations = self.field.problem.stations
        own, beyond = stations.take(rows), stations.positions[stations.neighbours(rows, SEVERAL)]
        gaps = np.linalg.norm(beyond[:, -1] - own.positions, axis=1)
        horizon = Horizon.of(own.positions)
        radius = max(own.diameter / 2 + float(np.median(gaps)), 1e-6 * stations.diameter)
        steps, spacing = np.linspace(-radius, radius, PROBES, retstep=True)
        lattice = horizon.positions(np.add.outer(1j * steps, steps).ravel())
        positions = np.vstack([lattice, own.positions[:PROBES]])
        local = sign * self._local(positions)
        # The peak lies among its own stations: not at a neighbouring one, nor out at sea.
        away, nearest = own.tree.query(positions)
        home = (away <= stations.distance_from(positions) + spacing) & (away <= gaps[nearest] / 2)
        at = int(np.where(home, local, -np.inf).argmax())
        deep = (local[: len(lattice)] >= local[at] / 2).reshape(PROBES, PROBES)
        areas = ndimage.label(deep)[0].ravel()
        cells = np.isin(areas, areas[home[: len(lattice)] & (areas > 0)]).sum()
        (rate,), (sd,) = self.field.predict(positions[[at]])
        width = 2 * spacing * math.sqrt(max(cells, 1) / math.pi)
        return Feature(positions[at], width, float(sign * local[at]), rate, sd, rows)


def _is_supported(sizes: Floats, noise: Floats, least: float) -> bool:
    """Whether stations that stand out by `sizes`, with these noise variances, are more than one
    outlier and its chance neighbours. Several must stand out by `least`."""
    squares = sizes**2 / noise
    clear = (MOST_UNLIKE * sizes > sizes.max()) & ((squares > CLEAR_Z**2) | (sizes > least))
    return bool(clear.sum() >= SEVERAL and np.median(squares) * len(sizes) > LEAST_Z**2)


def _in_gaps(stations: Stations, spacing: float) -> Floats:
    """(n, 3) positions round the stations and in their gaps, where a surface would else swing."""
    horizon = Horizon.of(stations.positions)
    steps, step = np.linspace(-0.75, 0.75, 17, retstep=True)
    lattice = horizon.positions(stations.diameter * np.add.outer(1j * steps, steps).ravel())
    away = stations.distance_from(lattice)
    return lattice[away > max(2 * spacing, step * stations.diameter)]


def _joined(peaks: Indices, sizes: Floats, pairs: Indices, saddles: Floats) -> Indices:
    """Each station's peak, after the lower of (2, links) `pairs` of peaks has joined the higher
    where the saddle between them is over half its size or it has too few stations to stand."""
    order = np.argsort(-saddles, kind="stable")
    keys = pair_keys(pairs.min(axis=0), pairs.max(axis=0), len(peaks))[order]
    into, counts = np.arange(len(peaks)), np.bincount(peaks, minlength=len(peaks))
    for link in order[np.sort(np.unique(keys, return_index=True)[1])]:
        ends = pairs[:, link]
        while not np.array_equal(ends, into[ends]):
            ends = into[ends]
        low, high = ends[np.argsort(sizes[ends])]
        if low != high and (saddles[link] > sizes[low] / 2 or counts[ends].min() < SEVERAL):
            into[low], counts[high] = high, counts[ends].sum()
    while not np.array_equal(into, into[into]):
        into = into[into]
    return into[peaks]
