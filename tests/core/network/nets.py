"""Small networks, and an independent dense least-squares solution of them."""

import json
from pathlib import Path

import numpy as np
import pytest

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, FREE, Network, Observations, Points
from geonet_plugin.core.network.simulation import simulated

SHARED = Path(__file__).parents[4] / "shared" / "data" / "networks"
KIND = {kind.name: kind for kind in kinds.KINDS}
gama_files = pytest.mark.parametrize(
    "path", sorted((SHARED / "gama").glob("*.gkf")), ids=lambda path: path.stem
)


def build(places, sights, fixed="", role=FREE, seed=None, **columns):
    """`places` by one-letter id; `sights` such as {"distance": "AB BC", "angle": "ACB"}, each
    of station, target and backsight. With a seed the values are noisy."""
    ids = list(places)
    rows = [(KIND[kind], word) for kind, words in sights.items() for word in words.split()]
    ends = [[ids.index(word[at]) if at < len(word) else -1 for _, word in rows] for at in range(3)]
    columns = {"sds": [1e-5 if kind.angular else 0.002 for kind, _ in rows], **columns}
    observations = Observations.of(
        [kind.code for kind, _ in rows], *ends[:2], backsights=ends[2], **columns
    )
    points = Points.of(
        ids, list(places.values()), [FIXED if name in fixed else role for name in ids]
    )
    return simulated(
        Network(points, observations), None if seed is None else np.random.RandomState(seed)
    )


def without_start(network):
    points = network.points
    return network.with_points(
        coordinates=np.where(points.roles == FIXED, points.coordinates, np.nan)
    )


def all_pairs(ids):
    return " ".join(a + b for a in ids for b in ids if a != b)


def check_against_gama(path, results, points):
    """`points` has the columns of the output layer."""
    answer = json.loads(path.with_suffix(".json").read_text())
    assert (results["DOF"], results["DEFECT"]) == (answer["dof"], answer["defect"])
    assert results["CHI2"] == pytest.approx(answer["chi2"], rel=1e-3, abs=1e-6)
    rows = {name: row for row, name in enumerate(points["id"])}
    for name, expected in answer["points"].items():
        for column, value in expected.items():
            tolerance = 5e-5 if column in ("e", "n", "h") else 0.01 + 0.002 * value
            assert abs(points[column][rows[name]] - value) <= tolerance, (name, column)
