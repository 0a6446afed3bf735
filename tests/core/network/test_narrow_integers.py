"""On Windows numpy 1 makes 32-bit integers, in which a pair of point numbers wraps."""

import sys
from dataclasses import replace

import numpy as np
import pytest

from benchmarks.network import jittered_grid
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.closures.checking import misclosures
from geonet_plugin.core.network.model import FIXED, NONE, Network, Observations, Points
from geonet_plugin.core.network.start.values import start_values
from geonet_plugin.formats.network.gama.reading import read_gama
from geonet_plugin.formats.network.gama.writing import write_gama

COUNT = 2**17  # so that the keys of the points 32,768 apart would be equal


class NarrowInt(int):
    dtype = np.dtype(np.int32)

    def __new__(cls, *arguments):
        return int(*arguments)


class NarrowNumpy:
    def __getattr__(self, name):
        made = getattr(np, name)
        if name not in ("arange", "array", "full", "indices"):
            return made

        def narrowed(*arguments, **options):
            array = made(*arguments, **options)
            kept = np.int64 in [
                argument
                for argument in (*arguments, *options.values())
                if isinstance(argument, type)
            ]
            kept = kept or (name == "array" and not isinstance(arguments[0], (list, tuple)))
            fits = array.dtype == np.int64 and np.abs(array).max(initial=0) < 2**31
            return array.astype(np.int32) if fits and not kept else array

        return narrowed


@pytest.fixture
def windows(monkeypatch):
    for name, module in list(sys.modules.items()):
        if name.startswith(("geonet_plugin.core", "geonet_plugin.formats.network.gama")):
            monkeypatch.setattr(module, "np", NarrowNumpy(), raising=False)
            monkeypatch.setattr(module, "int", NarrowInt, raising=False)


def scattered(network):
    """The same network among many idle points, and where its own have gone."""
    points, observations = network.points, network.observations
    places = np.arange(len(points)) % 4 * 2**15 + np.arange(len(points)) // 4
    coordinates, roles = np.zeros((COUNT, 3)), np.full((COUNT, 3), FIXED)
    coordinates[places], roles[places] = points.coordinates, points.roles
    ids = np.arange(COUNT).astype(str).astype(object)
    ends = (
        np.where(end == NONE, NONE, places[end]).astype(np.int32)
        for end in (observations.stations, observations.targets, observations.backsights)
    )
    observations = replace(observations, **dict(zip(("stations", "targets", "backsights"), ends)))
    return Network(Points.of(ids, coordinates, roles), observations), places


def vectors():
    """Between all pairs of eight points."""
    truth = np.random.RandomState(0).rand(8, 3) * 1e3
    stations, targets = np.repeat(np.triu_indices(8, 1), 3, axis=1)
    axes = np.arange(len(stations)) % 3
    codes = np.array([kind.code for kind in kinds.VECTORS])[axes]
    values = truth[targets, axes] - truth[stations, axes] + 1e-3 * np.sin(np.arange(len(axes)))
    observations = Observations.of(codes, stations, targets, values=values, sds=0.003)
    return Network(Points.of(list("ABCDEFGH"), truth, FIXED * (np.arange(8) < 2)), observations)


@pytest.mark.parametrize("network", [jittered_grid(4), vectors()], ids=["plane", "vectors"])
def test_start_values_misclosures_and_gama_files(network, tmp_path, request):
    free = network.points.roles != FIXED
    bare = network.with_points(coordinates=np.where(free, np.nan, network.points.coordinates))
    start = start_values(bare)
    found = misclosures(network, network.points.coordinates, 3)

    request.getfixturevalue("windows")
    wide, places = scattered(bare)
    assert wide.observations.stations.dtype == np.int32
    np.testing.assert_allclose(start_values(wide)[places, :2], start[:, :2], atol=0.1)
    wide = scattered(network)[0]
    again = misclosures(wide, wide.points.coordinates, 3)
    assert sorted(again.kinds) == sorted(found.kinds)
    assert again.exceeded.sum() == found.exceeded.sum()
    write_gama(tmp_path / "n.gkf", wide)
    back = read_gama(tmp_path / "n.gkf").network.observations
    np.testing.assert_allclose(np.sort(back.values), np.sort(wide.observations.values), atol=1e-6)
