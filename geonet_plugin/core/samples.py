"""Generated data with which to try every tool. None of it was measured."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.design.planning import along_sights
from geonet_plugin.core.network.model import FIXED, Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.units import ARCSECOND
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.scipy_modules import spatial

CRS = "EPSG:32635"
ORIGIN = np.array([400e3, 5500e3])
CAMPAIGNS = (1975.5, 1998.5, 2021.5)
FAULT = np.array([(55, -20), (49, 14), (50, 27), (46, 40)]) * 1e3 + ORIGIN


def _sides(places: Floats, longest: float) -> Indices:
    triangles = spatial.Delaunay(places).simplices
    pairs = np.unique(np.sort(np.r_[triangles[:, :2], triangles[:, 1:], triangles[:, ::2]]), axis=0)
    return pairs[np.linalg.norm(places[pairs[:, 0]] - places[pairs[:, 1]], axis=1) < longest].T


def _jittered(columns: int, rows: int, step: float, random: np.random.RandomState) -> Floats:
    cells = np.indices((columns, rows)).reshape(2, -1).T
    return step * (cells + 0.5 * random.rand(*cells.shape) - 0.25)


def true_rates(places: Floats) -> Floats:
    """(n,) in m/yr at (n, 2) places: a dome, a basin, and a step across the fault that dies out at
    its tip."""
    e, n = (places - ORIGIN).T / 1e3
    beside = e - np.interp(n, *((FAULT - ORIGIN).T[::-1] / 1e3))
    step = -0.9 * np.sign(beside) * np.exp(-np.abs(beside) / 25) * np.clip((40 - n) / 18, 0, 1)
    dome = 2.6 * np.exp(-((e - 20) ** 2 + (n - 36) ** 2) / 420)
    return (dome - 2.4 * np.exp(-((e - 66) ** 2 + (n - 44) ** 2) / 330) + step) / 1e3


@dataclass(frozen=True)
class LevellingSample:
    network: Network
    epochs: Floats  # (observations,) years
    known_rates: Floats  # (points,) m/yr; NaN for most


def repeated_levelling(columns: int = 9, rows: int = 7, seed: int = 1) -> LevellingSample:
    """Lines of three sections between junctions 10 km apart. Each campaign misses a few."""
    random = np.random.RandomState(seed)
    junctions = _jittered(columns, rows, 1e4, random)
    numbers = np.arange(columns * rows).reshape(columns, rows)
    lines = np.hstack(
        [[ordered[:-1].ravel(), ordered[1:].ravel()] for ordered in (numbers, numbers.T)]
    )
    between = [
        junctions[lines[0]] + share * (junctions[lines[1]] - junctions[lines[0]])
        for share in (1 / 3, 2 / 3)
    ]
    places = (
        np.vstack([junctions, *(evenly + 400 * random.randn(*evenly.shape) for evenly in between)])
        + ORIGIN
    )
    inner = len(junctions) + np.arange(2 * lines.shape[1]).reshape(2, -1)
    stops = np.vstack([lines[0], *inner, lines[1]])
    missed = np.where(
        random.rand(lines.shape[1]) < 0.3, (3 * random.rand(lines.shape[1])).astype(int), -1
    )
    campaign, line = np.nonzero(np.arange(len(CAMPAIGNS))[:, None] != missed)
    stations, targets = stops[:-1, line].T.ravel(), stops[1:, line].T.ravel()
    epochs = (np.array(CAMPAIGNS)[campaign] + 0.4 * random.rand(len(line)) - 0.2).round(2).repeat(3)

    heights, rates = 200 + 40 * np.sin(places @ (1, 0.6) / 2e4), true_rates(places)
    lengths = (1.15 * np.linalg.norm(places[targets] - places[stations], axis=1)).round(-1)
    values = (heights[targets] - heights[stations]) + (rates[targets] - rates[stations]) * (
        epochs - 2000
    )
    values += Instrument().levelling * np.sqrt(lengths / 1e3) * random.randn(len(values))
    first = np.arange(len(places)) == 0
    coordinates = np.column_stack([places.round(), np.where(first, heights.round(3), np.nan)])
    points = Points.of([f"BM{at + 1}" for at in range(len(places))], coordinates, FIXED * first)
    observations = Observations.of(
        kinds.DH, stations, targets, values=values.round(5), lengths=lengths
    )
    return LevellingSample(
        Network(points, observations), epochs, np.where(first, rates.round(5), np.nan)
    )


def true_heights(places: Floats) -> Floats:
    """(n,) in metres at (n, 2) places: a branching range with three summits, over 3 × 2 km."""
    e, n = (places - ORIGIN).T / 1e3
    crest = 1.05 + 0.25 * np.sin(1.9 * e)
    spurs = 1 + 0.33 * np.sin(8.5 * e + 2.2 * np.sin(2.3 * n)) * np.tanh(3 * np.abs(n - crest))
    tops = 1 + 0.17 * np.cos(6.1 * (e - 0.45))
    return 310 + 190 * tops * np.exp(-(((n - crest) / (0.62 * spurs)) ** 2)) + 14 * e


def spot_heights(seed: int = 1) -> Floats:
    """(n, 3): e, n and h in metres, with 0.1 m of noise."""
    random = np.random.RandomState(seed)
    places = _jittered(42, 30, 70, random).round(1) + ORIGIN
    return np.column_stack(
        [places, (true_heights(places) + 0.1 * random.randn(len(places))).round(2)]
    )


def control_network(seed: int = 2) -> Network:
    """Directions and distances in a local grid, with a blunder of 4 cm in one distance."""
    random = np.random.RandomState(seed)
    places = _jittered(4, 3, 450, random).round(3) + 1000
    _, codes, ends = along_sights(_sides(places, 800), 0)
    roles = FIXED * np.isin(np.arange(len(places)), (0, 2, 10))
    points = Points.of([str(101 + at) for at in range(len(places))], places, roles)
    network = Network(points, Observations.of(codes, *ends))
    sds = Instrument().sds(network.observations, points.coordinates)
    values = simulated(network.with_observations(sds=sds), random).observations.values
    values[np.flatnonzero(codes == kinds.DISTANCE.code)[10]] += 0.04
    rough = np.where(points.roles == FIXED, points.coordinates, points.coordinates.round())
    return network.with_points(coordinates=rough).with_observations(values=values.round(7))


def site_heights(places: Floats) -> Floats:
    """(n,) in metres at (n, 2) places: a knoll beside a shallow valley."""
    e, n = (places - 1000).T / 100
    return 12 + 9 * np.exp(-((e - 0.3) ** 2 + (n - 0.2) ** 2) / 0.7) + 1.5 * np.sin(1.6 * e - n)


def field_survey(stations: int = 6, details: int = 60, seed: int = 3) -> Network:
    """A closed traverse in two rounds of both faces, and so many detail points that are each shot
    once. Two stations are control, and the points have their true coordinates. A sight is three
    rows: its direction, zenith angle and slope distance."""
    random, ring = np.random.RandomState(seed), np.arange(stations)
    spokes = 20 * stations * np.exp(2j * np.pi * (ring + 0.3 * random.rand(stations)) / stations)
    # A sunflower's pattern spreads any number of points evenly.
    seeds = np.arange(details) + 0.5
    spots = 17 * stations * (seeds / max(details, 1)) ** 0.5 * np.exp(2.39996j * seeds)
    every = np.r_[spokes, spots + random.randn(details) + 1j * random.randn(details)]
    places = np.column_stack([1.3 * every.real, every.imag]) + 1000
    ids = [*(f"T{at + 1}" for at in ring), *(str(101 + at) for at in range(details))]
    coordinates = np.column_stack([places, site_heights(places)]).round(3)
    points = Points.of(ids, coordinates, FIXED * (np.arange(len(ids)) < 2))
    features = np.array(["GROUND", "GROUND", "GROUND", "TREE", "ROCK"], object)
    points.codes[:] = np.r_[["PEG"] * stations, features[(5 * random.rand(details)).astype(int)]]

    turns = np.tile([-1, 1, 1, -1], 2)  # backsight and foresight, then back in the second face
    nearest = spatial.cKDTree(places[:stations]).query(places[stations:])[1]
    at = np.r_[ring.repeat(len(turns)), nearest]
    to = np.r_[((ring[:, None] + turns) % stations).ravel(), stations + np.arange(details)]
    second = np.r_[np.tile([False, False, True, True], 2 * stations), np.zeros(details, bool)]
    at, to, second = (
        column[np.argsort(at, kind="stable")].repeat(3) for column in (at, to, second)
    )
    observations = Observations.of(
        np.tile([kinds.DIRECTION.code, kinds.ZENITH.code, kinds.SLOPE.code], len(at) // 3),
        at,
        to,
        instrument_heights=(1.4 + 0.3 * random.rand(stations)).round(3)[at],
        target_heights=np.where(to < stations, 1.5, 2.0),
    )
    sds = 0.9 * Instrument().sds(observations, coordinates)
    network = simulated(Network(points, replace(observations, sds=sds)), random)
    values, circle = network.observations.values, 2 * np.pi
    aimed, raised = observations.are(kinds.DIRECTION), observations.are(kinds.ZENITH)
    values = np.where(second & raised, circle - values, values + np.pi * (second & aimed))
    values += ARCSECOND * (1.5 * aimed * (1 - 2 * second) - raised)  # collimation and index errors
    return network.with_observations(values=np.where(aimed, values % circle, values))
