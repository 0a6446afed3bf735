"""Start values: thinned networks without coordinates, against their adjustment from the truth."""

from __future__ import annotations

import contextlib
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from benchmarks.measuring import DATA
from benchmarks.network import jittered_grid
from geonet_plugin import api
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import Analysis, analyse
from geonet_plugin.core.network.model import DATUM, FIXED, FREE, Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated
from geonet_plugin.core.network.start.fitting import copies, fitted, loose_network
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.formats.network.gama.reading import read_gama
from geonet_plugin.formats.scripting.network import as_it_stands

Random = np.random.RandomState
SURVEYS = {  # the share of the sights to near points that has each kind
    "resections": {kinds.DIRECTION: 0.7},
    "arcs": {kinds.DISTANCE: 0.7},
    "single ties": {kinds.DIRECTION: 0.5, kinds.DISTANCE: 0.3},
    "zenith angles": {kinds.DIRECTION: 0.6, kinds.ZENITH: 0.5},
    "slope distances": {kinds.DIRECTION: 0.7, kinds.SLOPE: 0.8},
    "total station": {kinds.DIRECTION: 0.6, kinds.SLOPE: 0.5, kinds.ZENITH: 0.4},
}


def without_start(network: Network) -> Network:
    points = network.points
    given = np.where(points.roles == FIXED, points.coordinates, np.nan)
    return network.with_points(coordinates=given)


def real_networks() -> Iterator[tuple[str, Network]]:
    """With adjusted coordinates; one of those that differ only in their axes."""
    paths = sorted((DATA / "networks").glob("*/*.gkf"))
    found = {path.stem: read_gama(path).network for path in paths}
    tables = (
        DATA / "field" / "cases" / f"modane.{name}.csv" for name in ("points", "observations")
    )
    found["modane"] = as_it_stands(api.read_network(*tables, angle_unit="gon")).network
    distinct = {
        (each.observations.kinds.tobytes(), each.points.roles.tobytes()): name
        for name, each in found.items()
        if each.observations.are(*kinds.BEARINGS, kinds.DISTANCE, kinds.SLOPE).any()
    }
    for name in distinct.values():
        network = found[name].only(found[name].observations.used)
        yield name, network.with_points(coordinates=analyse(network).coordinates)


def survey(shares: dict[kinds.Kind, float], count: int, random: Random) -> Network:
    """Scattered points in hills, four of them fixed, with sights to their six nearest."""
    places = random.rand(count, 3) * (150 * count**0.5, 150 * count**0.5, 60)
    targets = cKDTree(places[:, :2]).query(places[:, :2], 7)[1][:, 1:].ravel()
    stations, parts = np.arange(count).repeat(6), []
    for kind, share in shares.items():
        rows = random.rand(len(targets)) < share
        sd = 1e-5 if kind.angular else 0.002
        parts.append(Observations.of(kind, stations[rows], targets[rows], sds=sd))
    points = Points.of([f"P{at}" for at in range(count)], places, FIXED * (np.arange(count) < 4))
    return simulated(Network(points, Observations.joined(*parts)), random)


def traverse(legs: int, random: Random) -> Network:
    """Winding between two fixed ends, without a bearing, and read in two sets."""
    places = np.cumsum(80 * np.exp(1j * np.cumsum(0.3 * random.randn(legs + 1))))
    at = np.arange(legs)
    stations, targets = np.r_[at, at + 1], np.r_[at + 1, at]
    parts = [
        Observations.of(kinds.DIRECTION, stations, targets, sets=2 * stations + turn, sds=5e-5)
        for turn in (0, 1)
    ]
    parts.append(Observations.of(kinds.DISTANCE, at, at + 1, sds=0.005))
    roles = FIXED * np.isin(np.arange(legs + 1), (0, legs))
    points = Points.of([f"P{at}" for at in range(legs + 1)], np.c_[places.real, places.imag], roles)
    return simulated(Network(points, Observations.joined(*parts)), random)


def thinned(network: Network, random: Random) -> Network:
    """With less control or none, and without some rows, some sights, or a kind."""
    observations, roles = network.observations, network.points.roles.copy()
    control = random.choice(["all", "least", "none"], p=[0.5, 0.3, 0.2])
    kept = ~observations.trait("absolute") | (control == "all")
    if control != "all":
        roles[:] = DATUM if control == "none" else FREE
        roles[random.permutation(len(roles))[: 2 * (control == "least")]] = FIXED
    lots = random.rand(len(observations))
    if random.rand() < 0.4:
        sights = observations.stations * len(roles) + observations.targets
        lots = lots[np.unique(sights, return_inverse=True)[1]]
    kept &= lots >= random.uniform(0, 0.5)
    if random.rand() < 0.3:
        kept &= observations.kinds != random.choice(observations.kinds)
    network = network.with_points(roles=roles).only(kept)
    for _ in range(3):  # a point that hangs on too few observations would end every large case
        sets = network.observations.sets
        network = network.only((sets < 0) | (np.bincount(sets + 1)[sets + 1] > 1))
        ends, needed = network.observations.ends, network.observed & (roles != FIXED)
        rows = np.bincount(np.r_[ends[0], ends[1], ends[2, ends[2] != ends[1]]], None, len(roles))
        network = network.only((rows >= needed.sum(axis=1))[ends].all(axis=0))
    return network


def blundered(network: Network, random: Random) -> Network:
    """An angle is off by up to half a circle, or a length by up to half of itself."""
    values, row = network.observations.values.copy(), random.randint(len(network.observations))
    turns = network.observations.are(*kinds.BEARINGS)[row]
    values[row] += random.uniform(-0.5, 0.5) * (2 * np.pi if turns else values[row])
    return network.with_observations(values=values)


def cases(seed: int, draws: int) -> Iterator[tuple[str, str, Network]]:
    random = Random(seed)
    for name, network in real_networks() if DATA.exists() else ():
        yield "real", name, network
        for _ in range(draws):
            yield "real", name, thinned(network, random)
        for _ in range(draws // 5):
            yield "blunder", name, blundered(network, random)
    for _ in range(draws):
        for name, shares in SURVEYS.items():
            yield "made up", name, survey(shares, random.choice([8, 15, 30, 60]), random)
        yield "made up", "traverse", traverse(random.randint(10, 400), random)
        yield "blunder", "grid", blundered(jittered_grid(6, random.randint(999)), random)


def apart(one: Analysis, coordinates: Floats) -> bool:
    """By over 5 cm, after whatever motion a free network allows."""
    observed = one.network.observed
    first, second = (np.where(observed, each, 0) for each in (one.coordinates, coordinates))
    if not one.adjustment.problem.datum.defect:
        return np.abs(first - second).max() > 0.05
    here, there = (each[observed[:, 0], :2] @ (1, 1j) for each in (first, second))
    here, there = here - here.mean(), there - there.mean()
    images = (
        (there,) if one.network.observations.are(*kinds.BEARINGS).any() else (there, there.conj())
    )
    gaps = (here - z * np.vdot(z, here) / (np.vdot(z, z) + 1e-9) for z in images)
    rises = (first - second)[observed[:, 2], 2]
    scaled = one.network.observations.are(kinds.SLOPE, kinds.DISTANCE).any()
    return min(np.abs(gap).max() for gap in gaps) > 0.05 or (
        scaled and np.abs(rises - rises[:1]).max(initial=0) > 0.05
    )


def has_rival(truth: Analysis, random: Random) -> bool:
    """Whether points thrown off the truth come to rest in a second solution that fits as well."""
    network, places = truth.network, truth.coordinates
    free, tries = (
        network.observed & (network.points.roles != FIXED),
        2 * (1500 // max(len(places), 30)),
    )
    many = copies(loose_network(network.observations, places, free), tries)
    starts, plan = np.tile(places, (tries, 1, 1)), places[:, :2] @ (1, 1j)
    size = np.nanstd(plan) * 10 ** random.uniform(-1, 0.5, (tries, 1, 1))
    thrown = random.rand(tries, len(places), 1) < random.rand(tries, 1, 1) ** 2
    starts += size * thrown * random.randn(*starts.shape)
    # Every other start is mirrored in a line through two points, as a whole or on one side.
    odds = network.observed[:, 0] * (0.1 + ~free[:, 0])
    one, other = plan[random.choice(len(plan), (2, tries // 2, 1), p=odds / odds.sum())]
    along = np.exp(1j * np.angle(other - one))
    turned = (plan - one) / along
    flipped = (turned.imag > 0) | (random.rand(tries // 2, 1) < 0.5)
    mirrored = one + along * np.where(flipped, turned.conj(), turned)
    starts[1::2] = np.stack(np.broadcast_arrays(mirrored.real, mirrored.imag, places[:, 2]), axis=2)
    many = many.with_points(coordinates=np.where(free, starts, places).reshape(-1, 3))
    ends, costs = fitted(many, np.arange(tries).repeat(len(places)), lambda: None, 30)
    ends, limit = ends.reshape(starts.shape), 2 * truth.adjustment.chi2 + 25
    for end in ends[costs < limit]:
        if apart(truth, end):
            with contextlib.suppress(InputError):
                rival = analyse(network.with_points(coordinates=end))
                sides = np.nan_to_num(np.subtract(*rival.coordinates[rival.pairs]))
                sound = rival.adjustment.chi2 < limit and np.abs(sides).max(axis=1).min() > 0.1
                if sound and apart(truth, rival.coordinates):
                    return True
    return False


def outcome(network: Network, truth: Analysis) -> str:
    try:
        found = analyse(without_start(network))
    except InputError as error:
        return "refused" if "do not give one" in str(error) else "not converged"
    return "wrong" if apart(truth, found.coordinates) else "right"


def main(folder: Path) -> None:
    counts: dict[str, Counter[str]] = {}
    for group, _, network in cases(seed=0, draws=20):
        try:
            truth = analyse(network)
        except InputError:
            continue
        if group != "blunder" and has_rival(truth, Random(0)):
            group = "two solutions"
        counts.setdefault(group, Counter())[outcome(network, truth)] += 1
    for group, count in counts.items():
        print(f"{group}:", ", ".join(f"{number} {name}" for name, number in count.most_common()))
    network, start = without_start(jittered_grid(317)), time.perf_counter()
    start_values(network)
    print(f"{len(network.points):,} points: {time.perf_counter() - start:.1f} s")
