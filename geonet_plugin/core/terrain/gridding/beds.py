"""The beds of a network of streams: which way each line flows, and heights that never rise."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, Mask
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.groups import best_of_each, largest_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.neighbours import nearest
from geonet_plugin.core.scipy_modules import csgraph, sparse

SNAP = 1.5  # cells: an end joins another line so near
DIVIDE = 0.25  # of a network's relief: an end behind so high a rise is an outlet of its own


def downhill(streams: Lines, floors: Floats) -> Floats:
    """(vertices,): the heights of the streams' close-set vertices, with each rise cut down.

    `floors` are (vertices,) levels of lakes, else −inf: nothing upstream of one is lower.
    """
    z, count = streams.points[:, 2], len(streams.points)
    starts = np.delete(np.arange(count), streams.offsets[1:] - 1)
    along, joints = np.array([starts, starts + 1]), _joints(streams)
    forward = _forward(streams, along, joints)[streams.owners[starts]]
    flow = np.hstack([np.where(forward, along, along[::-1]), joints, joints[::-1]])
    beds = _least_upstream(z, flow)
    if np.isfinite(floors).any():
        beds = np.maximum(beds, -_least_upstream(-np.maximum(floors, beds.min()), flow[::-1]))
    return beds


def _joints(streams: Lines) -> Indices:
    """(2, joints): a line's end, and the nearest vertex of another line."""
    ends = np.concatenate([streams.offsets[:-1], streams.offsets[1:] - 1])
    owners = np.append(streams.owners, -1)
    found = nearest(streams.points[:, :2], streams.points[ends, :2], 12, SNAP)[1]
    other = (owners[found] != owners[ends, None]) & (owners[found] >= 0)
    joined = np.flatnonzero(other.any(axis=1))
    return np.array([ends[joined], found[joined, other[joined].argmax(axis=1)]])


def _forward(streams: Lines, along: Indices, joints: Indices) -> Mask:
    """(lines,): whether each is drawn towards its network's outlet. People draw them either way,
    and a short line's own fall is lost in the DEM's error."""
    z, count = streams.points[:, 2], len(streams.points)
    first, last = streams.offsets[:-1], streams.offsets[1:] - 1
    edges = np.hstack([along, joints])
    networks, edges = pieces_of(count, edges), np.hstack([edges, edges[::-1]])
    total = networks.max() + 1
    relief = (largest_of(networks, z, total) + largest_of(networks, -z, total))[networks] + 1e-9
    lengths = np.abs(z[edges[0]] - z[edges[1]]) + 0.01 * relief[edges[0]] / count

    def effort(outlets: Indices) -> Floats:
        """A vertex's height, plus twice the climbs on its easiest way down to an outlet."""
        return _least_sums(edges, lengths, outlets, z[outlets], count)

    ends, other_ends = np.concatenate([last, first]), np.concatenate([first, last])
    free = ~np.isin(ends, joints[0])
    lowest = ends[best_of_each(networks[ends], np.ones(len(ends), bool), free, -z[ends])]
    climbs = (effort(lowest) - z)[ends] / 2
    beyond = ends[free & (climbs > DIVIDE * relief[ends]) & (z[ends] < z[other_ends])]
    efforts = effort(np.union1d(lowest, beyond))
    return efforts[last] <= efforts[first]


def _least_upstream(values: Floats, flow: Indices) -> Floats:
    """(vertices,): the least value among each and all that reach it along the (2, n) edges."""
    count = len(values)
    return np.minimum(
        _least_sums(flow, np.zeros(flow.shape[1]), np.arange(count), values, count), values
    )


def _least_sums(
    edges: Indices, lengths: Floats, starts: Indices, values: Floats, count: int
) -> Floats:
    """(count,): the least sum of a start's value and the length of a way from it."""
    least, edges = values.min(), np.hstack([edges, [np.full(len(starts), count), starts]])
    lengths = np.concatenate([lengths, values - least]) + 1e-300  # 0 would be no edge
    graph = sparse.csr_matrix((lengths, tuple(edges.astype(np.int32))), (count + 1, count + 1))
    return csgraph.dijkstra(graph, indices=[count])[0, :count] + least
