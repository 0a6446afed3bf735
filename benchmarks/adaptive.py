"""The accuracy of collocation with its defaults, beside the classical field."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.stats import norm

from benchmarks.measuring import DATA
from geonet_plugin.core.arrays import Array
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.movement.analysis import Z_95, FitSettings
from geonet_plugin.core.movement.fields import fit_field
from geonet_plugin.core.movement.fitting.screening import screen
from geonet_plugin.core.movement.horizon import Horizon
from geonet_plugin.core.movement.stations import Stations

# The least 10-fold RMSE, in mm/yr, of a TIN, IDW, PyKrige, GSTools and Verde.
BEST_PEERS = {"alps": 0.560, "carpathians": 0.773, "fennoscandia": 0.267, "yunnan_levelling": 0.390}
DEFAULTS = FitSettings()
BOTH = {"adaptive": DEFAULTS, "classical": FitSettings(adaptive=False)}
Shape = Callable[[Array, Array], Array]  # mm/yr at x and y in km


def bell(peak: float, east: float, north: float, wide: float, long: float = 0) -> Shape:
    return lambda x, y: (
        peak * np.exp(-(((x - east) / wide) ** 2) - ((y - north) / (long or wide)) ** 2)
    )


def background(x: Array, y: Array) -> Array:
    return 0.8 * np.sin(x / 45) + 0.5 * np.cos(y / 35)


THREE = bell(-30, 25, 25, 7), bell(-10, 70, 75, 9), bell(8, 75, 25, 6)
BOWLS: dict[str, tuple[Shape, int]] = {  # and the number of stations
    "bowl": (bell(-30, 60, 40, 7), 300),
    "wide": (bell(-15, 40, 55, 14), 300),
    "shallow": (bell(-5, 30, 60, 8), 200),
    "trough": (bell(-20, 50, 50, 5, 25), 400),
    "cone": (lambda x, y: -20 * np.clip(1 - np.hypot(x - 40, y - 60) / 14, 0, 1), 300),
    "three": (lambda x, y: np.sum([shape(x, y) for shape in THREE], axis=0), 500),
    "bowl, dense": (bell(-30, 60, 40, 7), 3000),
    "none": (lambda x, y: 0 * x, 300),
}


@dataclass(frozen=True)
class Score:
    misses: Array
    deviations: Array

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.mean(self.misses**2)))

    @property
    def inside(self) -> Array:
        return np.abs(self.misses) <= Z_95 * self.deviations

    @property
    def crps(self) -> float:
        z = self.misses / self.deviations
        scores = z * (2 * norm.cdf(z) - 1) + 2 * norm.pdf(z) - np.pi**-0.5
        return float(np.mean(self.deviations * scores))

    def __str__(self) -> str:
        return f"RMSE {self.rmse:.3f}, CRPS {self.crps:.3f}, inside {self.inside.mean():.1%}"


def on_plane(x: Array, y: Array) -> Array:
    """Positions from km."""
    return 1e3 * np.column_stack([np.ravel(x), np.ravel(y), np.zeros(np.size(x))])


def bowl_stations(shape: Shape, count: int, seed: int = 0) -> Stations:
    random = np.random.RandomState(seed)
    x, y = 100 * random.rand(count, 2).T
    values = background(x, y) + shape(x, y) + 0.5 * random.randn(count)
    return Stations(np.arange(count), on_plane(x, y), values, np.full(count, 0.5))


def bowl_score(name: str, settings: FitSettings, seeds: range) -> tuple[float, float]:
    """Against the true field: the RMSE, and the coverage where the bowl has 13% of its depth."""
    shape, count = BOWLS[name]
    x, y = np.mgrid[1:100:2, 1:100:2].reshape(2, -1)
    fields = (fit_field(bowl_stations(shape, count, seed), settings).field for seed in seeds)
    values, errors = np.stack([field.predict(on_plane(x, y)) for field in fields], axis=1)
    score, depths = Score(values - background(x, y) - shape(x, y), errors), np.abs(shape(x, y))
    return score.rmse, float(score.inside[:, depths >= 0.13 * depths.max()].mean())


def read(path: Path) -> Stations:
    table = np.genfromtxt(path, delimiter=",", names=True)
    positions = geocentric(np.radians(table["lon"]), np.radians(table["lat"]))
    values, sigmas = (
        (table["v"], 0 * table["v"])
        if "v" in (table.dtype.names or ())
        else (table["vu"], table["su"])
    )
    return Stations(np.arange(len(table)), positions, values, sigmas)


def held_out(known: Stations, held: Stations, settings: FitSettings) -> tuple[Array, Array]:
    """The misses at new stations, and their standard deviations."""
    field = fit_field(screen(known).stations, settings).field
    values, errors = field.predict(held.positions)
    return held.values - values, np.sqrt(errors**2 + field.noise(held.positions, held.sigmas))


def cross_validate(stations: Stations, settings: FitSettings = DEFAULTS) -> Score:
    """Ten folds by row number, all refitted."""
    found = np.empty((2, len(stations)))
    for fold in range(10):
        held = np.arange(len(stations)) % 10 == fold
        found[:, held] = held_out(stations.take(~held), stations.take(held), settings)
    return Score(*found)


def quarters(stations: Stations) -> Array:
    """0 to 3, by how much a station's eight neighbours scatter about a plane."""
    near = stations.neighbours(np.arange(len(stations)), 8)
    places = Horizon.of(stations.positions).places(stations.positions)
    offsets = (places[near] - places[:, None]) / 1e3
    design, values = (
        np.stack([1 + 0 * near, offsets.real, offsets.imag], -1),
        stations.values[near, None],
    )
    scatter = (values - design @ np.linalg.pinv(design) @ values).std(axis=(1, 2))
    return np.argsort(np.argsort(scatter)) * 4 // len(scatter)


def heaton(settings: FitSettings) -> Score:
    with np.load(DATA / "subsidence" / "heaton.npz") as file:
        longitude, latitude = np.radians(np.meshgrid(file["lon"], file["lat"])).reshape(2, -1)
        values, train = file["satellite"].ravel().astype(float), file["train"].ravel() > 0
    cells = Stations(np.arange(len(values)), geocentric(longitude, latitude), values, 0 * latitude)
    return Score(*held_out(cells.take(train), cells.take(~train & np.isfinite(values)), settings))


def main(folder: Path) -> None:
    for kind, settings in BOTH.items():
        for name, (_, count) in BOWLS.items():
            rmse, inside = bowl_score(name, settings, range(10 if count < 1000 else 2))
            print(f"{kind}, {name}: RMSE {rmse:.3f}, inside {inside:.1%}", flush=True)
        if not DATA.is_dir():
            continue
        pooled = []
        for name, peer in BEST_PEERS.items():
            stations = read(DATA / "velocities" / f"{name}.csv")
            score = cross_validate(stations, settings)
            pooled.append([score.inside, quarters(stations)])
            print(f"{kind}, {name}: {score}, ratio to peer {score.rmse / peer:.3f}", flush=True)
        hits, quarter = np.hstack(pooled)
        print(f"{kind}, by roughness:", *(f"{hits[quarter == q].mean():.1%}" for q in range(4)))
        for name in ("central_valley", "maoxian_insar"):
            print(
                f"{kind}, {name}:",
                cross_validate(read(DATA / "subsidence" / f"{name}.csv"), settings),
            )
        print(f"{kind}, Heaton:", heaton(settings), flush=True)
