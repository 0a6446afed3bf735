"""The field of vectors: its accuracy beside stored scores, and its speed beside Verde."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measuring import DATA, compare, geonet, in_turns, measure, python_with
from benchmarks.movement import start_up
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.geodesy import geocentric, geographic, local_axes
from geonet_plugin.core.movement.horizon import horizons
from geonet_plugin.core.movement.horizontal.analysis import analyse_vectors
from geonet_plugin.core.movement.horizontal.vectors import CHI2_95, Vectors, chi_squares
from geonet_plugin.formats.velocities.horizontal import VECTOR
from geonet_plugin.formats.velocities.reading import read_velocities

# The least ten-fold RMSE, in mm/yr, of a TIN, VISR's method, GMT's gpsgridder and Verde.
BEST_PEERS = {"california": 2.488, "anatolia": 1.409, "italy": 0.889}
VERDE = """
import itertools, sys, numpy as np, verde
x, y, *data = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=range(4)).T
places, data = (x * 88e3, y * 111e3), tuple(data)
settings = itertools.product((0.5, 1), (8e3, 32e3), (1e-3, 1e-2, 1e-1))
splines = [verde.VectorSpline2D(*each) for each in settings]
best = max(splines, key=lambda spline: np.mean(verde.cross_val_score(spline, places, data)))
best.fit(places, data).grid(shape=(400, 400))
"""


def read(path: Path) -> Vectors:
    table = read_velocities(path)
    ve, vn, se, sn, corr = (table.rates.get(name, 0 * table.x) for name in VECTOR)
    positions = geocentric(np.radians(table.x), np.radians(table.y))
    return Vectors(np.array(table.ids), positions, np.c_[ve, vn], np.c_[se, sn], corr)


def ten_fold(vectors: Vectors) -> tuple[float, float]:
    """The RMSE of the left-out vectors, and their share inside the 95% ellipse."""
    misses, scores = [], []
    for fold in range(10):
        out = np.arange(len(vectors)) % 10 == fold
        field, left = analyse_vectors(vectors.take(~out)).field, vectors.take(out)
        found = field.at(left.positions)
        misses.append(left.velocities - found.velocities)
        covariances = found.velocity_covariances + field.model.noise(left.covariances)
        scores.append(chi_squares(misses[-1], covariances))
    return np.sqrt(2 * np.mean(np.vstack(misses) ** 2)), np.mean(np.hstack(scores) <= CHI2_95)


def locked_fault(positions: Floats) -> tuple[Floats, Floats]:
    """(n, 2) velocities and (n,) shear of a fault along a small circle through California, which
    slips 35 mm/yr below 12 km, on a turning plate. It has no dilatation."""
    axes, pole = horizons(positions), local_axes(np.radians([-75.0]), np.radians([50.0]))[0, 2]
    angle = np.arccos(axes[:, 2] @ pole)
    depths = 6371 * (angle - np.radians(35.4987)) / 12
    slip, slope = 35 / np.pi * np.arctan(depths), 35 / np.pi / (1 + depths**2) * 6371 / 12
    moving = (slip / np.sin(angle))[:, None] * pole + [-10, 30, -60]
    velocities = np.einsum("nak,nk->na", axes[:, :2], np.cross(moving, axes[:, 2]))
    return velocities, np.abs(slope - slip / np.tan(angle)) / 2 / 6.371


def on_the_fault(stations: Vectors, seed: int) -> Vectors:
    """With their stated noise."""
    noise = np.random.RandomState(seed).randn(len(stations), 2)
    noise = np.einsum("nab,nb->na", np.linalg.cholesky(stations.covariances), noise)
    return replace(stations, velocities=locked_fault(stations.positions)[0] + noise)


def fault_scores(stations: Vectors, positions: Floats, seed: int) -> tuple[float, float, float]:
    """The RMSE of shear, the RMS of dilatation, and the share of shear within 1.96σ."""
    found = analyse_vectors(on_the_fault(stations, seed)).field.at(positions)
    misses = found.shear[0] - locked_fault(positions)[1]
    rms = np.sqrt(np.mean(np.square([misses, found.dilatation[0]]), axis=1))
    return rms[0], rms[1], np.mean(np.abs(misses) < 1.96 * found.shear[1])


def scattered(count: int) -> Vectors:
    """Over 500 km square, across that fault."""
    random = np.random.RandomState(0)
    longitude, latitude = np.radians([-124.8, 35.25] + [5.6, 4.5] * random.rand(count, 2)).T
    positions, sigmas = geocentric(longitude, latitude), 0.2 + 0.5 * random.rand(count, 2)
    ids = np.arange(count).astype(str)
    return on_the_fault(Vectors(ids, positions, sigmas, sigmas, np.zeros(count)), 1)


def station_layer(folder: Path, vectors: Vectors) -> tuple[Path, Path]:
    table, layer = folder / "vectors.csv", folder / f"vectors{len(vectors)}.gpkg"
    columns = np.c_[np.degrees(geographic(vectors.positions)).T, vectors.velocities, vectors.sigmas]
    np.savetxt(table, columns, "%.6f", ",", header="lon,lat,ve,vn,se,sn", comments="")
    geonet("importvelocities", INPUT=table, OUTPUT=layer)
    return table, layer


def landslide(vectors: Vectors) -> float:
    """The worst factor on the others' leave-one-out RMSE, with 30 mm/yr added to one of ten."""
    before, factors = analyse_vectors(vectors).residuals, []
    for row in np.random.RandomState(0).choice(len(vectors), 10):
        others = np.arange(len(vectors)) != row
        sliding = replace(vectors, velocities=vectors.velocities + np.outer(~others, [18, -24]))
        after = analyse_vectors(sliding).residuals
        factors.append(np.linalg.norm(after[others]) / np.linalg.norm(before[others]))
    return max(factors)


def interpolation(vectors: Vectors) -> Floats:
    """The 99th percentile and the greatest difference of cells from direct values, in σ."""
    field, angles = analyse_vectors(vectors).field, geographic(vectors.positions)
    mesh = np.meshgrid(*(np.linspace(own.min(), own.max(), 400) for own in angles))
    cells = geocentric(*np.reshape(mesh, (2, -1)))
    found = field.at_cells(cells, float(np.linalg.norm(cells[1] - cells[0]))).means[::53]
    direct = field.at(cells[::53])
    errors = np.sqrt(np.einsum("nii->ni", direct.covariances))
    return np.percentile(np.abs(found - direct.means) / errors, [99, 100])


def accuracy() -> None:
    for name, best in BEST_PEERS.items():
        vectors = read(DATA / "horizontal" / f"{name}.csv")
        rmse, inside = ten_fold(vectors)
        print(f"{name}: RMSE {rmse:.3f}, {rmse / best:.3f} of the best peer; {inside:.1%} inside")
        print(f"  a landslide: {landslide(vectors):.3f}; cells: {interpolation(vectors).round(2)}")
    stations = read(DATA / "horizontal" / "california.csv")
    mesh = np.meshgrid(np.linspace(-123.5, -120.5, 30), np.linspace(36.2, 38.8, 30))
    cells = geocentric(*np.radians(mesh).reshape(2, -1))
    cells = cells[stations.stations.distance_from(cells) < 22e3]
    for name, positions in (("at the stations", stations.positions), ("among them", cells)):
        scores = np.mean([fault_scores(stations, positions, seed) for seed in range(5)], axis=0)
        print(name, "shear RMSE {:.1f}, false dilatation {:.1f}, {:.1%} within".format(*scores))


def speed(folder: Path) -> None:
    grid = {
        "CRS": "EPSG:32610",
        "EXTENT": "340000,840000,3905000,4405000",
        "CELL_SIZE": 1250,
        **{name: folder / f"{name}.tif" for name in ("OUTPUT", "ERROR", "STRAIN")},
    }
    idle, python = start_up(folder), python_with("verde==1.9.0", folder)
    table, layer = station_layer(folder, scattered(1000))
    ours, theirs, imports = in_turns(
        partial(geonet, "horizontalfield", INPUT=layer, **grid),
        partial(measure, python, "-c", VERDE, table),
        partial(measure, python, "-c", "import verde"),
    )
    compare("1,000 vectors to 400², start-up aside", "Verde", ours.less(idle), theirs.less(imports))
    layer = station_layer(folder, scattered(20_000))[1]
    print("20,000 vectors to 400²:", geonet("horizontalfield", INPUT=layer, **grid).less(idle))


def main(folder: Path) -> None:
    if DATA.is_dir():
        accuracy()
    speed(folder)
