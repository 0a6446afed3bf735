"""A network as a Gama file. Its x is north: with other axes Gama mistakes signs in covariances."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from geonet_plugin.core.arrays import Indices, Mask, Matrix, Texts, modulo, offsets_of, pair_keys
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.groups import ranks_in
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, FIXED, NONE, Network, Observations
from geonet_plugin.core.network.units import GON
from geonet_plugin.core.network.weights import correlation_matrix
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.scipy_modules import sparse
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.gama.document import NAMESPACE
from geonet_plugin.formats.network.gama.reading import CLUSTERS, TAGS

OBS, LEVELLING, COORDINATES, VECTORS = range(4)  # positions in CLUSTERS
TAG_OF = {kind.code: tag for tag, (kind, _) in TAGS.items()} | {kinds.GRID_AZIMUTH.code: "azimuth"}


def write_gama(
    path: Path,
    network: Network,
    a_priori: bool = False,
    confidence: float = 0.95,
    progress: Progress = silent,
) -> None:
    """Of used observations that all have a standard deviation."""
    observations = network.observations
    _refuse(network, observations.are(kinds.OFFSET), tr("Gama has no offsets"))
    _refuse(network, observations.sds == 0, tr("Gama cannot hold an observation with sd 0"))
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(
            f'<?xml version="1.0" encoding="UTF-8"?>\n<gama-local xmlns="{NAMESPACE}">\n'
            '<network axes-xy="ne" angles="left-handed">\n'
            f'<parameters sigma-apr="1" conf-pr="{confidence:.10g}" '
            f'sigma-act="{"apriori" if a_priori else "aposteriori"}"/>\n<points-observations>\n'
        )
        file.writelines(line + "\n" for line in _clusters(network, progress))
        # Last, or observed coordinates would overwrite the approximate ones.
        file.writelines(line + "\n" for line in _points(network))
        file.write("</points-observations>\n</network>\n</gama-local>\n")


def _refuse(network: Network, flags: Mask, cause: str) -> None:
    if flags.any():
        message = tr("{cause}: {observations}. Change these, or set their 'use' to 0.")
        raise InputError(message.format(cause=cause, observations=network.named(flags)))


def _tag(name: str, **attributes: object) -> str:
    texts = {
        k.rstrip("_"): f"{v:.15g}" if isinstance(v, float) else str(v)
        for k, v in attributes.items()
    }
    if bad := next(
        (text for text in texts.values() if re.search("[\0-\x1f\ufffe\uffff]", text)), None
    ):
        raise InputError(tr("XML cannot hold the id {id}. Rename the point.").format(id=repr(bad)))
    return f"<{name} " + " ".join(f'{k}="{html.escape(v)}"' for k, v in texts.items()) + "/>"


def _points(network: Network) -> Iterator[str]:
    points = network.points
    for name, (e, n, h), roles, observed in zip(
        points.ids, points.coordinates.tolist(), points.roles.tolist(), network.observed.tolist()
    ):
        attributes = {k: v for k, v in zip("xyz", (n, e, h)) if v == v}
        if any(observed[:2]) and roles[0] != roles[1]:
            message = tr("Gama cannot fix one coordinate of {point} alone. Give it a small sd.")
            raise InputError(message.format(point=name))
        for letters, axis in (("xy", 0), ("z", 2)):
            fixed = roles[axis] == FIXED
            if (letters[0] in attributes) if fixed else any(observed[axis : axis + 2]):
                key = "fix" if fixed else "adj"
                word = letters.upper() if roles[axis] == DATUM else letters
                attributes[key] = attributes.get(key, "") + word
        yield _tag("point", id=name, **attributes)


def _elements(network: Network, containers: Indices) -> Indices:
    """The XML element of each observation: components of one vector or position share theirs."""
    observations, count = network.observations, len(network.points)
    axes = observations.trait("axis")
    joint = (containers == VECTORS) | ((containers == COORDINATES) & (axes < 2))
    keys = pair_keys(
        pair_keys(containers, observations.stations, count), observations.targets, count
    )
    # The second vector between two points takes the second of each component.
    repeats = ranks_in(3 * keys + axes)
    labels = np.where(
        joint, [keys, repeats], [np.full(len(observations), NONE), np.arange(len(observations))]
    )
    _, firsts, numbers, sizes = np.unique(
        labels, return_index=True, return_inverse=True, return_counts=True, axis=1
    )
    numbers = numbers.ravel()
    incomplete = joint & (sizes[numbers] != np.where(containers == VECTORS, 3, 2))
    _refuse(network, incomplete, tr("Gama takes only whole vectors, and e with n"))
    return firsts[numbers]


def _clusters(network: Network, progress: Progress) -> Iterator[str]:
    observations, rows = network.observations, np.arange(len(network.observations))
    containers = np.select(
        [
            observations.are(kinds.DH),
            observations.trait("absolute"),
            observations.are(*kinds.VECTORS),
        ],
        [LEVELLING, COORDINATES, VECTORS],
        OBS,
    )
    elements = _elements(network, containers)
    _, firsts, sets = np.unique(observations.sets, return_index=True, return_inverse=True)
    leaders = np.where(observations.sets == NONE, elements, firsts[sets])
    links = np.hstack([network.pairs, [rows, leaders]])
    clusters = pieces_of(len(observations), links)
    # What stands alone joins one cluster of its kind, so that the file stays readable.
    alone = (np.bincount(clusters)[clusters] == 1) & (observations.sets == NONE)
    clusters = np.unique(
        np.where(alone, len(observations) + containers, clusters), return_inverse=True
    )[1]

    order = np.lexsort([np.array([1, 0, 2])[observations.trait("axis")], elements, clusters])
    bounds, correlations = offsets_of(np.bincount(clusters)), correlation_matrix(network).tocsr()
    correlated = np.isin(rows, network.pairs)
    for start, stop in reporting(list(zip(bounds, bounds[1:])), progress):
        members = order[start:stop]
        part, container = observations.take(members), containers[members[0]]
        oriented = part.sets != NONE
        if np.ptp(containers[members]) or len(set(part.sets[oriented])) > 1:
            cause = tr("Gama cannot correlate different sets, or different groups of kinds")
            _refuse(network, np.isin(rows, members) & correlated, cause)
        station = html.escape(network.points.ids[part.stations[oriented.argmax()]])
        yield f'<obs from="{station}">' if oriented.any() else f"<{CLUSTERS[container]}>"
        yield from _observations(network.points.ids, part, container, elements[members])
        if container >= COORDINATES or correlated[members].any():
            sds = sparse.diags(part.sds / GON.error_units(part.trait("angular")))
            yield from _matrix((sds @ correlations[members][:, members] @ sds).tocsr())
        yield f"</{CLUSTERS[container]}>"


def _observations(
    ids: Texts, observations: Observations, container: int, elements: Indices
) -> Iterator[str]:
    if container >= COORDINATES:
        for rows in np.split(np.arange(len(observations)), np.flatnonzero(np.diff(elements)) + 1):
            values, target = observations.values[rows].tolist(), ids[observations.targets[rows[0]]]
            if container == VECTORS:
                parts = dict(zip(("dx", "dy", "dz"), values))
                yield _tag("vec", from_=ids[observations.stations[rows[0]]], to=target, **parts)
            else:
                yield _tag("point", id=target, **dict(zip("xy" if len(rows) > 1 else "z", values)))
        return
    angular = observations.trait("angular")
    values = np.where(
        angular, modulo(GON.numbers(observations.values), GON.turn), observations.values
    ).tolist()
    for row, sd in enumerate((observations.sds / GON.error_units(angular)).tolist()):
        kind, target = kinds.KINDS[observations.kinds[row]], ids[observations.targets[row]]
        given: dict[str, object] = (
            {} if kind.oriented else {"from": ids[observations.stations[row]]}
        )
        given |= (
            {"bs": ids[observations.backsights[row]], "fs": target}
            if kind.has_backsight
            else {"to": target}
        )
        given |= {"val": values[row], "stdev": sd}
        if kind.raised:
            given |= {
                "from_dh": observations.instrument_heights[row],
                "to_dh": observations.target_heights[row],
            }
        if kind is kinds.DH and observations.lengths[row] > 0:
            given["dist"] = observations.lengths[row] / 1e3
        yield _tag(TAG_OF[observations.kinds[row]], **given)


def _matrix(covariances: Matrix) -> Iterator[str]:
    upper, size = sparse.triu(covariances, format="coo"), covariances.shape[0]
    band = int((upper.col - upper.row).max())
    banded = np.zeros((size, band + 1))
    banded[upper.row, upper.col - upper.row] = upper.data
    yield f'<cov-mat dim="{size}" band="{band}">'
    for row, numbers in enumerate(banded.tolist()):
        yield " ".join(f"{number:.15g}" for number in numbers[: size - row])
    yield "</cov-mat>"
