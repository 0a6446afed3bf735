"""Horizontal velocities and their strain as columns in the users' units, for layers and scripts."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Mask, modulo
from geonet_plugin.core.movement.fitting.screening import Screened
from geonet_plugin.core.movement.horizontal.analysis import VectorAnalysis
from geonet_plugin.core.movement.horizontal.poles import RotationFit
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import sigmas_of
from geonet_plugin.core.text import tr

VECTOR = ("ve", "vn", "se", "sn", "corr")
NOISE = ("se_noise", "sn_noise", "corr_noise")
NANOSTRAIN = tr("nanostrain/yr")


class Rate(NamedTuple):
    error: str  # the name of its standard deviation
    label: str
    unit: str
    definition: str
    of: Callable[[Estimate], tuple[Floats, Floats]]


RATES = {  # in the order of the strain raster's bands
    "shear": Rate(
        "sd_shear",
        tr("Maximum shear"),
        NANOSTRAIN,
        tr("γ = √((εee − εnn)²/4 + εen²). Some authors print twice this."),
        lambda found: found.shear,
    ),
    "dilatation": Rate(
        "sd_dilat",
        tr("Dilatation"),
        NANOSTRAIN,
        tr("εee + εnn, the change of area. Positive is extension."),
        lambda found: found.dilatation,
    ),
    "invariant": Rate(
        "sd_invar",
        tr("Second invariant"),
        NANOSTRAIN,
        "√(εee² + εnn² + 2εen²)",
        lambda found: found.invariant,
    ),
    "rotation": Rate(
        "sd_rot",
        tr("Rotation"),
        tr("nrad/yr"),
        tr("(∂vn/∂e − ∂ve/∂n)/2, positive anticlockwise. It depends on the frame."),
        lambda found: found.component(5),
    ),
    "eps1": Rate(  # an expression in QGIS would read e1 as a number
        "sd_eps1",
        tr("Greatest principal rate"),
        NANOSTRAIN,
        "ε1 = (εee + εnn)/2 + γ",
        lambda found: found.greatest,
    ),
    "eps2": Rate(
        "sd_eps2",
        tr("Least principal rate"),
        NANOSTRAIN,
        "ε2 = (εee + εnn)/2 − γ",
        lambda found: found.least,
    ),
    "azimuth": Rate(
        "sd_azimuth",
        tr("Azimuth of ε1"),
        "°",
        tr("½ atan2(2εen, εnn − εee), clockwise from true north, from 0 to 180."),
        lambda found: (np.degrees(found.azimuth[0]), np.degrees(found.azimuth[1])),
    ),
    "e_ee": Rate("sd_ee", "εee", NANOSTRAIN, "∂ve/∂e", lambda found: found.component(2)),
    "e_nn": Rate("sd_nn", "εnn", NANOSTRAIN, "∂vn/∂n", lambda found: found.component(3)),
    "e_en": Rate(
        "sd_en", "εen", NANOSTRAIN, "(∂ve/∂n + ∂vn/∂e)/2", lambda found: found.component(4)
    ),
}
STRAIN = (*RATES, *(rate.error for rate in RATES.values()))
STATION_SCHEMA = {
    **dict.fromkeys(("signal_e", "signal_n", "loo_e", "loo_n", "loo_z"), float),
    "outlier": int,
    "fit_status": str,
}


def vector_columns(velocities: Floats, covariances: Floats) -> dict[str, Floats]:
    """Those of `VECTOR`, from (n, 2) and (n, 2, 2)."""
    sigmas, correlations = sigmas_of(covariances)
    return dict(zip(VECTOR, (*velocities.T, *sigmas.T, correlations)))


def arrow_columns(velocities: Floats, covariances: Floats) -> dict[str, Floats]:
    """Also the speed, and the bearing in degrees from true north."""
    bearings = modulo(np.degrees(np.arctan2(*velocities.T)), 360)
    more = {"speed": np.hypot(*velocities.T), "bearing": bearings}
    return {**vector_columns(velocities, covariances), **more}


def noise_columns(covariances: Floats) -> dict[str, Floats]:
    sigmas, correlations = sigmas_of(covariances)
    return dict(zip(NOISE, (*sigmas.T, correlations)))


def strain_columns(found: Estimate) -> dict[str, Floats]:
    """Those of `STRAIN`."""
    values, errors = zip(*(rate.of(found) for rate in RATES.values()))
    return dict(zip(STRAIN, (*values, *errors)))


def estimate_columns(found: Estimate) -> dict[str, Floats]:
    return {**vector_columns(found.velocities, found.velocity_covariances), **strain_columns(found)}


def stable_columns(fit: RotationFit, stable: Mask) -> dict[str, Floats]:
    """For every input row; NaN for one that is not `stable`."""
    checks = np.full((2, len(stable)), np.nan)
    checks[:, stable] = np.sqrt(fit.scores), fit.outliers
    return {"pole_z": checks[0], "outlier": checks[1]}


def station_columns(screened: Screened, analysis: VectorAnalysis) -> dict[str, Array]:
    """Those of `STATION_SCHEMA`, for every input row. The numbers are NaN for one not used."""
    numbers, status = np.full((6, len(screened.status)), np.nan), screened.status.copy()
    numbers[:, screened.used] = [
        *analysis.signal.T,
        *analysis.residuals.T,
        np.sqrt(analysis.scores),
        analysis.outliers,
    ]
    status[np.flatnonzero(screened.used)[analysis.dropped]] = "gross outlier"
    return dict(zip(STATION_SCHEMA, (*numbers, status)))
