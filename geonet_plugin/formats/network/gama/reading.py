"""A Gama file as a network: east, north and clockwise, whatever axes and sense it declares."""

from __future__ import annotations

import itertools
import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, FIXED, FREE, NONE, Network, Observations, Points
from geonet_plugin.core.network.units import DEGREES, GON, MM, AngleUnit
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.gama.document import Handlers, parse
from geonet_plugin.formats.network.xml import FaultError

TAGS = {  # a kind, and the attribute of its default sd
    "direction": (kinds.DIRECTION, "direction-stdev"),
    "angle": (kinds.ANGLE, "angle-stdev"),
    "azimuth": (kinds.AZIMUTH, "azimuth-stdev"),
    "z-angle": (kinds.ZENITH, "zenith-angle-stdev"),
    "distance": (kinds.DISTANCE, "distance-stdev"),
    "s-distance": (kinds.SLOPE, "distance-stdev"),
    "dh": (kinds.DH, ""),
}
CLUSTERS = ("obs", "height-differences", "coordinates", "vectors")
COMPASS = {"e": (0, 1), "w": (0, -1), "n": (1, 1), "s": (1, -1)}  # our axis, and the sign
DMS = re.compile(r"\s*([-+]?)([0-9]{1,9})-([0-9]{1,9})-([0-9]{1,9}(?:\.[0-9]*)?)\s*")
INACTIVE = -1
Attributes = dict[str, str]


@dataclass(frozen=True)
class GamaFile:
    network: Network
    description: str
    a_priori: bool
    confidence: float
    unit: AngleUnit  # of most of its angles
    warnings: list[str]


def read_gama(path: Path, progress: Progress = silent) -> GamaFile:
    reader = _Reader()
    parse(path, Handlers(reader.opened, reader.closed), progress)
    progress(1)
    if not reader.rows:
        raise InputError(tr("{file} has no observations. Choose another.").format(file=path.name))
    return reader.result()


def _text(attributes: Attributes, name: str) -> str:
    if not (text := " ".join(attributes.get(name, "").split())):
        raise FaultError(tr("the attribute '{name}' is missing. Give it.").format(name=name))
    return text


def _number(text: str, name: str) -> float:
    try:
        if abs(number := float(text)) < 1e12 and "_" not in text:
            return number
    except ValueError:
        number = math.nan
    message = tr("'{text}' in '{name}' is not a number or an angle. Correct it.")
    raise FaultError(message.format(text=text[:40], name=name))


def _one_of(attributes: Attributes, name: str, *allowed: str) -> str:
    """The first is the default."""
    if (word := attributes.get(name, allowed[0]).strip()) not in allowed:
        message = tr("'{name}' cannot be '{word}'. Use one of: {words}.")
        raise FaultError(message.format(name=name, word=word[:40], words=", ".join(allowed)))
    return word


class _Reader:
    def __init__(self) -> None:
        self.rows: list[tuple] = []  # kind, ends, value, set, hi, ht, length
        self._sds: list[float] = []
        self._units: list[float] = []  # of each row's sd; negative where its sign was changed
        self._numbers: dict[str, int] = {}
        self._coordinates: list[list[float]] = []
        self._roles: list[list[int]] = []
        self._correlations: list[tuple] = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
        self._description, self._a_priori, self._confidence, self._sigma = "", False, 0.95, 10.0
        self._axes, self._sense = [COMPASS["n"], COMPASS["e"], (2, 1)], 1
        self._defaults: dict[str, list[float]] = {}
        self._cluster, self._inherited, self._first, self._sets = "", {"": ""}, 0, 0
        self._matrix: Attributes = {}
        self._codes = {kind: kind.code for kind in kinds.KINDS}
        self._codes_by_tag = {tag: kind.code for tag, (kind, _) in TAGS.items()}
        self.warnings: list[str] = []

    def opened(self, tag: str, attributes: Attributes) -> None:
        if tag in TAGS:
            self._observation(tag, attributes)
        elif tag in CLUSTERS:
            self._cluster, self._inherited, self._first = tag, attributes, len(self.rows)
            self._sets += 1
        elif tag == "point":
            self._point(attributes)
        elif tag == "vec":
            ends = self._number_of(attributes, "from"), self._number_of(attributes, "to")
            for name, (axis, sign) in zip(("dx", "dy", "dz"), self._axes):
                value = sign * _number(_text(attributes, name), name)
                self._component(kinds.VECTORS[axis], ends, value, sign)
        elif tag == "cov-mat":
            self._matrix = attributes
        elif tag == "points-observations":
            self._defaults = {
                k: [_number(word, k) for word in v.split()] for k, v in attributes.items()
            }
        elif tag == "parameters":
            self._parameters(attributes)
        elif tag == "network":
            axes = _one_of(attributes, "axes-xy", "ne", "sw", "es", "wn", "en", "nw", "se", "ws")
            self._axes[:2] = (COMPASS[letter] for letter in axes)
            sense = _one_of(attributes, "angles", "left-handed", "right-handed")
            self._sense = 1 if sense == "left-handed" else -1

    def closed(self, tag: str, text: str) -> None:
        if tag == "description":
            self._description += text
        elif tag == "cov-mat":
            self._covariances([_number(word, tag) for word in text.split()])
        elif tag in CLUSTERS:
            self._cluster = ""
            if not all(sd > 0 for sd in self._sds[self._first :]):
                message = tr(
                    "an observation in the <{tag}> that ends here has no positive standard "
                    "deviation. Give a stdev, a default or a <cov-mat>."
                )
                raise FaultError(message.format(tag=tag))

    def _parameters(self, attributes: Attributes) -> None:
        if "sigma-act" in attributes:
            self._a_priori = _one_of(attributes, "sigma-act", "aposteriori", "apriori") == "apriori"
        self._sigma = _number(attributes.get("sigma-apr", repr(self._sigma)), "sigma-apr")
        self._confidence = _number(attributes.get("conf-pr", repr(self._confidence)), "conf-pr")
        if not 0 < self._confidence < 1:
            raise FaultError(tr("'conf-pr' must lie between 0 and 1. Correct it."))
        if attributes.keys() & {"latitude", "ellipsoid"}:
            message = tr("The file's latitude and ellipsoid are not applied: the model is flat.")
            self.warnings.append(message)

    def _number_of(self, attributes: Attributes, name: str) -> int:
        number = self._numbers.get(attributes.get(name, ""))
        if number is None:
            number = self._numbers.setdefault(_text(attributes, name), len(self._numbers))
        if number == len(self._roles):
            self._coordinates.append([math.nan] * 3)
            self._roles.append([INACTIVE] * 3)
        return number

    def _point(self, attributes: Attributes) -> None:
        point = self._number_of(attributes, "id")
        if ("x" in attributes) != ("y" in attributes):
            raise FaultError(tr("x and y come together. Give both or neither."))
        for name, (axis, sign) in zip("xyz", self._axes):
            if name in attributes:
                self._coordinates[point][axis] = value = sign * _number(attributes[name], name)
                if self._cluster:
                    self._component(kinds.COORDINATES[axis], (point, point), value, sign)
        for name in ("adj", "fix"):
            if attributes.get(name, "").strip():
                word = _one_of(attributes, name, "xy", "z", "xyz", "XY", "Z", "XYZ", "XYz", "xyZ")
                for letter in word:
                    role = FIXED if name == "fix" else DATUM if letter.isupper() else FREE
                    self._roles[point]["xyz".index(letter.lower())] = role

    def _component(self, kind: kinds.Kind, ends: tuple[int, int], value: float, sign: int) -> None:
        self.rows.append((self._codes[kind], *ends, NONE, value, NONE, 0, 0, math.nan))
        self._sds.append(math.nan)
        self._units.append(sign * MM)

    def _observation(self, tag: str, own: Attributes) -> None:
        (kind, default), given = TAGS[tag], {**self._inherited, **own}
        station, backsight, length = self._number_of(given, "from"), NONE, math.nan
        if kind.has_backsight:
            backsight = self._number_of(given, "to" if "to" in given else "bs")
        target = self._number_of(
            given, "rs" if "rs" in given else "fs" if kind.has_backsight else "to"
        )

        text, unit = given.get("val") or _text(given, "val"), MM
        if kind.angular and (dms := DMS.fullmatch(text)):
            value = math.radians(int(dms[2]) + int(dms[3]) / 60 + float(dms[4]) / 3600)
            value, unit = -value if dms[1] == "-" else value, DEGREES.fine
        else:
            value = _number(text, "val")
            if kind.angular:
                value, unit = value * math.pi / 200, GON.fine
        if kind.angular and not kind.raised and self._sense < 0:
            value, unit = -value, -unit
        if kind.angular:
            value %= math.tau

        if "dist" in given:
            length = _number(given["dist"], "dist")
        if "stdev" in given:
            sd = _number(given["stdev"], "stdev")
        elif kind is kinds.DH:
            sd = self._sigma * math.sqrt(max(length, 0))
        else:
            terms = self._defaults.get(default, [])
            a, b, c = (*terms, *(math.nan, 0, 1)[len(terms) :])[:3]
            sd = a + b * (abs(value) / 1e3 + 1e-30) ** max(min(c, 9), -9) if b else a
        heights = [
            _number(given[name], name) if kind.raised and name in given else 0
            for name in ("from_dh", "to_dh")
        ]
        ends, number = (station, target, backsight), self._sets if kind.oriented else NONE
        self.rows.append((self._codes_by_tag[tag], *ends, value, number, *heights, length * 1e3))
        self._sds.append(sd)
        self._units.append(unit)

    def _covariances(self, numbers: list[float]) -> None:
        count = len(self.rows) - self._first
        size, band = (_number(_text(self._matrix, name), name) for name in ("dim", "band"))
        widths = np.minimum(count - np.arange(count), max(int(band), 0) + 1)
        if size != count or band < 0 or len(numbers) != widths.sum():
            message = tr(
                "<cov-mat> has dim {size:g} and {given} numbers, where its {count} observations "
                "and its band need {needed}. Correct it."
            )
            counts = {"given": len(numbers), "count": count, "needed": widths.sum()}
            raise FaultError(message.format(size=size, **counts))
        starts, values = widths.cumsum() - widths, np.array(numbers)
        if not (values[starts] > 0).all():
            raise FaultError(tr("a variance in <cov-mat> is not positive. Correct it."))
        sds, rows = np.sqrt(values[starts]), np.repeat(np.arange(count), widths)
        self._sds[self._first :] = sds.tolist()
        columns = rows + np.arange(len(rows)) - starts[rows]
        signed = sds * np.sign(self._units[self._first :])
        kept = (rows != columns) & (values != 0)
        rows, columns = rows[kept], columns[kept]
        correlations = values[kept] / signed[rows] / signed[columns]
        self._correlations.append((rows + self._first, columns + self._first, correlations))

    def result(self) -> GamaFile:
        numbers = np.fromiter(itertools.chain.from_iterable(self.rows), float)
        table, roles = numbers.reshape(len(self.rows), -1).T, np.array(self._roles)
        names = ("backsights", "values", "sets", "instrument_heights", "target_heights", "lengths")
        units = np.abs(self._units)
        observations = Observations.of(
            *table[:3], **dict(zip(names, table[3:])), sds=units * self._sds
        )
        for kind, rows in observations.by_kind():
            observations.used[rows] = (
                roles[observations.ends[:, rows, None], kind.axes] != INACTIVE
            ).all(axis=(0, 2))
        roles[:, :2] = np.where(
            np.isnan(self._coordinates)[:, :2] & (roles[:, :2] == INACTIVE),
            roles[:, 2:],
            roles[:, :2],
        )
        points = Points.of(list(self._numbers), self._coordinates, np.maximum(roles, FREE))
        first, second, correlations = map(np.concatenate, zip(*self._correlations))
        network = Network(points, observations, np.array([first, second]), correlations)
        if not observations.used.all():
            message = tr(
                "Left out, as Gama does, because a point in them is neither fixed nor adjusted: "
                "{observations}. Declare the point with 'fix' or 'adj' to use them."
            )
            self.warnings.append(message.format(observations=network.named(~observations.used)))
        unit = GON if (units == GON.fine).sum() > (units == DEGREES.fine).sum() else DEGREES
        description = " ".join(self._description.split())
        return GamaFile(network, description, self._a_priori, self._confidence, unit, self.warnings)
