"""The entries of a field book, in metres and radians. NaN stands for what a file left out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import nan
from typing import NamedTuple

from geonet_plugin.core.network.units import FOOT

# How far stored coordinates are trusted: from a sight, of a station, typed in, or of the control.
COMPUTED, OCCUPIED, KEYED, CONTROL = range(4)


@dataclass(frozen=True)
class Choices:
    """What the user says where a file does not."""

    station: str = ""
    station_code: str = "21"  # of a GSI code line that begins a set-up
    aliases: Mapping[str, str] = field(default_factory=dict)  # the id of each alias
    east_first: bool | None = None
    unit: float | None = None  # of length, in metres
    date: str = ""

    @property
    def foot(self) -> float:
        """For a file that says feet, and not which."""
        return self.unit if self.unit and self.unit != 1 else FOOT


class Row(NamedTuple):
    """One reading."""

    kind: int
    station: str
    target: str
    value: float
    file: str
    line: int
    date: str = ""
    backsight: str = ""
    sd: float = nan
    length: float = nan
    hi: float = nan
    ht: float = nan
    face: int = 0
    set_up: int = 0  # from 1, as is the next; 0 for none
    circle: int = 0
    instrument: str = ""
    code: str = ""
    used: bool = True


class Stored(NamedTuple):
    name: str
    coordinates: tuple[float, float, float]  # e, n, h
    trust: int
    code: str = ""
    sds: tuple[float, float, float] = (nan, nan, nan)  # 0 where the file fixes it


@dataclass
class Circle:
    """One orientation of the horizontal circle: a set."""

    number: int
    station: str
    set_up: int
    turn: float = nan  # from a reading to the azimuth, as the instrument has it
    backsight: Row | None = None  # the reading that was set on it
    targets: set[str] = field(default_factory=set)
    first: Row | None = None  # of its directions that are not plumb
    end: int = 0  # the number of rows in the book after its last
