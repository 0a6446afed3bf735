"""A network from its tables of points, observations and correlations."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices, pair_keys
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import FIXED, FREE, NONE, ROLES, Network, Observations, Points
from geonet_plugin.core.network.units import AngleUnit
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.columns import (
    FACE_WORDS,
    KIND_WORDS,
    LENGTH_UNITS,
    ROLE_WORDS,
    UNSTATED,
    USE_WORDS,
    length_units,
)
from geonet_plugin.formats.network.values import read_sds, read_values
from geonet_plugin.formats.tables.columns import Cells
from geonet_plugin.formats.tables.vocabulary import plain_name

AXES = "enh"
PLAIN_AXES = Axes()


@dataclass(frozen=True)
class PointTable:
    points: Points
    sds: Floats  # of each coordinate that is weighted control; else NaN


def read_points(cells: Cells, places: Floats | None = None, axes: Axes = PLAIN_AXES) -> PointTable:
    """`places` are the rows of x, y and z of a layer's geometry, which comes before e and n.
    Both lie along the `axes` of its CRS."""
    cells.require("id")
    ids = cells.texts("id")
    if "" in ids:
        raise cells.error(ids.index(""), "id", tr("is empty. Give every point an id."))
    if len(set(ids)) < len(ids):
        twice = Counter(ids).most_common(1)[0][0]
        rows = listed(row for row, name in zip(cells.rows, ids) if name == twice)
        message = tr("{source}: the id '{id}' is given twice, in rows {rows}. Keep one of them.")
        raise InputError(message.format(source=cells.source, id=twice, rows=rows))

    coordinates = _coordinates(cells, places, axes)
    role, role_h = (
        cells.choices(column, ROLE_WORDS, listed(ROLES)) for column in ("role", "role_h")
    )
    role = np.where(role == UNSTATED, FREE, role)
    # A point fixed in plan that has no height cannot be meant as fixed in height, nor the reverse.
    known = ~np.isnan(coordinates)
    inherited = np.where((role == FIXED) & ~known[:, 2] & known[:, 0], FREE, role)
    role_h = np.where(role_h == UNSTATED, inherited, role_h)
    roles = np.column_stack([role, role, role_h])

    sds = np.column_stack([cells.measures(f"sd_{axis}", "mm", LENGTH_UNITS) for axis in AXES])
    for wrong, fault in (
        (sds < 0, tr("is negative. Correct it, or leave the cell empty.")),
        ((sds > 0) & ~known, tr("belongs to a coordinate that is not given. Give that too.")),
    ):
        if wrong.any():
            row, axis = np.argwhere(wrong)[0]
            raise cells.error(row, f"sd_{AXES[axis]}", fault)
    roles = np.select([(sds == 0) & known, (sds > 0) & (roles == FIXED)], [FIXED, FREE], roles)
    points = Points.of(ids, coordinates, roles, _orders(cells))
    if cells.found.get("code") != cells.found["id"]:
        points = replace(points, codes=np.array(cells.texts("code"), object))
    return PointTable(points, np.where(sds > 0, sds, np.nan))


def _coordinates(cells: Cells, places: Floats | None, axes: Axes) -> Floats:
    metres = axes.metres
    sizes = {**length_units(metres), "": metres}
    coordinates = np.column_stack(
        [cells.measures(axis, "m" * (axis == "h"), sizes) for axis in AXES]
    )
    if places is not None:
        drawn = ~np.isnan(places[:, 0])
        coordinates[drawn, :2] = places[drawn, :2] * metres
        if "h" not in cells.found and np.nan_to_num(places[:, 2]).any():  # all 0: merely drawn
            coordinates[:, 2] = places[:, 2]
    if (halves := np.isnan(coordinates[:, :2]).sum(axis=1) == 1).any():
        row = int(halves.argmax())
        fault = tr("is empty, but the other coordinate is not. Give both or neither.")
        raise cells.error(row, "e" if np.isnan(coordinates[row, 0]) else "n", fault)
    coordinates[:, :2] = np.column_stack(axes.east_north(*coordinates.T[:2]))
    return coordinates


def refuse_x_and_y(cells: Cells, network: Network) -> None:
    """Where they are the only positions, and positions are needed."""
    unplaced = np.isnan(network.points.coordinates[:, :2]).all() and network.observed[:, :2].any()
    if unplaced and {"x", "y"} <= set(map(plain_name, cells.headers)):
        message = tr(
            "{source} has the columns x and y, and x is north to a surveyor but east in a GIS. "
            "Rename them e and n, or choose the easting and northing in the advanced parameters."
        )
        raise InputError(message.format(source=cells.source))


def _orders(cells: Cells) -> Indices:
    orders = np.nan_to_num(cells.numbers("order"), nan=1)
    if (wrong := (orders % 1 != 0) | (orders < 0) | (orders > 99)).any():
        raise cells.error(int(wrong.argmax()), "order", tr("is no order. Give 1, 2, 3 and so on."))
    return orders.astype(int)


def named_points(observations: Cells) -> set[str]:
    return {name for end in ("station", "target", "backsight") for name in observations.texts(end)}


def with_kind_of_header(cells: Cells) -> Cells:
    """A table of one kind may head its values with it, as in 'from, to, dh'."""
    words = KIND_WORDS if "kind" in cells.found else {**KIND_WORDS, "h": kinds.DH.code}
    codes = {header: words.get(plain_name(header)) for header in cells.unread}
    headers = [header for header, code in codes.items() if code is not None]
    # Beside a height difference, a distance is the length of the line.
    levelled = [header for header in headers if codes[header] == kinds.DH.code]
    if levelled and {codes[header] for header in headers} <= {kinds.DH.code, kinds.DISTANCE.code}:
        headers = levelled
    if "value" in cells.found or len(headers) != 1:
        return cells
    found = {**cells.found, "value": list(cells.headers).index(headers[0])}
    cells = replace(cells, found=found)
    kind = kinds.KINDS[words[plain_name(headers[0])]].name
    return cells if "kind" in found else cells.with_columns(kind=[kind] * len(cells))


def read_network(table: PointTable, cells: Cells, unit: AngleUnit, metres: float = 1.0) -> Network:
    """The table's rows come first among the observations, then the weighted coordinates."""
    cells.require("kind", "station", "target")
    if {"redundancy", "status"} <= set(cells.unread):
        message = tr(
            "{source} holds residuals, which lack sets and heights. Choose the observations."
        )
        raise InputError(message.format(source=cells.source))
    codes = cells.choices("kind", KIND_WORDS, listed((kind.name for kind in kinds.TABLE_KINDS), 20))
    observations = Observations.of(
        codes, 0 * codes, 0 * codes, rows=cells.rows, orders=_orders(cells)
    )
    used = cells.choices("use", USE_WORDS, "1, 0") > 0
    stations, targets, backsights = map(cells.texts, ("station", "target", "backsight"))
    absolute = observations.trait("absolute").tolist()
    turning = observations.trait("has_backsight").tolist()
    stations = [
        own or (far if alone else "") for own, far, alone in zip(stations, targets, absolute)
    ]
    targets = [
        far or (own if alone else "") for own, far, alone in zip(stations, targets, absolute)
    ]
    backsights = [name if needed else "" for name, needed in zip(backsights, turning)]
    for name, ids in (("station", stations), ("target", targets)):
        if "" in ids:
            raise cells.error(ids.index(""), name, tr("is empty. Give the id of a point."))

    numbers = {name: number for number, name in enumerate(table.points.ids)}
    ends = [
        np.array([numbers.setdefault(name, len(numbers)) if name else NONE for name in ids], int)
        for ids in (stations, targets, backsights)
    ]
    files = cells.texts("file")
    setups = _numbered(zip(files, cells.texts("setup")))
    rounds = _numbered(zip(stations, setups.tolist(), cells.texts("set")))
    from_north = observations.are(*kinds.AZIMUTHS)
    angular, lengths = observations.trait("angular"), length_units(metres)
    observations = replace(
        observations,
        stations=ends[0],
        targets=ends[1],
        backsights=ends[2],
        values=read_values(cells, "value", angular, from_north, used, unit, lengths)
        * np.where(observations.are(*kinds.COORDINATES[:2]) & (not cells.unit("value")), metres, 1),
        sds=read_sds(cells, angular, unit),
        sets=np.where(observations.trait("oriented"), rounds, NONE),
        instrument_heights=np.nan_to_num(cells.measures("hi", "m", lengths)),
        target_heights=np.nan_to_num(cells.measures("ht", "m", lengths)),
        lengths=cells.measures("length", "km", lengths),
        used=used,
        faces=_faces(cells) * observations.trait("oriented"),
        setups=setups,
        instruments=np.array(cells.texts("instrument"), object),
        origins=np.array(_origins(files, cells.texts("line")), object),
    )
    given, added = table.points, len(numbers) - len(table.points)
    points = Points.of(
        list(numbers),
        np.pad(given.coordinates, ((0, added), (0, 0)), constant_values=np.nan),
        np.pad(given.roles, ((0, added), (0, 0)), constant_values=FREE),
        np.pad(given.orders, (0, added), constant_values=1),
    )
    coded = np.array(cells.texts("code"), object)
    points.codes[ends[1][coded != ""]] = coded[coded != ""]
    np.copyto(points.codes[: len(given)], given.codes, where=given.codes != "")
    return Network(
        points, Observations.joined(observations, weighted_control(given.coordinates, table.sds))
    )


def _numbered(keys: Iterable[Hashable]) -> Indices:
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys], int)


def _faces(cells: Cells) -> Indices:
    """0 for an unknown word: the zenith angle tells the face as well."""
    words = cells.texts("face")
    faces = {word: FACE_WORDS.get(plain_name(word), 0) for word in set(words)}
    return np.array([faces[word] for word in words], int)


def _origins(files: list[str], lines: list[str]) -> list[str]:
    place = tr("{file}, line {line}")
    return [
        file and line and place.format(file=file, line=line) for file, line in zip(files, lines)
    ]


def weighted_control(coordinates: Floats, sds: Floats) -> Observations:
    points, axes = np.nonzero(sds > 0)
    codes = np.array([kind.code for kind in kinds.COORDINATES])[axes]
    values = {"values": coordinates[points, axes], "sds": sds[points, axes]}
    return Observations.of(codes, points, points, rows=0, **values)


def references(network: Network, ids: list[str]) -> list[str]:
    """How the table of correlations names each observation: `ids` for the table's rows, and
    e:A for the easting of the point A."""
    control = network.observations.take(slice(len(ids), None))
    names = network.points.ids[control.targets]
    return [*ids, *(f"{AXES[axis]}:{name}" for axis, name in zip(control.trait("axis"), names))]


def with_correlations(network: Network, observations: Cells, cells: Cells) -> Network:
    """Observations go by their column 'id', or without one by their position from 1."""
    cells.require("first", "second", "corr")
    positions = [str(row + 1) for row in range(len(observations))]
    names = references(
        network, observations.texts("id") if "id" in observations.found else positions
    )
    counts = Counter(names)
    numbers = {name: at for at, name in enumerate(names) if name and counts[name] == 1}
    pairs = np.array(
        [[numbers.get(name, NONE) for name in cells.texts(c)] for c in ("first", "second")], int
    )
    values = cells.numbers("corr")
    keys = pair_keys(pairs.min(axis=0), pairs.max(axis=0), len(names))
    _, firsts, alike = np.unique(keys, return_index=True, return_inverse=True)
    unknown = tr("names no single observation. Give its id, or e:A for the weighted easting of A.")
    for wrong, column, fault in (
        (pairs[0] == NONE, "first", unknown),
        (pairs[1] == NONE, "second", unknown),
        (pairs[0] == pairs[1], "second", tr("is the first again. Give variances as 'sd'.")),
        (~(np.abs(values) < 1), "corr", tr("is no correlation. Give one between −1 and 1.")),
        (values != values[firsts][alike], "corr", tr("differs from an earlier row. Keep one.")),
    ):
        if wrong.any():
            raise cells.error(int(wrong.argmax()), column, fault)
    return replace(network, pairs=pairs[:, firsts], correlations=values[firsts])


def read_pairs(points: Points, cells: Cells) -> Indices:
    cells.require("station", "target")
    numbers = {name: number for number, name in enumerate(points.ids)}
    columns = ("station", "target")
    pairs = np.array([[numbers.get(name, NONE) for name in cells.texts(c)] for c in columns], int)
    if (pairs == NONE).any():
        column, row = np.argwhere(pairs == NONE)[0]
        raise cells.error(row, columns[column], tr("is not a point of the network. Correct it."))
    return pairs
