"""Rows that belong together, by labels that count from 0."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Indices, Mask


def labels_of(*columns: Array) -> Indices:
    """(rows,): equal where all the columns are, and rising with the first column.

    >>> labels_of(np.array([5, 2, 5, 5]), np.array([0, 0, 1, 0])).tolist()
    [1, 0, 2, 1]
    """
    order = np.lexsort(columns[::-1])
    changes = np.any([column[order][1:] != column[order][:-1] for column in columns], axis=0)
    labels = np.zeros(len(order), int)
    labels[order[1:]] = np.cumsum(changes)
    return labels


def firsts_of(labels: Indices) -> Indices:
    """(groups,): the first row of each."""
    return np.unique(labels, return_index=True)[1]


def earlier(labels: Indices) -> Indices:
    """(rows,): the row before it in its group, or −1."""
    order, before = np.argsort(labels, kind="stable"), np.full(len(labels), -1)
    same = labels[order[1:]] == labels[order[:-1]]
    before[order[1:][same]] = order[:-1][same]
    return before


def ranks_in(labels: Indices) -> Indices:
    """(rows,): how many of its group come before it."""
    order, ranks = np.argsort(labels, kind="stable"), np.zeros(len(labels), int)
    ranks[order] = np.arange(len(labels)) - np.searchsorted(labels[order], labels[order])
    return ranks


def means_of(labels: Indices, values: Floats, count: int = 0) -> Floats:
    """(groups,), at least `count`: of the values that are not NaN; NaN without any."""
    known = ~np.isnan(values)
    sizes = np.bincount(labels, known, count)
    return np.bincount(labels, np.where(known, values, 0), count) / np.where(sizes, sizes, np.nan)


def largest_of(labels: Indices, values: Floats, count: int) -> Floats:
    """(count,): of the values that are not NaN; NaN without any."""
    largest, order = np.full(count, np.nan), np.argsort(values)[: (~np.isnan(values)).sum()]
    largest[labels[order]] = values[order]  # of repeated assignments the last holds
    return largest


def medians_of(labels: Indices, values: Floats, count: int) -> Floats:
    """(count,): NaN for a group without rows."""
    sizes, ordered = np.bincount(labels, minlength=count), values[np.lexsort([values, labels])]
    starts, padded = np.cumsum(sizes) - sizes, np.append(ordered, np.nan)
    middles = padded[starts + (sizes - 1).clip(0) // 2] + padded[starts + sizes // 2]
    return np.where(sizes > 0, middles / 2, np.nan)


def quantiles_of(labels: Indices, values: Floats, count: int, share: float) -> Floats:
    """(count,): the value that this share of each group lies below; NaN for an empty one."""
    sizes, ordered = np.bincount(labels, minlength=count), values[np.lexsort([values, labels])]
    rows = np.cumsum(sizes) - sizes + (share * sizes).astype(np.int64)
    return np.where(sizes > 0, np.append(ordered, np.nan)[rows], np.nan)


def best_of_each(labels: Indices, eligible: Mask, *merits: Floats | Indices | Mask) -> Indices:
    """Of each group, the eligible row that is highest in the first merit, then in the next."""
    rows = np.flatnonzero(eligible)
    order = rows[np.lexsort([-1.0 * merit[rows] for merit in merits[::-1]])]
    return order[firsts_of(labels[order])]
