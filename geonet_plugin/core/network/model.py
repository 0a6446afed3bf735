"""A network as columns, in metres and radians. Axes are east, north, up; angles run clockwise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from geonet_plugin.core.arrays import Array, ArrayLike, Floats, Indices, Mask, Rows, Texts
from geonet_plugin.core.network.kinds import KINDS, Kind
from geonet_plugin.core.text import listed, tr

ROLES = ("free", "fixed", "datum")
FREE, FIXED, DATUM = range(3)
NONE = -1  # no backsight, or no set
TURNED = -2  # the face of a direction that was read in the second, less half a circle


def _unstated() -> Array:
    return np.zeros(0)


def _filled(table: object, count: int, **blanks: int | str) -> None:
    """Gives the optional columns of a frozen table their length."""
    for name, blank in blanks.items():
        if len(getattr(table, name)) != count or not count:
            object.__setattr__(table, name, np.full(count, blank, object if blank == "" else int))


@dataclass(frozen=True)
class Points:
    ids: Texts
    coordinates: Floats  # (points, 3): e, n, h in metres; NaN where unknown
    roles: Indices  # (points, 3): FREE, FIXED or DATUM
    orders: Indices
    codes: Texts = field(default_factory=_unstated)  # what the surveyor called the feature

    def __post_init__(self) -> None:
        _filled(self, len(self.ids), codes="")

    @classmethod
    def of(
        cls,
        ids: Sequence[str],
        coordinates: ArrayLike,
        roles: ArrayLike = FREE,
        orders: ArrayLike = 1,
    ) -> Points:
        """Heights may be left out, and a role may stand for all of a point's coordinates."""
        ids, count = list(ids), len(ids)
        given = np.array(coordinates, float)
        full = np.full((count, 3), np.nan)
        full[:, : given.shape[-1]] = given
        codes = np.array(roles, int)
        codes = np.broadcast_to(codes[:, None] if codes.ndim == 1 else codes, (count, 3))
        return cls(np.array(ids, object), full, codes.copy(), np.full(count, orders, int))

    def __len__(self) -> int:
        return len(self.ids)

    def named(self, chosen: Rows) -> str:
        """The first few of their ids, for a message."""
        return listed(self.ids[chosen])


@dataclass(frozen=True)
class Observations:
    """Columns of one length. Values and sds are in radians for angular kinds, else in metres."""

    kinds: Indices  # positions in KINDS
    stations: Indices  # positions in the points, as are the next two
    targets: Indices
    backsights: Indices
    values: Floats
    sds: Floats  # NaN: from the instrument; 0: held exactly
    sets: Indices  # the orientation unknown of a direction
    instrument_heights: Floats  # metres over the mark, as are the next
    target_heights: Floats
    lengths: Floats  # of levelling lines, in metres; NaN where unknown
    orders: Indices
    used: Mask
    rows: Indices  # the numbers by which the user finds them; 0 for a point's own coordinates
    faces: Indices = field(default_factory=_unstated)  # of directions: 1, 2 or TURNED; 0 unknown
    setups: Indices = field(default_factory=_unstated)  # tell a station's set-ups apart
    instruments: Texts = field(default_factory=_unstated)  # names, for `Instrument.named`
    origins: Texts = field(default_factory=_unstated)  # the place in an instrument's file

    def __post_init__(self) -> None:
        _filled(self, len(self.kinds), faces=0, setups=0, instruments="", origins="")

    @classmethod
    def of(
        cls,
        kinds: Kind | ArrayLike,
        stations: Indices | Sequence[int],
        targets: Indices | Sequence[int],
        **given: ArrayLike,
    ) -> Observations:
        """Any column may be one value for all. Directions form a set at each station."""
        count = len(stations)
        codes = np.full(count, kinds.code if isinstance(kinds, Kind) else kinds, int)
        oriented = np.array([kind.oriented for kind in KINDS])[codes]
        defaults = {
            "backsights": NONE,
            "values": np.nan,
            "sds": np.nan,
            "sets": NONE,
            "instrument_heights": 0.0,
            "target_heights": 0.0,
            "lengths": np.nan,
            "orders": 1,
            "used": True,
            "rows": 0,
            "faces": 0,
            "setups": 0,
        }
        given = {"sets": stations, "rows": np.arange(count) + 1, **given}
        columns = {
            name: np.full(count, given.get(name, default), type(default))
            for name, default in defaults.items()
        }
        columns["sets"][~oriented] = NONE
        return cls(codes, np.array(stations, int), np.array(targets, int), **columns)

    @classmethod
    def joined(cls, *parts: Observations) -> Observations:
        return cls(
            *(np.concatenate(columns) for columns in zip(*(vars(part).values() for part in parts)))
        )

    def __len__(self) -> int:
        return len(self.kinds)

    def take(self, chosen: Rows) -> Observations:
        return Observations(*(column[chosen] for column in vars(self).values()))

    def are(self, *kinds: Kind) -> Mask:
        """Flags of the rows of any of these kinds."""
        return np.isin(self.kinds, [kind.code for kind in kinds])

    def trait(self, name: str) -> Array:
        """An attribute of each row's kind."""
        return np.array([getattr(kind, name) for kind in KINDS])[self.kinds]

    def by_kind(self) -> list[tuple[Kind, Indices]]:
        """Each kind that occurs, with its rows."""
        present = np.flatnonzero(np.bincount(self.kinds))
        return [(KINDS[code], np.flatnonzero(self.kinds == code)) for code in present]

    @property
    def as_read(self) -> Floats:
        """The values, with each direction in its own face."""
        return self.values + np.pi * (self.faces == TURNED)

    @property
    def ends(self) -> Indices:
        """(3, rows): station, target and backsight; the target again where there is no
        backsight."""
        third = np.where(self.backsights == NONE, self.targets, self.backsights)
        return np.array([self.stations, self.targets, third])


@dataclass(frozen=True)
class Network:
    """A weighted coordinate is an observation too."""

    points: Points
    observations: Observations
    pairs: Indices = field(default_factory=lambda: np.zeros((2, 0), int))  # (2, n) observations
    correlations: Floats = field(default_factory=lambda: np.zeros(0))  # of each pair

    def only(self, kept: Mask) -> Network:
        """With the observations that are flagged."""
        both = kept[self.pairs].all(axis=0)
        pairs = (kept.cumsum() - 1)[self.pairs[:, both]]
        return Network(self.points, self.observations.take(kept), pairs, self.correlations[both])

    def with_observations(self, **columns: Array) -> Network:
        """A copy with these columns of the observations replaced."""
        return replace(self, observations=replace(self.observations, **columns))

    def with_points(self, **columns: Array) -> Network:
        """A copy with these columns of the points replaced."""
        return replace(self, points=replace(self.points, **columns))

    @property
    def observed(self) -> Mask:
        """(points, 3): whether any observation depends on that coordinate."""
        touched = np.zeros((len(self.points), 3), bool)
        ends = self.observations.ends
        for kind, rows in self.observations.by_kind():
            touched[ends[:, rows].reshape(-1, 1), kind.axes] = True
        return touched

    def landmarks(self, most: int) -> Mask:
        """(points,): those to name on a plan. All; or of more than `most` the stations; or none."""
        every = np.ones(len(self.points), bool)
        stations = np.isin(np.arange(len(every)), self.observations.stations)
        return next(flags for flags in (every, stations, ~every) if flags.sum() <= most)

    def describe(self, row: int) -> str:
        """An observation in words, with its row in the user's table."""
        observations, ids = self.observations, self.points.ids
        kind = KINDS[observations.kinds[row]]
        text = kind.wording.format(
            kind=kind.label,
            station=ids[observations.stations[row]],
            target=ids[observations.targets[row]],
            backsight=ids[observations.backsights[row]],
        )
        if not observations.rows[row]:
            return text
        place = f"{observations.rows[row]}; {observations.origins[row]}".removesuffix("; ")
        return tr("{observation} (row {row})").format(observation=text, row=place)

    def named(self, chosen: Rows, most: int = 5) -> str:
        """Observations, by their flags or their positions."""
        rows = np.arange(len(self.observations))[chosen]
        return listed([*map(self.describe, rows[:most]), *rows[most:]], most)
