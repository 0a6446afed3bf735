"""Importing an instrument's file through Processing, and adjusting what comes out."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pytest

from tests.algorithms.running import TEMPORARY, Log, column, opened, run, table

FIELD = Path(__file__).parents[4] / "shared" / "data" / "field"
needs_field_files = pytest.mark.skipif(not FIELD.is_dir(), reason="../shared/data is absent")
FOOT, US_FOOT = 0.3048, 1200 / 3937


def records(layer):
    layer = opened(layer)
    names = layer.fields().names()
    return [dict(zip(names, row)) for row in zip(*(column(layer, name) for name in names))]


def as_table(rows):
    names = {name: None for row in rows for name in row}
    return table(**{name: [row.get(name) for row in rows] for name in names})


def dms(degrees, minutes, seconds):
    return degrees + minutes / 60 + seconds / 3600


@dataclass
class Import:
    results: dict
    log: Log

    def __post_init__(self):
        self.rows = records(self.results["OBSERVATIONS"])
        self.points = {row["id"]: row for row in records(self.results["POINTS"])}
        self.layers = {name: self.results[name] for name in ("POINTS", "OBSERVATIONS")}
        self.counts = self.results["SETUPS"], self.results["SIGHTS"]
        by_line = {}
        for row in self.rows:
            if row["kind"] in ("direction", "zenith", "slope_distance", "distance"):
                by_line.setdefault((row["file"], row["line"]), dict(row))[row["kind"]] = row[
                    "value"
                ]
        self.sights = list(by_line.values())

    def of_kind(self, kind):
        return [row for row in self.rows if row["kind"] == kind]

    def place(self, name):
        return [self.points[name][axis] for axis in "enh"]


def imported(path, **parameters):
    log, outputs = Log(), dict.fromkeys(("OBSERVATIONS", "POINTS"), TEMPORARY)
    return Import(run("importsurvey", log, INPUT=FIELD / path, **outputs, **parameters), log)


def readings(sight):
    return [sight.get(name) for name in ("direction", "zenith", "slope_distance")]


def polar(station, sight, turn=0.0):
    """e, n, h of the target, with the direction as an azimuth less `turn` degrees."""
    hz, zenith, slope = readings(sight)
    level, hz = slope * np.sin(np.radians(zenith)), np.radians(hz + turn)
    rise = slope * np.cos(np.radians(zenith)) + (sight["hi"] or 0) - (sight["ht"] or 0)
    return np.add(station, [level * np.sin(hz), level * np.cos(hz), rise])


def fixed(name, e=None, n=None, h=None):
    roles = {"role": "free" if e is None else "fixed", "role_h": "free" if h is None else "fixed"}
    return {"id": name, "e": e, "n": n, "h": h, **roles}


def adjusted(log=None, **parameters):
    """The results, and e, n, h by id. A list of rows stands for a table."""
    given = {k: as_table(v) if isinstance(v, list) else v for k, v in parameters.items()}
    results = run("adjust", log, **{"OUTPUT": TEMPORARY, **given})
    places = {row["id"]: [row[axis] for axis in "enh"] for row in records(results["OUTPUT"])}
    return results, places
